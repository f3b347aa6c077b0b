import {
  type Dict,
  entries,
  Failure,
  get,
  insert,
  isEmpty,
  isTable,
  items,
  len,
  type List,
} from "../../../lua/index.js";
import { LuaTable, type LuaValue, rawTable, remove, set, truthy } from "../../../lua/index.js";
import { modulo, numeric, or, dictKeys } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { Helpers, untilNil } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<Collections, "deepcopy" | "shallowcopy" | "GetTableSize" | "IsTableEmpty" | "RemoveByValue">,
      Pick<Collections, "JoinArrays" | "ConcatArrays" | "ArrayUnion" | "MergeMaps" | "FlattenTree"> {}
}

/** Copying, joining and merging tables. */
export class Collections extends Helpers {
  /** A copy of every table within `value`, keys included. Metatables are shared, and cycles are kept. @lua */
  deepcopy<T>(value: T): T {
    return this.copyTree(value, true);
  }

  /** Like `deepcopy`, but a table that has a metatable becomes its `tostring`. @lua */
  deepcopynometa<T>(value: T): T {
    return this.copyTree(value, false);
  }

  /** Copies a table's entries into `target`, or into a new table. Any other value is returned as it is. @lua */
  shallowcopy<T>(value: T, target?: object): T {
    if (!isTable(value)) return value;
    const copy = target ?? this.game.table({});
    for (const [key, item] of entries(value)) set(copy, key, item);
    return copy as T;
  }

  /** Removes every entry of a table. @lua */
  cleartable(table: Value): void {
    if (isTable(table)) for (const [key] of entries(table)) set(table, key, undefined);
  }

  /** Whether a table has no entries. */
  IsTableEmpty(table: object): boolean {
    return isEmpty(table);
  }

  /** The number of entries. A nil table has none. */
  GetTableSize(table?: object): number {
    return table === undefined ? 0 : entries(table).length;
  }

  /** Takes every `value` out of a list, closing the gaps. */
  RemoveByValue(list: List<Value> | undefined, value: Value): void {
    if (list === undefined) return;
    for (let at = len(list); at >= 1; at--) if (this.same(get(list, at), value)) remove(list, at);
  }

  /** The values of a table with gaps, as a list in the order of their keys. */
  GetFlattenedSparse(table: object): List<Value> {
    return this.list(items(this.sortedKeys(table)).map((key) => get(table, key)));
  }

  /** A sorted list of a table's keys. @lua */
  sortedKeys(table: object): List<Value> {
    return this.sorted(dictKeys(table));
  }

  /** Appends the items of `lists` to `target`, and returns it. */
  ConcatArrays<T>(target: List<T>, ...lists: List<T>[]): List<T> {
    for (const item of allItems(lists)) insert(target, item);
    return target;
  }

  /** A new list with the items of all `lists`. */
  JoinArrays<T>(...lists: List<T>[]): List<T> {
    return this.list(allItems(lists));
  }

  /** The items of `list` that are not in `excluded`. */
  ExceptionArrays<T>(list: List<T> | undefined, excluded: List<T>): List<T> {
    const unwanted = items(excluded);
    return this.list(allItems([list]).filter((item) => !unwanted.some((other) => this.same(item, other))));
  }

  /** The items of all `lists`, each once. */
  ArrayUnion<T>(...lists: List<T>[]): List<T> {
    const union: T[] = [];
    for (const item of new Set(allItems(lists))) {
      if (typeof item !== "object" || !union.some((other) => this.same(item, other))) union.push(item);
    }
    return this.list(union);
  }

  /** The items of `list` that all `others` have too. */
  ArrayIntersection<T>(list: List<T>, ...others: List<T>[]): List<T> {
    const has = (other: List<T>, item: T): boolean => entries(other).some(([, value]) => this.same(value, item));
    return this.list(items(list).filter((item) => untilNil(others).every((other) => has(other, item))));
  }

  /** A copy of `list` with `item` appended, `times` times or once. */
  ExtendedArray<T>(list: List<T>, item: T, times?: number): List<T> {
    const copy = this.MergeMaps(list) as List<T>;
    for (let left = times ?? 1; left >= 1; left--, this.game.vm.work(1)) insert(copy, item);
    return copy;
  }

