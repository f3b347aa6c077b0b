import { invoke, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";
import type { Combat } from "./combat.js";
import { facesGap, isFreeToAttack, isRanged } from "./combat/reach.js";
import { CombatSides } from "./combat/sides.js";
import { groundDistanceSq, inState } from "./shared/living.js";
import type { Replicated } from "./shared/player-replica.js";

/** A client takes this much off its reach, so that the server will agree. */
const LAG_MARGIN = 0.5;

/** Combat as both sides see it. On the server most answers come from the component. */
export class CombatReplica extends CombatSides {
  declare _ispanic: Replicated<boolean>;
  declare _attackrange: Replicated<number>;
  declare _laststartattacktime?: number;

  _ctor(inst: Entity): void {
    const { G } = this;
    this._target = G.net_entity(inst.GUID, "combat._target") as Replicated<Entity | undefined>;
    this._ispanic = G.net_bool(inst.GUID, "combat._ispanic");
    this._attackrange = G.net_float(inst.GUID, "combat._attackrange");
    this.connect(inst);
  }

  /** Sends the previous target. */
  SetLastTarget(target?: Entity): void {
    this.classified?.lastcombattarget.set(target);
  }

  /** Sends whether it is too hurt to pick a target. */
  SetIsPanic(panic: boolean): void {
    this._ispanic.set(panic);
  }

  /** Sends the attack range. */
  SetAttackRange(range: number): void {
    this._attackrange.set(range);
  }

  /** Sends the seconds between attacks. */
  SetMinAttackPeriod(period: number): void {
    this.classified?.minattackperiod.set(period);
  }

  /** Sends whether it may attack. */
  SetCanAttack(can: boolean): void {
    this.classified?.canattack.set(can);
  }

  /** Whether `target` is its target, or the one before. */
  IsRecentTarget(target?: Entity): boolean {
    if (this.master) return this.master.IsRecentTarget(target);
    return !!target && (target === this.classified?.lastcombattarget.value() || target === this._target.value());
  }

  /** The weapon in its hands. A rider can use only a ranged one. */
  GetWeapon(): Entity | undefined {
    if (this.master) return or(this.master.GetWeapon(), undefined);
    const { inventory, rider } = this.inst.replica;
    const item = inventory?.GetEquippedItem(this.G.EQUIPSLOTS.HANDS);
    if (!item || !item.HasTag("weapon")) return undefined;
    const ranged = item.HasTag("rangedweapon") || (item.HasTag("projectile") && !item.HasTag("complexprojectile"));
    return ranged || !rider?.IsRiding() ? item : undefined;
  }

  /** The range that its weapon adds. */
  GetWeaponAttackRange(): number {
    return this.GetWeapon()?.replica.inventoryitem!.AttackRange() ?? 0;
  }

  /** The range for starting an attack, with the weapon's. */
  GetAttackRangeWithWeapon(): number {
    return this.master?.GetAttackRange() ?? Math.max(0, this._attackrange.value() + this.GetWeaponAttackRange());
  }

  /** The seconds from one attack to the next. */
  MinAttackPeriod(): number {
    return this.master?.min_attack_period ?? this.classified?.minattackperiod.value() ?? 0;
  }

  /** Starts the cooldown. */
  StartAttack(): void {
    if (this.master) this.master.StartAttack();
    else if (this.classified) this._laststartattacktime = this.G.GetTime();
  }

  /** Ends the cooldown. */
  CancelAttack(): void {
    if (this.master) invoke(this.master, "CancelAttack");
    else this._laststartattacktime = undefined;
  }

  /** Whether it is too soon for another attack. */
  InCooldown(): boolean {
    const start = this._laststartattacktime ?? -Infinity;
    return this.master?.InCooldown() ?? start + this.MinAttackPeriod() > this.G.GetTime();
  }

  /** Whether it could start an attack now, and true as well if the target is not valid. */
  CanAttack(target?: Entity): [can: boolean, invalid?: true] {
    const { inst, master, classified } = this;
    if (master) return master.CanAttack(target);
    if (!classified) return [false];
    if (!this.IsValidTarget(target)) return [false, true];
    const busy = inState(inst, "busy") || inst.HasTag("busy");
    return [classified.canattack.value() && !this.InCooldown() && !busy && this.isInReach(target!)];
  }

  /** For walking up to `target`: whether it is there, whether the attack is off, and whether it must wait. */
  LocomotorCanAttack(arrived: Value, target?: Entity): [arrived: Value, invalid: boolean, cooling: boolean] {
    const { inst, master, classified } = this;
    if (master) return master.LocomotorCanAttack(arrived, target);
    if (!classified) return [arrived, true, false];
    if (!target || !this.IsValidTarget(target)) return [false, true, false];
    const longMelee = inst.isplayer && this.reachTo(target) > 2 && !isRanged(this.GetWeapon());
    const cutOff = longMelee && facesGap(inst, target, this.GetAttackRangeWithWeapon());
    const able = classified.canattack.value() && isFreeToAttack(inst);
    return [cutOff ? false : or(arrived, this.isInReach(target)), !able, this.InCooldown()];
  }

  /** Whether an attack would put out a fire on `target`. */
  CanExtinguishTarget(target: Entity, weapon?: Entity): boolean {
    if (this.master) return this.master.CanExtinguishTarget(target, weapon);
    return (weapon?.HasTag("extinguisher") || this.inst.HasTag("extinguisher")) && target.HasAnyTag("smolder", "fire");
  }

  /** Whether `weapon` would set `target` alight. */
  CanLightTarget(target: Entity, weapon?: Entity): boolean {
    if (this.master) return this.master.CanLightTarget(target, weapon);
    return !!weapon?.HasTag("rangedlighter") && target.HasTag("canlight") && !target.HasAnyTag("fire", "burnt");
  }

  /** Whether a blow would land on `target` now. */
  CanHitTarget(target?: Entity): boolean {
    if (this.master) return this.master.CanHitTarget(target);
    if (!this.classified || !target?.IsValid() || target.HasTag("INLIMBO")) return false;
    const open = this.changesFire(target, this.GetWeapon()) || target.replica.combat?.CanBeAttacked(this.inst);
    return truthy(open) && this.isInReach(target);
  }

  /** Whether `target` is something that it could attack at all. */
  IsValidTarget(target?: Entity): boolean {
    const { inst } = this;
    if (target === undefined || target === inst || !target.entity.IsValid() || !target.entity.IsVisible()) return false;
    const weapon = this.GetWeapon();
    if (this.changesFire(target, weapon)) return true;
    if (!target.replica.combat || this.G.IsEntityDead(target, true) || target.HasTag("spawnprotection")) return false;
    const { sanity } = inst.replica;
    const unseen = (target.HasTag("shadow") && !sanity) || (target.HasTag("playerghost") && (sanity?.IsSane() ?? true));
    if (unseen && !inst.HasTag("crazy")) return false;
    if (inst.isplayer && target.isplayer && !this.pvp && !weapon?.HasTag("propweapon")) return false;
    return target.Transform.GetWorldPosition()[1] <= this._attackrange.value();
  }

  /** Whether `target` is valid, and open to attack now. */
  CanTarget(target?: Entity): boolean {
    if (!target || !truthy(this.IsValidTarget(target)) || this._ispanic.value()) return false;
    if (target.HasAnyTag("INLIMBO", "notarget", "debugnoattack")) return false;
    if (!this.temp_iframes_keep_aggro && target.HasTag("invisible")) return false;
    if (!truthy(target.replica.combat?.CanBeAttacked(this.inst) ?? true)) return false;
    const { rider } = this.inst.replica;
    return !rider?.IsRiding() || !rider.GetMount()!.HasTag("peacefulmount") || isRanged(this.GetWeapon());
  }

  protected classifiedChanged(): void {
    this._laststartattacktime = undefined;
  }

  private get master(): Combat | undefined {
    return this.inst.components.combat;
  }

  private changesFire(target: Entity, weapon?: Entity): boolean {
    return truthy(this.CanExtinguishTarget(target, weapon)) || truthy(this.CanLightTarget(target, weapon));
  }

  private reachTo(target: Entity): number {
    return Math.max(0, target.GetPhysicsRadius(0) + this.GetAttackRangeWithWeapon() - LAG_MARGIN);
  }

  private isInReach(target: Entity): boolean {
    return groundDistanceSq(target.GetPosition(), this.inst.GetPosition()) <= this.reachTo(target) ** 2;
  }
}
