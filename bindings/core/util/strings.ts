import { Failure, fromBytes, items, type List, luaType, LuaTable, truthy } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { or, sprintf, tostring } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { Helpers, text, upper } from "./helpers.js";

declare module "../../types.js" {
  interface Globals extends Pick<TextHelpers, "subfmt"> {}
}

const UTF8_FUNCTIONS = {
  utf8char: "utf8char",
  utf8sub: "utf8substr",
  utf8len: "utf8strlen",
  utf8upper: "utf8strtoupper",
  utf8lower: "utf8strtolower",
};

/** What the game adds to `string`. */
export class StringHelpers extends Helpers {
  constructor(game: GameContext) {
    const { globals } = game.vm;
    super(game, globals.get("string") as LuaTable);
    for (const [name, native] of Object.entries(UTF8_FUNCTIONS)) this.$raw.set(name, globals.get(native));
  }

  /** The non-empty runs between separators, which are given as the inside of a pattern's set. The default is `:`. @lua */
  split(subject: string, separators?: string): List<string> {
    const parts: string[] = [];
    this.library(
      "string.gsub",
      text(subject),
      `[^${tostring(separators ?? ":")}]+`,
      (part: string) => void parts.push(part),
    );
    return this.list(parts);
  }

  /** A `{first, last}` for each match of a pattern. @lua */
  findall(subject: string, pattern: string, start?: number, plain?: boolean): List<List<number>> {
    const spans: number[][] = [];
    for (let from = start ?? 1; ; this.game.vm.work(1)) {
      const [first, last] = this.library("string.find", text(subject), pattern, from, plain) as (number | undefined)[];
      if (first === undefined || last === undefined) return this.list(spans);
      spans.push([first, last]);
      from = last + 1;
    }
  }

  /** Where a pattern's final match starts and ends. @lua */
  rfind(subject: string, pattern: string, start?: number, plain?: boolean): (number | undefined)[] {
    const last = items(this.findall(subject, pattern, start, plain)).at(-1);
    return last === undefined ? [undefined] : items(last);
  }

  /** Where the last `part` starts and ends. `start` counts from the end. @lua */
  rfind_plain(subject: string, part: string, start?: number): (number | undefined)[] {
    const [haystack, needle] = [subject, part].map((one) => [...text(one)].reverse().join(""));
    const span = this.library("string.find", haystack, needle, start, true) as (number | undefined)[];
    return span.map((at) => at && subject.length - at + 1).reverse();
  }
}

/** The part of `string` that draws on `math.random`, whose name would hide that helper. */
export class RandomStrings extends Helpers {
  constructor(game: GameContext) {
    super(game, game.vm.globals.get("string") as LuaTable);
    this.$raw.set(
      "random",
      game.realm.toLua((length: number, set?: string) => this.make(length, set ?? ".")),
    );
  }

  private make(length: number, set: string): string {
    if (set === "") return "";
    const all = fromBytes(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const allowed = [...(set === "." ? all : (this.library("string.gsub", all, `[^${set}]`, "")[0] as string))];
    this.game.vm.checkLength(length);
    return Array.from({ length }, () => allowed[this.random(1, allowed.length) - 1]).join("");
  }
}

/** Trimming and filling in text. */
export class TextHelpers extends Helpers {
  /** Replaces each `{name}` with `values[name]`, where that exists. @lua */
  subfmt(template: string, values: Value): string {
    const fill = (found: string): Value => or(this.index(values, found.slice(1, -1)), found);
    return this.library("string.gsub", text(template), "%b{}", fill)[0] as string;
  }

  /** The text with its first letter in capitals, and 1 if that changed it. */
  FirstToUpper(subject: string): [text: string, changes: number] {
    const first = upper(text(subject).slice(0, 1));
    return [first + subject.slice(1), subject.startsWith(first) ? 0 : 1];
  }

  /** The text without white space at either end. */
  TrimString(subject: string): string {
    return this.library("string.match", subject, "^%s*(.-)%s*$")[0] as string;
  }

  /** Whether any of `patterns` matches. */
  StringContainsAnyInArray(subject: string, patterns: List<string>): boolean {
    return items(patterns).some((pattern) => truthy(this.library("string.find", text(subject), pattern)[0]));
  }

  /** A pattern that matches exactly this text. @lua */
  escape_lua_pattern(subject: string): string {
    return text(subject)
      .replace(/[\^$()%.[\]*+\-?]/g, "%$&")
      .replaceAll("\0", "%z");
  }

  /** A time as `m:ss`, or as seconds alone under a minute. */
  SecondsToTimeString(time: number): string {
    const minutes = Math.floor(time / 60);
    const seconds = Math.floor(time - minutes * 60);
    return minutes > 0 ? sprintf("%d:%02d", minutes, seconds) : sprintf("%d", seconds);
  }

  /** `tostring`, with no regard for a table's `__tostring`. @lua */
  rawstring(value: Value): string {
    const { vm, realm } = this.game;
    if (luaType(value) !== "table") return tostring(value);
    const table = realm.toLua(value) as LuaTable;
    const { metatable } = table;
    if (metatable?.get("__metatable") !== undefined) throw new Failure("cannot change a protected metatable");
    table.metatable = undefined;
    const plain = vm.tostring(table) as string;
    table.metatable = metatable;
    return plain;
  }
}
