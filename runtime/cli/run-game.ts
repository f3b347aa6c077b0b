import { History } from "../history.js";
import { limitsFor } from "../limits.js";
import type { SessionOptions } from "../options.js";
import { readSaveFile, writeSaveFile } from "../saves/format.js";
import { Session } from "../session.js";
import type { RunOptions } from "./run.js";

/** Starts a game and runs a script in it. The game is saved only if the run `hasPassed`. */
export function runInGame(
  source: string,
  path: string,
  options: SessionOptions,
  { ticks, load, save }: RunOptions,
  hasPassed: () => boolean,
): void {
  const session = new Session({
    ...options,
    save: load === undefined ? undefined : readSaveFile(load, limitsFor(options)),
    // Keeping a history slows every tick, so only a script that may ask for it gets one.
    observer: /\b(events|sounds|animations)\b/.test(source) ? new History() : undefined,
  });
  session.start().reseed();
  session.run(source, path);
  if (ticks !== undefined) session.step(ticks);
  const text = save === undefined ? undefined : session.save();
  if (save && text && hasPassed()) writeSaveFile(save, text);
}
