import test, { type ExecutionContext } from "ava";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { compile } from "../../../lua/compile.js";
import type { Thrown } from "../../../lua/errors.js";
import { applyPatches, KEPT_MODULES, replace, replaceSpan } from "../../../lua/fengari/patch.js";
import { PATCHES } from "../../../lua/fengari/patches/index.js";
import { ENVIRONMENT, type Proto } from "../../../lua/proto.js";
import { allResults } from "../../../lua/values.js";
import { Vm } from "../../../lua/vm.js";
import { fengariPlugin } from "../../../scripts/build/fengari.js";

type Case = (t: ExecutionContext) => void;

const fails =
  (source: string, message: string, line = 1): Case =>
  (t) => {
    const thrown = t.throws(() => compile(source, "=x"), { any: true }, source.slice(0, 80)) as unknown as Thrown;
    t.is(thrown.value, `x:${line}: ${message}`);
  };

const gives =
  (source: string, ...expected: unknown[]): Case =>
  (t) => {
    const vm = new Vm();
    t.deepEqual(allResults(vm.call(vm.load(source, "=x"), [])), expected, source.slice(0, 80));
  };

const has =
  (source: string, read: (main: Proto) => unknown, expected: unknown): Case =>
  (t) =>
    t.deepEqual(read(compile(source, "=x")), expected, source.slice(0, 80));

const lines = (source: string, ...expected: number[]) => has(source, (main) => [...main.lines], expected);
const constants = (source: string, ...expected: unknown[]) => has(source, (main) => main.constants, expected);
const list = (count: number, item: (i: number) => unknown, separator = ",") =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const names = (count: number, prefix = "a") => list(count, (i) => prefix + i);
const original = (module: string) => readFileSync(`node_modules/fengari/src/${module}.js`, "utf8");
const upvalues = (count: number) =>
  `local ${names(150)} function f() local ${names(count - 150, "b")}\n` +
  `return function() return {${names(150)}, ${names(count - 150, "b")}} end end`;

