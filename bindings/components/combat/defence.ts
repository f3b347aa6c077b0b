import { insert, invoke, items, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or } from "../../lua-values.js";
import type { SourceModifierList } from "../shared/modifiers.js";
import type { Value } from "../../types.js";
import { comparable, hasDied } from "../shared/living.js";
import { others } from "../shared/others.js";
import { SpDamageUtil, type SpecialDamage } from "../spdamageutil.js";
import { removeValue } from "./aggro.js";
import { CombatReach } from "./reach.js";

type RecoilFn = (inst: Entity, attacker?: Entity, weapon?: Entity, damage?: number) => [boolean?, number?];
type TakenFactor = (inst: Entity, attacker?: Entity, weapon?: Entity) => number | undefined;
type HitFn = (inst: Entity, attacker?: Entity, damage?: number, special?: SpecialDamage) => void;

/** A blow on its way in. Each defence changes it. */
interface Blow {
  readonly attacker?: Entity;
  readonly weapon?: Entity;
  readonly stimuli?: string;
  damage?: number;
  spdamage?: SpecialDamage;
}

/** Lets a component's method, which gives both kinds of damage, soften `blow`. */
function soften(blow: Blow, component: object | undefined, method: string): void {
  if (!component) return;
  const results = invoke(component, method, blow.damage, blow.attacker, blow.weapon, blow.spdamage);
  [blow.damage, blow.spdamage] = results as [number, SpecialDamage?];
}

/** Taking a blow. */
export abstract class CombatDefence extends CombatReach {
  /** Factors for the damage that it takes. */
  declare externaldamagetakenmultipliers: SourceModifierList;
  declare conditionexternaldamagetakenmultipliers?: List<TakenFactor>;
  /** Gives another entity to take a blow in its place. */
  declare redirectdamagefn?: (inst: Entity, attacker?: Entity, ...blow: Value[]) => Entity | undefined;
  declare redirected_from?: Entity;
  /** Gives damage to add to one of its own blows, after the victim's armour. */
  declare bonusdamagefn?: (inst: Entity, victim: Entity, damage: number, weapon?: Entity) => number | undefined;
  declare onhitfn?: HitFn;
  /** Runs when one of its own blows lands. */
  declare onhitotherfn?: (inst: Entity, victim: Entity, damage?: number, ...details: Value[]) => void;
  /** Runs when a blow kills it. */
  declare onkilledbyother?: (inst: Entity, attacker?: Entity) => void;
  declare shouldrecoilfn?: RecoilFn;
  declare tough?: boolean;
  /** Who last attacked it. */
  declare lastattacker?: Entity;
  declare lastattacktype?: string;
  declare laststimuli?: string;
  declare lastwasattackedtime: number;
  declare hurtsound?: string;
  declare noimpactsound?: boolean;

  /** Takes a blow through armour and resistances. Pushes `attacked` and gives true, or pushes `blocked`. */
  GetAttacked(
    attacker?: Entity,
    damage?: number,
    weapon?: Entity,
    stimuli?: string,
    spdamage?: SpecialDamage,
  ): boolean {
    const { inst } = this;
    if (hasDied(inst)) return true;
    const blow: Blow = { attacker, damage, weapon, stimuli, spdamage };
    const standIn = this.notice(blow);
    const [recoil, remaining] = this.ShouldRecoil(attacker, weapon, damage);
    blow.damage = remaining;
    const exposed = inst.components.health && remaining !== undefined && !standIn;
    const lost = exposed ? this.suffer(blow) : 0;

    const substitute = standIn?.components.combat;
    if (substitute) {
      substitute.redirected_from = inst;
      substitute.GetAttacked(attacker, blow.damage, weapon, stimuli, blow.spdamage);
      substitute.redirected_from = undefined;
    }
    this.playHitSounds(standIn ?? inst, weapon, standIn ? substitute?.hurtsound : this.hurtsound);

    const landed = !truthy(recoil) && lost !== undefined;
    if (landed) this.announceHit(blow, damage, lost, standIn);
    else inst.PushEvent("blocked", { attacker, damage: blow.damage, spdamage: blow.spdamage, original_damage: damage });
    if (!this.target || this.target === attacker) this.lastwasattackedbytargettime = this.lastwasattackedtime;
    return landed;
  }

