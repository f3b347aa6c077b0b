import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or, tostring } from "../lua-values.js";

/** Gives a heat for whoever feels it, or nil for none. */
export type HeatFn = (inst: Entity, observer?: Entity) => number | undefined;

/** Gives off heat or cold, which nearby `temperature` components feel. */
export class Heater extends Component {
  /** The temperature that it pulls its surroundings towards. */
  declare heat?: number;
  declare heatfn?: HeatFn;
  /** The temperature that it pulls its wearer towards. */
  declare equippedheat?: number;
  declare equippedheatfn?: HeatFn;
  /** The temperature that it pulls its carrier towards. */
  declare carriedheat?: number;
  declare carriedheatfn?: HeatFn;
  /** Scales the pull on its carrier. Starts at 1. */
  declare carriedheatmultiplier: number;
  declare heatrate?: number;
  declare heatratefn?: HeatFn;
  /** Whether it can warm. Starts true. */
  declare exothermic: boolean;
  /** Whether it can cool. Starts false. */
  declare endothermic: boolean;
  declare stop_falloff?: boolean;
  /** The distance past which nothing feels it. */
  declare radius_cutoff?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.carriedheatmultiplier = 1;
    this.exothermic = true;
    this.endothermic = false;
    inst.AddTag("HASHEATER");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("HASHEATER");
  }

  /** Sets whether it can warm, and whether it can cool. */
  SetThermics(exothermic: boolean, endothermic: boolean): void {
    this.exothermic = exothermic;
    this.endothermic = endothermic;
  }

  /** Whether it can warm. */
  IsExothermic(): boolean {
    return this.exothermic;
  }

  /** Whether it can cool. */
  IsEndothermic(): boolean {
    return this.endothermic;
  }

  /** Sets whether its heat fades with distance. */
  SetShouldFalloff(falloff: boolean): void {
    this.stop_falloff = !truthy(falloff);
  }

  /** Whether its heat fades with distance. */
  ShouldFalloff(): boolean {
    return !truthy(this.stop_falloff);
  }

  /** Sets the distance past which nothing feels it. nil lifts the limit. */
  SetHeatRadiusCutoff(radius?: number): void {
    this.radius_cutoff = radius;
  }

  /** The distance past which nothing feels it, if there is one. */
  GetHeatRadiusCutoff(): number | undefined {
    return this.radius_cutoff;
  }

  /** The heat that `observer` feels from nearby. */
  GetHeat(observer?: Entity): number | undefined {
    return or(this.heatfn?.(this.inst, observer), this.heat);
  }

  /** How fast its heat acts on `observer`. 1 unless set. */
  GetHeatRate(observer?: Entity): number {
    return or(this.heatratefn?.(this.inst, observer), this.heatrate ?? 1);
  }

  /** The heat that `observer` feels while wearing it. */
  GetEquippedHeat(observer?: Entity): number | undefined {
    return or(this.equippedheatfn?.(this.inst, observer), this.equippedheat);
  }

  /** The heat that `observer` feels while carrying it, and its multiplier. A heat function has the last word here. */
  GetCarriedHeat(observer?: Entity): [heat: number | undefined, multiplier: number] {
    const heat = this.carriedheatfn ? this.carriedheatfn(this.inst, observer) : this.carriedheat;
    return [heat, this.carriedheatmultiplier];
  }

  GetDebugString(): string {
    const show = (fn?: HeatFn, heat?: number): string => (fn ? "<fn>" : heat === undefined ? "<nil>" : tostring(heat));
    return [
      `heat: ${show(this.heatfn, this.heat)}`,
      `carriedheat: ${show(this.carriedheatfn, this.carriedheat)}`,
      `equippedheat: ${show(this.equippedheatfn, this.equippedheat)}`,
      `EXO:${tostring(this.IsExothermic())}`,
      `ENDO:${tostring(this.IsEndothermic())}`,
    ].join(", ");
  }
}
