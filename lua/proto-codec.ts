// Compiled chunks as bytes, for a cache. The layout is a header, the doubles, the words, and the strings as UTF-8.
// The words are the functions, each after its children, and then the position where each string starts.
import { intern } from "./intern.js";
import type { Constant, LocalVariable, Proto, UpvalueDescription } from "./proto.js";

/** Changes with the layout. It also tells a file written in the other byte order. */
const MAGIC = 0x31_74_73_50;
/** The magic number, the checksum, the counts of doubles and words, and where the main function and strings start. */
const HEADER_BYTES = 24;

/** A function's record starts with these words. Its code, lines, constants, children, locals and upvalues follow. */
const enum Slot {
  Source,
  LineDefined,
  LastLineDefined,
  Params,
  IsVararg,
  NeedsArg,
  StackSize,
  Instructions,
  Constants,
  Children,
  Locals,
  Upvalues,
  End,
}

/** The low two bits of a constant's word. The rest is the integer itself, or an index. */
const enum Tag {
  Literal,
  Integer,
  Double,
  String,
}
const LITERALS: readonly Constant[] = [undefined, false, true];

/** Of everything after the checksum itself. A change to any one word changes it. */
function checksum(words: Int32Array): number {
  let sum = words.length;
  for (let i = 2; i < words.length; i++) sum = Math.imul(((sum << 5) | (sum >>> 27)) ^ words[i], 0x9e3779b1);
  return sum;
}

class Encoder {
  readonly words: number[] = [];
  readonly doubles: number[] = [];
  readonly strings = new Map<string, number>();

  /** Writes a function, and gives the position of its record. */
  write(proto: Proto): number {
    const { words } = this;
    const { code, lines, constants, locals, upvalues } = proto;
    const children = proto.protos.map((child) => this.write(child));
    const start = words.length;
    words.push(this.string(proto.source), proto.linedefined, proto.lastlinedefined, proto.numparams);
    words.push(Number(proto.isVararg), Number(proto.needsArg), proto.maxstacksize);
    words.push(code.length, constants.length, children.length, locals.length, upvalues.length);
    for (let pc = 0; pc < code.length; pc++) words.push(code[pc]);
    for (let pc = 0; pc < code.length; pc++) words.push(lines[pc]);
    for (const constant of constants) words.push(this.constant(constant));
    for (const child of children) words.push(child);
    for (const { name, startpc, endpc } of locals) words.push(this.string(name), startpc, endpc);
    for (const { name, instack, index } of upvalues) words.push(this.string(name), Number(instack), index);
    return start;
  }

  private string(text: string): number {
    let index = this.strings.get(text);
    if (index === undefined) this.strings.set(text, (index = this.strings.size));
    return index;
  }

  private constant(value: Constant): number {
    if (typeof value === "string") return (this.string(value) << 2) | Tag.String;
    if (typeof value !== "number") return (LITERALS.indexOf(value) << 2) | Tag.Literal;
    if (Object.is((value << 2) >> 2, value)) return (value << 2) | Tag.Integer;
    return ((this.doubles.push(value) - 1) << 2) | Tag.Double;
  }
}

export function encodeProto(proto: Proto): Uint8Array {
  const encoder = new Encoder();
  const main = encoder.write(proto);
  const { words, doubles } = encoder;
  const strings = [...encoder.strings.keys()];
  const stringsAt = words.push(0) - 1;
  for (const string of strings) words.push(words[words.length - 1] + string.length);
  const text = new TextEncoder().encode(strings.join(""));

  const wordsAt = HEADER_BYTES + doubles.length * 8;
  const textAt = wordsAt + words.length * 4;
  const all = new Int32Array(Math.ceil((textAt + text.length) / 4));
  const bytes = new Uint8Array(all.buffer);
  all.set([MAGIC, 0, doubles.length, words.length, main, stringsAt]);
  new Float64Array(all.buffer, HEADER_BYTES, doubles.length).set(doubles);
  all.set(words, wordsAt / 4);
  bytes.set(text, textAt);
  all[1] = checksum(all);
  return bytes;
}

/** What the functions of one encoded chunk share. */
class Chunk {
  private readonly strings: (string | undefined)[];

  constructor(
    readonly words: Int32Array,
    private readonly doubles: Float64Array,
    private readonly text: string,
    private readonly stringsAt: number,
  ) {
    this.strings = new Array<string | undefined>(words.length - stringsAt);
  }

  string(index: number): string {
    const at = this.stringsAt + index;
    return (this.strings[index] ??= intern(this.text.slice(this.words[at], this.words[at + 1])));
  }

