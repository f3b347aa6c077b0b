import { Failure, get } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import { equipSlotNames } from "../modules/equipslotutil.js";
import { net, type Net } from "./items/net.js";
import { others } from "./shared/others.js";

/** Whether `target` is a player who lacks `tag`, or is not the one that `item` is linked to. */
export function isBarredFrom(item: Entity, target: Entity, tag: string | undefined): boolean {
  if (!target.HasTag("player")) return false;
  const link = others(item).linkeditem;
  const user = link?.IsEquippableRestrictedToOwner() ? link.GetOwnerUserID() : undefined;
  return (user !== undefined && user !== get(target, "userid")) || (tag !== undefined && !target.HasTag(tag));
}

/** What a client knows of a piece of equipment. */
export class EquippableReplica extends Script {
  declare inst: Entity;
  declare _equipslot: Net<number>;
  declare _preventunequipping: Net<boolean>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._equipslot = net(inst, "smallbyte", "equippable._equipslot");
    this._preventunequipping = net(inst, "bool", "equippable._preventunequipping");
  }

  /** Tells clients its slot, which must be one of `EQUIPSLOTS`. */
  SetEquipSlot(slot?: string): void {
    const names = equipSlotNames(this.game);
    const id = names.indexOf(slot as string) + 1;
    if (id === 0) throw new Failure(`equipslot must be one of EQUIPSLOTS (${names.join(", ")}), not ${tostring(slot)}`);
    this._equipslot.set(id);
  }

  /** The slot that it is worn in. */
  EquipSlot(): string | undefined {
    return equipSlotNames(this.game)[this._equipslot.value() - 1];
  }

  /** Whether it is being worn. A client knows only of its own player. */
  IsEquipped(): boolean {
    const { inst } = this;
    return (
      inst.components.equippable?.IsEquipped() ??
      this.G.ThePlayer?.replica.inventory?.GetEquippedItem(this.EquipSlot()) === inst
    );
  }

  /** Whether `target` is a player who may not wear it. */
  IsRestricted(target: Entity): boolean {
    return isBarredFrom(
      this.inst,
      target,
      this.inst.replica.inventoryitem?.GetEquipRestrictedTag() as string | undefined,
    );
  }

  /** Tells clients whether it resists being taken off. */
  SetPreventUnequipping(prevent: boolean): void {
    this._preventunequipping.set(prevent);
  }

  /** Whether it resists being taken off. */
  ShouldPreventUnequipping(): boolean {
    return this._preventunequipping.value();
  }
}
