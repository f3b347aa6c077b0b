// Stands in for fengari's lstring.js.
import { intern } from "../../intern.js";

export function luaS_newliteral(_state: unknown, text: string): string {
  return text;
}

interface Name {
  text: string;
  /** Its place among the reserved words, or -1. */
  reserved: number;
  hash: number;
  next: Name | undefined;
}

/** The names of one chunk. They are looked up where they lie in the source, so a name seen before allocates nothing. */
export class StringTable {
  private readonly buckets: (Name | undefined)[];
  private readonly mask: number;

  constructor(
    private readonly source: string,
    reserved: readonly string[],
  ) {
    // At least one bucket for every 64 bytes of source, so the table never has to grow.
    this.mask = -1 >>> Math.clz32((source.length >> 6) | 63);
    this.buckets = new Array<Name | undefined>(this.mask + 1).fill(undefined);
    reserved.forEach((word, index) => {
      if (word !== "") this.find(word, 0).reserved = index;
    });
  }

  /** The name that starts at `start` in the source. */
  name(start: number): Name {
    return this.find(this.source, start);
  }

  intern(text: string): string {
    return intern(text);
  }

  private find(source: string, start: number): Name {
    let hash = 0;
    let end = start;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if (!isNamePart(code)) break;
      hash = Math.imul(hash ^ code, 16777619);
    }
    const bucket = (hash ^ (hash >>> 15)) & this.mask;
    for (let name = this.buckets[bucket]; name !== undefined; name = name.next) {
      if (name.hash === hash && name.text.length === end - start && liesAt(source, start, name.text)) return name;
    }
    const text = intern(source.slice(start, end));
    return (this.buckets[bucket] = { text, reserved: -1, hash, next: this.buckets[bucket] });
  }
}

function isNamePart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);
}

function liesAt(source: string, start: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (source.charCodeAt(start + i) !== text.charCodeAt(i)) return false;
  return true;
}
