import { type Dict, entries, get, invoke, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { ItemSlot } from "./itemslot.js";
import { askReplica } from "./statusbadges.js";
import type { Handled } from "./widget/focus.js";

/** A slot of the inventory or of a container. */
export class InvSlot extends ItemSlot {
  /** The replica that holds the item. */
  declare container: object;
  declare num: number;

  override _ctor(num: number, atlas?: string, image?: string, owner?: Entity, container?: object): void {
    super._ctor(atlas, image, owner);
    Object.assign(this, { container, num });
  }

  /** Clicks, inspects, uses or drops, by the control and the modifiers that are held. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (truthy(super.OnControl(control, down))) return true;
    if (!down) return false;
    const { G } = this;
    const [inspects, trades, splits] = [G.CONTROL_FORCE_INSPECT, G.CONTROL_FORCE_TRADE, G.CONTROL_FORCE_STACK].map(
      (held) => G.TheInput.IsControlPressed(held),
    );
    if (control === G.CONTROL_ACCEPT) invoke(this, inspects ? "Inspect" : trades ? "TradeItem" : "Click", splits);
    else if (control === G.CONTROL_SECONDARY) invoke(this, trades ? "DropItem" : "UseItem", splits);
    else if (control === G.CONTROL_SPLITSTACK) this.Click(true);
    else return false;
    return true;
  }

  /** Picks up, puts down, stacks or swaps. With `split`, it takes half a stack or puts one item. */
  Click(split?: boolean): void {
    const ask = (method: string, ...args: Value[]): Value => invoke(this.container, method, ...args)[0];
    const held = askReplica<Entity>(this.owner, "inventory", "GetActiveItem");
    const here = ask("GetItemInSlot", this.num) as Entity | undefined;
    const isStack = (item: Entity): boolean => truthy(askReplica(item, "stackable", "IsStack"));
    if (!held) {
      if (here) ask(`TakeActiveItemFrom${split && isStack(here) ? "Half" : "All"}OfSlot`, this.num);
      return;
    }
    if (!truthy(ask("CanTakeItemInSlot", held, this.num))) return;
    const stacks = truthy(ask("AcceptsStacks"));
    const amount = isStack(held) && (split || !stacks) ? "One" : "All";
    if (!here) ask(`Put${amount}OfActiveItemInSlot`, this.num);
    else if (stacks && here.prefab === held.prefab && askReplica(here, "stackable", "StackSize"))
      ask(`Add${amount}OfActiveItemToSlot`, this.num);
    else if (stacks || !isStack(held)) ask("SwapActiveItemWithSlot", this.num);
  }

  /** Whether its item may leave the player's pockets. */
  CanTradeItem(): boolean {
    return !this.tile || !truthy(askReplica(this.tile.item, "inventoryitem", "CanOnlyGoInPocket"));
  }

  /** Moves its item, or half the stack, to another open container that takes it, or else to the player. */
  TradeItem(split?: boolean): void {
    const { owner, container } = this;
    const item = invoke(container, "GetItemInSlot", this.num)[0] as Entity | undefined;
    const open = entries(askReplica<Dict<Entity, Value>>(owner, "inventory", "GetOpenContainers") ?? {}).map(
      ([inst]) => inst as Entity,
    );
    if (!item || open.length === 0) return;
    const source = get(container, "inst");
    const isWorn = (inst: Entity): boolean => truthy(askReplica(inst, "container", "IsSideWidget"));
    const takers = open.filter(
      (inst) => inst !== source && truthy(askReplica(inst, "container", "CanTakeItemInSlot", item)),
    );
    const target = takers.find((inst) => !isWorn(inst)) ?? (source === owner ? takers[0] : owner);
    const amount = split && truthy(askReplica(item, "stackable", "IsStack")) ? "Half" : "All";
    if (target) invoke(container, `MoveItemFrom${amount}OfSlot`, this.num, target);
  }

  /** Does what a right click does with its item. */
  UseItem(): void {
    if (this.tile) askReplica(this.owner, "inventory", "UseItemFromInvTile", this.tile.item);
  }

  /** Drops its item, or one of the stack. */
  DropItem(single?: boolean): void {
    if (this.tile) askReplica(this.owner, "inventory", "DropItemFromInvTile", this.tile.item, single);
  }

  /** Examines its item. */
  Inspect(): void {
    if (this.tile) askReplica(this.owner, "inventory", "InspectItemFromInvTile", this.tile.item);
  }
}