  /** Whether a blow bounces off, and the damage that gets through. */
  ShouldRecoil(attacker?: Entity, weapon?: Entity, damage?: number): [recoil: boolean, damage: number | undefined] {
    const { shouldrecoilfn: fn } = this;
    const [verdict, left] = (
      fn ? this.$realm.callAll(fn, [this.inst, attacker, weapon, damage]) : []
    ) as ReturnType<RecoilFn>;
    if (verdict !== undefined) return [truthy(verdict), or(left, truthy(verdict) ? undefined : damage)];
    const bounces =
      truthy(this.tough) && !attacker?.HasTag("toughfighter") && !weapon?.components.weapon?.CanDoToughFight();
    return [bounces, bounces ? undefined : damage];
  }

  /** Sets whether only tough fighters and weapons can hurt it. */
  SetRequiresToughCombat(tough: boolean): void {
    this.tough = tough;
  }

  /** Sets what answers `ShouldRecoil`. nil from it leaves the usual rule. */
  SetShouldRecoilFn(fn?: RecoilFn): void {
    this.shouldrecoilfn = fn;
  }

  /** Sets what runs when a blow lands on it. */
  SetOnHit(fn?: HitFn): void {
    this.onhitfn = fn;
  }

  /** Sets the sound that it makes when hit. */
  SetHurtSound(sound?: string): void {
    this.hurtsound = sound;
  }

  /** When it was last attacked. */
  GetLastAttackedTime(): number {
    return this.lastwasattackedtime;
  }

  /** Adds a function that gives a factor for each blow that it takes. */
  AddConditionExternalDamageTakenMultiplier(fn: TakenFactor): void {
    this.conditionexternaldamagetakenmultipliers ??= [];
    this.RemoveConditionExternalDamageTakenMultiplier(fn);
    insert(this.conditionexternaldamagetakenmultipliers, fn);
  }

  /** Removes such a function. */
  RemoveConditionExternalDamageTakenMultiplier(fn: TakenFactor): void {
    if (this.conditionexternaldamagetakenmultipliers) removeValue(this.conditionexternaldamagetakenmultipliers, fn);
  }

  /** `damage` times what each such function gives. */
  ApplyConditionExternalDamageTakenMultiplier(damage: number, attacker?: Entity, weapon?: Entity): number {
    const fns = items(this.conditionexternaldamagetakenmultipliers!);
    return damage * fns.reduce((factor, fn) => factor * or(fn(this.inst, attacker, weapon), 1), 1);
  }

  /** The sound of `weapon` striking `target`. */
  GetImpactSound(target?: Entity, weapon?: Entity): string | void {
    if (!target || truthy(this.noimpactsound)) return;
    const { G } = this;
    const edge = weapon?.HasTag("sharp") ? "sharp" : "dull";
    const { inventory } = target.components;
    const onArmour = inventory?.IsWearingArmor() ? G.GetArmorImpactSound(inventory, edge) : undefined;
    if (onArmour) return onArmour;
    if (target.HasTag("wall")) return G.GetWallImpactSound(target, edge);
    return target.HasTag("object") ? G.GetObjectImpactSound(target, edge) : G.GetCreatureImpactSound(target, edge);
  }

  /** Records the blow, and gives whoever takes it instead. */
  private notice({ attacker, damage, weapon, stimuli, spdamage }: Blow): Entity | undefined {
    this.lastwasattackedtime = this.G.GetTime();
    const standIn = or(this.redirectdamagefn?.(this.inst, attacker, damage, weapon, stimuli, spdamage), undefined);
    const shot =
      comparable(damage ?? 0) > 0 && (weapon?.components.projectile || weapon?.components.weapon?.projectile);
    this.lastattacker = attacker;
    this.lastattacktype = shot ? "projectile" : undefined;
    this.laststimuli = stimuli;
    return standIn;
  }

