// Lua values as JSON.
import { NativeEntity } from "../../bindings/engine/index.js";
import { decodeText, encodeText, formatNumber, type LuaKey, LuaTable, typeName } from "../../lua/index.js";
import { Userdata, type Vm } from "../../lua/index.js";

/**
 * A list is an array, and a table with plain names for keys is an object. Any other table is `{ $pairs: [[key, value]] }`.
 * A string that is not UTF-8 is `{ $bytes: base64 }`.
 */
export type Saved = boolean | number | string | Saved[] | { [key: string]: Saved };

/** The game saves Lua source, which cannot nest deeper. */
const MAX_DEPTH = 200;
const NAME = /^[A-Za-z_]\w*$/;

/** A value that the game cannot save. */
export class Unsaveable extends Error {
  constructor(
    /** The keys that lead to it. */
    readonly keys: LuaKey[],
    readonly what: string,
  ) {
    super(what);
  }

  /** The keys as Lua would write them, as a Lua string. */
  pathFrom(root: string): string {
    const step = (key: LuaKey): string => {
      if (typeof key === "string") return NAME.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
      return `[${typeof key === "object" ? typeName(key) : typeof key === "number" ? formatNumber(key) : key}]`;
    };
    const steps = this.keys.map(step);
    return (root + (steps.length > 12 ? `${steps.slice(0, 12).join("")}...` : steps.join(""))).replace(/^\./, "");
  }
}

export function packString(bytes: string): Saved {
  const text = decodeText(bytes);
  return encodeText(text) === bytes ? text : { $bytes: Buffer.from(bytes, "latin1").toString("base64") };
}

/** Throws `Unsaveable`. As in the game, metatables are dropped, and a table that appears twice is saved twice. */
export function pack(vm: Vm, root: LuaKey): Saved {
  const keys: LuaKey[] = [];
  const open = new Set<LuaTable>();
  const refuse = (what: string): never => {
    throw new Unsaveable(keys, what);
  };
  const visit = (value: LuaKey): Saved => {
    vm.work(1);
    if (typeof value === "boolean") return value;
    if (typeof value === "string") return packString(value);
    if (typeof value === "number")
      return Number.isFinite(value) ? value : refuse(Number.isNaN(value) ? "NaN" : "infinity");
    if (!(value instanceof LuaTable)) return refuse(value instanceof Userdata ? "userdata" : `a ${typeName(value)}`);
    const entity = value.get("entity");
    if (entity instanceof Userdata && entity.view instanceof NativeEntity)
      refuse("an entity, which holds userdata (save its GUID instead)");
    if (open.has(value)) refuse("a cycle: a table that contains itself");
    if (open.size >= MAX_DEPTH) refuse(`nested over ${MAX_DEPTH} tables deep`);
    open.add(value);
    const pairs = value.entries().map(([key, item]): [Saved, Saved] => {
      keys.push(key);
      const pair: [Saved, Saved] = [visit(key), visit(item as LuaKey)];
      keys.pop();
      return pair;
    });
    open.delete(value);
    if (pairs.every(([key]) => typeof key === "string" && NAME.test(key))) return Object.fromEntries(pairs) as Saved;
    return pairs.every(([key], at) => key === at + 1) ? pairs.map(([, item]) => item) : { $pairs: pairs };
  };
  return visit(root);
}

export function unpack(saved: Saved): LuaKey {
  if (typeof saved !== "object") return typeof saved === "string" ? encodeText(saved) : saved;
  if (Array.isArray(saved)) return LuaTable.of(saved.map(unpack));
  if (typeof saved.$bytes === "string") return Buffer.from(saved.$bytes, "base64").toString("latin1");
  const table = new LuaTable();
  for (const [key, item] of (saved.$pairs as Saved[][] | undefined) ?? Object.entries(saved))
    table.set(unpack(key), unpack(item));
  return table;
}

/** Whether `unpack` can read a value that came from JSON. */
export function isSaved(value: unknown, depth = 0): value is Saved {
  if (typeof value !== "object") return value !== undefined;
  if (value === null || depth > 3 * MAX_DEPTH + 3) return false;
  const { $pairs: pairs = [] } = value as { $pairs?: unknown };
  if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && pair.length === 2)) return false;
  return Object.values(value).every((item) => isSaved(item, depth + 1));
}
