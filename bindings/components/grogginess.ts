import { truthy } from "../../lua/index.js";
import { holds, part } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { lerp, sprintf } from "../lua-values.js";
import { newModifierList, type SourceModifierList } from "../modules/sourcemodifierlist.js";
import type { Value } from "../types.js";

type Test = (inst: Entity) => Value;

const of = (inst: Entity): Grogginess => inst.components.grogginess as Grogginess;

/** The component's default callbacks. */
const grogginessDefaults = {
  DefaultKnockoutTest: (inst: Entity): boolean =>
    of(inst).grog_amount >= of(inst).GetResistance() &&
    !part(inst, "health")?.takingfiredamage &&
    !holds(inst, "burnable", "IsBurning"),
  DefaultComeToTest: (inst: Entity): boolean =>
    of(inst).knockouttime > of(inst).knockoutduration && of(inst).grog_amount < of(inst).GetResistance(),
  DefaultWhileGroggy(inst: Entity): void {
    const { MAX_GROGGY_SPEED_MOD, MIN_GROGGY_SPEED_MOD } = inst.G.TUNING;
    of(inst).slowTo(
      lerp(MAX_GROGGY_SPEED_MOD, MIN_GROGGY_SPEED_MOD, Math.min(of(inst).grog_amount / of(inst).GetResistance(), 1)),
    );
  },
  DefaultWhileWearingOff(inst: Entity): void {
    of(inst).slowTo(
      lerp(inst.G.TUNING.MAX_GROGGY_SPEED_MOD, 1, Math.min(of(inst).wearofftime / of(inst).wearoffduration, 1) ** 2),
    );
  },
  DefaultOnWearOff(inst: Entity): void {
    if (inst.components.grogginess) of(inst).speedmod = undefined;
    inst.components.locomotor?.RemoveExternalSpeedMultiplier(inst, "grogginess");
  },
};

