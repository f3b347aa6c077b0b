// A player's states on the gym.
import { Failure, insert, invoke, type List, LuaTable, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import { need } from "../components/items/lookup.js";
import { leaveGym } from "../components/mightygym.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import type { ActionHandler, EventHandler, State } from "../core/stategraph.js";
import type { Player } from "../prefabs/player/types.js";
import type { Value } from "../types.js";
import { stop, timeout } from "./player/steps.js";
import { buildState, perform, play, type StateSpec, type StateSpecs, type Step } from "./specs.js";

const LOOP = "mighty_gym_workout_loop";
const LIFTS = {
  LIFT_GYM_SUCCEED_PERFECT: "mighty_gym_success_perfect",
  LIFT_GYM_SUCCEED: "mighty_gym_success",
  LIFT_GYM_FAIL: "mighty_gym_workout_fail",
} as const;

const gymOf = (inst: Entity): Entity | undefined => inst.components.strongman?.gym;
const fullSuffix = (inst: Entity): string => (need(inst, "mightiness").GetPercent() >= 1 ? "_full" : "");

/** A step to another of the gym's states. */
function stayFor(state: string, params?: Value): Step<Player> {
  return ({ sg }) => {
    sg.statemem.dontleavegym = true;
    sg.GoToState(state, params);
  };
}

const leaveUnlessStaying: Step<Player> = (inst) => void (truthy(inst.sg.statemem.dontleavegym) || leaveGym(inst));

/** Gives the lift's mightiness, and then the ending of the animation that shows it. */
function gain(inst: Player, perfect: boolean): string {
  const gym = gymOf(inst);
  if (!gym) throw new Failure("attempt to index local 'gym' (a nil value)");
  const mightiness = need(inst, "mightiness");
  const [state, percent] = [mightiness.GetState(), mightiness.GetPercent()];
  mightiness.DoDelta(need(gym, "mightygym").CalculateMightiness(perfect), true, undefined, true, true);
  if (mightiness.GetState() !== state) return "_change";
  if (mightiness.GetPercent() < 1) return "";
  return mightiness.GetPercent() === percent ? "_full" : "_full_pre";
}

function success(perfect: boolean): StateSpec<Player> {
  return {
    tags: "busy",
    onenter(inst) {
      const { statemem } = inst.sg;
      const ending = gain(inst, perfect);
      // A listener may have ended the workout.
      if (!inst.IsValid() || inst.sg.statemem !== statemem) return;
      play(inst, "lift_pre", `mighty_gym_success_${perfect ? "big" : "normal"}${ending}`);
      inst.SoundEmitter.PlaySound("wolfgang2/common/gym/success");
      perform(inst);
    },
    events: {
      animqueueover(inst) {
        const mightiness = need(inst, "mightiness");
        const done = mightiness.GetCurrent() >= mightiness.GetMax() + mightiness.GetOverMax();
        (done ? leaveGym : stayFor(LOOP))(inst);
      },
    },
    onexit: leaveUnlessStaying,
  };
}

const STATES: StateSpecs<Player> = {
  workout_gym: {
    tags: "gym busy silentmorph",
    onenter(inst) {
      if (inst.bufferedaction?.action === inst.G.ACTIONS.ENTER_GYM) inst.sg.statemem.entering = true;
      stop(inst);
      play(inst, "pickup");
      timeout(inst, 6);
    },
    ontimeout(inst) {
      perform(inst);
      // The state has no way out of its own, so a player whom the gym turned away would stay busy for good.
      if (inst.IsValid() && inst.sg.statemem.entering) inst.sg.GoToState("idle");
    },
  },
  mighty_gym_active_pre: {
    onenter(inst, norestart) {
      inst.sg.statemem.norestart = norestart;
      play(inst, `mighty_gym_active_pre${fullSuffix(inst)}`);
    },
    events: { animover: stayFor(LOOP) },
    onexit(inst) {
      if (!truthy(inst.sg.statemem.norestart)) invoke(inst, "ResetBell");
      leaveUnlessStaying(inst);
    },
  },
  [LOOP]: {
    onenter(inst) {
      const { SoundEmitter, G } = inst;
      if (!truthy(G.CanEntitySeeTarget(inst, gymOf(inst)))) return leaveGym(inst);
      play(inst, `mighty_gym_active_loop${fullSuffix(inst)}`);
      if (!SoundEmitter.PlayingSound("workout_LP"))
        SoundEmitter.PlaySound("wolfgang2/common/gym/working_LP", "workout_LP");
      if (inst.player_classified) invoke(inst.player_classified.gym_bell_start, "push");
    },
    events: { animover: stayFor(LOOP) },
    onexit: leaveUnlessStaying,
  },
  mighty_gym_success_perfect: success(true),
  mighty_gym_success: success(false),
  mighty_gym_workout_fail: {
    tags: "busy",
    onenter(inst) {
      play(inst, "lift_pre", `mighty_gym_fail${fullSuffix(inst)}`);
      inst.SoundEmitter.KillSound("workout_LP");
      perform(inst);
    },
    frames: { 5: (inst) => inst.SoundEmitter.PlaySound("wolfgang2/common/gym/fail") },
    events: { animqueueover: stayFor("mighty_gym_active_pre", true) },
    onexit: leaveUnlessStaying,
  },
};

function liftHandler(state: string): (inst: Entity) => string | undefined {
  return (inst) => {
    if (!gymOf(inst)?.IsValid()) return undefined;
    inst.sg!.statemem.dontleavegym = true;
    return state;
  };
}

/** The module `stategraphs/SGwilson_gymstates`. */
export class GymStates extends Functions {
  constructor(game: GameContext) {
    super(game, new LuaTable());
  }

  /** Appends the gym's six states and four action handlers to the lists that a stategraph is made from. */
  AddGymStates(states: List<State>, actionhandlers: List<ActionHandler>, _events?: List<EventHandler>): void {
    const { G, game } = this;
    insert(actionhandlers, G.ActionHandler(G.ACTIONS.ENTER_GYM, "workout_gym"));
    for (const [id, state] of Object.entries(LIFTS))
      insert(actionhandlers, G.ActionHandler(G.ACTIONS[id as keyof typeof LIFTS], liftHandler(state)));
    for (const [name, spec] of Object.entries(STATES)) insert(states, buildState(game, name, spec));
  }
}

export const SGwilson_gymstates = (game: GameContext): GymStates => game.service(GymStates);
