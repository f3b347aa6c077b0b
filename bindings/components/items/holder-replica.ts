import { get, type List, truthy } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import type { Container } from "../container.js";
import type { Inventory } from "../inventory.js";
import { net, type Net } from "./net.js";
import { eachItem, isCraftingStock, type ItemTest, type Slots } from "./stacks.js";

export type SlotVariable = Net<Entity | undefined>;

/** What the replicas of an inventory and of a container have in common. On the server they ask the component. */
export abstract class HolderReplica extends Script {
  declare inst: Entity;
  /** What each slot holds, for clients. */
  declare _items: List<SlotVariable>;

  abstract holder(): Container | Inventory | undefined;
  abstract GetNumSlots(): number;

  /** The item in a slot. */
  GetItemInSlot(slot?: number): Entity | undefined {
    const holder = this.holder();
    return holder ? holder.GetItemInSlot(slot) : get(this._items, slot as number)?.value();
  }

  /** The items, by slot. */
  GetItems(): Slots {
    const slots = Array.from({ length: this.GetNumSlots() }, (_, at) => at + 1);
    return (
      this.holder()?.slotTable() ??
      this.game.table(new Map(slots.map((slot) => [slot, this.GetItemInSlot(slot)])) as Slots)
    );
  }

  /** Whether every slot is in use. */
  IsFull(): boolean {
    return this.holder()?.IsFull() ?? [...eachItem(this.GetItems())].length >= this.GetNumSlots();
  }

  /** The first item that passes `test`. */
  FindItem(test: ItemTest): Entity | undefined {
    const holder = this.holder();
    return holder ? holder.FindItem(test) : this.searched().find((item) => truthy(test(item)));
  }

  /** Whether it has `item`, or with `deep` a container that does. */
  IsHolding(item: Entity, deep?: Value): boolean | undefined {
    const holder = this.holder();
    if (holder) return holder.IsHolding(item, deep);
    return this.held().some((held) => held === item || (truthy(deep) && held.replica.container?.IsHolding(item, deep)));
  }

  /** Whether it has `amount` of a prefab, and how many it has. */
  Has(prefab: string | undefined, amount: number, crafting?: Value): [enough: boolean, count: number] {
    const matches = (item: Entity): boolean =>
      truthy(crafting) ? isCraftingStock(item, prefab) : item.prefab === prefab;
    return this.holder()?.Has(prefab, amount, crafting) ?? this.tally(matches, amount);
  }

  /** Whether at least `amount` items have `tag`, and how many do. */
  HasItemWithTag(tag: string, amount: number): [enough: boolean, count: number] {
    return this.holder()?.HasItemWithTag(tag, amount) ?? this.tally((item) => item.HasTag(tag), amount);
  }

  /** Puts one of the cursor's stack in an empty slot. */
  PutOneOfActiveItemInSlot(slot: number): void {
    this.server().PutOneOfActiveItemInSlot(slot, this.G.ThePlayer);
  }

  /** Puts the cursor's stack in an empty slot. */
  PutAllOfActiveItemInSlot(slot: number): void {
    this.server().PutAllOfActiveItemInSlot(slot, this.G.ThePlayer);
  }

  /** Picks up half of a slot's stack. */
  TakeActiveItemFromHalfOfSlot(slot: number): void {
    this.server().TakeActiveItemFromHalfOfSlot(slot, this.G.ThePlayer);
  }

  /** Picks up `count` of a slot's stack. */
  TakeActiveItemFromCountOfSlot(slot: number, count: number): void {
    this.server().TakeActiveItemFromCountOfSlot(slot, count, this.G.ThePlayer);
  }

  /** Picks up all that a slot holds. */
  TakeActiveItemFromAllOfSlot(slot: number): void {
    this.server().TakeActiveItemFromAllOfSlot(slot, this.G.ThePlayer);
  }

  /** Adds one of the cursor's stack to a slot's. */
  AddOneOfActiveItemToSlot(slot: number): void {
    this.server().AddOneOfActiveItemToSlot(slot, this.G.ThePlayer);
  }

  /** Adds as much of the cursor's stack to a slot's as fits. */
  AddAllOfActiveItemToSlot(slot: number): void {
    this.server().AddAllOfActiveItemToSlot(slot, this.G.ThePlayer);
  }

  /** Trades the cursor's item with a slot's. */
  SwapActiveItemWithSlot(slot: number): void {
    this.server().SwapActiveItemWithSlot(slot, this.G.ThePlayer);
  }

  /** Moves a slot's stack to `target`. */
  MoveItemFromAllOfSlot(slot: number, target?: Entity): void {
    this.server().MoveItemFromAllOfSlot(slot, target, this.G.ThePlayer);
  }

  /** Moves half of a slot's stack to `target`. */
  MoveItemFromHalfOfSlot(slot: number, target?: Entity): void {
    this.server().MoveItemFromHalfOfSlot(slot, target, this.G.ThePlayer);
  }

  /** Moves `count` of a slot's stack to `target`. */
  MoveItemFromCountOfSlot(slot: number, target: Entity | undefined, count: number): void {
    this.server().MoveItemFromCountOfSlot(slot, target, count, this.G.ThePlayer);
  }

  /** The component, for a change that only the server can make. */
  server(): Container | Inventory {
    return this.holder() ?? this.game.unsupported("Moving items from a client");
  }

  /** The items that it holds itself, as a client sees them. */
  held(): Entity[] {
    return [...eachItem(this.GetItems())];
  }

  /** The items that a search on a client goes through. */
  searched(): Entity[] {
    return this.held();
  }

  /** Declares a variable for each slot. The server keeps them current, and a client pushes the events of a change. */
  declareSlots(prefix: string, count: number): void {
    const { inst } = this;
    const variables = Array.from({ length: count }, (_, at): SlotVariable => {
      const dirty = `${prefix}.items[${at + 1}]dirty`;
      const variable: SlotVariable = net(inst, "entity", `${prefix}._items[${at + 1}]`, dirty);
      this.onClient(dirty, () => {
        const item = variable.value();
        inst.PushEvent(item ? "itemget" : "itemlose", { slot: at + 1, item });
      });
      return variable;
    });
    this._items = variables;
    this.onServer(["itemget", "itemlose"], (data) =>
      variables[(data?.slot as number) - 1]?.set(this.GetItemInSlot(data?.slot)),
    );
  }

  onServer(events: string[], react: (data?: { slot?: number; eslot?: string }) => void): void {
    if (this.G.TheWorld.ismastersim)
      for (const event of events) this.inst.ListenForEvent(event, (_: Entity, data?: object) => react(data));
  }

  onClient(event: string, react: () => void): void {
    if (!this.G.TheWorld.ismastersim) this.inst.ListenForEvent(event, react);
  }

  private tally(test: ItemTest, amount: number): [boolean, number] {
    const count = this.searched()
      .filter(test)
      .reduce((sum, item) => sum + (item.replica.stackable?.StackSize() ?? 1), 0);
    return [count >= amount, count];
  }
}
