// The parts of `for` loops that run outside the interpreter. A loop's three hidden variables start at `a`.
import { Failure } from "../errors.js";
import { toNumber } from "../numbers.js";
import type { LuaTable } from "../table.js";
import { allResults, Intrinsic, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { call, place } from "./calls.js";

export const CURSOR_HINTS = 64;

export function prepareLoop(stack: LuaValue[], a: number): void {
  const start = loopNumber(stack[a], "initial value");
  stack[a + 1] = loopNumber(stack[a + 1], "limit");
  stack[a] = start - (stack[a + 2] = loopNumber(stack[a + 2], "step"));
}

function loopNumber(value: LuaValue, role: string): number {
  const number = toNumber(value);
  if (number === undefined) throw new Failure(`'for' ${role} must be a number`);
  return number;
}

/** Calls a loop's iterator for `count` variables, and says whether the loop goes on. */
export function callIterator(vm: Vm, a: number, count: number): boolean {
  const { stack } = vm.thread;
  const results = allResults(call(vm, stack[a], [stack[a + 1], stack[a + 2]]));
  place(vm, a + 3, count, results, 0, results.length);
  if (stack[a + 3] === undefined) return false;
  stack[a + 2] = stack[a + 3];
  return true;
}

/** Does the work of `next` or of the iterator of `ipairs` with no call, and says whether the loop goes on. */
export function stepTraversal(vm: Vm, stack: LuaValue[], a: number, table: LuaTable, kind: Intrinsic): boolean {
  const last = stack[a + 2];
  if (kind === Intrinsic.Ipairs) {
    return last === table.array.length && table.shape.size === 0 ? false : callIterator(vm, a, 2);
  }
  // The cursor of this loop's last step saves looking its key up. Another loop may have used the same hint since.
  const hint = a & (CURSOR_HINTS - 1);
  let cursor: number | undefined = vm.cursors[hint];
  if (last === undefined) cursor = 0;
  else if (cursor >= 0 || -cursor > table.shape.size || table.keyAt(cursor) !== last) cursor = table.cursorOf(last);
  if (cursor === undefined) return callIterator(vm, a, 2);
  cursor = table.advance(cursor);
  if (cursor === 0) return false;
  vm.cursors[hint] = cursor;
  stack[a + 3] = stack[a + 2] = table.keyAt(cursor);
  stack[a + 4] = table.valueAt(cursor);
  return true;
}
