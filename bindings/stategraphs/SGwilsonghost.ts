import type { GameContext } from "../context.js";
import type { StateGraph } from "../core/stategraph.js";
import type { Player } from "../prefabs/player/types.js";
import { playerGraph } from "./player/graph.js";
import { halt, stop } from "./player/steps.js";
import { goTo, inState, perform, play, type StateSpec, type StateSpecs, type Step, steps, whenDone } from "./specs.js";

const float: Step<Player> = (inst) => {
  if (!inst.AnimState.IsCurrentAnimation("idle")) inst.AnimState.PlayAnimation("idle", true);
};
const drift: Step<Player> = (inst) => inst.components.locomotor.RunForward();

function brief(tags: string, first: Step<Player>, animation: string, next: string): StateSpec<Player> {
  return { tags, onenter: steps(first, (inst) => play(inst, animation)), events: { animover: whenDone(next) } };
}

const states: StateSpecs<Player> = {
  idle: { tags: "idle canrotate", onenter: steps(stop, (inst) => inst.components.locomotor.Clear(), float) },
  run: { tags: "moving running canrotate autopredict", onenter: steps(drift, float), onupdate: drift },
  appear: brief("nopredict", () => undefined, "appear", "idle"),
  haunt_pre: brief("doing busy", stop, "dissipate", "haunt"),
  haunt: brief("doing busy nopredict", perform, "appear", "idle"),
  hit: brief("busy pausepredict", halt, "hit", "idle"),
  talk: { tags: "idle talking", onenter: steps(float, (inst) => inst.sg.SetTimeout(1.5)), ontimeout: goTo("idle") },
};

/** The graph of a dead player's ghost, on the server. */
export function SGwilsonghost(game: GameContext): StateGraph {
  return playerGraph(game, "wilsonghost", {
    start: "appear",
    states,
    actions: {},
    events: {
      locomote(inst) {
        const wants = inst.components.locomotor.WantsToMoveForward();
        if (!inState(inst, "busy") && wants !== inState(inst, "moving")) inst.sg.GoToState(wants ? "run" : "idle");
      },
      attacked: goTo("hit"),
      ontalk: (inst) => void (inState(inst, "idle") && inst.sg.GoToState("talk")),
    },
  });
}
