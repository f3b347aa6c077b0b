import { Thrown } from "../errors.js";
import type { LuaTable } from "../table.js";
import { Intrinsic, Native, NO_RESULTS, type LuaValue, type NativeBody, type Results } from "../values.js";
import { checkInt, checkTable } from "./arguments.js";
import { define } from "./define.js";

/** The body of `next`. */
export function next(...args: LuaValue[]): Results {
  const table = checkTable(args, 1);
  const key = args[1];
  if (key === undefined) table.supplier?.complete?.();
  const from = table.cursorOf(key);
  if (from === undefined) throw new Thrown("invalid key to 'next'");
  const cursor = table.advance(from);
  return cursor === 0 ? undefined : [table.keyAt(cursor), table.valueAt(cursor)];
}

/** The body of the function that `ipairs` gives. */
function nextIndex(...args: LuaValue[]): Results {
  const index = checkInt(args, 2) + 1;
  const value = checkTable(args, 1).getNumber(index);
  return value === undefined ? NO_RESULTS : [index, value];
}

function iterator(name: string, body: NativeBody, intrinsic: Intrinsic): Native {
  const native = new Native(name, body);
  native.intrinsic = intrinsic;
  return native;
}

export function defineIteration(globals: LuaTable): void {
  const pairsIterator = iterator("next", next, Intrinsic.Next);
  const ipairsIterator = iterator("ipairs", nextIndex, Intrinsic.Ipairs);
  globals.set("next", iterator("next", next, Intrinsic.Next));
  define(globals, {
    pairs(...args) {
      const table = checkTable(args, 1);
      table.supplier?.complete?.();
      return [pairsIterator, table, undefined];
    },
    ipairs: (...args) => [ipairsIterator, checkTable(args, 1), 0],
  });
}
