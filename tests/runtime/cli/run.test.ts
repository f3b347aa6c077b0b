import { join } from "node:path";
import test, { type ExecutionContext } from "ava";
import { postern } from "../../support/cli.js";
import { makeFolder, makeMod, MODINFO } from "../../support/mods.js";

const script = (t: ExecutionContext, source: string) => join(makeFolder(t, { "script.lua": source }), "script.lua");

const OPTIONS = `${MODINFO}configuration_options = {
  { name = "SIZE", default = 1, options = { { description = "Small", data = 1 }, { description = "Large", data = 2.5 } } },
  { name = "LOUD", default = true, options = { { description = "On", data = true }, { description = "Off", data = false } } },
  { name = "WORD", default = "a" },
}`;
const configurable = (t: ExecutionContext, name?: string) => makeMod(t, { "modinfo.lua": OPTIONS }, name);

test("stdout has the script's bytes and nothing of a mod's", async (t) => {
  const mod = makeMod(t, {
    "modmain.lua": 'print("loading") GLOBAL.Greet = function() GLOBAL.print("hi") GLOBAL.io.write("w") end',
  });
  const { code, bytes, stderr } = await postern(
    "run",
    "--mod",
    mod,
    script(t, 'Greet() print(1, nil) io.write("\\200\\0")'),
  );
  t.is(code, 0);
  t.is(bytes.toString("latin1"), "1\tnil\n\xc8\0");
  t.regex(stderr, /loading\nhi\nw\n$/);
});

test("a mod that replaces print does not take the script's output", async (t) => {
  const mod = makeMod(t, { "modmain.lua": "GLOBAL.print = function() end" });
  t.like(await postern("run", "--mod", mod, script(t, "print('mine')")), { code: 0, stdout: "mine\n" });
});

test("a Lua error shows the message, mod, line and traceback", async (t) => {
  const mod = makeMod(t, { "modmain.lua": 'require("inner")', "scripts/inner.lua": "local t\r\n  print(t.x)\r\n" });
  const { code, stdout, stderr } = await postern("run", "--mod", mod, script(t, "print('never')"));
  t.deepEqual([code, stdout], [1, ""]);
  t.regex(
    stderr,
    /error: .*attempt to index local 't'.*\n {2}in mod sample, at scripts\/inner.lua:2\n {2}2 \| print\(t.x\)\nstack traceback:/,
  );
  t.regex(stderr, /modmain.lua:1: in main chunk/);
  t.notRegex(stderr, /\.[jt]s:\d/);
});

test("an error that is no string is described", async (t) => {
  t.regex((await postern("run", "--bare", script(t, "error({})"))).stderr, /error object is a table/);
  const custom = "error(setmetatable({}, { __tostring = function() return 'custom\\27[2J' end }))";
  t.regex((await postern("run", "--bare", script(t, custom))).stderr, /^error: custom\\27\[2J\n/);
});

test("something unsupported exits 3, even under pcall", async (t) => {
  const mod = makeMod(t, { "modmain.lua": "\nGLOBAL.pcall(function() AddTile() end)" });
  const { code, stderr } = await postern("run", "--mod", mod, script(t, ""));
  t.is(code, 3);
  t.regex(stderr, /unsupported: AddTile .*--game.*\n {2}in mod sample, at modmain.lua:2/);
  t.is(stderr.match(/unsupported:/g)?.length, 2);
});

for (const [settings, expected] of [
  [[], "1\ttrue\ta"],
  [["SIZE=2.50", "LOUD=false", "WORD=x=好"], "2.5\tfalse\tx=好"],
  [["SIZE=large", "LOUD=Off"], "2.5\tfalse\ta"],
] as const) {
  test(`--config ${settings.join(" ")} sets options of the mod before it`, async (t) => {
    const path = script(
      t,
      `for _, mod in ipairs { "a", "b" } do
      print(GetModConfigData("SIZE", mod), GetModConfigData("LOUD", mod), GetModConfigData("WORD", mod)) end`,
    );
    const config = settings.flatMap((setting) => ["--config", setting]);
    const { stdout } = await postern(
      "run",
      "--mod",
      configurable(t, "a"),
      ...config,
      "--mod",
      configurable(t, "b"),
      path,
    );
    t.is(stdout, `${expected}\n1\ttrue\ta\n`);
  });
}

const MISUSES: [string, RegExp][] = [
  ["run --mod absent SCRIPT", /absent: no such file or folder/],
  ["run --mod tests SCRIPT", /tests is not a mod.*modinfo\.lua/],
  ["run --mod MOD --mod MOD SCRIPT", /two mods have the folder name sample/],
  ["run --wrong SCRIPT", /unknown option '--wrong'.*--bare.*--mod/],
  ["run --mod MOD --config NOPE=1 SCRIPT", /no option NOPE.*SIZE, LOUD, WORD/],
  ["run --mod MOD --config SIZE=9 SCRIPT", /9 is not a choice.*1 \(Small\), 2\.5 \(Large\)/],
  ["run --mod MOD --config SIZE SCRIPT", /KEY=VALUE/],
  ["run --config SIZE=1 --mod MOD SCRIPT", /must come after the --mod/],
  ["run --role boss SCRIPT", /host, server, client/],
  ["run --seed x SCRIPT", /whole number/],
  ["run --ticks -1 SCRIPT", /0 or more/],
  ["run --time-limit 0 SCRIPT", /above 0/],
  ["run --bare --mod MOD SCRIPT", /cannot be used with --mod/],
  ["run absent.lua", /script absent\.lua: no such file/],
  ["run tests", /it is a folder/],
  ["run", /missing required argument/],
  ["walk", /unknown command 'walk'.*run/],
];
for (const [line, message] of MISUSES) {
  test(`postern ${line} exits 2 with one line`, async (t) => {
    const places: Record<string, string> = { MOD: configurable(t), SCRIPT: script(t, "print(1)") };
    const { code, stdout, stderr } = await postern(...line.split(" ").map((word) => places[word] ?? word));
    t.deepEqual([code, stdout], [2, ""]);
    t.regex(stderr, /^postern: [^\n]*\n$/);
    t.regex(stderr, message);
  });
}

test("--help and --version exit 0", async (t) => {
  t.regex((await postern("run", "--help")).stdout, /--time-limit/);
  t.like(await postern("--version"), { code: 0, stderr: "" });
});

test("--bare reads and requires files beside the script, and has no game", async (t) => {
  const source =
    '#!/usr/bin/lua\nprint(require("lib.x"), io.open("data.txt"):read(), ModManager, (pcall(require, "postern")))';
  const folder = makeFolder(t, { "main.lua": source, "lib/x.lua": "print('x') return 7", "data.txt": "text" });
  t.like(await postern("run", "--bare", join(folder, "main.lua")), { code: 0, stdout: "x\n7\ttext\tnil\tfalse\n" });
});

test("the script's random numbers depend on the seed alone", async (t) => {
  const path = script(t, "print(math.random(1e9))");
  const mod = makeMod(t, { "modmain.lua": "math.randomseed(99) math.random()" });
  const { stdout } = await postern("run", path);
  t.is((await postern("run", "--mod", mod, "--seed", "1", path)).stdout, stdout);
  t.not((await postern("run", "--seed", "2", path)).stdout, stdout);
});
