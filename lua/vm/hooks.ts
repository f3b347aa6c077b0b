// Debug hooks. While the running thread has one, the budget stays at zero, so that every call comes by `entered`,
// and each function entered has its instructions replaced by `Trace`. Without one, nothing here runs.
import type { Frame, Hook, Thread } from "../thread.js";
import { Closure } from "../values.js";
import type { Vm } from "../vm.js";
import { markLines } from "./coverage.js";
import { Bits, Op, type Routine } from "./routine.js";

export function setHook(vm: Vm, thread: Thread, hook: Hook | undefined): void {
  thread.hook = hook;
  for (let frame = vm.frameOf(thread); frame.depth > 0; frame = frame.previous) frame.tracedPc = frame.pc - 1;
  syncHooks(vm);
}

/** Starts or stops tracing, to suit the running thread. */
export function syncHooks(vm: Vm): void {
  if (vm.thread.hook !== undefined) {
    vm.tracing = true;
    vm.holdBudget();
    for (let frame = vm.frame; frame.depth > 0; frame = frame.previous) instrument(vm, frame);
  } else if (vm.tracing) {
    vm.tracing = false;
    for (const routine of vm.traced) {
      if (routine.plain) routine.code.set(routine.plain);
      markLines(routine);
    }
    vm.traced.clear();
  }
}

function instrument(vm: Vm, { fn }: Frame): void {
  if (!(fn instanceof Closure) || vm.traced.has(fn.routine)) return;
  const { code } = fn.routine;
  vm.traced.add(fn.routine);
  fn.routine.plain ??= code.slice();
  for (let pc = 0; pc < code.length; pc++) code[pc] = (code[pc] & ~Bits.Op) | Op.Trace;
}

/** Called with a new frame in place, once the budget has run out. */
export function entered(vm: Vm): void {
  const { frame } = vm;
  frame.pc = 0;
  frame.tracedPc = -1;
  vm.settle();
  if (!vm.tracing) return;
  instrument(vm, frame);
  if (vm.thread.hook?.onCall) fire(vm, "call");
}

/** Called while tracing, just before a frame is popped. */
export function leaving(vm: Vm): void {
  const { thread, frame } = vm;
  if (!thread.hook?.onReturn || thread.inHook) return;
  fire(vm, "return");
  for (; frame.tailCalls > 0 && thread.hook?.onReturn; frame.tailCalls--) fire(vm, "tail return");
}

/** Runs whatever watches the frame's current instruction, and gives the instruction itself. */
export function trace(vm: Vm, frame: Frame, routine: Routine): number {
  const pc = frame.pc - 1;
  const { lines } = routine.proto;
  const word = (routine.plain as Int32Array)[pc];
  if (routine.coverage?.starts[pc]) routine.coverage.counts[lines[pc]]++;
  const { hook, inHook } = vm.thread;
  if (hook === undefined || inHook) return word;
  const last = frame.tracedPc;
  frame.tracedPc = pc;
  if (hook.count > 0 && --hook.countdown === 0) {
    hook.countdown = hook.count;
    fire(vm, "count");
  }
  if (hook.onLine && (last < 0 || pc <= last || lines[pc] !== lines[last])) fire(vm, "line", lines[pc]);
  if ((word & Bits.Op) === Op.Return) leaving(vm);
  return word;
}

function fire(vm: Vm, event: string, line?: number): void {
  const { thread, frame, top } = vm;
  if (thread.hook === undefined || thread.inHook) return;
  // An open list of results may reach past the frame's registers.
  const frameTop = frame.top;
  frame.top = Math.max(frameTop, Math.min(top, thread.stack.length));
  thread.inHook = true;
  vm.call(thread.hook.fn, [event, line]);
  thread.inHook = false;
  frame.top = frameTop;
  vm.top = top;
}
