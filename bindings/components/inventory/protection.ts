import { type Dict, entries, get, isEmpty, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal } from "../../core/raw.js";
import { equipSlotNames } from "../../modules/equipslotutil.js";
import type { SourceModifierList } from "../../modules/sourcemodifierlist.js";
import type { Nothing } from "../../types.js";
import type { Armor } from "../armor.js";
import { need } from "../items/lookup.js";
import { eachItem } from "../items/stacks.js";
import { others } from "../shared/others.js";
import { InventorySearch } from "./search.js";

/** Damage that armour's absorption does not touch, such as planar damage, by type. */
type SpecialDamage = Dict<string, number>;

/** Splits `damage` evenly among defenders, each up to its limit. Gives each one's part. */
function shareOut(damage: number, limits: [Entity, number][]): [Entity, number][] {
  const weakestFirst = limits.filter(([, limit]) => limit > 0).sort((one, other) => one[1] - other[1]);
  return weakestFirst.map(([defender, limit], at) => {
    const part = Math.min(limit, Math.max(damage, 0) / (weakestFirst.length - at));
    damage -= part;
    return [defender, part];
  });
}

/** The part of an inventory that says what its equipment keeps off: blows, rain and lightning. */
export abstract class InventoryProtection extends InventorySearch {
  /** Keeps what it wears from softening blows. */
  declare ignorecombat?: boolean;
  /** Sources of insulation from lightning other than equipment. */
  declare isexternallyinsulated: SourceModifierList<boolean>;

  worn(): Entity[] {
    return [...eachItem(this.equipslots)];
  }

  /** Whether it wears anything with an `armor` component. */
  IsWearingArmor(): true | Nothing {
    return this.worn().some((item) => item.components.armor) || undefined;
  }

  /** Whether it wears armour with `tag`. */
  ArmorHasTag(tag: string): true | Nothing {
    return this.worn().some((item) => item.components.armor && item.HasTag(tag)) || undefined;
  }

  /** Whether it wears anything with `tag`. */
  EquipHasTag(tag: string): true | Nothing {
    return this.worn().some((item) => item.HasTag(tag)) || undefined;
  }

  /** Whether it wears anything that defends against a type of special damage. */
  EquipHasSpDefenseForType(type: string): true | Nothing {
    return this.worn().some((item) => this.specialDefense(item, type) > 0) || undefined;
  }

  /** Whether lightning is kept off. */
  IsInsulated(): boolean {
    return this.worn().some((item) => need(item, "equippable").IsInsulated()) || this.isexternallyinsulated.Get();
  }

  /** How fast its equipment, or the item in a pocket, wets it, and up to what level. */
  GetEquippedMoistureRate(slot?: number): [rate: number, max: number] {
    const parts = this.wornOrIn(slot).flatMap((item) => item.components.equippable?.GetEquippedMoisture() ?? []);
    return [parts.reduce((sum, part) => sum + part.moisture, 0), parts.reduce((sum, part) => sum + part.max, 0)];
  }

  /** The share of rain that its equipment, or the item in a pocket, keeps off. */
  GetWaterproofness(slot?: number): number {
    if (truthy(this.inst.components.moisture?.GetWaterproofInventory())) return 1;
    return this.wornOrIn(slot).reduce((sum, item) => sum + (item.components.waterproofer?.GetEffectiveness() ?? 0), 0);
  }

  /** Whether no rain gets through. */
  IsWaterproof(): boolean {
    return this.GetWaterproofness() >= 1;
  }

  /** Lets its equipment take a blow, and gives what gets through. The best armour decides how much, and all share the wear. */
  ApplyDamage(
    damage: number,
    attacker?: Entity,
    weapon?: Entity,
    special?: SpecialDamage,
  ): [damage: number, special: SpecialDamage | undefined] {
    const absorptions = new Map<Armor, number>();
    let scale = 1;
    for (const item of equipSlotNames(this.game).flatMap((slot) => get(this.equipslots, slot) ?? [])) {
      const { resistance, damagetyperesist } = others(item);
      if (resistance?.HasResistance(attacker, weapon) && resistance.ShouldResistDamage()) {
        resistance.ResistDamage(damage, attacker);
        return [0, undefined];
      }
      const { armor } = item.components;
      const absorption = armor?.GetAbsorption(attacker, weapon);
      if (armor && absorption !== undefined) absorptions.set(armor, absorption);
      scale *= damagetyperesist?.GetResist(attacker, weapon) ?? 1;
    }
    const absorbed = damage * scale * Math.max(0, ...absorptions.values());
    const total = [...absorptions.values()].reduce((sum, part) => sum + part, 0);
    const wear = new Map<Armor, number>();
    for (const [armor, part] of total > 0 ? absorptions : []) {
      wear.set(armor, (absorbed * part) / total + armor.GetBonusDamage(attacker, weapon));
    }
    if (special) this.absorbSpecial(special, scale, wear);
    for (const [armor, amount] of wear) armor.TakeDamage(amount);
    return [damage * scale - absorbed, special && !isEmpty(special) ? special : undefined];
  }

  private absorbSpecial(special: SpecialDamage, scale: number, wear: Map<Armor, number>): void {
    for (const [type, amount] of entries(special)) {
      let left = amount * scale;
      const limits = this.worn().map((item): [Entity, number] => [item, this.specialDefense(item, type)]);
      for (const [item, part] of shareOut(left, limits)) {
        const { armor } = item.components;
        if (armor && part > 0) wear.set(armor, (wear.get(armor) ?? 0) + part);
        left -= part;
      }
      set(special, type, left > 0 ? left : undefined);
    }
  }

  private specialDefense(item: Entity, type: string): number {
    const util = callGlobal(this.game, "require", "components/spdamageutil")[0] as object;
    return (get(util, "GetSpDefenseForType") as (item: Entity, type: string) => number)(item, type);
  }

  private wornOrIn(slot: number | undefined): Entity[] {
    return slot === undefined ? this.worn() : [this.GetItemInSlot(slot) ?? []].flat();
  }
}
