import { entries, get, isEmpty, type List, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Nothing, Value } from "../../types.js";
import type { Container } from "../container.js";
import { rememberPlace } from "../items/holder.js";
import { need } from "../items/lookup.js";
import { consume, eachItem, firstSlot, hasRoomFor, sizeOf } from "../items/stacks.js";
import { ContainerContents } from "./contents.js";

type ItemFn = (inst: Entity, item: Entity) => Value;

/** The part of a container that takes items in and hands them out. */
export abstract class ContainerStorage extends ContainerContents {
  /** Whether its stacks may pass their usual limit. */
  declare infinitestacksize?: boolean;
  /** While set, an overfull stack comes out whole. */
  declare ignoreoverstacked: boolean;

  /** Takes in an item, and says whether all of it went in. What does not is dropped, unless `drop` is `false`. */
  GiveItem(item?: Entity, slot?: number, source?: Vector3, drop?: Value): boolean {
    if (!item) return false;
    if (item.components.inventoryitem && truthy(this.CanTakeItemInSlot(item, slot))) {
      slot ??= this.GetSpecificSlotForItem(item);
      if (item.components.stackable && this.acceptsstacks) {
        if (slot !== undefined && this.mergesWith(item, slot)) {
          if (this.merge(item, slot, source)) return true;
          slot = this.GetSpecificSlotForItem(item);
        }
        const absorbs = (at: number): boolean => this.mergesWith(item, at) && this.merge(item, at, source);
        if (slot === undefined && firstSlot(this.numslots, absorbs)) return true;
      }
      const free = this.freeSlot(slot);
      if (free !== undefined) return this.place(item, free, source);
    }
    if (drop !== false) {
      this.DropOverstackedExcess(item);
      this.spill(item);
    }
    return false;
  }

  /** Takes out one of `item`'s stack, or all of it, and gives what was taken. */
  RemoveItem(item?: Entity, whole?: Value, _everywhere?: Value, keepOverstacked?: Value): Entity | Nothing {
    const slot = item && this.GetItemSlot(item);
    return item && slot !== undefined ? this.RemoveItem_Internal(item, slot, whole, keepOverstacked) : item;
  }

  /** Takes out all that a slot holds. `keepOverstacked` takes just one full stack of an overfull one. */
  RemoveItemBySlot(slot?: number, keepOverstacked?: Value): Entity | undefined {
    const item = get(this.slots, slot);
    return item && this.RemoveItem_Internal(item, slot as number, true, keepOverstacked);
  }

  /** What every way of taking an item out ends in. */
  RemoveItem_Internal(item: Entity, slot: number, whole?: Value, keepOverstacked?: Value): Entity | undefined {
    if (this.readonlycontainer) return undefined;
    const { stackable } = item.components;
    const fullStack = truthy(keepOverstacked) && stackable?.IsOverStacked() ? stackable.originalmaxsize : undefined;
    const count = truthy(whole) ? fullStack : 1;
    const part = count !== undefined && stackable?.IsStack() ? stackable.Get(count) : undefined;
    if (!part) {
      set(this.slots, slot, undefined);
      if (this.infinitestacksize && stackable) this.restoreLimit(item, !this.ignoreoverstacked);
      this.inst.PushEvent("itemlose", { slot, prev_item: item });
    }
    need(part ?? item, "inventoryitem").OnRemoved();
    return rememberPlace(part ?? item, slot, this as unknown as Container);
  }

  /** Takes out every item, and gives them. */
  RemoveAllItems(): List<Entity> {
    return this.list(this.slotNumbers().flatMap((slot) => this.RemoveItemBySlot(slot) ?? []));
  }

  /** Drops all that a slot holds, where it stands or at `position`. */
  DropItemBySlot(slot?: number, position?: Vector3, keepOverstacked?: Value): Entity | undefined {
    const item = this.RemoveItemBySlot(slot, keepOverstacked);
    return item && this.dropAt(item, ...(position ?? this.inst.GetPosition()).Get());
  }

  /** Drops one of `item`'s stack. */
  DropItem(item?: Entity): void {
    this.DropItemAt(item, ...this.inst.Transform.GetWorldPosition());
  }

  /** Drops one of `item`'s stack at a point, given as three numbers or a vector. */
  DropItemAt(item: Entity | undefined, x: number | Vector3, y?: number, z?: number): Entity | undefined {
    const point = (typeof x === "object" ? x.Get() : [x, y, z]) as [number, number, number];
    const taken = this.RemoveItem(item);
    return taken && this.dropAt(taken, ...point);
  }

  /** Drops every item. */
  DropEverything(position?: Vector3, keepOverstacked?: Value): void {
    for (const slot of this.slotNumbers()) this.DropItemBySlot(slot, position, keepOverstacked);
  }

  /** Drops every item with `tag`, from the containers inside too. */
  DropEverythingWithTag(tag: string, position?: Vector3, keepOverstacked?: Value): void {
    const bags = this.dropMatching((item) => item.HasTag(tag), position, keepOverstacked);
    for (const bag of bags) bag.DropEverythingWithTag(tag, position, keepOverstacked);
  }

