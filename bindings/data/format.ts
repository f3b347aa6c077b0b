// The forms of the JSON files that `npm run catalog` writes.

/** A Lua value. An array is a list, and an object's key `"[3]"` is the number 3. */
export type Json = number | string | boolean | Json[] | { [key: string]: Json };

/** The Lua key that an object's key stands for. */
export function luaKey(key: string): string | number | boolean {
  return key[0] === "[" ? (JSON.parse(key.slice(1, -1)) as number | boolean) : key;
}

/**
 * A table of `STRINGS` without its text. A number is a list of that many texts, and a string is the keys of a table of
 * texts, joined by `SEPARATOR`. An object has its texts' keys under `TEXTS`, and each other entry under its own key,
 * where `[value]` is a value that is no text. An outline that amends another lists the keys it lacks under `LACKS`.
 */
export type Outline = number | string | { [key: string]: Outline | [Json] };
export const SEPARATOR = "|";
export const TEXTS = "+";
export const LACKS = "-";

/** A JSON object with one entry on each line, so that each can be parsed only when it is wanted. */
export class Sections<T> {
  private lines: Map<string, string> | undefined;
  private readonly parsed = new Map<string, T>();

  constructor(private readonly text: string) {}

  names(): string[] {
    return [...this.index().keys()];
  }

  has(name: string): boolean {
    return this.index().has(name);
  }

  get(name: string): T | undefined {
    const line = this.index().get(name);
    if (line !== undefined && !this.parsed.has(name)) this.parsed.set(name, JSON.parse(line) as T);
    return this.parsed.get(name);
  }

  private index(): Map<string, string> {
    if (this.lines !== undefined) return this.lines;
    this.lines = new Map();
    for (const line of this.text.split("\n")) {
      const colon = line.indexOf('":');
      if (colon > 0) this.lines.set(line.slice(1, colon), line.slice(colon + 2, line.endsWith(",") ? -1 : undefined));
    }
    return this.lines;
  }
}

/** A function that works out its result at the first call. For constant data, which all games may share. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
