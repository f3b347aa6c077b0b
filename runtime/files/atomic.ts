import { renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Replaces a file whole or not at all. A link at `path` is replaced, and not followed. */
export function writeAtomically(path: string, data: string | Uint8Array, { flush = true } = {}): void {
  const temporary = join(dirname(path), `.postern-${crypto.randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, data, { flag: "wx", flush });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
