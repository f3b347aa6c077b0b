import { get, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp } from "../../lua-values.js";
import { equipSlotNames } from "../../modules/equipslotutil.js";
import type { Value } from "../../types.js";
import { portionOf, rememberPlace } from "../items/holder.js";
import { need } from "../items/lookup.js";
import { sameKind, sizeOf } from "../items/stacks.js";
import type { Inventory } from "../inventory.js";
import { InventoryEquipment } from "./equipment.js";

/** The part of an inventory that answers clicks on its slots. */
export abstract class InventoryCursor extends InventoryEquipment {
  /** Drops the item on the cursor. */
  DropActiveItem(): Entity | undefined {
    if (!this.activeitem) return undefined;
    const dropped = this.DropItem(this.activeitem, true);
    this.SetActiveItem(undefined);
    return dropped;
  }

  /** Moves the cursor's item to a pocket, if one is free, as an action that uses it begins. */
  ReturnActiveActionItem(item?: Entity, instant?: Value): void {
    const action = this.inst.bufferedaction as Record<string, Value> | undefined;
    if (!item || item !== this.activeitem || (action !== undefined) === truthy(instant)) return;
    this.ignorefull = this.ignoreoverflow = true;
    if (truthy(this.GiveItem(item))) {
      this.SetActiveItem(undefined);
      const held = need(item, "inventoryitem");
      if (action?.invobject === item) action.doerownsobject = held.IsHeldBy(this.inst);
      if (action?.target === item) action.initialtargetowner = held.owner;
    }
    this.ignorefull = this.ignoreoverflow = false;
  }

  /** Moves a worn item to the cursor, and gives it. */
  SelectActiveItemFromEquipSlot(slot: string): Entity | undefined {
    const old = this.activeitem;
    if (!get(this.equipslots, slot)) return old;
    this.GiveActiveItem(this.Unequip(slot));
    if (old && !this.IsItemEquipped(old)) this.GiveItem(old);
    return this.activeitem;
  }

  /** Trades a pocket's item with the cursor's, and gives the former. */
  SelectActiveItemFromSlot(slot: number): Entity | undefined {
    const [old, item] = [this.activeitem, get(this.itemslots, slot)];
    if (!item) return undefined;
    set(this.itemslots, slot, undefined);
    this.inst.PushEvent("itemlose", { slot, prev_item: item });
    this.SetActiveItem(item);
    if (old) this.GiveItem(old, slot);
    return this.activeitem;
  }

  /** Adds the cursor's stack, or `justOne` of it, to that in a pocket or an equipment slot. */
  CombineActiveStackWithSlot(slot: number | string, justOne?: Value): void {
    const [active, held] = [
      this.activeitem,
      get(this.itemslots, slot as number) ?? get(this.equipslots, slot as string),
    ];
    const from = active?.components.stackable;
    if (!active || !held || !from || !sameKind(active, held)) return;
    const to = need(held, "stackable");
    if (!truthy(justOne) || !from.IsStack()) return this.SetActiveItem(to.Put(active));
    from.SetStackSize(from.StackSize() - 1);
    to.SetStackSize(to.StackSize() + 1);
  }

  /** Puts one of the cursor's stack in an empty pocket. */
  PutOneOfActiveItemInSlot(slot: number): void {
    const active = this.GetActiveItem();
    if (!active || this.GetItemInSlot(slot) || !this.CanTakeItemInSlot(active, slot) || sizeOf(active) <= 1) return;
    this.quietly(() => this.GiveItem(need(active, "stackable").Get(1), slot));
  }

  /** Puts the cursor's stack in an empty pocket. */
  PutAllOfActiveItemInSlot(slot: number): void {
    const active = this.GetActiveItem();
    if (!active || this.GetItemInSlot(slot) || !this.fitsWhole(active, slot)) return;
    this.RemoveItem(active, true);
    this.quietly(() => this.GiveItem(active, slot));
  }

  /** Adds one of the cursor's stack to a pocket's. */
  AddOneOfActiveItemToSlot(slot: number): void {
    this.topUp(this as unknown as Inventory, slot, false);
  }

  /** Adds as much of the cursor's stack to a pocket's as fits. */
  AddAllOfActiveItemToSlot(slot: number): void {
    this.topUp(this as unknown as Inventory, slot, true);
  }

  /** Trades the cursor's item with a pocket's, unless they stack. */
  SwapActiveItemWithSlot(slot: number): void {
    const [active, held] = [this.GetActiveItem(), this.GetItemInSlot(slot)];
    if (!active || !held || !this.fitsWhole(active, slot) || this.stacksOnto(active, slot)) return;
    this.RemoveItem(active, true);
    this.RemoveItemBySlot(slot);
    this.GiveActiveItem(held);
    this.GiveItem(active, slot);
  }

