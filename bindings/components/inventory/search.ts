import { type Dict, entries, get, isEmpty, items, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { Nothing, Value } from "../../types.js";
import type { Container } from "../container.js";
import { Holder, holderOf } from "../items/holder.js";
import { eachItem, firstSlot, isCraftingStock, type ItemTest, Order, slotOf, type Slots } from "../items/stacks.js";
import { smallestFirst, totalSize } from "../items/stacks.js";

export type Visitor = (item: Entity, ...args: Value[]) => void;

/** The part of an inventory that looks through it and changes nothing. */
export abstract class InventorySearch extends Holder {
  /** The items in its pockets, by slot number. */
  declare itemslots: Slots;
  /** The items that it wears, by `EQUIPSLOTS` value. */
  declare equipslots: Dict<string, Entity>;
  /** The item on the cursor. */
  declare activeitem?: Entity;
  declare maxslots: number;
  /** While set, it acts as if it wore no backpack. */
  declare ignoreoverflow: boolean;
  /** The entities whose containers it has open, as a set. */
  declare opencontainers: Dict<Entity, boolean>;

  slotTable(): Slots {
    return this.itemslots;
  }

  slotCount(): number {
    return this.maxslots;
  }

  loose(): Entity[] {
    return [...eachItem(this.itemslots), ...this.onCursor()];
  }

  overflow(): Container | undefined {
    return this.GetOverflowContainer();
  }

  *onCursor(): Generator<Entity> {
    if (this.activeitem) yield this.activeitem;
  }

  /** Pockets, equipment, then the cursor. */
  *everything(): Generator<Entity> {
    yield* eachItem(this.itemslots);
    yield* eachItem(this.equipslots);
    yield* this.onCursor();
  }

  /** The open containers that crafting may draw on, apart from the backpack. */
  craftingSources(): Container[] {
    const overflow = this.GetOverflowContainer();
    return entries(this.opencontainers)
      .map(([inst]) => holderOf(inst) as Container | undefined)
      .filter((source) => source !== undefined)
      .filter((source) => source !== overflow && !source.excludefromcrafting && !source.readonlycontainer);
  }

  /** The item on the cursor. */
  GetActiveItem(): Entity | undefined {
    return this.activeitem;
  }

  /** The item in a pocket. */
  GetItemInSlot(slot?: number): Entity | undefined {
    return get(this.itemslots, slot);
  }

  /** The item worn in one of `EQUIPSLOTS`. */
  GetEquippedItem(slot?: string): Entity | undefined {
    return get(this.equipslots, slot);
  }

  /** The equipment slot that holds `item`. */
  IsItemEquipped(item?: Entity): string | Nothing {
    return slotOf(this.equipslots, item);
  }

  /** Whether it wears anything. */
  HasAnyEquipment(): boolean {
    return !isEmpty(this.equipslots);
  }

  /** The item in the lowest pocket in use. */
  GetFirstItemInAnySlot(): Entity | undefined {
    return this.ordered().next().value as Entity | undefined;
  }

  /** The container of the backpack that it wears. */
  GetOverflowContainer(): Container | undefined {
    if (this.ignoreoverflow) return undefined;
    const container = this.GetEquippedItem(this.G.EQUIPSLOTS.BODY)?.components.container;
    return container?.canbeopened ? container : undefined;
  }

  /** The number of items in its pockets, counting each of a stack. */
  NumStackedItems(): number {
    return totalSize(eachItem(this.itemslots));
  }

  /** Whether every pocket is in use. */
  IsFull(): boolean {
    return firstSlot(this.maxslots, (slot) => !get(this.itemslots, slot)) === undefined;
  }

  /** Whether it has `item`, or with `deep` a container that does. */
  IsHolding(item: Entity, deep?: Value): true | Nothing {
    const { equippable } = item.components;
    const worn = equippable && this.GetEquippedItem(equippable.equipslot);
    const holds = (held: Entity): unknown =>
      held === item || (truthy(deep) && held.components.container?.IsHolding(item, deep));
    return [...this.loose(), ...(worn ? [worn] : [])].some(holds) || undefined;
  }

  /** The first item that passes `test`, in pockets, on the cursor or in the backpack. */
  FindItem(test: ItemTest): Entity | undefined {
    return this.loose().find((item) => truthy(test(item))) ?? this.GetOverflowContainer()?.FindItem(test);
  }

  /** Every item that passes `test`, equipment included. */
  FindItems(test: ItemTest): List<Entity> {
    const own = [...this.everything()].filter((item) => truthy(test(item)));
    return this.list([...own, ...items(this.GetOverflowContainer()?.FindItems(test) ?? [])]);
  }

  /** Every item with `tag`, equipment apart. */
  GetItemsWithTag(tag: string): List<Entity> {
    const own = this.loose().filter((item) => item.HasTag(tag));
    return this.list([...own, ...items(this.GetOverflowContainer()?.GetItemsWithTag(tag) ?? [])]);
  }

  /** Every item in pockets, equipment and the backpack. */
  ReferenceAllItems(): List<Entity> {
    const packed = items(this.GetOverflowContainer()?.ReferenceAllItems() ?? []);
    return this.list([...this.ordered(), ...eachItem(this.equipslots), ...packed]);
  }

  /** Calls `visit(item, ...)` for every item, the backpack's included. */
  ForEachItem(visit: Visitor, ...args: Value[]): void {
    for (const item of this.everything()) visit(item, ...args);
    this.GetOverflowContainer()?.ForEachItem(visit, ...args);
  }

  /** Calls `visit(item, ...)` for every item outside the backpack. */
  ForEachWetableItem(visit: Visitor, ...args: Value[]): void {
    for (const item of this.everything()) visit(item, ...args);
  }

  /** Calls `visit(item, ...)` for everything worn. */
  ForEachEquipment(visit: Visitor, ...args: Value[]): void {
    for (const item of eachItem(this.equipslots)) visit(item, ...args);
  }

  /** Calls `visit(item, ...)` for every item in a pocket. */
  ForEachItemSlot(visit: Visitor, ...args: Value[]): void {
    for (const item of eachItem(this.itemslots)) visit(item, ...args);
  }

  /** Whether it has `amount` of a prefab, and how many it has. For `crafting`, open containers count too. */
  Has(prefab: string | undefined, amount: number, crafting?: Value): [enough: boolean, count: number] {
    const inside = (container: Container): [boolean, number] => container.Has(prefab, amount, crafting);
    let count = this.count(
      (item) => (truthy(crafting) ? isCraftingStock(item, prefab) : item.prefab === prefab),
      inside,
    );
    if (truthy(crafting)) for (const source of this.craftingSources()) count += inside(source)[1];
    return [count - amount >= 0, count];
  }

  /** Picks `amount` of a prefab, and gives the number to take from each stack. */
  GetItemByName(prefab: string | undefined, amount: number, everywhere?: Value): Dict<Entity, number> {
    const own = [...this.ordered(), ...this.onCursor()].filter((item) => item.prefab === prefab);
    const order = new Order(Math.max(amount, 0)).takeFrom(own);
    for (const source of [this.GetOverflowContainer(), ...(truthy(everywhere) ? this.craftingSources() : [])]) {
      if (source) order.ask((missing) => source.GetItemByName(prefab, missing));
    }
    return this.shares(order.result);
  }

  /** Picks `amount` of a prefab as crafting does: open containers, pockets, the backpack, then the cursor. */
  GetCraftingIngredient(prefab: string | undefined, amount: number): Dict<Entity, number> {
    const usable = (all: Iterable<Entity>): Entity[] => [...all].filter((item) => isCraftingStock(item, prefab));
    const order = new Order(Math.max(amount, 0));
    for (const source of this.craftingSources()) order.ask((left) => source.GetCraftingIngredient(prefab, left, true));
    order.takeFrom(smallestFirst(usable(this.ordered())));
    const overflow = this.GetOverflowContainer();
    if (overflow) order.ask((left) => overflow.GetCraftingIngredient(prefab, left));
    return this.shares(order.takeFrom(usable(this.onCursor())).result);
  }
}
