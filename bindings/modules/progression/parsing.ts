// Reads what comes from the web, the server and the disk, none of which can be trusted to have the right shape.
import { type Dict, entries, Failure, isTable, items, type LuaValue, toNumber } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { tostring } from "../../lua-values.js";
import type { Data, Value } from "../../types.js";
import { type Progression, unlockOf, UNLOCKS } from "./unlocks.js";

/** One user's quests. */
export interface Quests {
  userid?: Value;
  /** When the daily quests end, as a Unix time. */
  daily_expiry?: number;
  /** When the other quests end. */
  quest_expiry?: number;
  /** Set if they have not been fetched, or could not be. */
  error_code?: Value;
  error_msg?: Value;
}

/** One user's quests, and the state of the query for them. */
export interface QuestEntry {
  quest_data: Quests;
  server_json?: string;
  quest_query_active?: boolean;
  quest_query_time?: number;
  quest_retries_remaining?: number;
}

export interface Stored {
  progression_data: Progression;
  progression_query_time?: number;
  quest_data: Dict<Value, QuestEntry>;
}

export type Parsed<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

function table(value: Value, name: string): Data {
  if (!isTable(value)) throw new Failure(`${name} is not a table`);
  return value as Data;
}

function number(value: Value, name: string): number {
  const found = typeof value === "object" ? undefined : toNumber(value as LuaValue);
  if (found === undefined || !Number.isFinite(found)) throw new Failure(`${name} is not a number`);
  return found;
}

function optionalNumber(value: Value, name: string): number | undefined {
  return value === undefined ? undefined : number(value, name);
}

/** Decodes the text that `source` gives, and has `read` check it. Any error on the way is the problem. */
export function parse<T>(game: GameContext, source: () => Value, read: (data: Data) => T): Parsed<T> {
  const outcome = game.vm.protect(() => read(table(game.G.json.decode(source())[0], "the JSON")));
  return outcome.ok ? { value: outcome.value } : { problem: tostring(game.realm.toJs(outcome.error.value)) };
}

/** Checks a progression, and holds it within its limits. The web counts levels from 0, and so passes 1 to add. */
export function readProgression(data: Data, addToLevel = 0): Progression {
  const level = Math.min(number(data.level, "level") + addToLevel, UNLOCKS.length);
  const percent = Math.min(number(data.percent, "percent"), 1);
  const order = table(data.unlock_order ?? [], "unlock_order") as unknown as string[];
  const ids = items(order);
  if (ids.length !== entries(order).length || !ids.every(unlockOf))
    throw new Failure("unlock_order is not a list of known ids");
  return Object.assign(data, { level, percent, unlock_order: order });
}

/** Checks quests that are already in the form in which they are kept. */
export function readQuests(data: Data): Quests {
  for (const name of ["daily_expiry", "quest_expiry"]) data[name] = optionalNumber(data[name], name);
  return data;
}

/** Turns the web's quests into the form in which they are kept. */
export function readWebQuests(data: Data): Quests {
  const pick = (from: Data, ...names: string[]): Data => Object.fromEntries(names.map((name) => [name, from[name]]));
  const part = (name: string, ...fields: string[]): Data => ({ [name]: pick(table(data[name], name), ...fields) });
  return readQuests({
    ...pick(data, "version", "event_day", "quest_day", "daily_expiry", "quest_expiry"),
    daily_win: { quest: data.d_win, daily: true },
    daily_match: { quest: data.d_match, daily: true },
    ...{ ...part("basic", "quest"), ...part("challenge", "quest") },
    ...{ ...part("special1", "character", "quest"), ...part("special2", "character", "quest") },
  });
}

/** Checks what `Save` wrote. */
export function readStored(data: Data): Stored {
  const users = table(data.quest_data ?? {}, "quest_data");
  for (const [, entry] of entries(users)) readQuests(table(table(entry, "a user's entry").quest_data, "its quests"));
  return {
    progression_data: readProgression(table(data.progression_data, "progression_data")),
    progression_query_time: optionalNumber(data.progression_query_time, "progression_query_time"),
    quest_data: users as Stored["quest_data"],
  };
}
