import { type Dict, get, invoke, isEmpty, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, sprintf } from "../lua-values.js";
import { newModifierList } from "../modules/sourcemodifierlist.js";
import type { Value } from "../types.js";
import { need, needReplica } from "./items/lookup.js";
import type { Net } from "./items/net.js";
import { MoistureRates } from "./moisture/rates.js";

/** What is said on passing each fifth of the meter. */
const COMPLAINTS = ["ANNOUNCE_DAMP", "ANNOUNCE_WET", "ANNOUNCE_WETTER", "ANNOUNCE_SOAKED"];

/** The rates past which the meter shows a small, a medium and a large arrow. */
const ARROWS = { INCREASE: [0.001, 0.15, 0.3], DECREASE: [0.001, 1.5, 3] };

const classifiedOf = (self: Moisture): object | undefined => get(self.inst, "player_classified") as object | undefined;

function sentAs(name: string): (self: Moisture, value: number) => void {
  return (self, value) => {
    const classified = classifiedOf(self);
    if (classified) invoke(classified, "SetValue", name, value);
  };
}

/** How wet a player or a creature is. */
export class Moisture extends MoistureRates {
  static readonly setters = {
    maxmoisture: sentAs("maxmoisture"),
    moisture: sentAs("moisture"),
    ratescale: (self: Moisture, scale: number): void =>
      (classifiedOf(self) as { moistureratescale?: Net<number> } | undefined)?.moistureratescale?.set(scale),
    wet: (self: Moisture, wet: boolean): void => needReplica(self.inst, "moisture").SetIsWet(wet),
  };

  /** Whether it is past two fifths of its meter. */
  declare wet: boolean;
  /** The change in the last update, in points a second. */
  declare rate: number;
  /** One of `RATE_SCALE`. */
  declare ratescale: number;
  declare waterproofinventory?: boolean;
  declare forcedrysources?: Dict<Entity, boolean>;
  declare _onremoveforcedrysource: (source: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.maxmoisture = 100;
    this.moisture = this.rate = this.inherentWaterproofness = 0;
    this.baseDryingRate = this.minDryingRate = this.minPlayerTempDrying = this.minMoistureRate = 0;
    this.numSegs = this.maxPlayerTempDrying = 5;
    this.maxDryingRate = 0.1;
    this.optimalPlayerTempDrying = 2;
    this.optimalDryingTemp = 50;
    this.maxMoistureRate = 0.75;
    this.waterproofnessmodifiers = newModifierList(inst, 0, "additive");
    this.externalbonuses = newModifierList(inst, 0, "additive");
    this._onremoveforcedrysource = (source) => this.forget(source);
    this.ratescale = this.G.RATE_SCALE.NEUTRAL;
    this.wet = false;
    inst.StartUpdatingComponent(this);
  }

  /** Keeps it dry on behalf of `source`, or stops. It stays dry while any source does. */
  ForceDry(force?: Value, source: Entity = this.inst): void {
    const { inst } = this;
    if (truthy(force) === truthy(this.forcedrysources && get(this.forcedrysources, source))) return;
    if (source !== inst)
      inst[truthy(force) ? "ListenForEvent" : "RemoveEventCallback"]("onremove", this._onremoveforcedrysource, source);
    if (!truthy(force)) return this.forget(source);
    if (!this.forcedrysources) {
      this.setRate(0);
      this.SetMoistureLevel(0);
      inst.StopUpdatingComponent(this);
      this.forcedrysources = {};
    }
    set(this.forcedrysources, source, true);
  }

  /** Whether something keeps it dry. */
  IsForceDry(): boolean {
    return this.forcedrysources !== undefined;
  }

  /** Changes its moisture and pushes `moisturedelta`. It complains of getting wetter, unless `quiet`. */
  DoDelta(delta: number, quiet?: Value): void {
    if (this.IsForceDry()) return;
    const [old, [before]] = [this.moisture, this.GetSegs()];
    const after = this.soakTo(old + delta);
    if (!truthy(quiet)) this.AnnounceMoisture(before, after);
    this.inst.PushEvent("moisturedelta", { old, new: this.moisture });
  }

