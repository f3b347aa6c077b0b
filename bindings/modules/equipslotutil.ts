import { entries } from "../../lua/index.js";
import type { GameContext } from "../context.js";

/** The values of `EQUIPSLOTS`, mods' additions included, in the order of their network ids: by key, last first. */
export function equipSlotNames(game: GameContext): string[] {
  return entries<string>(game.G.EQUIPSLOTS)
    .sort(([one], [other]) => (one < other ? 1 : -1))
    .map(([, name]) => name);
}

/** Converts between equipment slots and their network ids. */
export function equipSlotUtil(game: GameContext): object {
  return {
    ToID: (name: string): number | undefined => equipSlotNames(game).indexOf(name) + 1 || undefined,
    FromID: (id: number): string | undefined => equipSlotNames(game)[id - 1],
    Count: (): number => equipSlotNames(game).length,
  };
}
