// Works out from a function's code what a value was called, for error messages and tracebacks.
import { OperationFailure } from "../errors.js";
import { ENVIRONMENT, type Proto } from "../proto.js";
import { Closure, typeName, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { argA, argB, argBx, argC, FIRST_CONSTANT, jumpOf, Opcode, opcodeOf, writes } from "./instructions.js";

export interface Name {
  kind: "global" | "local" | "method" | "field" | "upvalue";
  name: string;
}

/** The name of the local variable in `register` at `pc`. */
export function localName(proto: Proto, register: number, pc: number): string | undefined {
  let live = 0;
  for (const local of proto.locals) {
    if (local.startpc > pc) break;
    if (pc < local.endpc && live++ === register) return local.name;
  }
  return undefined;
}

/** The last instruction before `end` that set `register`, on the path that takes every forward jump. */
function lastWrite({ code }: Proto, register: number, end: number): number | undefined {
  let found: number | undefined;
  for (let pc = 0; pc < end; pc++) {
    const word = code[pc];
    if (writes(word, register)) found = pc;
    else if (opcodeOf(word) === Opcode.Jmp && jumpOf(word) > 0 && pc + jumpOf(word) < end) pc += jumpOf(word);
  }
  return found;
}

function keyName(proto: Proto, operand: number): string {
  const key = operand < FIRST_CONSTANT ? undefined : proto.constants[operand - FIRST_CONSTANT];
  return typeof key === "string" ? key : "?";
}

/** In a function with many constants, a global's name passes through a register. */
function globalName(proto: Proto, operand: number, pc: number): string {
  const at = operand < FIRST_CONSTANT ? lastWrite(proto, operand, pc) : undefined;
  const loaded = at !== undefined && opcodeOf(proto.code[at]) === Opcode.LoadK;
  return keyName(proto, loaded ? FIRST_CONSTANT + argBx(proto.code[at]) : operand);
}

function registerName(proto: Proto, register: number, pc: number): Name | undefined {
  const local = localName(proto, register, pc);
  if (local !== undefined) return { kind: "local", name: local };
  const at = lastWrite(proto, register, pc);
  if (at === undefined) return undefined;
  const word = proto.code[at];
  switch (opcodeOf(word)) {
    case Opcode.Move:
      return argB(word) < argA(word) ? registerName(proto, argB(word), pc) : undefined;
    case Opcode.GetUpval:
      return { kind: "upvalue", name: proto.upvalues[argB(word)].name };
    case Opcode.GetTabUp:
      if (argB(word) === ENVIRONMENT) return { kind: "global", name: globalName(proto, argC(word), at) };
      return { kind: "field", name: keyName(proto, argC(word)) };
    case Opcode.GetTable:
      return { kind: "field", name: keyName(proto, argC(word)) };
    case Opcode.Self:
      return { kind: "method", name: keyName(proto, argC(word)) };
    default:
      return undefined;
  }
}

/** The name by which the instruction at `pc` calls a function, if it is a call. */
export function calleeName(proto: Proto, pc: number): Name | undefined {
  const opcode = opcodeOf(proto.code[pc]);
  const isCall = opcode === Opcode.Call || opcode === Opcode.TailCall || opcode === Opcode.TForCall;
  return isCall ? registerName(proto, argA(proto.code[pc]), pc) : undefined;
}

/** The name of the running instruction's operand that holds `value`. */
function operandName(vm: Vm, value: LuaValue): Name | undefined {
  const { fn, base, pc } = vm.frame;
  if (!(fn instanceof Closure)) return undefined;
  const word = fn.proto.code[pc - 1];
  const register = (at: number): Name | undefined =>
    at < FIRST_CONSTANT && Object.is(vm.thread.stack[base + at], value)
      ? registerName(fn.proto, at, pc - 1)
      : undefined;
  const upvalue = (at: number): Name | undefined =>
    at !== ENVIRONMENT && Object.is(fn.upvalues[at].values[fn.upvalues[at].index], value)
      ? { kind: "upvalue", name: fn.proto.upvalues[at].name }
      : undefined;
  const opcode = opcodeOf(word);
  switch (opcode) {
    case Opcode.GetTabUp:
      return upvalue(argB(word));
    case Opcode.SetTabUp:
      return upvalue(argA(word));
    case Opcode.SetTable:
    case Opcode.Call:
    case Opcode.TailCall:
      return register(argA(word));
    case Opcode.GetTable:
    case Opcode.Self:
    case Opcode.Unm:
    case Opcode.Len:
      return register(argB(word));
  }
  if (opcode < Opcode.Add || opcode > Opcode.Div) return undefined;
  const b = argB(word);
  const left = b < FIRST_CONSTANT ? vm.thread.stack[base + b] : fn.proto.constants[b - FIRST_CONSTANT];
  return register(Object.is(left, value) ? b : argC(word));
}

function attempt(action: string, value: LuaValue, name: Name | undefined): OperationFailure {
  const what = `a ${typeName(value)} value`;
  return new OperationFailure(`attempt to ${action} ${name ? `${name.kind} '${name.name}' (${what})` : what}`);
}

/** `attempt to index field 'x' (a nil value)` and the like. */
export function typeError(vm: Vm, value: LuaValue, action: string): OperationFailure {
  return attempt(action, value, operandName(vm, value));
}

/** The same, for the value at a stack index of the running Lua function. */
export function registerError(vm: Vm, index: number, action: string): OperationFailure {
  const { fn, base, pc } = vm.frame;
  return attempt(action, vm.thread.stack[index], registerName((fn as Closure).proto, index - base, pc - 1));
}
