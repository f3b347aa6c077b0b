// Placeholder, so that the runtime builds. The core's own index.ts replaces this file whole.
import type { GameContext } from "../context.js";
import { Classes } from "./class.js";

export function installCore(game: GameContext): void {
  game.service(Classes);
}

export function createWorld(_game: GameContext): void {}
