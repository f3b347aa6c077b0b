import { truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp, numeric, or } from "../../lua-values.js";
import type { SourceModifierList } from "../shared/modifiers.js";
import type { Value } from "../../types.js";
import { comparable, isTeleporting } from "../shared/living.js";

type DeltaFn<R> = (
  inst: Entity,
  amount: number,
  overtime: Value,
  cause: Value,
  ignoreInvincible: Value,
  afflicter: Entity | undefined,
  ignoreAbsorb: Value,
) => R;

/** The amount of health, what changes it, and death. */
export abstract class HealthPool extends Component {
  /** Starts at 100. */
  declare maxhealth: number;
  /** Health never falls below this. Starts at 0. */
  declare minhealth?: number;
  /** It is dead at 0. */
  declare currenthealth: number;
  /** Whether `DoDelta` leaves it alone. */
  declare invincible: boolean;
  /** The share of the maximum that is out of reach. */
  declare penalty: number;
  declare disable_penalty: boolean;
  /** The share of damage that is ignored. */
  declare absorb: number;
  /** A further share ignored of damage from players. */
  declare playerabsorb: number;
  /** Shares of damage to ignore, added up. */
  declare externalabsorbmodifiers: SourceModifierList;
  /** Amounts taken off each hit that has an afflicter. */
  declare externalreductionmodifiers: SourceModifierList;
  /** Keeps the body from eroding after death. */
  declare nofadeout: boolean;
  /** The seconds from death to erosion. 2 unless set. */
  declare destroytime?: number;
  declare nonlethal_temperature: boolean;
  declare nonlethal_hunger: boolean;
  declare nonlethal_pct: number;
  declare maxdamagetakenperhit?: number;
  declare _ignore_maxdamagetakenperhit?: boolean;
  declare causeofdeath?: Entity;
  declare is_corpsing?: boolean;
  /** Sees each change first, and swallows it by giving true. */
  declare redirect?: DeltaFn<Value>;
  /** Gives the amount to use instead, after absorption. */
  declare deltamodifierfn?: DeltaFn<number>;
  /** Runs after each change. */
  declare ondelta?: (inst: Entity, oldPercent: number, newPercent: number, ...details: Value[]) => void;

  /** Adds `amount`, less any absorption, and gives what was applied. Pushes `healthdelta`. */
  DoDelta(
    amount: number,
    overtime?: Value,
    cause?: Value,
    ignoreInvincible?: Value,
    afflicter?: Entity,
    ignoreAbsorb?: Value,
  ): number {
    const { inst } = this;
    const oldpercent = this.GetPercent();
    const details = [overtime, cause, ignoreInvincible, afflicter, ignoreAbsorb] as const;
    if (this.isSpared(oldpercent, cause) || truthy(this.redirect?.(inst, amount, ...details))) return 0;
    if (!truthy(ignoreInvincible) && (truthy(this.IsInvincible()) || isTeleporting(inst))) return 0;

    let change = comparable(amount);
    if (change < 0 && !truthy(ignoreAbsorb)) change = this.absorbed(change, afflicter);
    if (this.deltamodifierfn) change = numeric(this.deltamodifierfn(inst, change, ...details), "amount");
    const cap = this.maxdamagetakenperhit;
    if (cap !== undefined && change < cap && !this._ignore_maxdamagetakenperhit) change = cap;

    this.SetVal(this.currenthealth + change, cause, afflicter);
    const newpercent = this.GetPercent();
    inst.PushEvent("healthdelta", { oldpercent, newpercent, overtime, cause, afflicter, amount: change });
    this.ondelta?.(inst, oldpercent, this.GetPercent(), overtime, cause, afflicter, change);
    return change;
  }

