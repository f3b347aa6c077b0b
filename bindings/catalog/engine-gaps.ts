import { methodTableOf } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { once } from "../data/format.js";
import type { EngineClass } from "../engine/classes.js";
import { engineMethods } from "./names.js";
import { watch } from "./watcher.js";

/** Reports the use of an engine method that the game's scripts call and Postern lacks, whoever's scripts are running. */
export function watchEngine(game: GameContext, classes: readonly EngineClass[]): void {
  for (const { name, type } of classes) {
    watch(game, methodTableOf(game.realm, type), {
      keys: once(() => new Set(engineMethods(name))),
      describe: (method) => `${name}:${method}`,
    });
  }
}
