import { entries, get, isTable, items, type List, luaType, truthy } from "../../../lua/index.js";
import { dictKeys, tostring } from "../../lua-values.js";
import type { Callback, Value } from "../../types.js";
import { Helpers } from "./helpers.js";

interface Level {
  source: string;
  currentline: number;
  name?: string;
  namewhat: string;
  what: string;
  linedefined: number;
  lastlinedefined: number;
}

function byTypeThenValue(a: Value, b: Value): boolean {
  const [first, second] = [luaType(a), luaType(b)];
  if (first !== second) return first < second;
  return (first === "number" || first === "string") && (a as number) < (b as number);
}

/** Prints tables and call stacks. */
export class Debugging extends Helpers {
  /** Prints a table's entries in key order, and those of the tables within it down to `depth` levels. @lua */
  dumptable(value: Value, indent: number = 1, depth: number = 5, visited?: object, quiet?: boolean): void {
    if (typeof value === "string") return this.print(value);
    if (!truthy(value)) return truthy(quiet) ? undefined : this.print("nil");
    const seen = new Set(visited === undefined ? [] : dictKeys(visited));
    if (!truthy(quiet) && visited === undefined && entries(value as object).length === 0) {
      this.print(`${"\t".repeat(Math.max(indent, 0))}(empty)`);
    }
    this.dump(value as object, Math.max(indent, 0), depth, seen);
  }

  /** Like `dumptable`, but prints nothing for nil or an empty table. @lua */
  dumptablequiet(value: Value, indent?: number, depth?: number, visited?: object): void {
    this.dumptable(value, indent, depth, visited, true);
  }

  /** Prints `label` and the values, and returns the values. @lua */
  printwrap(label: Value, ...values: Value[]): Value[] {
    this.print(label, ...(isTable(values[0]) ? [] : values));
    if (isTable(values[0])) this.dumptable(values[0], 0, 0);
    return values;
  }

  /** A table's contents as text, with an indented line for each entry. */
  PrintTable(table: object): string {
    const lines = (within: object, margin: string): string[] =>
      entries(within).flatMap(([key, value]) => {
        this.game.vm.work(margin.length);
        const label = `${margin}${tostring(key)}:`;
        return isTable(value) ? [`${label}\n`, ...lines(value, `${margin} `)] : `${label} ${tostring(value)}\n`;
      });
    return lines(table, "").join("");
  }

  /** A table on one line, as `{ key=value }`. `convert` may replace each key and value. @lua */
  tabletodictstring(table?: object, convert?: Callback): string {
    if (table === undefined) return "{ }";
    const pairs = entries(table).map((pair) => (convert ? this.$realm.callAll(convert, pair) : pair));
    return `{ ${pairs.map(([key, value]) => `${tostring(key)}=${tostring(value)}`).join(", ")} }`;
  }

  /** A list on one line, as `[ a, b ]`. `convert` may replace each item. @lua */
  tabletoliststring(list?: List<Value>, convert?: (item: Value) => Value): string {
    if (list === undefined) return "[ ]";
    return `[ ${items(list)
      .map((item) => tostring(convert ? convert(item) : item))
      .join(", ")} ]`;
  }

  /** The call stack as text, from the level `start`. Of a long one, it has the `top` and `bottom` levels. @lua */
  debugstack(start: number = 1, top: number = 12, bottom: number = 10): string {
    const lines: string[] = [];
    for (let level; (level = this.level(start + lines.length));) lines.push(describe(level));
    if (lines.length > top + bottom) lines.splice(top, lines.length - top - bottom, "\t...");
    return ["stack traceback:", ...lines].join("\n");
  }

  /** One line of the call stack: by default, that of whoever called the caller. @lua */
  debugstack_oneline(level: number = 3): string {
    const found = this.level(level - 1);
    return found ? describe(found) : "**error**";
  }

  /** Where the function that asks was called from. */
  CalledFrom(): string {
    const level = this.level(2);
    return level ? `@${level.source.replace(/^@/, "")}:${level.currentline} in ${level.name ?? "?"}` : "**error**";
  }

  /** An error handler that adds the call stack to the message. @lua */
  generic_error(error: Value): string {
    return `${tostring(error)}\n${this.debugstack()}`;
  }

  /** Level 1 is the Lua caller. `debug.getinfo` itself is level 0, which puts this helper at 1. */
  private level(level: number): Level | undefined {
    return this.library("debug.getinfo", level + 1)[0] as Level | undefined;
  }

  private dump(table: object, indent: number, depth: number, seen: Set<Value>): void {
    const margin = "\t".repeat(indent);
    if (seen.has(table)) return this.print(`${margin}(Already visited`, table, "-- skipping.)");
    seen.add(table);
    const keys = dictKeys(table);
    for (const key of items(this.sorted(keys, byTypeThenValue))) {
      const value = get(table, key);
      const opens = isTable(value) && depth > 0;
      const isEntity = opens && truthy(get(value, "entity"));
      this.print(`${margin}K: `, key, " V: ", value, ...(isEntity ? ["(Entity -- skipping.)"] : []));
      if (opens && !isEntity) this.dump(value, indent + 1, depth - 1, seen);
    }
  }
}

function describe({ source, currentline, namewhat, name, what, linedefined, lastlinedefined }: Level): string {
  const place = `${source.replace(/^@/, "")}:${currentline}`;
  return `\t${place} in (${namewhat}) ${name ?? "?"} (${what}) <${linedefined}-${lastlinedefined}>`;
}
