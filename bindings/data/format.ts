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

/** The entries of a JSON object, each after a line break, and each in the bucket that `bucketOf` gives for its key. */
export interface Buckets {
  count: number;
  read(bucket: number): string;
}

export function bucketOf(key: string, count: number): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = (hash * 31 + key.charCodeAt(i)) & 0xffffff;
  return hash % count;
}

/** A large JSON object, of which each entry is read and parsed only when it is wanted. */
export class Sections<T> {
  private readonly parsed = new Map<string, T | undefined>();
  private readonly texts = new Map<number, string>();

  constructor(private readonly buckets: Buckets) {}

  get(name: string): T | undefined {
    if (!this.parsed.has(name)) this.parsed.set(name, this.parse(name));
    return this.parsed.get(name);
  }

  private parse(name: string): T | undefined {
    const bucket = bucketOf(name, this.buckets.count);
    let text = this.texts.get(bucket);
    if (text === undefined) this.texts.set(bucket, (text = this.buckets.read(bucket)));
    const key = `\n${JSON.stringify(name)}:`;
    const start = text.indexOf(key);
    if (start < 0) return undefined;
    const end = text.indexOf("\n", start + 1);
    return JSON.parse(text.slice(start + key.length, end < 0 ? undefined : end)) as T;
  }
}

/** A function that works out its result at the first call. For constant data, which all games may share. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
