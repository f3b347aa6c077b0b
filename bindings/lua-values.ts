// Lua's operators, for the places where JavaScript's differ, and small helpers for numbers and tables.
import { type Bound, type Dict, entries, Failure, format, formatNumber, type List } from "../lua/index.js";
import { luaType, type LuaValue, toNumber, truthy } from "../lua/index.js";

export { modulo } from "../lua/index.js";

/** One degree, in radians. */
export const DEGREE = Math.PI / 180;

/** Lua's `value or fallback`, which keeps `0` and `""` and drops `false`. */
export function or<T, U>(value: T | false | undefined, fallback: U): T | U {
  return truthy(value) ? (value as T) : fallback;
}

/** `value` held within `min` and `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The point `t` of the way from `from` to `to`. `t` is not clamped. */
export function lerp(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

/** A vector on the ground, turned from x towards z. */
export function rotated(x: number, z: number, radians: number): [x: number, z: number] {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [x * cos - z * sin, x * sin + z * cos];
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

/** A table's keys, in the order of `pairs`. */
export function dictKeys<K, V>(table: Dict<K, V>): K[];
export function dictKeys(table: object): unknown[];
export function dictKeys(table: object): unknown[] {
  return entries(table).map(([key]) => key);
}

/** A table's values, in the order of `pairs`. */
export function dictValues<T>(table: List<T>): T[];
export function dictValues<K, V>(table: Dict<K, V>): V[];
export function dictValues(table: object): unknown[];
export function dictValues(table: object): unknown[] {
  return entries(table).map(([, value]) => value);
}
