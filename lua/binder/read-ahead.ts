import { LuaTable } from "../table.js";
import type { LuaValue, Userdata } from "../values.js";
import type { Realm } from "./realm.js";

/** The values in one line of a processor's cache. */
const LINE = 8;
/** Few of a larger table's values are likely to be wanted. */
const MOST_VALUES = 64;

/** The Lua objects that TypeScript has read while a turn is being noted. */
export type Reads = Set<LuaTable | Userdata>;

/** The items of many places, end to end. */
class Shares<T> {
  readonly items: T[] = [];
  /** Where each place's items start, and then where the last one's end. */
  readonly starts = [0];

  close(): void {
    this.starts.push(this.items.length);
  }

  keep(places: number): void {
    this.starts.length = places + 1;
    this.items.length = this.starts[places];
  }
}

/**
 * For a loop that gives many owners a turn, over and over. Each finds its tables gone from the processor's cache, and
 * waits for one after another. So this notes what an owner's first turn reads, and reads that in one go before each
 * later turn, when it all arrives together. It can change nothing but the time.
 */
export class ReadAhead {
  /** Keeps V8 from leaving the reads out. */
  sum = 0;
  private readonly owners: (LuaTable | undefined)[] = [];
  private readonly tables = new Shares<LuaTable>();
  private readonly parts = new Shares<LuaValue[]>();
  private readonly others = new Shares<unknown>();
  private noting: { owner: LuaTable; reads: Reads } | undefined = undefined;
  /** What the last noted turn read. Whatever the next reads too is everybody's, and stays in the cache. */
  private previous = new Set<unknown>();

  constructor(private readonly realm: Realm) {}

  /** Begins the turn of `owner`. Places count from 0, and rise in the course of a loop. */
  turn(place: number, owner: LuaTable): void {
    this.endTurn();
    if (place < this.owners.length && this.owners[place] === owner) return this.fetch(place);
    this.forget(place);
    while (this.owners.length < place) this.close(undefined);
    this.noting = { owner, reads: (this.realm.reads = new Set([owner])) };
  }

  /** Ends the last turn of a loop. */
  endTurn(): void {
    if (this.noting === undefined) return;
    const { owner, reads } = this.noting;
    this.noting = this.realm.reads = undefined;
    this.note(reads);
    this.close(owner);
  }

  /** Lets go of all that was noted from `place` on. */
  forget(place: number): void {
    if (place >= this.owners.length) return;
    this.owners.length = place;
    for (const shares of [this.tables, this.parts, this.others]) shares.keep(place);
    this.previous.clear();
  }

  private note(reads: Reads): void {
    const { previous } = this;
    const current = (this.previous = new Set());
    const isOwn = (object: unknown): boolean =>
      typeof object === "object" && !current.has(object) && current.add(object) && !previous.has(object);
    for (const value of reads) {
      if (value instanceof LuaTable) {
        if (isOwn(value)) this.noteTable(value);
      } else {
        // The state of an engine object is in its view, and in what that holds.
        for (const other of [value, value.view, ...Object.values(value.view ?? {})])
          if (isOwn(other)) this.others.items.push(other);
      }
    }
  }

  private noteTable(table: LuaTable): void {
    this.tables.items.push(table);
    if (table.view !== undefined) this.others.items.push(table.view);
    if (table.shape.size > 0 && !table.shape.isShared) this.others.items.push(table.shape);
    for (const part of [table.values, table.array])
      if (part.length > 0 && part.length <= MOST_VALUES) this.parts.items.push(part);
  }

  private close(owner: LuaTable | undefined): void {
    this.owners.push(owner);
    for (const shares of [this.tables, this.parts, this.others]) shares.close();
  }

  /** No read in one loop depends on another. `typeof` reaches any object without V8 having to know its class. */
  private fetch(place: number): void {
    const { tables, parts, others } = this;
    let sum = 0;
    const first = parts.starts[place];
    const last = parts.starts[place + 1];
    for (let i = first, { items } = parts; i < last; i++) sum += items[i].length;
    for (let i = tables.starts[place], end = tables.starts[place + 1], { items } = tables; i < end; i++)
      if (items[i].metatable === undefined) sum++;
    for (let i = others.starts[place], end = others.starts[place + 1], { items } = others; i < end; i++)
      if (typeof items[i] === "function") sum++;
    for (let i = first, { items } = parts; i < last; i++) {
      const part = items[i];
      for (let at = 0; at < part.length; at += LINE) if (part[at] === undefined) sum++;
      if (part.length > 1 && part[part.length - 1] === undefined) sum++;
    }
    this.sum = sum;
  }
}
