import { lstatSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Storage } from "../../bindings/host.js";
import { messageFor } from "../../bindings/messages.js";
import { encodeText, Failure } from "../../lua/index.js";
import { reasonOf, UsageError } from "../errors.js";
import { type Limits, MEGABYTE } from "../limits.js";
import { writeAtomically } from "./atomic.js";

/** What an entry is reckoned to take besides its contents, so that endless empty ones meet the limit too. */
const ENTRY_OVERHEAD = 4096;
const MAX_NAME_LENGTH = 120;

/** Named strings that Lua has written. They stay in memory, and go to `folder` too if there is one. */
export class Store implements Storage {
  /** What this game has written, by name. */
  readonly entries = new Map<string, string>();
  private total = 0;
  private readonly unsaved = new Set<string>();

  constructor(
    private readonly limits: Limits,
    private readonly folder?: string,
  ) {
    try {
      if (folder !== undefined) mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw new UsageError(`cannot use ${folder} for storage: ${reasonOf(error)}`);
    }
  }

  get(name: string): string | undefined {
    const known = this.entries.get(name);
    if (known !== undefined || this.folder === undefined) return known;
    const path = join(this.folder, fileNameFor(name));
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    this.checkSize(name, stats.size);
    return readFileSync(path, "latin1");
  }

  /** Throws `Failure` past a limit. The folder gets it at the next `flush`. */
  set(name: string, data: string): void {
    this.checkSize(name, data.length);
    const total = this.total - this.weightOf(name) + data.length + ENTRY_OVERHEAD;
    const { archiveSize } = this.limits;
    if (total > archiveSize * MEGABYTE) throw new Failure(messageFor("storageLimit", [archiveSize]));
    this.total = total;
    this.entries.set(name, data);
    if (this.folder !== undefined) this.unsaved.add(name);
  }

  delete(name: string): boolean {
    if (this.get(name) === undefined) return false;
    this.total -= this.weightOf(name);
    this.entries.delete(name);
    this.unsaved.delete(name);
    if (this.folder !== undefined) rmSync(join(this.folder, fileNameFor(name)), { force: true });
    return true;
  }

  /** Writes what has changed to the folder. */
  flush(): void {
    for (const name of this.unsaved) {
      const path = join(this.folder as string, fileNameFor(name));
      this.unsaved.delete(name);
      try {
        writeAtomically(path, Buffer.from(this.entries.get(name) as string, "latin1"));
      } catch (error) {
        throw new UsageError(`cannot write ${path}: ${reasonOf(error)}`);
      }
    }
  }

  private weightOf(name: string): number {
    const data = this.entries.get(name);
    return data === undefined ? 0 : data.length + ENTRY_OVERHEAD;
  }

  private checkSize(name: string, bytes: number): void {
    const { fileSize } = this.limits;
    if (bytes > fileSize * MEGABYTE) throw new Failure(messageFor("fileSizeLimit", [name, fileSize]));
  }
}

/** A name of its own for each key, which is one plain file on every system, whether or not it ignores case. */
export function fileNameFor(key: string): string {
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const name = `${key.replace(/[^a-z0-9_.-]|^\.|^(?=con|prn|aux|nul|com\d|lpt\d)./g, escape)}.dat`;
  if (name.length <= MAX_NAME_LENGTH) return name;
  // Loaded here, since it slows the start and few names are this long.
  const { createHash } = createRequire(import.meta.url)("node:crypto") as typeof import("node:crypto");
  return `${name.slice(0, 50)}~${createHash("sha256").update(encodeText(key)).digest("hex")}.dat`;
}
