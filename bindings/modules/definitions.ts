// Modules that are only data.
import { LuaTable, Native, NO_RESULTS } from "../../lua/index.js";
import { watch } from "../catalog/watcher.js";
import type { GameContext } from "../context.js";
import { fillFrom, recorded } from "../crafting/data.js";
import type { Value } from "../types.js";

type Definition = (game: GameContext) => Value;

function dataModule(
  section: "skinAffinities" | "weeds" | "fish" | "fertilizers" | "blockerSets",
  name: string,
): Definition {
  return (game) => game.realm.toJs(fillFrom(game, new LuaTable(), recorded(section), name));
}

/** A module that may be required, and each of whose keys is unsupported when it is read. */
function hollow(name: string): Definition {
  return (game) => {
    const table = new LuaTable();
    const keys = new Set(recorded("moduleKeys")[name]);
    watch(game, table, { keys: () => keys, describe: (key) => `${name}.${key}` });
    return game.realm.toJs(table);
  };
}

export const skinAffinities = dataModule("skinAffinities", "skin_affinity_info");
export const weeds = dataModule("weeds", "weed_defs");
export const oceanFish = dataModule("fish", "oceanfishdef");
export const fertilizers = dataModule("fertilizers", "fertilizer_nutrient_defs");
export const blockerSets = dataModule("blockerSets", "blockersets");
export const modUtil = hollow("modutil");
export const levels = hollow("map/levels");
export const objectLayout = hollow("map/object_layout");
export const rooms = hollow("map/rooms");
export const startLocations = hollow("map/startlocations");
export const tasks = hollow("map/tasks");
export const taskSets = hollow("map/tasksets");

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

/** Defines `VEGGIES`, which the game has once it has loaded its prefab files. A mod's own is left alone. */
export function installVegetables(game: GameContext): void {
  const { globals } = game.vm;
  if (globals.get("VEGGIES") !== undefined) return;
  globals.set(
    "VEGGIES",
    LuaTable.deferred((table) => fillFrom(game, table, recorded("vegetables"), "VEGGIES")),
  );
}