const CASES: Record<string, Case[]> = {
  "no-lua-state": [has("", (main) => [main.source, main.isVararg, main.code.length], ["=x", true, 1])],
  "source-slices": [
    gives("local constructor, __proto__, ends, en = 1, 2, 3, 4 return constructor, __proto__, ends, en", 1, 2, 3, 4),
    gives("return '\xff\0\x80' -- no newline", "\xff\0\x80"),
    has(`return {${names(5000)}, ${names(5000)}}`, (main) => main.constants.length, 5000),
    fails("\r\n\n\r\r\r\n\xe9", "unexpected symbol near '\xe9'", 5),
  ],
  "long-strings": [
    gives("return [[\r\na\r\nb\n\rc\r\rd]], [==[]]]=][[]==], [[]]", "a\nb\nc\n\nd", "]]]=][[", ""),
    gives("--[=[ [[ ]] ]=] return 1 --[= short", 1),
    fails("return [[\n[[ ]] ]]", "nesting of [[...]] is deprecated near '['", 2),
    fails("--[[ a[[1]] ]]", "nesting of [[...]] is deprecated near '['"),
    fails("return [=[\n]]", "unfinished long string near '<eof>'", 2),
    fails("--[[", "unfinished long comment near '<eof>'"),
  ],
  escapes: [
    gives(String.raw`return "\x41\z \u{41}\q", "\a\b\f\n\r\t\v\\\"\'"`, "x41z u{41}q", "\x07\b\f\n\r\t\v\\\"'"),
    gives("return '\\0651\\9\\255\\\r\n'", "A1\t\xff\n"),
    fails(String.raw`return "a\65\256"`, `escape sequence too large near '"aA'`),
    fails("return 'a\\tb\n'", "unfinished string near ''a\tb'"),
    fails("return 'a\\", "unfinished string near '<eof>'"),
  ],
  numerals: [
    gives("return 0xFFFFFFFFFF, 9007199254740993, 5., .5e1, 010, 0x1p4, 0xe+1", 2 ** 40 - 1, 2 ** 53, 5, 5, 10, 16, 15),
    ...["3x", "1..2", "1e+", "0x", "0b1", "0o7", "1_0"].map((n) =>
      fails(`return ${n}`, `malformed number near '${n}'`),
    ),
  ],
  operators: [
    ...["/", "<", ">"].map((op) => fails(`a = 1 ${op}${op} 2`, `unexpected symbol near '${op}'`)),
    ...["&", "|", "~"].map((op) => fails(`a = 1 ${op} 2`, `unexpected symbol near '${op}'`)),
    fails("a = ~1", "unexpected symbol near '~'"),
  ],
  "no-goto": [
    gives("local goto = {goto = 1} return goto.goto", 1),
    gives(
      "local f for i = 1, 3 do local j = i f = function() return j end if i == 2 then break end end local a, b, c, d, e = 0, 0, 0, 0, 0 return f()",
      2,
    ),
    fails("goto done", "'=' expected near 'done'"),
    fails("::done::", "unexpected symbol near ':'"),
    fails("while a do f(function() break end) end", "no loop to break near 'end'"),
  ],
  statements: [
    gives("do end; while true do break; end; return 1;", 1),
    fails(";", "unexpected symbol near ';'"),
    fails("a = 1;;", "unexpected symbol near ';'"),
    fails("return;;", "'<eof>' expected near ';'"),
    fails("while a do if a then break a = 1 end end", "'end' expected near 'a'"),
    fails("a.b", "'=' expected near '<eof>'"),
    fails("f() = 1", "unexpected symbol near '='"),
    fails("(a) = 1", "syntax error near '='"),
  ],
  "ambiguous-call": [
    fails("a = f\n(g)()", "ambiguous syntax (function call x new statement) near '('", 2),
    gives("local function f(x) return x end return (f\n'a')", "a"),
  ],
  "line-numbers": [
    lines("local f = 1\nfunction f()\nend\nf()", 1, 2, 4, 4, 4),
    gives("local f function f(n) return n > 0 and f(n - 1) or 'a' end return f(2), not function() end", "a", false),
    lines("local a = ...\na\n:f(\n1\n)", 1, 3, 5, 3, 5),
    lines("local a = ...\na = a +\n\na", 1, 4, 4),
    lines("local a = ...\na = -\na", 1, 3, 3),
    lines("local a = ...\nif a\nthen\nend", 1, 2, 2, 4),
    lines("local a = ...\nwhile true do\nif a then\nbreak\nend\nend", 1, 3, 3, 4, 5, 6),
    has("local a = 1", (main) => main.locals, [{ name: "a", startpc: 1, endpc: 1 }]),
  ],
  messages: [
    fails("if a then\n", "'end' expected (to close 'if' at line 1) near '<eof>'", 2),
    fails("local 0x10", "'<name>' expected near '0x10'"),
    fails("local '\\65'", "'<name>' expected near ''A''"),
    fails("local [=[a]=]", "'<name>' expected near '[=[a]=]'"),
    fails("a = [==a", "invalid long string delimiter near '[=='"),
    fails("\x01", "unexpected symbol near 'char(1)'"),
    fails("function f(1) end", "<name> or '...' expected near '1'"),
  ],
  limits: [
    ...["(", "{", "-", "a..", "function() return "].map((open) =>
      fails(`return ${`${open} `.repeat(50000)}`, "chunk has too many syntax levels"),
    ),
    fails("do ".repeat(50000), "chunk has too many syntax levels"),
    has(`local ${names(200)}`, (main) => main.locals.length, 200),
    fails(`local ${names(201)}`, "main function has more than 200 local variables"),
    fails(`${names(50000)} = 1`, "main function has more than 198 variables in assignment"),
    fails(`f(${names(250)})`, "function or expression too complex near 'a249'"),
    has(upvalues(255), (main) => main.protos[0].protos[0].upvalues.length, 255),
    fails(upvalues(256), "function at line 2 has more than 255 upvalues", 2),
  ],
  environments: [
    gives("a = 1 local _ENV = {a = 2} return a", 1),
    has("return function() return a end", (main) => [main.upvalues, main.protos[0].upvalues], [[], []]),
    has("return a", (main) => main.code[0] >>> 23, ENVIRONMENT),
    gives(`local t = {${list(300, (i) => i)}} a, b = 1, 2 return a + b`, 3),
  ],
  "upvalue-order": [
    has("local t return function(k) t[k] = 1 return t.x end", (main) => main.protos[0].code.length, 4),
    gives(
      "local t = {x = 1} return (function(a) local u = t u.y = 2 return (a or t).x, (nil or t).y, u.x end)({x = 3})",
      3,
      2,
      1,
    ),
    gives("local t = {1} local function f() t = {2} return 1 end return (function() return t[f()] end)()", 1),
    gives(
      "local t = {} local old = t local function f() t = {} return 1 end; (function() t.x = f() end)() return old.x, t.x",
      1,
      undefined,
    ),
  ],
  "implicit-arg": [
    gives("local function f(a, ...) return arg.n, arg[2] end return f(1, 2, 3)", 2, 3),
    gives("arg = 1 local function f(...) return arg, ... end return arg, f(2)", 1, undefined, 2),
    gives("local function f(...) return (function(...) return ... end)(arg.n) end return f(7, 8)", 2),
  ],
  constants: [
    constants(
      "a = 1 a = 1.0 a = '1' f = function() a = 1 end a = true a = nil a = 1",
      "a",
      1,
      "1",
      "f",
      true,
      undefined,
    ),
    gives("return 1 / 0, 1 / -0", Infinity, -Infinity),
  ],
  folding: [
    constants("return 2^31 * 2, -7 % 3, 7 / 2, -(1 - 1)", 2 ** 32, 2, 3.5, -0),
    constants("return 1 / 0", 0, 1),
    constants("return 1e999 - 1e999", Infinity),
  ],
  "instruction-words": [
    gives("local a, b local c = not a and (b or 2) return c .. 'x' .. c, not (c < 1), a == b", "2x2", true, true),
    gives(
      `local t = {${list(270000, (i) => i)}} return #t, t[25550], t[25551], t[270000]`,
      270000,
      25549,
      25550,
      269999,
    ),
  ],
  "no-assertions": [(t) => t.notRegex(applyPatches("lcode", original("lcode"), PATCHES), /(?<!false && )lua_assert\(/)],
  "flat-records": [
    gives("local t, i = {}, 1 local u = t t[i], i, t = 5, 2, nil return u[1], (nil or u)[1], true and 1.5", 5, 5, 1.5),
  ],
};

for (const { name } of PATCHES) test(`patch ${name}`, (t) => CASES[name].forEach((check) => check(t)));

test("a missing or ambiguous anchor is an error that names the patch", (t) => {
  const apply = (edit: ReturnType<typeof replace>) => () =>
    applyPatches("llex", "a a b", [{ name: "p", edits: [edit] }]);
  t.throws(apply(replace("llex", "c", "")), { message: 'fengari patch "p": expected 1 of "c" in llex.js, found 0' });
  t.throws(apply(replace("llex", "a", "")), { message: /found 2/ });
  t.throws(apply(replaceSpan("llex", "b", "a", "")), { message: /found 0/ });
  t.is(apply(replace("llex", "a", "$&", 2))(), "$& $& b");
});

test("patches apply to a copy with Windows line ends", (t) => {
  for (const module of KEPT_MODULES) {
    const source = original(module);
    t.is(applyPatches(module, source.replace(/\r?\n/g, "\r\n"), PATCHES), applyPatches(module, source, PATCHES));
  }
});

test("the bundle has both licences, and needs nothing from Node", async (t) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: 'export * from "./lua/compile.ts"; export * from "./lua/interop.ts";', resolveDir: "." },
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
    plugins: [fengariPlugin()],
  });
  t.regex(outputFiles[0].text, /fengari\s+MIT License[^]*Benoit Giannangeli/);
  t.regex(outputFiles[0].text, /fengari-interop\s+The MIT License/);
  t.deepEqual(
    Object.keys(metafile.inputs).filter((input) => input.includes("node_modules")),
    [],
  );
});