  private wearArmour(blow: Blow): void {
    const { inst } = this;
    const { attacker } = blow;
    const { attackdodger, rideable } = others(inst);
    if (truthy(attackdodger?.CanDodge(attacker))) {
      attackdodger!.Dodge(attacker);
      [blow.damage, blow.spdamage] = [0, undefined];
    }
    const { inventory } = inst.components;
    if (inventory && !inventory.ignorecombat) {
      const planar = attacker && others(attacker).planarentity;
      if (planar && !inventory.EquipHasSpDefenseForType("planar")) planar.OnPlanarAttackUndefended(inst);
      soften(blow, inventory, "ApplyDamage");
    }
    if (rideable?.saddle) soften(blow, others(rideable.saddle).saddler, "ApplyDamage");
  }

  /** Gives the health lost, or nothing if the blow was stopped. */
  private suffer(blow: Blow): number | undefined {
    const { inst } = this;
    const { attacker, weapon } = blow;
    const health = inst.components.health!;
    this.wearArmour(blow);
    const resist = inst.components.damagetyperesist?.GetResist(attacker, weapon) ?? 1;
    let damage = numeric(blow.damage, "damage");
    // The game applies the resistance twice where there are conditional factors.
    if (this.conditionexternaldamagetakenmultipliers) {
      damage = resist * this.ApplyConditionExternalDamageTakenMultiplier(damage, attacker, weapon);
    }
    blow.damage = damage = damage * resist * this.externaldamagetakenmultipliers.Get();
    if ((damage <= 0 && !blow.spdamage) || truthy(health.IsInvincible())) return undefined;

    if (damage > 0) {
      blow.damage += resist * or(attacker?.components.combat?.bonusdamagefn?.(attacker, inst, damage, weapon), 0);
      soften(blow, others(inst).planarentity, "AbsorbDamage");
    }
    if (blow.spdamage) {
      const special = this.game.service(SpDamageUtil);
      blow.spdamage = special.ApplySpDefense(inst, blow.spdamage);
      blow.damage += resist * special.CalcTotalDamage(blow.spdamage);
    }
    const cause = attacker === inst ? (weapon ?? attacker) : attacker;
    const change = health.DoDelta(
      -blow.damage,
      undefined,
      cause?.nameoverride ?? cause?.prefab ?? "NIL",
      undefined,
      cause,
    );
    if (truthy(health.IsDead())) {
      attacker?.PushEvent("killed", { victim: inst, attacker });
      this.onkilledbyother?.(inst, attacker);
    }
    return change === undefined ? blow.damage : -change;
  }

  private playHitSounds(struck: Entity, weapon: Entity | undefined, cry: string | undefined): void {
    const { SoundEmitter } = this.inst;
    if (!SoundEmitter || this.inst.IsInLimbo()) return;
    for (const sound of [this.GetImpactSound(struck, weapon), cry]) if (sound) SoundEmitter.PlaySound(sound);
  }

  private announceHit(blow: Blow, original: number | undefined, lost: number, standIn?: Entity): void {
    const { inst, noimpactsound } = this;
    const { attacker, damage, weapon, stimuli, spdamage } = blow;
    const shared = { damage, damageresolved: lost, weapon, stimuli, spdamage, redirected: standIn };
    inst.PushEvent("attacked", { ...shared, attacker, original_damage: original, noimpactsound });
    this.onhitfn?.(inst, attacker, damage, spdamage);
    attacker?.PushEvent("onhitother", { ...shared, target: inst });
    attacker?.components.combat?.onhitotherfn?.(attacker, inst, damage, stimuli, weapon, lost, spdamage, standIn);
  }
}
