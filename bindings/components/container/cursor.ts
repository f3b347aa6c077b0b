import { truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp } from "../../lua-values.js";
import type { Container } from "../container.js";
import type { Inventory } from "../inventory.js";
import { holderOf, portionOf, rememberPlace } from "../items/holder.js";
import { need } from "../items/lookup.js";
import { sameKind, sizeOf } from "../items/stacks.js";
import { ContainerStorage } from "./storage.js";

/** A click on a slot: the inventory of whoever clicked, the item on their cursor, and the item in the slot. */
type Click = (hand: Inventory, active: Entity | undefined, held: Entity | undefined) => void;

const isOverfull = (item: Entity): boolean => item.components.stackable?.IsOverStacked() ?? false;

/** The part of a container that answers the clicks of an `opener` on its slots. */
export abstract class ContainerCursor extends ContainerStorage {
  /** Whoever is moving items, while they do. */
  declare currentuser?: Entity;

  /** Puts one of the cursor's stack in an empty slot. */
  PutOneOfActiveItemInSlot(slot: number, opener?: Entity): void {
    this.click(slot, opener, (_, active, held) => {
      if (!active || held || !truthy(this.CanTakeItemInSlot(active, slot)) || sizeOf(active) <= 1) return;
      this.quietly(() => this.GiveItem(need(active, "stackable").Get(1), slot));
    });
  }

  /** Puts the cursor's stack in a slot, in trade for what is there. */
  PutAllOfActiveItemInSlot(slot: number, opener?: Entity): void {
    this.click(slot, opener, (hand, active, held) => {
      if (active && held) return this.SwapActiveItemWithSlot(slot, opener);
      if (!active || !this.fitsWhole(active, slot)) return;
      hand.RemoveItem(active, true);
      this.quietly(() => this.GiveItem(active, slot));
    });
  }

  /** Picks up half of a slot's stack, rounded down. */
  TakeActiveItemFromHalfOfSlot(slot: number, opener?: Entity): void {
    this.pickUp(slot, opener, (item) => Math.floor(portionOf(item) / 2));
  }

  /** Picks up `count` of a slot's stack. */
  TakeActiveItemFromCountOfSlot(slot: number, count: number, opener?: Entity): void {
    this.pickUp(slot, opener, (item) => clamp(count, 1, portionOf(item)));
  }

  /** Picks up all that a slot holds, up to a full stack. */
  TakeActiveItemFromAllOfSlot(slot: number, opener?: Entity): void {
    this.pickUp(slot, opener, portionOf);
  }

  /** Adds one of the cursor's stack to a slot's. */
  AddOneOfActiveItemToSlot(slot: number, opener?: Entity): void {
    this.click(slot, opener, (hand) => this.topUp(hand, slot, false));
  }

  /** Adds as much of the cursor's stack to a slot's as fits. */
  AddAllOfActiveItemToSlot(slot: number, opener?: Entity): void {
    this.click(slot, opener, (hand) => this.topUp(hand, slot, true));
  }

  /** Trades the cursor's item with a slot's, unless they stack. */
  SwapActiveItemWithSlot(slot: number, opener?: Entity): void {
    this.click(slot, opener, (hand, active, held) => {
      if (active && !held) return this.PutAllOfActiveItemInSlot(slot, opener);
      if (!active || !held || !this.fitsWhole(active, slot) || this.stacksOnto(active, slot) || isOverfull(held))
        return;
      this.replace(slot, hand.RemoveItem(active, true));
      hand.GiveActiveItem(held);
    });
  }

  /** Puts one of the cursor's stack in a slot, and what was there in the opener's pockets. */
  SwapOneOfActiveItemWithSlot(slot: number, opener?: Entity): void {
    this.click(slot, opener, (hand, active, held) => {
      if (!active || !held || !truthy(this.CanTakeItemInSlot(active, slot))) return;
      if (sizeOf(active) <= 1 || sameKind(held, active) || isOverfull(held)) return;
      this.replace(slot, hand.RemoveItem(active, false));
      hand.GiveItem(held, undefined, this.inst.GetPosition());
    });
  }

  /** Moves a slot's stack to another open container, or to the opener. */
  MoveItemFromAllOfSlot(slot: number, target?: Entity, opener?: Entity): void {
    this.moveOut(slot, target, opener, (available) => available);
  }

  /** Moves half of a slot's stack to another open container, or to the opener. */
  MoveItemFromHalfOfSlot(slot: number, target?: Entity, opener?: Entity): void {
    this.moveOut(slot, target, opener, (available) => Math.floor(available / 2));
  }

  /** Moves `count` of a slot's stack to another open container, or to the opener. */
  MoveItemFromCountOfSlot(slot: number, target: Entity | undefined, count: number, opener?: Entity): void {
    this.moveOut(slot, target, opener, (_, item) => clamp(count, 1, portionOf(item)));
  }

  private click(slot: number, opener: Entity | undefined, answer: Click): void {
    const hand = opener?.components.inventory;
    if (!hand || this.readonlycontainer) return;
    this.currentuser = opener;
    answer(hand, hand.GetActiveItem(), this.GetItemInSlot(slot));
    this.currentuser = undefined;
  }

  private replace(slot: number, item: Entity | undefined): void {
    this.RemoveItemBySlot(slot);
    this.GiveItem(item, slot);
  }

  private split(item: Entity, slot: number, count: number): Entity {
    if (count < sizeOf(item))
      return rememberPlace(need(item, "stackable").Get(count), slot, this as unknown as Container);
    this.keepingOverstacked(() => this.RemoveItemBySlot(slot));
    return item;
  }

  private pickUp(slot: number, opener: Entity | undefined, howMany: (item: Entity) => number): void {
    this.click(slot, opener, (hand, active, held) => {
      if (held && !active && howMany(held) > 0) hand.GiveActiveItem(this.split(held, slot, howMany(held)));
    });
  }

  private moveOut(
    slot: number,
    target: Entity | undefined,
    opener: Entity | undefined,
    howMany: (available: number, item: Entity) => number,
  ): void {
    const [item, to] = [this.GetItemInSlot(slot), target && holderOf(target)];
    if (!item || this.readonlycontainer || !to?.IsOpenedBy(opener)) return;
    const box = to as Container;
    const count = howMany(box.infinitestacksize ? sizeOf(item) : portionOf(item), item);
    this.currentuser = box.currentuser = opener;
    if (count > 0 && truthy(to.CanTakeItemInSlot(item))) {
      const moved = rememberPlace(this.split(item, slot, count));
      if (!this.hand(moved, to, moved !== item)) {
        this.ignoresound = moved !== item;
        this.GiveItem(moved, slot, undefined, true);
        this.ignoresound = false;
      }
    }
    this.currentuser = box.currentuser = undefined;
  }

  /** Offers an item to a holder. An inventory may neither put it on its cursor nor send it straight back here. */
  private hand(item: Entity, to: Container | Inventory, isPart: boolean): boolean {
    if (to.inst.components.container === to)
      return (to as Container).GiveItem(item, undefined, undefined, isPart && undefined);
    const inventory = to as Inventory;
    inventory.ignoreoverflow = inventory.GetOverflowContainer() === (this as unknown);
    inventory.ignorefull = true;
    const given = truthy(inventory.GiveItem(item));
    inventory.ignoreoverflow = inventory.ignorefull = false;
    return given;
  }
}
