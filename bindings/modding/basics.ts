import { Failure, get, invoke, rawTable } from "../../lua/index.js";
import { callGlobal } from "../core/raw.js";
import type { Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** A mod's own files, options and assets. */
export class ModBasics extends ModFunctions {
  /**
   * Runs a file of the mod in the mod's environment. The path is from the mod's folder, and may leave out `.lua`.
   * @lua
   */
  modimport(path: string): void {
    const { vm, host } = this.game;
    const name = String(path).endsWith(".lua") ? path : `${path}.lua`;
    const file = host.files.readSource(this.env.MODROOT + name);
    if (file === undefined) throw new Failure(`modimport cannot find ${name} in the mod`);
    vm.call(vm.load(file.source, file.chunkname, rawTable(this.env.env)), []);
  }

  /** The value of one of this mod's options: the user's choice, or else its default. */
  GetModConfigData(option?: Value, local?: Value): Value {
    return this.G.GetModConfigData(option, this.env.modname, local);
  }

  /** Claims the input for one of this mod's widgets, or gives up that claim. Without a HUD it does nothing. */
  SetModHUDFocus(id: Value, claims?: boolean): void {
    const hud = this.G.ThePlayer && get(this.G.ThePlayer, "HUD");
    if (hud) invoke(hud as object, "SetModFocus", this.env.modname, id, claims);
  }

  /** Adds an atlas of minimap icons. */
  AddMinimapAtlas(atlas?: string): void {
    this.addHook("postinitdata", "MinimapAtlases", atlas);
  }

  /** Says that a component has a replica, in `components/<name>_replica`. */
  AddReplicableComponent(name: string): void {
    callGlobal(this.game, "AddReplicableComponent", name);
  }

  /** Says which atlas has an inventory image. */
  RegisterInventoryItemAtlas(atlas?: string, image?: string): void {
    callGlobal(this.game, "RegisterInventoryItemAtlas", atlas, image);
  }

  /** Says which atlas has a scrapbook icon. */
  RegisterScrapbookIconAtlas(atlas?: string, image?: string): void {
    callGlobal(this.game, "RegisterScrapbookIconAtlas", atlas, image);
  }

  /** Reads a `.po` file as the language `code`. It is applied to `STRINGS` once all mods have loaded. */
  LoadPOFile(path: string, code: string): void {
    this.G.LanguageTranslator.LoadPOFile(path, code);
  }

  /** Has one sound play in place of another. */
  RemapSoundEvent(name: string, replacement?: string): void {
    invoke(this.G.TheSim, "RemapSoundEvent", name, replacement);
  }

  /** Undoes `RemapSoundEvent`. */
  RemoveRemapSoundEvent(name: string): void {
    invoke(this.G.TheSim, "RemapSoundEvent", name);
  }
}
