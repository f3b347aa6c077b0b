import type { StackEntry } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Finding } from "../host.js";
import { type MessageArguments, type MessageCode, messageFor } from "../messages.js";

export const MODS_ROOT = "../mods/";

/** The folder of a mod, with its closing slash. */
export function modRoot(modname: string): string {
  return `${MODS_ROOT}${modname}/`;
}

/** A stack for a finding about a line that is not running. */
export function placeIn(chunkname: string, line: number): StackEntry[] {
  return [{ source: chunkname, line, text: `${chunkname.slice(1)}:${line}: in main chunk` }];
}

/** Reports a finding about a file that has already run, at its first line that has `text`, or else at its top. */
export function reportAbout<C extends MessageCode>(
  game: GameContext,
  [path, text]: [path: string, text: string],
  severity: Finding["severity"],
  code: C,
  ...args: MessageArguments<C>
): void {
  const { source = "", chunkname = `@${path}` } = game.host.files.readSource(path) ?? {};
  const line = Math.max(1, source.split(/\r\n|\r|\n/).findIndex((each) => each.includes(text)) + 1);
  game.host.report({ severity, code, message: messageFor(code, args), stack: placeIn(chunkname, line) });
}
