import type { GameContext } from "../context.js";

/**
 * SEAM for the catalog of the game's names: whether the game has the module `path`, such as `widgets/text`, in lower
 * case. It is asked only about modules that neither Postern nor a mod has. If so, requiring it is unsupported and a
 * hook on it never fires. If not, both are the mod's own error.
 */
export function gameHasModule(_game: GameContext, _path: string): boolean {
  return true;
}
