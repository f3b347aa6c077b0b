import { type Dict, entries, get, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Which foods a character gets more from. Each bonus multiplies the food's hunger value. */
export class FoodAffinity extends Component {
  declare tag_affinities: Dict<string, number>;
  declare prefab_affinities: Dict<string, number>;
  declare foodtype_affinities: Dict<string, number>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.tag_affinities = {};
    this.prefab_affinities = {};
    this.foodtype_affinities = {};
  }

  /** Favours foods with a tag. */
  AddTagAffinity(tag: string, bonus?: number): void {
    set(this.tag_affinities, tag, bonus);
  }

  /** Favours one prefab, spiced or not. */
  AddPrefabAffinity(prefab: string, bonus?: number): void {
    set(this.prefab_affinities, prefab, bonus);
  }

  /** Favours one of `FOODTYPE`. */
  AddFoodtypeAffinity(type: string, bonus?: number): void {
    set(this.foodtype_affinities, type, bonus);
  }

  /** Undoes `AddTagAffinity`. */
  RemoveTagAffinity(tag: string): void {
    set(this.tag_affinities, tag, undefined);
  }

  /** Undoes `AddPrefabAffinity`. */
  RemovePrefabAffinity(prefab: string): void {
    set(this.prefab_affinities, prefab, undefined);
  }

  /** Undoes `AddFoodtypeAffinity`. */
  RemoveFoodtypeAffinity(type: string): void {
    set(this.foodtype_affinities, type, undefined);
  }

  /** A food's prefab without its spice. */
  GetFoodBasePrefab(food: Entity): string | undefined {
    return food.prefab?.replace(/_spice_(garlic|sugar|chili|salt)$/, "");
  }

  /** Whether the food's prefab is favoured. */
  HasPrefabAffinity(food: Entity): boolean {
    return this.prefabBonuses(food).some((bonus) => bonus !== undefined);
  }

  /** Whether the food is favoured in any way. */
  HasAffinity(food: Entity): true | void {
    if (this.GetAffinity(food) !== undefined) return true;
  }

  /** The food's best bonus, if it has any. */
  GetAffinity(food: Entity): number | undefined {
    const byTag = entries(this.tag_affinities).map(([tag, bonus]) => (food.HasTag(tag) ? bonus : undefined));
    const all = [
      ...this.prefabBonuses(food),
      get(this.foodtype_affinities, food.components.edible?.foodtype),
      ...byTag,
    ];
    const found = all.filter((bonus) => bonus !== undefined);
    return found.length > 0 ? Math.max(...found) : undefined;
  }

  private prefabBonuses(food: Entity): (number | undefined)[] {
    return [food.prefab, this.GetFoodBasePrefab(food)].map((prefab) => get(this.prefab_affinities, prefab));
  }
}
