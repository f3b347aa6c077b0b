import { type LuaTable, type LuaValue, Native, rawTable, type StackEntry } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { callGlobal } from "../core/raw.js";
import { classMembers, moduleKey } from "./names.js";
import { watch } from "./watcher.js";

/** A class may hold constants and tables too, and only a name like this is surely a method. */
const METHOD = /^[A-Z].*[a-z]/;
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

  /** The function that loads a module, if that module is a class. */
  loaderOf(module: string): Native | undefined {
    const names = BRAIN.test(module) ? ["OnStart"] : classMembers(moduleKey(module))?.methods;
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
    for (const name of names) if (METHOD.test(name)) table.set(name, gap(name));
    const others = new Set([...names, "_base"]);
    watch(game, table, { keys: () => others, describe: (name) => `${module}.${name}` });
    this.made.push({ module, stack: game.vm.stack(), table, members: membersOf(table) });
    return table;
  }
}

function membersOf(table: LuaTable): Map<LuaValue, LuaValue> {
  const members = new Map<LuaValue, LuaValue>();
  for (let at = table.advance(0); at !== 0; at = table.advance(at)) members.set(table.keyAt(at), table.valueAt(at));
  return members;
}
