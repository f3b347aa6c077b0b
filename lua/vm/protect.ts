// Catching errors. Nothing pops a frame on the way up, so the catcher sees the stack as it was at the throw.
import { encodeText } from "../bytes.js";
import { BadArgument, Failure, Halt, LimitExceeded, OperationFailure, Thrown, type StackEntry } from "../errors.js";
import type { Frame } from "../thread.js";
import { Closure, firstResult, isFunction, Native, type LuaValue } from "../values.js";
import type { Outcome, Vm } from "../vm.js";
import { closeUpvalues } from "./closures.js";
import { entriesOf, levelOf, nameOf, positionOf, snapshot } from "./levels.js";

/** An error in a handler goes to the handler again, this many times at most. */
const HANDLER_TRIES = 20;
const TOO_LARGE = /^Invalid string length|maximum size exceeded/;

export function protect<T>(vm: Vm, body: () => T, handler: LuaValue): Outcome<T> {
  const { thread, frame, nesting, handlers } = vm;
  const { inHook } = thread;
  try {
    return { ok: true, value: body() };
  } catch (caught) {
    const error = toThrown(vm, caught, frame);
    if (handler !== undefined) error.value = handle(vm, handler, error.value);
    return { ok: false, error };
  } finally {
    if (vm.frame !== frame) closeUpvalues(thread, frame.top);
    vm.frame = frame;
    vm.nesting = nesting;
    vm.handlers = handlers;
    thread.inHook = inHook;
  }
}

function handle(vm: Vm, handler: LuaValue, value: LuaValue): LuaValue {
  vm.handlers++;
  for (let tries = 0; tries < HANDLER_TRIES && isFunction(handler); tries++) {
    const outcome = protect(vm, () => firstResult(vm.call(handler, [value])), undefined);
    if (outcome.ok) return outcome.value;
    value = outcome.error.value;
  }
  return "error in error handling";
}

/** Any exception as a Lua error with its stack. A `Halt` gains its stack and is thrown on. `floor` is the catcher. */
export function toThrown(vm: Vm, caught: unknown, floor: Frame): Thrown {
  if (caught instanceof RangeError && TOO_LARGE.test(caught.message)) {
    caught = new LimitExceeded("memory", "a string or table grew past the largest that can be made");
  }
  if (caught instanceof Halt) {
    caught.luaStack ??= wholeStack(vm);
    throw caught;
  }
  const thrown = caught instanceof Thrown ? caught : new Thrown(messageOf(vm, caught, floor));
  if (!(caught instanceof Thrown || caught instanceof Failure)) thrown.cause = caught;
  if (!thrown.hasStack) {
    const levels = snapshot(vm.frame);
    thrown.deferStack(() => entriesOf(levels));
  }
  return thrown;
}

/** The running thread's stack, followed by those of the threads that wait for it. */
function wholeStack(vm: Vm): StackEntry[] {
  let levels = snapshot(vm.frame);
  for (let thread = vm.thread.resumer; thread; thread = thread.resumer) levels = levels.concat(snapshot(thread.frame));
  return entriesOf(levels);
}

function messageOf(vm: Vm, caught: unknown, floor: Frame): string {
  const { frame } = vm;
  if (caught instanceof Failure) {
    // As in 5.1, a C function that is called straight from `pcall` has no position to give.
    const isInC = frame.fn instanceof Native && !frame.fn.standsForLua;
    const isBare = isInC && (frame.previous === floor || caught instanceof OperationFailure);
    const message = caught instanceof BadArgument ? argumentMessage(frame, caught) : caught.message;
    return isBare ? message : nearestPosition(frame) + message;
  }
  const message = caught instanceof Error ? caught.message : String(caught);
  const overflowed = caught instanceof RangeError && message.includes("call stack");
  return nearestPosition(frame) + (overflowed ? "stack overflow" : encodeText(message));
}

function nearestPosition(frame: Frame): string {
  while (frame.depth > 0 && !(frame.fn instanceof Closure)) frame = frame.previous;
  return positionOf(levelOf(frame));
}

function argumentMessage(frame: Frame, { position, problem }: BadArgument): string {
  const { kind, name } = nameOf(levelOf(frame)) ?? { kind: "field", name: "?" };
  if (kind === "method" && --position === 0) return `calling '${name}' on bad self (${problem})`;
  return `bad argument #${position} to '${name}' (${problem})`;
}
