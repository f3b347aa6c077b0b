import { insert, type List, truthy } from "../../../lua/index.js";
import { ask, field } from "../../actions/parts.js";
import { Functions } from "../../base.js";
import type { Actor, State } from "../../core/stategraph.js";
import { random } from "../../random.js";
import type { Value } from "../../types.js";
import { buildState, goTo, type StateSpec, type Step, whenDone } from "../specs.js";

export type States = List<State>;
export type Timeline = List<Value>;
export type Timelines = Partial<Record<string, Timeline>>;
export type Callbacks = Partial<Record<string, (inst: Actor, params?: Value) => Value>>;
/** An animation's name, or what picks one. */
export type Animation = string | ((inst: Actor) => string);
export type Animations = Partial<Record<string, Animation>>;

export const standStill: Step = (inst) => void ask(inst, "locomotor", "StopMoving");

export function nameOf(inst: Actor, animation: Animation | undefined, usual: string): string {
  return typeof animation === "function" ? animation(inst) : (animation ?? usual);
}

/** The part of `CommonStates` for standing and moving. Each function adds states to the list that it is given. */
export abstract class MovementStates extends Functions {
  /** Adds `idle`, which one time in ten goes on to `funnyState`. */
  AddIdle(states: States, funnyState?: string, animation?: Animation, timeline?: Timeline): void {
    const next: Step = (inst) =>
      inst.sg.GoToState(funnyState !== undefined && random(inst.game) < 0.1 ? funnyState : "idle");
    const onenter = (inst: Actor, before: Value): void => {
      const { AnimState } = inst;
      standStill(inst);
      const name = nameOf(inst, animation, "idle_loop");
      if (typeof before === "string") AnimState.PlayAnimation(before);
      if (truthy(before)) return AnimState.PushAnimation(name, true);
      if (!AnimState.IsCurrentAnimation(name)) AnimState.PlayAnimation(name, true);
      inst.sg.SetTimeout(AnimState.GetCurrentAnimationLength());
    };
    this.add(
      states,
      "idle",
      { tags: "idle canrotate", onenter, ontimeout: next, events: { animover: whenDone(next) } },
      timeline,
    );
  }

  /** Adds `walk_start`, `walk` and `walk_stop`. */
  AddWalkStates(
    states: States,
    timelines?: Timelines,
    animations?: Animations,
    softStop?: Value,
    delayStart?: boolean,
    fns?: Callbacks,
  ): void {
    this.addGait(states, "walk", { timelines, animations, softStop, delayStart, fns });
  }

  /** Adds `run_start`, `run` and `run_stop`. */
  AddRunStates(
    states: States,
    timelines?: Timelines,
    animations?: Animations,
    softStop?: Value,
    delayStart?: boolean,
    fns?: Callbacks,
  ): void {
    this.addGait(states, "run", { timelines, animations, softStop, delayStart, fns });
  }

  /** Adds the states of walking, with one animation for all. */
  AddSimpleWalkStates(states: States, animation?: Animation, timelines?: Timelines): void {
    this.AddWalkStates(states, timelines, { startwalk: animation, walk: animation, stopwalk: animation }, true);
  }

  /** Adds the states of running, with one animation for all. */
  AddSimpleRunStates(states: States, animation?: Animation, timelines?: Timelines): void {
    this.AddRunStates(states, timelines, { startrun: animation, run: animation, stoprun: animation });
  }

  protected add(states: States, name: string, spec: StateSpec, timeline?: Timeline): void {
    insert(states, buildState(this.game, name, spec, timeline));
  }

  private addGait(
    states: States,
    gait: "walk" | "run",
    options: { timelines?: Timelines; animations?: Animations; softStop: Value; delayStart?: boolean; fns?: Callbacks },
  ): void {
    const { timelines, animations, softStop, delayStart, fns } = options;
    const forward: Step = (inst) => void ask(inst, "locomotor", gait === "run" ? "RunForward" : "WalkForward");
    const animation = (inst: Actor, key: string, suffix: string): string =>
      nameOf(inst, field(animations, key), `${gait}_${suffix}`);
    const addPhase = (name: string, key: string, spec: StateSpec): void => {
      const onenter: Step = (inst) => {
        field<Step>(fns, `${key}onenter`)?.(inst);
        spec.onenter?.(inst, undefined);
      };
      const own = { onupdate: field<Step>(fns, `${key}onupdate`), onexit: field<Step>(fns, `${key}onexit`) };
      this.add(states, name, { ...spec, ...own, onenter }, field(timelines, `${key}timeline`));
    };
    const tags = gait === "run" ? "moving running canrotate" : "moving canrotate";
    addPhase(`${gait}_start`, "start", {
      tags,
      onenter(inst) {
        (truthy(delayStart) ? standStill : forward)(inst);
        inst.AnimState.PlayAnimation(animation(inst, `start${gait}`, "pre"));
      },
      events: { animover: whenDone(gait) },
    });
    addPhase(gait, gait, {
      tags,
      onenter(inst) {
        forward(inst);
        inst.AnimState.PlayAnimation(animation(inst, gait, "loop"), true);
        inst.sg.SetTimeout(inst.AnimState.GetCurrentAnimationLength());
      },
      ontimeout: goTo(gait),
    });
    addPhase(`${gait}_stop`, "end", {
      tags: gait === "run" ? "idle" : "canrotate",
      onenter(inst) {
        standStill(inst);
        const soft = typeof softStop === "function" ? truthy((softStop as Step)(inst)) : softStop === true;
        inst.AnimState[soft ? "PushAnimation" : "PlayAnimation"](animation(inst, `stop${gait}`, "pst"), false);
      },
      events: { animqueueover: whenDone("idle") },
    });
  }
}
