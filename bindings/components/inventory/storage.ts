import { type Dict, entries, get, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal } from "../../core/raw.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Nothing, Value } from "../../types.js";
import type { Container } from "../container.js";
import { rememberPlace } from "../items/holder.js";
import { need } from "../items/lookup.js";
import { consume, firstSlot, hasRoomFor, mayLeavePockets, sameKind, slotOf, type Slots } from "../items/stacks.js";
import { InventoryProtection } from "./protection.js";

/** A slot, and what it is a slot of: the pockets, the equipment or the backpack. */
type Place = [slot: number | string | undefined, of: Slots | Dict<string, Entity> | Container];

/** The part of an inventory that takes items in and hands them out. */
export abstract class InventoryStorage extends InventoryProtection {
  /** Whether its pockets take even items that go in no container. */
  declare ignorescangoincontainer: boolean;
  /** While set, an item with no room is refused, not dropped or put on the cursor. */
  declare ignorefull: boolean;
  /** While set, running out of room pushes no `inventoryfull`. */
  declare silentfull: boolean;
  declare isloading?: boolean;
  /** Takes over an item that there is no room for. */
  declare HandleLeftoversFn?: (inst: Entity, item: Entity) => void;
  /** Decides whether an item that there is no room for is dropped. */
  declare HandleLeftoversShouldDropFn?: (inst: Entity, item: Entity) => Value;

  abstract Unequip(slot: string, slip?: Value, force?: Value): Entity | undefined;

  /** Whether its pockets take even items that go in no container. */
  IgnoresCanGoInContainer(): boolean {
    return this.ignorescangoincontainer;
  }

  /** Whether `item` is allowed in a pocket, be it free or not. */
  CanTakeItemInSlot(item?: Entity, slot?: number): boolean {
    const flags = item?.components.inventoryitem;
    if (!item || !flags || !(flags.cangoincontainer || this.ignorescangoincontainer)) return false;
    return this.hasSlot(slot) && !this.barredByGameMode(item);
  }

  /** How many of `item` there is room for, up to the size of its stack or `most`, whichever is more. */
  CanAcceptCount(item: Entity, most = 0): number {
    const wanted = Math.max(most, item.components.stackable?.stacksize ?? 1);
    const overflow = this.GetOverflowContainer();
    let room = this.roomFor(item, wanted);
    if (overflow && mayLeavePockets(item, overflow.inst)) room += overflow.roomFor(item, wanted - room);
    for (const worn of item.components.stackable ? this.worn() : []) {
      if (sameKind(worn, item) && need(worn, "equippable").equipstack)
        room += worn.components.stackable?.RoomLeft() ?? 0;
    }
    return Math.max(0, Math.min(room, wanted));
  }

  /** Where `item` would go: onto a stack if one has room, else into the first free slot. */
  GetNextAvailableSlot(item: Entity): [slot: Place[0], of: Place[1]] {
    const { itemslots } = this;
    const overflow = this.GetOverflowContainer();
    const preferred = overflow && truthy(overflow.ShouldPrioritizeContainer(item)) ? overflow : undefined;
    const stack = item.components.stackable && this.stackFor(item, overflow, preferred !== undefined);
    if (stack) return stack;
    const packed =
      preferred &&
      firstSlot(
        preferred.GetNumSlots(),
        (at) => truthy(preferred.CanTakeItemInSlot(item, at)) && !get(preferred.slots, at),
      );
    if (preferred && packed) return [packed, preferred];
    return [firstSlot(this.maxslots, (at) => this.CanTakeItemInSlot(item, at) && !get(itemslots, at)), itemslots];
  }

