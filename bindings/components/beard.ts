import { type Dict, entries, get, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { unwatch, watch } from "../core/entity/watchers.js";
import type { Value } from "../types.js";

type Stage = (inst: Entity, skin?: string) => void;

interface SavedBeard {
  growth?: number;
  bits?: number;
  skinname?: string;
}

function grow(self: Beard): void {
  if (!truthy(self.pause)) get(self.callbacks, ++self.daysgrowth)?.(self.inst, self.skinname);
}

/** Hair that grows day by day, and keeps its wearer warm. Shaving is unsupported. */
export class Beard extends Component {
  declare daysgrowth: number;
  /** How much hair there is. The callbacks set it. */
  declare bits: number;
  /** What happens on each day of growth. */
  declare callbacks: Dict<number, Stage>;
  declare insulation_factor: number;
  declare pause?: boolean;
  declare isgrowing?: boolean;
  declare skinname?: string;
  declare onreset?: (inst: Entity) => void;
  declare canshavetest?: (inst: Entity, who?: Entity) => Value;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.daysgrowth = this.bits = 0;
    this.callbacks = {};
    this.insulation_factor = 1;
    inst.AddTag("bearded");
    inst.ListenForEvent("ms_respawnedfromghost", () => inst.components.beard?.Reset());
    this.EnableGrowth(true);
  }

  OnRemoveFromEntity(): void {
    this.EnableGrowth(false);
    this.inst.RemoveTag("bearded");
  }

  /** Starts or stops its growing with the world's days. */
  EnableGrowth(enable: boolean): void {
    if (truthy(enable) === truthy(this.isgrowing)) return;
    this.isgrowing = truthy(enable) || undefined;
    (this.isgrowing ? watch : unwatch)(this.inst, "cycles", grow, this);
  }

  /** Calls `fn` when it has grown for that many days. */
  AddCallback(day: number, fn?: Stage): void {
    set(this.callbacks, day, fn);
  }

  /** The winter insulation that it gives. */
  GetInsulation(): number {
    return this.bits * this.G.TUNING.INSULATION_PER_BEARD_BIT * this.insulation_factor;
  }

  /** Whether there is anything to shave, and if not why. */
  ShouldTryToShave(who?: Entity): [able: boolean, reason?: Value] {
    if (this.bits === 0) return [false, "NOBITS"];
    const [able, reason] = this.canshavetest ? this.$realm.callAll(this.canshavetest, [this.inst, who]) : [true];
    return truthy(able) ? [true] : [false, reason];
  }

  /** Takes all its growth away. */
  Reset(): void {
    this.daysgrowth = this.bits = 0;
    this.onreset?.(this.inst);
  }

  /** Sets its skin, and runs the callbacks of the days so far again. */
  SetSkin(skin?: string): void {
    this.skinname = skin;
    const reached = entries(this.callbacks).filter(([day]) => day <= this.daysgrowth);
    for (const [, stage] of reached.sort(([a], [b]) => a - b)) stage(this.inst, skin);
  }

  OnSave(): SavedBeard {
    return { growth: this.daysgrowth, bits: this.bits, skinname: this.skinname };
  }

  OnLoad(data: SavedBeard): void {
    this.bits = data.bits ?? this.bits;
    this.daysgrowth = data.growth ?? this.daysgrowth;
    this.SetSkin(data.skinname ?? this.skinname);
  }
}