  /** Picks up half of a pocket's stack, rounded down. */
  TakeActiveItemFromHalfOfSlot(slot: number): void {
    this.pickUp(slot, (item) => Math.floor(sizeOf(item) / 2));
  }

  /** Picks up `count` of a pocket's stack. */
  TakeActiveItemFromCountOfSlot(slot: number, count: number): void {
    this.pickUp(slot, (item) => clamp(count, 1, portionOf(item)));
  }

  /** Picks up all that a pocket holds. */
  TakeActiveItemFromAllOfSlot(slot: number): void {
    this.pickUp(slot, sizeOf);
  }

  /** Picks up a worn item, if the cursor is free. With no pockets, drops it. */
  TakeActiveItemFromEquipSlot(slot: string): void {
    if (!this.GetEquippedItem(slot) || this.GetActiveItem()) return;
    if (this.maxslots > 0) this.SelectActiveItemFromEquipSlot(slot);
    else this.DropItem(this.Unequip(slot), true, true);
  }

  /** `TakeActiveItemFromEquipSlot`, by the slot's network id. */
  TakeActiveItemFromEquipSlotID(id: number): void {
    this.TakeActiveItemFromEquipSlot(equipSlotNames(this.game)[id - 1]);
  }

  /** Puts on the cursor's item, if its slot is free. */
  EquipActiveItem(): void {
    this.equipFromCursor(false);
  }

  /** Puts on the cursor's item in trade for what is worn. */
  SwapEquipWithActiveItem(): void {
    this.equipFromCursor(true);
  }

  /** Takes in hand the tool that an action needs: `item`, or else the cursor's. */
  EquipActionItem(item?: Entity): void {
    if (item && item.components.inventoryitem?.GetGrandOwner() !== this.inst) return;
    const tool = item ?? this.GetActiveItem();
    const equippable = tool?.components.equippable;
    if (!tool || !equippable || equippable.equipslot !== this.G.EQUIPSLOTS.HANDS) return;
    if (!equippable.IsEquipped()) {
      const spare = equippable.equipstack ? 0 : sizeOf(tool) - 1;
      if (spare > 0) this.GiveItem(need(tool, "stackable").Get(spare));
      this.Equip(tool);
    }
    if (this.GetActiveItem() === tool) this.SetActiveItem();
  }

  /** Moves a pocket's stack to an open container. */
  MoveItemFromAllOfSlot(slot: number, target?: Entity): void {
    this.moveOut(slot, target, sizeOf);
  }

  /** Moves half of a pocket's stack to an open container. */
  MoveItemFromHalfOfSlot(slot: number, target?: Entity): void {
    this.moveOut(slot, target, (item) => Math.floor(sizeOf(item) / 2));
  }

  /** Moves `count` of a pocket's stack to an open container. */
  MoveItemFromCountOfSlot(slot: number, target: Entity | undefined, count: number): void {
    this.moveOut(slot, target, (item) => clamp(count, 1, portionOf(item)));
  }

  private equipFromCursor(occupied: boolean): void {
    const active = this.GetActiveItem();
    const slot = active?.components.equippable?.equipslot;
    if (slot !== undefined && (this.GetEquippedItem(slot) !== undefined) === occupied) this.Equip(active, true, slot);
  }

  private split(item: Entity, slot: number, count: number): Entity {
    if (count < sizeOf(item)) return rememberPlace(need(item, "stackable").Get(count), slot);
    this.RemoveItemBySlot(slot);
    return item;
  }

  private pickUp(slot: number, howMany: (item: Entity) => number): void {
    const item = this.GetItemInSlot(slot);
    if (item && !this.GetActiveItem() && howMany(item) > 0) this.GiveActiveItem(this.split(item, slot, howMany(item)));
  }

  private moveOut(slot: number, target: Entity | undefined, howMany: (item: Entity) => number): void {
    const [item, container] = [this.GetItemInSlot(slot), target?.components.container];
    if (!item || !container?.IsOpenedBy(this.inst) || howMany(item) < 1) return;
    container.currentuser = this.inst;
    if (truthy(container.CanTakeItemInSlot(item))) {
      const moved = rememberPlace(this.split(item, slot, howMany(item)));
      const dropOnFail = moved === item ? false : undefined;
      if (!container.GiveItem(moved, undefined, undefined, dropOnFail)) this.quietly(() => this.GiveItem(moved, slot));
    }
    container.currentuser = undefined;
  }
}
