import { entries, insert, invoke, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or } from "../../lua-values.js";
import type { SourceModifierList } from "../shared/modifiers.js";
import { others } from "../shared/others.js";
import { SpDamageUtil, type SpecialDamage } from "../spdamageutil.js";
import { CombatDefence } from "./defence.js";

type FactorFn = (
  inst: Entity,
  target: Entity,
  weapon?: Entity,
  multiplier?: number,
  mount?: Entity,
) => number | undefined;
export type Damage = [damage: number, special?: SpecialDamage];

/** Damage that one entity throws back at an attacker. */
export interface Reflection {
  inst: Entity;
  attacker: Entity;
  reflected_dmg: number;
  reflected_spdmg?: SpecialDamage;
}

function mountOf(inst: Entity): Entity | undefined {
  const { rider } = inst.components;
  return rider?.IsRiding() ? rider.GetMount() : undefined;
}

/** How hard its blows are. */
export abstract class CombatDamage extends CombatDefence {
  /** The damage of a blow with no weapon. */
  declare defaultdamage?: number;
  /** Scales its damage. */
  declare damagemultiplier?: number;
  /** Further factors for its damage. */
  declare externaldamagemultipliers: SourceModifierList;
  /** Added to its damage, after all factors. */
  declare damagebonus?: number;
  /** Scales its unarmed damage to players. */
  declare playerdamagepercent?: number;
  /** Scales a player's damage to players. */
  declare pvp_damagemod?: number;
  /** Gives a factor for one blow. */
  declare customdamagemultfn?: FactorFn;
  declare customspdamagemultfn?: FactorFn;
  declare ignoredamagereflect?: boolean;

  /** Sets the damage of a blow with no weapon. */
  SetDefaultDamage(damage: number): void {
    this.defaultdamage = damage;
  }

  /** The damage of a blow on `target`, and its special damage. An unarmed rider strikes with the mount. */
  CalcDamage(target: Entity, weapon?: Entity, multiplier?: number): [damage: number, special?: SpecialDamage] {
    if (target.HasTag("alwaysblock")) return [0];
    const { inst } = this;
    const util = this.game.service(SpDamageUtil);
    const mount = weapon ? undefined : mountOf(inst);
    const striker: CombatDamage = mount?.components.combat ?? this;
    const saddle = mount && inst.components.rider!.GetSaddle();
    const saddler = saddle && others(saddle).saddler;

    const armed = weapon && (invoke(weapon.components.weapon!, "GetDamage", inst, target) as Damage);
    let base = numeric(or(armed ? armed[0] : striker.defaultdamage, 0), "damage");
    let special = armed?.[1];
    let typeFactor = 1;
    if (saddler) base += saddler.GetBonusDamage();
    for (const source of saddler ? [striker.inst, saddle] : [striker.inst]) {
      typeFactor *= source.components.damagetypebonus?.GetBonus(target) ?? 1;
      special = util.CollectSpDamage(source, special);
    }

    const onPlayer = truthy(this.G.CanApplyPlayerDamageMod(target));
    const pvpFactor = onPlayer && inst.isplayer ? (this.pvp_damagemod ?? 1) : 1;
    const custom = (fn?: FactorFn): number => or(fn?.(inst, target, weapon, multiplier, mount), 1);
    const factors = [
      striker.damagemultiplier,
      striker.externaldamagemultipliers.Get(),
      typeFactor,
      multiplier,
      onPlayer && !weapon ? this.playerdamagepercent : 1,
      pvpFactor,
      custom(this.customdamagemultfn),
    ];
    const damage = factors.reduce<number>((total, factor) => total * numeric(factor ?? 1, "multiplier"), base);
    const specialFactor = special ? typeFactor * pvpFactor * custom(this.customspdamagemultfn) : 1;
    return [
      damage + (striker.damagebonus ?? 0),
      specialFactor === 1 ? special : util.ApplyMult(special, specialFactor),
    ];
  }

  /** What `target` and its gear would throw back for a blow. Each part is added to `reflections`. */
  CalcReflectedDamage(
    target: Entity,
    damage: number,
    weapon: Entity | undefined,
    stimuli: string | undefined,
    reflections: List<Reflection>,
    special?: SpecialDamage,
  ): [damage: number, special?: SpecialDamage] {
    const total: Damage = [0, undefined];
    if (truthy(this.ignoredamagereflect)) return total;
    const { inst: attacker, G } = this;
    const mount = mountOf(target);
    const withGear = (wearer?: Entity): (Entity | undefined)[] => {
      const inventory = wearer?.components.inventory;
      return [
        wearer,
        ...(inventory ? entries<string>(G.EQUIPSLOTS).map(([, slot]) => inventory.GetEquippedItem(slot)) : []),
      ];
    };
    for (const inst of (mount ? [mount, target.components.rider!.GetSaddle()] : [target]).flatMap(withGear)) {
      const reflector = inst && others(inst).damagereflect;
      if (!reflector) continue;
      const [back, specialBack] = invoke(
        reflector,
        "GetReflectedDamage",
        attacker,
        damage,
        weapon,
        stimuli,
        special,
      ) as Damage;
      if (back <= 0 && !specialBack) continue;
      total[0] += back;
      total[1] = this.game.service(SpDamageUtil).MergeSpDamage(total[1], specialBack);
      insert(reflections, { inst, attacker, reflected_dmg: back, reflected_spdmg: specialBack });
    }
    return total;
  }

  /** Tells the `damagereflect` of `target`, or of its mount, about a blow. */
  GetDamageReflect(target: Entity, damage?: number, weapon?: Entity, stimuli?: string): void {
    others(mountOf(target) ?? target).damagereflect?.OnAttacked(this.inst, damage, weapon, stimuli);
  }
}
