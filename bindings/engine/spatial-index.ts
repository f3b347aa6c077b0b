import { clamp } from "../lua-values.js";
/** Something with a place on the ground. The index owns `cell` and `slot`. */
export interface Located {
  worldX: number;
  worldZ: number;
  /** Marks by which a search can pass it over. Change them with `setMarks`. */
  marks: number;
  cell: Cell<this> | undefined;
  slot: number;
}

export interface Cell<T> {
  readonly key: number;
  readonly items: T[];
  /** The marks of each item. Kept here too, they let a search pass it over without a trip to memory. */
  readonly marks: number[];
}

const CELL_SIZE = 16;
/** Everything farther out shares the outermost cells, which keeps a key a small integer. */
const REACH = 16000;

/** NaN goes to cell 0, where it is near to nothing. */
function column(coordinate: number): number {
  return clamp(Math.floor(coordinate / CELL_SIZE), -REACH, REACH) | 0;
}

function keyOf(columnX: number, columnZ: number): number {
  return columnX * 32768 + columnZ;
}

/** A sparse grid: only cells that hold something exist. */
export class SpatialIndex<T extends Located> {
  private readonly cells = new Map<number, Cell<T>>();

  get cellCount(): number {
    return this.cells.size;
  }

  /** Adds an item, or follows its move. */
  place(item: T): void {
    const key = keyOf(column(item.worldX), column(item.worldZ));
    if (item.cell?.key === key) return;
    this.remove(item);
    let cell = this.cells.get(key);
    if (cell === undefined) this.cells.set(key, (cell = { key, items: [], marks: [] }));
    item.cell = cell;
    item.slot = cell.items.push(item) - 1;
    cell.marks.push(item.marks);
  }

  remove(item: T): void {
    const { cell } = item;
    if (cell === undefined) return;
    const last = cell.items.pop() as T;
    cell.marks.pop();
    if (last !== item) {
      cell.marks[item.slot] = last.marks;
      cell.items[item.slot] = last;
      last.slot = item.slot;
    } else if (cell.items.length === 0) this.cells.delete(cell.key);
    item.cell = undefined;
  }

  /** The items within `radius` of a point, rim included, that have all of `must` and none of `cant`, in no order. */
  within(x: number, z: number, radius: number, must: number, cant: number): T[] {
    const found: T[] = [];
    const limit = radius * radius;
    // A little more than the radius, so that rounding cannot lose an item on the rim.
    const reach = Math.abs(radius) * 1.000001;
    const left = column(x - reach);
    const right = column(x + reach);
    const top = column(z - reach);
    const bottom = column(z + reach);
    if (limit === Infinity || (right - left + 1) * (bottom - top + 1) > this.cells.size) {
      for (const cell of this.cells.values()) collect(cell, x, z, limit, must, cant, found);
      return found;
    }
    for (let columnX = left; columnX <= right; columnX++) {
      for (let columnZ = top; columnZ <= bottom; columnZ++) {
        const cell = this.cells.get(keyOf(columnX, columnZ));
        if (cell !== undefined) collect(cell, x, z, limit, must, cant, found);
      }
    }
    return found;
  }
}

export function distanceSquared(item: Located, x: number, z: number): number {
  return (item.worldX - x) * (item.worldX - x) + (item.worldZ - z) * (item.worldZ - z);
}

export function setMarks<T extends Located>(item: T, marks: number): void {
  item.marks = marks;
  if (item.cell !== undefined) item.cell.marks[item.slot] = marks;
}

function collect<T extends Located>(
  { items, marks }: Cell<T>,
  x: number,
  z: number,
  limit: number,
  must: number,
  cant: number,
  found: T[],
): void {
  for (let i = 0; i < marks.length; i++) {
    const own = marks[i];
    if (((must & ~own) | (cant & own)) === 0 && distanceSquared(items[i], x, z) <= limit) found.push(items[i]);
  }
}
