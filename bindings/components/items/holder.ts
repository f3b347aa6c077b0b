import { type Dict, get, type List, truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { Nothing, Value } from "../../types.js";
import type { Container } from "../container.js";
import type { Inventory } from "../inventory.js";
import { need } from "./lookup.js";
import { eachItem, inSlotOrder, type ItemTest, sameKind, slotOf, type Slots, totalSize } from "./stacks.js";

declare module "../../core/entityscript.js" {
  interface EntityScript {
    /** The slot that this item was last taken from. */
    prevslot?: number;
    /** The container that this item was last taken from. */
    prevcontainer?: Container;
  }
}

export function rememberPlace(item: Entity, slot?: number, container?: Container): Entity {
  item.prevslot = slot;
  item.prevcontainer = container;
  return item;
}

export function holderOf(owner: Entity): Container | Inventory | undefined {
  return owner.components.container ?? owner.components.inventory;
}

/** The size of a stack, counting an overfull one as a normal full one. */
export function portionOf(item: Entity): number {
  const { stackable } = item.components;
  return (stackable?.IsOverStacked() ? stackable.originalmaxsize : undefined) ?? stackable?.StackSize() ?? 1;
}

/** What an inventory and a container have in common: numbered slots. */
export abstract class Holder extends Component {
  /** Whether a slot may hold more than one item. */
  declare acceptsstacks: boolean;
  /** While set, receiving an item pushes no `gotnewitem`. */
  declare ignoresound: boolean;

  abstract slotTable(): Slots;
  abstract slotCount(): number;
  abstract CanTakeItemInSlot(item?: Entity, slot?: number): Value;

  /** The number of slots. */
  GetNumSlots(): number {
    return this.slotCount();
  }

  /** The number of slots in use. */
  NumItems(): number {
    return [...eachItem(this.slotTable())].length;
  }

  /** Whether a slot may hold more than one item. */
  AcceptsStacks(): boolean {
    return this.acceptsstacks;
  }

  /** The number of the slot that holds `item`. */
  GetItemSlot(item?: Entity): number | Nothing {
    return slotOf(this.slotTable(), item);
  }

  /** Whether at least `amount` items pass `test`, and how many do. */
  HasItemThatMatches(test: ItemTest, amount: number): [enough: boolean, count: number] {
    const count = this.count(
      (item) => truthy(test(item)),
      (overflow) => overflow.HasItemThatMatches(test, amount),
    );
    return [count - amount >= 0, count];
  }

  /** Whether at least `amount` items have `tag`, and how many do. */
  HasItemWithTag(tag: string, amount: number): [enough: boolean, count: number] {
    const count = this.count(
      (item) => item.HasTag(tag),
      (overflow) => overflow.HasItemWithTag(tag, amount),
    );
    return [count - amount >= 0, count];
  }

  /** The items that searches go through, apart from those in a backpack. */
  loose(): Entity[] {
    return [...eachItem(this.slotTable())];
  }

  overflow(): Container | undefined {
    return undefined;
  }

  count(test: ItemTest, inOverflow: (overflow: Container) => [boolean, number]): number {
    const own = totalSize(this.loose().filter(test));
    const overflow = this.overflow();
    return overflow ? own + inOverflow(overflow)[1] : own;
  }

  ordered(): Generator<Entity> {
    return inSlotOrder(this.slotTable(), this.slotCount());
  }

  /** How many of `item` the slots have room for. Counting stops at `wanted`. */
  roomFor(item: Entity, wanted: number): number {
    let room = 0;
    for (let slot = 1; slot <= this.slotCount() && room < wanted; slot++) {
      const held = get(this.slotTable(), slot);
      if (held) room += sameKind(held, item) ? (held.components.stackable?.RoomLeft() ?? 0) : 0;
      else if (truthy(this.CanTakeItemInSlot(item, slot))) room += this.acceptsstacks ? wanted : 1;
    }
    return room;
  }

  hasSlot(slot: number | undefined): boolean {
    return slot === undefined || (slot >= 1 && slot <= this.slotCount());
  }

  /** Some game modes keep equipment out of slots. */
  barredByGameMode(item: Entity): boolean {
    return truthy(this.G.GetGameModeProperty("non_item_equips")) && item.components.equippable !== undefined;
  }

  /** Whether `item` may be added to the stack in `slot`. */
  stacksOnto(item: Entity, slot: number): boolean {
    const held = get(this.slotTable(), slot);
    return held?.components.stackable !== undefined && sameKind(held, item) && this.AcceptsStacks();
  }

  /** Whether `item` may have `slot` to itself, all of it. */
  fitsWhole(item: Entity, slot: number): boolean {
    const splits = !this.AcceptsStacks() && item.components.stackable?.IsStack();
    return truthy(this.CanTakeItemInSlot(item, slot)) && !splits;
  }

  /** Moves one of `hand`'s active stack, or all of it, onto the stack in `slot`. */
  topUp(hand: Inventory | undefined, slot: number, all: boolean): void {
    const [active, held] = [hand?.GetActiveItem(), get(this.slotTable(), slot)];
    if (!hand || !active || !held || !truthy(this.CanTakeItemInSlot(active, slot))) return;
    if (!this.stacksOnto(active, slot)) return;
    const [from, to] = [active.components.stackable, need(held, "stackable")];
    if (all) hand.SetActiveItem(to.Put(active));
    else if (from?.IsStack() && !to.IsFull()) to.Put(from.Get(1));
  }

  quietly(work: () => void): void {
    this.ignoresound = true;
    work();
    this.ignoresound = false;
  }

  /** Lets go of an item that has left its slot. */
  release(item: Entity, randomDirection: Value): void {
    item.components.inventoryitem?.OnDropped(randomDirection);
    rememberPlace(item);
    this.inst.PushEvent("dropitem", { item });
  }

  list(all: Iterable<Entity>): List<Entity> {
    return this.game.table([...all]);
  }

  shares(shares: Dict<Entity, number>): Dict<Entity, number> {
    return this.game.table(shares);
  }
}
