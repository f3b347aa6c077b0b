import {
  type Dict,
  entries,
  get,
  isTable,
  items,
  len,
  type List,
  luaType,
  remove,
  set,
  truthy,
} from "../../../lua/index.js";
import type { LuaTable } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { dictKeys } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { Helpers, text, untilNil } from "./helpers.js";

/** What the game adds to `table`. */
export class TableHelpers extends Helpers {
  constructor(game: GameContext) {
    super(game, game.vm.globals.get("table") as LuaTable);
  }

  /** Whether `value` is among the table's values. A nil table has none. @lua */
  contains(table: object | undefined, value: Value): boolean {
    return table !== undefined && entries(table).some(([, other]) => this.same(other, value));
  }

  /** Whether `key` is among the table's own keys. A nil table has none. @lua */
  containskey(table: object | undefined, key: Value): boolean {
    return table !== undefined && entries(table).some(([other]) => this.same(other, key));
  }

  /** A list of the table's keys. @lua */
  getkeys(table: object): List<Value> {
    return this.list(dictKeys(table));
  }

  /** A new list with the items in the opposite order. @lua */
  reverse<T>(list: List<T>): List<T> {
    return this.list(items(list).reverse());
  }

  /** Reverses the list itself, and returns it. @lua */
  reverse_inplace<T>(list: List<T>): List<T> {
    const before = Array.from({ length: len(list) }, (_, i) => get(list, i + 1));
    before.forEach((item, i) => set(list, before.length - i, item));
    return list;
  }

  /** A new table with keys and values exchanged. @lua */
  invert(table: object): Dict<Value, Value> {
    return new Map(entries(table).map(([key, value]) => [value, key])) as Dict<Value, Value>;
  }

  /** Takes the first `value` out of a list, closing the gap, and returns it. @lua */
  removearrayvalue(list: List<Value>, value: Value): Value | void {
    const at = items(list).findIndex((item) => this.same(item, value));
    return at < 0 ? undefined : remove(list, at + 1);
  }

  /** Clears one key that holds `value`, and returns the value. @lua */
  removetablevalue(table: object, value: Value): Value | void {
    const found = entries(table).find(([, other]) => this.same(other, value));
    if (found) set(table, found[0], undefined);
    return found?.[1];
  }

  /** A key that holds `value`. @lua */
  reverselookup(table: object, value: Value): Value {
    return entries(table).find(([, other]) => this.same(other, value))?.[0];
  }

  /** How many entries hold `value`, or how many there are in all. @lua */
  count(table: object, value?: Value): number {
    return entries(table).filter(([, other]) => value === undefined || this.same(other, value)).length;
  }

  /** Follows a path such as `"a.b.c"` from a table, or from the globals if only the path is given. @lua */
  getfield(table: Value, path?: Value): Value {
    let at: Value = isTable(table) ? table : this.G;
    for (const name of text(isTable(table) ? path : table).match(/\w+/g) ?? []) {
      if (at !== undefined) at = this.index(at, name);
    }
    return at;
  }

  /** Follows `keys` through nested tables, and gives what is there if it has the type `type`, or `type` is nil. @lua */
  typecheckedgetfield(table: Value, type: Value, ...keys: Value[]): Value | void {
    const found = untilNil(keys).reduce((at, key) => (isTable(at) ? get(at, key) : undefined), table);
    return keys.length > 0 && (!truthy(type) || luaType(found) === type) ? found : undefined;
  }

  /** Whether two tables have the same keys. @lua */
  keysareidentical(a: object, b: object): boolean {
    const covers = (one: object, other: object): boolean =>
      entries(one).every(([key]) => get(other, key) !== undefined);
    return covers(a, b) && covers(b, a);
  }
}
