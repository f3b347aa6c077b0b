import { BadArgument, Failure } from "../errors.js";
import { toNumber } from "../numbers.js";
import { LuaTable } from "../table.js";
import { Thread, type Frame } from "../thread.js";
import { Closure, isFunction, NO_RESULTS, type LuaValue, type Upvalue } from "../values.js";
import type { Vm } from "../vm.js";
import { setHook } from "../vm/hooks.js";
import { frameAt, levelOf, traceback } from "../vm/levels.js";
import { localName } from "../vm/names.js";
import { asString, checkAny, checkFunction, checkInt, checkString, checkTable } from "./arguments.js";
import { optionalInt, optionalString, type Arguments } from "./arguments.js";
import { InfoMaker } from "./debug-info.js";
import { defineLibrary, type Functions } from "./define.js";
import { CANNOT_SET_ENVIRONMENT } from "./environments.js";

export function openDebug(vm: Vm): void {
  // The real registry is the host's.
  const registry = LuaTable.from({ _LOADED: vm.registry.get("_LOADED") });
  vm.registry.set("debug.getregistry", registry);
  defineLibrary(vm, "debug", {
    ...stackFunctions(vm),
    ...valueFunctions(vm),
    ...hookFunctions(vm),
    getregistry: () => registry,
    // Standard input is always at its end, which ends the prompt at once.
    debug: () => NO_RESULTS,
  });
}

/** The thread that a call is about, and the position of its first other argument. */
function subject(vm: Vm, args: Arguments): [Thread, number] {
  return args[0] instanceof Thread ? [args[0], 2] : [vm.thread, 1];
}

function checkLevel(vm: Vm, thread: Thread, args: Arguments, position: number): Frame | "tail" {
  const frame = frameAt(vm.frameOf(thread), checkInt(args, position));
  if (frame === undefined) throw new BadArgument(position, "level out of range");
  return frame;
}

/** The name and stack index of a frame's `n`th variable. */
function findLocal(vm: Vm, thread: Thread, frame: Frame | "tail", n: number): [string, number] | undefined {
  if (frame === "tail" || n < 1) return undefined;
  const { fn } = frame;
  const at = (fn instanceof Closure ? frame.base : frame.func + 1) + n - 1;
  const name = fn instanceof Closure ? localName(fn.proto, n - 1, Math.max(frame.pc - 1, 0)) : undefined;
  if (name !== undefined) return [name, at];
  const end = frame === vm.frameOf(thread) ? frame.top : (frame.next?.func ?? 0);
  return at < end ? ["(*temporary)", at] : undefined;
}

function stackFunctions(vm: Vm): Functions {
  const infos = new InfoMaker(vm);
  return {
    getinfo(...args) {
      const [thread, at] = subject(vm, args);
      const options = optionalString(args, at + 1, "flnSu");
      const target = args[at - 1];
      let level;
      if (isFunction(target)) level = { fn: target, pc: 0, caller: undefined, callerPc: 0 };
      else if (toNumber(target) === undefined) throw new BadArgument(at, "function or level expected");
      else {
        const frame = frameAt(vm.frameOf(thread), checkInt(args, at));
        if (frame === undefined) return undefined;
        level = levelOf(frame);
      }
      if (/[^SlunLf]/.test(options)) throw new BadArgument(at + 1, "invalid option");
      return infos.make(level, !isFunction(target), options);
    },
    getlocal(...args) {
      const [thread, at] = subject(vm, args);
      const found = findLocal(vm, thread, checkLevel(vm, thread, args, at), checkInt(args, at + 1));
      return found && [found[0], thread.stack[found[1]]];
    },
    setlocal(...args) {
      const [thread, at] = subject(vm, args);
      const frame = checkLevel(vm, thread, args, at);
      const value = checkAny(args, at + 2);
      const found = findLocal(vm, thread, frame, checkInt(args, at + 1));
      if (found === undefined) return undefined;
      const [name, index] = found;
      // The interpreter trusts a counted loop's hidden variables to be numbers.
      if (typeof value === "number" || !/^\(for (index|limit|step)\)$/.test(name)) thread.stack[index] = value;
      return name;
    },
    traceback(...args) {
      const [thread, at] = subject(vm, args);
      const level = toNumber(args[at]) === undefined ? (thread === vm.thread ? 1 : 0) : checkInt(args, at + 1);
      const message = asString(args[at - 1]);
      if (args.length >= at && message === undefined) return args[at - 1];
      return (message === undefined ? "" : `${message}\n`) + traceback(vm.frameOf(thread), level);
    },
  };
}

function findUpvalue(vm: Vm, args: Arguments): [string, Upvalue] | undefined {
  const n = checkInt(args, 2);
  const fn = checkFunction(args, 1);
  if (fn instanceof Closure) {
    return n >= 1 && n <= fn.upvalues.length ? [fn.proto.upvalues[n - 1].name, fn.upvalues[n - 1]] : undefined;
  }
  if (fn.standsForLua) vm.options.onOpaque?.(fn, "upvalues");
  return undefined;
}

function valueFunctions(vm: Vm): Functions {
  const hasEnvironment = (value: LuaValue): value is Exclude<Extract<LuaValue, object>, LuaTable> =>
    typeof value === "object" && !(value instanceof LuaTable);
  return {
    getupvalue(...args) {
      const found = findUpvalue(vm, args);
      return found ? [found[0], found[1].values[found[1].index]] : NO_RESULTS;
    },
    setupvalue(...args) {
      const value = checkAny(args, 3);
      const found = findUpvalue(vm, args);
      if (found === undefined) return NO_RESULTS;
      found[1].values[found[1].index] = value;
      return found[0];
    },
    getfenv(...args) {
      const value = checkAny(args, 1);
      return hasEnvironment(value) ? (value.env ?? vm.globals) : undefined;
    },
    setfenv(...args) {
      const env = checkTable(args, 2);
      if (!hasEnvironment(args[0])) throw new Failure(CANNOT_SET_ENVIRONMENT);
      args[0].env = env;
      return args[0];
    },
    getmetatable: (...args) => vm.metatableOf(checkAny(args, 1)),
    setmetatable(...args) {
      const metatable = args[1];
      if (args.length < 2 || !(metatable === undefined || metatable instanceof LuaTable)) {
        throw new BadArgument(2, "nil or table expected");
      }
      vm.setMetatable(args[0], metatable);
      return true;
    },
  };
}

function hookFunctions(vm: Vm): Functions {
  return {
    sethook(...args) {
      const [thread, at] = subject(vm, args);
      let hook;
      if (args[at - 1] !== undefined) {
        const mask = checkString(args, at + 1);
        const fn = checkFunction(args, at);
        const count = optionalInt(args, at + 2, 0);
        const [onCall, onReturn, onLine] = ["c", "r", "l"].map((letter) => mask.includes(letter));
        hook = { fn, onCall, onReturn, onLine, count, countdown: count };
      }
      setHook(vm, thread, hook);
      return NO_RESULTS;
    },
    gethook(...args) {
      const { hook } = subject(vm, args)[0];
      if (hook === undefined) return [undefined, "", 0];
      return [hook.fn, (hook.onCall ? "c" : "") + (hook.onReturn ? "r" : "") + (hook.onLine ? "l" : ""), hook.count];
    },
  };
}