  /** Sets its moisture, with no complaint. */
  SetMoistureLevel(level: number): void {
    if (this.IsForceDry()) return;
    this.soakTo(Math.max(level, 0));
    this.inst.PushEvent("moisturedelta", { old: this.moisture, new: this.moisture });
  }

  /** Sets its moisture, as a share of the most. */
  SetPercent(share: number): void {
    this.DoDelta(this.maxmoisture * share - this.moisture);
  }

  /** Says the line for the first fifth of the meter that it has passed, going from `before` to `after`. */
  AnnounceMoisture(before: number, after: number): void {
    const line = after > before ? COMPLAINTS.at(before) : undefined;
    if (line) this.inst.components.talker?.Say(this.G.GetString(this.inst, line));
  }

  /** Whether it is past two fifths of its meter. */
  IsWet(): boolean {
    return this.wet;
  }

  /** The most moisture that it can have. */
  GetMaxMoisture(): number {
    return this.maxmoisture;
  }

  /** Its moisture, as a share of the most. */
  GetMoisturePercent(): number {
    return this.moisture / this.maxmoisture;
  }

  /** Sets whether what it carries stays dry. */
  SetWaterproofInventory(waterproof: boolean): void {
    this.waterproofinventory = waterproof;
  }

  /** Whether what it carries stays dry. */
  GetWaterproofInventory(): boolean {
    return this.waterproofinventory || this.IsForceDry();
  }

  /** The change in the last update, in points a second. */
  GetRate(): number {
    return this.rate;
  }

  /** The arrow that its meter shows, one of `RATE_SCALE`. */
  GetRateScale(): number {
    return this.ratescale;
  }

  OnUpdate(dt: number): void {
    if (this.IsForceDry()) return;
    const bed = this.GetSleepingBagDryingRate();
    this.setRate(bed === undefined ? this.flows().net + this.GetRateBonus() : -bed);
    this.DoDelta(this.rate * dt, this.IsInBathingPool());
  }

  LongUpdate(dt: number): void {
    this.OnUpdate(dt);
  }

  /** Gives its state to the entity that replaces this one. */
  TransferComponent(successor: Entity): void {
    need(successor, "moisture").SetPercent(this.GetMoisturePercent());
  }

  OnSave(): { moisture: number } {
    return { moisture: this.moisture };
  }

  OnLoad(data?: { moisture?: number }): void {
    if (data?.moisture !== undefined) this.moisture = data.moisture;
  }

  GetDebugString(): string {
    const signed = (rate: number): string => sprintf(rate > 0 ? "+%2.2f" : "%2.2f", rate || 0);
    const bed = this.GetSleepingBagDryingRate();
    const { net, rain, worn, drying } = this.flows();
    const rates =
      bed === undefined
        ? `${signed(net)} (precip: ${signed(rain)} equip: ${signed(worn)} drying: ${signed(-drying)})`
        : sprintf("%2.2f (sleepingbag)", -bed);
    return sprintf("moisture: %2.2f rate: %s%s", this.GetMoisture(), rates, this.IsForceDry() ? " FORCED DRY" : "");
  }

  private flows(): Record<"net" | "rain" | "worn" | "drying", number> {
    const rain = this.GetMoistureRate();
    const drying = this.GetDryingRate(rain);
    const worn = this.GetEquippedMoistureRate(drying);
    return { net: rain + worn - drying, rain, worn, drying };
  }

  private setRate(rate: number): void {
    const way = rate > 0 ? "INCREASE" : "DECREASE";
    const size = (["LOW", "MED", "HIGH"] as const)[ARROWS[way].findLastIndex((edge) => Math.abs(rate) > edge)];
    this.rate = rate;
    this.ratescale = this.G.RATE_SCALE[size ? (`${way}_${size}` as const) : "NEUTRAL"];
  }

  /** Gives the number of fifths that it has then passed. */
  private soakTo(level: number): number {
    this.moisture = clamp(level, 0, this.maxmoisture);
    const [segments] = this.GetSegs();
    this.wet = segments >= 2;
    return segments;
  }

  private forget(source: Entity): void {
    const { forcedrysources: sources } = this;
    if (sources) set(sources, source, undefined);
    if (sources && !isEmpty(sources)) return;
    this.forcedrysources = undefined;
    this.inst.StartUpdatingComponent(this);
  }
}
