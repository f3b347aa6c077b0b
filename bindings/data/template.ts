import { type LuaKey, LuaTable, type LuaValue, Shape } from "../../lua/index.js";
import { type Json, luaKey } from "./format.js";

/** A constant, or a function that makes a game's own table in its place. */
export type Source = Json | (() => LuaTable);

/** A table of constants, laid out once so that each game's own copy is quick to make. */
export class Template {
  private readonly items: LuaValue[] = [];
  private readonly values: LuaValue[] = [];
  private readonly shape: Shape | undefined;
  /** Where the tables within go: an index into `items` from 0 up, or into `values` from -1 down. */
  private readonly places: number[] = [];
  private readonly children: (Template | (() => LuaTable))[] = [];

  constructor(json: Json[] | Record<string, Source>) {
    if (Array.isArray(json)) {
      for (const item of json) this.items.push(this.hold(item, this.items.length));
      return;
    }
    const rest = "[1]" in json ? this.takeItems({ ...json }) : json;
    const keys: LuaKey[] = [];
    for (const key in rest) {
      keys.push(luaKey(key));
      this.values.push(this.hold(rest[key], -keys.length));
    }
    if (keys.length > 0) this.shape = Shape.of(keys);
  }

  /** Gives an empty table the template's contents. */
  fill(table: LuaTable = new LuaTable()): LuaTable {
    if (this.items.length > 0) table.array = this.items.slice();
    if (this.shape !== undefined) {
      table.shape = this.shape;
      table.values = this.values.slice();
    }
    for (let i = 0; i < this.places.length; i++) {
      const place = this.places[i];
      const child = this.children[i];
      const made = child instanceof Template ? child.fill() : child();
      if (place >= 0) table.array[place] = made;
      else table.values[-place - 1] = made;
    }
    return table;
  }

  private hold(value: Source, place: number): LuaValue {
    if (typeof value !== "object" && typeof value !== "function") return value;
    this.places.push(place);
    this.children.push(typeof value === "function" ? value : new Template(value));
    return undefined;
  }

  private takeItems(json: Record<string, Source>): Record<string, Source> {
    for (let key; (key = `[${this.items.length + 1}]`) in json; Reflect.deleteProperty(json, key)) {
      this.items.push(this.hold(json[key], this.items.length));
    }
    return json;
  }
}
