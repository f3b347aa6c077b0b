import { isFunction, LuaTable, type LuaValue, Native, type Results, Thrown, type Vm } from "../../lua/index.js";

export type Body = (...args: LuaValue[]) => Results;

/** An assertion that did not hold, as against an error in the code that it tests. */
export class AssertionFailed extends Thrown {}

/** A table of functions, which `meta` may make callable or give an `__index`. */
export function library(functions: Record<string, Body>, meta?: Record<string, Body>): LuaTable {
  const table = new LuaTable();
  for (const [name, body] of Object.entries(functions)) table.set(name, new Native(name, body));
  if (meta !== undefined) table.metatable = library(meta);
  return table;
}

/** An empty table that reads through to `parent`. */
export function inheriting(parent: LuaTable): LuaTable {
  const table = new LuaTable();
  table.metatable = LuaTable.from({ __index: parent });
  return table;
}

/** A list with its length in `n`, so that it can hold nils. */
export function pack(values: readonly LuaValue[]): LuaTable {
  const table = LuaTable.of([...values]);
  table.set("n", values.length);
  return table;
}

export function unpack(table: LuaValue): LuaValue[] {
  if (!(table instanceof LuaTable)) return [];
  const count = table.get("n");
  return Array.from({ length: typeof count === "number" ? count : table.length }, (_, at) => table.getNumber(at + 1));
}

export function isCallable(vm: Vm, value: LuaValue): boolean {
  return isFunction(value) || vm.metamethod(value, "__call") !== undefined;
}

/** Shows the collector a value that only TypeScript holds. */
export function anchor(vm: Vm, value: LuaValue): void {
  if (vm.registry.get("specs") === undefined) vm.registry.set("specs", new LuaTable());
  (vm.registry.get("specs") as LuaTable).push(value);
}
