import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type { UnzipFileInfo } from "fflate";
import { reasonOf, UsageError } from "../errors.js";
import { type Limits, MEGABYTE } from "../limits.js";
import { decodeName } from "./encoding.js";
import { FileTooLarge, fold, isAbsolute, partsOf, type Tree } from "./tree.js";

/** The files of a zip archive. Each is unpacked, in memory, when it is read. */
export class ArchiveTree implements Tree {
  private readonly data: Buffer;
  private readonly entries = new Map<string, UnzipFileInfo>();
  private readonly spellings = new Map<string, string>();
  private readonly unpacked = new Map<string, Uint8Array>();

  /** Throws `UsageError` for an archive that is damaged, too large, or has paths that climb out of it. */
  constructor(
    private readonly location: string,
    private readonly limits: Limits,
  ) {
    this.checkSize(statSync(location).size);
    this.data = readFileSync(location);
    let total = 0;
    this.unzip((entry) => {
      this.checkSize((total += entry.originalSize));
      this.add(entry);
      return false;
    });
  }

  find(path: string): string | undefined {
    return this.entries.has(path) ? path : this.spellings.get(fold(path));
  }

  read(path: string): Uint8Array | undefined {
    if (this.isTooLarge(path)) throw new FileTooLarge();
    if (!this.unpacked.has(path)) this.unpack((other) => other === path);
    return this.unpacked.get(path);
  }

  list(folder: string): string[] {
    const prefix = folder === "" ? "" : `${folder}/`;
    const inside = [...this.entries.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]))].sort();
  }

  /** Unpacks many files in one pass, which is quicker than a pass for each and finds damage early. */
  unpack(wanted: (path: string) => boolean): void {
    const chosen = [...this.entries].filter(([path]) => wanted(path) && !this.isTooLarge(path));
    const names = new Set(chosen.map(([, entry]) => entry.name));
    const files = this.unzip((entry) => names.has(entry.name));
    for (const [path, entry] of chosen) this.unpacked.set(path, files[entry.name]);
  }

  private isTooLarge(path: string): boolean {
    return (this.entries.get(path)?.originalSize ?? 0) > this.limits.fileSize * MEGABYTE;
  }

  private add(entry: UnzipFileInfo): void {
    // fflate gives the bytes of a name that is not marked as UTF-8, and does not say which kind a name was.
    const isText = /^[\0-\x7f]*$|[^\0-\xff]/.test(entry.name) || this.data.includes(entry.name);
    const name = isText ? entry.name : decodeName(entry.name);
    const parts = partsOf(name);
    if (isAbsolute(name) || parts[0] === "..") this.refuse(`its path ${JSON.stringify(name)} climbs out of it`);
    if (/[\\/]$/.test(name)) return;
    this.entries.set(parts.join("/"), entry);
    this.spellings.set(fold(parts.join("/")), parts.join("/"));
  }

  private unzip(filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
    // Loaded here, since most runs open no archive.
    const { unzipSync } = createRequire(import.meta.url)("fflate") as typeof import("fflate");
    try {
      return unzipSync(this.data, { filter });
    } catch (error) {
      if (error instanceof UsageError) throw error;
      return this.refuse(`it is damaged, or is not a zip archive (${reasonOf(error)})`);
    }
  }

  private checkSize(bytes: number): void {
    const { archiveSize } = this.limits;
    if (bytes <= archiveSize * MEGABYTE) return;
    this.refuse(`it holds more than the archive size limit of ${archiveSize} MB (--archive-size-limit changes it)`);
  }

  private refuse(reason: string): never {
    throw new UsageError(`cannot read ${this.location}: ${reason}`);
  }
}