  /** A new table with the entries of all `tables`. Later ones win. */
  MergeMaps(...tables: object[]): object {
    return this.game.table(new Map(allEntries(tables)));
  }

  /** A new table with, for each key, the sum of its values in `tables`. */
  MergeMapsAdditively(...tables: object[]): Dict<Value, number> {
    const sums = new Map<Value, number>();
    for (const [key, value] of allEntries(tables)) sums.set(key, numeric(value, "value") + (sums.get(key) ?? 0));
    return sums as Dict<Value, number>;
  }

  /** Like `MergeMaps`, and merges the tables within too. A key must hold the same type throughout. */
  MergeMapsDeep(...tables: object[]): object {
    const groups = new Map<Value, Value[]>();
    for (const [key, value] of allEntries(tables)) groups.set(key, [...(groups.get(key) ?? []), value]);
    const merged = this.game.table({});
    for (const [key, values] of groups) {
      const types = new Set(values.map((value) => this.library("type", value)[0]));
      if (types.size > 1) throw new Failure("cannot merge tables that hold different types under one key");
      set(merged, key, types.has("table") ? this.library("MergeMapsDeep", ...values)[0] : values.at(-1));
    }
    return merged;
  }

  /** Joins lists whose items are `{key, value}`. The first pair for a key is kept, and given the last value. */
  MergeKeyValueList(...lists: List<List<Value>>[]): List<List<Value>> {
    const pairs = new Map<Value, List<Value>>();
    for (const pair of allItems(lists)) {
      const first = pairs.get(get(pair, 1));
      if (first === undefined) pairs.set(get(pair, 1), pair);
      else set(first, 2, get(pair, 2));
    }
    return this.list([...pairs.values()]);
  }

  /** A copy of `table` without the keys of `unwanted`. Where both hold a table, it goes on within them. */
  SubtractMapKeys(table: object, unwanted: object): object {
    const rest = this.game.table({});
    for (const [key, value] of entries(table)) {
      const other = get(unwanted, key);
      const within =
        isTable(value) && isTable(other) ? (this.library("SubtractMapKeys", value, other)[0] as object) : {};
      if (other === undefined) set(rest, key, value);
      else if (!isEmpty(within)) set(rest, key, within);
    }
    return rest;
  }

  /** A list of the values in `tree` and in the tables within it. With `unique`, each comes once. */
  FlattenTree(tree: object, unique?: boolean): List<Value> {
    const leaves = (table: object): Value[] => {
      this.game.vm.work(1);
      return entries(table).flatMap(([, value]) => (isTable(value) ? leaves(value) : [value]));
    };
    return this.list(truthy(unique) ? [...new Set(leaves(tree))] : leaves(tree));
  }

  /** `index`, wrapped into 1..`count`. @lua */
  circular_index_number(count: number, index: number): number {
    return modulo(index - 1, numeric(count, "count")) + 1;
  }

  /** The list's item at `index`, which wraps around. @lua */
  circular_index<T>(list: List<T>, index: number): T | undefined {
    return get(list, this.circular_index_number(len(list), index));
  }

  private copyTree<T>(root: T, keepMetatables: boolean): T {
    if (!isTable(root)) return root;
    const { vm, realm } = this.game;
    const copies = new Map<LuaTable, LuaTable>();
    const copyOf = (value: LuaValue): LuaValue => {
      if (!(value instanceof LuaTable)) return value;
      if (!keepMetatables && value.metatable !== undefined) return vm.tostring(value);
      return copies.get(value) ?? copies.set(value, new LuaTable()).get(value);
    };
    const result = copyOf(rawTable(root));
    // The map grows as it is walked, so that depth costs no stack.
    for (const [original, copy] of copies) {
      original.supplier?.complete?.();
      for (const [key, value] of original.entries()) copy.set(or(copyOf(key), false), copyOf(value));
      copy.metatable = original.metatable;
      vm.work(copy.values.length + copy.array.length);
    }
    return realm.toJs(result) as T;
  }
}

function allItems<T>(lists: (List<T> | undefined)[]): T[] {
  return untilNil(lists).flatMap((list) => items(list));
}

function allEntries(tables: object[]): [Value, Value][] {
  return untilNil(tables).flatMap((table) => entries(table));
}
