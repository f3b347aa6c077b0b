import { items, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { hasDied, type Point } from "../shared/living.js";
import { others } from "../shared/others.js";
import { CombatDamage, type Damage, type Reflection } from "./damage.js";

type AreaTest = (victim: Entity, inst: Entity) => Value;

const SPARED_BY_AREA = ["INLIMBO", "notarget", "noattack", "flight", "invisible", "playerghost"];

/** Making an attack. */
export abstract class CombatAttack extends CombatDamage {
  /** Whether it turns to its target as an attack starts. */
  declare forcefacing: boolean;
  declare areahitrange?: number;
  declare areahitdamagepercent?: number;
  declare areahitcheck?: AreaTest;
  declare areahitdisabled?: boolean;
  declare AOEarc?: number;
  declare lastdoattacktime?: number;

  /** Faces its target, and begins the cooldown. */
  StartAttack(): void {
    if (truthy(this.forcefacing) && this.target?.IsValid()) this.inst.ForceFacePoint(this.target.GetPosition());
    this.RestartCooldown();
  }

  /** Pushes `doattack` if it can attack. It gives whether an attack is now under way. */
  TryAttack(target?: Entity): boolean {
    if (this.inst.sg!.HasStateTag("attack")) return true;
    const victim = target ?? this.target;
    const can = truthy(this.CanAttack(victim)[0]);
    if (can) this.inst.PushEvent("doattack", { target: victim });
    return can;
  }

  /** Attacks its target if it can, and the air if not. */
  ForceAttack(): true | void {
    if (this.target && truthy(this.TryAttack())) return true;
    this.inst.PushEvent("doattack");
  }

  /** Strikes, throws or shoots at `target`, or at its own. `range` and `from` hold for this blow only. */
  DoAttack(
    target?: Entity,
    weapon?: Entity,
    projectile?: Entity,
    stimuli?: string,
    multiplier?: number,
    range?: number,
    from?: Point,
  ): void {
    const { inst } = this;
    if (range !== undefined) this.temprange = range;
    if (from) this.temppos = from;
    target ??= this.target;
    weapon ??= this.weapon;
    stimuli ??= this.stimuliOf(weapon, target);

    if (!truthy(this.CanHitTarget(target, weapon)) || this.AOEarc !== undefined) {
      inst.PushEvent("onmissother", { target, weapon });
      return this.finish(projectile ?? inst, weapon, stimuli);
    }
    const victim = target!;
    this.checkRecoil(victim, weapon);
    inst.PushEvent("onattackother", { target, weapon, projectile, stimuli });
    if (weapon && !projectile && this.letFly(weapon, victim)) return this.ClearAttackTemps();

    const reflections = this.game.table<List<Reflection>>([]);
    const { combat } = victim.components;
    const [base, special] = combat ? this.CalcDamage(victim, weapon, this.shockFactor(victim, weapon, stimuli)) : [0];
    const damage = numeric(base, "damage") * (multiplier ?? 1);
    const back: Damage = projectile
      ? [0]
      : this.CalcReflectedDamage(victim, damage, weapon, stimuli, reflections, special);
    combat?.GetAttacked(inst, damage, weapon, stimuli, special);
    if (weapon) weapon.components.weapon!.OnAttack(inst, victim, projectile);
    this.finish(victim, weapon, stimuli);
    this.lastdoattacktime = this.G.GetTime();
    this.takeReflection(victim, back, reflections);
  }

  /** Hits the valid targets within `range` of `centre`, or `centre` alone. It gives how many. */
  DoAreaAttack(
    centre: Entity,
    range?: number,
    weapon?: Entity,
    test?: AreaTest,
    stimuli?: string,
    sparedTags?: List<string>,
    centreOnly?: Value,
  ): number {
    const { inst } = this;
    const [x, y, z] = centre.Transform.GetWorldPosition();
    const around = (): Entity[] => items(this.G.TheSim.FindEntities(x, y, z, range!, ["_combat"], sparedTags));
    let hits = 0;
    for (const target of truthy(centreOnly) ? [centre] : around().filter((one) => one !== centre && one !== inst)) {
      if (!truthy(this.IsValidTarget(target)) || (test && !truthy(test(target, inst)))) continue;
      inst.PushEvent("onareaattackother", { target, weapon, stimuli });
      const [damage, special] = this.CalcDamage(target, weapon, this.areahitdamagepercent);
      target.components.combat!.GetAttacked(inst, damage, weapon, stimuli, special);
      hits++;
    }
    return hits;
  }

  /** Makes each attack also deal a share of its damage, or all, within `range` of the target. */
  SetAreaDamage(range?: number, share?: number, test?: AreaTest): void {
    this.areahitrange = range;
    this.areahitcheck = test;
    this.areahitdamagepercent = range === undefined ? undefined : (share ?? 1);
  }

  /** Turns area damage off with false, and on with anything else. */
  EnableAreaDamage(enable?: boolean): void {
    this.areahitdisabled = enable === false;
  }

  /** Forgets the range and position given for one blow. */
  ClearAttackTemps(): void {
    this.temppos = this.temprange = undefined;
  }

  private stimuliOf(weapon: Entity | undefined, target: Entity | undefined): string | undefined {
    const arms = weapon?.components.weapon;
    const electric = arms?.stimuli === "electric" || others(this.inst).electricattacks;
    return arms?.overridestimulifn?.(weapon!, this.inst, target) ?? (electric ? "electric" : undefined);
  }

  private shockFactor(victim: Entity, weapon: Entity | undefined, stimuli: string | undefined): number {
    const arms = weapon?.components.weapon;
    if ((stimuli !== "electric" && arms?.stimuli !== "electric") || this.G.IsEntityElectricImmune(victim)) return 1;
    const { ELECTRIC_DAMAGE_MULT: dry, ELECTRIC_WET_DAMAGE_MULT: wet } = this.G.TUNING;
    return (arms?.electric_damage_mult ?? dry) + (arms?.electric_wet_damage_mult ?? wet) * victim.GetWetMultiplier();
  }

  private checkRecoil(target: Entity, weapon?: Entity): void {
    const { inst } = this;
    const [recoil, damage] = target.components.combat?.ShouldRecoil(inst, weapon) ?? [];
    if (!truthy(recoil) || inst.sg?.statemem.recoilstate === undefined) return;
    inst.PushEventImmediate("recoil_off", { target });
    if (!damage) inst.PushEvent("weapontooweak");
  }

  /** Throws the weapon or fires it, if it is that kind. */
  private letFly(weapon: Entity, target: Entity): boolean {
    const { inst } = this;
    const { projectile, complexprojectile, weapon: arms } = weapon.components;
    if (projectile || (complexprojectile && !complexprojectile.ismeleeweapon)) {
      const thrown = or(inst.components.inventory!.DropItem(weapon, false), undefined)?.components;
      if (projectile) thrown?.projectile!.Throw(inst, target);
      else thrown?.complexprojectile!.Launch(target.GetPosition(), inst);
      return true;
    }
    const ranged = truthy(arms!.CanRangedAttack());
    if (ranged) arms!.LaunchProjectile(inst, target);
    return ranged;
  }

  private finish(centre: Entity, weapon: Entity | undefined, stimuli: string | undefined): void {
    if (this.areahitrange !== undefined && !this.areahitdisabled) {
      this.DoAreaAttack(centre, this.areahitrange, weapon, this.areahitcheck, stimuli, SPARED_BY_AREA);
    }
    this.ClearAttackTemps();
  }

  private takeReflection(victim: Entity, [damage, special]: Damage, reflections: List<Reflection>): void {
    if ((damage <= 0 && !special) || !this.inst.components.health || hasDied(this.inst)) return;
    this.GetAttacked(victim, damage, undefined, undefined, special);
    for (const one of items(reflections)) if (one.inst.IsValid()) one.inst.PushEvent("onreflectdamage", one);
  }
}
