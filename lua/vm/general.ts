// The rare forms of instructions, which the interpreter has no case for.
import { ENVIRONMENT } from "../proto.js";
import type { LuaTable } from "../table.js";
import type { Frame } from "../thread.js";
import type { Closure, LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { index, setIndex } from "./indexing.js";
import { argA, argAx, argB, argC, FIRST_CONSTANT, LIST_BATCH, Opcode, opcodeOf } from "./instructions.js";
import { arithmetic, equals, lessEqual, lessThan, type Arithmetic } from "./operators.js";

/** In the order of their opcodes. */
const ARITHMETIC: readonly Arithmetic[] = ["add", "sub", "mul", "mod", "pow", "div"];

/** Runs the frame's current instruction, and gives how many of the following ones to skip. */
export function runGeneral(vm: Vm, frame: Frame, closure: Closure): number {
  const { stack } = vm.thread;
  const { code, constants } = closure.proto;
  const word = code[frame.pc - 1];
  const a = frame.base + argA(word);
  const opcode = opcodeOf(word);
  switch (opcode) {
    case Opcode.LoadKx:
      stack[a] = constants[argAx(code[frame.pc])];
      return 1;
    case Opcode.LoadNil:
      for (let n = argB(word); n >= 0; n--) stack[a + n] = undefined;
      return 0;
    case Opcode.SetList: {
      const end = argB(word) === 0 ? vm.top : a + 1 + argB(word);
      const batch = argC(word) || argAx(code[frame.pc]);
      (stack[a] as LuaTable).setList((batch - 1) * LIST_BATCH, stack.slice(a + 1, end));
      return argC(word) === 0 ? 1 : 0;
    }
    case Opcode.GetTabUp:
      stack[a] = index(vm, upvalueOf(closure, argB(word)), operand(vm, closure, argC(word)));
      return 0;
  }
  const b = operand(vm, closure, argB(word));
  const c = operand(vm, closure, argC(word));
  switch (opcode) {
    case Opcode.Self:
      stack[a] = index(vm, b, c);
      stack[a + 1] = b;
      return 0;
    case Opcode.SetTabUp:
    case Opcode.SetTable:
      setIndex(vm, opcode === Opcode.SetTable ? stack[a] : upvalueOf(closure, argA(word)), b, c);
      return 0;
    case Opcode.Eq:
    case Opcode.Lt:
    case Opcode.Le: {
      const compare = opcode === Opcode.Eq ? equals : opcode === Opcode.Lt ? lessThan : lessEqual;
      return compare(vm, b, c) === (argA(word) !== 0) ? 0 : 1;
    }
    default:
      stack[a] = arithmetic(vm, ARITHMETIC[opcode - Opcode.Add], b, c);
      return 0;
  }
}

function operand(vm: Vm, closure: Closure, at: number): LuaValue {
  return at < FIRST_CONSTANT ? vm.thread.stack[vm.frame.base + at] : closure.proto.constants[at - FIRST_CONSTANT];
}

function upvalueOf(closure: Closure, at: number): LuaValue {
  if (at === ENVIRONMENT) return closure.env;
  const upvalue = closure.upvalues[at];
  return upvalue.values[upvalue.index];
}
