import test from "ava";
import { encodeText } from "../../lua/bytes.js";
import { LimitExceeded } from "../../lua/errors.js";
import { exposeValue } from "../../lua/interop.js";
import { openLibraries } from "../../lua/library/index.js";
import { allResults } from "../../lua/values.js";
import { Vm } from "../../lua/vm.js";

type Callback = (...args: unknown[]) => unknown;
interface Wrapped extends Iterable<unknown[]> {
  get(key: unknown): unknown;
  has(key: unknown): boolean;
  set(key: unknown, value: unknown): void;
  delete(key: unknown): void;
  invoke(self: unknown, args: unknown[]): unknown[];
}

function run(host: unknown, source: string) {
  const vm = new Vm();
  openLibraries(vm, {
    write() {},
    readFile: () => undefined,
    writeFile: () => "no files",
    removeFile: () => false,
    now: () => 0,
    clock: () => 0,
    seed: 1,
  });
  vm.globals.set("host", exposeValue(vm, host));
  return allResults(vm.call(vm.load(encodeText(source), "=x"), []));
}

test("Lua reads and writes properties", (t) => {
  const host = { n: 1.5, on: false, list: [7, 8], gone: 1, none: null, inner: { name: "a" } };
  const source = `
    host.n, host.gone, host.inner.name = host.n * 2, nil, "b"
    return type(host), host.on, host.missing, host.list[0], #host.list, tostring(host.list), tostring(host.none)`;
  t.deepEqual(run(host, source), ["userdata", false, undefined, 7, 2, "7,8", "null"]);
  t.deepEqual(host as object, { n: 3, on: false, list: [7, 8], none: null, inner: { name: "b" } });
});

test("a method gets its object as this", (t) => {
  const host = new Map<string, number>();
  t.deepEqual(run(host, "host:set('a', 1):set('b', 2) return host.size, host:get('b')"), [2, 2]);
  t.deepEqual(run(Math.max, "return host(nil, 1, 5)"), [5]);
});

test("values keep their identity", (t) => {
  const host = { inner: {}, symbol: Symbol.iterator, echo: (value: unknown) => value };
  const source = `
    local same = host.inner == host.inner
    for _, v in ipairs({ {}, print, function() end, coroutine.create(function() end), newproxy(), host, host.symbol }) do
      same = same and rawequal(host:echo(v), v)
    end
    return same`;
  t.deepEqual(run(host, source), [true]);
});

test("text crosses as UTF-8", (t) => {
  const host = { größe: "é🔥", got: "" };
  t.deepEqual(run(host, "host.got = host['größe'] .. '火' return #host['größe']"), [6]);
  t.is(host.got, "é🔥火");
});

test("callbacks nest in both directions, in a coroutine too", (t) => {
  const host = { list: [1, 2, 3], twice: (n: number) => n * 2 };
  const body = "host.list:map(function(_, n) return host:twice(n) end):join('-')";
  t.deepEqual(run(host, `return ${body}, coroutine.wrap(function() return ${body} end)()`), ["2-4-6", "2-4-6"]);
});

test("JavaScript keeps and uses Lua's functions and tables", (t) => {
  const host = {} as { fn: Callback & Wrapped; table: Wrapped };
  run(
    host,
    "host.fn = function(_, n) return n + 1, 'more' end host.table = setmetatable({ 5, a = 1 }, { __tostring = function() return 'mine' end })",
  );
  t.is(host.fn(1), 2);
  t.deepEqual(host.fn.invoke(undefined, [2]), [3, "more"]);
  host.table.set("b", "é");
  host.table.delete("a");
  t.deepEqual([host.table.get(1), host.table.has("a"), String(host.table)], [5, false, "mine"]);
  t.deepEqual(
    [...host.table],
    [
      [1, 5],
      ["b", "é"],
    ],
  );
});

test("an exception is a Lua error at the caller's line", (t) => {
  const host = () => {
    throw new TypeError("café");
  };
  const [ok, message] = run(host, "return pcall(function()\nhost()\nend)");
  t.false(ok);
  t.regex(message as string, /^x:2: .*caf\xc3\xa9$/);
});

test("a callback's error reaches JavaScript, and passes through it unchanged", (t) => {
  const host = {
    call: (fn: Callback) => fn(),
    attempt(fn: Callback) {
      try {
        return fn();
      } catch (error) {
        return `caught ${error}`;
      }
    },
  };
  const source = `
    local value = {}
    local _, text = pcall(host.call, host, function() error("boom") end)
    local _, same = pcall(host.call, host, function() error(value) end)
    return text, same == value, host:attempt(function() error("bang", 0) end)`;
  t.deepEqual(run(host, source), ["x:3: boom", true, "caught bang"]);
});

test("a limit is not swallowed on its way through", (t) => {
  const stop = () => {
    throw new LimitExceeded("time", "too slow");
  };
  const host = { stop, call: (fn: Callback) => fn() };
  t.throws(() => run(host, "pcall(host.call, host, function() host:stop() end)"), { instanceOf: LimitExceeded });
});

test("a metamethod refuses a value that is not JavaScript's", (t) => {
  const [, message] = run({}, "return pcall(getmetatable(host).__index, {}, 'a')");
  t.regex(message as string, /bad argument #1 .*\(js object expected, got table\)/);
});

test("the js library is nowhere, and VMs share nothing", (t) => {
  const host = {};
  t.deepEqual(run(host, "return js, package.loaded.js, (pcall(require, 'js'))"), [undefined, undefined, false]);
  const [one, two] = [new Vm(), new Vm()];
  t.is(exposeValue(one, host), exposeValue(one, host));
  t.not(exposeValue(one, host), exposeValue(two, host));
});
