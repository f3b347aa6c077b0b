import { type Dict, entries, get, insert, items, len, type List, set } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { add, at, create, fullName } from "./create.js";
import type { EquipSlot } from "./equipslot.js";
import type { Image } from "./image.js";
import type { InvSlot } from "./invslot.js";
import { type ItemSlot, showItem } from "./itemslot.js";
import type { ItemTile } from "./itemtile.js";
import type { PlayerHud } from "./screens/playerhud.js";
import { askReplica } from "./statusbadges.js";
import { Widget } from "./widget.js";

const SLOT = 68;
const GAP = 12;
/** After every fifth slot. */
const WIDE_GAP = 28;

interface Change {
  item: Entity;
  slot: number;
  eslot: string;
}

/** The player's slots and equipment. They are built at its first update. */
export class InventoryBar extends Widget {
  declare owner: Entity;
  declare root: Widget;
  declare hand_inv: Widget;
  declare toprow?: Widget;
  declare bottomrow?: Widget;
  declare bg: Image;
  declare bgcover: Image;
  declare inv: List<InvSlot>;
  declare backpackinv: List<InvSlot>;
  declare equip: Dict<string, EquipSlot>;
  declare equipslotinfo: List<{ slot: string; atlas: string; image: string; sortkey: number }>;
  /** The tile of the item that the mouse carries. */
  declare hovertile?: ItemTile;
  declare rebuild_pending?: boolean;
  /** The slot that a controller would work on. */
  declare active_slot?: ItemSlot;
  declare open?: boolean;
  declare base_scale: number;
  declare selected_scale: number;
  declare in_pos: Vector3;
  declare out_pos: Vector3;

  override _ctor(owner: Entity): void {
    const { G } = this;
    super._ctor("Inventory");
    Object.assign(this, {
      owner,
      inv: {},
      backpackinv: {},
      equip: {},
      equipslotinfo: {},
      base_scale: 0.6,
      selected_scale: 0.8,
    });
    [this.out_pos, this.in_pos] = [G.Vector3(0, SLOT, 0), G.Vector3(0, SLOT * 1.5, 0)];
    at(0, -16, this).SetScale(this.base_scale);
    this.root = at(0, this.in_pos.y, add(this, "widget", "root"));
    this.hand_inv = add(this.root, "widget", "hand_inv");
    this.bg = add(this.root, "image", G.HUD_ATLAS, "inventory_bg.tex");
    this.bgcover = add(this.root, "image", G.HUD_ATLAS, "inventory_bg_cover.tex");
    this.AddEquipSlot(G.EQUIPSLOTS.HANDS, G.HUD_ATLAS, "equip_slot.tex");
    this.AddEquipSlot(G.EQUIPSLOTS.BODY, G.HUD_ATLAS, "equip_slot_body.tex");
    this.AddEquipSlot(G.EQUIPSLOTS.HEAD, G.HUD_ATLAS, "equip_slot_head.tex");
    const listeners: Record<string, (data: Change) => void> = {
      itemget: (data) => this.OnItemGet(data.item, get(this.inv, data.slot)),
      itemlose: (data) => this.OnItemLose(get(this.inv, data.slot)),
      equip: (data) => this.OnItemEquip(data.item, data.eslot),
      unequip: (data) => this.OnItemUnequip(data.item, data.eslot),
      newactiveitem: (data) => this.OnNewActiveItem(data.item),
      refreshinventory: () => this.Refresh(),
    };
    for (const [event, listener] of Object.entries(listeners))
      this.inst.ListenForEvent(event, (_owner: Entity, data: Change) => listener(data), owner);
    this.StartUpdating();
  }

  /** Adds a slot for a kind of equipment, from the next update on. They are in the order of `sortkey`. */
  AddEquipSlot(slot: string, atlas: string, image: string, sortkey?: number): void {
    const key = sortkey ?? len(this.equipslotinfo);
    const place = items(this.equipslotinfo).filter((info) => info.sortkey <= key).length + 1;
    insert(this.equipslotinfo, { slot, atlas, image, sortkey: key }, place);
    this.rebuild_pending = true;
  }

