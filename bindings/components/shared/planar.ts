import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, sprintf } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { productList, type SourceModifierList, sumList } from "./modifiers.js";

/** An amount made of a base, times factors, plus bonuses. */
export abstract class PlanarAmount extends Component {
  declare externalmultipliers: SourceModifierList;
  declare externalbonuses: SourceModifierList;

  /** Sets a source's factor. */
  AddMultiplier(source: Value, factor?: number, key?: Value): void {
    this.externalmultipliers.SetModifier(source, factor, key);
  }

  /** Removes a source's factor. */
  RemoveMultiplier(source: Value, key?: Value): void {
    this.externalmultipliers.RemoveModifier(source, key);
  }

  /** All the factors together. */
  GetMultiplier(): number {
    return this.externalmultipliers.Get();
  }

  /** Sets a source's bonus. */
  AddBonus(source: Value, bonus?: number, key?: Value): void {
    this.externalbonuses.SetModifier(source, bonus, key);
  }

  /** Removes a source's bonus. */
  RemoveBonus(source: Value, key?: Value): void {
    this.externalbonuses.RemoveModifier(source, key);
  }

  /** All the bonuses together. */
  GetBonus(): number {
    return this.externalbonuses.Get();
  }

  protected start(inst: Entity): void {
    this.inst = inst;
    this.externalmultipliers = productList(inst);
    this.externalbonuses = sumList(inst);
  }

  protected total(base: number): number {
    return numeric(base, "base") * this.externalmultipliers.Get() + this.externalbonuses.Get();
  }

  protected describe(label: string, base: number): string {
    return sprintf("%s=%.2f [%.2fx%.2f+%.2f]", label, this.total(base), base, this.GetMultiplier(), this.GetBonus());
  }
}
