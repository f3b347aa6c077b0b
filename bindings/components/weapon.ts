import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or } from "../lua-values.js";
import { productList, type SourceModifierList } from "./shared/modifiers.js";
import { others } from "./shared/others.js";
import { SpDamageUtil, type SpecialDamage } from "./spdamageutil.js";

type AttackFn<R = void> = (inst: Entity, attacker?: Entity, target?: Entity) => R;
type LaunchedFn = (inst: Entity, attacker: Entity, target: Entity, projectile?: Entity) => void;

/** An item that strikes or shoots. */
export class Weapon extends Component {
  /** A number, or a function that gives one for each blow. Starts at 10. */
  declare damage: number | AttackFn<number>;
  /** Added to its wielder's attack range. */
  declare attackrange?: number;
  /** Added to its wielder's hit range. */
  declare hitrange?: number;
  /** The uses that a blow costs. 1 unless set. */
  declare attackwear?: number;
  /** Factors for that cost. */
  declare attackwearmultipliers: SourceModifierList;
  declare onattack?: AttackFn;
  /** The prefab that it shoots. */
  declare projectile?: string;
  declare projectile_offset?: number;
  declare onprojectilelaunch?: AttackFn;
  declare onprojectilelaunched?: LaunchedFn;
  declare stimuli?: string;
  declare overridestimulifn?: AttackFn<string | undefined>;
  declare electric_damage_mult?: number;
  declare electric_wet_damage_mult?: number;
  declare tough?: boolean;

  static readonly setters = {
    attackrange: (self: Weapon, range?: number) => self.inst.replica.inventoryitem?.SetAttackRange(range),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.damage = 10;
    this.attackrange = undefined;
    this.attackwearmultipliers = productList(inst);
    inst.AddTag("weapon");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("weapon");
    this.inst.replica.inventoryitem?.SetAttackRange(-1);
  }

  /** Sets the damage, or a function that gives it. */
  SetDamage(damage: number | AttackFn<number>): void {
    this.damage = damage;
  }

  /** Sets what it adds to the attack range, and to the hit range, which is the same unless given. */
  SetRange(attack?: number, hit?: number): void {
    this.attackrange = attack;
    this.hitrange = hit ?? attack;
  }

  /** Sets what runs after each blow. */
  SetOnAttack(fn?: AttackFn): void {
    this.onattack = fn;
  }

  /** Another name for `SetOnAttack`. */
  SetAttackCallback(fn?: AttackFn): void {
    this.onattack = fn;
  }

  /** Sets the prefab that it shoots. */
  SetProjectile(prefab?: string): void {
    this.projectile = prefab;
  }

  /** Sets how far towards the target a shot starts. */
  SetProjectileOffset(distance?: number): void {
    this.projectile_offset = distance;
  }

  /** Sets what runs before each shot. */
  SetOnProjectileLaunch(fn?: AttackFn): void {
    this.onprojectilelaunch = fn;
  }

  /** Sets what runs after each shot. */
  SetOnProjectileLaunched(fn?: LaunchedFn): void {
    this.onprojectilelaunched = fn;
  }

  /** Makes its blows electric, with its own factor and the extra for a wet target, if given. */
  SetElectric(dry?: number, wet?: number): void {
    this.stimuli = "electric";
    this.electric_damage_mult = dry;
    this.electric_wet_damage_mult = wet;
  }

  /** Sets what gives the stimuli of each blow. */
  SetOverrideStimuliFn(fn?: AttackFn<string | undefined>): void {
    this.overridestimulifn = fn;
  }

  /** Lets it hurt tough targets, unless given false. */
  EnableToughFight(tough?: boolean): void {
    this.tough = tough !== false;
  }

  /** Whether it hurts tough targets. */
  CanDoToughFight(): boolean {
    return this.tough === true;
  }

  /** Whether it shoots. */
  CanRangedAttack(): boolean {
    return this.projectile !== undefined;
  }

  /** The damage of a blow on `target`, and its special damage. */
  GetDamage(attacker?: Entity, target?: Entity): [damage: number, special: SpecialDamage | undefined] {
    const { inst, damage: source } = this;
    const util = this.game.service(SpDamageUtil);
    const damage = typeof source === "function" ? source(inst, attacker, target) : source;
    const special = util.CollectSpDamage(inst);
    const bonus = inst.components.damagetypebonus?.GetBonus(target);
    return bonus === undefined
      ? [damage, special]
      : [numeric(damage, "damage") * bonus, util.ApplyMult(special, bonus)];
  }

  /** Runs the attack callback, and wears the weapon. */
  OnAttack(attacker?: Entity, target?: Entity, projectile?: Entity): void {
    this.onattack?.(this.inst, attacker, target);
    const { finiteuses } = this.inst.components;
    if (!finiteuses || truthy(finiteuses.IgnoresCombatDurabilityLoss())) return;
    if (projectile?.components.projectile?.IsBounced()) return;
    const thrift = attacker?.IsValid() ? others(attacker).efficientuser?.GetMultiplier(this.G.ACTIONS.ATTACK) : 1;
    finiteuses.Use((this.attackwear ?? 1) * this.attackwearmultipliers.Get() * or(thrift, 1));
  }

  /** Spawns its projectile, and sends it at `target`. */
  LaunchProjectile(attacker: Entity, target: Entity): void {
    const { inst } = this;
    if (this.projectile === undefined) return;
    this.onprojectilelaunch?.(inst, attacker, target);
    const shot = this.G.SpawnPrefab(this.projectile);
    const { projectile, complexprojectile } = shot?.components ?? {};
    if (projectile) {
      place(shot!, attacker, target, this.projectile_offset ?? 0);
      projectile.Throw(inst, target, attacker);
      const { projectiledelay } = inst as { projectiledelay?: number };
      if (projectiledelay !== undefined) projectile.DelayVisibility(projectiledelay);
    } else if (complexprojectile) {
      place(shot!, attacker, target, 0);
      complexprojectile.Launch(target.GetPosition(), attacker, inst);
    }
    this.onprojectilelaunched?.(inst, attacker, target, shot);
  }
}

/** Puts `shot` at `attacker`, and `distance` on towards `target`. */
function place(shot: Entity, attacker: Entity, target: Entity, distance: number): void {
  const [x, y, z] = attacker.Transform.GetWorldPosition();
  const to = target.GetPosition();
  const share = distance / (Math.hypot(to.x - x, to.y - y, to.z - z) || 1);
  shot.Transform.SetPosition(x + (to.x - x) * share, y, z + (to.z - z) * share);
}
