import { get, items, len, type List, luaType, truthy } from "../../../lua/index.js";
import { or, dictKeys, tostring } from "../../lua-values.js";
import type { Callback, Value } from "../../types.js";
import { Helpers } from "./helpers.js";

function previousItem(list: List<Value>, at: number): Value[] {
  return at > 0 ? [at - 1, get(list, at)] : [];
}

function byNumberOrText(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : tostring(a) < tostring(b);
}

/** Other orders in which to visit a table. */
export class Iterators extends Helpers {
  /** Visits a list from its end. The index that comes with each item is one less than the item's own. @lua */
  ipairs_reverse(list: List<Value>): [next: Callback, list: List<Value>, start: number] {
    return [previousItem, list, len(list)];
  }

  /** Like `pairs`, in the byte order of the keys. @lua */
  orderedPairs(table: object): [next: Callback, table: object, start: undefined] {
    const keys = items(this.sorted(dictKeys(table), this.index(this.G, "stringidsorter")));
    const following = new Map(keys.map((key, i) => [keys[i - 1], key]));
    const next = (_: Value, previous: Value): Value[] => {
      const key = following.get(previous);
      return truthy(key) ? [key, get(table, key)] : [];
    };
    return [next, table, undefined];
  }

  /** Visits a table in the order of its keys, giving a count, the key and the value. @lua */
  sorted_pairs(table: object, comparison?: Callback): [next: Callback, state: object] {
    const keys = this.sorted(dictKeys(table), comparison ?? byNumberOrText);
    const next = (_: Value, count = 0): Value[] => {
      const key = get(keys, count + 1);
      return key === undefined ? [] : [count + 1, key, get(table, key)];
    };
    return [next, { sorted_keys: keys, t: table }];
  }

  /** `next`, or the `__next` of the table's metatable. @lua */
  metanext(table: Value, ...rest: Value[]): Value[] {
    return this.overridable("next", table, rest);
  }

  /** `pairs`, or the `__pairs` of the table's metatable. @lua */
  metapairs(table: Value, ...rest: Value[]): Value[] {
    return this.overridable("pairs", table, rest);
  }

  /** `ipairs`, or the `__ipairs` of the table's metatable. @lua */
  metaipairs(table: Value, ...rest: Value[]): Value[] {
    return this.overridable("ipairs", table, rest);
  }

  /** Calls `value` with the other arguments if it is a function, and otherwise returns it. */
  FunctionOrValue(value: Value, ...args: Value[]): Value[] {
    return luaType(value) === "function" ? this.$realm.callAll(value, args) : [value];
  }

  private overridable(name: string, table: Value, rest: Value[]): Value[] {
    const own = this.game.vm.metamethod(this.$realm.toLua(table), `__${name}`);
    return this.$realm.callAll(or(own, this.index(this.G, name)), [table, ...rest]);
  }
}
