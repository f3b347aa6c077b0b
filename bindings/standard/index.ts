import type { GameContext } from "../context.js";
import { BurningHelpers } from "./burning.js";
import { ElementHelpers } from "./elements.js";
import { Fighting } from "./fighting.js";
import { GrowingHelpers } from "./growing.js";
import { HauntingHelpers } from "./haunting.js";
import { LootHelpers } from "./loot.js";
import { SleepTests } from "./sleeping.js";
import { ItemSources } from "./item-source.js";
import { PhysicsHelpers } from "./physics.js";
import { WeatheringHelpers } from "./weathering.js";

/** Defines the helpers that prefabs are put together with, such as `MakeInventoryPhysics`. */
export function installStandard(game: GameContext): void {
  game.service(Fighting);
  game.service(GrowingHelpers);
  game.service(BurningHelpers);
  game.service(ElementHelpers);
  game.service(HauntingHelpers);
  game.service(LootHelpers);
  game.service(SleepTests);
  game.service(ItemSources);
  game.service(PhysicsHelpers);
  game.service(WeatheringHelpers);
}
