// Stands in for fengari's lstring.js.

export function luaS_newliteral(_state: unknown, text: string): string {
  return text;
}

interface Name {
  text: string;
  /** Its place among the reserved words, or -1. */
  reserved: number;
}

/** The names and strings of one chunk. */
export class StringTable {
  private readonly names = new Map<string, Name>();

  constructor(
    private readonly source: string,
    reserved: readonly string[],
  ) {
    reserved.forEach((text, index) => this.names.set(text, { text, reserved: index }));
  }

  /** The name that starts at `start` in the source. */
  name(start: number): Name {
    const { source } = this;
    let end = start + 1;
    while (end < source.length && isNamePart(source.charCodeAt(end))) end++;
    const text = source.slice(start, end);
    let name = this.names.get(text);
    if (name === undefined) this.names.set(text, (name = { text: this.intern(text), reserved: -1 }));
    return name;
  }

  intern(text: string): string {
    return text;
  }
}

function isNamePart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);
}
