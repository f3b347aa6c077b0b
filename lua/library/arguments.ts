// Checks on a native's arguments. Positions count from 1, as in the messages.
// Each check keeps its usual case short enough to inline, and hands the rest to a function that never sees the
// array, so that V8 need not allocate it.

import { BadArgument } from "../errors.js";
import { formatNumber, toNumber } from "../numbers.js";
import { LuaTable } from "../table.js";
import { isFunction, typeName, type LuaFunction, type LuaValue } from "../values.js";

export type Arguments = readonly LuaValue[];

const LONG_LIMIT = 2 ** 63;

/** The error for `value` at `position`, in a call with `count` arguments. */
export function wrongType(value: LuaValue, position: number, count: number, expected: string): BadArgument {
  return new BadArgument(position, `${expected} expected, got ${position > count ? "no value" : typeName(value)}`);
}

/** A string, or a number as a string. Anything else gives undefined. */
export function asString(value: LuaValue): string | undefined {
  return typeof value === "string" ? value : typeof value === "number" ? formatNumber(value) : undefined;
}

/** What C sees of a Lua string: the part before its first zero byte. */
export function beforeZero(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}

/** A number as C casts it to `long` on x86-64, where anything out of range becomes the least value. */
export function toLong(number: number): number {
  return Math.abs(number) < LONG_LIMIT ? Math.trunc(number) + 0 : -LONG_LIMIT;
}

export function checkAny(args: Arguments, position: number): LuaValue {
  if (position > args.length) throw new BadArgument(position, "value expected");
  return args[position - 1];
}

export function checkTable(args: Arguments, position: number): LuaTable {
  const value = args[position - 1];
  if (value instanceof LuaTable) return value;
  throw wrongType(value, position, args.length, "table");
}

export function checkFunction(args: Arguments, position: number): LuaFunction {
  const value = args[position - 1];
  if (isFunction(value)) return value;
  throw wrongType(value, position, args.length, "function");
}

export function checkString(args: Arguments, position: number): string {
  const value = args[position - 1];
  return typeof value === "string" ? value : coerceString(value, position, args.length);
}

export function checkNumber(args: Arguments, position: number): number {
  const value = args[position - 1];
  return typeof value === "number" ? value : coerceNumber(value, position, args.length);
}

/** A whole number of up to 64 bits. A fraction is dropped. */
export function checkLong(args: Arguments, position: number): number {
  const number = checkNumber(args, position);
  return (number | 0) === number ? number | 0 : toLong(number);
}

/** A whole number that wraps at 32 bits. A fraction is dropped. */
export function checkInt(args: Arguments, position: number): number {
  return checkLong(args, position) | 0;
}

export function optionalString(args: Arguments, position: number, fallback: string): string {
  return args[position - 1] === undefined ? fallback : checkString(args, position);
}

export function optionalLong(args: Arguments, position: number, fallback: number): number {
  return args[position - 1] === undefined ? fallback : checkLong(args, position);
}

export function optionalInt(args: Arguments, position: number, fallback: number): number {
  return args[position - 1] === undefined ? fallback : checkInt(args, position);
}

/** One of `choices`. Without a fallback, the argument is required. */
export function checkOption<T extends string>(
  args: Arguments,
  position: number,
  choices: readonly T[],
  fallback?: T,
): T {
  const name = fallback === undefined ? checkString(args, position) : optionalString(args, position, fallback);
  const choice = choices.find((candidate) => candidate === name);
  if (choice === undefined) throw new BadArgument(position, `invalid option '${name}'`);
  return choice;
}

function coerceString(value: LuaValue, position: number, count: number): string {
  if (typeof value === "number") return formatNumber(value);
  throw wrongType(value, position, count, "string");
}

function coerceNumber(value: LuaValue, position: number, count: number): number {
  const number = toNumber(value);
  if (number === undefined) throw wrongType(value, position, count, "number");
  return number;
}
