import type { LazyValues } from "./lazy-values.js";
import type { LuaKey } from "./values.js";

/** Up to this many keys, a scan beats a Map, and saves making one. */
const SCAN_LIMIT = 8;
/** A large table that was made whole is often read only this few times, which does not pay for a Map either. */
const FIRST_SCANS = 8;
/** A table with more constant keys than this is a dictionary, and its layout is not worth sharing. */
const SHARED_LIMIT = 128;
/** Shared shapes last as long as their VM, so only this many are made for computed keys, and only for short ones. */
const GUESS_LIMIT = 100_000;
const LONGEST_GUESS = 40;
/** The size of a deferred shape, which may turn out to have any slot. */
const UNKNOWN_SIZE = 2 ** 30 - 1;

/** What all the shapes that grew from one root have in common. */
interface Family {
  guessesLeft: number;
}

/** Keys in insertion order. A shape and those that extend it use one list, each seeing its own prefix. */
class KeyList {
  private slots: Map<LuaKey, number> | undefined = undefined;

  constructor(
    readonly keys: LuaKey[],
    private readonly load?: () => Shape,
    private scansLeft = 0,
    /** How many of the first keys are strings in order. */
    private readonly sorted = 0,
  ) {}

  find(key: LuaKey): number {
    if (this.slots === undefined) {
      if (this.load !== undefined) return this.load().find(key);
      if (this.keys.length <= SCAN_LIMIT || this.scansLeft-- > 0)
        return this.sorted > 0 ? this.search(key) : this.keys.indexOf(key);
      this.slots = new Map();
      for (let slot = 0; slot < this.keys.length; slot++) this.slots.set(this.keys[slot], slot);
    }
    return this.slots.get(key) ?? -1;
  }

  add(key: LuaKey): void {
    this.slots?.set(key, this.keys.length);
    this.keys.push(key);
  }

