import test from "ava";
import { LuaError } from "../../runtime/errors.js";
import type { Limits } from "../../runtime/limits.js";
import { runLua, startSession } from "../support/lua.js";
import { makeMod } from "../support/mods.js";

const TIME = { time: 0.1 };
const MEMORY = { memory: 16, time: 60 };
const CASES: [string, Partial<Limits>, RegExp][] = [
  ["while true do end", TIME, /time limit/],
  ["while true do pcall(function() while true do end end) end", TIME, /time limit/],
  ["while true do coroutine.resume(coroutine.create(function() while true do end end)) end", TIME, /time limit/],
  ["local function f() return f() end f()", TIME, /time limit/],
  ['("a"):rep(40):find(("a*"):rep(40) .. "b")', TIME, /time limit/],
  ["local function f() return 1 + f() end f()", {}, /stack overflow/],
  ["local function f(n) return n == 0 and 0 or 1 + f(n - 1) end f(100)", { recursion: 50 }, /stack overflow/],
  ['local s = "x" while true do pcall(function() s = s .. s end) end', MEMORY, /memory limit/],
  ["local t = {} while true do pcall(function() t[#t + 1] = {} end) end", MEMORY, /memory limit/],
  ['io.open(MODROOT .. "big.txt")', { fileSize: 0.01 }, /file size limit.*big\.txt/],
  ['local f = io.open("out", "w") f:write(("x"):rep(20000)) f:close()', { fileSize: 0.01 }, /file size limit/],
  ['for i = 1, 1e4 do io.open("out" .. i, "w"):close() end', { archiveSize: 1 }, /archive size limit/],
];
for (const [line, limits, message] of CASES) {
  test.serial(`${line} ends at the mod's line`, (t) => {
    const main = `local pcall, coroutine, io = GLOBAL.pcall, GLOBAL.coroutine, GLOBAL.io\ndo ${line} end`;
    const mod = makeMod(t, { "modmain.lua": main, "big.txt": "x".repeat(20000) });
    const error = t.throws(() => startSession({ mods: [mod], limits }), { instanceOf: LuaError, message });
    t.like(error, { mod: "sample", file: "modmain.lua", line: 2 });
  });
}

test.serial("source nested 50,000 deep is an error at its line", (t) => {
  const mod = makeMod(t, { "modmain.lua": `\nx = ${"(".repeat(50000)}1${")".repeat(50000)}` });
  t.like(
    t.throws(() => startSession({ mods: [mod] }), { instanceOf: LuaError }),
    { file: "modmain.lua", line: 2 },
  );
});

test.serial("a session can be used after a limit", (t) => {
  const { print } = startSession({ bare: true, limits: TIME });
  t.throws(() => print("while true do end"), { message: /time limit/ });
  t.is(print("print(1)"), "1");
});

test.serial("garbage does not count against the memory limit", (t) => {
  const source = "for i = 1, 20 do local t = {} for j = 1, 2e4 do t[j] = {} end end print('done')";
  t.is(runLua(source, { bare: true, limits: MEMORY }), "done");
});

test.serial("another game's memory does not count", (t) => {
  const small = startSession({ bare: true, limits: MEMORY });
  const large = startSession({ bare: true });
  large.print("held = {} for i = 1, 4e5 do held[i] = {} end");
  t.is(small.print("for i = 1, 1e6 do end print('done')"), "done");
  t.is(large.print("print(#held)"), "400000");
});
