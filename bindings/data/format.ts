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
  private readonly parsed = new Map<string, T | undefined>();

  constructor(private readonly text: () => string) {}

  names(): string[] {
    return Array.from(this.text().matchAll(/^"([^"]*)":/gm), ([, name]) => name);
  }

  get(name: string): T | undefined {
    if (!this.parsed.has(name)) this.parsed.set(name, this.parse(name));
    return this.parsed.get(name);
  }

  private parse(name: string): T | undefined {
    const key = `\n${JSON.stringify(name)}:`;
    const text = this.text();
    const start = text.indexOf(key);
    if (start < 0) return undefined;
    const line = text.slice(start + key.length, text.indexOf("\n", start + 1));
    return JSON.parse(line.endsWith(",") ? line.slice(0, -1) : line) as T;
  }
}

/** A function that works out its result at the first call. For constant data, which all games may share. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
