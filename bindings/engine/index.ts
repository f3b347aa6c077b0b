// Placeholder, so that the runtime builds. The engine's own index.ts replaces this file whole.
import type { GameContext } from "../context.js";

export function installEngine(_game: GameContext): void {}

export function tick(game: GameContext): void {
  game.unsupported("A tick");
}
