import test from "ava";
import fc from "fast-check";
import { shortSource } from "../../lua/chunk-name.js";
import { compile } from "../../lua/compile.js";
import { Thrown } from "../../lua/errors.js";
import { decodeProto, encodeProto } from "../../lua/proto-codec.js";
import type { Proto } from "../../lua/proto.js";
import { allResults } from "../../lua/values.js";
import { Vm } from "../../lua/vm.js";

const PROGRAM = String.raw`
  local count, t = 0, { a = true, b = false, c = nil, "\0\255\239\187\191", "" }
  local function counter(step, ...)
    return function() count = count + step * arg.n return count end
  end
  for _ = 1, 3 do counter(0.5, 1, 2)() end
  return count, t[1], t.b, 1 / -0, 536870911, 536870912, -536870912, -536870913, 1e300`;

function errorOf(source: string, chunkname: string) {
  try {
    compile(source, chunkname);
  } catch (error) {
    if (error instanceof Thrown) return error.value;
    throw error;
  }
}

function parts(proto: Proto): unknown[] {
  const { source, linedefined, lastlinedefined, numparams, isVararg, needsArg, maxstacksize } = proto;
  const lists = [proto.code, proto.lines, proto.constants, proto.locals, proto.upvalues, proto.protos.map(parts)];
  return [source, linedefined, lastlinedefined, numparams, isVararg, needsArg, maxstacksize, ...lists];
}

test("chunk names are shortened as in 5.1, except for paths", (t) => {
  const long = "x".repeat(100);
  const cases = [
    [`@${long}.lua`, `${long}.lua`],
    [`=${long}`, long.slice(0, 59)],
    ["", '[string ""]'],
    ["a = 1\r\nb = 2", '[string "a = 1..."]'],
    [long.slice(0, 43), `[string "${long.slice(0, 43)}"]`],
    [long.slice(0, 44), `[string "${long.slice(0, 43)}..."]`],
  ];
  for (const [name, expected] of cases) t.is(shortSource(name), expected);
  t.is(errorOf("?", long), `[string "${long.slice(0, 63)}..."]:1: unexpected symbol near '?'`);
});

test("bytecode is refused", (t) => {
  t.is(errorOf("\x1bLuaQ\0", "@mod.lua"), "mod.lua: attempt to load a binary chunk");
});

test("a damaged program compiles, or gives a syntax error with its line", (t) => {
  const piece = fc.constantFrom(..."( ) [[ ]] { } ' \\ ... = , ; . : end break return function 0x \0 \n".split(" "));
  const property = fc.property(fc.nat(PROGRAM.length), fc.nat(12), piece, (at, cut, text) => {
    const error = errorOf(PROGRAM.slice(0, at) + text + PROGRAM.slice(at + cut), "=x");
    return error === undefined || /^x:\d+: /.test(error as string);
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 1000 }));
});

test("an encoded chunk decodes to the same functions, wherever it lies in a buffer", (t) => {
  for (const source of ["", PROGRAM]) {
    const proto = compile(source, "@caf\xc3\xa9.lua");
    const bytes = encodeProto(proto);
    for (const offset of [0, 1, 4, 8]) {
      const placed = Buffer.alloc(offset + bytes.length + 3).subarray(offset, offset + bytes.length);
      placed.set(bytes);
      t.deepEqual(parts(decodeProto(placed)), parts(proto));
    }
  }
});

test("a decoded chunk runs", (t) => {
  const vm = new Vm({ compile: (source, name) => decodeProto(encodeProto(compile(source, name))) });
  const numbers = [-Infinity, 536870911, 536870912, -536870912, -536870913, 1e300];
  t.deepEqual(allResults(vm.call(vm.load(PROGRAM, "=x"), [])), [3, "\0\xff\xef\xbb\xbf", false, ...numbers]);
});

test("a changed byte or a cut is noticed at once", (t) => {
  const bytes = encodeProto(compile(PROGRAM, "=x"));
  for (let at = 0; at < bytes.length; at++) {
    t.throws(() => decodeProto(bytes.with(at, bytes[at] ^ (1 << (at % 8)))), { message: /damaged/ });
    t.throws(() => decodeProto(bytes.subarray(0, at)), { message: /damaged/ });
  }
});
