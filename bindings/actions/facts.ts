// Names and numbers of the game's actions and players, which scripts/catalog/players.lua records.
import { rawTable } from "../../lua/index.js";
import { watch } from "../catalog/watcher.js";
import type { GameContext } from "../context.js";
import { once } from "../data/format.js";
import text from "./facts.json?text" with { type: "text" };

/** Each is a list of names, separated by spaces. An action that always leads to one state is `ID=state`. */
export interface GraphFacts {
  states: string;
  events: string;
  actions: string;
}

interface Facts {
  /** The fields in which each action differs from a plain one, and the names of its functions besides `fn`. */
  actions: Record<string, { functions?: string } & Record<string, string | number | boolean>>;
  /** For each kind of component action, the components that have one. */
  collectors: Record<string, string>;
  graphs: Record<"wilson" | "wilson_client" | "wilsonghost" | "wilsonghost_client", GraphFacts>;
  /** For each state of `SGwilson`, whether it has `onupdate` and `onexit`, and the frames of its timeline. */
  outlines: Record<string, string>;
  /** Each net variable of `player_classified`: its kind, name and event, and any value that it starts with. */
  classified: Record<string, [declaration: string, initial?: number | boolean]>;
  /** The other fields of `player_classified`, what a player has, and what `commonstates` defines. */
  names: Record<"classified" | "components" | "functions" | "commonStates" | "commonHandlers", string>;
}

export const facts = once(() => JSON.parse(text()) as Facts);

/** The id of each of the game's actions. */
export type ActionId = keyof Recorded["actions"];
export type ClassifiedField = keyof Recorded["classified"];
type Recorded = typeof import("./facts.json", { with: { type: "json" } });

/** Whether the game's graph of that name is one of the players', and has a state. Asking is not unsupported. */
export function isPlayerState(graph: string, state: string): boolean {
  return graph.startsWith("wilson") && wordsOf(facts().graphs[graph as "wilson"]?.states ?? "").has(state);
}

/** Makes reading any of `names` that `table` lacks unsupported, as `prefix` and the name. */
export function markGaps(game: GameContext, table: object, prefix: string, names: string): void {
  rawTable(table).supplier = {
    missing: (key) => (typeof key === "string" && wordsOf(names).has(key) ? game.unsupported(prefix + key) : undefined),
  };
}

/** Like `markGaps`, but only for a mod's own reading: our code may look to see what is there. */
export function watchGaps(game: GameContext, table: object, prefix: string, names: () => string): void {
  watch(game, rawTable(table), { keys: () => wordsOf(names()), describe: (key) => prefix + key });
}

const knownWords = new Map<string, ReadonlySet<string>>();

/** The names in one of the recorded lists. */
export function wordsOf(list: string): ReadonlySet<string> {
  let words = knownWords.get(list);
  if (words === undefined) knownWords.set(list, (words = new Set(list.split(" "))));
  return words;
}
