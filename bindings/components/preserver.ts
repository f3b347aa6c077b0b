import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or, tostring } from "../lua-values.js";

/** A multiplier, or a function that gives one for each item. */
type Rate = number | ((inst: Entity, item?: Entity) => number | undefined);

/** Changes how fast the items in a container spoil and cool. */
export class Preserver extends Component {
  declare perish_rate_multiplier?: Rate;
  declare temperature_rate_multiplier?: Rate;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.perish_rate_multiplier = this.temperature_rate_multiplier = 1;
  }

  /** Scales how fast items spoil. */
  SetPerishRateMultiplier(rate?: Rate): void {
    this.perish_rate_multiplier = rate;
  }

  /** How `item`'s spoiling is scaled. */
  GetPerishRateMultiplier(item?: Entity): number {
    return this.rateFor(this.perish_rate_multiplier, item);
  }

  /** Scales how fast items change temperature. */
  SetTemperatureRateMultiplier(rate?: Rate): void {
    this.temperature_rate_multiplier = rate;
  }

  /** How `item`'s change of temperature is scaled. */
  GetTemperatureRateMultiplier(item?: Entity): number {
    return this.rateFor(this.temperature_rate_multiplier, item);
  }

  GetDebugString(): string {
    const show = (rate: Rate = 1): string => (typeof rate === "number" ? tostring(rate) : "FN");
    return `PerishRate: ${show(this.perish_rate_multiplier)}, TemperatureRate: ${show(this.temperature_rate_multiplier)}`;
  }

  private rateFor(rate: Rate | undefined, item: Entity | undefined): number {
    return or(typeof rate === "function" ? rate(this.inst, item) : rate, 1);
  }
}
