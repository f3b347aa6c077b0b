import type { Field } from "./field.js";
import { LazyValues } from "./lazy-values.js";
import { EMPTY_SHAPE, Shape } from "./shape.js";
import type { LuaKey, LuaValue } from "./values.js";

/** Stands for both parts of a table until they hold something. Never written to. */
const NO_VALUES: LuaValue[] = [undefined].slice(1);

/** So few values cost less to make than to make lazily. */
const MOST_AT_ONCE = 8;

/** Lets the host fill a table on demand, out of sight of `getmetatable`. */
export interface Supplier {
  /** Asked when Lua reads a key that the table lacks, by `rawget` too. It may store the value, or throw. */
  missing(key: LuaKey): LuaValue;
  /** Called before Lua starts a traversal. */
  complete?(): void;
  /** Told when the host cannot go on without a key that is nil. It may throw. */
  needed?(key: LuaKey): void;
  /** Set if it has no say about the keys that the table's class holds, so that those can be read without asking. */
  readonly afterClass?: boolean;
}

/** A Lua table: an array part for 1..n, and a hash part in insertion order. All access here is raw. */
export class LuaTable {
  shape: Shape = EMPTY_SHAPE;
  /** The hash part's values, by slot, and then any spare room. A removed key keeps its slot, for a traversal's sake. */
  values: LuaValue[] = NO_VALUES;
  /** The values of keys 1..n. It may have holes, but never ends in one. */
  array: LuaValue[] = NO_VALUES;
  /** The binder's view of this table. */
  view: object | undefined = undefined;
  metatable: LuaTable | undefined = undefined;
  supplier: Supplier | undefined = undefined;
  /** 0 while the array part has never had a hole. After that, the size that Lua 5.1 would search for a border. */
  private span = 0;

  /** A table that takes over `items` as its array part. */
  static of(items: LuaValue[]): LuaTable {
    const table = new LuaTable();
    table.setList(0, items);
    return table;
  }

  /** A table that takes over `values`, one for each key of `shape`. */
  static shaped(shape: Shape, values: LuaValue[]): LuaTable {
    const table = new LuaTable();
    if (values.length === 0) return table;
    table.shape = shape;
    table.values = values;
    return table;
  }

  /** A table with the entries of `record`. */
  static from(record: Record<string, LuaValue>): LuaTable {
    const table = new LuaTable();
    for (const key in record) table.setHashed(key, record[key]);
    return table;
  }

  /** A table whose hash part `fill` supplies just before it is first read, written or traversed. It has no list items. */
  static deferred(fill: (table: LuaTable) => void): LuaTable {
    const table = new LuaTable();
    const pending: Shape = Shape.deferred(() => {
      if (table.shape === pending) {
        table.shape = EMPTY_SHAPE;
        fill(table);
      }
      return table.shape;
    });
    table.shape = pending;
    return table;
  }

  /**
   * Gives an empty hash part the keys of `shape`. `make` gives each one's value, which is not nil, just before that is
   * first read or written, or the table is traversed.
   */
  fillLazily(shape: Shape, make: (slot: number) => LuaValue): void {
    if (shape.size === 0) return;
    const values = (this.values = new Array<LuaValue>(shape.size).fill(undefined));
    // Metamethods are read by their slots, with no look-up.
    if (shape.size > MOST_AT_ONCE && shape.indexSlot < 0 && shape.newindexSlot < 0) {
      this.shape = shape.withLazy(new LazyValues(this, shape.size, make));
      return;
    }
    this.shape = shape;
    for (let slot = 0; slot < values.length; slot++) values[slot] = make(slot);
  }

  /** A table with the same entries and metatable. */
  clone(): LuaTable {
    this.complete();
    const table = LuaTable.shaped(this.shape.settled(), this.values.slice());
    table.setList(0, this.array.slice());
    table.metatable = this.metatable;
    return table;
  }

  get(key: LuaValue): LuaValue {
    if (typeof key === "number") return this.getNumber(key);
    return key === undefined ? undefined : this.getHashed(key);
  }

  getNumber(key: number): LuaValue {
    if (key >= 1 && key <= this.array.length && (key | 0) === key) return this.array[key - 1];
    return this.shape.size === 0 ? undefined : this.getHashed(key);
  }

