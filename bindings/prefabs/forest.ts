import { prefabFile } from "../core/prefab.js";
import { buildWorld } from "./world.js";

/** The surface world, with no clock, weather or spawners. */
export const forest = prefabFile({ forest: (game) => buildWorld(game, "forest") });
