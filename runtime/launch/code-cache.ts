// V8's bytecode for the command's bundle, which saves compiling it at every start. It can only save time: a file that
// is missing, damaged or another build's is passed over, and a folder that cannot be written is left alone.
import { closeSync, fstatSync, mkdirSync, openSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { writeAtomically } from "../files/atomic.js";

const BLOCK = 65536;
/** Bytecode is seldom larger than this many times the source. */
const SPACE_PER_BYTE = 2;

/** A script of ASCII, whose last line is a comment that holds a hash of the rest. */
export class Bundle {
  private readonly source: string;
  /** V8 itself compares only the source's length. */
  private readonly id: Buffer;
  /** Holds the source's bytes and then the bytecode, since fresh memory costs more than reading into it does. */
  private space: Buffer;

  constructor(private readonly filename: string) {
    this.space = Buffer.allocUnsafeSlow(statSync(filename).size * SPACE_PER_BYTE);
    const fd = openSync(filename, "r");
    let size = 0;
    for (let more; (more = readSync(fd, this.space, { offset: size })) > 0;) size += more;
    closeSync(fd);
    const bytes = this.space.subarray(0, size);
    this.source = bytes.toString("latin1");
    this.id = Buffer.from(bytes.subarray(bytes.lastIndexOf("\n")));
  }

  compile(): Script {
    return new Script(this.source, { filename: this.filename });
  }

  /** The script from the bytecode in `file`, if that is there and sound. */
  load(file: string): Script | undefined {
    const cachedData = this.read(file);
    const script = cachedData && new Script(this.source, { filename: this.filename, cachedData });
    return script?.cachedDataRejected === false ? script : undefined;
  }

  /** Keeps the bytecode of those functions of `script` that have run. */
  save(script: Script, file: string): void {
    try {
      mkdirSync(dirname(file), { recursive: true });
      const code = script.createCachedData();
      // V8 would run damaged bytecode unawares, and two copies are quicker to compare than one is to hash.
      writeAtomically(file, Buffer.concat([this.id, code, code]), { flush: false });
    } catch {
      // The next start compiles again.
    }
  }

  private read(file: string): Buffer | undefined {
    let fd: number | undefined;
    try {
      fd = openSync(file, "r");
      if (!continuesWith(fd, this.id)) return undefined;
      const size = (fstatSync(fd).size - this.id.length) >> 1;
      if (size > this.space.length) this.space = Buffer.allocUnsafeSlow(size);
      const code = this.space.subarray(0, size);
      return readSync(fd, code) === code.length && continuesWith(fd, code) ? code : undefined;
    } catch {
      return undefined;
    } finally {
      if (fd !== undefined) closeSync(fd);
    }
  }
}

function continuesWith(fd: number, expected: Buffer): boolean {
  const block = Buffer.allocUnsafe(Math.min(BLOCK, expected.length));
  for (let at = 0; at < expected.length; at += BLOCK) {
    const size = Math.min(BLOCK, expected.length - at);
    if (readSync(fd, block, 0, size, null) !== size || block.compare(expected, at, at + size, 0, size)) return false;
  }
  return true;
}
