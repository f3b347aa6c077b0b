import { BadArgument, Failure, Thrown } from "../errors.js";
import { toNumber } from "../numbers.js";
import { LuaTable } from "../table.js";
import { firstResult, truthy, typeName, Userdata, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import {
  asString,
  beforeZero,
  checkAny,
  checkInt,
  checkString,
  checkTable,
  optionalInt,
  optionalString,
} from "./arguments.js";
import { define, type Functions } from "./define.js";
import type { LibraryHost } from "./host.js";
import { defineIteration } from "./iteration.js";

/** The most values that a library function holds at once, its arguments included. */
export const MAX_VALUES = 8000;

export function openBase(vm: Vm, host: LibraryHost): void {
  const { globals } = vm;
  globals.set("_G", globals);
  globals.set("_VERSION", "Lua 5.1");
  define(globals, errorFunctions(vm));
  define(globals, metatableFunctions(vm));
  defineIteration(globals);
  define(globals, {
    select,
    unpack,
    tonumber,
    rawset: (...args) => rawset(vm, args),
    rawget: (...args) => checkTable(args, 1).rawget(checkAny(args, 2)),
    rawequal: (...args) => checkAny(args, 1) === checkAny(args, 2),
    type: (...args) => typeName(checkAny(args, 1)),
    tostring: (...args) => vm.tostring(checkAny(args, 1)),
    print(...args) {
      const tostring = vm.index(vm.thread.env, "tostring");
      for (let i = 0; i < args.length; i++) {
        const text = asString(firstResult(vm.call(tostring, [args[i]])));
        if (text === undefined) throw new Failure("'tostring' must return a string to 'print'");
        vm.work(text.length >> 4);
        host.write("stdout", (i > 0 ? "\t" : "") + beforeZero(text) + (i === args.length - 1 ? "\n" : ""));
      }
      if (args.length === 0) host.write("stdout", "\n");
      return [];
    },
  });
}

function errorFunctions(vm: Vm): Functions {
  const attempt = (fn: LuaValue, args: LuaValue[], handler?: LuaValue): Results => {
    const outcome = vm.protect(() => vm.call(fn, args), handler);
    if (!outcome.ok) return [false, outcome.error.value];
    return Array.isArray(outcome.value) ? [true, ...outcome.value] : [true, firstResult(outcome.value)];
  };
  return {
    assert(...args) {
      if (truthy(checkAny(args, 1))) return args;
      throw new Thrown(vm.where(1) + beforeZero(optionalString(args, 2, "assertion failed!")));
    },
    error(...args) {
      const level = optionalInt(args, 2, 1);
      const text = level > 0 ? asString(args[0]) : undefined;
      throw new Thrown(text === undefined ? args[0] : vm.where(level) + text);
    },
    pcall: (...args) => attempt(checkAny(args, 1), args.slice(1)),
    // A nil handler is still a handler, which fails when it is called.
    xpcall: (...args) => attempt(args[0], [], checkAny(args, 2) ?? false),
  };
}

function metatableFunctions(vm: Vm): Functions {
  const proxyMetatables = new WeakSet<LuaTable>();
  return {
    getmetatable(...args) {
      const metatable = vm.metatableOf(checkAny(args, 1));
      return metatable?.get("__metatable") ?? metatable;
    },
    setmetatable(...args) {
      const table = checkTable(args, 1);
      const metatable = args[1];
      if (!(metatable instanceof LuaTable || (metatable === undefined && args.length > 1))) {
        throw new BadArgument(2, "nil or table expected");
      }
      if (table.metatable?.get("__metatable") !== undefined) throw new Failure("cannot change a protected metatable");
      table.metatable = metatable;
      return table;
    },
    newproxy(model) {
      if (!truthy(model)) return new Userdata(undefined, undefined);
      const metatable = model === true ? new LuaTable() : vm.metatableOf(model);
      if (metatable === undefined || (model !== true && !proxyMetatables.has(metatable))) {
        throw new BadArgument(1, "boolean or proxy expected");
      }
      proxyMetatables.add(metatable);
      const proxy = new Userdata(metatable, undefined);
      vm.collector.watch(proxy);
      return proxy;
    },
  };
}

function rawset(vm: Vm, args: LuaValue[]): Results {
  const table = checkTable(args, 1);
  const key = checkAny(args, 2);
  const value = checkAny(args, 3);
  if (key === undefined) throw new Thrown("table index is nil");
  if (key !== key) throw new Thrown("table index is NaN");
  table.set(key, value, vm.rootShape);
  return table;
}

function select(...args: LuaValue[]): Results {
  const selector = args[0];
  if (typeof selector === "string" && selector[0] === "#") return args.length - 1;
  const index = checkInt(args, 1);
  const first = index < 0 ? args.length + index : index;
  if (first < 1) throw new BadArgument(1, "index out of range");
  return first === args.length - 1 ? args[first] : args.slice(first);
}

function unpack(...args: LuaValue[]): Results {
  const table = checkTable(args, 1);
  const first = optionalInt(args, 2, 1);
  const last = args[2] === undefined ? table.length : checkInt(args, 3);
  if (last - first + 1 + args.length > MAX_VALUES) throw new Failure("too many results to unpack");
  if (first >= 1 && last >= first && last <= table.array.length) return table.array.slice(first - 1, last);
  const values: LuaValue[] = [];
  for (let index = first; index <= last; index++) values.push(table.getNumber(index));
  return values;
}

function tonumber(...args: LuaValue[]): Results {
  const base = optionalInt(args, 2, 10);
  if (base === 10) return toNumber(checkAny(args, 1));
  const text = checkString(args, 1);
  if (base < 2 || base > 36) throw new BadArgument(2, "base out of range");
  return parseUnsigned(beforeZero(text), base);
}

/** Reads a whole number as C's `strtoul` does: it stops growing at 64 bits, and a minus sign wraps it round. */
function parseUnsigned(text: string, base: number): number | undefined {
  const parts = /^[\t-\r ]*([+-]?)([0-9a-z]+)[\t-\r ]*$/i.exec(text);
  if (parts === null) return undefined;
  const limit = 1n << 64n;
  let value = 0n;
  for (const character of base === 16 ? parts[2].replace(/^0x(?=.)/i, "") : parts[2]) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit)) return undefined;
    if (value < limit) value = value * BigInt(base) + BigInt(digit);
  }
  if (value >= limit) return Number(limit);
  return Number(parts[1] === "-" ? BigInt.asUintN(64, -value) : value);
}
