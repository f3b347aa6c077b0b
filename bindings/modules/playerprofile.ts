import { type Dict, get, set } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Value } from "../types.js";

/** `Profile`: the options of a player who has changed none. */
export class PlayerProfile extends Script {
  /** What `SetValue` was given. */
  declare persistdata: Dict<string, Value>;
  declare dirty: boolean;

  _ctor(): void {
    this.persistdata = {};
    this.dirty = true;
  }

  /** Keeps a value under a name. */
  SetValue(name: string, value: Value): void {
    this.dirty = true;
    set(this.persistdata, name, value);
  }

  /** The value that is kept under a name. */
  GetValue(name: string): Value {
    return get(this.persistdata, name);
  }

  /** The chosen entry of `LANGUAGE`. */
  GetLanguageID(): number {
    return this.G.LANGUAGE.ENGLISH;
  }

  /** The HUD's size, from 0 to 10. */
  GetHUDSize(): number {
    return 5;
  }

  /** Whether a backpack is shown as part of the inventory bar. */
  GetIntegratedBackpack(): boolean {
    return false;
  }

  /** Whether the camera may shake. */
  IsScreenShakeEnabled(): boolean {
    return true;
  }

  /** Whether the keys that turn the camera are exchanged. */
  GetInvertCameraRotation(): boolean {
    return false;
  }

  /** Whether a client predicts its player's movement. */
  GetMovementPredictionEnabled(): boolean {
    return true;
  }

  /** Whether a mod is marked as a favourite. */
  IsModFavorited(_modname: string): boolean {
    return false;
  }

  /** The skin that an item was last crafted with. */
  GetLastUsedSkinForItem(_item: string): string | undefined {
    return undefined;
  }
}
