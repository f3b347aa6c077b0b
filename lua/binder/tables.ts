// Lua's table operations, for views. Those that only read take a literal too, since one TypeScript callback may hand
// another its literal with no Lua in between.
import { Failure } from "../errors.js";
import { LuaTable } from "../table.js";
import type { LuaKey } from "../values.js";
import { luaType } from "./arguments.js";
import type { Bound, View } from "./view.js";

/** A table with any keys, such as entities or numbers. Assign `{}` for a new one. */
export interface Dict<K, V> {
  readonly $entry?: [K, V];
}

/** A table with the keys 1..n. Assign an array for a new one. */
export type List<T> = readonly T[] | { readonly $item: T };

type Keyed<K, V> = Dict<K, V> | Readonly<Partial<Record<K & string, V>>>;

function viewOf(table: unknown): View | undefined {
  if ((table as Partial<Bound> | undefined)?.$raw instanceof LuaTable) return table as View;
  if (luaType(table) !== "table") throw new Failure(`table expected, got ${luaType(table)}`);
  return undefined;
}

function liveView(table: unknown): View {
  const view = viewOf(table);
  if (view === undefined) throw new Error("a literal is only a copy: make it a table before changing it");
  return view;
}

export function isTable(value: unknown): value is object {
  return luaType(value) === "table";
}

/** `table[key]`, for a computed key. */
export function get<T>(table: List<T>, key: number): T | undefined;
export function get<K, V>(table: Dict<K, V>, key: K | undefined): V | undefined;
export function get<V>(table: Readonly<Record<string, V>>, key: string | undefined): V | undefined;
export function get(table: object, key: unknown): unknown;
export function get(table: object, key: unknown): unknown {
  // Lua lets a string be indexed, so a mod gets away with one in place of a table of options.
  if (typeof table === "string") return undefined;
  const view = viewOf(table);
  if (view !== undefined) return view.$realm.toJs(view.$realm.vm.index(view.$raw, view.$realm.toLua(key)));
  return Array.isArray(table) ? table[(key as number) - 1] : (table as Record<string, unknown>)[key as string];
}

/** `table[key] = value`, for a computed key. */
export function set<T>(table: List<T>, key: number, value: T | undefined): void;
export function set<K, V>(table: Dict<K, V>, key: K, value: V | undefined): void;
export function set(table: object, key: unknown, value: unknown): void;
export function set(table: object, key: unknown, value: unknown): void {
  const { $realm: realm, $raw: raw } = liveView(table);
  realm.vm.setIndex(raw, realm.toLua(key), realm.toLua(value));
}

/** `#list`. */
export function len(list: List<unknown>): number {
  return viewOf(list)?.$raw.length ?? (list as unknown[]).length;
}

/** Whether `next(table)` is nil. */
export function isEmpty(table: object): boolean {
  const view = viewOf(table);
  return view === undefined ? Object.keys(table).length === 0 : view.$raw.advance(0) === 0;
}

/** A copy of the items that `ipairs` would visit. */
export function items<T>(list: List<T>): T[] {
  const view = viewOf(list);
  if (view === undefined) return [...(list as T[])];
  const found: T[] = [];
  for (let item; (item = view.$raw.getNumber(found.length + 1)) !== undefined;) found.push(view.$realm.toJs(item) as T);
  return found;
}

/** A copy of the entries that `pairs` would visit. */
export function entries<T>(table: List<T>): [number, T][];
export function entries<K, V>(table: Dict<K, V>): [K, V][];
export function entries<V>(table: Keyed<string, V>): [string, V][];
export function entries(table: object): [unknown, unknown][];
export function entries(table: object): [unknown, unknown][] {
  const view = viewOf(table);
  if (view !== undefined) return view.$raw.entries().map(([k, v]) => [view.$realm.toJs(k), view.$realm.toJs(v)]);
  const all = Array.isArray(table) ? table.map((item, i): [number, unknown] => [i + 1, item]) : Object.entries(table);
  return all.filter(([, value]) => value !== undefined);
}

/** `table.insert`: at the end, or at `position`. */
export function insert<T>(list: List<T>, value: T, position?: number): void {
  const { $realm: realm, $raw: raw } = liveView(list);
  let at = raw.length + 1;
  for (; position !== undefined && at > position; at--) raw.set(at, raw.getNumber(at - 1));
  raw.set(position ?? at, realm.toLua(value));
}

/** `table.remove`: from the end, or from `position`. */
export function remove<T>(list: List<T>, position?: number): T | undefined {
  const { $realm: realm, $raw: raw } = liveView(list);
  const last = raw.length;
  const from = position ?? last;
  if (from < 1 || from > last) return undefined;
  const removed = raw.getNumber(from);
  for (let at = from; at < last; at++) raw.set(at, raw.getNumber(at + 1));
  raw.set(last, undefined);
  return realm.toJs(removed) as T;
}

/** `rawget`. */
export function rawget(table: object, key: unknown): unknown {
  const { $realm: realm, $raw: raw } = liveView(table);
  return realm.toJs(raw.get(realm.toLua(key)));
}

/** `rawset`. */
export function rawset(table: object, key: NonNullable<unknown>, value: unknown): void {
  const { $realm: realm, $raw: raw } = liveView(table);
  raw.set(realm.toLua(key) as LuaKey, realm.toLua(value));
}

/** The table behind a view. */
export function rawTable(table: object): LuaTable {
  return liveView(table).$raw;
}

/** `object:name(...args)`, with all its results. */
export function invoke(object: object, name: string, ...args: unknown[]): unknown[] {
  const { $realm: realm, $raw: raw } = object as Bound;
  return realm.fromResults(realm.vm.call(realm.demand(raw, name), realm.toArguments(args, raw)));
}
