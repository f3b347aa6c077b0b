import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { add, at, channels, type Colour, create } from "./create.js";
import type { Image } from "./image.js";
import type { ItemTile } from "./itemtile.js";
import type { Text } from "./text.js";
import { Widget } from "./widget.js";

/** A square that may hold an item's tile. */
export class ItemSlot extends Widget {
  declare owner: Entity;
  declare bgimage: Image;
  declare bgimage2?: Image;
  declare label?: Text;
  declare tile?: ItemTile;
  declare highlight_scale: number;
  declare base_scale: number;
  declare highlight?: boolean;
  declare big?: boolean;
  declare ontilechangedfn?: (slot: ItemSlot, tile?: ItemTile) => void;

  override _ctor(...[atlas, image, owner]: Value[]): void {
    super._ctor("ItemSlot");
    Object.assign(this, { owner, highlight_scale: 1.3, base_scale: 1 });
    this.bgimage = add(this, "image", atlas as string, image as string);
  }

  /** Enlarges it until `UnlockHighlight`. */
  LockHighlight(): void {
    if (!this.highlight) this.ScaleTo(this.base_scale, this.highlight_scale, 0.125);
    this.highlight = true;
  }

  /** Undoes `LockHighlight`. */
  UnlockHighlight(): void {
    if (this.highlight && !this.big) this.ScaleTo(this.highlight_scale, this.base_scale, 0.125);
    this.highlight = false;
  }

  /** Enlarges it. */
  Highlight(): void {
    if (!this.big) this.ScaleTo(this.base_scale, this.highlight_scale, 0.125);
    this.big = true;
  }

  /** Undoes `Highlight`. */
  DeHighlight(): void {
    if (this.big && !this.highlight) this.ScaleTo(this.highlight_scale, this.base_scale, 0.25);
    this.big = false;
  }

  /** Enlarges it. */
  override OnGainFocus(): void {
    this.Highlight();
  }

  /** Shrinks it back. */
  override OnLoseFocus(): void {
    this.DeHighlight();
  }

  /** Holds this tile or none, and kills the one that it had. */
  SetTile(tile?: ItemTile): void {
    if (tile === this.tile) return;
    this.tile?.Kill();
    this.tile = tile && (this.AddChild(tile) as ItemTile);
    this.ontilechangedfn?.(this, tile);
  }

  /** Has `fn(slot, tile)` called when its tile changes. */
  SetOnTileChangedFn(fn?: (slot: ItemSlot, tile?: ItemTile) => void): void {
    this.ontilechangedfn = fn;
  }

  /** Sets or removes a second picture behind the tile. */
  SetBGImage2(atlas?: string, image?: string, tint?: Colour): void {
    this.bgimage2?.Kill();
    this.bgimage2 = atlas === undefined || image === undefined ? undefined : add(this, "image", atlas, image);
    if (tint) this.bgimage2?.SetTint(...channels(tint));
  }

  /** Sets or removes a label under it. */
  SetLabel(text?: string, colour?: Colour): void {
    this.label?.Kill();
    this.label = text === undefined ? undefined : at(3, -36, add(this, "text", this.G.NUMBERFONT, 26, text, colour));
  }
}

/** Makes a slot show this item, or nothing. */
export function showItem(slot: ItemSlot | undefined, item: Entity | undefined): void {
  if (item && slot?.tile?.item === item) slot.tile.Refresh();
  else slot?.SetTile(item && create(slot, "itemtile", item));
}
