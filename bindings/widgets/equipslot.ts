import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { ItemSlot } from "./itemslot.js";
import { askReplica } from "./statusbadges.js";
import type { Handled } from "./widget/focus.js";

/** The slot for one kind of equipment. */
export class EquipSlot extends ItemSlot {
  declare equipslot: string;

  override _ctor(equipslot: string, atlas: string, image: string, owner: Entity): void {
    super._ctor(atlas, image, owner);
    this.equipslot = equipslot;
    this.highlight = false;
    const onHeld = (_owner: Entity, data: { item?: Entity }): void =>
      this[this.fits(data.item) ? "LockHighlight" : "UnlockHighlight"]();
    this.inst.ListenForEvent("newactiveitem", onHeld, owner);
  }

  fits(item?: Entity): boolean {
    if (!item || askReplica(item, "equippable", "EquipSlot") !== this.equipslot) return false;
    return !truthy(askReplica(item, "equippable", "IsRestricted", this.owner));
  }

  /** Does what a left click does. */
  Click(): void {
    this.OnControl(this.G.CONTROL_ACCEPT, true);
  }

  /** Equips, swaps or takes off at a left click, and uses the item at a right click. */
  override OnControl(control?: number, down?: boolean): Handled {
    const { G, owner } = this;
    const worn = this.tile?.item;
    if (!down) return undefined;
    if (control === G.CONTROL_SECONDARY && worn) askReplica(owner, "inventory", "UseItemFromInvTile", worn);
    else if (control !== G.CONTROL_ACCEPT) return undefined;
    else if (!worn || !truthy(askReplica(worn, "equippable", "ShouldPreventUnequipping"))) {
      const held = askReplica<Entity>(owner, "inventory", "GetActiveItem");
      if (this.fits(held)) askReplica(owner, "inventory", worn ? "SwapEquipWithActiveItem" : "EquipActiveItem");
      else if (worn && !held) askReplica(owner, "inventory", "TakeActiveItemFromEquipSlot", this.equipslot);
    }
    return true;
  }
}
