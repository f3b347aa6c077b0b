import { Failure } from "../errors.js";
import type { LuaTable } from "../table.js";
import type { LuaValue } from "../values.js";
import type { Vm } from "../vm.js";

export type Precedes = (a: LuaValue, b: LuaValue) => boolean;

/**
 * Sorts `table[1..#table]` by Sedgewick's median-of-three quicksort. Mods depend, without knowing it, on where 5.1
 * leaves equal elements and on which faulty comparisons it lets pass, so the comparisons come in 5.1's order.
 */
export function sortTable(vm: Vm, table: LuaTable, precedes: Precedes): void {
  const { length } = table;
  // A faulty comparison takes a scan one step past either end.
  const items: LuaValue[] = [];
  for (let index = 0; index <= length + 1; index++) items.push(table.getNumber(index));
  try {
    sortRange(vm, items, 1, length, precedes);
  } finally {
    for (let index = 0; index < items.length; index++) table.set(index, items[index]);
  }
}

function sortRange(vm: Vm, items: LuaValue[], low: number, high: number, precedes: Precedes): void {
  while (high > low) {
    vm.work(high - low);
    const middle = orderSamples(items, low, high, precedes);
    if (high - low < 3) return;
    const split = partition(items, low, middle, high, precedes);
    // Recursion takes the smaller side, which bounds its depth.
    if (split - low < high - split) {
      sortRange(vm, items, low, split - 1, precedes);
      low = split + 1;
    } else {
      sortRange(vm, items, split + 1, high, precedes);
      high = split - 1;
    }
  }
}

/** Puts the first, middle and last items in order, and gives the middle's index. */
function orderSamples(items: LuaValue[], low: number, high: number, precedes: Precedes): number {
  const middle = (low + high) >>> 1;
  if (precedes(items[high], items[low])) swap(items, low, high);
  if (middle === low) return middle;
  if (precedes(items[middle], items[low])) swap(items, middle, low);
  else if (precedes(items[high], items[middle])) swap(items, middle, high);
  return middle;
}

/** Divides the range about its middle item, and gives the index where that ends up. */
function partition(items: LuaValue[], low: number, middle: number, high: number, precedes: Precedes): number {
  const pivot = items[middle];
  let left = low;
  let right = high - 1;
  swap(items, middle, right);
  for (;;) {
    while (precedes(items[++left], pivot)) if (left > high) throw invalidOrder();
    while (precedes(pivot, items[--right])) if (right < low) throw invalidOrder();
    if (right < left) break;
    swap(items, left, right);
  }
  swap(items, high - 1, left);
  return left;
}

function swap(items: LuaValue[], a: number, b: number): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}

function invalidOrder(): Failure {
  return new Failure("invalid order function for sorting");
}
