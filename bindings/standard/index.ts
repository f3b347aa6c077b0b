import type { GameContext } from "../context.js";
import { Fighting } from "./fighting.js";
import { ItemSources } from "./item-source.js";
import { PhysicsHelpers } from "./physics.js";
import { WeatheringHelpers } from "./weathering.js";

/** Defines the helpers that prefabs are put together with, such as `MakeInventoryPhysics`. */
export function installStandard(game: GameContext): void {
  game.service(Fighting);
  game.service(ItemSources);
  game.service(PhysicsHelpers);
  game.service(WeatheringHelpers);
}
