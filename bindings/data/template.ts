import { LuaTable, type LuaValue, Shape } from "../../lua/index.js";
import { type Json, luaKey } from "./format.js";

/** Makes a game's own copy of a table. */
export type Maker = () => LuaTable;

/** A constant, or a maker of the table that goes in its place. */
export type Source = Json | Maker;

/** A deferred table cannot hold list items, so one that has any is filled at once. */
export function makerOf(template: () => Template, hasItems: boolean): Maker {
  let shared: Template | undefined;
  const fill = (table?: LuaTable): LuaTable => (shared ??= template()).fill(table);
  return hasItems ? fill : () => LuaTable.deferred(fill);
}

/** A table of constants, laid out once so that each game's own copy is quick to make. */
export class Template {
  private readonly shape: Shape | undefined;
  /** The tables within, each with its place: an index into `items` from 0 up, or into `values` from -1 down. */
  private readonly children: [place: number, make: Maker][] = [];

  static of(json: Json[] | Record<string, Json>): Template {
    return Array.isArray(json) ? new Template([], [], json) : new Template(Object.keys(json), Object.values(json));
  }

  /** `keys` are spelled as in JSON. It takes over the lists. */
  constructor(
    keys: string[],
    private values: Source[],
    private readonly items: Source[] = [],
  ) {
    if (keys.includes("[1]")) keys = this.takeItems(keys);
    if (keys.length > 0) this.shape = Shape.of(keys.map(luaKey));
    this.findChildren(this.items, 0, 1);
    this.findChildren(this.values, -1, -1);
  }

  /** Gives an empty table the template's contents. */
  fill(table: LuaTable = new LuaTable()): LuaTable {
    if (this.items.length > 0) table.array = this.items.slice() as LuaValue[];
    if (this.shape !== undefined) {
      table.shape = this.shape;
      table.values = this.values.slice() as LuaValue[];
    }
    for (let i = 0; i < this.children.length; i++) {
      const child = this.children[i];
      const place = child[0];
      if (place >= 0) table.array[place] = child[1]();
      else table.values[-place - 1] = child[1]();
    }
    return table;
  }

  private findChildren(sources: Source[], first: number, step: number): void {
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (typeof source === "function") this.children.push([first + i * step, source]);
      if (typeof source !== "object") continue;
      const hasItems = Array.isArray(source) || "[1]" in source;
      this.children.push([first + i * step, makerOf(() => Template.of(source), hasItems)]);
    }
  }

  /** Moves the entries 1..n to `items`, and gives the other keys. */
  private takeItems(keys: string[]): string[] {
    const entries = new Map(keys.map((key, i) => [key, this.values[i]]));
    for (let key; entries.has((key = `[${this.items.length + 1}]`)); entries.delete(key))
      this.items.push(entries.get(key) as Source);
    this.values = [...entries.values()];
    return [...entries.keys()];
  }
}
