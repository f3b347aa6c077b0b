import { type Dict, get, insert, type List, rawTable, set } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";
import { type Hook, HookRecord } from "./hook-record.js";
import type { ModInfo } from "./modinfo.js";

export interface ModAsset {
  type?: Value;
  file?: Value;
}

export interface ModPrefab {
  name?: string;
  assets?: List<ModAsset>;
}

/** The globals of a mod's `modmain.lua`. */
export interface ModEnvironment {
  modname: string;
  MODROOT: string;
  modinfo: ModInfo;
  env: object;
  postinitfns: Dict<string, object>;
  postinitdata: Dict<string, object>;
  PrefabFiles?: List<string>;
  Assets?: List<ModAsset>;
  /** The prefabs that its `PrefabFiles` defined, by name. */
  Prefabs: Dict<string, ModPrefab>;
}

/** Functions of a mod's environment. Each mod gets its own object of each class that `environment.ts` lists. */
export abstract class ModFunctions extends Functions {
  constructor(
    game: GameContext,
    readonly env: ModEnvironment,
  ) {
    super(game, rawTable(env));
  }

  /** Notes that the mod has added a hook, at the line being run. */
  protected record(kind: string, target: Value, value: Value): Hook {
    return this.game.service(HookRecord).add(this.env.modname, kind, target, value);
  }

  /** Adds to the mod's list of one kind of hook. */
  protected addHook(store: "postinitfns" | "postinitdata", kind: string, value: Value): void {
    this.record(kind, undefined, value);
    insert(get(this.env[store], kind) as List<Value>, value);
  }

  /** Adds to the mod's list of one kind of hook for `target`. */
  protected addHookFor(store: "postinitfns" | "postinitdata", kind: string, target: Value, value: Value): void {
    const lists = get(this.env[store], kind) as Dict<Value, List<Value>>;
    if (get(lists, target) === undefined) set(lists, target, []);
    this.record(kind, target, value);
    insert(get(lists, target) as List<Value>, value);
  }
}
