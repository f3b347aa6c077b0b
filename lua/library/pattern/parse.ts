import type { Vm } from "../../vm.js";
import { anyByte, bracketSet, byteSet, escapedSet, isClass, type ByteSet } from "./sets.js";

export const enum Kind {
  /** The bytes of `text`. */
  Literal,
  /** One byte of `set`, then the same with `?`, `*` and `-`. A `+` is a `One` and a `Most`. */
  One,
  Optional,
  Most,
  Fewest,
  /** Notes the position in `mark`. Capture n, from 0, starts at mark 2n and ends at mark 2n + 1. */
  Mark,
  /** What the capture that starts at `mark` matched. */
  Repeat,
  /** `%b`, with its two bytes in `text`. */
  Balanced,
  Frontier,
  End,
  /** A mistake described by `text`. In 5.1 it is an error only if matching gets this far. */
  Malformed,
}

export interface Item {
  kind: Kind;
  set: ByteSet;
  text: string;
  mark: number;
}

export type CaptureKind = "text" | "position" | "unfinished";

export interface ParsedPattern {
  items: Item[];
  captures: CaptureKind[];
}

const MAX_CAPTURES = 32;
const NO_BYTES = new Uint8Array(256);

/** Parses a pattern that has lost its `^`, if it had one. */
export function parsePattern(vm: Vm, source: string): ParsedPattern {
  const parser = new Parser(source);
  while (parser.at < source.length) {
    vm.work(4);
    parser.item();
  }
  return parser;
}

class Parser implements ParsedPattern {
  readonly items: Item[] = [];
  readonly captures: CaptureKind[] = [];
  at = 0;
  /** Sets by their spelling, so that a long pattern costs little more than its length. */
  private readonly sets = new Map<string, ByteSet>();

  constructor(private readonly source: string) {}

  item(): void {
    const { source, at } = this;
    const first = source[at];
    if (first === "(") this.open();
    else if (first === ")") this.close();
    else if (first === "$" && at === source.length - 1) this.add(1, Kind.End, {});
    else if (first === "[") this.bracket(at, (set, length) => this.repeatable(length, set));
    else if (first === "%") this.escape(source.charAt(at + 1));
    else if (first === ".") this.repeatable(1, this.set(".", anyByte));
    else this.literal(1, first);
  }

  private open(): void {
    if (this.captures.length === MAX_CAPTURES) return this.fail("too many captures");
    const isPosition = this.source[this.at + 1] === ")";
    this.add(isPosition ? 2 : 1, Kind.Mark, { mark: this.captures.length * 2 });
    this.captures.push(isPosition ? "position" : "unfinished");
  }

  private close(): void {
    const index = this.captures.lastIndexOf("unfinished");
    if (index < 0) return this.fail("invalid pattern capture");
    this.captures[index] = "text";
    this.add(1, Kind.Mark, { mark: index * 2 + 1 });
  }

  private escape(letter: string): void {
    const { source, at } = this;
    if (letter === "") this.fail("malformed pattern (ends with '%')");
    else if (letter === "b") {
      if (at + 4 > source.length) this.fail("unbalanced pattern");
      else this.add(4, Kind.Balanced, { text: source.slice(at + 2, at + 4) });
    } else if (letter === "f") {
      if (source[at + 2] !== "[") this.fail("missing '[' after '%f' in pattern");
      else this.bracket(at + 2, (set, length) => this.add(length + 2, Kind.Frontier, { set }));
    } else if (letter >= "0" && letter <= "9") this.backReference(Number(letter) - 1);
    else if (isClass(letter)) {
      const set = this.set("%" + letter, () => escapedSet(letter));
      this.repeatable(2, set);
    } else this.literal(2, letter);
  }

  private backReference(index: number): void {
    const capture = this.captures[index];
    if (capture === "text") this.add(2, Kind.Repeat, { mark: index * 2 });
    else if (capture === "position") this.add(2, Kind.One, { set: NO_BYTES });
    else this.fail("invalid capture index");
  }

  private bracket(start: number, use: (set: ByteSet, length: number) => void): void {
    const { source } = this;
    const first = source[start + 1] === "^" ? start + 2 : start + 1;
    let end = first;
    while (end < source.length && (end === first || source[end] !== "]")) end += source[end] === "%" ? 2 : 1;
    if (end >= source.length) return this.fail("malformed pattern (missing ']')");
    const body = source.slice(start + 1, end);
    const set = this.set("[" + body, () => bracketSet(body));
    use(set, end + 1 - start);
  }

  private literal(length: number, character: string): void {
    const last = this.items.at(-1);
    if (/[*+?-]/.test(this.source.charAt(this.at + length))) {
      const set = this.set("=" + character, () => byteSet(character));
      this.repeatable(length, set);
    } else if (last?.kind === Kind.Literal) {
      last.text += character;
      this.at += length;
    } else this.add(length, Kind.Literal, { text: character });
  }

  private repeatable(length: number, set: ByteSet): void {
    const suffix = this.source[this.at + length];
    if (suffix === "?") this.add(length + 1, Kind.Optional, { set });
    else if (suffix === "*") this.add(length + 1, Kind.Most, { set });
    else if (suffix === "-") this.add(length + 1, Kind.Fewest, { set });
    else this.add(length, Kind.One, { set });
    if (suffix === "+") this.add(1, Kind.Most, { set });
  }

  private set(spelling: string, make: () => ByteSet): ByteSet {
    let set = this.sets.get(spelling);
    if (set === undefined) this.sets.set(spelling, (set = make()));
    return set;
  }

  private fail(text: string): void {
    this.add(this.source.length, Kind.Malformed, { text });
  }

  /** Adds an item that took up `length` bytes of the source. */
  private add(length: number, kind: Kind, { set = NO_BYTES, text = "", mark = 0 }: Partial<Item>): void {
    this.items.push({ kind, set, text, mark });
    this.at += length;
  }
}