  constant(word: number): Constant {
    const tag = word & 3;
    if (tag === Tag.String) return this.string(word >> 2);
    if (tag === Tag.Integer) return word >> 2;
    return tag === Tag.Double ? this.doubles[word >> 2] : LITERALS[word >> 2];
  }
}

/** A function whose parts are decoded when first read. Most of a big program's functions never run. */
class StoredProto implements Proto {
  readonly source: string;
  readonly linedefined: number;
  readonly lastlinedefined: number;
  readonly numparams: number;
  readonly isVararg: boolean;
  readonly needsArg: boolean;
  readonly maxstacksize: number;
  #code: Int32Array | undefined;
  #lines: Int32Array | undefined;
  #constants: Constant[] | undefined;
  #protos: Proto[] | undefined;
  #locals: LocalVariable[] | undefined;
  #upvalues: UpvalueDescription[] | undefined;

  constructor(
    private readonly chunk: Chunk,
    private readonly start: number,
  ) {
    const { words } = chunk;
    this.source = chunk.string(words[start + Slot.Source]);
    this.linedefined = words[start + Slot.LineDefined];
    this.lastlinedefined = words[start + Slot.LastLineDefined];
    this.numparams = words[start + Slot.Params];
    this.isVararg = words[start + Slot.IsVararg] === 1;
    this.needsArg = words[start + Slot.NeedsArg] === 1;
    this.maxstacksize = words[start + Slot.StackSize];
  }

  get code(): Int32Array {
    return (this.#code ??= this.perInstruction(0));
  }

  get lines(): Int32Array {
    return (this.#lines ??= this.perInstruction(1));
  }

  get constants(): Constant[] {
    return (this.#constants ??= this.list(Slot.Constants, (chunk, at) => chunk.constant(chunk.words[at])));
  }

  get protos(): Proto[] {
    return (this.#protos ??= this.list(Slot.Children, (chunk, at) => new StoredProto(chunk, chunk.words[at])));
  }

  get locals(): LocalVariable[] {
    return (this.#locals ??= this.list(Slot.Locals, (chunk, at) => {
      const { words } = chunk;
      return { name: chunk.string(words[at]), startpc: words[at + 1], endpc: words[at + 2] };
    }));
  }

  get upvalues(): UpvalueDescription[] {
    return (this.#upvalues ??= this.list(Slot.Upvalues, (chunk, at) => {
      const { words } = chunk;
      return { name: chunk.string(words[at]), instack: words[at + 1] === 1, index: words[at + 2] };
    }));
  }

  private perInstruction(part: 0 | 1): Int32Array {
    const count = this.chunk.words[this.start + Slot.Instructions];
    const at = this.start + Slot.End + part * count;
    return this.chunk.words.subarray(at, at + count);
  }

  /** Reads the list whose length is in `slot`. */
  private list<T>(slot: Slot, read: (chunk: Chunk, at: number) => T): T[] {
    const { chunk, start } = this;
    let at = start + Slot.End;
    for (let before = Slot.Instructions; before < slot; before++) at += chunk.words[start + before] * width(before);
    const items: T[] = [];
    for (let left = chunk.words[start + slot]; left > 0; left--, at += width(slot)) items.push(read(chunk, at));
    return items;
  }
}

/** The words taken by each item that `slot` counts. */
function width(slot: Slot): number {
  if (slot === Slot.Instructions) return 2;
  return slot >= Slot.Locals ? 3 : 1;
}

/**
 * The chunk that `encodeProto` wrote. It keeps `bytes`, which must not change afterwards. Damaged bytes throw here, and
 * never later. The checksum is no defence against bytes made to deceive: never decode what Lua code could have written.
 */
export function decodeProto(bytes: Uint8Array): Proto {
  const { buffer, byteOffset, length } = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  const all = new Int32Array(buffer, byteOffset, length >>> 2);
  if (length < HEADER_BYTES || length % 4 !== 0 || all[0] !== MAGIC || all[1] !== checksum(all)) {
    throw new Error("the compiled chunk is damaged, or was written by another version");
  }
  const doubles = new Float64Array(buffer, byteOffset + HEADER_BYTES, all[2]);
  const words = new Int32Array(buffer, doubles.byteOffset + doubles.byteLength, all[3]);
  const textAt = HEADER_BYTES + doubles.byteLength + words.byteLength;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(textAt));
  return new StoredProto(new Chunk(words, doubles, text, all[5]), all[4]);
}