/** Makes a player drowsy: slow at first, and knocked out at its resistance. */
export class Grogginess extends Component {
  declare resistance: number;
  declare grog_amount: number;
  /** How much wears off each tick. */
  declare decayrate: number;
  declare knockouttime: number;
  declare knockoutduration: number;
  declare wearofftime: number;
  declare wearoffduration: number;
  declare speedmod?: number;
  declare speedmodmult: number;
  declare enablespeedmod: boolean;
  declare isgroggy: boolean;
  declare knockedout: boolean;
  declare knockouttestfn?: Test;
  declare cometotestfn?: Test;
  declare whilegroggyfn?: Test;
  declare whilewearingofffn?: Test;
  declare onwearofffn?: Test;
  declare _resistance_sources: SourceModifierList;
  declare _immunity_sources: SourceModifierList<boolean>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.resistance = this.speedmodmult = 1;
    this.grog_amount = this.knockouttime = this.knockoutduration = this.wearofftime = 0;
    this.wearoffduration = this.G.TUNING.GROGGINESS_WEAR_OFF_DURATION;
    this.decayrate = this.G.TUNING.GROGGINESS_DECAY_RATE;
    this.enablespeedmod = true;
    this.isgroggy = this.knockedout = false;
    this._resistance_sources = newModifierList(inst, 0, "additive");
    this._immunity_sources = newModifierList<boolean>(inst, false, "boolean");
    this.SetDefaultTests();
  }

  OnRemoveFromEntity(): void {
    if (!this.isgroggy) return;
    this.setGroggy(false);
    this.onwearofffn?.(this.inst);
  }

  /** Puts back all its default callbacks. */
  SetDefaultTests(): void {
    this.knockouttestfn = grogginessDefaults.DefaultKnockoutTest;
    this.cometotestfn = grogginessDefaults.DefaultComeToTest;
    this.whilegroggyfn = grogginessDefaults.DefaultWhileGroggy;
    this.whilewearingofffn = grogginessDefaults.DefaultWhileWearingOff;
    this.onwearofffn = grogginessDefaults.DefaultOnWearOff;
  }

  /** Sets what decides that it is knocked out. */
  SetKnockOutTest(fn?: Test): void {
    this.knockouttestfn = fn;
  }

  /** Sets what decides that it comes to. */
  SetComeToTest(fn?: Test): void {
    this.cometotestfn = fn;
  }

  /** Sets how much knocks it out. */
  SetResistance(resistance: number): void {
    this.resistance = resistance;
  }

  /** How much knocks it out, with all sources of resistance. */
  GetResistance(): number {
    return this.resistance + this._resistance_sources.Get();
  }

  /** Sets how much wears off each tick. */
  SetDecayRate(rate: number): void {
    this.decayrate = rate;
  }

  /** Sets over how many seconds its speed comes back. */
  SetWearOffDuration(seconds: number): void {
    this.wearoffduration = seconds;
  }

  /** Scales its speed while it is slowed. */
  SetSpeedModMultiplier(multiplier: number): void {
    this.speedmodmult = multiplier;
    this.slowTo(this.speedmod);
  }

  /** Sets whether being groggy slows it. */
  SetEnableSpeedMod(enable: boolean): void {
    this.enablespeedmod = truthy(enable);
    this.setGroggy(this.isgroggy);
    this.slowTo(this.speedmod);
  }

  /** Whether it lies knocked out. */
  IsKnockedOut(): boolean {
    return this.inst.sg?.HasStateTag("knockout") ?? false;
  }

  /** Whether it is slowed, and awake. */
  IsGroggy(): boolean {
    return this.HasGrogginess() && !this.IsKnockedOut();
  }

  /** Whether it is slowed or knocked out. */
  HasGrogginess(): boolean {
    return this.grog_amount > 0 && this.enablespeedmod;
  }

  /** Makes it groggier. If that knocks it out, it stays so for at least `seconds`. */
  AddGrogginess(amount: number, seconds?: number): void {
    if (amount <= 0 || this._immunity_sources.Get()) return;
    this.grog_amount += amount;
    this.wearofftime = 0;
    if (!this.isgroggy) this.knockouttime = 0;
    this.setGroggy(true);
    this.inst.StartUpdatingComponent(this);
    if (!truthy(this.knockouttestfn?.(this.inst))) return;
    if (!this.IsKnockedOut()) this.knockouttime = 0;
    this.knockoutduration = Math.max(this.knockoutduration, seconds ?? this.G.TUNING.MIN_KNOCKOUT_TIME);
    this.KnockOut();
  }

  /** Makes it less groggy. */
  SubtractGrogginess(amount: number): void {
    if (amount > 0 && !this._immunity_sources.Get()) this.grog_amount = Math.max(0, this.grog_amount - amount);
  }

  /** Takes all its grogginess away. */
  ResetGrogginess(): void {
    this.SubtractGrogginess(this.grog_amount);
  }

  /** Brings it to just short of being knocked out. */
  MaximizeGrogginess(): void {
    this.MakeGrogginessAtLeast(this.GetResistance() - 0.1);
  }

  /** Raises it to a share of its resistance. */
  SetPercent(share: number): void {
    this.MakeGrogginessAtLeast(this.GetResistance() * share);
  }

  /** Raises it to an amount. */
  MakeGrogginessAtLeast(amount: number): void {
    if (amount > this.grog_amount) this.AddGrogginess(amount - this.grog_amount);
  }

  /** Lowers it to its own resistance. */
  CapToResistance(): void {
    this.grog_amount = Math.min(this.grog_amount, this.resistance);
  }

  /** If it is knocked out, keeps it so for `seconds` from now. */
  ExtendKnockout(seconds: number): void {
    if (!this.IsKnockedOut()) return;
    [this.knockoutduration, this.knockouttime] = [seconds, 0];
    this.grog_amount = Math.max(this.grog_amount, this.GetResistance());
  }

  /** Pushes `knockedout`, unless it is hidden or dead. */
  KnockOut(): void {
    if (!this.inst.entity.IsVisible() || holds(this.inst, "health", "IsDead")) return;
    this.inst.PushEvent("knockedout");
    this.knockedout = true;
  }

  /** Pushes `cometo`, if it is knocked out and alive. */
  ComeTo(): void {
    this.knockedout = false;
    if (!this.IsKnockedOut() || holds(this.inst, "health", "IsDead")) return;
    this.grog_amount = this.resistance;
    this.inst.PushEvent("cometo");
  }

  /** Adds to its resistance, until that is undone. */
  AddResistanceSource(source: Entity, amount: number): void {
    this._resistance_sources.SetModifier(source, amount, "groggyresistance");
  }

  /** Undoes `AddResistanceSource`. */
  RemoveResistanceSource(source: Entity): void {
    this._resistance_sources.RemoveModifier(source, "groggyresistance");
  }

  /** Makes it immune, until that is undone. */
  AddImmunitySource(source: Entity): void {
    this._immunity_sources.SetModifier(source, true, "groggyimmunity");
  }

  /** Undoes `AddImmunitySource`. */
  RemoveImmunitySource(source: Entity): void {
    this._immunity_sources.RemoveModifier(source, "groggyimmunity");
  }

  OnUpdate(dt: number): void {
    this.grog_amount = this._immunity_sources.Get() ? 0 : Math.max(0, this.grog_amount - this.decayrate);
    if (this.IsKnockedOut()) {
      this.knockouttime += dt;
      if (truthy(this.cometotestfn?.(this.inst))) this.ComeTo();
    } else if (this.grog_amount > 0) this.whilegroggyfn?.(this.inst);
    else this.wearOff(dt);
  }

  GetDebugString(): string {
    return sprintf(
      "%s, Groggy: %.2f/%d",
      this.IsKnockedOut() ? "KNOCKED OUT" : "AWAKE",
      this.grog_amount,
      this.GetResistance(),
    );
  }

  slowTo(share: number | undefined): void {
    this.speedmod = share;
    const multiplier = this.enablespeedmod && share !== undefined ? share * this.speedmodmult : undefined;
    this.inst.components.locomotor?.SetExternalSpeedMultiplier(this.inst, "grogginess", multiplier);
  }

  private setGroggy(groggy: boolean): void {
    this.isgroggy = groggy;
    this.inst.AddOrRemoveTag("groggy", groggy && this.enablespeedmod);
  }

  private wearOff(dt: number): void {
    this.setGroggy(false);
    this.wearofftime += dt;
    if (this.wearofftime < this.wearoffduration) return void this.whilewearingofffn?.(this.inst);
    this.inst.StopUpdatingComponent(this);
    this.knockouttime = this.knockoutduration = this.wearofftime = 0;
    this.onwearofffn?.(this.inst);
  }
}
