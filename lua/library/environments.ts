import { BadArgument, Failure } from "../errors.js";
import { toNumber } from "../numbers.js";
import { Closure, isFunction, NO_RESULTS, type LuaFunction } from "../values.js";
import type { Vm } from "../vm.js";
import { checkInt, checkTable, optionalInt } from "./arguments.js";
import { define } from "./define.js";

export const CANNOT_SET_ENVIRONMENT = "'setfenv' cannot change environment of given object";

export function openEnvironments(vm: Vm): void {
  define(vm.globals, {
    getfenv(...args) {
      const fn = isFunction(args[0]) ? args[0] : functionAtLevel(vm, optionalInt(args, 1, 1));
      return fn instanceof Closure ? fn.env : vm.thread.env;
    },
    setfenv(...args) {
      const env = checkTable(args, 2);
      const fn = isFunction(args[0]) ? args[0] : functionAtLevel(vm, checkInt(args, 1));
      if (toNumber(args[0]) === 0) {
        vm.thread.env = env;
        return NO_RESULTS;
      }
      if (!(fn instanceof Closure || fn.standsForLua)) throw new Failure(CANNOT_SET_ENVIRONMENT);
      // Such a native has no globals to redirect, which is as much out of reach as its upvalues.
      if (!(fn instanceof Closure)) vm.options.onOpaque?.(fn, "upvalues");
      fn.env = env;
      return fn;
    },
  });
}

function functionAtLevel(vm: Vm, level: number): LuaFunction {
  if (level < 0) throw new BadArgument(1, "level must be non-negative");
  const fn = vm.functionAt(level);
  if (fn !== undefined) return fn;
  if (vm.kindAt(level) === undefined) throw new BadArgument(1, "invalid level");
  throw new Failure(`no function environment for tail call at level ${level}`);
}
