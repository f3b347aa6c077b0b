import { Failure, get, items, len, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { classOf } from "../core/class.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { AssetPaths } from "./assets.js";
import { GameRpcs } from "./game-rpcs.js";
import { ModIndex } from "./mod-index.js";
import { ModWrangler } from "./mod-manager.js";
import { MOD_API_VERSION, tablesIn } from "./modinfo.js";
import { Modules } from "./modules.js";
import { RELEASES } from "./names.js";
import { MODS_ROOT } from "./paths.js";
import { ModRpcGlobals } from "./rpc-globals.js";
import { UserCommands } from "./user-commands.js";
import { installPopups } from "./popups.js";
import { WorldgenGlobals } from "./worldgen-globals.js";
import { Chat } from "./chat.js";
import { installTerrain } from "../modules/worldgen.js";

declare module "../types.js" {
  interface Globals extends Pick<ModGlobals, "GetModConfigData" | "ModInfoname"> {
    /** Loads the mods, and holds their hooks. */
    ModManager: ModWrangler;
    /** The mods that are installed. */
    KnownModIndex: ModIndex;
    /** The game's releases. */
    ReleaseID: { IDs: Record<string, string>; Current: string };
  }
}

/** The globals that are about mods. */
export class ModGlobals extends Functions {
  /** The value of a mod's option: the user's choice, or else its default. Outside `modmain.lua` it needs the mod's folder name. */
  GetModConfigData(name?: Value, modname?: string, local?: Value): Value {
    if (modname === undefined)
      throw new Failure("outside modmain.lua, GetModConfigData needs the mod's folder name as its second argument");
    const [options, byName] = this.G.KnownModIndex.GetModConfigurationOptions_Internal(modname);
    if (options !== undefined && byName) return get(options as object, name);
    const option = tablesIn(options).find((candidate) => candidate.name === name);
    return (truthy(local) ? option?.saved_client : option?.saved_server) ?? option?.saved ?? option?.default;
  }

  /** A mod's folder name, with its own name after it if that differs. */
  ModInfoname(modname: string): string {
    const fancy = this.G.KnownModIndex.GetModFancyName(modname);
    return fancy === modname ? modname : `${modname} (${tostring(fancy)})`;
  }

  /** The `name` in a mod's `modinfo.lua`. */
  GetModFancyName(modname?: string): Value {
    return this.G.KnownModIndex.GetModFancyName(modname);
  }

  /** Whether a folder name is that of a mod from the Steam Workshop. */
  IsWorkshopMod(modname?: string): boolean {
    return modname !== undefined && String(modname).startsWith("workshop-");
  }

  /** Whether any mod is loaded. */
  AreAnyModsEnabled(): boolean {
    return len(this.G.ModManager.GetEnabledModNames()) > 0;
  }

  /** Whether any mod that is not client-only is enabled. */
  AreServerModsEnabled(): boolean {
    return len(this.G.ModManager.GetEnabledServerModNames()) > 0;
  }

  /** Whether any client-only mod is loaded. */
  AreAnyClientModsEnabled(): boolean {
    const { ModManager, KnownModIndex } = this.G;
    return items(ModManager.GetEnabledModNames()).some((name) =>
      truthy(KnownModIndex.GetModInfo(name)?.client_only_mod),
    );
  }

  /**
   * Reports a mod's own error as a warning, and goes on.
   * @lua
   */
  moderror(message?: Value): void {
    if (this.G.KnownModIndex.IsModErrorEnabled()) throw new Failure(tostring(message));
    this.game.report("warning", "modError", tostring(message));
  }

  /**
   * Gives `test` if it is true, and otherwise calls `moderror`.
   * @lua
   */
  modassert(test?: Value, message?: Value): Value {
    return truthy(test) ? test : this.moderror(message);
  }

  /**
   * Prints only where mods are being debugged.
   * @lua
   */
  modprint(...values: Value[]): void {
    if (this.G.KnownModIndex.IsModErrorEnabled()) this.$realm.callAll(get(this.G, "print"), values);
  }
}

/** Installs `require`'s loader, `ModManager`, `KnownModIndex` and the globals that go with them. It loads no mod. */
export function installModding(game: GameContext): void {
  for (const Service of [Modules, AssetPaths, ModGlobals, ModRpcGlobals, GameRpcs, UserCommands])
    game.service<Functions>(Service);
  game.service(Chat);
  game.service(WorldgenGlobals);
  installPopups(game);
  installTerrain(game);
  const releases = game.table(Object.fromEntries(RELEASES.map((name) => [name, name])));
  const globals = {
    MODS_ROOT,
    MOD_API_VERSION,
    MODS_ENABLED: true,
    ModManager: classOf(game, ModWrangler)(),
    KnownModIndex: classOf(game, ModIndex)(),
    ReleaseID: { IDs: releases, Current: RELEASES.at(-1) },
    CurrentRelease: {
      GreaterOrEqualTo: (release?: string) => get(releases, release) !== undefined,
      PrintID: () => game.host.log(`ReleaseID.${game.G.ReleaseID.Current}`),
    },
  };
  for (const [name, value] of Object.entries(globals)) game.vm.globals.set(name, game.realm.toLua(value));
}
