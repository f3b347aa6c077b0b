// Lua's operators, for the places where JavaScript's differ.
import { type Bound, Failure, format, formatNumber, luaType, type LuaValue, toNumber, truthy } from "../lua/index.js";

/** Lua's `value or fallback`, which keeps `0` and `""` and drops `false`. */
export function or<T, U>(value: T | false | undefined, fallback: U): T | U {
  return truthy(value) ? (value as T) : fallback;
}

/** Lua's `%`, which takes the divisor's sign. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** `value` held within `min` and `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The point `t` of the way from `from` to `to`. `t` is not clamped. */
export function lerp(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

/** Lua's `tostring`. */
export function tostring(value: unknown): string {
  if (value === undefined) return "nil";
  if (typeof value === "number") return formatNumber(value);
  const { $realm: realm, $raw: raw } = value as Partial<Bound>;
  return String(realm === undefined ? value : realm.vm.tostring(raw));
}

/** Lua's `string.format`. */
export function sprintf(template: string, ...args: (string | number | undefined)[]): string {
  return format(undefined, template, args);
}

/** A value that a mod may have left nil or wrong, about to be computed with. Lua fails there, where JavaScript would not. */
export function numeric(value: unknown, name: string): number {
  const number = typeof value === "object" ? undefined : toNumber(value as LuaValue);
  if (number === undefined) throw new Failure(`attempt to perform arithmetic on '${name}' (a ${luaType(value)} value)`);
  return number;
}
