// Lua's operators in full: coercions, metamethods and errors.
import { OperationFailure } from "../errors.js";
import { Field } from "../field.js";
import { formatNumber, modulo, power, toNumber } from "../numbers.js";
import { LuaTable } from "../table.js";
import { firstResult, truthy, typeName, Userdata, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { call } from "./calls.js";
import { registerError, typeError } from "./names.js";

export type Arithmetic = "add" | "sub" | "mul" | "div" | "mod" | "pow" | "unm";

/** One VM's caches for finding metamethods. */
export class Events {
  readonly add = new Field("__add");
  readonly sub = new Field("__sub");
  readonly mul = new Field("__mul");
  readonly div = new Field("__div");
  readonly mod = new Field("__mod");
  readonly pow = new Field("__pow");
  readonly unm = new Field("__unm");
  readonly len = new Field("__len");
  readonly concat = new Field("__concat");
  readonly eq = new Field("__eq");
  readonly lt = new Field("__lt");
  readonly le = new Field("__le");
  readonly call = new Field("__call");
}

function handlerOf(vm: Vm, value: LuaValue, event: Field): LuaValue {
  return vm.metatableOf(value)?.getField(event);
}

function eitherHandler(vm: Vm, a: LuaValue, b: LuaValue, event: Field): LuaValue {
  return handlerOf(vm, a, event) ?? handlerOf(vm, b, event);
}

export function arithmetic(vm: Vm, op: Arithmetic, a: LuaValue, b: LuaValue): LuaValue {
  const x = toNumber(a);
  const y = toNumber(b);
  if (x !== undefined && y !== undefined) return compute(op, x, y);
  const handler = eitherHandler(vm, a, b, vm.events[op]);
  if (handler === undefined) throw typeError(vm, x === undefined ? a : b, "perform arithmetic on");
  return firstResult(call(vm, handler, [a, b]));
}

function compute(op: Arithmetic, x: number, y: number): number {
  switch (op) {
    case "pow":
      return power(x, y);
    case "add":
      return x + y;
    case "sub":
      return x - y;
    case "mul":
      return x * y;
    case "div":
      return x / y;
    case "mod":
      return modulo(x, y);
    case "unm":
      return -x;
  }
}

export function lengthOf(vm: Vm, value: LuaValue): LuaValue {
  if (value instanceof LuaTable) return value.length;
  if (typeof value === "string") return value.length;
  const handler = eitherHandler(vm, value, undefined, vm.events.len);
  if (handler === undefined) throw typeError(vm, value, "get length of");
  return firstResult(call(vm, handler, [value, undefined]));
}

function textOf(value: LuaValue): string | undefined {
  if (typeof value === "string") return value;
  return typeof value === "number" ? formatNumber(value) : undefined;
}

/** `a .. b`. Where they came from the stack, `at` is the index of `a`, which lets an error name the variable. */
export function concat(vm: Vm, a: LuaValue, b: LuaValue, at = -1): LuaValue {
  const left = textOf(a);
  const right = textOf(b);
  if (left !== undefined && right !== undefined) {
    const length = left.length + right.length;
    vm.checkLength(length);
    // V8 joins lazily, but whatever reads the result pays for its whole length.
    vm.budget -= length >> 10;
    vm.objectsMade++;
    return left + right;
  }
  const handler = eitherHandler(vm, a, b, vm.events.concat);
  if (handler !== undefined) return firstResult(call(vm, handler, [a, b]));
  if (at < 0) throw typeError(vm, left === undefined ? a : b, "concatenate");
  throw registerError(vm, left === undefined ? at : at + 1, "concatenate");
}

/** Joins the stack's values from `first` to `last`, from the right. */
export function concatRange(vm: Vm, stack: LuaValue[], first: number, last: number): LuaValue {
  for (let at = last - 1; at >= first; at--) stack[at] = concat(vm, stack[at], stack[at + 1], at);
  return stack[first];
}

/** The result of a comparison's metamethod, or undefined unless both values have the same one. */
function compareBy(vm: Vm, a: LuaValue, b: LuaValue, event: Field): boolean | undefined {
  const handler = handlerOf(vm, a, event);
  if (handler === undefined || handler !== handlerOf(vm, b, event)) return undefined;
  return truthy(firstResult(call(vm, handler, [a, b])));
}

export function equals(vm: Vm, a: LuaValue, b: LuaValue): boolean {
  if (a === b) return true;
  const comparable = a instanceof LuaTable ? b instanceof LuaTable : a instanceof Userdata && b instanceof Userdata;
  return comparable && compareBy(vm, a, b, vm.events.eq) === true;
}

export function lessThan(vm: Vm, a: LuaValue, b: LuaValue): boolean {
  if (typeof a === "number" && typeof b === "number") return a < b;
  if (typeof a === "string" && typeof b === "string") return a < b;
  const result = typeName(a) === typeName(b) ? compareBy(vm, a, b, vm.events.lt) : undefined;
  if (result === undefined) throw orderError(a, b);
  return result;
}

export function lessEqual(vm: Vm, a: LuaValue, b: LuaValue): boolean {
  if (typeof a === "number" && typeof b === "number") return a <= b;
  if (typeof a === "string" && typeof b === "string") return a <= b;
  if (typeName(a) !== typeName(b)) throw orderError(a, b);
  const result = compareBy(vm, a, b, vm.events.le);
  if (result !== undefined) return result;
  const greater = compareBy(vm, b, a, vm.events.lt);
  if (greater === undefined) throw orderError(a, b);
  return !greater;
}

function orderError(a: LuaValue, b: LuaValue): OperationFailure {
  const [left, right] = [typeName(a), typeName(b)];
  return new OperationFailure(`attempt to compare ${left === right ? `two ${left} values` : `${left} with ${right}`}`);
}
