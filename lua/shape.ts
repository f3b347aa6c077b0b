import type { LuaKey } from "./values.js";

/** Up to this many keys, a scan beats a Map, and saves making one. */
const SCAN_LIMIT = 8;
/** A table with more constant keys than this is a dictionary, and its layout is not worth sharing. */
const SHARED_LIMIT = 128;

/** Keys in insertion order. A shape and those that extend it use one list, each seeing its own prefix. */
class KeyList {
  private slots: Map<LuaKey, number> | undefined = undefined;

  constructor(readonly keys: LuaKey[]) {}

  find(key: LuaKey): number {
    if (this.slots === undefined) {
      if (this.keys.length <= SCAN_LIMIT) return this.keys.indexOf(key);
      this.slots = new Map();
      for (let slot = 0; slot < this.keys.length; slot++) this.slots.set(this.keys[slot], slot);
    }
    return this.slots.get(key) ?? -1;
  }

  add(key: LuaKey): void {
    this.slots?.set(key, this.keys.length);
    this.keys.push(key);
  }
}

/**
 * The layout of a table's hash part: which key lives in which slot. A shape never changes, so a place that has
 * seen it once knows the slot without a look-up. Tables given the same constant keys in the same order share one.
 */
export class Shape {
  private transitions: Map<LuaKey, Shape> | undefined = undefined;

  private constructor(
    private readonly list: KeyList,
    readonly size: number,
    private readonly shared: boolean,
    /** The slots of `__index` and `__newindex`, or -1: every miss on a table with a metatable asks for one. */
    readonly indexSlot: number,
    readonly newindexSlot: number,
  ) {}

  /** A shape with no keys, from which one VM's shared shapes grow. */
  static root(): Shape {
    return new Shape(new KeyList([]), 0, true, -1, -1);
  }

  /** A shape for a single table, with these keys. */
  static of(keys: LuaKey[]): Shape {
    return new Shape(new KeyList(keys), keys.length, false, keys.indexOf("__index"), keys.indexOf("__newindex"));
  }

  /** Stands in for the shape of a table that is not filled yet. `load` fills it and gives its real shape. */
  static deferred(load: () => Shape): Shape {
    const shape = new Shape(new KeyList([]), 1, false, -1, -1);
    shape.find = (key): number => load().find(key);
    return shape;
  }

  /** The slot of `key`, or -1. */
  find(key: LuaKey): number {
    const slot = this.list.find(key);
    return slot < this.size ? slot : -1;
  }

  keyAt(slot: number): LuaKey {
    return this.list.keys[slot];
  }

  /** This shape plus a key that the program computed, which is no reason to start a shared layout. */
  with(key: LuaKey): Shape {
    return this.transitions?.get(key) ?? this.extend(key, false);
  }

  /** This shape plus a key that the program spells out, so that other tables are likely to follow. */
  withConstant(key: string): Shape {
    if (!this.shared || this.size >= SHARED_LIMIT) return this.extend(key, false);
    let next = (this.transitions ??= new Map()).get(key);
    if (next === undefined) this.transitions.set(key, (next = this.extend(key, true)));
    return next;
  }

  get isShared(): boolean {
    return this.shared;
  }

  private extend(key: LuaKey, shared: boolean): Shape {
    const { size } = this;
    const inPlace = shared === this.shared && this.list.keys.length === size;
    const list = inPlace ? this.list : new KeyList(this.list.keys.slice(0, size));
    list.add(key);
    const indexSlot = key === "__index" ? size : this.indexSlot;
    return new Shape(list, size + 1, shared, indexSlot, key === "__newindex" ? size : this.newindexSlot);
  }
}

/** The shape of a new table. Nothing is ever recorded on it. */
export const EMPTY_SHAPE = Shape.root();
