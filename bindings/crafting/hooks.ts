import { invoke, items, type List } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";

/** Shows a new recipe to the mods. As in the game, hooks for one name are asked for without the name, and so miss it. */
export function runRecipeHooks(game: GameContext, recipe: object): void {
  for (const kind of ["RecipePostInit", "RecipePostInitAny"]) {
    for (const fn of items(invoke(game.G.ModManager, "GetPostInitFns", kind)[0] as List<Value>)) {
      game.realm.callAll(fn, [recipe]);
    }
  }
}
