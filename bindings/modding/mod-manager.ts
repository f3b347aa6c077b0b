import { entries, get, insert, isTable, items, type List, type LuaValue, Native, rawget } from "../../lua/index.js";
import { firstResult, rawTable, set, toNumber, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import { Connection } from "../engine/connection.js";
import { tostring } from "../lua-values.js";
import type { Callback, Value } from "../types.js";
import { checkAssets } from "./assets.js";
import { createEnvironment } from "./environment.js";
import { HookRecord } from "./hook-record.js";
import type { ModEnvironment, ModPrefab } from "./mod-functions.js";
import { Modules } from "./modules.js";
import { modRoot, reportAbout } from "./paths.js";

const ENTRY_FILES = ["modworldgenmain.lua", "modmain.lua"];

/** `ModManager`: loads the enabled mods, and holds their environments and hooks. */
export class ModWrangler extends Script {
  /** The environment of each loaded mod, in the order of loading. */
  declare mods: List<ModEnvironment>;
  /** The folder names of the mods that have begun to load. */
  declare enabledmods: List<string>;
  declare modnames: List<string>;
  declare failedmods: List<Value>;
  declare records: object;
  declare worldgen?: boolean;
  /** The mod whose `modmain.lua` is running. */
  declare currentlyloadingmod?: string;

  _ctor(): void {
    this.mods = [];
    this.enabledmods = [];
    this.modnames = [];
    this.failedmods = [];
    this.records = {};
  }

  /** Runs the entry files of each enabled mod: the highest `priority` first, and then by name. */
  LoadMods(): void {
    const { game, G } = this;
    this.worldgen = false;
    this.modnames = G.KnownModIndex.GetModsToLoad();
    this.mods = items(this.modnames)
      .map((modname) => createEnvironment(game, modname))
      .sort(byPriority);
    for (const mod of items(this.mods)) {
      const { modname } = mod;
      game.host.log(`Loading mod: ${G.ModInfoname(modname)} Version:${tostring(mod.modinfo.version)}`);
      insert(this.enabledmods, modname);
      game.service(Modules).addMod(modname);
      this.currentlyloadingmod = modname;
      for (const file of ENTRY_FILES) this.InitializeModMain(modname, mod, file);
      this.currentlyloadingmod = undefined;
    }
  }

  /** Runs one of a mod's entry files in `env`, if the mod has it. Gives whether nothing went wrong. */
  InitializeModMain(modname: string, env: object, mainfile: string): boolean {
    const { game } = this;
    if (!truthy(this.G.KnownModIndex.IsModCompatibleWithMode(modname))) return false;
    let finished = false;
    game.guard(() => {
      const file = game.host.files.readSource(modRoot(modname) + mainfile);
      if (file !== undefined) game.vm.call(game.vm.load(file.source, file.chunkname, rawTable(env)), []);
      finished = true;
    });
    return finished;
  }

  /** Gives each mod the globals that come late, and runs its `AddGamePostInit` hooks. */
  SetPostEnv(): void {
    const { globals } = this.game.vm;
    for (const mod of items(this.mods)) {
      for (const name of ["TheFrontEnd", "TheSim", "Point", "TheGlobalInstance"])
        rawTable(mod).set(name, globals.get(name));
      this.runHooks(mod, "GamePostInit");
    }
  }

  /** Loads each mod's `PrefabFiles`, and looks for its assets. */
  RegisterPrefabs(): void {
    const { game, G } = this;
    for (const mod of this.enabled()) {
      const root = modRoot(mod.modname);
      for (const name of ["LoadPrefabFile", "RegisterPrefabs"]) set(mod, name, get(G, name));
      mod.Prefabs = {};
      game.guard(() => {
        for (const file of truthy(mod.PrefabFiles) ? items(mod.PrefabFiles) : []) {
          game.guard(() => this.loadPrefabs(mod, `prefabs/${file}`));
        }
        checkAssets(game, mod.Assets, `${root}modmain.lua`);
      });
    }
  }

  /** Runs the `AddSimPostInit` hooks. */
  SimPostInit(player?: Value): void {
    for (const mod of this.enabled()) this.runHooks(mod, "SimPostInit", player);
  }

  /** The hooks of one kind, such as `"PrefabPostInit"`, that mods have added for `id`, in the order of loading. */
  GetPostInitFns(type: string, id?: Value): List<Callback> {
    const lists = this.collect("postinitfns", type, id) as List<Callback>[];
    return this.game.table(lists.flatMap((list) => items(list).map((fn) => this.guarded(fn))));
  }

  /** For each mod that has added data of one kind for `id`, such as `"StategraphState"`, the list of that data. */
  GetPostInitData(type: string, id?: Value): List<List<Value>> {
    return this.game.table(this.collect("postinitdata", type, id) as List<Value>[]);
  }

  /** The environment of a loaded mod. */
  GetMod(modname?: string): ModEnvironment | undefined {
    return items(this.mods).find((mod) => mod.modname === modname);
  }

  /** The folder names of the loaded mods. */
  GetEnabledModNames(): List<string> {
    return this.enabledmods;
  }

  /** The folder names of the enabled mods that are not client-only. */
  GetEnabledServerModNames(): List<string> {
    const index = this.G.KnownModIndex;
    return this.game.table(items(index.GetServerModNames()).filter((modname) => index.IsModEnabled(modname)));
  }

  /** The folder names of the server's mods. */
  GetServerModsNames(): List<string> {
    const isConnected = this.game.service(Connection).serverMods !== undefined;
    return isConnected ? this.G.TheNet.GetServerModNames() : this.GetEnabledServerModNames();
  }

  /** What a save records of the mods that it has been played with. */
  GetModRecords(): object {
    return this.records;
  }

  private enabled(): ModEnvironment[] {
    return items(this.enabledmods).flatMap((modname) => this.GetMod(modname) ?? []);
  }

  private collect(store: "postinitfns" | "postinitdata", type: string, id: Value): Value[] {
    return this.enabled().flatMap((mod) => {
      const all = get(mod[store], type) as object | undefined;
      const found = all !== undefined && truthy(id) ? get(all, id) : all;
      return found === undefined ? [] : [found];
    });
  }

  /** A hook may add further hooks of its own kind, and those run too. */
  private runHooks(mod: ModEnvironment, type: string, ...args: Value[]): void {
    const hooks = get(mod.postinitfns, type) as List<Callback>;
    for (let at = 1; get(hooks, at) !== undefined; at++) {
      this.$realm.callAll(this.guarded(get(hooks, at) as Callback), args);
    }
  }

  private guarded(hook: Callback): Callback {
    const { game } = this;
    const fn = game.realm.toLua(hook);
    const run = (...args: LuaValue[]): LuaValue => {
      let result: LuaValue;
      game.service(HookRecord).fired.add(hook);
      if (truthy(fn)) game.guard(() => (result = firstResult(game.vm.call(fn, args))));
      return result;
    };
    return game.realm.toJs(new Native("hook", run, true)) as Callback;
  }

  private loadPrefabs(mod: ModEnvironment, file: string): void {
    const root = modRoot(mod.modname);
    if (!this.game.service(Modules).exists(file)) {
      const listing: [string, string] = [`${root}modmain.lua`, file.slice("prefabs/".length)];
      return reportAbout(this.game, listing, "error", "missingPrefabFile", file);
    }
    const [loaded] = this.$realm.callAll(rawget(mod, "LoadPrefabFile"), [file, undefined, root]);
    for (const [, prefab] of isTable(loaded) ? entries(loaded as List<ModPrefab>) : []) {
      if (!isTable(prefab) || prefab.name === undefined) continue;
      set(mod.Prefabs, prefab.name, prefab);
      checkAssets(this.game, prefab.assets, `${root}scripts/${file.replaceAll("\\", "/")}.lua`);
    }
  }
}

function byPriority(a: ModEnvironment, b: ModEnvironment): number {
  const priority = ({ modinfo }: ModEnvironment): number =>
    (typeof modinfo.priority === "object" ? undefined : toNumber(modinfo.priority as LuaValue)) ?? 0;
  const name = ({ modinfo, modname }: ModEnvironment): string =>
    typeof modinfo.name === "string" ? modinfo.name : modname;
  return priority(b) - priority(a) || Number(name(a) > name(b)) - Number(name(a) < name(b));
}
