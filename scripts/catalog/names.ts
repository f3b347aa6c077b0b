// Turns the listing of a booted game into the files of bindings/catalog.
import type { Json } from "../../bindings/data/format.js";
import { fileOf } from "./data.js";

/** What list.lua gives. Each string is names joined by spaces. */
export interface Listing {
  globals: string;
  declared: string;
  environment: string;
  /** The modules that were loaded, and returned nothing. */
  scripts: string[];
  /** Methods, fields, and the class that it extends or is another name for. */
  classes: Record<string, [string, string, string?]>;
  tables: Record<string, string>;
  /** Those keys of each table, and of `_G`, that hold functions. */
  functions: Record<string, string>;
  /** By module: its name, its states and its events. */
  stategraphs: Record<string, [string, string, string]>;
  /** By prefab file: its prefabs and its globals. */
  files: Record<string, [string, string]>;
  /** Components, replicas and fields, on a server and on a client. */
  entities: Record<string, [string[], string[]]>;
}

/** Tables whose keys tell of one run of the game, and not of the game. */
const TRANSIENT =
  /^(package|Ents|ClassRegistry|RequiredFilesForReload|PREFABDEFINITIONS|Prefabs|ORIGINAL_TUNING|TheWorld)$/;
/** Tables of the engine's, and modules that hold layouts or text. */
const UNLISTED = /^(Sim|\w+Proxy)$|^\/(map\/|speech_|screens\/)/;

const split = (names: string): string[] => names.split(" ").filter((name) => name !== "");
const joined = (names: Iterable<string>): string => [...new Set(names)].sort().join(" ");
const tidy = (names: string): string => joined(split(names));

function mapValues<T>(record: Record<string, T>, convert: (value: T, key: string) => Json): Record<string, Json> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

/** The engine's methods are not in the scripts, so all that can be listed is those that the scripts call. */
function engineMethods(
  sources: Iterable<string>,
  receivers: readonly string[],
  known: Record<string, string>,
): Record<string, Json> {
  const found = new Map(receivers.map((name) => [name, split(known[name] ?? "")]));
  for (const source of sources) {
    const code = source.replace(/--\[(=*)\[[^]*?\]\1\]|--.*/g, "");
    for (const [, receiver, method] of code.matchAll(/\b(\w+):([A-Z]\w*)\s*\(/g)) {
      // The scripts have a class of their own called Image.
      if (receiver !== "Image") found.get(receiver === "entity" ? "Entity" : receiver)?.push(method);
    }
  }
  return Object.fromEntries(
    [...found].filter(([, names]) => names.length > 0).map(([name, names]) => [name, joined(names)]),
  );
}

/** Most prefabs share their lists with others, so each list is written once, under a number. So is each name. */
function entityLists(entities: Listing["entities"], bookkeeping: Set<string>): Record<string, Json> {
  const lists = new Map<string, number>();
  const numberOf = (names: string[]): number => {
    const list = joined(names);
    if (!lists.has(list)) lists.set(list, lists.size);
    return lists.get(list) as number;
  };
  const prefabs = Object.keys(entities)
    .sort()
    .map((name) => {
      const sides = entities[name].map(([components, replicas, fields]) => [
        numberOf(split(components)),
        numberOf(split(replicas)),
        numberOf(split(fields).filter((field) => !bookkeeping.has(field))),
      ]);
      return [name, sides.flat()];
    });
  const words = [...new Set([...lists.keys()].flatMap(split))];
  const codes = new Map(words.map((word, i) => [word, i.toString(36)]));
  const coded = [...lists].map(([list, number]) => [
    `#${number}`,
    split(list)
      .map((word) => codes.get(word))
      .join(" "),
  ]);
  return Object.fromEntries([["#", words.join(" ")], ...prefabs, ...coded]);
}

/** The fields that an entity's own methods set and clear as they need, and that so say nothing of its prefab. */
function bookkeepingFields(sources: ReadonlyMap<string, string>): Set<string> {
  const code = ["entityscript", "entityreplica", "componentactions"].map((name) => sources.get(name)).join("\n");
  const fields = new Set([...code.matchAll(/\bself\.(\w+)\s*=[^=]/g)].map(([, field]) => field));
  for (const telling of ["sg", "brain", "brainfn", "displaynamefn", "nameoverride"]) fields.delete(telling);
  return fields;
}

/** The fields that a module's constructor always sets. This serves for a class of which the game had made no object. */
function constructedFields(source = ""): string {
  const body =
    /^(?:local \w+ = |return )Class\([^]*?^end\)/m.exec(source.replace(/--\[(=*)\[[^]*?\]\1\]/g, ""))?.[0] ?? "";
  return joined([...body.matchAll(/^(?:\t| {4})self\.(\w+)\s*=\s*(?!nil\b)[^\s=]/gm)].map(([, field]) => field));
}

export interface Surroundings {
  /** The source of each of the game's modules. */
  sources: ReadonlyMap<string, string>;
  /** What scripts call the engine's objects. */
  engineClasses: readonly string[];
  /** The engine's methods that are known already. Many are called through local names, where no search finds them. */
  engineMethods: Record<string, string>;
  /** The globals that are recorded whole, whose keys therefore need no list. */
  recorded: ReadonlySet<string>;
}

/** The files of bindings/catalog, by name. */
export function catalogFiles(
  listing: Listing,
  { sources, engineClasses, engineMethods: known, recorded }: Surroundings,
): Record<string, string> {
  const tables = Object.entries(listing.tables).filter(
    ([name, keys]) =>
      tidy(keys) !== "" &&
      keys.length < 30_000 &&
      !TRANSIENT.test(name) &&
      !UNLISTED.test(name) &&
      !recorded.has(name) &&
      !engineClasses.includes(name),
  );
  const listed = new Set(["_G", ...tables.map(([name]) => name)]);
  const functions = Object.entries(listing.functions).filter(([name, keys]) => listed.has(name) && tidy(keys) !== "");
  const sourceOf = new Map([...sources].map(([name, source]) => [`/${name.toLowerCase()}`, source]));
  return {
    "names.json": fileOf({
      global: tidy(listing.globals),
      declared: tidy(listing.declared),
      script: joined(listing.scripts),
      environment: tidy(listing.environment),
      module: joined([...sources.keys()].map((name) => name.toLowerCase())),
    }),
    "classes.json": fileOf(
      mapValues(listing.classes, ([methods, fields, base], key) => [
        tidy(methods),
        tidy(fields) || constructedFields(sourceOf.get(key)),
        ...(base ? [base] : []),
      ]),
    ),
    "tables.json": fileOf(mapValues(Object.fromEntries(tables), tidy)),
    "functions.json": fileOf(mapValues(Object.fromEntries(functions), tidy)),
    "engine.json": fileOf(engineMethods(sources.values(), engineClasses, known)),
    "stategraphs.json": fileOf(
      mapValues(listing.stategraphs, ([name, states, events]) => [name, tidy(states), tidy(events)]),
    ),
    "prefabs.json": fileOf(mapValues(listing.files, (lists) => lists.map(tidy))),
    "entities.json": fileOf(entityLists(listing.entities, bookkeepingFields(sources))),
  };
}
