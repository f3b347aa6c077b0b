import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

type Cooked<T> = (inst: Entity, cooker?: Entity, chef?: Entity) => T;

/** Turns into something else over a fire. */
export class Cookable extends Component {
  /** The prefab that it becomes, or a function that names it. */
  declare product?: string | Cooked<string>;
  declare oncooked?: Cooked<void>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    inst.AddTag("cookable");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("cookable");
  }

  /** Sets what runs as it is cooked. */
  SetOnCookedFn(fn?: Cooked<void>): void {
    this.oncooked = fn;
  }

  /** Spawns the product, half as spoiled as this is. It does not remove this entity. */
  Cook(cooker?: Entity, chef?: Entity): Entity | undefined {
    const { inst } = this;
    this.oncooked?.(inst, cooker, chef);
    const { product } = this;
    if (product === undefined) return undefined;
    const cooked = this.G.SpawnPrefab(typeof product === "function" ? product(inst, cooker, chef) : product);
    const { perishable } = inst.components;
    if (perishable && !inst.HasTag("smallcreature"))
      cooked?.components.perishable?.SetPercent(1 - (1 - perishable.GetPercent()) / 2);
    return cooked;
  }
}
