import { LuaTable, type LuaValue, Native, rawTable, type StackEntry } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { callGlobal } from "../core/raw.js";
import { classMembers, holdsFunction, isMethodName, moduleKey, tableKeys } from "./names.js";
import { watch } from "./watcher.js";

const BRAIN = /^brains\/\w+brain$/;

export interface HollowClass {
  module: string;
  /** Where it was first required. */
  stack: StackEntry[];
}

/**
 * Stands in for the game's classes that Postern lacks, so that a mod which only wraps their methods can load. That is
 * a hook which never fires. Making an object, calling a method or reading anything else is unsupported.
 */
export class HollowClasses {
  /** Only a check, which goes on to report each patch, may turn this on. */
  isOn = false;
  private readonly made: (HollowClass & { table: LuaTable; members: Map<LuaValue, LuaValue> })[] = [];

  constructor(private readonly game: GameContext) {}

  /** The function that loads a module, if that module is a class or a table of functions. */
  loaderOf(module: string): Native | undefined {
    const key = moduleKey(module);
    if (this.isOn && tableKeys(key).some((name) => holdsFunction(key, name)))
      return new Native(module, () => this.makeLibrary(module), true);
    const names = BRAIN.test(module) ? ["OnStart"] : classMembers(key)?.methods;
    return this.isOn && names ? new Native(module, () => this.make(module, names), true) : undefined;
  }

  /** Those that a mod has changed. */
  patched(): HollowClass[] {
    return this.made.filter(({ table, members }) =>
      [...membersOf(table)].some(([key, value]) => members.get(key) !== value),
    );
  }

  private make(module: string, names: string[]): LuaTable {
    const { game } = this;
    const gap = (name: string): Native => new Native(name, () => game.unsupported(`The module ${module}`), true);
    const table = rawTable(callGlobal(game, "Class", game.realm.toJs(gap("_ctor")))[0] as object);
    for (const name of names) if (isMethodName(name)) table.set(name, gap(name));
    const others = new Set([...names, "_base"]);
    watch(game, table, { keys: () => others, describe: (name) => `${module}.${name}` });
    return this.keep(module, table);
  }

  private makeLibrary(module: string): LuaTable {
    const [key, table] = [moduleKey(module), new LuaTable()];
    const keys = new Set(tableKeys(key));
    const isFunction = (name: string): boolean => holdsFunction(key, name);
    watch(this.game, table, { keys: () => keys, describe: (name) => `${module}.${name}`, isFunction, listed: true });
    return this.keep(module, table);
  }

  private keep(module: string, table: LuaTable): LuaTable {
    this.made.push({ module, stack: this.game.vm.stack(), table, members: membersOf(table) });
    return table;
  }
}

function membersOf(table: LuaTable): Map<LuaValue, LuaValue> {
  const members = new Map<LuaValue, LuaValue>();
  for (let at = table.advance(0); at !== 0; at = table.advance(at)) members.set(table.keyAt(at), table.valueAt(at));
  return members;
}
