import { type Dict, entries, get, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { equipSlotNames } from "../modules/equipslotutil.js";
import type { Value } from "../types.js";
import type { ContainerReplica } from "./container_replica.js";
import type { Inventory } from "./inventory.js";
import { HolderReplica, type SlotVariable } from "./items/holder-replica.js";
import { Classified, net, type Net } from "./items/net.js";
import { eachItem } from "./items/stacks.js";

interface Variables {
  visible: Net<boolean>;
  heavylifting: Net<boolean>;
  floaterheld: Net<boolean>;
  _active: SlotVariable;
  _equips: Dict<string, SlotVariable>;
}

/** What a client knows of an inventory. Only a player's is sent. */
export class InventoryReplica extends HolderReplica {
  /** For a player, the net variables that the game keeps on `inventory_classified`. */
  declare classified?: Variables;
  declare opentask?: { Cancel(): void };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._items = [];
    if (!inst.HasTag("player")) return;
    this.declareSlots("inventory", this.G.GetMaxItemSlots(this.G.TheNet.GetServerGameMode()));
    const active: SlotVariable = net(inst, "entity", "inventory._active", "activedirty");
    const equips = new Map(equipSlotNames(this.game).map((slot) => [slot, this.declareEquipSlot(slot)]));
    this.classified = this.game.service(Classified).standIn<Variables>("inventory_classified", {
      visible: net(inst, "bool", "inventory.visible"),
      heavylifting: net(inst, "bool", "inventory.heavylifting"),
      floaterheld: net(inst, "bool", "inventory.floaterheld"),
      _active: active,
      _equips: equips as Dict<string, SlotVariable>,
    });
    this.onServer(["newactiveitem"], () => active.set(this.GetActiveItem()));
    this.onServer(["equip", "unequip"], (data) =>
      equips.get(data?.eslot as string)?.set(this.GetEquippedItem(data?.eslot)),
    );
    this.onClient("activedirty", () => inst.PushEvent("newactiveitem", { item: active.value() }));
    if (!this.G.TheWorld.ismastersim) return;
    this.opentask = inst.DoStaticTaskInTime(0, () => {
      this.opentask = undefined;
      this.holder()?.Open();
    });
  }

  OnRemoveEntity(): void {
    if (this.classified) this.holder()?.Close(true);
  }

  holder(): Inventory | undefined {
    return this.inst.components.inventory;
  }

  server(): Inventory {
    return super.server() as Inventory;
  }

  held(): Entity[] {
    return [...this.loose(), ...eachItem(this.GetEquips())];
  }

  searched(): Entity[] {
    return [...this.loose(), ...(this.GetOverflowContainer()?.held() ?? [])];
  }

  /** Tells the client that it is open. */
  OnOpen(): void {
    this.classified?.visible.set(true);
  }

  /** Tells the client that it is closed. */
  OnClose(): void {
    this.opentask?.Cancel();
    this.opentask = undefined;
    this.classified?.visible.set(false);
  }

  /** Tells the client that it is shown. */
  OnShow(): void {
    this.classified?.visible.set(true);
  }

  /** Tells the client that it is hidden. */
  OnHide(): void {
    this.classified?.visible.set(false);
  }

  /** Tells the client whether it carries something heavy. */
  SetHeavyLifting(lifting: boolean): void {
    this.classified?.heavylifting.set(lifting);
  }

  /** Tells the client whether it holds something that keeps it afloat. */
  SetFloaterHeld(held: boolean): void {
    this.classified?.floaterheld.set(held);
  }

  /** The number of pockets. */
  GetNumSlots(): number {
    return this.holder()?.GetNumSlots() ?? this.G.GetMaxItemSlots(this.G.TheNet.GetServerGameMode());
  }

  /** Whether `item` is allowed in a pocket. */
  CanTakeItemInSlot(item?: Entity): boolean {
    const flags = item?.replica.inventoryitem;
    if (!item || !flags || !(this.IgnoresCanGoInContainer() || flags.CanGoInContainer())) return false;
    return !(truthy(this.G.GetGameModeProperty("non_item_equips")) && item.replica.equippable);
  }

  /** Whether a pocket may hold more than one item. */
  AcceptsStacks(): boolean {
    return this.holder()?.AcceptsStacks() ?? true;
  }

  /** Whether its pockets take even items that go in no container. */
  IgnoresCanGoInContainer(): boolean {
    return this.holder()?.IgnoresCanGoInContainer() ?? false;
  }

  /** Whether it wears anything with `tag`. */
  EquipHasTag(tag: string): true | undefined {
    return [...eachItem(this.GetEquips())].some((item) => item.HasTag(tag)) || undefined;
  }

  /** Whether it carries something heavy. */
  IsHeavyLifting(): boolean {
    return this.holder()?.IsHeavyLifting() ?? this.classified?.heavylifting.value() ?? false;
  }

  /** Whether it holds something that keeps it afloat. */
  IsFloaterHeld(): boolean {
    return this.holder()?.IsFloaterHeld() ?? this.classified?.floaterheld.value() ?? false;
  }

  /** Whether its owner sees it. */
  IsVisible(): boolean {
    return this.holder()?.isvisible ?? this.classified?.visible.value() ?? false;
  }

  /** Whether `viewer` is its owner, and sees it. */
  IsOpenedBy(viewer?: Entity): boolean {
    return this.holder()?.IsOpenedBy(viewer) ?? (this.IsVisible() && viewer === this.inst);
  }

  /** The item on the cursor. */
  GetActiveItem(): Entity | undefined {
    const holder = this.holder();
    return holder ? holder.GetActiveItem() : this.classified?._active.value();
  }

  /** The item worn in one of `EQUIPSLOTS`. */
  GetEquippedItem(slot?: string): Entity | undefined {
    const holder = this.holder();
    return holder ? holder.GetEquippedItem(slot) : this.classified && get(this.classified._equips, slot)?.value();
  }

  /** The items that it wears, by slot. */
  GetEquips(): Dict<string, Entity> {
    const sent = (): [string, Value][] => equipSlotNames(this.game).map((slot) => [slot, this.GetEquippedItem(slot)]);
    return this.holder()?.equipslots ?? this.game.table(new Map(sent()) as Dict<string, Entity>);
  }

  /** The entities whose containers it has open, as a set. */
  GetOpenContainers(): Dict<Entity, boolean> {
    const opened = (): Entity[] =>
      entries(this.G.Ents)
        .map(([, entity]) => entity)
        .filter((entity) => entity.replica.container?.IsOpenedBy(this.inst));
    return (
      this.holder()?.opencontainers ??
      this.game.table(new Map(opened().map((one) => [one, true])) as Dict<Entity, boolean>)
    );
  }

  /** The container replica of the backpack that it wears. */
  GetOverflowContainer(): ContainerReplica | undefined {
    const holder = this.holder();
    return (holder ? holder.GetOverflowContainer()?.inst : this.GetEquippedItem(this.G.EQUIPSLOTS.BODY))?.replica
      .container;
  }

  /** Puts away the item on the cursor. */
  ReturnActiveItem(): void {
    this.server().ReturnActiveItem();
  }

  /** Does what a right click on an item does. */
  UseItemFromInvTile(item?: Entity): void {
    if (item?.IsValid()) this.server().UseItemFromInvTile(item);
  }

  /** Examines an item. */
  InspectItemFromInvTile(item?: Entity): void {
    if (item?.IsValid()) this.server().InspectItemFromInvTile(item);
  }

  /** Drops an item's stack, or a `single` one of it. */
  DropItemFromInvTile(item?: Entity, single?: Value): void {
    if (item?.IsValid()) this.server().DropItemFromInvTile(item, single);
  }

  /** Puts on the cursor's item, if its slot is free. */
  EquipActiveItem(): void {
    this.server().EquipActiveItem();
  }

  /** Takes in hand the tool that an action needs. */
  EquipActionItem(item?: Entity): void {
    this.server().EquipActionItem(item);
  }

  /** Puts on the cursor's item in trade for what is worn. */
  SwapEquipWithActiveItem(): void {
    this.server().SwapEquipWithActiveItem();
  }

  /** Picks up a worn item. */
  TakeActiveItemFromEquipSlot(slot: string): void {
    this.server().TakeActiveItemFromEquipSlot(slot);
  }

  private loose(): Entity[] {
    const active = this.GetActiveItem();
    return [...eachItem(this.GetItems()), ...(active ? [active] : [])];
  }

  private declareEquipSlot(eslot: string): SlotVariable {
    const dirty = `equips[${eslot}]dirty`;
    const variable: SlotVariable = net(this.inst, "entity", `inventory._equips[${eslot}]`, dirty);
    this.onClient(dirty, () =>
      this.inst.PushEvent(variable.value() ? "equip" : "unequip", { item: variable.value(), eslot }),
    );
    return variable;
  }
}
