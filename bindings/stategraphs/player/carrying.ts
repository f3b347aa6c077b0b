// Picking up and putting down a heavy load.
import type { Player } from "../../prefabs/player/types.js";
import { goTo, perform, play, type StateSpec, type StateSpecs, steps, untag, whenDone } from "../specs.js";
import { dropOwnAction, halt, pausePrediction, rememberAction, stop, timeout } from "./steps.js";

function pause(animation: string, frames: number): StateSpec<Player> {
  return {
    tags: "busy pausepredict",
    onenter: steps(
      halt,
      (inst) => play(inst, animation, `${animation}_pst`),
      pausePrediction,
      (inst) => timeout(inst, frames),
    ),
    ontimeout: goTo("idle", true),
  };
}

export const carryingStates: StateSpecs<Player> = {
  heavylifting_start: {
    tags: "busy pausepredict",
    onenter: steps(halt, (inst) => play(inst, "heavy_pickup_pst"), pausePrediction),
    events: { animover: whenDone("idle") },
  },
  heavylifting_stop: pause("pickup", 6),
  heavylifting_item_hat: pause("heavy_item_hat", 12),
  heavylifting_drop: {
    tags: "doing busy",
    onenter: steps(
      stop,
      (inst) => play(inst, "heavy_item_hat", "heavy_item_hat_pst"),
      rememberAction,
      (inst) => timeout(inst, 12),
    ),
    frames: { 10: steps(untag("busy"), perform) },
    ontimeout: goTo("idle", true),
    onexit: dropOwnAction,
  },
};
