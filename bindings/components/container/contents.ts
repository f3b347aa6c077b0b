import { type Dict, entries, get, isEmpty, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { Nothing, Value } from "../../types.js";
import type { Visitor } from "../inventory/search.js";
import { Holder } from "../items/holder.js";
import { eachItem, firstSlot, isCraftingStock, type ItemTest, mayLeavePockets, Order } from "../items/stacks.js";
import { type Slots, smallestFirst, totalSize } from "../items/stacks.js";

/** Says whether a container, or its replica, takes an item. */
export type SlotTest = (container: { inst: Entity }, item: Entity, slot?: number) => Value;

/** The part of a container that looks through it and changes nothing. */
export abstract class ContainerContents extends Holder {
  /** Its items, by slot number. */
  declare slots: Slots;
  declare numslots: number;
  /** Limits what it takes. */
  declare itemtestfn?: SlotTest;
  /** Picks the items that go here before they go to the wearer's pockets. */
  declare priorityfn?: SlotTest;
  /** Whether each item goes only to the first slot that `itemtestfn` allows it in. */
  declare usespecificslotsforitems: boolean;
  declare readonlycontainer?: boolean;
  /** Set this to keep crafting from drawing on it. */
  declare excludefromcrafting?: boolean;

  slotTable(): Slots {
    return this.slots;
  }

  slotCount(): number {
    return this.numslots;
  }

  /** Whether every slot is in use. */
  IsFull(): boolean {
    return entries(this.slots).length >= this.numslots;
  }

  /** Whether it holds nothing. */
  IsEmpty(): boolean {
    return isEmpty(this.slots);
  }

  /** The item in a slot. */
  GetItemInSlot(slot?: number): Entity | Nothing {
    return get(this.slots, slot);
  }

  /** Every item. */
  GetAllItems(): List<Entity> {
    return this.list(eachItem(this.slots));
  }

  /** Every item, in slot order. */
  ReferenceAllItems(): List<Entity> {
    return this.list(this.ordered());
  }

  /** Whether it has `item`, or with `deep` a container that does. */
  IsHolding(item: Entity, deep?: Value): true | Nothing {
    return (
      this.loose().some((held) => held === item || (truthy(deep) && held.replica.container?.IsHolding(item, deep))) ||
      undefined
    );
  }

  /** The first item that passes `test`. */
  FindItem(test: ItemTest): Entity | Nothing {
    return this.loose().find((item) => truthy(test(item)));
  }

  /** Every item that passes `test`. */
  FindItems(test: ItemTest): List<Entity> {
    return this.list(this.loose().filter((item) => truthy(test(item))));
  }

  /** Every item with `tag`. */
  GetItemsWithTag(tag: string): List<Entity> {
    return this.list(this.loose().filter((item) => item.HasTag(tag)));
  }

  /** Calls `visit(item, ...)` for every item. */
  ForEachItem(visit: Visitor, ...args: Value[]): void {
    for (const item of eachItem(this.slots)) visit(item, ...args);
  }

  /** Whether it has `amount` of a prefab, and how many it has. `crafting` leaves out what is tagged `nocrafting`. */
  Has(prefab: string | undefined, amount: number, crafting?: Value): [enough: boolean, count: number] {
    const count = totalSize(
      this.loose().filter((item) => (truthy(crafting) ? isCraftingStock(item, prefab) : item.prefab === prefab)),
    );
    return [count - amount >= 0, count];
  }

  /** Picks `amount` of a prefab, and gives the number to take from each stack. */
  GetItemByName(prefab: string | undefined, amount: number): Dict<Entity, number> {
    const stacks = [...this.ordered()].filter((item) => item.prefab === prefab);
    return this.shares(new Order(Math.max(amount, 0)).takeFrom(stacks).result);
  }

  /** Picks `amount` of a prefab as crafting does: small stacks first, and among equals the first slot or the last. */
  GetCraftingIngredient(prefab: string | undefined, amount: number, lastFirst?: Value): Dict<Entity, number> {
    const stacks = [...this.ordered()].filter((item) => isCraftingStock(item, prefab));
    if (truthy(lastFirst)) stacks.reverse();
    return this.shares(new Order(Math.max(amount, 0)).takeFrom(smallestFirst(stacks)).result);
  }

  /** A true value if `item` is allowed in, or in one slot, be there room or not. */
  CanTakeItemInSlot(item?: Entity, slot?: number): Value {
    if (!item || !this.admits(item) || !this.hasSlot(slot)) return false;
    return this.itemtestfn ? this.itemtestfn(this, item, slot) : true;
  }

  /** A true value if `item` goes here before it goes to the wearer's pockets. */
  ShouldPrioritizeContainer(item?: Entity): Value {
    return this.priorityfn && item && this.admits(item) ? this.priorityfn(this, item) : false;
  }

  /** The slot that `item` belongs in, if its slots are for specific items. */
  GetSpecificSlotForItem(item: Entity): number | Nothing {
    const { itemtestfn: test } = this;
    if (!test || !this.usespecificslotsforitems || this.readonlycontainer) return undefined;
    return firstSlot(this.GetNumSlots(), (slot) => truthy(test(this, item, slot)));
  }

  /** How many of `item` there is room for, up to the size of its stack or `most`, whichever is more. */
  CanAcceptCount(item: Entity, most = 0): number {
    if (this.readonlycontainer) return 0;
    const wanted = Math.max(most, item.components.stackable?.stacksize ?? 1, 0);
    return Math.min(this.roomFor(item, wanted), wanted);
  }

  private admits(item: Entity): boolean {
    if (this.readonlycontainer || !item.components.inventoryitem?.cangoincontainer) return false;
    return mayLeavePockets(item, this.inst) && !this.barredByGameMode(item);
  }
}
