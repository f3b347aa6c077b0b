import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { PENALTY_STEPS, PlayerReplica, sendPenalty } from "./shared/player-replica.js";

/** Health as both sides see it. A client knows the numbers only of its own player. */
export class HealthReplica extends PlayerReplica {
  _ctor(inst: Entity): void {
    this.connect(inst);
  }

  /** Sends the amount of health. */
  SetCurrent(current: number): void {
    this.classified?.SetValue(this.classified, "currenthealth", current);
  }

  /** Sends the maximum. */
  SetMax(max: number): void {
    this.classified?.SetValue(this.classified, "maxhealth", max);
  }

  /** Sends the penalty. */
  SetPenalty(penalty: number): void {
    if (this.classified) sendPenalty(this.classified.healthpenalty, penalty);
  }

  /** Sets the tag `isdead`. */
  SetIsDead(dead: boolean): void {
    this.inst.AddOrRemoveTag("isdead", dead);
  }

  /** Clears the tag `cannotheal`, or sets it. */
  SetCanHeal(can: boolean): void {
    this.inst.AddOrRemoveTag("cannotheal", !truthy(can));
  }

  /** Clears the tag `cannotmurder`, or sets it. */
  SetCanMurder(can: boolean): void {
    this.inst.AddOrRemoveTag("cannotmurder", !truthy(can));
  }

  /** Sends whether it is in fire. */
  SetIsTakingFireDamage(taking: boolean): void {
    this.classified?.istakingfiredamage.set(taking);
  }

  /** Sends whether the fire does no harm yet. */
  SetIsTakingFireDamageLow(low: boolean): void {
    this.classified?.istakingfiredamagelow.set(low);
  }

  /** Sends the kinds of lunar burn. */
  SetLunarBurnFlags(flags: number): void {
    this.classified?.lunarburnflags.set(flags);
  }

  /** The maximum, or 100 where it is unknown. */
  Max(): number {
    return this.inst.components.health?.maxhealth ?? this.classified?.maxhealth.value() ?? 100;
  }

  /** The most health that the penalty leaves. */
  MaxWithPenalty(): number {
    return this.inst.components.health?.GetMaxWithPenalty() ?? this.Max() * (1 - this.GetPenaltyPercent());
  }

  /** The amount of health, or 100 where it is unknown. */
  GetCurrent(): number {
    return this.inst.components.health?.currenthealth ?? this.classified?.currenthealth.value() ?? 100;
  }

  /** Health as a share of the maximum. */
  GetPercent(): number {
    return this.inst.components.health?.GetPercent() ?? this.GetCurrent() / this.Max();
  }

  /** The share of the maximum that is out of reach. */
  GetPenaltyPercent(): number {
    const sent = this.classified?.healthpenalty.value() ?? 0;
    return this.inst.components.health?.GetPenaltyPercent() ?? sent / PENALTY_STEPS;
  }

  /** Whether it has room to heal. */
  IsHurt(): boolean {
    return this.inst.components.health?.IsHurt() ?? this.GetCurrent() < this.MaxWithPenalty();
  }

  /** Whether it has no health left. */
  IsDead(): boolean {
    return this.inst.HasTag("isdead");
  }

  /** Whether healing items work on it. */
  CanHeal(): boolean {
    return !this.inst.HasTag("cannotheal");
  }

  /** Whether a player may kill it from the inventory. */
  CanMurder(): boolean {
    return !this.inst.HasTag("cannotmurder");
  }

  /** Whether it is in fire. */
  IsTakingFireDamage(): boolean {
    return this.inst.components.health?.takingfiredamage ?? this.classified?.istakingfiredamage.value() ?? false;
  }

  /** Whether the fire does no harm yet. */
  IsTakingFireDamageLow(): boolean {
    const { health } = this.inst.components;
    return (health ? health.takingfiredamagelow : this.classified?.istakingfiredamagelow.value()) === true;
  }

  /** Whether it is in a fire that hurts. */
  IsTakingFireDamageFull(): boolean {
    return this.IsTakingFireDamage() && !this.IsTakingFireDamageLow();
  }

  /** The kinds of lunar burn that it suffers, as bits. */
  GetLunarBurnFlags(): number {
    return this.inst.components.health?.GetLunarBurnFlags() ?? this.classified?.lunarburnflags.value() ?? 0;
  }
}
