import { entries, get, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { Nothing, Value } from "../../types.js";
import { rememberPlace } from "../items/holder.js";
import { need } from "../items/lookup.js";
import { others } from "../shared/others.js";
import { InventoryStorage } from "./storage.js";

/** The part of an inventory that puts equipment on and takes it off. */
export abstract class InventoryEquipment extends InventoryStorage {
  /** Whether it carries something `heavy`. */
  declare heavylifting: boolean;
  declare floaterheld?: boolean;
  /** Set this to refuse `heavy` equipment. */
  declare noheavylifting?: boolean;

  /** Whether it carries something `heavy`. */
  IsHeavyLifting(): boolean {
    return this.heavylifting;
  }

  /** Whether it holds something that keeps it afloat. */
  IsFloaterHeld(): boolean {
    return this.floaterheld ?? false;
  }

  /** Puts an item on. What it replaces goes to the pockets, or with `oldToCursor` to the cursor. */
  Equip(item?: Entity, oldToCursor?: Value, noAnimation?: Value, showMove?: Value): true | Nothing {
    const equippable = item?.components.equippable;
    if (!item || !equippable || !item.IsValid()) return undefined;
    const { inst } = this;
    if (this.isloading ? equippable.IsRestricted_FromLoad(inst) : equippable.IsRestricted(inst)) return undefined;
    if (this.noheavylifting && item.HasTag("heavy")) return undefined;
    const slot = equippable.equipslot;
    const old = get(this.equipslots, slot);
    if (old && need(old, "equippable").ShouldPreventUnequipping()) return undefined;

    const stow = (spare: Entity): void => this.stow(spare, truthy(showMove) ? inst.GetPosition() : undefined);
    const putAway = (spare: Entity): void => (truthy(oldToCursor) ? this.GiveActiveItem(spare) : stow(spare));
    this.noteOrigin(item, old);
    this.freeHands(item, slot, stow);
    const [piece, rest] = this.takePiece(item, equippable.equipstack);
    if (piece === old) return undefined;
    if (rest) putAway(rest);
    if (old) {
      this.Unequip(slot);
      need(old, "equippable").ToPocket();
      const flags = old.components.inventoryitem;
      if (flags && !flags.cangoincontainer && !this.ignorescangoincontainer) {
        flags.OnRemoved();
        this.DropItem(old);
      } else putAway(old);
    }
    need(piece, "inventoryitem").OnPutInInventory(inst);
    need(piece, "equippable").Equip(inst, !truthy(oldToCursor) && piece.prevslot === undefined);
    set(this.equipslots, slot, piece);
    if (slot === this.G.EQUIPSLOTS.BODY && piece.components.container)
      inst.PushEvent("setoverflow", { overflow: piece });
    this.noteLoad(slot, piece);
    inst.PushEvent("equip", { item: piece, eslot: slot, no_animation: noAnimation });
    others(piece).setbonus?.UpdateSetBonus(this, true);
    return true;
  }

  /** Takes off what is in an equipment slot and gives it. The item is then in no slot, though still owned. */
  Unequip(slot: string, slip?: Value, force?: Value): Entity | undefined {
    const item = get(this.equipslots, slot);
    const equippable = item?.components.equippable;
    if (equippable) {
      if (!truthy(force) && equippable.ShouldPreventUnequipping()) return undefined;
      equippable.Unequip(this.inst);
      if (this.GetOverflowContainer()?.inst === item) this.inst.PushEvent("setoverflow", {});
    }
    if (item) this.noteLoad(slot, undefined);
    set(this.equipslots, slot, undefined);
    this.inst.PushEvent("unequip", { item, eslot: slot, slip });
    if (item) others(item).setbonus?.UpdateSetBonus(this, false);
    return item;
  }

  /** Trades equipment with `other`, in one slot or in all. */
  SwapEquipment(other?: Entity, only?: string): boolean {
    const theirs = other?.components.inventory;
    if (!other || !theirs?.equipslots) return false;
    for (const [, slot] of entries<string>(this.G.EQUIPSLOTS)) {
      if (only !== undefined && only !== slot) continue;
      const [given, taken] = [this.Unequip(slot), theirs.Unequip(slot)];
      if (given) theirs.wearOrKeep(given, other);
      if (taken) this.wearOrKeep(taken, other);
    }
    return true;
  }

  /** Picks an item up onto the cursor, putting away what was there. */
  GiveActiveItem(item?: Entity): void {
    if (!item?.IsValid()) return;
    this.ReturnActiveItem();
    const inventoryitem = need(item, "inventoryitem");
    if (truthy(inventoryitem.OnPickup(this.inst))) return;
    inventoryitem.OnPutInInventory(this.inst);
    this.SetActiveItem(item);
    this.inst.PushEvent("itemget", { item });
    item.components.equippable?.ToPocket();
  }

  /** Puts away the item on the cursor, or `justOne` of its stack. */
  ReturnActiveItem(slot?: number, justOne?: Value): void {
    const { activeitem: active } = this;
    if (!active) return;
    const stack = active.components.stackable;
    const one = truthy(justOne) && stack?.IsStack() ? stack.Get() : undefined;
    if (!truthy(this.GiveItem(one ?? active, slot))) this.DropItem(one ?? this.activeitem);
    if (!one) this.SetActiveItem(undefined);
  }

  wearOrKeep(item: Entity, wearer: Entity): void {
    if (item.components.equippable && !item.components.equippable.IsRestricted(wearer)) this.Equip(item);
    else this.GiveItem(item);
  }

  private noteLoad(slot: string, item: Entity | undefined): void {
    const { BODY, HANDS } = this.G.EQUIPSLOTS;
    if (slot === BODY) this.heavylifting = item?.HasTag("heavy") ?? false;
    else if (slot === HANDS) this.floaterheld = item && others(item).playerfloater && true;
  }

  /** Remembers where an item is equipped from, so that it can go back there. */
  private noteOrigin(item: Entity, old: Entity | undefined): void {
    const controller = this.usesController();
    const pocket = this.GetItemSlot(item);
    const owner = pocket === undefined ? need(item, "inventoryitem").owner : undefined;
    const home = controller || owner?.components.inventoryitem ? owner?.components.container : undefined;
    const slot = pocket ?? home?.GetItemSlot(item);
    rememberPlace(item, slot, home);
    if (controller && old && slot !== undefined) rememberPlace(old, slot, home);
  }

  /** A heavy load takes both hands, so it and a held item push each other out. */
  private freeHands(item: Entity, slot: string, stow: (item: Entity) => void): void {
    const { BODY, HANDS } = this.G.EQUIPSLOTS;
    const load = slot === HANDS ? this.GetEquippedItem(BODY) : undefined;
    const held = slot === BODY && item.HasTag("heavy") ? this.GetEquippedItem(HANDS) : undefined;
    if (load?.HasTag("heavy")) this.DropItem(load, true, true);
    else if (held && need(held, "inventoryitem").cangoincontainer) stow(held);
    else if (held) this.DropItem(held, true, true);
  }

  /** Separates what will be worn from wherever it is, and from what remains to be put away. */
  private takePiece(item: Entity, wholeStack: boolean): [piece: Entity, rest: Entity | undefined] {
    const { stackable } = item.components;
    const inventoryitem = need(item, "inventoryitem");
    if (!inventoryitem.IsHeld() && stackable?.IsStack() && !wholeStack) return [stackable.Get(), item];
    const piece = (inventoryitem.IsHeld() ? inventoryitem.RemoveFromOwner(wholeStack, true) : undefined) ?? item;
    if (piece !== this.activeitem) return [piece, undefined];
    this.SetActiveItem(undefined);
    return [piece, piece];
  }
}
