// The game's data: names and numbers, which `npm run catalog` records from a booted game.
import { type Dict, type List, type LuaKey, LuaTable, type LuaValue } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import constantsText from "./constants.json?columns" with { type: "text" };
import { type Json, once, Sections } from "./format.js";
import { makeStrings } from "./strings.js";
import tablesFile from "./tables.json?buckets" with { type: "text" };
import tableNames from "./tables.json?keys" with { type: "text" };
import { Template } from "./template.js";
import tuningText from "./tuning.json?columns" with { type: "text" };
import { TuningModifiers } from "./tuning.js";

/** Recorded data as TypeScript sees it through Lua. */
type Live<T> = T extends (infer Item)[] ? List<Live<Item>> : T extends object ? { [K in keyof T]: Live<T[K]> } : T;

type Constants = Live<typeof import("./constants.json", { with: { type: "json" } })>;

/** `TUNING`, with each of the game's keys. Use `get` for a computed one. */
export type Tuning = Live<typeof import("./tuning.json", { with: { type: "json" } })>;

/** A table of `STRINGS`. Each entry is a text or another table, and is typed as both. */
export interface Strings {
  [key: string]: string & Strings;
}

declare module "../types.js" {
  interface Globals extends Constants {
    TUNING: Tuning;
    STRINGS: Strings;
    PREFAB_SKINS: Dict<string, List<string>>;
    PREFAB_SKINS_IDS: Dict<string, Dict<string, number>>;
  }
}

const constants = once(() => Template.ofColumns(constantsText()));
const tuning = once(() => Template.ofColumns(tuningText()));
const largeTables = new Sections<Record<string, Json>>(tablesFile);

/** Defines `TUNING`, `STRINGS` and the constants. A global that is already set keeps its value. */
export function installData(game: GameContext): void {
  const { globals } = game.vm;
  const define = (name: LuaKey, value: LuaValue): void => {
    if (globals.get(name) === undefined) globals.set(name, value);
  };
  const all = constants().fill();
  for (let at = all.advance(0); at !== 0; at = all.advance(at)) define(all.keyAt(at), all.valueAt(at));
  define("TUNING", tuning().fill());
  define("STRINGS", makeStrings());
  for (const name of tableNames.split(" "))
    define(
      name,
      LuaTable.deferred((table) => Template.of(largeTables.get(name) ?? {}).fill(table)),
    );
  game.service(TuningModifiers);
}
