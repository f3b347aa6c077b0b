import { entries, get, set, truthy } from "../../lua/index.js";
import { field } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Data } from "../types.js";

type Clothing = Record<"body" | "hand" | "legs" | "feet", string>;

const NO_CLOTHING: Clothing = { body: "", hand: "", legs: "", feet: "" };

/** Chooses the build that a player wears. The game's items of clothing are unsupported. */
export class Skinner extends Component {
  declare skin_name: string;
  /** The skin's builds, by mode. */
  declare skin_data?: Record<string, string>;
  /** The mode, such as `normal_skin` or `ghost_skin`. */
  declare skintype: string;
  declare clothing: Clothing;
  /** Called after each change of build. */
  declare base_change_cb?: () => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.skin_name = "";
    this.clothing = NO_CLOTHING;
    this.skintype = "normal_skin";
  }

  /** The mode in use. */
  GetSkinMode(): string {
    return this.skintype;
  }

  /** Wears the skin's build for a mode, or `fallback` where it has none. */
  SetSkinMode(mode?: string, fallback?: string): void {
    const { inst } = this;
    this.skintype = mode ?? this.skintype;
    if (!this.skin_data) this.SetSkinName("", undefined, true);
    const ghostBuild = field<string>(inst, "ghostbuild") ?? fallback ?? `ghost_${inst.prefab}_build`;
    const usual = this.skintype === "ghost_skin" ? ghostBuild : (fallback ?? inst.prefab ?? "");
    inst.AnimState.SetBuild(get(this.skin_data ?? {}, this.skintype) ?? usual);
    this.base_change_cb?.();
  }

  /** Chooses a skin. An empty name is the character's own. */
  SetSkinName(name?: string, _skipBeard?: boolean, skipWearing?: boolean): void {
    this.skin_name = name || `${this.inst.prefab}_none`;
    const skins = field<object>(get(this.G.Prefabs as object, this.skin_name) as object | undefined, "skins");
    this.skin_data = Object.fromEntries(entries(skins ?? {})) as Record<string, string>;
    if (!truthy(skipWearing)) this.SetSkinMode();
  }

  /** What it wears: `base`, `body`, `hand`, `legs` and `feet`. */
  GetClothing(): Clothing & { base: string } {
    const { body, hand, legs, feet } = this.clothing;
    return { base: this.skin_name, body, hand, legs, feet };
  }

  /** Takes off one kind of clothing. */
  ClearClothing(kind: string): void {
    set(this.clothing, kind, "");
    this.SetSkinMode();
  }

  /** Takes off all clothing. */
  ClearAllClothing(): void {
    this.clothing = NO_CLOTHING;
    this.SetSkinMode();
  }

  /** Readies it for an entity that only looks like a player. */
  SetupNonPlayerData(): void {
    this.skin_name = "NON_PLAYER";
    this.skin_data = {};
    this.SetSkinMode("NO_BASE");
  }

  OnSave(): Data {
    return { skin_name: this.skin_name, clothing: this.clothing, skin_mode: this.skintype };
  }

  OnLoad(data: { skin_name?: string; skin_mode?: string }): void {
    this.skintype = data.skin_mode ?? this.skintype;
    this.SetSkinName(data.skin_name);
  }
}
