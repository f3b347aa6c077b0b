import { heldItem } from "../actions/parts.js";
import type { GameContext } from "../context.js";
import type { StateGraph } from "../core/stategraph.js";
import type { Player } from "../prefabs/player/types.js";
import { locomote } from "./player/events.js";
import { styleOf } from "./player/fighting.js";
import { playerGraph } from "./player/graph.js";
import { sharedHandlers } from "./player/handlers.js";
import { runStates } from "./player/moving.js";
import { stop, timeout } from "./player/steps.js";
import { goTo, play, type StateSpec, type StateSpecs, steps, untag, whenDone } from "./specs.js";

/** How many seconds a client waits for the server to take up an action. */
const PATIENCE = 2;

/** A state that asks the server for the action, and shows its start until the server's own state takes over. */
function preview(tags: string, predicts: string, ...animations: [string, ...string[]]): StateSpec<Player> {
  return {
    tags,
    predicts,
    onenter(inst) {
      stop(inst);
      play(inst, ...animations);
      inst.PerformPreviewBufferedAction();
      inst.sg.SetTimeout(PATIENCE);
    },
    onupdate(inst) {
      if (inst.sg.ServerStateMatches()) inst.sg.GoToState("idle", "noanim");
      else if (!inst.bufferedaction) inst.sg.GoToState("idle");
    },
    ontimeout: steps((inst) => inst.ClearBufferedAction(), goTo("idle")),
  };
}

function attacking(
  frame: number,
  style: (inst: Player) => Pick<ReturnType<typeof styleOf>, "animations" | "cooldown">,
): StateSpec<Player> {
  return {
    tags: "attack notalking abouttoattack",
    onenter(inst) {
      const { animations, cooldown } = style(inst);
      stop(inst);
      play(inst, ...animations);
      inst.sg.statemem.attacktarget = inst.GetBufferedAction()?.target;
      inst.PerformPreviewBufferedAction();
      timeout(inst, cooldown);
    },
    frames: { [frame]: steps((inst: Player) => inst.ClearBufferedAction(), untag("abouttoattack")) },
    ontimeout: steps(untag("attack"), (inst) => inst.sg.AddStateTag("idle")),
    events: { animqueueover: whenDone("idle") },
  };
}

const labour = (name: string, tool: string): StateSpecs<Player> => ({
  [`${name}_start`]: preview(`pre${name} working`, `${name}_start ${name}`, `${tool}_pre`, `${tool}_lag`),
});

/** The state in which a client follows the server's animation. */
const clientIdle: StateSpec<Player> = {
  tags: "idle canrotate",
  onenter(inst, how) {
    stop(inst);
    inst.components.locomotor.Clear();
    inst.ClearBufferedAction();
    if (how !== "noanim") inst.AnimState[how ? "PushAnimation" : "PlayAnimation"]("idle_loop", true);
  },
};

const states: StateSpecs<Player> = {
  init: { onenter: goTo("idle", "noanim") },
  idle: clientIdle,
  ...runStates(),
  previewaction: preview("idle", "idle", "idle_loop"),
  doshortaction: preview("doing busy", "doshortaction", "pickup", "pickup_lag"),
  dostandingaction: preview("doing busy", "dostandingaction", "give"),
  dolongaction: { ...preview("doing busy", "dolongaction", "build_pre", "build_loop"), frames: { 4: untag("busy") } },
  domediumaction: { onenter: goTo("dolongaction") },
  dolongestaction: { onenter: goTo("dolongaction") },
  give: preview("giving", "give workout_gym", "give"),
  catchonfire: preview("igniting", "catchonfire", "light_fire", "light_fire_lag"),
  eat: preview("busy", "eat", "eat_pre", "eat_lag"),
  quickeat: preview("busy", "quickeat", "quick_eat_pre", "quick_eat_lag"),
  castspell: preview("doing busy canrotate", "castspell", "staff_pre", "staff_lag"),
  quickcastspell: preview("doing busy canrotate", "quickcastspell", "atk_pre", "atk_lag"),
  ...labour("chop", "chop"),
  ...labour("mine", "pickaxe"),
  ...labour("hammer", "pickaxe"),
  ...labour("dig", "shovel"),
  attack: attacking(8, (inst) => styleOf(heldItem(inst))),
  throw_keep_equip: preview("busy", "throw_keep_equip", "throw_pre", "throw_lag"),
  use_dumbbell_pre: preview("doing lifting_dumbbell", "use_dumbbell_pre use_dumbbell_loop", "dumbbell_normal_pre"),
  use_dumbbell_pst: preview("doing lifting_dumbbell", "use_dumbbell_pst", "dumbbell_normal_pst"),
  mighty_gym_success_perfect: preview("busy", "mighty_gym_success_perfect", "lift_pre", "lift_lag"),
  mighty_gym_success: preview("busy", "mighty_gym_success", "lift_pre", "lift_lag"),
  mighty_gym_workout_fail: preview("busy", "mighty_gym_workout_fail", "lift_pre", "lift_lag"),
  throw: attacking(7, () => ({ animations: ["throw_pre", "throw"], cooldown: 11 })),
};

/** The graph that predicts the local player's movement on a client. */
export function SGwilson_client(game: GameContext): StateGraph {
  return playerGraph(game, "wilson_client", {
    start: "init",
    states,
    events: { locomote, sg_cancelmovementprediction: goTo("idle", "noanim") },
    actions: {
      ...sharedHandlers,
      LIFT_DUMBBELL: (inst) => (inst.HasTag("liftingdumbbell") ? "use_dumbbell_pst" : "use_dumbbell_pre"),
    },
  });
}
