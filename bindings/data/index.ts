// The game's data: names and numbers, which `npm run catalog` records from a booted game.
import { type Dict, type List, LuaTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import constantsText from "./constants.json?columns" with { type: "text" };
import { type Json, once, Sections } from "./format.js";
import { makeStrings } from "./strings.js";
import tablesText from "./tables.json?text" with { type: "text" };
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

const templateOf = (text: string): Template => new Template(...(JSON.parse(text) as [string[], Json[]]));
const constants = once(() => templateOf(constantsText()));
const tuning = once(() => templateOf(tuningText()));
const largeTables = new Sections<Record<string, Json>>(tablesText);
const largeTableNames = once(() => largeTables.names());

/** Defines `TUNING`, `STRINGS` and the constants. A global that is already set keeps its value. */
export function installData(game: GameContext): void {
  const { globals } = game.vm;
  const all = constants().fill();
  all.set("TUNING", tuning().fill());
  all.set("STRINGS", makeStrings());
  for (const name of largeTableNames()) {
    all.set(
      name,
      LuaTable.deferred((table) => Template.of(largeTables.get(name) ?? {}).fill(table)),
    );
  }
  for (let at = all.advance(0); at !== 0; at = all.advance(at)) {
    if (globals.get(all.keyAt(at)) === undefined) globals.set(all.keyAt(at), all.valueAt(at));
  }
  game.service(TuningModifiers);
}
