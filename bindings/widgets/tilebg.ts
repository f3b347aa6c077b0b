import { get, type List } from "../../lua/index.js";
import type { Vector3 } from "../core/vector3.js";
import { add } from "./create.js";
import type { Image } from "./image.js";
import { Widget } from "./widget.js";

type Size = [width: number, height: number];
const sizeOf = (image?: Image): Size => image?.GetSize() ?? [0, 0];

/** A strip of equal tiles, with separators between them and a cap on each end. */
export class TileBG extends Widget {
  declare atlas: string;
  declare tileim: string;
  declare sepim?: string;
  declare endim?: string;
  declare horizontal?: boolean;
  declare numtiles: number;
  declare w: number;
  declare h: number;
  declare stepsize: number;
  declare length: number;
  declare slotpos: List<Vector3>;
  declare bgs?: List<Image>;
  declare seps?: List<Image>;

  override _ctor(atlas: string, tileim: string, sepim?: string, endim?: string, horizontal?: boolean): void {
    super._ctor("TileBG");
    Object.assign(this, {
      atlas,
      tileim,
      sepim,
      endim,
      horizontal,
      numtiles: 0,
      w: 0,
      h: 0,
      stepsize: 0,
      length: 0,
      slotpos: {},
    });
  }

  /** Builds it afresh with this many tiles. */
  SetNumTiles(count: number): void {
    this.KillAllChildren();
    const make = (texture: string | undefined, length: number): Image[] =>
      texture === undefined ? [] : Array.from({ length }, () => add(this, "image", this.atlas, texture));
    const [caps, tiles, seps] = [make(this.endim, 2), make(this.tileim, count), make(this.sepim, count - 1)];
    const sizes = [caps[0], tiles[0], seps[0]].map(sizeOf);
    const axis = this.horizontal ? 0 : 1;
    const [cap, tile, sep] = sizes.map((size) => size[axis]);
    const [length, breadth] = [
      2 * cap + count * tile + (count - 1) * sep,
      Math.max(...sizes.map((size) => size[1 - axis])),
    ];
    const place = (image: Image, along: number): Vector3 => {
      const position = this.horizontal
        ? this.G.Vector3(along - length / 2, 0, 0)
        : this.G.Vector3(0, length / 2 - along, 0);
      image.SetPosition(position);
      return position;
    };
    caps.forEach((image, i) => place(image, cap / 2 + i * (length - cap)));
    seps.forEach((image, i) => place(image, cap + tile + sep / 2 + i * (tile + sep)));
    this.slotpos = tiles.map((image, i) => place(image, cap + tile / 2 + i * (tile + sep)));
    [this.w, this.h] = this.horizontal ? [length, breadth] : [breadth, length];
    Object.assign(this, { numtiles: count, bgs: tiles, seps, length, stepsize: tile + sep });
  }

  /** Where a tile is. */
  GetSlotPos(index: number): Vector3 {
    return get(this.slotpos, index) ?? this.G.Vector3(0, 0, 0);
  }

  /** A separator's size. */
  GetSepSize(): [width: number, height: number] {
    return sizeOf(get(this.seps ?? [], 1));
  }

  /** A tile's size. */
  GetSlotSize(): [width: number, height: number] {
    return sizeOf(get(this.bgs ?? [], 1));
  }

  /** Its whole size. */
  GetSize(): [width: number, height: number] {
    return [this.w, this.h];
  }
}
