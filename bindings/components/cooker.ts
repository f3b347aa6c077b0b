import { holds } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Cooks single items, as a fire does. */
export class Cooker extends Component {
  declare oncookitem?: (item: Entity, product?: Entity) => void;
  declare oncookfn?: (inst: Entity, product?: Entity, chef?: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    inst.AddTag("cooker");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("cooker");
  }

  /** Whether `chef` can cook the item on it now. */
  CanCook(item?: Entity, chef?: Entity): boolean {
    if (!item?.components.cookable || holds(this.inst, "fueled", "IsEmpty")) return false;
    if (holds(item, "burnable", "IsBurning") || holds(item, "projectile", "IsThrown")) return false;
    return !this.inst.HasTag("dangerouscooker") || chef?.HasTag("expertchef") === true;
  }

  /** Replaces the item with its cooked form, and gives that. */
  CookItem(item?: Entity, chef?: Entity): Entity | undefined {
    const { inst } = this;
    if (!this.CanCook(item, chef) || !item) return undefined;
    const product = item.components.cookable?.Cook(inst, chef);
    this.oncookitem?.(item, product);
    (inst.components.inventoryitem?.GetGrandOwner() ?? inst).SoundEmitter?.PlaySound("dontstarve/wilson/cook");
    this.oncookfn?.(inst, product, chef);
    item.Remove();
    return product;
  }
}
