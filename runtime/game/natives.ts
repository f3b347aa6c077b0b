import { type LuaTable, type LuaValue, Native, type Results, Closure, type Vm } from "../../lua/index.js";

export type Body = (...args: LuaValue[]) => Results;

/** Puts a native in the place of another. To Lua it is one call of one C function, so stack levels stay as they were. */
export function wrapNative(table: LuaTable, name: string, wrap: (original: Body, args: LuaValue[]) => Results): void {
  const original = table.get(name) as Native;
  const body = original.body.bind(original);
  table.set(name, new Native(name, (...args) => wrap(body, args)));
}

/** The name of the chunk that a function is from, if it is Lua's. */
export function chunkOf(fn: LuaValue): string | undefined {
  return fn instanceof Closure ? fn.proto.source : undefined;
}

export function isModChunk(chunkname: string | undefined): boolean {
  return chunkname?.startsWith("@../mods/") ?? false;
}

/** Whether a mod's code is anywhere on the running stack. */
export function modIsRunning(vm: Vm): boolean {
  for (let level = 1; vm.kindAt(level) !== undefined; level++)
    if (isModChunk(chunkOf(vm.functionAt(level)))) return true;
  return false;
}
