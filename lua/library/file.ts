import { parseNumber } from "../numbers.js";
import type { LuaValue } from "../values.js";

export const NO_SUCH_FILE = "No such file or directory";
export const NOT_PERMITTED = "Permission denied";
export const WRONG_DIRECTION = "Bad file descriptor";
export const INVALID_ARGUMENT = "Invalid argument";
export const NOT_SEEKABLE = "Illegal seek";

const ERROR_NUMBERS = new Map([
  [NO_SUCH_FILE, 2],
  [WRONG_DIRECTION, 9],
  [INVALID_ARGUMENT, 22],
  [NOT_SEEKABLE, 29],
]);
const REFUSED = 13;

const NUMERAL = /[\t-\r ]*([+-]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan))?/iy;

/** What a file operation gives when it fails: nil, a message and C's error number. */
export function fileProblem(reason: string, path?: string): LuaValue[] {
  return [undefined, path === undefined ? reason : `${path}: ${reason}`, ERROR_NUMBERS.get(reason) ?? REFUSED];
}

/** Where an open file's bytes live. A change gives the reason if it is refused. */
export interface Store {
  read(): string;
  replace(bytes: string): string | undefined;
  append(bytes: string): string | undefined;
}

export interface Access {
  readable: boolean;
  writable: boolean;
  /** Whether every write goes to the end, wherever the position is. */
  appends: boolean;
  /** Standard input, output and error can be neither closed nor sought in. */
  standard: boolean;
}

/** An open file. Nothing is buffered, so a file that is never closed loses nothing. */
export class OpenFile {
  isClosed = false;
  position = 0;
  /** The contents when last seen. They are fetched again on a seek, and when reading reaches their end. */
  private contents: string;

  constructor(
    private readonly store: Store,
    readonly access: Access,
  ) {
    this.contents = store.read();
    if (access.appends && !access.readable) this.position = this.contents.length;
  }

  get size(): number {
    return this.contents.length;
  }

  refresh(): void {
    this.contents = this.store.read();
  }

  /** Gives the reason if it fails. */
  write(bytes: string): string | undefined {
    if (!this.access.writable) return WRONG_DIRECTION;
    if (this.access.standard) return this.store.append(bytes);
    if (bytes === "") return undefined;
    if (!this.access.appends && this.position !== this.size) this.refresh();
    const { contents } = this;
    const start = this.access.appends ? contents.length : this.position;
    const end = start + bytes.length;
    const atEnd = start === contents.length;
    const changed = atEnd
      ? contents + bytes
      : contents.slice(0, start).padEnd(start, "\0") + bytes + contents.slice(end);
    const problem = atEnd ? this.store.append(bytes) : this.store.replace(changed);
    if (problem !== undefined) return problem;
    this.contents = changed;
    this.position = end;
    return undefined;
  }

  /** Up to `count` bytes, or undefined at the end of the file. */
  readBytes(count: number): string | undefined {
    if (this.atEnd()) return undefined;
    const bytes = this.contents.slice(this.position, this.position + count);
    this.position += bytes.length;
    return bytes;
  }

  readLine(): string | undefined {
    if (this.atEnd()) return undefined;
    const end = this.contents.indexOf("\n", this.position);
    if (end < 0) return this.readBytes(Infinity);
    const line = this.contents.slice(this.position, end);
    this.position = end + 1;
    return line;
  }

  readNumber(): number | undefined {
    if (this.atEnd()) return undefined;
    const numeral = new RegExp(NUMERAL);
    numeral.lastIndex = this.position;
    const text = numeral.exec(this.contents)?.[1];
    this.position = numeral.lastIndex;
    return text === undefined ? undefined : parseNumber(text);
  }

  private atEnd(): boolean {
    if (this.position >= this.contents.length) this.refresh();
    return this.position >= this.contents.length;
  }
}
