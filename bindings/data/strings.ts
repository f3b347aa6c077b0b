// STRINGS has every table and key of the game's, and none of its text: each text is its own path.
import { LuaTable } from "../../lua/index.js";
import { type Json, LACKS, once, type Outline, Sections, SEPARATOR, TEXTS } from "./format.js";
import file from "./strings.json?buckets" with { type: "text" };
import rootKeys from "./strings.json?keys" with { type: "text" };
import { type Maker, makerOf, type Source, Template } from "./template.js";

const SPEECH = "STRINGS.CHARACTERS";

/** An entry of a table: a text, some other value, or a table given by an outline and those that amend it. */
type Entry = "text" | { value: Json } | Outline[];

function pathTo(path: string, key: string): string {
  return key[0] === "[" ? path + key : `${path}.${key}`;
}

function entriesOf(layers: Outline[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const layer of layers) {
    if (typeof layer === "number") for (let i = 1; i <= layer; i++) entries.set(`[${i}]`, "text");
    else if (typeof layer === "string") for (const key of layer.split(SEPARATOR)) entries.set(key, "text");
    else {
      for (const [key, item] of Object.entries(layer)) {
        const below = entries.get(key);
        if (key === LACKS) for (const gone of (item as string).split(SEPARATOR)) entries.delete(gone);
        else if (key === TEXTS) for (const added of (item as string).split(SEPARATOR)) entries.set(added, "text");
        else if (Array.isArray(item)) entries.set(key, { value: item[0] });
        else entries.set(key, Array.isArray(below) && typeof item === "object" ? [...below, item] : [item]);
      }
    }
  }
  return entries;
}

/** A table of texts alone, with nothing to amend. The largest is one, so these skip `entriesOf`. */
function plainTemplate(path: string, texts: string): Template {
  const keys = texts.split(SEPARATOR);
  return new Template(keys, (at) => pathTo(path, keys[at]));
}

function templateOf(path: string, layers: Outline[]): Template {
  if (layers.length === 1 && typeof layers[0] === "string") return plainTemplate(path, layers[0]);
  const entries = entriesOf(layers);
  const keys = Array.from(entries.keys());
  const generic = path === SPEECH ? (entries.get("GENERIC") as Outline[]) : [];
  return new Template(keys, (at) => sourceOf(path, keys[at], entries.get(keys[at]) as Entry, generic));
}

/** A character's speech amends the `generic` outline. */
function sourceOf(path: string, key: string, entry: Entry, generic: Outline[]): Source {
  const inner = pathTo(path, key);
  if (!Array.isArray(entry)) return entry === "text" ? inner : entry.value;
  return tableAt(inner, key !== "GENERIC" && typeof entry[0] === "object" ? [...generic, ...entry] : entry);
}

function hasItems(layer: Outline): boolean {
  const keys = typeof layer === "object" ? layer[TEXTS] : layer;
  if (typeof layer === "object" && "[1]" in layer) return true;
  return typeof keys === "number" || (typeof keys === "string" && keys.includes("[1]"));
}

function tableAt(path: string, layers: Outline[]): Maker {
  return makerOf(() => templateOf(path, layers), layers.some(hasItems));
}

/** The outermost table is read an entry at a time. Its texts come first. */
const root = once(() => {
  const sections = new Sections<Outline | [Json]>(file);
  const texts = (sections.get(TEXTS) as string).split(SEPARATOR);
  const keys = texts.concat(rootKeys.split(" ").filter((key) => key !== TEXTS));
  return new Template(keys, (at) => {
    const item = at < texts.length ? undefined : sections.get(keys[at]);
    const entry = item === undefined ? "text" : Array.isArray(item) ? { value: item[0] } : [item];
    return sourceOf("STRINGS", keys[at], entry, []);
  });
});

/** A new `STRINGS`, whose tables are each built when first touched. */
export function makeStrings(): LuaTable {
  return LuaTable.deferred((table) => root().fill(table));
}