  private search(key: LuaKey): number {
    const { keys, sorted } = this;
    let low = 0;
    for (let high = typeof key === "string" ? sorted : 0; low < high;) {
      const middle = (low + high) >> 1;
      if (keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return keys[low] === key ? low : keys.indexOf(key, sorted);
  }
}

/**
 * The layout of a table's hash part: which key lives in which slot. A settled shape never changes, so a place that has
 * seen it once knows the slot without a look-up. Tables given the same constant keys in the same order share one.
 */
export class Shape {
  /** The shared shapes that extend this one. Most have only one. */
  private first: Shape | undefined = undefined;
  private others: Map<string, Shape> | undefined = undefined;

  /** The latest key, which is often the only one. Kept here, it saves a trip to the list. */
  private last: LuaKey | undefined;
  /** Of a root: the latest shape with one object as its only key. An entity is that key in many tables in a row. */
  private lone: Shape | undefined = undefined;

  /** Set while one table has it and nothing remembers it, so that it can grow in place. */
  private isOpen = false;
  /** Of a shape that one table has: that table's values that are made on demand. */
  lazy: LazyValues | undefined = undefined;

  private constructor(
    private readonly list: KeyList,
    public size: number,
    /** Undefined for a shape that belongs to one table. */
    private readonly family: Family | undefined,
    /** The slots of `__index` and `__newindex`, or -1: every miss on a table with a metatable asks for one. */
    public indexSlot: number,
    public newindexSlot: number,
  ) {
    this.last = size > 0 && size <= list.keys.length ? list.keys[size - 1] : undefined;
  }

  /** A shape with no keys, from which one VM's shared shapes grow. */
  static root(): Shape {
    return new Shape(new KeyList([]), 0, { guessesLeft: GUESS_LIMIT }, -1, -1);
  }

  /** A shape for a single table, with these keys. */
  static of(keys: LuaKey[]): Shape {
    return new Shape(
      new KeyList(keys, undefined, FIRST_SCANS),
      keys.length,
      undefined,
      keys.indexOf("__index"),
      keys.indexOf("__newindex"),
    );
  }

  /** The same for names in order, which can be searched many times for the cost of making a `Map`. */
  static ofSorted(names: string[]): Shape {
    const list = new KeyList(names, undefined, names.length >> 2, names.length);
    return new Shape(list, names.length, undefined, list.find("__index"), list.find("__newindex"));
  }

  /** Stands in for the shape of a table that is not filled yet. `load` fills it and gives its real shape. */
  static deferred(load: () => Shape): Shape {
    return new Shape(new KeyList([], load), UNKNOWN_SIZE, undefined, -1, -1);
  }

  /** The slot of `key`, or -1. */
  find(key: LuaKey): number {
    const slot = this.list.find(key);
    if (slot >= this.size) return -1;
    this.lazy?.need(slot);
    return slot;
  }

  /** A shape with the same keys, for the table whose values are `lazy`. */
  withLazy(lazy: LazyValues): Shape {
    const shape = new Shape(this.list, this.size, undefined, this.indexSlot, this.newindexSlot);
    shape.lazy = lazy;
    return shape;
  }

  /** This shape, which from now on will not change. Whatever keeps or hands on a table's shape gets it this way. */
  settled(): this {
    this.isOpen = false;
    return this;
  }

  keyAt(slot: number): LuaKey {
    return slot === this.size - 1 ? (this.last as LuaKey) : this.list.keys[slot];
  }

  /**
   * This shape plus a key that the program computed. Most such tables are dictionaries, so the first to take a new
   * turn goes on alone. It leaves the turn behind, and tables that keep being built alike come to share a layout.
   */
  with(key: LuaKey): Shape {
    if (this.isOpen) return this.grow(key);
    if (this.family !== undefined && this.size === 0 && typeof key === "object")
      return this.lone?.last === key ? this.lone : (this.lone = this.extend(key, undefined));
    if (this.family === undefined || typeof key !== "string") return this.open(key);
    const next = this.follow(key);
    if (next !== undefined) return next;
    if (this.family.guessesLeft > 0 && key.length <= LONGEST_GUESS) {
      this.family.guessesLeft--;
      this.withConstant(key);
    }
    return this.open(key);
  }

  /** This shape plus a key that the program spells out, so that other tables are likely to follow. */
  withConstant(key: string): Shape {
    if (this.family === undefined || this.size >= SHARED_LIMIT) return this.extend(key, undefined);
    let next = this.follow(key);
    if (next !== undefined) return next;
    next = this.extend(key, this.family);
    if (this.first === undefined) this.first = next;
    else (this.others ??= new Map()).set(key, next);
    return next;
  }

  get isShared(): boolean {
    return this.family !== undefined;
  }

  private follow(key: string): Shape | undefined {
    return this.first?.last === key ? this.first : this.others?.get(key);
  }

  private open(key: LuaKey): Shape {
    const shape = this.extend(key, undefined);
    shape.isOpen = true;
    return shape;
  }

  private grow(key: LuaKey): this {
    if (key === "__index") this.indexSlot = this.size;
    else if (key === "__newindex") this.newindexSlot = this.size;
    this.list.add(key);
    this.last = key;
    this.size++;
    return this;
  }

  private extend(key: LuaKey, family: Family | undefined): Shape {
    const { size } = this;
    const inPlace = family === this.family && this.list.keys.length === size && size > 0;
    // Most new lists stay at one key, and V8 would make room for 17 in one that is pushed to.
    const list = inPlace ? this.list : new KeyList(size === 0 ? [key] : this.list.keys.slice(0, size));
    if (size > 0) list.add(key);
    const indexSlot = key === "__index" ? size : this.indexSlot;
    const shape = new Shape(list, size + 1, family, indexSlot, key === "__newindex" ? size : this.newindexSlot);
    shape.lazy = this.lazy;
    return shape;
  }
}

/** The shape of a new table. Nothing is ever recorded on it. */
export const EMPTY_SHAPE = Shape.of([]);
