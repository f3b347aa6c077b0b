import test from "ava";
import { Field } from "../../../lua/field.js";
import { BadArgument, Failure, Halt, LimitExceeded } from "../../../lua/errors.js";
import type { Proto } from "../../../lua/proto.js";
import { LuaTable } from "../../../lua/table.js";
import { Native, Userdata, type NativeBody } from "../../../lua/values.js";
import { activeLines, Vm, type VmOptions } from "../../../lua/vm.js";
import { sandbox } from "../library/sandbox.js";
import collector from "./cases/collector.js";
import coroutines from "./cases/coroutines.js";
import debug from "./cases/debug.js";
import errors from "./cases/errors.js";
import language from "./cases/language.js";

for (const [name, cases] of Object.entries({ language, errors, coroutines, debug, collector })) {
  test(`${name}: the same results as lua5.1`, (t) => {
    for (const [source, expected] of cases) t.is(sandbox().run(source), expected, source);
  });
}

test("counting lines changes no result", (t) => {
  for (const [source, expected] of [...language, ...errors, ...coroutines, ...debug]) {
    t.is(sandbox({}, { lineCounter: () => new Int32Array(10) }).run(source), expected, source);
  }
});

/** A sandbox whose global `host` is this function. */
function withHost(body: (vm: Vm) => NativeBody, options: VmOptions = {}, standsForLua = false) {
  const box = sandbox({}, options);
  box.vm.globals.set("host", new Native("Host", body(box.vm), standsForLua));
  return box;
}

const throwing = (error: unknown) => () => () => {
  throw error;
};

for (const source of [
  "while true do end",
  "repeat until false",
  "for i = 1, math.huge do end",
  "for _ in os.clock do end",
  "local t = { 1 } for i in ipairs(t) do t[i + 1] = 1 end",
  "local function f() return f() end f()",
  "while true do pcall(function() while true do end end) end",
  "xpcall(error, function() while true do end end)",
  "coroutine.resume(coroutine.create(function() while true do end end))",
  "debug.sethook(function() end, 'crl', 1) while true do end",
  "debug.sethook(function() while true do end end, 'l')\nlocal a = 1",
  "while true do debug.sethook(print, '', 1e9) debug.sethook() end",
  "getmetatable(newproxy(true)).__gc = function() while true do end end collectgarbage()",
]) {
  test(`the time limit stops ${source}`, (t) => {
    let polls = 0;
    const poll = () => {
      if (++polls === 5) throw new LimitExceeded("time", "too long");
    };
    const { run, vm } = sandbox({}, { poll });
    const halt = t.throws(() => run(source), { instanceOf: LimitExceeded });
    t.is(halt.luaStack?.find((entry) => entry.line > 0)?.source, "=case");
    t.deepEqual([vm.stack(), vm.running], [[], undefined]);
  });
}

test("a string cannot grow past the limit, even under pcall", (t) => {
  const { run } = sandbox({}, { maxStringLength: 1000 });
  t.throws(() => run(`pcall(function() local s = "x" while true do s = s .. s end end)`), {
    instanceOf: LimitExceeded,
  });
});

test("the depth limit holds again after a handler has gone past it", (t) => {
  const { run } = sandbox({}, { maxDepth: 50 });
  const source = `local n local function f() n = n + 1 f() end
    local function depth() n = 0 xpcall(f, function() return debug.traceback() end) return n end
    return depth(), depth()`;
  t.is(run(source), "47, 47");
});

test("recursion with ever more arguments overflows before it fills the memory", (t) => {
  t.is(sandbox().run("local function f(...) f(1, ...) end f()"), "error: case:1: stack overflow");
});

test("running out of JavaScript's stack is an ordinary error", (t) => {
  const dive = (): number => dive() + 1;
  t.is(withHost(() => dive).run("pcall(function() host() end)"), "false, 'case:1: stack overflow'");
});

test("a JavaScript exception becomes a Lua error at the caller's line, and keeps its cause", (t) => {
  const cause = new TypeError("broken");
  const { vm } = withHost(throwing(cause));
  const outcome = vm.protect(() => vm.call(vm.load("local function f()\nhost()\nend\nf()", "@a.lua"), []));
  if (outcome.ok) return t.fail();
  t.is(outcome.error.value, "a.lua:2: broken");
  t.is(outcome.error.cause, cause);
  t.deepEqual(
    outcome.error.stack?.map((entry) => entry.text),
    ["[C]: in function 'host'", "a.lua:2: in function 'f'", "a.lua:4: in main chunk"],
  );
});

test("a native that stands for Lua has a name and a position even when pcall calls it", (t) => {
  const bad = throwing(new BadArgument(1, "no good"));
  t.is(withHost(bad, {}, true).run("pcall(host)"), "false, 'case:1: bad argument #1 to 'Host' (no good)'");
  t.is(withHost(bad).run("pcall(host)"), "false, 'bad argument #1 to '?' (no good)'");
  t.is(withHost(throwing(new Failure("no"))).run("host()"), "error: case:1: no");
});

test("a halt passes through pcall and coroutines, with the stacks of both threads", (t) => {
  const { run } = withHost(throwing(new Halt("stop")));
  const halt = t.throws(() => run("pcall(coroutine.wrap(function()\nhost() end))"), { instanceOf: Halt });
  t.deepEqual(
    halt.luaStack?.map((entry) => entry.line).filter((line) => line > 0),
    [2, 1],
  );
  t.is(run("1 + 1"), "2");
});

