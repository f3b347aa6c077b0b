import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../lua/compile.js";
import { decodeProto, encodeProto } from "../../lua/proto-codec.js";
import type { Proto } from "../../lua/proto.js";
import manifest from "../../package.json" with { type: "json" };
import { writeAtomically } from "../files/atomic.js";

/** Compiled into every key, so that a change to the compiler or its encoding shows even within one version. */
const PROBE =
  "local a, b = ... for i = 1, #a do b = b and function(...) return a[i].c:d(-i .. 'e', {f = 1.5, ...}) end end";
const SEAL_LENGTH = 40;

function sealOf(text: string): string {
  return createHash("sha1").update(text).digest("hex");
}

/**
 * What has been worked out from the game's scripts, a file to an entry, named by the contents that it came from.
 * It can only save time: an entry that is damaged is made again, and a folder that cannot be written is left alone.
 */
export class Cache {
  private readonly folder: string;
  private readonly probe = encodeProto(compile(PROBE, "=probe"));
  private isWritable = true;

  constructor(root: string) {
    this.folder = join(root, manifest.version);
  }

  /** Strings are Lua's, a byte to a code unit. */
  keyOf(parts: Iterable<string | Uint8Array>): string {
    const hash = createHash("sha1").update(this.probe);
    for (const part of parts)
      hash.update(`${part.length} `).update(typeof part === "string" ? Buffer.from(part, "latin1") : part);
    return hash.digest("hex");
  }

  /** Compiles a chunk, unless that was done before. It is kept only if `mayKeep` says so. */
  compile(source: string, chunkname: string, mayKeep: () => boolean): Proto {
    const name = `${this.keyOf([chunkname, source])}.chunk`;
    const kept = this.read(name, decodeProto);
    if (kept?.source === chunkname) return kept;
    const proto = compile(source, chunkname);
    if (this.isWritable && mayKeep()) this.write(name, encodeProto(proto));
    return proto;
  }

  readJson<T>(key: string): T | undefined {
    return this.read(`${key}.json`, (bytes) => {
      const [seal, json] = [bytes.toString("utf8", 0, SEAL_LENGTH), bytes.toString("utf8", SEAL_LENGTH)];
      return seal === sealOf(json) ? (JSON.parse(json) as T) : undefined;
    });
  }

  writeJson(key: string, value: unknown): void {
    const json = JSON.stringify(value);
    this.write(`${key}.json`, sealOf(json) + json);
  }

  private read<T>(name: string, decode: (bytes: Buffer) => T): T | undefined {
    try {
      return decode(readFileSync(join(this.folder, name)));
    } catch {
      return undefined;
    }
  }

  private write(name: string, data: string | Uint8Array): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      // Waiting for the disk thousands of times would cost more than the cache saves, and damage is noticed.
      writeAtomically(join(this.folder, name), data, { flush: false });
    } catch {
      this.isWritable = false;
    }
  }
}
