import { LuaTable } from "../table.js";
import { Native, type NativeBody } from "../values.js";
import type { Vm } from "../vm.js";

export type Functions = Record<string, NativeBody>;

/** Stores each function in `table` under its name. */
export function define(table: LuaTable, functions: Functions): LuaTable {
  for (const name in functions) table.set(name, new Native(name, functions[name]));
  return table;
}

/** Makes the global table `name`, holding these functions. */
export function defineLibrary(vm: Vm, name: string, functions: Functions): LuaTable {
  const library = define(new LuaTable(), functions);
  vm.globals.set(name, library);
  return library;
}
