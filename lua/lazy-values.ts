import type { LuaTable } from "./table.js";
import type { LuaValue } from "./values.js";

/** The values of a table's first slots, each of which is made when its key is first looked up. */
export class LazyValues {
  /** 1 for each slot that has been made. Dropped once all have. */
  private made: Uint8Array | undefined;

  constructor(
    private readonly table: LuaTable,
    size: number,
    private readonly make: (slot: number) => LuaValue,
  ) {
    this.made = new Uint8Array(size);
  }

  need(slot: number): void {
    const { made } = this;
    if (made === undefined || slot < 0 || slot >= made.length || made[slot] === 1) return;
    const value = this.make(slot);
    made[slot] = 1;
    this.table.values[slot] = value;
  }

  needAll(): void {
    for (let slot = 0; slot < (this.made?.length ?? 0); slot++) this.need(slot);
    this.made = undefined;
  }
}