for (const [source, expected] of [
  ["debug.getupvalue(host, 1)", ["upvalues"]],
  ["debug.setupvalue(host, 1, 1)", ["upvalues"]],
  ["debug.getupvalue(print, 1)", []],
  ["coroutine.wrap(function() host(coroutine.yield) end)()", ["yield"]],
  ["coroutine.wrap(function() pcall(host, coroutine.yield) end)()", []],
  ["host(coroutine.yield)", []],
] as const) {
  test(`what the host is told of ${source}`, (t) => {
    const told: string[] = [];
    const onOpaque = (_: Native, attempt: string) => void told.push(attempt);
    withHost((vm) => (fn) => vm.call(fn, []), { onOpaque }, true).run(source);
    t.deepEqual(told, [...expected]);
  });
}

test("TypeScript drives a thread, which a native suspends", (t) => {
  const { vm } = withHost((vm) => (value) => vm.yield([value]));
  const thread = vm.createThread(vm.load("local x = host(... + 1)\nerror(x)", "=thread"));
  t.deepEqual(vm.resume(thread, [1]), { ok: true, value: [2] });
  const outcome = vm.resume(thread, ["late"]);
  if (outcome.ok) return t.fail();
  t.deepEqual([outcome.error.value, outcome.error.stack?.[1].line, thread.status], ["thread:2: late", 2, "dead"]);
  t.deepEqual(vm.stack(thread), outcome.error.stack);
});

test("a native can be a thread's whole body", (t) => {
  const vm = new Vm();
  const thread = vm.createThread(new Native("wait", () => vm.yield(["waiting"])));
  t.deepEqual(vm.resume(thread, []), { ok: true, value: ["waiting"] });
  t.deepEqual(vm.resume(thread, [1, 2]), { ok: true, value: [1, 2] });
  t.is(thread.status, "dead");
});

test("a supplier is asked before __index, by every kind of read", (t) => {
  const { run, vm } = sandbox();
  const lazy = new LuaTable();
  const method = new Native("method", () => "called");
  lazy.supplier = { missing: (key) => (key === "other" ? undefined : key === "method" ? method : "supplied") };
  vm.globals.set("lazy", lazy);
  const source = `setmetatable(lazy, { __index = { x = 1, other = "inherited", method = error } })
    local child = setmetatable({}, { __index = lazy })
    for _ = 1, 2 do assert(lazy:method() == child:method()) end
    return lazy.x, lazy[1], child.x, lazy.other, setfenv(function() return x end, lazy)()`;
  t.is(run(source), "'supplied', 'supplied', 'supplied', 'inherited', 'supplied'");
});

test("lines are counted as they run, and a hook does not disturb that", (t) => {
  const source = `local function f(n)
      if n > 1 then
        return "many"
      elseif n < 0 then
        return "never"
      end
    end
    f(1) debug.sethook(function() end, "l")
    f(2) debug.sethook()
    f(3)`;
  const counts = new Int32Array(11);
  const protos: Proto[] = [];
  sandbox({}, { lineCounter: (proto) => (protos.push(proto), counts) }).run(source);
  t.deepEqual(activeLines(protos[1]), [2, 3, 4, 5]);
  t.deepEqual([...counts.slice(2, 6)], [3, 2, 1, 0]);
  t.is(counts[10], 1);
});

test("the collector runs unasked only where it is told to", (t) => {
  const source = `local t = setmetatable({ {} }, { __mode = "v" }) for i = 1, 1e5 do local _ = {} end return t[1] == nil`;
  t.is(sandbox({}, { autoCollect: true }).run(source), "true");
  t.is(sandbox({}, { autoCollect: true }).run(`collectgarbage("stop") ${source}`), "false");
  t.is(sandbox().run(source), "false");
});

test("the collector keeps what the host says it holds", (t) => {
  const { run, vm } = sandbox();
  const held = [new LuaTable(), new LuaTable(), new LuaTable(), new LuaTable()];
  const native = new Native("holder", () => undefined);
  native.retained = () => [held[0]];
  vm.globals.set("holders", LuaTable.of([native, new Userdata(undefined, { retained: () => [held[1]] })]));
  vm.registry.set("anchor", held[2]);
  vm.globals.set("weak", LuaTable.of([...held]));
  t.is(run(`setmetatable(weak, { __mode = "v" }) collectgarbage() return #weak`), "3");
});

test("a collection leaves a deferred table unfilled, and a loop fills it", (t) => {
  const { run, vm } = sandbox();
  const lazy = LuaTable.deferred((table) => table.set("key", 1));
  vm.globals.set("lazy", lazy);
  run("collectgarbage()");
  t.true(lazy.isDeferred);
  t.is(run("for key, value in next, lazy do return key, value end"), "'key', 1");
});

test("addresses and the memory count are the same on every run", (t) => {
  const source = `tostring({}), tostring(print), collectgarbage("count")`;
  t.is(sandbox().run(source), sandbox().run(source));
});

test("Lua sees neither the host's registry nor bytecode", (t) => {
  const { run, vm } = sandbox();
  vm.registry.set("secret", true);
  t.is(run("debug.getregistry().secret, debug.getregistry()._LOADED == package.loaded"), "nil, true");
  t.is(run(`loadstring("\\27Lua")`), "nil, 'attempt to load a binary chunk'");
});

test("a field may be used by whatever fills the deferred table that it reads", (t) => {
  const field = new Field("b");
  const other = LuaTable.from({ b: "other" });
  const lazy = LuaTable.deferred((table) => {
    table.set("a", other.getField(field));
    table.set("b", "own");
  });
  t.deepEqual([lazy.getField(field), other.getField(field)], ["own", "other"]);
});
