import {
  type Dict,
  Failure,
  get,
  invoke,
  isTable,
  items,
  type List,
  LuaTable,
  rawTable,
  set,
  truthy,
} from "../../lua/index.js";
import { Functions } from "../base.js";
import { Gaps } from "../catalog/gaps.js";
import type { GameContext } from "../context.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { classOf, type LuaClass } from "./class.js";
import { componentOf } from "./entity/components.js";
import type { NewEntities, SaveRecord } from "./entity/saving.js";
import type { Entity } from "./entityscript.js";
import { type PostInit, postInitFns } from "./mod-hooks.js";
import { Asset, baseName, type Builder, Prefab } from "./prefab.js";
import { callGlobal } from "./raw.js";

declare module "../types.js" {
  interface Globals extends Pick<Spawning, Extract<keyof Spawning, `${string}Prefab${string}` | "SpawnSaveRecord">> {
    Prefab: LuaClass<Prefab>;
    Asset: LuaClass<Asset>;
    /** The registered prefabs, by name. */
    Prefabs: Dict<string, Prefab>;
    PREFABDEFINITIONS: Dict<string, Prefab>;
  }
}

/** What `SpawnPrefabFromSim` gives in place of a GUID. */
const NOT_SPAWNED = -1;

/** Registering prefabs, and spawning them. */
export class Spawning extends Functions {
  /** Mods' hooks are read when a prefab is registered: one added later never runs. */
  private readonly hooks = new Map<string, PostInit[]>();
  private readonly prefabClass = rawTable(classOf(this.game, Prefab));
  private readonly prefabConstructor = this.prefabClass.get("_ctor");

  constructor(game: GameContext) {
    super(game);
    Object.assign(this.G, {
      Prefab: classOf(game, Prefab),
      Asset: classOf(game, Asset),
      Prefabs: {},
      PREFABDEFINITIONS: {},
    });
  }

  /** Registers prefabs, each in place of any of its name. It is an error if an asset is missing. */
  RegisterPrefabs(...prefabs: Prefab[]): void {
    for (const prefab of prefabs) {
      if (prefab === undefined) return;
      this.RegisterPrefabsImpl(prefab, this.resolveAsset);
    }
  }

  /** Registers one prefab. */
  RegisterSinglePrefab(prefab: Prefab): void {
    this.RegisterPrefabsImpl(prefab, this.resolveAsset);
  }

  /** Registers a prefab, after calling `resolve` for each asset that must be a file. */
  RegisterPrefabsImpl(prefab: Prefab, resolve: (prefab: Prefab, asset: Asset) => void): void {
    for (const asset of items(prefab.assets))
      if (!this.ShouldIgnoreResolve(asset.file, asset.type)) resolve(prefab, asset);
    this.hooks.set(prefab.name, postInitFns(this.game, "PrefabPostInit", prefab.name));
    set(this.G.Prefabs, prefab.name, prefab);
    invoke(this.G.TheSim, "RegisterPrefab", prefab.name, prefab.assets, prefab.deps);
  }

  /** Whether an asset need not exist as a file. A dedicated server needs no sound or video. */
  ShouldIgnoreResolve(file: string, type: string): boolean {
    if (type === "INV_IMAGE" || type === "MINIMAP_IMAGE") return true;
    const packaged = type === "PKGREF";
    if (packaged && file.includes("dyn", 1)) return true;
    if (!this.G.TheNet.IsDedicated()) return false;
    return (
      type === "SOUND" || type === "SOUNDPACKAGE" || /.ogv|fsb/.test(file) || (packaged && file.includes("fev", 1))
    );
  }

  /** Runs a prefab file, registers the prefabs that it returns, and gives a list of all that it returned. */
  LoadPrefabFile(path: string, _batched?: boolean, assetRoot?: string): List<Value> {
    const [chunk, problem] = callGlobal(this.game, "loadfile", path);
    if (typeof chunk !== "function") {
      const cause = chunk ?? problem;
      throw new Failure(`Could not load file ${path}${cause === undefined ? "" : `: ${tostring(cause)}`}`);
    }
    const returned = this.$realm.callAll(chunk, []);
    const list = this.game.table(returned);
    for (const prefab of items(list)) {
      if (!this.isPrefab(prefab)) continue;
      prefab.search_asset_first_path = assetRoot;
      this.RegisterSinglePrefab(prefab);
      set(this.G.PREFABDEFINITIONS, prefab.name, prefab);
    }
    return list;
  }

  /** Whether a prefab of that name is registered. */
  PrefabExists(name: string): boolean {
    return get(this.G.Prefabs, name) !== undefined || this.game.service(Gaps).lacksPrefab(name);
  }

  /** A new entity of a prefab, at the origin. An unknown name is logged, and gives nil. */
  SpawnPrefab(name: string, skin?: string, skinId?: Value, creator?: Value): Entity | undefined {
    const [guid] = invoke(this.G.TheSim, "SpawnPrefab", baseName(name, "SpawnPrefab"), skin, skinId, creator);
    return get(this.G.Ents, guid as number);
  }

