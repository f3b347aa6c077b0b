import { Failure, get, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, or, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { setTag } from "./items/lookup.js";
import { others } from "./shared/others.js";

type ValueFn = (inst: Entity, eater?: Entity) => number | undefined;

function tagIfBad({ inst, healthvalue, sanityvalue = 0 }: Edible): void {
  setTag(inst, "badfood", numeric(healthvalue, "healthvalue") < 0 || numeric(sanityvalue, "sanityvalue") < 0);
}

function changeType(self: Edible, type?: string, old?: string): void {
  if (old !== undefined) self.inst.RemoveTag(`edible_${old}`);
  if (type === undefined) return;
  if (self.foodtype === self.secondaryfoodtype) throw new Failure(`foodtype and secondaryfoodtype are both ${type}`);
  self.inst.AddTag(`edible_${type}`);
}

/** Lets an item be eaten. */
export class Edible extends Component {
  static readonly setters = {
    healthvalue: tagIfBad,
    sanityvalue: tagIfBad,
    foodtype: changeType,
    secondaryfoodtype: changeType,
  };

  /** Starts at 10. */
  declare healthvalue: number;
  /** Starts at 10. */
  declare hungervalue: number;
  /** Starts at 0. */
  declare sanityvalue: number;
  /** One of `FOODTYPE`, which also tags it. Starts as `GENERIC`. */
  declare foodtype?: string;
  declare secondaryfoodtype?: string;
  declare degrades_with_spoilage: boolean;
  declare stale_hunger: number;
  declare stale_health: number;
  declare spoiled_hunger: number;
  declare spoiled_health: number;
  /** The degrees by which it warms or cools whoever eats it. */
  declare temperaturedelta: number;
  declare temperatureduration: number;
  /** How far hot food has gone cold, from 0 to 1. */
  declare chill: number;
  declare nochill?: boolean;
  /** A key of `TUNING.SPICE_MULTIPLIERS`. */
  declare spice?: string;
  declare oneaten?: (inst: Entity, eater: Entity) => void;
  declare gethealthfn?: ValueFn;
  declare getsanityfn?: ValueFn;
  declare handleremovefn?: (inst: Entity, wholeStack: Value) => void;
  declare overridestackmultiplierfn?: (inst: Entity) => number | undefined;

  _ctor(inst: Entity): void {
    const { TUNING, FOODTYPE } = this.G;
    this.inst = inst;
    this.healthvalue = this.hungervalue = 10;
    this.sanityvalue = this.temperaturedelta = this.temperatureduration = this.chill = 0;
    this.foodtype = FOODTYPE.GENERIC;
    this.degrades_with_spoilage = true;
    this.stale_hunger = TUNING.STALE_FOOD_HUNGER;
    this.stale_health = TUNING.STALE_FOOD_HEALTH;
    this.spoiled_hunger = TUNING.SPOILED_FOOD_HUNGER;
    this.spoiled_health = TUNING.SPOILED_FOOD_HEALTH;
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("badfood");
    for (const type of [this.foodtype, this.secondaryfoodtype, this.G.FOODTYPE.BERRY])
      if (type) this.inst.RemoveTag(`edible_${type}`);
  }

  /** Sets what to call once it is eaten. */
  SetOnEatenFn(fn?: (inst: Entity, eater: Entity) => void): void {
    this.oneaten = fn;
  }

  /** Sets a function that stands in for `healthvalue`. */
  SetGetHealthFn(fn?: ValueFn): void {
    this.gethealthfn = fn;
  }

  /** Sets a function that stands in for `sanityvalue`. */
  SetGetSanityFn(fn?: ValueFn): void {
    this.getsanityfn = fn;
  }

  /** Sets a function that removes it once eaten, in place of the usual way. */
  SetHandleRemoveFn(fn?: (inst: Entity, wholeStack: Value) => void): void {
    this.handleremovefn = fn;
  }

  /** Sets a function that says how many helpings its whole stack is. */
  SetOverrideStackMultiplierFn(fn?: (inst: Entity) => number | undefined): void {
    this.overridestackmultiplierfn = fn;
  }

  /** Always 0. The game keeps it for old mods. */
  GetWoodiness(): number {
    return 0;
  }

  /** The health that it gives `eater`, as fresh and as spiced as it is. */
  GetHealth(eater?: Entity): number {
    const value = or(this.gethealthfn?.(this.inst, eater), this.healthvalue);
    const stage = this.stageFor(eater, value);
    const share = stage ? (eater?.components.eater?.[`${stage}_health`] ?? this[`${stage}_health`]) : 1;
    return (share + (stage === "spoiled" ? 0 : this.spiceBonus("HEALTH"))) * value;
  }

  /** The hunger that it fills for `eater`, as fresh as it is. */
  GetHunger(eater?: Entity): number {
    const value = numeric(this.hungervalue, "hungervalue");
    const stage = this.stageFor(eater, value);
    const share = stage ? (eater?.components.eater?.[`${stage}_hunger`] ?? this[`${stage}_hunger`]) : 1;
    return share * or(eater && others(eater).foodaffinity?.GetAffinity(this.inst), 1) * value;
  }

  /** The sanity that it gives `eater`. Stale food gives none, and spoiled food costs some. */
  GetSanity(eater?: Entity): number {
    const value = numeric(or(this.getsanityfn?.(this.inst, eater), this.sanityvalue), "sanityvalue");
    const stage = this.stageFor(eater, value);
    if (stage) return stage === "stale" ? 0 : -this.G.TUNING.SANITY_SMALL;
    return value * (1 + this.spiceBonus("SANITY"));
  }

  /** How many helpings its whole stack is. */
  GetStackMultiplier(): number {
    const { overridestackmultiplierfn: override, inst } = this;
    return or(override ? override(inst) : inst.components.stackable?.StackSize(), 1);
  }

  /** Runs as it is eaten: warms or cools the eater, and pushes `oneaten`. */
  OnEaten(eater: Entity): void {
    const { inst } = this;
    this.oneaten?.(inst, eater);
    if (this.temperaturedelta !== 0 && this.temperatureduration !== 0 && this.chill < 1) {
      const degrees = this.temperaturedelta * (1 - this.chill) * (1 + this.spiceBonus("TEMPERATUREDELTA"));
      const seconds = this.temperatureduration * (1 + this.spiceBonus("TEMPERATUREDURATION"));
      eater?.components.temperature?.SetTemperatureInBelly(degrees, seconds);
    }
    inst.PushEvent("oneaten", { eater });
    const sound = get(inst, "eatensound") as string | undefined;
    if (sound !== undefined) eater.SoundEmitter?.PlaySound(sound);
  }

  /** Removes what was eaten: one of its stack, or all of it. */
  HandleEatRemove(wholeStack?: Value): void {
    const { inst } = this;
    if (!inst.IsValid()) return;
    if (this.handleremovefn) this.handleremovefn(inst, wholeStack);
    else ((truthy(wholeStack) ? undefined : inst.components.stackable?.Get()) ?? inst).Remove();
  }

  /** Lets hot food go `seconds` colder. */
  AddChill(seconds: number): void {
    if (this.chills()) this.chill = clamp(this.chill + seconds / this.temperatureduration, 0, 1);
  }

  /** Averages its stack's chill with that of `count` of `item`. */
  DiluteChill(item: Entity, count: number): void {
    const [size, other] = [this.inst.components.stackable?.stacksize, item.components.edible];
    if (this.chills() && size !== undefined && other)
      this.chill = (size * this.chill + count * other.chill) / (size + count);
  }

  OnSave(): { chill: number } | undefined {
    return this.chill > 0 ? { chill: this.chill } : undefined;
  }

  OnLoad(data: { chill?: number }): void {
    if (data.chill !== undefined && this.chills()) this.chill = clamp(data.chill, 0, 1);
  }

  GetDebugString(): string {
    const { foodtype, healthvalue, hungervalue, sanityvalue } = this;
    return sprintf(
      "Food type: %s, health: %2.2f, hunger: %2.2f, sanity: %2.2f",
      foodtype,
      healthvalue,
      hungervalue,
      sanityvalue,
    );
  }

  private chills(): boolean {
    return this.temperaturedelta > 0 && !this.nochill;
  }

  /** How far gone it is, where that lessens `value` for `eater`. Harm is never lessened. */
  private stageFor(eater: Entity | undefined, value: number): "stale" | "spoiled" | undefined {
    const { perishable } = this.inst.components;
    if (!perishable || !this.degrades_with_spoilage || value < 0 || eater?.components.eater?.ignoresspoilage)
      return undefined;
    return perishable.IsStale() ? "stale" : perishable.IsSpoiled() ? "spoiled" : undefined;
  }

  private spiceBonus(effect: string): number {
    const bonuses = get(this.G.TUNING.SPICE_MULTIPLIERS as object, this.spice) as Record<string, number> | undefined;
    return bonuses?.[effect] ?? 0;
  }
}
