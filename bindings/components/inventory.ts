import { type Dict, entries, get, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { newModifierList } from "../modules/sourcemodifierlist.js";
import type { Value } from "../types.js";
import { InventoryActions } from "./inventory/actions.js";
import { type ItemRecord, need, needReplica, type Saved } from "./items/lookup.js";
import { eachItem, Recorder, sizeOf } from "./items/stacks.js";
import { others } from "./shared/others.js";

interface InventoryData {
  items?: Dict<number, ItemRecord>;
  equip?: Dict<string, ItemRecord>;
  activeitem?: ItemRecord;
}

function dropOnDeath(inst: Entity): void {
  inst.components.inventory?.DropEverything(true);
}

function passOnDespawn(inst: Entity): void {
  for (const item of inst.components.inventory?.everything() ?? []) item.PushEvent("player_despawn");
}

/** The pockets, equipment and cursor of a player or a creature. */
export class Inventory extends InventoryActions {
  static readonly setters = {
    heavylifting: (self: Inventory, value: boolean): void => needReplica(self.inst, "inventory").SetHeavyLifting(value),
    floaterheld: (self: Inventory, value?: boolean): void =>
      needReplica(self.inst, "inventory").SetFloaterHeld(value ?? false),
  };
  static readonly aliases = { OnRemoveFromEntity: "DisableDropOnDeath" };

  /** Whether `death` makes it drop everything. */
  declare dropondeath: boolean;
  declare opencontainerproxies: Dict<Entity, boolean>;

  _ctor(inst: Entity): void {
    const { G } = this;
    this.inst = inst;
    this.isopen = this.isvisible = false;
    this.ignoreoverflow = this.ignorefull = this.silentfull = this.ignoresound = false;
    this.itemslots = {};
    this.equipslots = {};
    this.maxslots = G.GetMaxItemSlots(G.TheNet.GetServerGameMode());
    this.heavylifting = this.ignorescangoincontainer = false;
    this.acceptsstacks = this.dropondeath = true;
    this.opencontainers = {};
    this.opencontainerproxies = {};
    this.isexternallyinsulated = newModifierList(inst, false, "boolean");
    inst.ListenForEvent("death", dropOnDeath);
    inst.ListenForEvent("player_despawn", passOnDespawn);
    // A player's client assumes these, so they may not change.
    if (!needReplica(inst, "inventory").classified) return;
    for (const key of ["maxslots", "acceptsstacks", "ignorescangoincontainer"]) G.makereadonly(this, key);
  }

  /** Makes `death` drop everything, as it does at first. */
  EnableDropOnDeath(): void {
    if (!this.dropondeath) this.inst.ListenForEvent("death", dropOnDeath);
    this.dropondeath = true;
  }

  /** Keeps everything through `death`. */
  DisableDropOnDeath(): void {
    if (this.dropondeath) this.inst.RemoveEventCallback("death", dropOnDeath);
    this.dropondeath = false;
  }

  /** Drops every item. `onDeath` spares those with `keepondeath`. */
  DropEverything(onDeath?: Value, keepEquipment?: Value): void {
    const { inst, G } = this;
    const goneForGood =
      inst.HasTag("player") && !G.GetGhostEnabled() && !truthy(G.GetGameModeProperty("revivable_corpse"));
    const falls = (item: Entity): boolean =>
      !truthy(onDeath) || goneForGood || !need(item, "inventoryitem").keepondeath;
    for (const item of this.onCursor()) if (falls(item)) this.toss(item);
    for (const item of this.ordered()) if (falls(item) && !others(item).curseditem) this.toss(item);
    if (truthy(keepEquipment)) return;
    this.emptyBeard();
    for (const item of eachItem(this.equipslots)) if (falls(item)) this.toss(item);
  }

  /** Drops every item with `tag`, from the containers that it carries too. */
  DropEverythingWithTag(tag: string): void {
    for (const bag of this.tossMatching((item) => item.HasTag(tag))) need(bag, "container").DropEverythingWithTag(tag);
  }

  /** Drops every item that passes `test(inst, item)`, from the containers that it carries too. */
  DropEverythingByFilter(test: (inst: Entity, item: Entity) => Value): void {
    const bags = this.tossMatching((item) => truthy(test(this.inst, item)));
    for (const bag of bags) need(bag, "container").DropEverythingByFilter(test);
  }

  /** Drops what it wears, except a backpack or what resists being taken off, if asked. */
  DropEquipped(keepBackpack?: Value, keepLocked?: Value): void {
    for (const item of eachItem(this.equipslots)) {
      if (truthy(keepBackpack) && item.HasTag("backpack")) continue;
      if (!(truthy(keepLocked) && item.components.equippable?.ShouldPreventUnequipping())) this.toss(item);
    }
  }

  /** Destroys the cursor's item, and one item from each slot, calling `before(inst, item)` for each. */
  DestroyContents(before?: (inst: Entity, item: Entity) => void): void {
    for (const item of this.cursorFirst()) {
      const active = item === this.activeitem;
      before?.(this.inst, item);
      if (active && !item.IsValid()) continue;
      if (active) this.SetActiveItem(undefined);
      item.components.container?.DestroyContents(before);
      (active ? item : this.RemoveItem(item))?.Remove();
    }
  }

  /** Hands everything that persists to `receiver`. */
  TransferInventory(receiver: Entity): void {
    const theirs = receiver.components.inventory;
    if (!theirs) return;
    for (const [slot] of entries(this.itemslots)) {
      const item = this.RemoveItemBySlot(slot);
      if (item?.persists) theirs.GiveItem(item);
    }
    for (const [slot] of entries(this.equipslots)) {
      const item = this.Unequip(slot);
      if (item?.persists) theirs.wearOrKeep(item, receiver);
    }
    const active = this.GetActiveItem();
    if (active?.persists) theirs.GiveActiveItem(active);
  }

  /** Hands everything to the entity that replaces this one. */
  TransferComponent(successor: Entity): void {
    this.emptyBeard();
    this.TransferInventory(successor);
  }

  OnSave(): Saved<InventoryData> {
    const recorder = new Recorder();
    const data: InventoryData = { items: recorder.all(this.itemslots), equip: recorder.all(this.equipslots) };
    const { activeitem: active } = this;
    if (active?.persists && !this.worn().includes(active)) data.activeitem = recorder.one(active);
    return [data, recorder.references];
  }

  OnLoad(data: InventoryData, newents?: Value): void {
    const restore = (record: ItemRecord | undefined, place: (item: Entity) => Value): void => {
      const item = record && this.G.SpawnSaveRecord(record, newents as never);
      if (item) place(item);
    };
    this.isloading = true;
    for (const [slot, record] of entries<number, ItemRecord>(data.items ?? {}))
      restore(record, (item) => this.GiveItem(item, slot));
    for (const [, record] of entries<string, ItemRecord>(data.equip ?? {})) restore(record, (item) => this.Equip(item));
    restore(data.activeitem, (item) => this.GiveItem(item));
    this.isloading = undefined;
  }

  GetDebugString(): string {
    const names = [...eachItem(this.itemslots)].map(
      (item) => `${item.prefab ?? "prefab"}${sizeOf(item) > 1 ? ` x${sizeOf(item)}` : ""}`,
    );
    return `${names.length}: ${names.length > 0 ? ": " : ""}${names.join(", ")} waterproofness:`;
  }

  private *cursorFirst(): Generator<Entity> {
    yield* this.onCursor();
    yield* this.ordered();
    yield* eachItem(this.equipslots);
  }

  private toss(item: Entity): void {
    const active = item === this.activeitem;
    this.DropItem(item, true, true);
    if (active) this.SetActiveItem(undefined);
  }

  /** Drops the items that pass `test`, and gives the containers among the rest. */
  private tossMatching(test: (item: Entity) => boolean): Entity[] {
    const bags: Entity[] = [];
    for (const item of this.cursorFirst()) {
      if (test(item)) this.toss(item);
      else if (item.components.container) bags.push(item);
    }
    return bags;
  }

  private emptyBeard(): void {
    (get(this.inst, "EmptyBeard") as ((inst: Entity) => void) | undefined)?.(this.inst);
  }
}
