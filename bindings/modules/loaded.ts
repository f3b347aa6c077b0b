// The game runs these files as it starts, so requiring one only gives what it returned then.
import type { GameContext } from "../context.js";
import { Json } from "../core/util/json.js";
import { Locales } from "../core/util/language.js";

/** A file that defines globals and returns nothing. */
export function loaded(): void {}

export function json(game: GameContext): object {
  return game.service(Json);
}

export function locales(game: GameContext): object {
  return game.service(Locales);
}