  getField(field: Field): LuaValue {
    const slot = field.slotIn(this.shape);
    return slot < 0 ? undefined : this.values[slot];
  }

  /** Reads as Lua's `rawget` does, which asks the supplier too. */
  rawget(key: LuaValue): LuaValue {
    const value = this.get(key);
    return value === undefined && key !== undefined ? this.supplier?.missing(key) : value;
  }

  /** Stores a value. The caller has ruled out NaN as the key. Given the VM's root shape, a layout may be shared. */
  set(key: LuaKey, value: LuaValue, root: Shape = EMPTY_SHAPE): void {
    if (typeof key === "number" && key >= 1 && (key | 0) === key) {
      const { length } = this.array;
      if (key <= length) return this.replace(key, value);
      if (key === length + 1 && value !== undefined && !this.holdsHashed(key)) return this.append(value);
    }
    this.setHashed(key, value, root);
  }

  /** Stores under a constant key. `root` is the VM's root shape. */
  setField(field: Field, value: LuaValue, root: Shape): void {
    const slot = field.slotIn(this.shape);
    if (slot >= 0) this.values[slot] = value;
    else if (value !== undefined) this.addSlot(field.grow(this, root), value);
  }

  /** Stores at `#table + 1`. */
  push(value: LuaValue): void {
    this.set(this.length + 1, value);
  }

  /** Stores a constructor's items, nils included, after the first `offset`. It may keep `items`. */
  setList(offset: number, items: LuaValue[]): void {
    if (items.length === 0) return;
    if (offset === 0) this.array = items;
    else {
      if (this.array === NO_VALUES) this.array = [];
      while (this.array.length < offset) this.array.push(undefined);
      for (let i = 0; i < items.length; i++) this.array[offset + i] = items[i];
    }
    const size = this.array.length;
    if (this.shape.size > 0) for (let key = offset + 1; key <= size; key++) this.setHashed(key, undefined);
    if (this.span > 0 || items.includes(undefined)) this.span = size;
    this.trim();
  }

  /** Whether this is a deferred table that is not filled yet. No other has keys and no values. */
  get isDeferred(): boolean {
    return this.values.length < this.shape.size;
  }

  /** Whether keys 1..`length` are exactly the array part, so that it can be worked on whole. */
  get isDense(): boolean {
    return this.span === 0 && !this.holdsHashed(this.array.length + 1);
  }

  /** The `#` operator: a border, and where there are several, nearly always the one that Lua 5.1 finds. */
  get length(): number {
    let border = this.array.length;
    if (this.span > 0) {
      let high = this.span < border ? powerOfTwoFrom(border) : this.span;
      if (high > border) {
        border = 0;
        while (high - border > 1) {
          const middle = (border + high) >>> 1;
          if (this.getNumber(middle) === undefined) high = middle;
          else border = middle;
        }
      }
    }
    while (this.holdsHashed(border + 1)) border++;
    return border;
  }

  /**
   * Traversal goes by cursor: 0 is the start, array items are 1..n, and hash slots are -1, -2 and so on.
   * Gives the cursor of the first entry after `cursor`, or 0 at the end.
   */
  advance(cursor: number): number {
    if (this.shape.lazy !== undefined || (cursor === 0 && this.isDeferred)) this.complete();
    const { array, values } = this;
    if (cursor >= 0) for (let i = cursor; i < array.length; i++) if (array[i] !== undefined) return i + 1;
    for (let slot = cursor < 0 ? -cursor : 0; slot < values.length; slot++) {
      if (values[slot] !== undefined) return -slot - 1;
    }
    return 0;
  }

  keyAt(cursor: number): LuaKey {
    return cursor > 0 ? cursor : this.shape.keyAt(-cursor - 1);
  }

  valueAt(cursor: number): LuaValue {
    return cursor > 0 ? this.array[cursor - 1] : this.values[-cursor - 1];
  }