  /** Sets health within its limits, with no `healthdelta`. Reaching 0 pushes `death`. */
  SetVal(value: number, cause?: Value, afflicter?: Entity): void {
    const before = this.currenthealth;
    const most = this.GetMaxWithPenalty();
    const least = Math.min(this.minhealth ?? 0, most);
    this.inst.PushEvent("pre_health_setval", { val: value, old_health: before });
    const capped = Math.min(comparable(value), most);
    this.currenthealth = Math.max(capped, least);
    if (capped <= least) this.inst.PushEvent("minhealth", { cause, afflicter });
    if (before > 0 && this.currenthealth <= 0) this.die(cause, afflicter);
  }

  /** Sets health to a share of the maximum. */
  SetPercent(percent: number, overtime?: Value, cause?: Value): void {
    this.SetVal(this.maxhealth * percent, cause);
    this.DoDelta(0, overtime, cause, true, undefined, true);
  }

  /** Pushes `healthdelta` with no change. */
  ForceUpdateHUD(overtime?: Value): void {
    this.DoDelta(0, overtime, undefined, true, undefined, true);
  }

  /** Takes all its health, unless it is invincible. */
  Kill(): void {
    this.drain(undefined);
  }

  /** Takes all its health, even if it is invincible. */
  ForceKill(): void {
    this.drain(true);
  }

  /** Whether it has no health left. */
  IsDead(): boolean {
    return this.currenthealth <= 0;
  }

  /** Whether it has room to heal. */
  IsHurt(): boolean {
    return this.currenthealth < this.GetMaxWithPenalty();
  }

  /** Whether it is invincible, or in a state tagged `temp_invincible`. */
  IsInvincible(): boolean | undefined {
    return or(this.invincible, this.inst.sg?.HasStateTag("temp_invincible"));
  }

  /** Whether the body erodes after death. */
  CanFadeOut(): boolean {
    return !truthy(this.nofadeout) && !truthy(this.G.EntityHasCorpse(this.inst));
  }

  /** Health as a share of the maximum. */
  GetPercent(): number {
    return this.currenthealth / this.maxhealth;
  }

  /** Health as a share of what the penalty leaves. */
  GetPercentWithPenalty(): number {
    return this.currenthealth / this.GetMaxWithPenalty();
  }

  /** The most health that the penalty leaves. */
  GetMaxWithPenalty(): number {
    return this.maxhealth - this.maxhealth * this.penalty;
  }

  private isSpared(percent: number, cause: Value): boolean {
    if (percent > this.nonlethal_pct) return false;
    if (cause === "hunger") return truthy(this.nonlethal_hunger);
    return (cause === "cold" || cause === "hot") && truthy(this.nonlethal_temperature);
  }

  private absorbed(change: number, afflicter?: Entity): number {
    const byPlayer = this.playerabsorb !== 0 && afflicter?.HasTag("player");
    const share = numeric(this.absorb, "absorb") + (byPlayer ? numeric(this.playerabsorb, "playerabsorb") : 0);
    const left = change * clamp(1 - share, 0, 1) * Math.max(1 - this.externalabsorbmodifiers.Get(), 0);
    return afflicter === undefined ? left : Math.min(0, left + this.externalreductionmodifiers.Get());
  }

  private drain(ignoreInvincible: true | undefined): void {
    if (this.currenthealth <= 0) return;
    this._ignore_maxdamagetakenperhit = true;
    this.DoDelta(-this.currenthealth, undefined, undefined, ignoreInvincible, undefined, true);
    this._ignore_maxdamagetakenperhit = undefined;
  }

  private die(cause: Value, afflicter?: Entity): void {
    const { inst, G } = this;
    this.causeofdeath = afflicter;
    const corpsing = G.CanEntityBecomeCorpse(inst);
    G.TheWorld.PushEvent("entity_death", { inst, cause, afflicter, corpsing });
    inst.PushEvent("death", { cause, afflicter, corpsing });
    this.is_corpsing = corpsing;
    if (!truthy(this.CanFadeOut()) || !inst.IsValid()) return;
    inst.AddTag("NOCLICK");
    inst.persists = false;
    Object.assign(inst, { erode_task: inst.DoTaskInTime(this.destroytime ?? 2, G.ErodeAway) });
  }
}
