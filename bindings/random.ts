import { get } from "../lua/index.js";
import type { GameContext } from "./context.js";

/** `math.random()`, from the game's own seeded generator. */
export function random({ G }: GameContext): number {
  return (get(get(G, "math") as object, "random") as () => number)();
}
