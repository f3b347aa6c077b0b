import { type LuaKey, LuaTable, type LuaValue, type Vm } from "../../../lua/index.js";
import { inspect, inspectKey, isEntity, keysIn, sortKeys } from "../../inspect.js";

/** Settles a pair of values before their contents are compared, or gives nothing to leave it to them. */
export type Judge = (expected: LuaValue, actual: LuaValue) => boolean | undefined;

/** Unchanged entries this near to a change are shown. */
const CONTEXT = 2;
const MAX_DIFF_LINES = 60;

function hasContents(value: LuaValue): value is LuaTable {
  return value instanceof LuaTable && !isEntity(value);
}

function read(vm: Vm, table: LuaTable, key: LuaKey): LuaValue {
  return table.get(key) ?? (table.metatable && vm.index(table, key));
}

/** Whether two values have the same contents. An entity is the same only as itself. */
export function same(vm: Vm, expected: LuaValue, actual: LuaValue, judge?: Judge): boolean {
  const seen = new Map<LuaTable, Set<LuaTable>>();
  const due: [LuaValue, LuaValue][] = [[expected, actual]];
  for (let pair; (pair = due.pop()) !== undefined;) {
    const [a, b] = pair;
    const verdict = judge?.(a, b);
    if (verdict === false) return false;
    if (verdict || a === b) continue;
    if (!hasContents(a) || !hasContents(b)) {
      if (vm.equals(a, b)) continue;
      return false;
    }
    if (seen.get(a)?.has(b)) continue;
    seen.set(a, (seen.get(a) ?? new Set<LuaTable>()).add(b));
    for (const [key, value] of a.entries()) due.push([value, read(vm, b, key)]);
    for (const [key, value] of b.entries()) if (a.get(key) === undefined) due.push([read(vm, a, key), value]);
    vm.work(1);
  }
  return true;
}

/** Both values, with enough digits to tell two numbers apart. */
export function showBoth(vm: Vm, a: LuaValue, b: LuaValue, depth: number): [string, string] {
  const [first, second] = [inspect(vm, a, depth), inspect(vm, b, depth)];
  return first === second && typeof a === "number" && typeof b === "number" ? [`${a}`, `${b}`] : [first, second];
}

/** How two values differ: `-` marks what was expected, and `+` what was found. */
export function diff(vm: Vm, expected: LuaValue, actual: LuaValue, depth: number): string {
  const lines: string[] = [];
  const open = new Set<LuaTable>();
  const add = (mark: string, indent: string, text: string): void => {
    for (const line of text.split("\n")) lines.push(`${mark} ${indent}${line}`);
  };
  const walk = (a: LuaValue, b: LuaValue, indent: string, label: string): void => {
    const end = label === "" ? "" : ",";
    if (!hasContents(a) || !hasContents(b) || open.has(a) || lines.length > MAX_DIFF_LINES) {
      const [was, is] = showBoth(vm, a, b, depth);
      if (a !== undefined || label === "") add("-", indent, label + was + end);
      if (b !== undefined || label === "") add("+", indent, label + is + end);
      return;
    }
    open.add(a);
    add(" ", indent, `${label}{`);
    const keys = sortKeys(new Set([...keysIn(a), ...keysIn(b)]));
    const changed = keys.map((key) => !same(vm, read(vm, a, key), read(vm, b, key)));
    const inner = `${indent}  `;
    keys.forEach((key, at) => {
      if (lines.length > MAX_DIFF_LINES) return;
      const name = `${inspectKey(vm, key)} = `;
      if (changed[at]) walk(read(vm, a, key), read(vm, b, key), inner, name);
      else if (changed.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).includes(true))
        add(" ", inner, `${name}${inspect(vm, read(vm, a, key), 0)},`);
      else if (lines.at(-1) !== `  ${inner}...`) add(" ", inner, "...");
    });
    add(" ", indent, `}${end}`);
    open.delete(a);
  };
  walk(expected, actual, "", "");
  if (lines.length > MAX_DIFF_LINES) lines.splice(MAX_DIFF_LINES, Infinity, "  ...");
  return ["- expected, + actual", ...lines].join("\n");
}
