import { get } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp } from "../../lua-values.js";
import type { SourceModifierList } from "../../modules/sourcemodifierlist.js";
import type { Value } from "../../types.js";
import { others } from "../shared/others.js";

/** The part of `moisture` that works out how fast it soaks and dries, in points a second. */
export abstract class MoistureRates extends Component {
  /** How wet it is. */
  declare moisture: number;
  /** Starts at 100. */
  declare maxmoisture: number;
  declare numSegs: number;
  declare baseDryingRate: number;
  declare minDryingRate: number;
  declare maxDryingRate: number;
  declare optimalDryingTemp: number;
  declare minPlayerTempDrying: number;
  declare optimalPlayerTempDrying: number;
  declare maxPlayerTempDrying: number;
  declare minMoistureRate: number;
  declare maxMoistureRate: number;
  declare inherentWaterproofness?: number;
  declare waterproofnessmodifiers: SourceModifierList;
  declare externalbonuses: SourceModifierList;

  /** How wet it is. */
  GetMoisture(): number {
    return this.moisture;
  }

  /** The number of fifths of its meter that it has passed, and how far it is into the next. */
  GetSegs(): [whole: number, part: number] {
    const segments = (this.moisture / this.maxmoisture) * this.numSegs;
    const whole = Math.max(Math.ceil(segments - 1), 0);
    return [whole, segments - whole];
  }

  /** Sets the share of rain that it keeps off by itself. */
  SetInherentWaterproofness(share?: number): void {
    this.inherentWaterproofness = share;
  }

  /** The share of rain that it and its equipment keep off. */
  GetWaterproofness(): number {
    return clamp(this.proofing(), 0, 1);
  }

  /** How fast it would soak if it were raining. */
  _GetMoistureRateAssumingRain(): number {
    const { rainimmunity, sheltered } = others(this.inst);
    const through = 1 - (sheltered?.sheltered ? sheltered.waterproofness : 0) - this.proofing();
    if (rainimmunity || through <= 0) return 0;
    const strength = 1 - Math.cos((this.G.TheWorld.state.precipitationrate * Math.PI) / 2);
    return (this.minMoistureRate + this.maxMoistureRate * strength) * through;
  }

  /** How fast rain or a bath soaks it. */
  GetMoistureRate(): number {
    if (this.inst.components.inventory?.IsFloaterHeld() || this.IsInBathingPool()) return this.maxMoistureRate;
    return this.G.TheWorld.state.israining ? this._GetMoistureRateAssumingRain() : 0;
  }

  /** Whether it sits in a hot spring. */
  IsInBathingPool(): boolean {
    const { sg } = this.inst;
    return sg !== undefined && get(sg.statemem as object, "occupying_bathingpool") !== undefined;
  }

  /** How fast its equipment soaks it. Past the equipment's limit, that only makes up for `drying`. */
  GetEquippedMoistureRate(drying?: number): number {
    const [full, limit] = this.inst.components.inventory?.GetEquippedMoistureRate() ?? [0, 0];
    const rate =
      full !== 0 && limit !== 0 && this.moisture >= limit ? Math.min(full, drying ?? this.GetDryingRate()) : full;
    return Math.abs(rate) > 0.01 ? rate : 0;
  }

  /** How fast heaters, warm air and dripping dry it. Nothing does while it is `soaking`. */
  GetDryingRate(soaking?: number): number {
    if ((soaking ?? this.GetMoistureRate()) > 0) return 0;
    const exposure = clamp(this.inst.components.temperature?.externalheaterpower ?? 0, 0, 1);
    const byHeaters =
      this.minPlayerTempDrying +
      exposure * (this.GetSegs()[0] < 3 ? this.optimalPlayerTempDrying : this.maxPlayerTempDrying);
    const byAir =
      this.minDryingRate + (this.maxDryingRate * this.G.GetLocalTemperature(this.inst)) / this.optimalDryingTemp;
    const wetness = this.GetMoisture() / this.maxmoisture;
    const byDripping = wetness === 0 ? 0 : 2 ** (10 * (wetness - 1)) - 0.001;
    return clamp(
      this.baseDryingRate + byHeaters + byAir + byDripping,
      0,
      this.maxDryingRate + this.maxPlayerTempDrying,
    );
  }

  /** How fast the bed that it sleeps in dries it, if there is one that does. */
  GetSleepingBagDryingRate(): number | undefined {
    const bed = get(this.inst, "sleepingbag") as Entity | undefined;
    const rate = bed && others(bed).sleepingbag?.dryingrate;
    return rate === undefined ? undefined : Math.max(rate, 0);
  }

  /** Adds `source`'s own rate of soaking. */
  AddRateBonus(source: Value, rate: number, key?: Value): void {
    this.externalbonuses.SetModifier(source, rate, key);
  }

  /** Undoes `AddRateBonus`. */
  RemoveRateBonus(source: Value, key?: Value): void {
    this.externalbonuses.RemoveModifier(source, key);
  }

  /** The sum of the rates from `AddRateBonus`. */
  GetRateBonus(): number {
    return this.externalbonuses.Get();
  }

  private proofing(): number {
    const worn = this.inst.components.inventory?.GetWaterproofness() ?? 0;
    return worn + (this.inherentWaterproofness ?? 0) + this.waterproofnessmodifiers.Get();
  }
}
