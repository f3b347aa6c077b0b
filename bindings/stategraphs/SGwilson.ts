import type { GameContext } from "../context.js";
import type { StateGraph } from "../core/stategraph.js";
import { carryingStates } from "./player/carrying.js";
import { doingStates } from "./player/doing.js";
import { playerEvents } from "./player/events.js";
import { fightingStates } from "./player/fighting.js";
import { playerGraph } from "./player/graph.js";
import { sharedHandlers } from "./player/handlers.js";
import { addGymStates, liftingHandlers, liftingStates } from "./player/lifting.js";
import { movingStates } from "./player/moving.js";
import { sufferingStates } from "./player/suffering.js";

/** The graph of every living player, on the server. A new group of states is a further spread, or an `extend`. */
export function SGwilson(game: GameContext): StateGraph {
  return playerGraph(game, "wilson", {
    start: "init",
    states: {
      ...movingStates,
      ...doingStates,
      ...fightingStates,
      ...carryingStates,
      ...sufferingStates,
      ...liftingStates,
    },
    events: playerEvents,
    actions: { ...sharedHandlers, ...liftingHandlers },
    extend: addGymStates,
  });
}
