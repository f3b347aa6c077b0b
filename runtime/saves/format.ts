// The save as text. docs/saves.md describes it.
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { reasonOf, UsageError } from "../errors.js";
import { writeAtomically } from "../files/atomic.js";
import { type Limits, MEGABYTE } from "../limits.js";
import { isSaved, type Saved } from "./values.js";

const SAVE_VERSION = 1;
const FORMAT = "postern-save";
const OPENING = `{"format":"${FORMAT}"`;

/** What `GetSaveRecord` gave. */
export interface SavedEntity {
  prefab: string;
  /** The GUID that it had, if something refers to it. */
  id?: number;
  record: Saved;
  /** The prefabs, of the entity or of what it carries, that were yet to get their first update. */
  starting?: string[];
}

export interface SavedPlayer extends SavedEntity {
  userid: string;
  /** Whether the player was in the world, rather than waiting for its user to come back. */
  present: boolean;
}

export interface SavedGame {
  /** The folder names of the mods. */
  mods: string[];
  /** The ticks that have been played, in all. */
  ticks: number;
  /** The temperature at which the world was held. */
  temperature?: number;
  /** The data of `TheWorld`, of its `net` and of its `shard`. */
  world: { data?: Saved; net?: Saved; shard?: Saved };
  tiles: [index: number, tile: number][];
  entities: SavedEntity[];
  players: SavedPlayer[];
  strings: [name: Saved, data: Saved][];
}

function digest(game: unknown): string {
  // Loaded here, since it slows the start and most runs have no save.
  const { createHash } = createRequire(import.meta.url)("node:crypto") as typeof import("node:crypto");
  return createHash("sha256").update(JSON.stringify(game)).digest("hex");
}

export function formatSave(game: SavedGame): string {
  return JSON.stringify({ format: FORMAT, version: SAVE_VERSION, sha256: digest(game), game });
}

/** Throws `UsageError`, with the cause, for anything but a whole save that this version can read. */
export function parseSave(text: string, name = "the save"): SavedGame {
  const refuse = (cause: string): never => {
    throw new UsageError(`cannot load ${name}: ${cause}`);
  };
  if (typeof text !== "string") refuse("it is not a string");
  const json = text.trim();
  if (json === "") refuse("it is empty");
  let save: Partial<Record<"format" | "version" | "sha256" | "game", unknown>> | null = null;
  try {
    save = JSON.parse(json) as typeof save;
  } catch {
    const start = json.slice(0, 200).replace(/\s/g, "");
    if (OPENING.startsWith(start) || start.startsWith(OPENING))
      refuse(isUnclosed(json) ? "it is cut short" : "it is damaged: it is not valid JSON");
  }
  const { format, version, sha256, game } = save ?? ({} as Record<string, unknown>);
  if (format !== FORMAT) refuse("it is not a Postern save, or its start is damaged");
  if (!Number.isInteger(version) || (version as number) < 1) refuse("it is damaged: it has no valid format version");
  if ((version as number) > SAVE_VERSION)
    refuse(`it is from a newer Postern: its format is version ${version}, and this one reads up to ${SAVE_VERSION}`);
  if (!isGame(game)) return refuse("it is damaged: its contents are not laid out as a save's");
  if (sha256 !== digest(game)) refuse("it is damaged: its contents do not match its checksum");
  return game;
}

/** Whether the text stops before its outermost brace is closed. */
function isUnclosed(json: string): boolean {
  let depth = 0;
  for (let at = 0, inString = false; at < json.length; at++) {
    if (json[at] === '"') inString = !inString;
    else if (inString) at += Number(json[at] === "\\");
    else if (json[at] === "{") depth++;
    else if (json[at] === "}" && --depth === 0) return false;
  }
  return true;
}

function isGame(value: unknown): value is SavedGame {
  const game = (value ?? {}) as SavedGame;
  const all = <T>(list: T[], test: (item: T) => boolean): boolean =>
    Array.isArray(list) && list.every((item) => item !== null && test(item));
  const isEntity = ({ prefab, id = 0, record, starting = [] }: SavedEntity): boolean =>
    typeof prefab === "string" &&
    Array.isArray(starting) &&
    Number.isFinite(id) &&
    typeof record === "object" &&
    isSaved(record);
  return (
    all(game.mods, (mod) => typeof mod === "string") &&
    Number.isFinite(game.ticks) &&
    Number.isFinite(game.temperature ?? 0) &&
    isSaved(game.world) &&
    all(game.tiles, (pair) => all(pair, Number.isFinite)) &&
    all(game.entities, isEntity) &&
    all(game.players, (player) => isEntity(player) && typeof player.userid === "string") &&
    all(game.strings, (pair) => all(pair, isSaved) && pair.length === 2)
  );
}

/** The text of a save file, which has been found sound. */
export function readSaveFile(path: string, limits: Limits): string {
  let text: string;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("it is a folder");
    if (stats.size > limits.archiveSize * MEGABYTE)
      throw new Error(
        `it is over the archive size limit of ${limits.archiveSize} MB (--archive-size-limit changes it)`,
      );
    text = readFileSync(path, "utf8");
  } catch (error) {
    throw new UsageError(`cannot read the save ${path}: ${reasonOf(error)}`);
  }
  parseSave(text, `the save ${path}`);
  return text;
}

export function writeSaveFile(path: string, text: string): void {
  try {
    writeAtomically(path, text);
  } catch (error) {
    throw new UsageError(`cannot write the save ${path}: ${reasonOf(error)}`);
  }
}