  /** The cursor of `key`, 0 for nil, or undefined for a key that the table never had. */
  cursorOf(key: LuaValue): number | undefined {
    if (key === undefined) return 0;
    const isIndex = typeof key === "number" && key >= 1 && (key | 0) === key;
    if (isIndex && key <= this.array.length) return key;
    const slot = this.shape.find(key);
    if (slot >= 0) return -slot - 1;
    return isIndex && this.array !== NO_VALUES ? key : undefined;
  }

  /** The entries as they are now, in traversal order. */
  entries(): [LuaKey, LuaValue][] {
    const entries: [LuaKey, LuaValue][] = [];
    for (let at = this.advance(0); at !== 0; at = this.advance(at)) entries.push([this.keyAt(at), this.valueAt(at)]);
    return entries;
  }

  /** Makes whatever was to be made on demand. */
  private complete(): void {
    // Any look-up fills a deferred table.
    if (this.isDeferred) this.shape.find(0);
    this.shape.lazy?.needAll();
  }

  private getHashed(key: LuaKey): LuaValue {
    const slot = this.shape.find(key);
    return slot < 0 ? undefined : this.values[slot];
  }

  private holdsHashed(key: number): boolean {
    return this.shape.size > 0 && this.getHashed(key) !== undefined;
  }

  private setHashed(key: LuaKey, value: LuaValue, root: Shape = EMPTY_SHAPE): void {
    const slot = this.shape.find(key);
    if (slot >= 0) this.values[slot] = value;
    else if (value !== undefined) {
      const { size } = this.shape;
      if (size >= 8 && (size & (size - 1)) === 0) this.dropRemoved();
      this.addSlot((size === 0 ? root : this.shape).with(key === 0 ? 0 : key), value);
    }
  }

  /** Takes a shape with one more key, and that key's value. A small part is copied, since a push makes room for 16. */
  private addSlot(shape: Shape, value: LuaValue): void {
    const { values } = this;
    const slot = shape.size - 1;
    this.shape = shape;
    if (slot < values.length) values[slot] = value;
    else if (slot === 0) this.values = [value];
    else if (slot === 1) this.values = [values[0], value, undefined, undefined];
    else if (slot === 4)
      this.values = [values[0], values[1], values[2], values[3], value, undefined, undefined, undefined];
    else values.push(value);
  }

  /** Frees the slots of removed keys, if they are at least a quarter of all. */
  private dropRemoved(): void {
    this.complete();
    const { values } = this;
    let live = 0;
    for (let slot = 0; slot < values.length; slot++) if (values[slot] !== undefined) live++;
    if (live <= this.shape.size * 0.75) this.compact();
  }

  private compact(): void {
    this.complete();
    const keys: LuaKey[] = [];
    const values: LuaValue[] = [];
    for (let slot = 0; slot < this.values.length; slot++) {
      if (this.values[slot] === undefined) continue;
      keys.push(this.shape.keyAt(slot));
      values.push(this.values[slot]);
    }
    this.shape = Shape.of(keys);
    this.values = values;
  }

  private replace(key: number, value: LuaValue): void {
    this.array[key - 1] = value;
    if (value !== undefined) return;
    if (key === this.array.length) this.trim();
    else if (this.span < this.array.length) this.span = powerOfTwoFrom(this.array.length);
  }

  /** Adds to the array part, and moves over any keys that follow on, so that a list is visited in order. */
  private append(value: LuaValue): void {
    const { array } = this;
    if (array === NO_VALUES) this.array = [value];
    else if (array.length === 1) this.array = [array[0], value];
    else array.push(value);
    if (this.shape.size === 0) return;
    let moved = this.shape.find(this.array.length) >= 0;
    for (let key = this.array.length + 1; this.holdsHashed(key); key++) {
      this.array.push(this.getHashed(key));
      this.setHashed(key, undefined);
      moved = true;
    }
    // A key of the array part must have no slot too, or a traversal could go on from the wrong one.
    if (moved) this.compact();
  }

  private trim(): void {
    const { array } = this;
    while (array.length > 0 && array[array.length - 1] === undefined) array.pop();
    if (array.length === 0) this.span = 0;
  }
}

/** `**` would give a float, and V8 would then box that field in every table. */
function powerOfTwoFrom(size: number): number {
  return size <= 1 ? 1 : 1 << (32 - Math.clz32(size - 1));
}