  /** Builds a prefab's entity for the engine, runs the mods' hooks on it, and gives its GUID or -1. */
  SpawnPrefabFromSim(path: string): number {
    const { G, game } = this;
    const name = baseName(path, "SpawnPrefabFromSim").toLowerCase();
    const prefab = get(G.Prefabs, name);
    if (prefab === undefined && game.service(Gaps).lacksPrefab(name)) game.unsupported(`The prefab ${name}`);
    if (prefab !== undefined && prefab.fn === undefined) throw new Failure(`the prefab '${name}' has no function`);
    const inst = prefab?.fn?.(G.TheSim);
    if (inst === undefined) {
      game.host.log(prefab ? `The prefab ${name} gave no entity` : `Can't find prefab ${name}`);
      return NOT_SPAWNED;
    }
    inst.SetPrefabName(inst.prefab ?? name);
    this.runHooks(inst.prefab ?? name, inst);
    if (inst.prefab !== name) this.runHooks(name, inst);
    for (const fn of postInitFns(game, "PrefabPostInitAny")) fn(inst);
    G.TheWorld?.PushEvent("entity_spawned", inst);
    return inst.entity.GetGUID();
  }

  /** Spawns a prefab where `original` stands, and removes that. */
  ReplacePrefab(original: Entity, name: string, skin?: string, skinId?: Value, creator?: Value): Entity {
    const position = original.Transform.GetWorldPosition();
    const inst = this.SpawnPrefab(name, skin, skinId, creator);
    if (inst === undefined) throw new Failure(`cannot spawn '${name}' as a replacement`);
    inst.Transform.SetPosition(...position);
    original.Remove();
    return inst;
  }

  /** Remakes an entity from what its `GetSaveRecord` gave, and enters it in `newents`. */
  SpawnSaveRecord(record: SaveRecord, newents?: NewEntities): Entity | undefined {
    const inst = this.SpawnPrefab(record.prefab, record.skinname, record.skin_id);
    if (inst === undefined) return undefined;
    inst.alt_skin_ids = record.alt_skin_ids ?? inst.alt_skin_ids;
    inst.Transform.SetPosition(...this.placeOf(record));
    if (!inst.entity.IsValid()) return undefined;
    if (newents) set(newents, record.id ?? inst, { entity: inst, data: record.data });
    const scenario = get(record, "scenario");
    if (truthy(scenario) || truthy(record.data?.scenariorunner)) {
      const runner = componentOf<object>(inst, "scenariorunner") ?? inst.AddComponent("scenariorunner");
      if (truthy(scenario)) invoke(runner, "SetScript", scenario);
    }
    inst.SetPersistData(record.data, newents);
    return inst;
  }

  /** Registers a built-in prefab. It has no assets, and no mod has been loaded yet. */
  addBuiltIn(prefab: Prefab): void {
    prefab.fn &&= this.watched(prefab.name, prefab.fn);
    this.enter(prefab.name, rawTable(prefab));
  }

  /** The same, where the prefab's table is filled only when it is first touched. A run touches few of the hundreds. */
  deferBuiltIn(name: string, build: Builder): void {
    const { game, $realm: realm } = this;
    const table = LuaTable.deferred(() => {
      // The constructor as written, since it would have run before any mod could replace it.
      const fn = this.watched(name, () => build(game));
      game.vm.call(this.prefabConstructor, [table, name, realm.toLua(fn)]);
    });
    table.metatable = this.prefabClass;
    this.enter(name, table);
  }

  /** Reads the mods' hooks for the built-in prefabs, as the game does when it registers its own. */
  settleHooks(): void {
    const hasMods = this.game.host.modNames.length > 0;
    const prefabs = rawTable(this.G.Prefabs);
    for (let at = prefabs.advance(0); at !== 0; at = prefabs.advance(at)) {
      const name = prefabs.keyAt(at) as string;
      if (!this.hooks.has(name)) this.hooks.set(name, hasMods ? postInitFns(this.game, "PrefabPostInit", name) : []);
    }
  }

  private watched(name: string, build: NonNullable<Prefab["fn"]>): Prefab["fn"] {
    return (sim) => {
      const inst = build(sim);
      if (inst !== undefined) this.game.service(Gaps).watchEntity(inst, name);
      return inst;
    };
  }

  private enter(name: string, prefab: LuaTable): void {
    rawTable(this.G.Prefabs).set(name, prefab);
    rawTable(this.G.PREFABDEFINITIONS).set(name, prefab);
  }

  private runHooks(name: string, inst: Entity): void {
    // An entity may take the name of one of the game's prefabs that Postern lacks.
    for (const fn of this.hooks.get(name) ?? postInitFns(this.game, "PrefabPostInit", name)) fn(inst);
  }

  private isPrefab(value: Value): value is Prefab {
    return isTable(value) && truthy(get(value, "is_a")) && truthy(invoke(value, "is_a", this.G.Prefab)[0]);
  }

  private readonly resolveAsset = (prefab: Prefab, asset: Asset): void => {
    const [path] = callGlobal(
      this.game,
      "resolvefilepath",
      asset.file,
      prefab.force_path_search,
      prefab.search_asset_first_path,
    );
    if (typeof path !== "string") throw new Failure(`Could not find ${asset.file} required by ${prefab.name}`);
    asset.file = path;
  };

  private placeOf({ puid, rx = 0, ry = 0, rz = 0, x = 0, y = 0, z = 0 }: SaveRecord): [number, number, number] {
    const platforms = puid === undefined ? undefined : componentOf<object>(this.G.TheWorld, "walkableplatformmanager");
    const platform = platforms && (invoke(platforms, "GetPlatformWithUID", puid)[0] as Entity | undefined);
    return platform ? platform.entity.LocalToWorldSpace(rx, ry, rz) : [x, y, z];
  }
}