  /** Rebuilds it if that is pending. */
  override OnUpdate(_dt?: number): void {
    if (!this.rebuild_pending) return;
    this.rebuild_pending = undefined;
    this.Rebuild();
    this.Refresh();
  }

  /** Builds the slots afresh. */
  Rebuild(): void {
    const { owner } = this;
    for (const row of [this.toprow, this.bottomrow]) row?.Kill();
    const row = (this.toprow = add(this.root, "widget", "toprow"));
    this.bottomrow = add(this.root, "widget", "toprow");
    Object.assign(this, { inv: {}, equip: {}, backpackinv: {}, rebuild_pending: undefined });
    const count = askReplica<number>(owner, "inventory", "GetNumSlots") ?? 0;
    const kinds = items(this.equipslotinfo);
    const offset = (place: number, groups: number): number => place * (SLOT + GAP) + groups * (WIDE_GAP - GAP);
    const groups = Math.ceil(count / 5);
    // The row is centred with room at its end for the button that inspects the player.
    const left = -offset(count + kinds.length, groups + 1) / 2;
    for (let i = 0; i < count; i++) {
      const slot = add(
        row,
        "invslot",
        i + 1,
        this.G.HUD_ATLAS,
        "inv_slot.tex",
        owner,
        get(owner.replica, "inventory") as object,
      );
      insert(this.inv, at(left + offset(i, Math.floor(i / 5)), 0, slot));
    }
    for (const [i, { slot, atlas, image }] of kinds.entries())
      set(this.equip, slot, at(left + offset(count + i, groups), 0, add(row, "equipslot", slot, atlas, image, owner)));
    this.fill();
    this.active_slot = undefined;
    this.SelectSlot(get(this.inv, 1));
  }

  fill(): void {
    for (const slot of items(this.inv)) showItem(slot, askReplica(this.owner, "inventory", "GetItemInSlot", slot.num));
    for (const [kind, slot] of entries(this.equip))
      showItem(slot, askReplica(this.owner, "inventory", "GetEquippedItem", kind));
  }

  /** Makes every slot show what is in it. */
  Refresh(): void {
    this.fill();
    this.OnNewActiveItem(askReplica(this.owner, "inventory", "GetActiveItem"));
  }

  /** Makes a slot the active one, and tells whether that is a change. */
  SelectSlot(slot?: ItemSlot): true | undefined {
    if (!slot || slot === this.active_slot) return undefined;
    this.active_slot?.DeHighlight();
    this.active_slot = slot;
    return true;
  }

  /** The item in the active slot. */
  GetCursorItem(): Entity | undefined {
    return this.active_slot?.tile?.item;
  }

  /** An item's name, with its adjective. */
  GetDescriptionString(item?: Entity): string {
    return item ? fullName(item) : "";
  }

  /** Gives a slot an item's tile. */
  OnItemGet(item: Entity, slot?: ItemSlot): void {
    slot?.SetTile(create(this, "itemtile", item));
  }

  /** Empties a slot. */
  OnItemLose(slot?: ItemSlot): void {
    slot?.SetTile(undefined);
  }

  /** Gives an equipment slot an item's tile. */
  OnItemEquip(item: Entity, kind?: string): void {
    get(this.equip, kind)?.SetTile(create(this, "itemtile", item));
  }

  /** Empties an equipment slot. */
  OnItemUnequip(_item?: Entity, kind?: string): void {
    get(this.equip, kind)?.SetTile(undefined);
  }

  /** Shows the item that the mouse carries, or none. */
  OnNewActiveItem(item?: Entity): void {
    if (item && this.hovertile?.item === item) return this.hovertile.Refresh();
    this.hovertile?.Kill();
    const carrier = (get(this.owner, "HUD") as PlayerHud | undefined)?.controls?.mousefollow;
    this.hovertile = item && carrier && add(carrier, "itemtile", item);
    if (!this.hovertile) return;
    this.hovertile.isactivetile = true;
    this.hovertile.StartDrag();
  }
}
