import { methodTableOf } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { once } from "../data/format.js";
import type { EngineClass } from "../engine/classes.js";
import { engineMethods } from "./names.js";
import { watch } from "./watcher.js";

/** Postern has all their methods. The search of the scripts also finds those of `inst` and of a component, by these names. */
const COMPLETE = ["Entity", "Follower"];
/** The scripts add methods to these, which are nil until they do. The engine's own that Postern lacks encode the map. */
const EXTENDED = ["Map", "PostProcessor", "TileGroupManager"];

/** Reports the use of an engine method that the game's scripts call and Postern lacks, whoever's scripts are running. */
export function watchEngine(game: GameContext, classes: readonly EngineClass[]): void {
  for (const { name, type } of classes) {
    if (COMPLETE.includes(name)) continue;
    const isLeftToScripts = game.settings.scripts === "game" && EXTENDED.includes(name);
    const isOurGap = (method: string): boolean => !isLeftToScripts || /String/.test(method);
    watch(game, methodTableOf(game.realm, type), {
      keys: once(() => new Set(engineMethods(name).filter(isOurGap))),
      describe: (method) => `${name}:${method}`,
    });
  }
}
