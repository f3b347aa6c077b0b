// Built-in mode's honesty: whatever the game has and Postern lacks is reported by name, and never reads as nil.
import { declarationOf, LuaTable, type LuaValue, rawTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { Classes, type ScriptType } from "../core/class.js";
import { once } from "../data/format.js";
import { classMembers, ENTITY_PARTS, type EntityPart, entityNames, gameHas, gameNames, moduleKey } from "./names.js";
import { forestNames, holdsFunction, isMethodName, stategraphOf, tableKeys } from "./names.js";
import { type Expected, watch, Watcher } from "./watcher.js";

/** Globals that are nil in the game until there is such a thing, as they are in Postern. */
const AWAITED = ["TheWorld", "ThePlayer", "TheCamera", "TheFocalPoint", "Lavaarena_CommunityProgression"];
/** The class system's own keys, which a class has or lacks by how it was declared. */
const MACHINERY = /^(_|_base|_ctor|__\w+)$/;
const NOTHING: ReadonlySet<string> = new Set();

const expectedGlobals = once(() => new Set([...gameNames("global")].filter((name) => !AWAITED.includes(name))));
const expectedOfEntities = new Map<string, Record<EntityPart, Expected>>();

function entityExpectations(prefab: string, onClient: boolean, inForest: boolean): Record<EntityPart, Expected> {
  const id = `${prefab}/${onClient}/${inForest}`;
  const part = (name: EntityPart, describe: Expected["describe"]): Expected => ({
    keys: once(
      () => new Set([...entityNames(prefab, name, onClient), ...(inForest ? forestNames(prefab, name, onClient) : [])]),
    ),
    describe,
  });
  const expected = expectedOfEntities.get(id) ?? {
    components: part("components", (name) => `The component ${name} of ${prefab}`),
    replicas: part("replicas", (name) => `The replica ${name} of ${prefab}`),
    fields: part("fields", (name) => `The field ${name} of ${prefab}`),
  };
  expectedOfEntities.set(id, expected);
  return expected;
}

/** Watches the tables that Postern has in the game's stead. */
export class Gaps {
  /** Unset while the mods' main files run, when the game has registered none of its prefabs either. */
  arePrefabsLoaded = false;
  /** Set where the world stands for the one that people play in, so that its lack of a clock or weather is a gap. */
  standsForForest = false;

  constructor(private readonly game: GameContext) {}

  /** Starts watching. `modules` are the built-in ones, by name. */
  install(modules: ReadonlyMap<string, unknown>): void {
    const { game } = this;
    const { globals } = game.vm;
    const moduleOf = once(() => new Map([...modules].map(([name, definition]) => [definition, moduleKey(name)])));
    const watchType = (table: LuaTable, type: ScriptType): void =>
      this.watchClass(table, () => moduleOf().get(type) ?? declarationOf(type).name);
    for (const [type, table] of game.realm.classTables) {
      if (game.realm.viewTypeOf(table) !== undefined) watchType(table, type as ScriptType);
    }
    game.service(Classes).onBind = watchType;
    for (let at = globals.advance(0); at !== 0; at = globals.advance(at)) {
      this.watchGlobal(String(globals.keyAt(at)), globals.valueAt(at));
    }
    this.watchGlobals(globals);
  }

  /** Watches what a built-in module gave. */
  watchModule(name: string, value: LuaValue): void {
    if (!(value instanceof LuaTable)) return;
    if (!name.startsWith("stategraphs/") || value.get("states") === undefined)
      return this.watchTable(moduleKey(name), value);
    for (const part of ["states", "events"] as const) {
      watch(this.game, value.get(part), {
        keys: once(() => new Set(stategraphOf(name)?.[part])),
        describe: (key) => `The ${part.slice(0, -1)} ${key} of the stategraph ${String(value.get("name"))}`,
      });
    }
  }

  /** Watches an entity that Postern builds in the stead of the game's `prefab`. A part that is watched already stays as it is. */
  watchEntity(inst: object, prefab: string): void {
    const { game } = this;
    const table = rawTable(inst);
    const expected = entityExpectations(prefab, game.settings.role === "client", this.standsForForest);
    const parts = { fields: table, components: table.get("components"), replicas: table.get("replica") };
    for (const name of ENTITY_PARTS) {
      const part = parts[name];
      if (part instanceof LuaTable && !(part.supplier instanceof Watcher)) watch(game, part, expected[name]);
    }
  }

  /** Whether the game has this prefab by now. The caller has found that it is not registered. */
  lacksPrefab(name: string): boolean {
    return this.arePrefabsLoaded && gameHas("prefab", name);
  }

  private watchGlobals(globals: LuaTable): void {
    const { supplier } = globals;
    if (supplier !== undefined) {
      globals.supplier = {
        missing: (name) => this.watchGlobal(String(name), supplier.missing(name)),
        complete: () => supplier.complete?.(),
      };
    }
    watch(this.game, globals, {
      keys: expectedGlobals,
      describe: (name) => name,
      isFunction: (name) => holdsFunction("_G", name),
    });
    // Strict globals: the game has declared each of its own, so none of them is an error to assign, or to read as nil.
    const declared = globals.metatable?.get("__declared");
    if (!(declared instanceof LuaTable)) return;
    declared.supplier = {
      missing: (name) =>
        (typeof name === "string" && (gameHas("global", name) || gameHas("declared", name))) || undefined,
    };
  }

  private watchGlobal(name: string, value: LuaValue): LuaValue {
    if (name === "Prefabs" || name === "PREFABDEFINITIONS") {
      const keys = (): ReadonlySet<string> => (this.arePrefabsLoaded ? gameNames("prefab") : NOTHING);
      watch(this.game, value, { keys, describe: (prefab) => `The prefab ${prefab}`, listed: true });
    } else if (value instanceof LuaTable && value !== this.game.vm.globals) this.watchTable(name, value);
    return value;
  }

  private watchTable(key: string, table: LuaTable): void {
    const { realm } = this.game;
    // Only a class is looked into, since a look would fill a deferred table.
    if (table.metatable !== undefined && table.get("is_instance") !== undefined)
      return this.watchClass(table, () => key);
    if (table.supplier instanceof Watcher) return;
    const type = table.metatable && realm.viewTypeOf(table.metatable);
    watch(this.game, table, {
      keys: once(() => without(tableKeys(key), type)),
      describe: (name) => `${labelOf(key)}.${name}`,
      isFunction: (name) => holdsFunction(key, name),
      listed: table.metatable === undefined && /^[A-Z]/.test(key),
    });
  }

  /** A miss on an object ends at its class, so that is where its fields are watched too. */
  private watchClass(table: LuaTable, key: () => string): void {
    const keys = once(() => {
      const members = classMembers(key());
      return new Set([...without(members?.methods), ...without(members?.fields, this.game.realm.viewTypeOf(table))]);
    });
    const describe = (name: string): string => `${labelOf(key())}${/^[A-Z]/.test(name) ? ":" : "."}${name}`;
    const isFunction = (name: string): boolean => isMethodName(name) && !!classMembers(key())?.methods.includes(name);
    watch(this.game, table, { keys, describe, isFunction });
  }
}

/** `names`, less the fields that a class of ours declares. Those are modelled, and nil only when they are meant to be. */
function without(names: string[] = [], type?: Parameters<typeof declarationOf>[0]): Set<string> {
  const declared = type === undefined ? [] : declarationOf(type).fields;
  return new Set(names.filter((name) => !MACHINERY.test(name) && !declared.includes(name)));
}

function labelOf(key: string): string {
  return key.replace(/^\/(components\/)?/, "");
}
