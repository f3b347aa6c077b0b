// Lua values as people read them. All text here is Lua strings.
import { formatNumber, type LuaKey, LuaTable, type LuaValue, Userdata, type Vm } from "../lua/index.js";

const WIDTH = 72;
const MAX_ENTRIES = 100;
const MAX_STRING_LENGTH = 2000;
const KEYWORDS =
  /^(and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

export function isEntity(value: LuaValue): value is LuaTable & { metatable: LuaTable } {
  return value instanceof LuaTable && value.get("entity") instanceof Userdata && typeof value.get("GUID") === "number";
}

export function isName(key: LuaValue): key is string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !KEYWORDS.test(key);
}

/** A string as a Lua literal. */
export function quote(text: string): string {
  const escape = (byte: string): string => ESCAPES[byte] ?? `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`;
  return `"${text.replace(/[^ -~\x80-\xff]|["\\]/g, escape)}"`;
}

/** Numbers in order, then names in order, then the rest as they came. */
export function sortKeys(keys: Iterable<LuaKey>): LuaKey[] {
  const rank = (key: LuaKey): number => (typeof key === "number" ? 0 : typeof key === "string" ? 1 : 2);
  return [...keys].sort((a, b) => rank(a) - rank(b) || (rank(a) === 2 ? 0 : a < b ? -1 : 1));
}

export function keysIn(table: LuaValue): LuaKey[] {
  return table instanceof LuaTable ? table.entries().map(([key]) => key) : [];
}

export function inspectKey(vm: Vm, key: LuaKey): string {
  return isName(key) ? key : `[${inspect(vm, key, 0)}]`;
}

/** Shows tables to `depth` levels, and entities by name. Call it where Lua may run, since it uses `__tostring`. */
export function inspect(vm: Vm, value: LuaValue, depth = 3, above: readonly LuaTable[] = []): string {
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "string") {
    const rest = value.length > MAX_STRING_LENGTH ? `... (${value.length} bytes)` : "";
    return quote(value.slice(0, MAX_STRING_LENGTH)) + rest;
  }
  if (isEntity(value)) {
    const prefab = value.get("prefab");
    return `<${typeof prefab === "string" ? prefab : "entity"} ${value.get("GUID") as number}>`;
  }
  if (!(value instanceof LuaTable) || vm.metamethod(value, "__tostring") !== undefined) {
    const outcome = vm.protect(() => vm.tostring(value));
    if (outcome.ok && typeof outcome.value === "string") return outcome.value;
    if (!(value instanceof LuaTable)) return "<userdata>";
  }
  return above.includes(value) ? "<cycle>" : inspectFields(vm, value, depth, above);
}

/** Shows a table's own entries, whatever it is. */
function inspectFields(vm: Vm, table: LuaTable, depth: number, above: readonly LuaTable[] = []): string {
  if (table.advance(0) === 0) return "{}";
  if (depth <= 0) return "{...}";
  const keys = sortKeys(keysIn(table));
  vm.work(keys.length);
  const parts = keys.slice(0, MAX_ENTRIES).map((key, at) => {
    const text = inspect(vm, table.get(key), depth - 1, [...above, table]);
    return key === at + 1 ? text : `${inspectKey(vm, key)} = ${text}`;
  });
  if (keys.length > MAX_ENTRIES) parts.push(`... ${keys.length - MAX_ENTRIES} more`);
  const line = `{ ${parts.join(", ")} }`;
  if (line.length <= WIDTH && !line.includes("\n")) return line;
  return `{\n${parts.map((part) => `  ${part.replaceAll("\n", "\n  ")},\n`).join("")}}`;
}
