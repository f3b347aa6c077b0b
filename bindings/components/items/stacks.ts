// Counting and picking among items, whichever component holds them.
import { type Dict, entries, get, items, type List } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { ItemRecord } from "./lookup.js";

/** Items by slot number. Empty slots are holes. */
export type Slots = Dict<number, Entity>;

export type ItemTest = (item: Entity) => unknown;

/** The items in `pairs` order. One that leaves its slot before its turn is skipped, as it is in Lua. */
export function* eachItem<K>(slots: Dict<K, Entity>): Generator<Entity> {
  for (const [slot] of entries(slots)) {
    const item = get(slots, slot);
    if (item) yield item;
  }
}

/** The items of slots 1 to `count`, each read when its turn comes. */
export function* inSlotOrder(slots: Slots, count: number): Generator<Entity> {
  for (let slot = 1; slot <= count; slot++) {
    const item = get(slots, slot);
    if (item) yield item;
  }
}

export function slotOf<K>(slots: Dict<K, Entity>, item: Entity | undefined): K | undefined {
  return entries(slots).find(([, held]) => held === item)?.[0];
}

export function firstSlot(count: number, test: (slot: number) => unknown): number | undefined {
  for (let slot = 1; slot <= count; slot++) if (test(slot)) return slot;
  return undefined;
}

export function sizeOf(item: Entity): number {
  return item.components.stackable?.StackSize() ?? 1;
}

export function totalSize(all: Iterable<Entity>): number {
  return [...all].reduce((sum, item) => sum + sizeOf(item), 0);
}

export function sameKind(one: Entity, other: Entity): boolean {
  return one.prefab === other.prefab && one.skinname === other.skinname;
}

/** Whether `held` is a stack of `item`'s kind that is not full. */
export function hasRoomFor(held: Entity, item: Entity): boolean {
  return sameKind(held, item) && held.components.stackable?.IsFull() === false;
}

export function isCraftingStock(item: Entity, prefab: string | undefined): boolean {
  return item.prefab === prefab && !item.HasTag("nocrafting");
}

/** Whether the item's pocket-only flags let it into a container on `holder`. */
export function mayLeavePockets(item: Entity, holder: Entity): boolean {
  const flags = item.components.inventoryitem;
  if (flags?.canonlygoinpocket) return false;
  return !flags?.canonlygoinpocketorpocketcontainers || Boolean(holder.components.inventoryitem?.canonlygoinpocket);
}

/** Shares a wanted number of items out over stacks, as they are offered. */
export class Order {
  readonly shares = new Map<Entity, number>();

  constructor(public missing: number) {}

  get filled(): boolean {
    return this.missing <= 0;
  }

  takeFrom(stacks: Iterable<Entity>): this {
    for (const stack of stacks) {
      if (this.filled) break;
      this.add(stack, Math.min(sizeOf(stack), this.missing));
    }
    return this;
  }

  /** Adds what another holder picks, when asked for the number still missing. */
  ask(pick: (missing: number) => Dict<Entity, number>): void {
    if (!this.filled) for (const [stack, share] of entries(pick(this.missing))) this.add(stack, share);
  }

  get result(): Dict<Entity, number> {
    return this.shares as Dict<Entity, number>;
  }

  private add(stack: Entity, share: number): void {
    this.shares.set(stack, share);
    this.missing -= share;
  }
}

/** Crafting uses up the small stacks first. The sort is stable, so slot order breaks ties. */
export function smallestFirst(stacks: Entity[]): Entity[] {
  return stacks.sort((one, other) => sizeOf(one) - sizeOf(other));
}

/** Destroys up to `amount` items of a prefab, and gives the number still owed. */
export function consume(
  holder: { RemoveItem(item: Entity, whole?: boolean): Entity | undefined },
  stacks: Iterable<Entity>,
  prefab: string | undefined,
  amount: number,
): number {
  for (const stack of stacks) {
    if (amount <= 0) break;
    if (stack.prefab !== prefab) continue;
    const { stackable } = stack.components;
    const size = stackable?.stacksize ?? 1;
    if (stackable && size > amount) stackable.SetStackSize(size - amount);
    else holder.RemoveItem(stack, stackable && true)?.Remove();
    amount -= size;
  }
  return amount;
}

/** Collects the save records of items, and the GUIDs that they refer to. */
export class Recorder {
  readonly references: number[] = [];

  one(item: Entity): ItemRecord {
    const [record, references] = item.GetSaveRecord();
    if (references) this.references.push(...items(references as List<number>));
    return record as ItemRecord;
  }

  all<K>(slots: Dict<K, Entity>): Dict<K, ItemRecord> {
    const kept = entries(slots).filter(([, item]) => item.persists && item.IsValid());
    return new Map(kept.map(([slot, item]) => [slot, this.one(item)])) as Dict<K, ItemRecord>;
  }
}
