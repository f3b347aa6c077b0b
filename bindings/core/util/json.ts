import { Failure, firstResult, formatNumber, type LuaKey, LuaTable, type LuaValue } from "../../../lua/index.js";
import { parseNumber, typeName, type Vm } from "../../../lua/index.js";
import { Functions } from "../../base.js";
import type { GameContext } from "../../context.js";
import { tostring } from "../../lua-values.js";
import type { Value } from "../../types.js";

declare module "../../types.js" {
  interface Globals {
    json: Pick<Json, "encode" | "encode_compliant" | "decode">;
  }
}

/** Nesting that only a cycle or hostile text reaches, and that would overflow the game's stack. */
const DEEPEST = 1500;
const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };
const CONSTANTS = { true: true, false: false, null: undefined };

/** The game's `json`, which is looser than the standard: strings follow Lua's rules, and commas are optional. */
export class Json extends Functions {
  constructor(game: GameContext) {
    super(game, new LuaTable());
    game.vm.globals.set("json", this.$raw);
  }

  /** A value as JSON. An empty table is `[]`, and `'` is escaped, which other parsers refuse. @lua */
  encode(value: Value): string {
    return this.write(this.$realm.toLua(value), /[\\"'\n\t\r]/g, 0);
  }

  /** Like `encode`, and leaves `'` alone. @lua */
  encode_compliant(value: Value): string {
    return this.write(this.$realm.toLua(value), /[\\"\n\t\r]/g, 0);
  }

  /** The value at `start`, and the position after it. `null` becomes nil. @lua */
  decode(text: Value, start: number = 1): [value: Value, next: number] {
    if (typeof text !== "string" && typeof text !== "number") {
      throw new Failure(`bad argument #1 to 'decode' (string expected, got ${typeName(this.$realm.toLua(text))})`);
    }
    const reader = new Reader(this.game.vm, tostring(text), start - 1);
    return [this.$realm.toJs(reader.value(0)), reader.at + 1];
  }

  /** Stands for `null` in a table that is to be encoded. @lua */
  null(): Value {
    return this.$realm.toJs(this.$raw.get("null"));
  }

  private encodable(value: LuaValue): boolean {
    return typeof value !== "object" || value instanceof LuaTable || value === this.$raw.get("null");
  }

  private write(value: LuaValue, special: RegExp, depth: number): string {
    if (typeof value === "string") return `"${value.replace(special, (char) => ESCAPES[char] ?? `\\${char}`)}"`;
    if (typeof value === "number") return formatNumber(value);
    if (typeof value === "boolean") return String(value);
    if (!this.encodable(value)) throw new Failure(`cannot encode a ${typeName(value)} as JSON`);
    if (!(value instanceof LuaTable)) return "null";
    if (depth > DEEPEST) throw new Failure("stack overflow");
    const entries = value.entries();
    const size = this.arraySize(value, entries);
    const parts: string[] = [];
    this.game.vm.work(entries.length);
    if (size !== undefined) {
      this.game.vm.checkLength(size);
      for (let i = 1; i <= size; i++) parts.push(this.write(this.game.vm.index(value, i), special, depth + 1));
      return `[${parts.join(",")}]`;
    }
    for (const [key, item] of entries.filter((entry) => entry.every((part) => this.encodable(part)))) {
      if (typeof key !== "string" && typeof key !== "number")
        throw new Failure(`cannot encode a ${typeName(key)} key as JSON`);
      parts.push(`${this.write(tostring(key), special, depth)}:${this.write(item, special, depth + 1)}`);
    }
    return `{${parts.join(",")}}`;
  }

  /** The highest index, if the table is to be an array. Gaps are allowed, and so is an `n` that holds the length. */
  private arraySize(table: LuaTable, entries: [LuaKey, LuaValue][]): number | undefined {
    let size = 0;
    for (const [key, value] of entries) {
      const isIndex = typeof key === "number" && key >= 1 && Number.isInteger(key);
      const fits = key === "n" ? value === table.length : isIndex === this.encodable(value);
      if (!fits) return undefined;
      if (isIndex) size = Math.max(size, key);
    }
    return size;
  }
}

class Reader {
  constructor(
    private readonly vm: Vm,
    private readonly text: string,
    public at: number,
  ) {}

  value(depth: number): LuaValue {
    if (depth > DEEPEST) throw new Failure("stack overflow");
    this.vm.work(1);
    while (this.peek() === "/" && this.text[this.at + 1] === "*") {
      const end = this.text.indexOf("*/", this.at + 2);
      this.at = end < 0 ? this.fail("a comment has no end") : end + 2;
    }
    const first = this.peek();
    if (first === "[" || first === "{") return this.table(first === "[", depth + 1);
    if (first === '"' || first === "'") return this.string(first);
    const numeral = this.take(/[-+\d.e]+/y);
    if (numeral !== undefined) return (numeral[0] !== "+" ? parseNumber(numeral) : undefined) ?? this.evaluate(numeral);
    const word = this.take(/true|false|null/y) ?? this.fail("no value starts here");
    return CONSTANTS[word as keyof typeof CONSTANTS];
  }

  private table(isArray: boolean, depth: number): LuaTable {
    const table = new LuaTable();
    this.at++;
    for (let index = 1; this.peek() !== (isArray ? "]" : "}"); index++) {
      if (this.peek() === ",") this.at++;
      const key = isArray ? index : this.value(depth);
      if (!isArray) this.at += this.peek() === ":" ? 1 : this.fail("a key has no colon");
      this.vm.setIndex(table, key, this.value(depth));
    }
    this.at++;
    return table;
  }

  private string(quote: string): LuaValue {
    const { text, at: start } = this;
    let end = start + 1;
    while (end < text.length && text[end] !== quote) end += text[end] === "\\" ? 2 : 1;
    if (end >= text.length) this.fail("a string has no end");
    this.at = end + 1;
    const body = text.slice(start + 1, end);
    return /[\\\r\n]/.test(body) ? this.evaluate(quote + body + quote) : body;
  }

  /** The game reads strings and numbers as Lua source, so `\u00e9` is the five letters `u00e9`. */
  private evaluate(literal: string): LuaValue {
    const { vm } = this;
    const outcome = vm.protect(() => firstResult(vm.call(vm.load(`return ${literal}`, "=json", new LuaTable()), [])));
    return outcome.ok ? outcome.value : this.fail(`${literal} is malformed`);
  }

  /** The next character that is not white space. */
  private peek(): string {
    this.take(/[ \n\r\t]*/y);
    return this.text[this.at] ?? this.fail("the text ends too soon");
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private fail(problem: string): never {
    throw new Failure(`invalid JSON at position ${this.at + 1}: ${problem}`);
  }
}
