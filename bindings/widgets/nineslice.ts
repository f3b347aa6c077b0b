import { insert, items, type List } from "../../lua/index.js";
import { add } from "./create.js";
import type { Image } from "./image.js";
import { Widget } from "./widget.js";

type Piece = Image & { halign?: number; valign?: number; offsetX: number; offsetY: number };
const PIECES = ["topleft", "top", "topright", "left", "center", "right", "bottomleft", "bottom", "bottomright"];

/** A frame of any size: a middle, four edges and four corners. */
export class NineSlice extends Widget {
  declare atlas: string;
  declare mid_center: Image;
  /** Everything around the middle. */
  declare elements: List<Piece>;
  declare tail?: Image;

  override _ctor(atlas: string, ...textures: (string | undefined)[]): void {
    const { G } = this;
    super._ctor("NineSlice");
    this.atlas = atlas;
    this.elements = [];
    const names = PIECES.map((piece, i) => textures[i] ?? `${piece}.tex`);
    this.mid_center = add(this, "image", atlas, names[4]);
    const across = [G.ANCHOR_LEFT, G.ANCHOR_MIDDLE, G.ANCHOR_RIGHT];
    const down = [G.ANCHOR_TOP, G.ANCHOR_MIDDLE, G.ANCHOR_BOTTOM];
    for (const [i, name] of names.entries()) if (i !== 4) this.AddCrown(name, across[i % 3], down[Math.floor(i / 3)]);
    this.SetSize(...this.mid_center.GetSize());
  }

  /** Adds an ornament at an edge or corner. The next `SetSize` puts it in place. */
  AddCrown(texture: string, halign?: number, valign?: number, offsetX: number = 0, offsetY: number = 0): Image {
    const piece = Object.assign(add(this, "image", this.atlas, texture), { halign, valign, offsetX, offsetY });
    insert(this.elements, piece);
    return piece;
  }

  /** Likewise, and keeps it as `tail`. */
  AddTail(texture: string, halign?: number, valign?: number, offsetX?: number, offsetY?: number): Image {
    return (this.tail = this.AddCrown(texture, halign, valign, offsetX, offsetY));
  }

  /** Sets the middle's size, and moves the rest to its edges. */
  SetSize(width: number, height: number): void {
    const { G } = this;
    const side = (anchor: number | undefined, positive: number): number =>
      anchor === G.ANCHOR_MIDDLE ? 0 : anchor === positive ? 0.5 : -0.5;
    this.mid_center.SetSize(width, height);
    for (const piece of items(this.elements))
      piece.SetPosition(
        width * side(piece.halign, G.ANCHOR_RIGHT) + piece.offsetX,
        height * side(piece.valign, G.ANCHOR_TOP) + piece.offsetY,
      );
  }

  /** The middle's size. */
  GetSize(): [width: number, height: number] {
    return this.mid_center.GetSize();
  }

  /** Scales the frame's pieces, and not what it holds. */
  override SetScale(x: number, y?: number): void {
    for (const piece of items(this.elements)) piece.SetScale(x, y);
  }

  /** Tints every piece. */
  SetTint(r?: number, g?: number, b?: number, a?: number): void {
    for (const piece of [this.mid_center, ...items(this.elements)]) piece.SetTint(r, g, b, a);
  }
}
