// Turns the game's data-only globals into the files of bindings/data. No text of the game's gets through.
import { type Json, LACKS, type Outline, SEPARATOR, TEXTS } from "../../bindings/data/format.js";

type Table = Json[] | Record<string, Json>;

/** Data whose names are not in capitals. */
const ALSO = new Set(["ChatTypes", "LootTables"]);
/** Addresses, messages, the engine's own, and the state of systems that keep their own. */
const LEFT_OUT = [
  /^(_|ACTION_|TUNING|APP_|MODS_)/,
  /^(GAME_SERVER|BETA_INFO|ERRORS|PREFABFILES|ORIGINAL_TUNING|STRINGS|POPULATING|BRANCH|CONFIGURATION|CONSOLE_ENABLED)$/,
  /^(CWD|DIST_PLATFORM|IS_STEAM_DECK|PLATFORM|PRINT_TEXTURE_INFO|RUN_GLOBAL_INIT|TRUE_DEDICATED_SERVER|USE_SESSION_METADATA)$/,
];
/** In characters of JSON: a table above the first is built on demand, and one above the second is not recorded. */
const [LARGE, TOO_LARGE] = [6_000, 100_000];
/** Recorded whatever their size, since mods of characters go through them as they load. */
const WANTED = new Set(["CLOTHING"]);
/** Built at once whatever their size, so that TypeScript has their types. */
const TYPED = new Set(["TECH"]);

const isTable = (value: Json | undefined): value is Table => typeof value === "object";
const isProse = (text: string): boolean => /[^\x21-\x7e]/.test(text);

function entriesOf(table: Table): [string, Json][] {
  if (Array.isArray(table)) return table.map((item, i) => [`[${i + 1}]`, item]);
  return Object.entries(table).sort(([a], [b]) => compareKeys(a, b));
}

function compareKeys(a: string, b: string): number {
  const apart = a[0] === "[" && b[0] === "[" ? Number(a.slice(1, -1)) - Number(b.slice(1, -1)) : NaN;
  return Number.isNaN(apart) ? (a < b ? -1 : 1) : apart;
}

/** JSON with sorted keys, which keeps infinities. */
function stringify(value: Json): string {
  if (value === Infinity || value === -Infinity) return value > 0 ? "1e999" : "-1e999";
  if (!isTable(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(stringify).join(",")}]`;
  return `{${members(value).join(",")}}`;
}

function members(table: Record<string, Json>): string[] {
  return entriesOf(table).map(([key, item]) => `${JSON.stringify(key)}:${stringify(item)}`);
}

/** The text of a JSON file, with one entry on each line. */
export function fileOf(table: Record<string, Json>): string {
  return `{\n${members(table).join(",\n")}\n}\n`;
}

function hasProse(value: Json): boolean {
  return isTable(value) ? Object.values(value).some(hasProse) : typeof value === "string" && isProse(value);
}

/** Puts its path in place of each phrase and each capitalised word. */
function withoutText(value: Json, path: string): Json {
  if (typeof value === "string") return isProse(value) || /^[A-Z][a-z]/.test(value) ? path : value;
  if (!isTable(value)) return value;
  const entries = entriesOf(value).map(
    ([key, item]) => [key, withoutText(item, key[0] === "[" ? path + key : `${path}.${key}`)] as const,
  );
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const isText = (value: Json | undefined): boolean => typeof value === "string" && value !== "";

/** The outline of `table`, as an amendment to that of `base` if one is given. */
function outlineOf(table: Table, base?: Table, isSpeech = false): Outline {
  if (Array.isArray(table) && table.every(isText)) return table.length;
  const below = new Map(base === undefined ? [] : entriesOf(base));
  const outline: Record<string, Outline | [Json]> = {};
  const texts: string[] = [];
  for (const [key, item] of entriesOf(table).filter(([name]) => !isProse(name))) {
    const inherited = below.get(key);
    below.delete(key);
    if (isText(item)) {
      if (!isText(inherited)) texts.push(key);
    } else if (!isTable(item)) outline[key] = [item];
    else if (isSpeech && key !== "GENERIC") outline[key] = outlineOf(item, (table as Record<string, Table>).GENERIC);
    else if (!isTable(inherited)) outline[key] = outlineOf(item, undefined, key === "CHARACTERS" && "NAMES" in table);
    else if (stringify(outlineOf(item)) !== stringify(outlineOf(inherited))) outline[key] = outlineOf(item, inherited);
  }
  if (base === undefined && texts.length > 0 && Object.keys(outline).length === 0) return texts.join(SEPARATOR);
  if (texts.length > 0) outline[TEXTS] = texts.join(SEPARATOR);
  if (below.size > 0) outline[LACKS] = [...below.keys()].join(SEPARATOR);
  return outline;
}

/** A table whose keys are texts of `STRINGS`, with each text's paths in its place. */
function keyedByPath(table: Record<string, Json>, strings: Json, path = "STRINGS"): Record<string, Json> {
  if (!isTable(strings)) return Object.hasOwn(table, String(strings)) ? { [path]: table[String(strings)] } : {};
  const within = entriesOf(strings).filter(([key]) => key[0] !== "[" && !isProse(key));
  return Object.fromEntries(
    within.flatMap(([key, item]) => Object.entries(keyedByPath(table, item, `${path}.${key}`))),
  );
}

/** The files of bindings/data, by name, from every global that holds nothing but data. */
export function dataFiles(globals: Record<string, Json>): Record<string, string> {
  const constants: Record<string, Json> = {};
  const tables: Record<string, Json> = {};
  for (const [name, recorded] of Object.entries(globals)) {
    if (LEFT_OUT.some((pattern) => pattern.test(name)) || (name !== name.toUpperCase() && !ALSO.has(name))) continue;
    const value = hasProse(recorded) ? withoutText(recorded, name) : recorded;
    const size = stringify(value).length;
    const isDictionary = isTable(value) && !Array.isArray(value) && !("[1]" in value);
    if (size > TOO_LARGE && !WANTED.has(name)) continue;
    (size > LARGE && isDictionary && !TYPED.has(name) ? tables : constants)[name] = value;
  }
  constants.USE_PREFIX = keyedByPath(globals.USE_PREFIX as Record<string, Json>, globals.STRINGS);
  return {
    "constants.json": fileOf(constants),
    "tables.json": fileOf(tables),
    "tuning.json": fileOf(globals.TUNING as Record<string, Json>),
    "strings.json": fileOf(outlineOf(globals.STRINGS as Table) as Record<string, Json>),
  };
}
