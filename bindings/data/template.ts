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
  private readonly shape: Shape;
  /** The position among the entries of each item of the list 1..n. */
  private readonly items: number[] = [];
  /** The same for each slot, where that differs. */
  private readonly positions: number[] | undefined;
  private readonly makers = new Map<number, Maker>();

  static of(json: Json[] | Record<string, Json>): Template {
    const values = Object.values(json);
    return new Template(Array.isArray(json) ? json.length : Object.keys(json), (at) => values[at]);
  }

  /** The template of a file that was imported as `?columns`. Its keys are names. */
  static ofColumns(text: string): Template {
    const lines = text.split("\n");
    const read = (at: number): Json => JSON.parse(lines[at + 1]) as Json;
    const sourceAt = (at: number): Source =>
      lines[at + 1][0] === "{" && !lines[at + 1].includes('"[1]"')
        ? makerOf(() => Template.of(read(at) as Record<string, Json>), false)
        : read(at);
    return new Template(Shape.ofSorted(lines[0].split(" ")), sourceAt);
  }

  /** `keys` are spelled as in JSON, or are the length of a list. `sourceAt` gives the entries in the same order. */
  constructor(
    keys: string[] | number | Shape,
    private readonly sourceAt: (at: number) => Source,
  ) {
    if (typeof keys === "number") for (let at = 0; at < keys; at++) this.items.push(at);
    if (!Array.isArray(keys)) this.shape = typeof keys === "number" ? Shape.of([]) : keys;
    else if (!keys.includes("[1]")) this.shape = Shape.of(keys.map(luaKey));
    else {
      const positions = new Map(keys.map((key, at) => [key, at]));
      for (let key; positions.has((key = `[${this.items.length + 1}]`)); positions.delete(key))
        this.items.push(positions.get(key) as number);
      this.shape = Shape.of(Array.from(positions.keys(), luaKey));
      this.positions = Array.from(positions.values());
    }
  }

  /** Gives an empty table the template's contents. */
  fill(table: LuaTable = new LuaTable()): LuaTable {
    const { items, positions } = this;
    if (items.length > 0) table.array = items.map((at) => this.valueAt(at));
    table.fillLazily(this.shape, (slot) => this.valueAt(positions?.[slot] ?? slot));
    return table;
  }

  private valueAt(at: number): LuaValue {
    let make = this.makers.get(at);
    if (make === undefined) {
      const source = this.sourceAt(at);
      if (typeof source === "function") make = source;
      else if (typeof source !== "object") return source;
      else make = makerOf(() => Template.of(source), Array.isArray(source) || "[1]" in source);
      this.makers.set(at, make);
    }
    return make();
  }
}
