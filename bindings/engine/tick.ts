import type { GameContext } from "../context.js";
import { Animations, Bodies } from "./active-list.js";
import { notifyScripts } from "./callbacks.js";
import { EngineClock, TICK_TIME } from "./clock.js";
import { Entities } from "./entities.js";
import { DirtyVariables } from "./net-variables.js";
import { Rpcs } from "./rpcs.js";
import { Queries } from "./web.js";

/** Runs one tick. */
export function tick(game: GameContext): void {
  game.service(EngineClock).tick++;
  game.service(Entities).wakeNewcomers();
  game.service(DirtyVariables).flush();
  game.service(Rpcs).deliver();
  game.service(Queries).answer();
  notifyScripts(game, "StaticUpdate", TICK_TIME);
  notifyScripts(game, "Update", TICK_TIME);
  game.service(Bodies).step();
  game.service(Animations).step();
  notifyScripts(game, "PostUpdate", TICK_TIME);
  notifyScripts(game, "WallUpdate", TICK_TIME);
}
