import { type Dict, entries, get, isTable, len, type List, set, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";
import {
  belongsOn,
  type ConfigurationOption,
  MOD_API_VERSION,
  type ModInfo,
  readModInfo,
  tablesIn,
} from "./modinfo.js";

interface KnownMod {
  modinfo: ModInfo;
  enabled?: boolean;
  disabled_bad?: boolean;
}

/** `KnownModIndex`: the mods that are installed, with their `modinfo.lua` and configuration. */
export class ModIndex extends Script {
  /** `known_mods` has each mod, by its folder's name. */
  declare savedata: { known_mods: Dict<string, KnownMod>; known_api_version: number };
  declare forceddirs: Dict<string, boolean>;

  _ctor(): void {
    this.savedata = { known_mods: {}, known_api_version: MOD_API_VERSION };
    this.forceddirs = {};
  }

  /** Reads each mod that is not yet known, and enables those that belong on this side. */
  UpdateModInfo(): void {
    for (const modname of this.game.host.modNames) {
      if (this.known(modname) !== undefined) continue;
      const modinfo = this.InitializeModInfo(modname);
      const belongs = belongsOn(this.game.settings.role, modinfo);
      if (!belongs) this.game.host.log(`Not loading ${modname}: it does not run on a ${this.game.settings.role}`);
      set(this.savedata.known_mods, modname, { modinfo, enabled: belongs && !modinfo.failed });
    }
  }

  /** Runs a mod's `modinfo.lua`, and gives its globals. */
  InitializeModInfo(modname: string): ModInfo {
    return readModInfo(this.game, modname);
  }

  /** The globals of a mod's `modinfo.lua`. */
  GetModInfo(modname?: string): ModInfo | undefined {
    return this.known(modname)?.modinfo;
  }

  /** The folder names of all mods. */
  GetModNames(): List<string> {
    return this.namesWhere(() => true);
  }

  /** The folder names of the mods that are not client-only. */
  GetServerModNames(): List<string> {
    return this.namesWhere((mod) => !truthy(mod.modinfo.client_only_mod));
  }

  /** The folder names of the client-only mods. */
  GetClientModNames(): List<string> {
    return this.namesWhere((mod) => truthy(mod.modinfo.client_only_mod));
  }

  /** The folder names of the enabled mods, or of the one that is `standalone`. */
  GetModsToLoad(): List<string> {
    const alone = this.namesWhere((mod) => truthy(mod.enabled) && mod.modinfo.standalone === true);
    return len(alone) > 0 ? this.game.table([get(alone, 1) as string]) : this.namesWhere((mod) => truthy(mod.enabled));
  }

  /** The folder name of the mod with this `name` in its `modinfo.lua`. */
  GetModActualName(fancyname?: string): string | undefined {
    return get(
      this.namesWhere((mod) => fancyname !== undefined && mod.modinfo.name === fancyname),
      1,
    );
  }

  /** The `name` in a mod's `modinfo.lua`, or else its folder's. */
  GetModFancyName(modname?: string): Value {
    return or(this.known(modname)?.modinfo.name, modname);
  }

  /** Whether the mod is installed. */
  DoesModExistAnyVersion(modname?: string): boolean {
    return this.GetModInfo(modname) !== undefined;
  }

  /** Whether the mod is enabled. Nil for one that is not installed. */
  IsModEnabled(modname?: string): boolean | undefined {
    return this.known(modname)?.enabled;
  }

  /** Whether the mod is enabled in any of the game's ways. */
  IsModEnabledAny(modname?: string): boolean | undefined {
    return this.IsModEnabled(modname) || this.IsModForceEnabled(modname) || this.IsModTempEnabled(modname);
  }

  /** Whether `modsettings.lua` forces the mod on. Postern has no such file. */
  IsModForceEnabled(_modname?: string): boolean {
    return false;
  }

  /** Whether the mod is enabled only to join a server. Postern enables each mod outright. */
  IsModTempEnabled(_modname?: string): boolean | undefined {
    return undefined;
  }

  /** Whether the mod is disabled only to join a server. Postern never does that. */
  IsModTempDisabled(_modname?: string): boolean | undefined {
    return undefined;
  }

  /** Whether `modsettings.lua` asks for each hook to be logged. Postern has no such file. */
  IsModInitPrintEnabled(): boolean | undefined {
    return undefined;
  }

  /** Whether `modsettings.lua` makes `moderror` fatal. Postern has no such file. */
  IsModErrorEnabled(): boolean | undefined {
    return undefined;
  }

  /** Whether the mod says that it is for Don't Starve Together. */
  IsModCompatibleWithMode(modname?: string): Value {
    return this.known(modname)?.modinfo.dst_compatible ?? false;
  }

  /** Marks a mod as enabled. It does not load it. */
  Enable(modname: string): void {
    this.entry(modname).enabled = true;
  }

  /** Marks a mod as disabled. It does not unload it. */
  Disable(modname: string): void {
    this.entry(modname).enabled = false;
  }

  /** Whether the mod has any options. */
  HasModConfigurationOptions(modname?: string): boolean {
    const options = this.GetModInfo(modname)?.configuration_options;
    return isTable(options) && len(options) > 0;
  }

  /** A mod's options, and false: they are a list, and not a table of values by name. */
  GetModConfigurationOptions_Internal(modname?: string): [List<ConfigurationOption> | undefined, boolean] | [] {
    const mod = this.known(modname);
    return mod === undefined ? [] : [mod.modinfo.configuration_options, false];
  }

  /** A mod's options, each with the chosen value in `saved` unless it is at its default. */
  LoadModConfigurationOptions(modname?: string): List<ConfigurationOption> | undefined {
    return this.known(modname)?.modinfo.configuration_options;
  }

  /** Chooses a value for one of a mod's options. */
  SetConfigurationOption(modname: string, name: Value, value: Value): void {
    for (const option of tablesIn(this.known(modname)?.modinfo.configuration_options)) {
      if (option.name === name) option.saved = value;
    }
  }

  /** Takes the `saved` value of each option in `options` for the rest of this game, then calls `callback`. */
  SaveConfigurationOptions(callback: () => void, modname: string, options?: List<ConfigurationOption>): void {
    if (options === undefined) return;
    for (const option of tablesIn(options)) this.SetConfigurationOption(modname, option.name, option.saved);
    callback();
  }

  /** The name under which the game stores a mod's configuration. */
  GetModConfigurationName(modname: string, client?: boolean): string {
    const info = this.GetModInfo(modname);
    return `modconfiguration_${modname}${client && info && !truthy(info.client_only_mod) ? "_CLIENT" : ""}`;
  }

  /** The persistent string in which the game stores a mod's configuration or, with no mod, the folder of them all. */
  GetModConfigurationPath(modname?: string, client?: boolean): string {
    return `mod_config_data/${modname === undefined ? "" : this.GetModConfigurationName(modname, client)}`;
  }

  private known(modname: string | undefined): KnownMod | undefined {
    return get(this.savedata.known_mods, modname);
  }

  private entry(modname: string): KnownMod {
    if (this.known(modname) === undefined) set(this.savedata.known_mods, modname, { modinfo: {} });
    return this.known(modname) as KnownMod;
  }

  private namesWhere(test: (mod: KnownMod) => boolean): List<string> {
    return this.game.table(entries(this.savedata.known_mods).flatMap(([name, mod]) => (test(mod) ? [name] : [])));
  }
}
