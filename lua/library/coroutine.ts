import { BadArgument, Thrown } from "../errors.js";
import { Thread } from "../thread.js";
import { Closure, Native, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import { asString } from "./arguments.js";
import { defineLibrary } from "./define.js";

export function openCoroutine(vm: Vm): void {
  defineLibrary(vm, "coroutine", {
    create: (fn) => create(vm, fn),
    wrap: (fn) => wrap(vm, create(vm, fn)),
    resume(thread, ...args) {
      const outcome = vm.resume(checkThread(thread), args);
      return outcome.ok ? [true, ...outcome.value] : [false, outcome.error.value];
    },
    yield: (...args) => vm.yield(args),
    status: (thread) => checkThread(thread).status,
    running: () => vm.running,
  });
}

function checkThread(value: LuaValue): Thread {
  if (!(value instanceof Thread)) throw new BadArgument(1, "coroutine expected");
  return value;
}

function create(vm: Vm, fn: LuaValue): Thread {
  if (fn instanceof Closure || (fn instanceof Native && fn.standsForLua)) return vm.createThread(fn);
  throw new BadArgument(1, "Lua function expected");
}

function wrap(vm: Vm, thread: Thread): Native {
  const native = new Native("wrap", (...args): Results => {
    const outcome = vm.resume(thread, args);
    if (outcome.ok) return outcome.value;
    const { error } = outcome;
    const text = asString(error.value);
    const passedOn = new Thrown(text === undefined ? error.value : vm.where(1) + text);
    const outside = vm.stack();
    passedOn.deferStack(() => [...(error.stack ?? []), ...outside]);
    passedOn.cause = error.cause;
    throw passedOn;
  });
  native.retained = () => [thread];
  return native;
}
