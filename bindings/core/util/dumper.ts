// Writes Lua values as source code, laid out as the game's DataDumper lays them out.
import { Failure, format, formatNumber, type LuaKey, LuaTable, type LuaValue, typeName } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";

const RESERVED = new Set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
    " ",
  ),
);
/** A table whose entries are longer than this gets a line for each. */
const LINE_WIDTH = 80;
/** Nesting that only a cycle reaches, and that would overflow the game's stack. */
const DEEPEST = 1000;

export const isName = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text);

function compareKeys([a]: [LuaKey, LuaValue], [b]: [LuaKey, LuaValue]): number {
  const [left, right] = typeof a === typeof b && typeof a !== "object" ? [a, b] : [typeName(a), typeName(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

export class Dumper {
  private readonly paths = new Map<LuaTable, string>();
  /** Statements that restore the tables which occur twice. */
  private readonly links: string[] = [];

  constructor(private readonly game: GameContext) {}

  /** With no spaces, no metatables and no regard for tables that occur twice. */
  compact(value: LuaValue, depth = 0): string {
    if (!(value instanceof LuaTable)) return this.scalar(value);
    if (depth > DEEPEST) throw new Failure("stack overflow");
    return `{${this.labelled(value.entries())
      .map(([label, , item]) => label + this.compact(item, depth + 1))
      .join(",")}}`;
  }

  /** Sorted and indented. `prefix` is what comes before the value, such as `return `. */
  readable(value: LuaValue, prefix: string, indent: number): string {
    const source = this.indented(value, indent, "t");
    return this.links.length === 0 ? prefix + source : `local t = ${source}\n${this.links.join("")}${prefix}t`;
  }

  private indented(value: LuaValue, outer: number, path: string): string {
    if (!(value instanceof LuaTable)) return this.scalar(value);
    if (outer > DEEPEST) throw new Failure("stack overflow");
    const earlier = this.paths.get(value);
    if (earlier !== undefined) {
      const owner = /^getmetatable\((.*)\)$/.exec(path)?.[1];
      this.links.push(owner === undefined ? `${path} = ${earlier}\n` : `setmetatable(${owner}, ${earlier})\n`);
      return "nil";
    }
    this.paths.set(value, path);
    const indent = value.metatable ? outer + 1 : outer;
    const meta = value.metatable && this.indented(value.metatable, indent, `getmetatable(${path})`);
    const parts = this.labelled(value.entries().sort(compareKeys)).map(
      ([label, step, item]) => label + this.indented(item, indent + 1, path + step),
    );
    const width = parts.reduce((sum, part) => sum + part.length + 2, meta === undefined ? 0 : meta.length + 16);
    const gap = (level: number): string => (width > LINE_WIDTH ? `\n${"  ".repeat(level)}` : "");
    const between = gap(indent + 1) || " ";
    const body = `{${between}${parts.join(`,${between}`)} ${gap(indent)}}`;
    return meta === undefined ? body : `setmetatable(${gap(indent)}${body},${gap(indent)}${meta}${gap(indent - 1)})`;
  }

  /** Each entry as the text before its value, the text that indexes it, and the value. */
  private labelled(entries: [LuaKey, LuaValue][]): [label: string, step: string, value: LuaValue][] {
    let position = 1;
    this.game.vm.work(entries.length);
    return entries.map(([key, value]) => {
      if (key === position) return ["", `[${position++}]`, value];
      if (typeof key === "string" && RESERVED.has(key)) return [`["${key}"] = `, `["${key}"]`, value];
      if (typeof key === "string" && isName(key)) return [`${key}=`, `.${key}`, value];
      const step = `[${this.compact(key)}]`;
      return [`${step}=`, step, value];
    });
  }

  private scalar(value: LuaValue): string {
    if (typeof value === "string") return format(this.game.vm, "%q", [value]);
    if (typeof value === "number") return formatNumber(value);
    if (typeof value !== "object") return String(value ?? "nil");
    if (typeName(value) === "function") return this.game.unsupported("DataDumper of a function");
    throw new Failure(`Cannot dump ${typeName(value)} (${this.game.vm.tostring(value) as string})`);
  }
}
