import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { type Limits, MEGABYTE } from "../limits.js";
import { FileTooLarge, fold, type Tree } from "./tree.js";

/**
 * A folder on disk. A path is matched against the names that its folders list, and is never handed to the system as it
 * came, so `..`, drive letters and device names lead nowhere. A link counts only if it ends inside the root.
 */
export class FolderTree implements Tree {
  private readonly root: string;
  private readonly listings = new Map<string, Map<string, string[]>>();

  constructor(
    root: string,
    private readonly limits: Limits,
  ) {
    this.root = realpathSync.native(root);
  }

  find(path: string): string | undefined {
    let found = "";
    for (const part of path.split("/")) {
      const spellings = this.listing(found).get(fold(part));
      if (spellings === undefined) return undefined;
      found += (found === "" ? "" : "/") + (spellings.includes(part) ? part : spellings[0]);
    }
    return this.within(found, (real) => (statSync(real).isFile() ? found : undefined));
  }

  read(path: string): Uint8Array | undefined {
    return this.within(path, (real) => {
      const stats = statSync(real);
      if (stats.size > this.limits.fileSize * MEGABYTE) throw new FileTooLarge();
      return stats.isFile() ? readFileSync(real) : undefined;
    });
  }

  list(folder: string): string[] {
    return [...this.listing(folder).values()].flat();
  }

  private listing(folder: string): Map<string, string[]> {
    let listing = this.listings.get(folder);
    if (listing !== undefined) return listing;
    this.listings.set(folder, (listing = new Map()));
    for (const name of this.within(folder, (real) => readdirSync(real).sort()) ?? []) {
      listing.set(fold(name), [...(listing.get(fold(name)) ?? []), name]);
    }
    return listing;
  }

  /** Gives `use` the place that `path` really leads to, unless that is outside the root or cannot be reached. */
  private within<T>(path: string, use: (real: string) => T): T | undefined {
    try {
      const real = realpathSync.native(join(this.root, path));
      return real === this.root || real.startsWith(join(this.root, sep)) ? use(real) : undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === undefined) throw error;
      return undefined;
    }
  }
}
