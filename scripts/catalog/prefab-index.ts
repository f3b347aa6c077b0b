// Records what each prefab file of the game defines, so that `--game` can load them on demand from its first start.
import { openGame } from "../../runtime/game/locate.js";
import { PrefabFiles } from "../../runtime/game/prefab-files.js";
import { fingerprintOf, Recording } from "../../runtime/game/prefab-index.js";
import type { Session } from "../../runtime/session.js";

export const KNOWN_INDEX = "runtime/game/known-index.json";

/**
 * The text of `KNOWN_INDEX`, for the scripts at `game`. `server` is yet to be started. A dedicated server leaves the
 * most to its prefab files, so its index serves every role.
 */
export function indexOfPrefabFiles(server: Session, game: string): string {
  server.runPhase("install");
  server.runPhase("mods");
  const loader = new PrefabFiles(server);
  const recording = new Recording(server.vm, fingerprintOf(openGame(game, server.limits).tree, loader.files));
  server.drive(() => loader.loadAll(recording));
  return `${JSON.stringify(recording.index)}\n`;
}