  /** Drops every item that passes `test(inst, item)`, from the containers inside too. */
  DropEverythingByFilter(test: ItemFn): void {
    for (const bag of this.dropMatching((item) => truthy(test(this.inst, item)))) bag.DropEverythingByFilter(test);
  }

  /** Drops stacks of normal size, from each slot in turn, until `most` have fallen or it is empty. */
  DropEverythingUpToMaxStacks(most: number, position?: Vector3): void {
    let left = Math.max(most, 1);
    while (left > 0 && !isEmpty(this.slots) && !this.readonlycontainer) {
      for (const [slot] of entries(this.slots)) if (left-- > 0) this.DropItemBySlot(slot, position, true);
    }
  }

  /** Drops what an overfull stack has beyond its usual limit. */
  DropOverstackedExcess(item: Entity): void {
    const { stackable } = item.components;
    const limit = stackable?.originalmaxsize ?? Infinity;
    while (stackable && stackable.StackSize() > limit)
      this.spill(stackable.Get(Math.min(stackable.StackSize() - limit, limit)));
  }

  /** Destroys every item, calling `before(inst, item)` for each. */
  DestroyContents(before?: ItemFn): void {
    for (const slot of this.slotNumbers()) this.destroy(slot, before);
  }

  /** Destroys every item that passes `test(inst, item)`, calling `before(inst, item)` for each. */
  DestroyContentsConditionally(test?: ItemFn, before?: ItemFn): void {
    if (!test) return this.DestroyContents(before);
    for (const slot of this.slotNumbers()) {
      const item = get(this.slots, slot);
      if (item && truthy(test(this.inst, item))) this.destroy(slot, before);
    }
  }

  /** Destroys `amount` items of a prefab. */
  ConsumeByName(prefab: string | undefined, amount: number): void {
    if (!this.readonlycontainer) consume(this, eachItem(this.slots), prefab, Math.max(amount, 0));
  }

  keepingOverstacked<T>(work: () => T): T {
    this.ignoreoverstacked = true;
    const result = work();
    this.ignoreoverstacked = false;
    return result;
  }

  restoreLimit(item: Entity, dropExcess: boolean): void {
    if (dropExcess) this.DropOverstackedExcess(item);
    item.components.stackable?.SetIgnoreMaxSize(false);
  }

  private slotNumbers(): number[] {
    return Array.from({ length: this.numslots }, (_, at) => at + 1);
  }

  private mergesWith(item: Entity, slot: number): boolean {
    const held = get(this.slots, slot);
    return held !== undefined && hasRoomFor(held, item);
  }

  /** Adds an item to the stack in a slot, and says whether all of it fitted. */
  private merge(item: Entity, slot: number, source: Vector3 | undefined): boolean {
    this.tellCarrier(item, slot);
    return !need(get(this.slots, slot) as Entity, "stackable").Put(item, source);
  }

  private freeSlot(wanted: number | undefined): number | undefined {
    if (wanted !== undefined && wanted <= this.numslots && !get(this.slots, wanted)) return wanted;
    return this.usespecificslotsforitems ? undefined : firstSlot(this.numslots, (slot) => !get(this.slots, slot));
  }

  /** Fills an empty slot, with just one of a stack if it takes no stacks. Says whether that was all of `offered`. */
  private place(offered: Entity, slot: number, source: Vector3 | undefined): boolean {
    const whole = this.acceptsstacks || sizeOf(offered) <= 1;
    const item = whole ? offered : need(offered, "stackable").Get();
    set(this.slots, slot, item);
    if (whole && this.infinitestacksize) item.components.stackable?.SetIgnoreMaxSize(true);
    need(item, "inventoryitem").OnPutInInventory(this.inst);
    this.inst.PushEvent("itemget", { slot, item, src_pos: source });
    if (whole && !this.ignoresound) this.tellCarrier(item, slot);
    return whole;
  }

  private tellCarrier(item: Entity, slot: number): void {
    this.inst.components.inventoryitem?.owner?.PushEvent("gotnewitem", { item, slot });
  }

  private spill(item: Entity): void {
    item.Transform.SetPosition(...this.inst.Transform.GetWorldPosition());
    item.components.inventoryitem?.OnDropped(true);
  }

  private dropAt(item: Entity, x: number, y: number, z: number): Entity {
    item.Transform.SetPosition(x, y, z);
    this.release(item, true);
    return item;
  }

  /** Drops the items that pass `test`, and gives the containers among the rest. */
  private dropMatching(test: (item: Entity) => boolean, position?: Vector3, keepOverstacked?: Value): Container[] {
    return this.slotNumbers().flatMap((slot) => {
      const item = get(this.slots, slot);
      if (!item || !test(item)) return item?.components.container ?? [];
      this.DropItemBySlot(slot, position, keepOverstacked);
      return [];
    });
  }

  private destroy(slot: number, before: ItemFn | undefined): void {
    const item = this.RemoveItemBySlot(slot);
    if (item) before?.(this.inst, item);
    if (item?.IsValid()) item.Remove();
  }
}
