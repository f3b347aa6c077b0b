// A resume runs the interpreter anew on the thread's own stack, and a yield returns from it.
import { Thrown } from "../errors.js";
import type { Thread } from "../thread.js";
import { allResults, Closure, type LuaValue, type Native, type Results } from "../values.js";
import type { Outcome, Vm } from "../vm.js";
import { isNestedTooDeep, place, runClosure, runNative, Wanted, YIELDING } from "./calls.js";
import { leaving, syncHooks } from "./hooks.js";
import { Opcode, opcodeOf } from "./instructions.js";
import { execute } from "./interpreter.js";
import { toThrown } from "./protect.js";

export function resume(vm: Vm, thread: Thread, args: readonly LuaValue[]): Outcome<readonly LuaValue[]> {
  if (thread.status !== "suspended")
    return { ok: false, error: new Thrown(`cannot resume ${thread.status} coroutine`) };
  if (isNestedTooDeep(vm)) return { ok: false, error: new Thrown("C stack overflow") };
  const { thread: resumer, frame, nesting, handlers } = vm;
  resumer.frame = frame;
  resumer.status = "normal";
  thread.resumer = resumer;
  thread.status = "running";
  thread.nesting = vm.nesting = nesting + 1;
  vm.thread = thread;
  vm.frame = thread.frame;
  let yielded: readonly LuaValue[] | undefined;
  try {
    syncHooks(vm);
    const results = proceed(vm, thread, args);
    yielded = vm.yielded;
    return { ok: true, value: yielded ?? allResults(results) };
  } catch (caught) {
    let bottom = vm.frame;
    while (bottom.depth > 0) bottom = bottom.previous;
    return { ok: false, error: toThrown(vm, caught, bottom) };
  } finally {
    thread.status = yielded === undefined ? "dead" : "suspended";
    thread.frame = vm.frame;
    thread.resumer = undefined;
    resumer.status = "running";
    vm.yielded = undefined;
    vm.thread = resumer;
    vm.frame = frame;
    vm.nesting = nesting;
    vm.handlers = handlers;
    syncHooks(vm);
  }
}

function proceed(vm: Vm, thread: Thread, args: readonly LuaValue[]): Results {
  const { body } = thread;
  thread.body = undefined;
  if (body !== undefined) return body instanceof Closure ? runClosure(vm, body, args) : runNative(vm, body, args);
  if (vm.tracing) leaving(vm);
  const { func, wanted, previous } = vm.frame;
  vm.frame = previous;
  if (wanted === Wanted.ByHost) return args;
  place(vm, func, wanted, args, 0, args.length);
  return execute(vm);
}

export function suspend(vm: Vm, values: readonly LuaValue[]): Results {
  if (vm.nesting !== vm.thread.nesting) {
    const obstacle = vm.running && onlyObstacle(vm);
    if (obstacle) vm.options.onOpaque?.(obstacle, "yield");
    throw new Thrown("attempt to yield across metamethod/C-call boundary");
  }
  vm.yielded = values;
  return YIELDING;
}

/** A native in a yield's way that stands for Lua, unless something else would have stopped the yield anyway. */
function onlyObstacle(vm: Vm): Native | undefined {
  let found: Native | undefined;
  for (let frame = vm.frame.previous; frame.depth > 0; frame = frame.previous) {
    const { fn } = frame;
    if (fn instanceof Closure) {
      const opcode = opcodeOf(fn.proto.code[frame.pc - 1]);
      if (opcode !== Opcode.Call && opcode !== Opcode.TailCall) return undefined;
    } else if (fn?.standsForLua) found ??= fn;
    else return undefined;
  }
  return found;
}
