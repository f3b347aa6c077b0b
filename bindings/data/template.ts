import { type LuaKey, LuaTable, type LuaValue, Shape } from "../../lua/index.js";
import { type Json, luaKey, once } from "./format.js";

/** Makes a game's own copy of a table. */
export type Maker = () => LuaTable;

/** A constant, or a maker of the table that goes in its place. */
export type Source = Json | Maker;

/** A deferred table cannot hold list items, so one that has any is filled at once. */
export function makerOf(template: () => Template, hasItems: boolean): Maker {
  const shared = once(template);
  const fill = (table?: LuaTable): LuaTable => shared().fill(table);
  return hasItems ? fill : () => LuaTable.deferred(fill);
}

/** A table of constants, laid out once so that each game's own copy is quick to make. */
export class Template {
  private readonly items: Source[];
  private readonly values: Source[] = [];
  private readonly shape: Shape | undefined;
  /** The tables within, each with its place: an index into `items` from 0 up, or into `values` from -1 down. */
  private readonly children: [place: number, make: Maker][] = [];

  constructor(json: Json[] | Record<string, Source>) {
    this.items = Array.isArray(json) ? json : [];
    if (!Array.isArray(json)) {
      const rest = "[1]" in json ? this.takeItems({ ...json }) : json;
      const keys: LuaKey[] = Object.keys(rest).map(luaKey);
      this.values = Object.values(rest);
      if (keys.length > 0) this.shape = Shape.of(keys);
    }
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
    for (const child of this.children) {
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
      this.children.push([first + i * step, makerOf(() => new Template(source), hasItems)]);
    }
  }

  private takeItems(json: Record<string, Source>): Record<string, Source> {
    for (let key; (key = `[${this.items.length + 1}]`) in json; Reflect.deleteProperty(json, key)) {
      this.items.push(json[key]);
    }
    return json;
  }
}
