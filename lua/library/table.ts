import { Failure } from "../errors.js";
import { firstResult, NO_RESULTS, truthy, typeName, type LuaValue, type Results } from "../values.js";
import type { LuaTable } from "../table.js";
import type { Vm } from "../vm.js";
import { asString, checkFunction, checkInt, checkTable, optionalInt, optionalString } from "./arguments.js";
import { defineLibrary } from "./define.js";
import { next } from "./iteration.js";
import { sortTable } from "./sort.js";

export function openTable(vm: Vm): void {
  defineLibrary(vm, "table", {
    insert(...args) {
      const table = checkTable(args, 1);
      if (args.length === 2) table.push(args[1]);
      else if (args.length === 3) insertAt(vm, table, checkInt(args, 2), args[2]);
      else throw new Failure("wrong number of arguments to 'insert'");
      return NO_RESULTS;
    },
    remove(...args) {
      const table = checkTable(args, 1);
      const { length } = table;
      const position = optionalInt(args, 2, length);
      return position >= 1 && position <= length ? removeAt(vm, table, position, length) : NO_RESULTS;
    },
    concat(...args) {
      const separator = optionalString(args, 2, "");
      const table = checkTable(args, 1);
      return join(vm, table, separator, optionalInt(args, 3, 1), optionalInt(args, 4, table.length));
    },
    sort(...args) {
      const table = checkTable(args, 1);
      if (args[1] === undefined) {
        sortTable(vm, table, (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : vm.lessThan(a, b)));
      } else {
        const compare = checkFunction(args, 2);
        // A call copies its arguments, so one array serves them all.
        const pair: LuaValue[] = [undefined, undefined];
        sortTable(vm, table, (a, b) => {
          pair[0] = a;
          pair[1] = b;
          return truthy(firstResult(vm.call(compare, pair)));
        });
      }
      return NO_RESULTS;
    },
    getn: (...args) => checkTable(args, 1).length,
    setn(...args) {
      checkTable(args, 1);
      throw new Failure("'setn' is obsolete");
    },
    maxn(...args) {
      const table = checkTable(args, 1);
      table.supplier?.complete?.();
      vm.work(table.values.length >> 2);
      let largest = table.array.length;
      for (let at = table.advance(largest); at !== 0; at = table.advance(at)) {
        const key = table.keyAt(at);
        if (typeof key === "number" && key > largest) largest = key;
      }
      return largest;
    },
    foreach(...args) {
      const table = checkTable(args, 1);
      const visit = checkFunction(args, 2);
      for (let entry = next(table); entry !== undefined; entry = next(table, firstResult(entry))) {
        vm.work(1);
        const result = firstResult(vm.call(visit, entry as LuaValue[]));
        if (result !== undefined) return result;
      }
      return NO_RESULTS;
    },
    foreachi(...args) {
      const table = checkTable(args, 1);
      const visit = checkFunction(args, 2);
      for (let index = 1, { length } = table; index <= length; index++) {
        vm.work(1);
        const result = firstResult(vm.call(visit, [index, table.getNumber(index)]));
        if (result !== undefined) return result;
      }
      return NO_RESULTS;
    },
  });
}

function insertAt(vm: Vm, table: LuaTable, position: number, value: LuaValue): void {
  const { length } = table;
  // With no hash part, the longer list cannot run into a key that is kept there.
  if (position >= 1 && position <= length && value !== undefined && table.isDense && table.shape.size === 0) {
    vm.work((length - position) >> 4);
    table.array.splice(position - 1, 0, value);
    return;
  }
  for (let index = length; index >= position; index--) {
    vm.work(1);
    table.set(index + 1, table.getNumber(index));
  }
  table.set(position, value);
}

function removeAt(vm: Vm, table: LuaTable, position: number, length: number): Results {
  if (table.isDense) {
    if (position === length) return table.array.pop();
    vm.work((length - position) >> 4);
    return position === 1 ? table.array.shift() : table.array.splice(position - 1, 1)[0];
  }
  vm.work(length - position);
  const removed = table.getNumber(position);
  for (let index = position; index < length; index++) table.set(index, table.getNumber(index + 1));
  table.set(length, undefined);
  return removed;
}

function join(vm: Vm, table: LuaTable, separator: string, first: number, last: number): string {
  const pieces: string[] = [];
  let size = 0;
  for (let index = first; index <= last; index++) {
    const value = table.getNumber(index);
    const piece = asString(value);
    if (piece === undefined) {
      throw new Failure(`invalid value (${typeName(value)}) at index ${index} in table for 'concat'`);
    }
    pieces.push(piece);
    size += piece.length + (index < last ? separator.length : 0);
  }
  vm.checkLength(size);
  vm.work(pieces.length + (size >> 4));
  return pieces.join(separator);
}
