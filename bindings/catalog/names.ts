// What the game has, by name. `npm run catalog` writes the JSON, and each part of it is parsed when first wanted.
import { once, Sections } from "../data/format.js";
import assetsText from "./assets.json?text" with { type: "text" };
import classesFile from "./classes.json?buckets" with { type: "text" };
import engineFile from "./engine.json?buckets" with { type: "text" };
import entitiesFile from "./entities.json?buckets" with { type: "text" };
import forestText from "./forest.json?text" with { type: "text" };
import functionsFile from "./functions.json?buckets" with { type: "text" };
import namesFile from "./names.json?buckets" with { type: "text" };
import prefabsText from "./prefabs.json?text" with { type: "text" };
import stategraphsFile from "./stategraphs.json?buckets" with { type: "text" };
import tablesFile from "./tables.json?buckets" with { type: "text" };

const lists = new Sections<string>(namesFile);
const classes = new Sections<[methods: string, fields: string, base?: string]>(classesFile);
const tables = new Sections<string>(tablesFile);
const functions = new Sections<string>(functionsFile);
const engine = new Sections<string>(engineFile);
const stategraphs = new Sections<[name: string, states: string, events: string]>(stategraphsFile);
const entities = new Sections<string | number[]>(entitiesFile);

const split = (names = ""): string[] => (names === "" ? [] : names.split(" "));
const listed = (name: string): (() => ReadonlySet<string>) => once(() => new Set(split(lists.get(name))));

export interface PrefabFile {
  /** Its name under `prefabs/`. */
  file: string;
  prefabs: string[];
  /** The globals that loading it defines. */
  globals: string[];
}

/** The game's prefab files, in the order of their names. */
export const prefabFiles = once((): readonly PrefabFile[] =>
  Object.entries(JSON.parse(prefabsText()) as Record<string, [string, string]>).map(([file, [prefabs, globals]]) => ({
    file,
    prefabs: split(prefabs),
    globals: split(globals),
  })),
);

const KINDS = {
  /** Globals that have a value in a running game. */
  global: listed("global"),
  /** Globals that are declared and nil, so that reading them is no error. */
  declared: listed("declared"),
  /** The names in a mod's environment. */
  environment: listed("environment"),
  /** In lower case, such as `widgets/text`. */
  module: listed("module"),
  /** The modules that a running game has loaded, and that only define globals. */
  script: listed("script"),
  component: once((): ReadonlySet<string> => {
    const names = [...gameNames("module")].map((module) => /^components\/(\w+)(?<!_replica)$/.exec(module)?.[1]);
    return new Set(names.filter((name) => name !== undefined));
  }),
  prefab: once((): ReadonlySet<string> => new Set(prefabFiles().flatMap(({ prefabs }) => prefabs))),
};

export type Kind = "global" | "declared" | "environment" | "module" | "script" | "component" | "prefab";

/** Every name of a kind that the game has. */
export function gameNames(kind: Kind): ReadonlySet<string> {
  return KINDS[kind]();
}

export function gameHas(kind: Kind, name: string): boolean {
  return gameNames(kind).has(kind === "module" ? name.toLowerCase() : name);
}

/** How the catalog names a module's class or table. A global's goes by the global's name. */
export const moduleKey = (module: string): string => `/${module.toLowerCase()}`;

/** A class's methods, inherited ones included, and the fields that all its objects have. */
export function classMembers(key: string): { methods: string[]; fields: string[] } | undefined {
  const entry = classes.get(key);
  if (entry === undefined) return undefined;
  const base = entry[2] === undefined ? undefined : classMembers(entry[2]);
  return {
    methods: [...split(entry[0]), ...(base?.methods ?? [])],
    fields: [...split(entry[1]), ...(base?.fields ?? [])],
  };
}

/** The keys of a table that is no class, such as `ACTIONS`. Those that `bindings/data` holds whole are not listed. */
export function tableKeys(key: string): string[] {
  return split(tables.get(key));
}

/** Whether the game has a function under `name` in a table that is no class. The globals' key is `_G`. */
export function holdsFunction(key: string, name: string): boolean {
  return ` ${functions.get(key) ?? ""} `.includes(` ${name} `);
}

/** Whether a member of a class is surely a method. A class may hold constants and tables too. */
export function isMethodName(name: string): boolean {
  return /^[A-Z].*[a-z]/.test(name);
}

/** The methods that the game's scripts call on one of the engine's objects, such as `TheSim` or `Transform`. */
export function engineMethods(name: string): string[] {
  return split(engine.get(name));
}

/** The stategraph of a module such as `stategraphs/SGwilson`. */
export function stategraphOf(module: string): { name: string; states: string[]; events: string[] } | undefined {
  const entry = stategraphs.get(module.toLowerCase());
  return entry && { name: entry[0], states: split(entry[1]), events: split(entry[2]) };
}

const entityWords = once(() => split(entities.get("#") as string));
export const ENTITY_PARTS = ["components", "replicas", "fields"] as const;
export type EntityPart = (typeof ENTITY_PARTS)[number];

/** What a new entity of a prefab has in the game, on a server or on a client. */
export function entityNames(prefab: string, part: EntityPart, onClient: boolean): string[] {
  const numbers = entities.get(prefab);
  if (!Array.isArray(numbers)) return [];
  const list = entities.get(`#${numbers[ENTITY_PARTS.indexOf(part) + (onClient ? ENTITY_PARTS.length : 0)]}`);
  return split(list as string).map((code) => entityWords()[parseInt(code, 36)]);
}

type Forest = Record<"server" | "client", Record<string, Partial<Record<EntityPart, string>> | undefined>>;
const forest = once(() => JSON.parse(forestText()) as Forest);

/** What the world and its network entity have in the full forest, which has more than the default world. */
export function forestNames(prefab: string, part: EntityPart, onClient: boolean): string[] {
  return split(forest()[onClient ? "client" : "server"][prefab === "forest" ? "world" : prefab]?.[part]);
}

const assets = once(() => new Set(split(JSON.parse(assetsText()) as string)));

/** Whether a file is known to be the game's. Its scripts put some paths together from parts, and those are not known. */
export function isGameAsset(path: string): boolean {
  const script = /^scripts\/(.*)\.lua$/.exec(path)?.[1];
  return script === undefined ? assets().has(path) : gameHas("module", script) || gameHas("script", script);
}
