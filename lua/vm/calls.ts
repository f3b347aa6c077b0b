// Calls, other than the interpreter's own from Lua to Lua.
import { Failure, Thrown } from "../errors.js";
import { LuaTable } from "../table.js";
import { Frame } from "../thread.js";
import { Closure, isFunction, Native, type LuaFunction, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import { countLines } from "./coverage.js";
import { entered, leaving } from "./hooks.js";
import { execute } from "./interpreter.js";
import { typeError } from "./names.js";
import type { Routine } from "./routine.js";
import { translate } from "./translate.js";

export const enum Wanted {
  All = -1,
  /** The caller is TypeScript, and takes the results as `execute`'s value. */
  ByHost = -2,
}

/** How deep calls may nest on JavaScript's own stack: 5.1's limit for C. */
const MAX_NESTING = 200;
/** The most values on one thread's stack. Only growing lists of arguments get there before the depth limit. */
const MAX_STACK = 6_000_000;
/** How far an error handler may go past the limits, so that it can report an overflow. */
const HANDLER_ROOM = 25;

/** What a native gives to suspend its thread. It is known by identity. */
export const YIELDING: readonly LuaValue[] = [];

/** Calls any value from TypeScript. */
export function call(vm: Vm, fn: LuaValue, args: readonly LuaValue[]): Results {
  const { nesting } = vm;
  if (nesting >= MAX_NESTING && isNestedTooDeep(vm)) throw new Thrown(`${vm.where(0)}C stack overflow`);
  vm.nesting = nesting + 1;
  let results: Results;
  if (fn instanceof Closure) results = runClosure(vm, fn, args);
  else if (fn instanceof Native) results = runNative(vm, fn, args);
  else {
    const handler = callHandler(vm, fn);
    results =
      handler instanceof Closure ? runClosure(vm, handler, [fn, ...args]) : runNative(vm, handler, [fn, ...args]);
  }
  vm.nesting = nesting;
  return results;
}

export function isNestedTooDeep(vm: Vm): boolean {
  return vm.nesting >= MAX_NESTING + (vm.handlers > 0 ? HANDLER_ROOM : 0);
}

export function runClosure(vm: Vm, fn: Closure, args: readonly LuaValue[]): Results {
  const { stack } = vm.thread;
  const { routine } = fn;
  const caller = vm.frame;
  const func = caller.top;
  let count = args.length;
  let base = func + 1;
  if (base + count + routine.size > stack.length) reserve(stack, base + count + routine.size);
  for (let n = 0; n < count; n++) stack[base + n] = args[n];
  if (routine.needsSetup) base = setUp(vm, routine, func, count);
  else while (count < routine.parameters) stack[base + count++] = undefined;
  const frame = (vm.frame = caller.next ?? addFrame(vm, caller));
  frame.fn = fn;
  frame.func = func;
  frame.base = base;
  frame.top = base + routine.size;
  frame.pc = 0;
  frame.wanted = Wanted.ByHost;
  frame.tailCalls = 0;
  if (--vm.budget < 0) entered(vm);
  return execute(vm);
}

export function runNative(vm: Vm, fn: Native, args: readonly LuaValue[]): Results {
  const caller = vm.frame;
  const frame = (vm.frame = caller.next ?? addFrame(vm, caller));
  frame.fn = fn;
  frame.func = frame.top = caller.top;
  frame.wanted = Wanted.ByHost;
  frame.tailCalls = 0;
  if (--vm.budget < 0) entered(vm);
  const results = invoke(fn, args, 0, args.length);
  if (results === YIELDING) return results;
  if (vm.tracing) leaving(vm);
  vm.frame = caller;
  return results;
}

/** Calls the native at `func` from Lua, and stores its results there. Gives false if it yielded. */
export function callNative(vm: Vm, fn: Native, func: number, count: number, wanted: number): boolean {
  const { stack } = vm.thread;
  const caller = vm.frame;
  const frame = (vm.frame = caller.next ?? addFrame(vm, caller));
  frame.fn = fn;
  frame.func = func;
  frame.top = func + 1 + count;
  frame.wanted = wanted;
  frame.tailCalls = 0;
  if (--vm.budget < 0) entered(vm);
  const results = invoke(fn, stack, func + 1, count);
  const isList = Array.isArray(results);
  if (isList && results === YIELDING) return false;
  if (vm.tracing) leaving(vm);
  vm.frame = caller;
  if (isList) place(vm, func, wanted, results, 0, results.length);
  else {
    stack[func] = results as LuaValue;
    vm.top = func + 1;
    for (let n = 1; n < wanted; n++) stack[func + n] = undefined;
  }
  return true;
}

function invoke(fn: Native, from: readonly LuaValue[], at: number, count: number): Results {
  switch (count) {
    case 0:
      return fn.body();
    case 1:
      return fn.body(from[at]);
    case 2:
      return fn.body(from[at], from[at + 1]);
    case 3:
      return fn.body(from[at], from[at + 1], from[at + 2]);
    case 4:
      return fn.body(from[at], from[at + 1], from[at + 2], from[at + 3]);
    default:
      return fn.body(...from.slice(at, at + count));
  }
}

/** Stores `count` values at `to`, cut or padded to `wanted`. Where all are wanted, `vm.top` marks their end. */
export function place(vm: Vm, to: number, wanted: number, from: readonly LuaValue[], at: number, count: number): void {
  const { stack } = vm.thread;
  if (wanted === Wanted.All) {
    wanted = count;
    vm.top = to + count;
    if (to + count > stack.length) reserve(stack, to + count);
  }
  for (let n = 0; n < wanted; n++) stack[to + n] = n < count ? from[at + n] : undefined;
}

export function copyVarargs(vm: Vm, to: number, wanted: number, parameters: number): void {
  const first = vm.frame.func + 1 + parameters;
  place(vm, to, wanted, vm.thread.stack, first, vm.frame.base - first);
}

/** Readies a first call, or a vararg function's, whose `count` arguments follow `func`. Gives the frame's base. */
export function setUp(vm: Vm, routine: Routine, func: number, count: number): number {
  const { proto } = routine;
  if (routine.size === 0) {
    translate(routine, vm.rootShape);
    countLines(routine, vm.options.lineCounter?.(proto));
  }
  const { stack } = vm.thread;
  const { parameters } = routine;
  const first = func + 1;
  reserve(stack, first + count + parameters + routine.size);
  while (count < parameters) stack[first + count++] = undefined;
  if (!proto.isVararg) return first;
  const base = first + count;
  for (let n = 0; n < parameters; n++) {
    stack[base + n] = stack[first + n];
    stack[first + n] = undefined;
  }
  stack[base + parameters] = proto.needsArg ? argTable(stack.slice(first + parameters, base)) : undefined;
  return base;
}

function argTable(values: LuaValue[]): LuaTable {
  const count = values.length;
  const table = LuaTable.of(values);
  table.set("n", count);
  return table;
}

function callHandler(vm: Vm, value: LuaValue): LuaFunction {
  const handler = vm.metatableOf(value)?.getField(vm.events.call);
  if (!isFunction(handler)) throw typeError(vm, value, "call");
  return handler;
}

/** Makes the value at `func` the first argument of its `__call` handler, and gives that. */
export function redirectCall(vm: Vm, func: number, count: number): LuaFunction {
  const { stack } = vm.thread;
  const handler = callHandler(vm, stack[func]);
  reserve(stack, func + count + 2);
  for (let n = count; n >= 0; n--) stack[func + n + 1] = stack[func + n];
  return (stack[func] = handler);
}

/** Grows a stack by pushing, which keeps V8's array packed. */
export function reserve(stack: LuaValue[], size: number): void {
  if (size > MAX_STACK) throw new Failure("stack overflow");
  while (stack.length < size) stack.push(undefined);
}

/** A frame past the limit is never linked in for reuse, so this is the only place that has to check the depth. */
export function addFrame(vm: Vm, last: Frame): Frame {
  if (last.depth < vm.maxDepth) return (last.next = new Frame(last));
  if (vm.handlers > 0 && last.depth < vm.maxDepth + HANDLER_ROOM * 8) return new Frame(last);
  throw new Failure("stack overflow");
}
