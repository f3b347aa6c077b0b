// Reads the game's data, which the build leaves in files beside the bundle. Only generated code imports this.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Fresh memory costs more than reading into it does, so one buffer serves every read. */
let space = Buffer.alloc(0);

/** The text between two offsets of a file of ASCII, or all of it. */
export function readData(file: string, start = 0, end?: number): string {
  const fd = openSync(new URL(file, import.meta.url), "r");
  try {
    const size = (end ?? fstatSync(fd).size) - start;
    if (space.length < size) space = Buffer.allocUnsafeSlow(size);
    for (let at = 0, more; at < size; at += more) {
      more = readSync(fd, space, at, size - at, start + at);
      if (more === 0) throw new Error(`Postern's file ${file} is cut short: install it again`);
    }
    return space.toString("latin1", 0, size);
  } finally {
    closeSync(fd);
  }
}
