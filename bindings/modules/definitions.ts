// Modules that are only data.
import { LuaTable, Native, NO_RESULTS } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { fillFrom, recorded } from "../crafting/data.js";
import type { Value } from "../types.js";

/** The skins that belong to each character. */
export function skinAffinities(game: GameContext): Value {
  return game.realm.toJs(fillFrom(game, new LuaTable(), recorded("skinAffinities"), "skin_affinity_info"));
}

/** The farm's crops. One that is added later is marked as a mod's. */
export function farmPlants(game: GameContext): Value {
  const plants = fillFrom(game, new LuaTable(), recorded("plants"), "PLANT_DEFS");
  const add = new Native(
    "__newindex",
    (_plants, name, plant) => {
      game.vm.setIndex(plant, "modded", true);
      if (name !== undefined) plants.set(name, plant);
      return NO_RESULTS;
    },
    true,
  );
  plants.metatable = LuaTable.from({ __newindex: add });
  return { PLANT_DEFS: game.realm.toJs(plants) };
}
