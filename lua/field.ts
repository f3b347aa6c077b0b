import { EMPTY_SHAPE, type Shape } from "./shape.js";
import type { LuaTable } from "./table.js";

/** A constant string key that remembers its slot in the last two shapes it met, and in the last class. */
export class Field {
  /** The last shape met, and the key's slot there. The interpreter reads these two, and the class's, directly. */
  shape: Shape = EMPTY_SHAPE;
  slot = -1;
  classShape: Shape = EMPTY_SHAPE;
  classSlot = -1;
  private otherShape: Shape = EMPTY_SHAPE;
  private otherSlot = -1;
  private grownFrom: Shape | undefined = undefined;
  private grownTo: Shape = EMPTY_SHAPE;

  constructor(readonly name: string) {}

  /** The key's slot in `shape`, or -1. */
  slotIn(shape: Shape): number {
    return shape === this.shape ? this.slot : this.slotInOther(shape);
  }

  /** The same, for the table that an object's `__index` leads to. */
  slotInClass(shape: Shape): number {
    if (shape === this.classShape) return this.classSlot;
    const slot = shape.find(this.name);
    this.classShape = shape.settled();
    return (this.classSlot = slot);
  }

  /** The shape that `table` has once this key is added. `root` is the VM's root shape. */
  grow(table: LuaTable, root: Shape): Shape {
    const from = table.shape === EMPTY_SHAPE ? root : table.shape;
    if (from === this.grownFrom) return this.grownTo;
    const to = from.withConstant(this.name);
    if (to.isShared) {
      this.grownFrom = from;
      this.grownTo = to;
    }
    return to;
  }

  private slotInOther(shape: Shape): number {
    if (shape === this.otherShape) return this.otherSlot;
    // Looking may fill a deferred table, and whatever fills it may use this field too.
    const slot = shape.find(this.name);
    this.otherShape = this.shape;
    this.otherSlot = this.slot;
    this.shape = shape.settled();
    return (this.slot = slot);
  }
}
