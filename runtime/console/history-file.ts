// The lines typed at the console. Keeping them is a convenience, so no failure here is reported.
import { mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { writeAtomically } from "../files/atomic.js";

export function historyFile({ env, platform }: Pick<NodeJS.Process, "env" | "platform"> = process): string {
  const usual = {
    win32: env.LOCALAPPDATA || join(homedir(), "AppData", "Local"),
    darwin: join(homedir(), "Library", "Application Support"),
  }[platform as string];
  return join(env.XDG_STATE_HOME || usual || join(homedir(), ".local", "state"), "postern", "console-history");
}

/** Newest first. */
export function readHistory(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean);
  } catch {
    return [];
  }
}

export function writeHistory(file: string, lines: readonly string[]): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, lines.join("\n"), { flush: false });
  } catch {
    // The prompt works as well without it.
  }
}
