// What a started game says of its mods: what they define, and what they hook.
import { entityNames, forestNames, gameHas, gameNames, posternHas } from "../../bindings/catalog/index.js";
import { placeIn } from "../../bindings/modding/paths.js";
import { Closure, decodeText, LuaTable, type LuaValue, type StackEntry } from "../../lua/index.js";
import type { Session } from "../session.js";

/** Prefabs that are a part of something else, which makes them and sets them up. */
const PARTS = /(^|_)(placer|classified|network)$/;
const WORLDS = ["world", "forest", "cave", "lavaarena", "quagmire", "shard"];
/** The game makes one of each as it starts. */
const SINGLETONS = ["focalpoint", "minimap", "global", "frontend", "hud"];

/** Follows keys from a table, raw, so that it runs no Lua and reports no gap. */
export function dig(value: LuaValue, ...keys: string[]): LuaValue {
  return keys.reduce<LuaValue>((at, key) => (at instanceof LuaTable ? at.get(key) : undefined), value);
}

export function pairsOf(table: LuaValue): [LuaValue, LuaValue][] {
  const pairs: [LuaValue, LuaValue][] = [];
  if (!(table instanceof LuaTable)) return pairs;
  for (let at = table.advance(0); at !== 0; at = table.advance(at)) pairs.push([table.keyAt(at), table.valueAt(at)]);
  return pairs;
}

export const valuesOf = (table: LuaValue): LuaValue[] => pairsOf(table).map(([, value]) => value);
const strings = (values: LuaValue[]): string[] => values.filter((value) => typeof value === "string");
const namesIn = (table: LuaValue): string[] => strings(pairsOf(table).map(([key]) => key));

/** The environment of each mod that runs on this side, by its folder's name. */
export function environmentsOf({ vm }: Session): Map<string, LuaTable> {
  const all = valuesOf(dig(vm.globals, "ModManager", "mods")).filter((env) => env instanceof LuaTable);
  return new Map(all.map((env) => [decodeText(String(env.get("modname"))), env]));
}

export function modinfoOf({ vm }: Session, mod: string): LuaValue {
  return dig(vm.globals, "KnownModIndex", "savedata", "known_mods", mod, "modinfo");
}

/** Where a Lua function is defined. */
export function definitionOf(fn: LuaValue): StackEntry[] {
  return fn instanceof Closure ? placeIn(fn.proto.source, Math.max(1, fn.proto.linedefined)) : [];
}

export interface Subjects {
  /** The mods' own characters. */
  characters: string[];
  /** The game's characters that they patch. */
  players: string[];
  prefabs: string[];
  skipped: string[];
}

/** The prefabs that this side's mods define or patch, and one that has each component that they patch. */
export function subjectsOf(session: Session): Subjects {
  const { globals } = session.vm;
  const environments = [...environmentsOf(session).values()];
  const hooked = (kind: string): string[] => environments.flatMap((env) => namesIn(dig(env, "postinitfns", kind)));
  const characters = strings(valuesOf(globals.get("MODCHARACTERLIST")));
  const names = new Set([
    ...definedByMods(session, environments),
    ...hooked("PrefabPostInit").filter((name) => gameHas("prefab", name) || posternHas(session.game, "prefab", name)),
    ...hooked("ComponentPostInit").flatMap((component) => carrierOf(session, component) ?? []),
  ]);
  const subjects: Subjects = { characters: [...new Set(characters)], players: [], prefabs: [], skipped: [] };
  const cast = [...valuesOf(globals.rawget("DST_CHARACTERLIST")), "wonkey"];
  for (const name of [...names].sort()) {
    if (characters.includes(name) || isMadeByTheGame(name)) continue;
    const prefab = dig(globals, "Prefabs", name);
    const isSkin = dig(prefab, "is_skin") === true || (prefab !== undefined && dig(prefab, "fn") === undefined);
    if (cast.includes(name)) subjects.players.push(name);
    else if (PARTS.test(name) || WORLDS.includes(name) || isWorld(dig(prefab, "fn"))) subjects.skipped.push(name);
    else if (!isSkin) subjects.prefabs.push(name);
  }
  return subjects;
}

function isMadeByTheGame(name: string): boolean {
  return [...SINGLETONS, "world", "forest", "forest_network", "player_classified"].includes(name);
}

function isWorld(fn: LuaValue): boolean {
  return fn instanceof Closure && /\/prefabs\/world(_network)?\.lua$/.test(fn.proto.source);
}

/** A prefab need not come from `PrefabFiles`: a mod may register one itself, or replace a file of the game's. */
function definedByMods({ vm }: Session, environments: LuaTable[]): string[] {
  if (environments.length === 0) return [];
  const isMods = (prefab: LuaValue): boolean => definitionOf(dig(prefab, "fn"))[0]?.source.startsWith("@../mods/");
  const registered = pairsOf(vm.globals.get("Prefabs")).flatMap(([name, prefab]) => (isMods(prefab) ? [name] : []));
  return [...environments.flatMap((env) => namesIn(env.get("Prefabs"))), ...strings(registered)];
}

/** A prefab of the game's with this component, unless the player or the world has it anyway. */
function carrierOf({ game }: Session, component: string): string | undefined {
  const has = (prefab: string): boolean =>
    [entityNames, forestNames].some((namesOf) => namesOf(prefab, "components", false).includes(component));
  if (!gameHas("component", component) || ["wilson", "forest", "world", "forest_network"].some(has)) return undefined;
  const isThere = (prefab: string): boolean => game.settings.scripts === "game" || posternHas(game, "prefab", prefab);
  for (const prefab of gameNames("prefab")) {
    if (!/^(lavaarena|quagmire)_/.test(prefab) && !PARTS.test(prefab) && isThere(prefab) && has(prefab)) return prefab;
  }
  return undefined;
}