  /** Takes in an item. Gives its slot, or true if it went elsewhere, or false if there was no room. */
  GiveItem(item: Entity, slot?: number, source?: Vector3): number | string | boolean | Nothing {
    const { inventoryitem } = item.components;
    if (!inventoryitem || !item.IsValid()) {
      callGlobal(this.game, "print", "Warning: GiveItem needs a valid entity with an inventoryitem component.");
      return undefined;
    }
    const wornIn = this.IsItemEquipped(item);
    if (wornIn) this.Unequip(wornIn);
    const isNew = item !== this.activeitem && slotOf(this.equipslots, item) === undefined;
    if (inventoryitem.owner && inventoryitem.owner !== this.inst) inventoryitem.RemoveFromOwner(true);
    if (truthy(inventoryitem.OnPickup(this.inst, source))) return undefined;

    if (slot === undefined && !item.prevcontainer) slot = item.prevslot;
    else if (slot === undefined && this.returnToContainer(item)) return true;

    const overflow = this.GetOverflowContainer();
    const [at, of]: Place =
      slot !== undefined && this.suits(item, slot) ? [slot, this.itemslots] : this.GetNextAvailableSlot(item);
    if (at === undefined) {
      if (overflow?.GiveItem(item, undefined, source, false)) return true;
      return this.ignorefull ? false : this.handleNoRoom(item);
    }
    if (isNew && !this.ignoresound) this.inst.PushEvent("gotnewitem", { item, slot: at });
    let rest: Entity | undefined;
    if (of === this.itemslots) rest = this.pocket(item, at as number, source);
    else {
      const stack = of === overflow ? overflow.GetItemInSlot(at as number) : get(this.equipslots, at as string);
      if (!stack) return (overflow?.GiveItem(item, undefined, source), true);
      rest = need(stack, "stackable").Put(item, source);
    }
    return rest && !truthy(this.GiveItem(rest)) && this.ignorefull ? false : at;
  }

  /** Puts an item on the cursor, or clears it. An item that goes in no container is dropped instead. */
  SetActiveItem(item?: Entity): void {
    if (item && !need(item, "inventoryitem").cangoincontainer) return void this.DropItem(item, true, true);
    this.activeitem = item;
    this.inst.PushEvent("newactiveitem", { item });
    item?.components.inventoryitem?.onactiveitemfn?.(item, this.inst);
  }

  /** Takes out one of `item`'s stack, or all of it, and gives what was taken. */
  RemoveItem(item?: Entity, whole?: Value, everywhere?: Value, keepOverstacked?: Value): Entity | undefined {
    if (!item) return undefined;
    const from = item.components.inventoryitem?.GetSlotNum();
    const { stackable } = item.components;
    const letGo = (taken: Entity): Entity => (need(taken, "inventoryitem").OnRemoved(), taken);
    if (!truthy(whole) && stackable?.IsStack()) return rememberPlace(letGo(stackable.Get()), from);

    const [pocket, wornIn] = [slotOf(this.itemslots, item), slotOf(this.equipslots, item)];
    if (pocket !== undefined) {
      set(this.itemslots, pocket, undefined);
      this.inst.PushEvent("itemlose", { slot: pocket, prev_item: item });
    } else if (item === this.activeitem) {
      this.SetActiveItem();
      this.inst.PushEvent("itemlose", { activeitem: true, prev_item: item });
      return letGo(item);
    } else if (wornIn !== undefined) {
      this.Unequip(wornIn, undefined, true);
    } else {
      for (const source of [this.GetOverflowContainer(), ...(truthy(everywhere) ? this.craftingSources() : [])]) {
        const taken = source?.RemoveItem(item, whole, undefined, keepOverstacked);
        if (taken) return taken;
      }
      return item;
    }
    return rememberPlace(letGo(item), from);
  }

  /** Takes out all that a pocket holds. */
  RemoveItemBySlot(slot?: number, keepOverstacked?: Value): Entity | Nothing {
    const item = get(this.itemslots, slot);
    if (item) this.RemoveItem(item, true, undefined, keepOverstacked);
    return item;
  }

  /** Drops one of `item`'s stack, or all of it, at its feet or at `position`. Gives what fell. */
  DropItem(
    item?: Entity,
    whole?: Value,
    randomDirection?: Value,
    position?: Vector3,
    keepOverstacked?: Value,
  ): Entity | Nothing {
    if (!item?.components.inventoryitem) return undefined;
    const dropped = item.components.inventoryitem.RemoveFromOwner(whole, keepOverstacked) ?? item;
    dropped.Transform.SetPosition(...(position ? position.Get() : this.inst.Transform.GetWorldPosition()));
    this.release(dropped, randomDirection);
    return dropped;
  }

