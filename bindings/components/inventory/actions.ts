import { entries, get, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import { need, needReplica } from "../items/lookup.js";
import { InventoryCursor } from "./cursor.js";

interface Deed {
  action: { code: number; mod_name?: string };
  options: { wholestack?: boolean; instant?: boolean };
}

/** The components of a player that turn a click on an item into an action. */
interface Controls {
  locomotor: { PushAction(deed: Deed, run: boolean): void };
  playercontroller?: object;
  playeractionpicker?: {
    GetUseItemActions(target: Entity, item: Entity, right: boolean): List<Deed>;
    GetInventoryActions(item: Entity): List<Deed>;
  };
}

interface Hud {
  controls: { ShowCraftingAndInventory(): void; HideCraftingAndInventory(): void };
}

/** The part of an inventory that a player sees: opening, hiding, and acting on an item's tile. */
export abstract class InventoryActions extends InventoryCursor {
  declare isopen: boolean;
  declare isvisible: boolean;

  /** Whether `viewer` is its owner, and sees it. */
  IsOpenedBy(viewer?: Entity): boolean {
    return this.isopen && this.isvisible && viewer === this.inst;
  }

  /** Opens and shows it, along with the backpack. */
  Open(): void {
    needReplica(this.inst, "inventory").OnOpen();
    if (this.isopen) return;
    this.display(true);
    this.isopen = true;
    this.GetOverflowContainer()?.Open(this.inst);
  }

  /** Closes it and every open container. */
  Close(keepActiveItem?: Value): void {
    needReplica(this.inst, "inventory").OnClose();
    if (!this.isopen) return;
    if (!truthy(keepActiveItem)) this.ReturnActiveItem();
    this.GetOverflowContainer()?.Close(this.inst);
    this.closeContainers(() => true);
    this.display(false);
    this.isopen = false;
  }

  /** Shows it again after `Hide`. */
  Show(): void {
    if (!this.isopen) return;
    needReplica(this.inst, "inventory").OnShow();
    if (!this.isvisible) this.display(true);
  }

  /** Hides it, and closes every container but the backpack. */
  Hide(): void {
    if (!this.isopen) return;
    needReplica(this.inst, "inventory").OnHide();
    if (!this.isvisible) return;
    this.ReturnActiveItem();
    const backpack = this.GetOverflowContainer()?.inst;
    this.closeContainers((inst) => inst !== backpack && !need(inst, "container").stay_open_on_hide);
    this.display(false);
  }

  /** Closes each open container of the type `chest`. */
  CloseAllChestContainers(): void {
    this.closeContainers((inst) => need(inst, "container").type === "chest");
  }

  /** Whether `item` is on view, here or in an open container. */
  CanAccessItem(item?: Entity): boolean | undefined {
    const owner = this.isvisible ? item?.components.inventoryitem?.owner : undefined;
    const container = owner?.components.container;
    if (owner === this.inst || !container) return owner === this.inst;
    return container.IsOpenedBy(this.inst) && !container.readonlycontainer;
  }

  /** Does what a right click on an item does. With `code`, only if that is the action. */
  UseItemFromInvTile(item?: Entity, code?: number, mod?: string): void {
    const { playeractionpicker: picker, locomotor } = this.controls();
    if (!item || !this.mayActOn(item) || !picker) return;
    const active = this.GetActiveItem();
    const deed = get(active ? picker.GetUseItemActions(item, active, true) : picker.GetInventoryActions(item), 1);
    if (deed && (code === undefined || (deed.action.code === code && deed.action.mod_name === mod))) {
      locomotor.PushAction(deed, true);
    }
  }

  /** Examines an item. */
  InspectItemFromInvTile(item?: Entity): void {
    if (!item || !this.CanAccessItem(item) || !item.components.inspectable) return;
    this.controls().locomotor.PushAction(this.deed("LOOKAT", item), true);
  }

  /** Drops an item's stack, or a `single` one of it, by the drop action. */
  DropItemFromInvTile(item?: Entity, single?: Value): void {
    if (!item || !this.mayActOn(item) || !this.controls().playercontroller) return;
    const deed = this.deed("DROP", item, this.inst.GetPosition());
    deed.options.wholestack = !(truthy(single) && item.components.stackable?.IsStack());
    deed.options.instant = this.inst.sg?.HasStateTag("overridelocomote");
    this.controls().locomotor.PushAction(deed, true);
  }

  private controls(): Controls {
    return this.inst.components as unknown as Controls;
  }

  private deed(action: string, item: Entity, position?: Value): Deed {
    const make = this.G.BufferedAction as unknown as (...args: Value[]) => Deed;
    return make(this.inst, undefined, get(this.G.ACTIONS as object, action), item, position);
  }

  private mayActOn(item: Entity): boolean {
    return !this.inst.sg?.HasStateTag("busy") && truthy(this.CanAccessItem(item));
  }

  private closeContainers(which: (inst: Entity) => boolean): void {
    for (const [inst] of entries(this.opencontainers)) if (which(inst)) need(inst, "container").Close(this.inst);
  }

  private display(visible: boolean): void {
    const controls = (get(this.inst, "HUD") as Hud | undefined)?.controls;
    if (visible) controls?.ShowCraftingAndInventory();
    else controls?.HideCraftingAndInventory();
    this.isvisible = visible;
  }
}
