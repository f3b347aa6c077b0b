import type { GameContext } from "../context.js";
import type { StateGraph } from "../core/stategraph.js";
import { buildState, goTo, play, type StateSpecs } from "./specs.js";

const events = { animover: goTo("idle") };

const states: StateSpecs = {
  idle: { onenter: (inst) => inst.AnimState.PlayAnimation("idle_empty", true) },
  hit: { onenter: (inst) => inst.AnimState.PlayAnimation("hit_loaded", true), events },
  place_weight: { onenter: (inst, data) => play(inst, `place_${(data as { slot: number }).slot}`), events },
  workout_pst: {
    onenter(inst, mightiness) {
      play(inst, Number(mightiness) >= 1 ? "active_pst_full" : "active_pst");
      inst.SoundEmitter.KillSound("workout_LP");
    },
    events,
  },
};

/** The gym's own animations. */
export function SGmighty_gym(game: GameContext): StateGraph {
  const built = Object.entries(states).map(([name, spec]) => buildState(game, name, spec));
  return game.G.StateGraph("mighty_gym", built, [], "idle");
}