  /** Destroys `amount` items of a prefab: from pockets, the cursor, then the backpack. */
  ConsumeByName(prefab?: string, amount = 1): void {
    const owed = consume(this, this.onCursor(), prefab, consume(this, this.ordered(), prefab, Math.max(amount, 0)));
    if (owed > 0) this.GetOverflowContainer()?.ConsumeByName(prefab, owed);
  }

  /** Gives itself an item without complaining if it is full. */
  stow(item: Entity, source?: Vector3): void {
    this.silentfull = true;
    this.GiveItem(item, undefined, source);
    this.silentfull = false;
  }

  private stackFor(item: Entity, overflow: Container | undefined, packFirst: boolean): Place | undefined {
    const among = <K>(slots: Dict<K, Entity>): [K, Entity][] =>
      entries(slots).filter(([, held]) => hasRoomFor(held, item));
    const worn = among(this.equipslots).find(([, held]) => need(held, "equippable").equipstack);
    if (worn) return [worn[0], this.equipslots];
    const pockets = among(this.itemslots).map(([slot]): Place => [slot, this.itemslots]);
    const packed =
      overflow && mayLeavePockets(item, overflow.inst)
        ? among(overflow.slots).map(([slot]): Place => [slot, overflow])
        : [];
    return (packFirst ? [...packed, ...pockets] : [...pockets, ...packed]).at(0);
  }

  private suits(item: Entity, slot: number): boolean {
    const held = this.GetItemInSlot(slot);
    const free = !held || (held.components.stackable !== undefined && sameKind(held, item));
    return slot <= this.maxslots && free && this.CanTakeItemInSlot(item, slot);
  }

  /** Sends an item back to the slot of the open container that it came from, if all of it fits. */
  private returnToContainer(item: Entity): boolean {
    const { prevcontainer: home, prevslot: slot } = item;
    if (!home || slot === undefined) return false;
    if (home.inst.IsValid() && home.IsOpenedBy(this.inst)) {
      const held = home.GetItemInSlot(slot);
      const merges = held && home.stacksOnto(item, slot) && truthy(home.CanTakeItemInSlot(item, slot));
      if (held ? merges && !need(held, "stackable").Put(item) : home.GiveItem(item, slot)) return true;
    }
    rememberPlace(item);
    return false;
  }

  /** Puts an item in a pocket, and gives what did not fit. */
  private pocket(item: Entity, slot: number, source: Vector3 | undefined): Entity | undefined {
    const held = get(this.itemslots, slot);
    let rest: Entity | undefined;
    if (held) {
      const stack = need(held, "stackable");
      rest = stack.IsFull() ? rememberPlace(item) : stack.Put(item, source);
    } else {
      set(this.itemslots, slot, item);
      need(item, "inventoryitem").OnPutInInventory(this.inst);
      this.inst.PushEvent("itemget", { item, slot, src_pos: source });
    }
    item.components.equippable?.ToPocket();
    return rest;
  }

  usesController(): boolean {
    const controller = this.inst.components.playercontroller as { isclientcontrollerattached?: Value } | undefined;
    return truthy(controller?.isclientcontrollerattached);
  }

  /** The cursor is the last place for an item. Says whether it was kept. */
  private handleNoRoom(item: Entity): boolean {
    const { inst, activeitem: active } = this;
    const toCursor = !active && this.maxslots > 0 && mayLeavePockets(item, inst) && !this.usesController();
    if (toCursor) {
      need(item, "inventoryitem").OnPutInInventory(inst);
      this.SetActiveItem(item);
    } else if (this.HandleLeftoversFn) {
      this.HandleLeftoversFn(inst, item);
    } else if (active && active !== item && item.components.stackable && hasRoomFor(active, item)) {
      const rest = need(active, "stackable").Put(item, inst.GetPosition());
      if (rest) this.stow(rest);
      inst.PushEvent("gotnewitem", { item, toactiveitem: true });
      return true;
    } else if (!this.HandleLeftoversShouldDropFn || truthy(this.HandleLeftoversShouldDropFn(inst, item))) {
      this.DropItem(item, true, true);
    }
    if (!this.isloading && !this.silentfull && this.maxslots > 0) inst.PushEvent("inventoryfull", { item });
    return toCursor;
  }
}
