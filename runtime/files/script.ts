import { readFileSync, statSync } from "node:fs";
import { reasonOf, UsageError } from "../errors.js";
import { type Limits, MEGABYTE } from "../limits.js";
import { decodeSource } from "./encoding.js";
import { withoutShebang } from "./virtual-files.js";

/** The source of one of the user's own scripts, as a Lua string. Plain Lua keeps its bytes, so `bare` guesses no code page. */
export function readScript(path: string, limits: Limits, bare = false): string {
  try {
    if (statSync(path).size > limits.fileSize * MEGABYTE) {
      throw new Error(`it is over the file size limit of ${limits.fileSize} MB (--file-size-limit changes it)`);
    }
    return withoutShebang(decodeSource(readFileSync(path), !bare).source);
  } catch (error) {
    const isFolder = (error as NodeJS.ErrnoException).code === "EISDIR";
    throw new UsageError(`cannot read the script ${path}: ${isFolder ? "it is a folder" : reasonOf(error)}`);
  }
}
