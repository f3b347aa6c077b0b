import { truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { cancel, groundDistanceSq, inState, type Point, type Task } from "../shared/living.js";
import { CombatTargeting } from "./targeting.js";

/** Whether `inst` is in no state that keeps it from attacking. */
export function isFreeToAttack(inst: Entity): boolean {
  return !inState(inst, "busy") || inState(inst, "hit");
}

export function isRanged(weapon: Entity | undefined): boolean {
  return weapon?.HasAnyTag("projectile", "rangedweapon") ?? false;
}

/** Whether a blow from `inst` would have to cross a gap in the ground, `range / 2` ahead, to land on `target`. */
export function facesGap(inst: Entity, target: Entity, range: number): boolean {
  const { Map } = inst.G.TheWorld;
  const [from, to] = [inst.GetPosition(), target.GetPosition()];
  const share = range / 2 / (Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z) || 1);
  const [x, y, z] = (["x", "y", "z"] as const).map((axis) => from[axis] + (to[axis] - from[axis]) * share);
  return !Map.IsValidTileAtPoint(x, y, z) && Map.IsValidTileAtPoint(to.x, to.y, to.z);
}

/** When it can attack, and how far. */
export abstract class CombatReach extends CombatTargeting {
  /** How near it must be to start an attack. Starts at 3. */
  declare attackrange: number;
  /** How near it must still be for the blow to land. Starts at 3. */
  declare hitrange: number;
  /** Lets it hit at any distance. */
  declare ignorehitrange?: boolean;
  declare temprange?: number;
  declare temppos?: Point;
  /** The seconds from one attack to the next. Starts at 4. */
  declare min_attack_period: number;
  declare laststartattacktime?: number;
  /** Whether it may attack. */
  declare canattack: boolean;
  declare blanktask?: Task;

  /** Sets the range for starting an attack, and that for landing it, which is the same unless given. */
  SetRange(attack: number, hit?: number): void {
    this.attackrange = attack;
    this.hitrange = hit ?? attack;
  }

  /** Sets the seconds from one attack to the next. */
  SetAttackPeriod(period: number): void {
    this.min_attack_period = period;
  }

  /** Whether it is too soon for another attack. */
  InCooldown(): boolean {
    const start = this.laststartattacktime;
    return start !== undefined && start + numeric(this.min_attack_period, "min_attack_period") > this.G.GetTime();
  }

  /** The seconds until it may attack again. */
  GetCooldown(): number {
    const start = this.laststartattacktime;
    return start === undefined ? 0 : Math.max(0, this.min_attack_period - this.G.GetTime() + start);
  }

  /** Ends the cooldown. */
  ResetCooldown(): void {
    this.laststartattacktime = undefined;
  }

  /** Starts the cooldown from now. */
  RestartCooldown(): void {
    this.laststartattacktime = this.G.GetTime();
  }

  /** Leaves `seconds` of cooldown. */
  OverrideCooldown(seconds: number): void {
    this.laststartattacktime = this.G.GetTime() - this.min_attack_period + seconds;
  }

  /** Keeps it from attacking for `seconds`. */
  BlankOutAttacks(seconds: number): void {
    this.canattack = false;
    cancel(this.blanktask);
    this.blanktask = this.inst.DoTaskInTime(seconds, () => {
      this.blanktask = undefined;
      this.canattack = true;
    });
  }

  /** The weapon in its hands. A rider can use only a ranged one. */
  GetWeapon(): Entity | undefined {
    const { inventory, rider } = this.inst.components;
    const item = inventory?.GetEquippedItem(this.G.EQUIPSLOTS.HANDS);
    if (!item || !item.components.weapon) return undefined;
    return item.components.projectile || !rider?.IsRiding() || item.HasTag("rangedweapon") ? item : undefined;
  }

  /** The range for starting an attack, with the weapon's. */
  GetAttackRange(): number {
    const extra = this.weapon?.components.weapon!.attackrange;
    return extra === undefined ? this.attackrange : Math.max(0, this.attackrange + extra);
  }

  /** The range for landing a blow, with the weapon's. */
  GetHitRange(): number {
    return this.temprange ?? this.hitrange + (this.weapon?.components.weapon!.hitrange ?? 0);
  }

  /** The square of the distance, between centres, from which it can start on `target`. */
  CalcAttackRangeSq(target?: Entity): number {
    return ((target ?? this.target)!.GetPhysicsRadius(0) + numeric(this.GetAttackRange(), "attackrange")) ** 2;
  }

  /** The square of the distance, between centres, at which a blow lands on `target`. */
  CalcHitRangeSq(target?: Entity): number {
    return ((target ?? this.target)!.GetPhysicsRadius(0) + this.GetHitRange()) ** 2;
  }

  /** Whether it could start an attack now, and true as well if the target is not valid. */
  CanAttack(target?: Entity): [can: boolean, invalid?: true] {
    if (!truthy(this.IsValidTarget(target))) return [false, true];
    return [this.canattack && !this.InCooldown() && isFreeToAttack(this.inst) && this.isInRange(target!)];
  }

  /** For walking up to `target`: whether it is there, whether the attack is off, and whether it must wait. */
  LocomotorCanAttack(arrived: Value, target?: Entity): [arrived: Value, invalid: boolean, cooling: boolean] {
    if (!target || !truthy(this.IsValidTarget(target))) return [false, true, false];
    const { inst } = this;
    const longMelee = inst.isplayer && this.CalcAttackRangeSq(target) > 4 && !isRanged(this.weapon);
    const there =
      longMelee && facesGap(inst, target, this.GetAttackRange()) ? false : or(arrived, this.isInRange(target));
    return [there, !(this.canattack && isFreeToAttack(inst)), this.InCooldown()];
  }

  /** Whether an attack would put out a fire on `target`. */
  CanExtinguishTarget(target: Entity, weapon?: Entity): boolean {
    const { burnable } = target.components;
    if (!burnable || !(burnable.IsSmoldering() || burnable.IsBurning())) return false;
    return weapon?.HasTag("extinguisher") || this.inst.HasTag("extinguisher");
  }

  /** Whether `weapon` would set `target` alight. */
  CanLightTarget(target: Entity, weapon?: Entity): boolean {
    if (!weapon?.HasTag("rangedlighter")) return false;
    const { burnable } = target.components;
    return burnable !== undefined && burnable.canlight && !burnable.IsBurning() && !target.HasTag("burnt");
  }

  /** Whether a blow would land on `target` now. */
  CanHitTarget(target?: Entity, weapon?: Entity): boolean {
    const { inst } = this;
    if (!inst.IsValid() || !target?.IsValid() || target.IsInLimbo()) return false;
    const hasEffect = this.CanExtinguishTarget(target, weapon) || this.CanLightTarget(target, weapon);
    if (!hasEffect && !truthy(target.components.combat?.CanBeAttacked(inst))) return false;
    const at = target.GetPosition();
    const distanceSq = groundDistanceSq(at, this.temppos ?? inst.GetPosition());
    if (truthy(this.ignorehitrange) || distanceSq <= this.CalcHitRangeSq(target)) return true;
    const thrown = weapon?.components.projectile;
    return (
      !!thrown && groundDistanceSq(at, weapon!.GetPosition()) <= (target.GetPhysicsRadius(0) + thrown.hitdist) ** 2
    );
  }

  protected get weapon(): Entity | undefined {
    return or(this.GetWeapon(), undefined);
  }

  private isInRange(target: Entity): boolean {
    if (truthy(this.ignorehitrange)) return true;
    return groundDistanceSq(target.GetPosition(), this.inst.GetPosition()) <= this.CalcAttackRangeSq(target);
  }
}
