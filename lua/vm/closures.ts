import type { Thread } from "../thread.js";
import { Closure, Upvalue } from "../values.js";
import type { Vm } from "../vm.js";
import { argBx } from "./instructions.js";
import { Routine } from "./routine.js";

/** Runs the CLOSURE instruction before `pc`. */
export function makeClosure(vm: Vm, parent: Closure, pc: number, base: number): Closure {
  const { sites } = parent.routine;
  const routine = (sites[pc] ??= new Routine(parent.proto.protos[argBx(parent.proto.code[pc - 1])])) as Routine;
  const described = routine.proto.upvalues;
  const upvalues = new Array<Upvalue>(described.length);
  for (let n = 0; n < described.length; n++) {
    const { instack, index } = described[n];
    upvalues[n] = instack ? capture(vm.thread, base + index) : parent.upvalues[index];
  }
  vm.objectsMade++;
  return new Closure(routine.proto, upvalues, parent.env, routine);
}

function capture(thread: Thread, index: number): Upvalue {
  const { open } = thread;
  let at = open.length;
  while (at > 0 && open[at - 1].index > index) at--;
  if (at > 0 && open[at - 1].index === index) return open[at - 1];
  const upvalue = new Upvalue(thread.stack, index);
  for (let n = open.length; n > at; n--) open[n] = open[n - 1];
  return (open[at] = upvalue);
}

/** Moves the variables at stack index `level` and above out of the stack. */
export function closeUpvalues(thread: Thread, level: number): void {
  const { open } = thread;
  while (open.length > 0 && open[open.length - 1].index >= level) {
    const upvalue = open.pop() as Upvalue;
    upvalue.values = thread.stack.slice(upvalue.index, upvalue.index + 1);
    upvalue.index = 0;
  }
}
