import { invoke, items, type List, truthy } from "../../../lua/index.js";
import { ask, field, holds, part } from "../../actions/parts.js";
import type { Actor } from "../../core/stategraph.js";
import { make } from "../../prefabs/player/components.js";
import type { Value } from "../../types.js";
import { goTo, inState, perform, type StateSpec, type Step, steps, whenDone } from "../specs.js";
import { type Animation, type Animations, type Callbacks, MovementStates, nameOf, standStill } from "./movement.js";
import type { States, Timeline, Timelines } from "./movement.js";

const optional =
  (fns: Callbacks | undefined, name: string): Step =>
  (inst) =>
    field<Step>(fns, name)?.(inst);
const still = (animation: string, loop?: boolean): Step =>
  steps(standStill, (inst) => inst.AnimState.PlayAnimation(animation, loop));
const rouse: Step = (inst) => void (holds(inst, "sleeper", "IsAsleep") && ask(inst, "sleeper", "WakeUp"));
const mark =
  (key: string): Step =>
  (inst) =>
    (inst.sg.statemem[key] = true);

function simple(
  animation: string,
  tags: List<string> | undefined,
  next: string | undefined,
  fns: Callbacks | undefined,
): StateSpec {
  return {
    tags: items(tags ?? []).join(" ") || undefined,
    onenter(inst, params) {
      still(animation)(inst);
      fns?.onenter?.(inst, params);
    },
    events: { animover: whenDone(next ?? "idle") },
    onexit: fns?.onexit,
  };
}

function hit(animation: Animation | undefined, onAnimOver?: Step): StateSpec {
  return {
    tags: "hit busy",
    onenter(inst) {
      still(nameOf(inst, animation, "hit"))(inst);
      const sound = field<string>(field(inst, "sounds"), "hit");
      if (sound) inst.SoundEmitter?.PlaySound(sound);
      Object.assign(inst, { _last_hitreact_time: inst.G.GetTime() });
    },
    events: { animover: onAnimOver ?? whenDone("idle") },
  };
}

function death(animation: Value, fns: Callbacks | undefined): StateSpec {
  return {
    tags: "busy",
    onenter(inst, data) {
      still((animation ?? fns?.deathanimfn?.(inst, data) ?? "death") as string)(inst);
      make(inst, "RemovePhysicsColliders");
      invoke(inst, "DropDeathLoot");
      fns?.deathenter?.(inst);
    },
    onexit: fns?.deathexit,
  };
}

/** The table `CommonStates`: states that most creatures' graphs share. */
export class CommonStates extends MovementStates {
  /** Adds `init`, which goes straight on to `idle` or another state. */
  AddInitState(states: States, next: string = "idle"): void {
    this.add(states, "init", { onenter: goTo(next) });
  }

  /** Adds a state that plays an animation and then goes to `next`, or to `idle`. */
  AddSimpleState(
    states: States,
    name: string,
    animation: string,
    tags?: List<string>,
    next?: string,
    timeline?: Timeline,
    fns?: Callbacks,
  ): void {
    this.add(states, name, simple(animation, tags, next, fns), timeline);
  }

  /** Like `AddSimpleState`, and does the buffered action at `time` unless there is a timeline. */
  AddSimpleActionState(
    states: States,
    name: string,
    animation: string,
    time?: number,
    tags?: List<string>,
    next?: string,
    timeline?: Timeline,
    fns?: Callbacks,
  ): void {
    this.add(states, name, simple(animation, tags, next, fns), timeline ?? [this.G.TimeEvent(time as number, perform)]);
  }

  /** Adds `hit`. */
  AddHitState(states: States, timeline?: Timeline, animation?: Animation): void {
    this.add(states, "hit", hit(animation), timeline);
  }

  /** Adds `death`, which drops the loot. */
  AddDeathState(states: States, timeline?: Timeline, animation?: string, fns?: Callbacks): void {
    this.add(states, "death", death(animation, fns), timeline);
  }

  /** Adds `hit`, `attack` and `death`. */
  AddCombatStates(states: States, timelines?: Timelines, animations?: Animations, fns?: Callbacks): void {
    const onenter = (inst: Actor, target: Value): void => {
      still((animations?.attack ?? fns?.attackanimfn?.(inst) ?? "atk") as string)(inst);
      ask(inst, "combat", "StartAttack");
      inst.sg.statemem.target = target;
    };
    const attack = { tags: "attack busy", onenter, events: { animover: whenDone("idle") }, onexit: fns?.attackexit };
    this.add(states, "hit", hit(animations?.hit, fns?.onhitanimover), timelines?.hittimeline);
    this.add(states, "attack", attack, timelines?.attacktimeline);
    this.add(states, "death", death(animations?.death, fns), timelines?.deathtimeline);
  }

  /** Adds `sleep`, `sleeping` and `wake`. */
  AddSleepStates(states: States, timelines?: Timelines, fns?: Callbacks): void {
    const events = {
      animover: whenDone("sleeping"),
      onwakeup: (inst: Actor) => inState(inst, "nowake") || goTo("wake")(inst),
    };
    this.addSleep(states, timelines, fns, [
      { tags: "busy sleeping", events },
      { tags: "busy sleeping", events, onexit: fns?.onsleepexit },
      { tags: "busy waking", events: { animover: whenDone("idle") } },
    ]);
  }

  /** Adds the states of sleep that go with `OnSleepEx` and `OnWakeEx`. */
  AddSleepExStates(states: States, timelines?: Timelines, fns?: Callbacks): void {
    const bySleepiness =
      (sleepy: string, awake: string): Step =>
      (inst) =>
        inst.sg.GoToState(truthy(inst.sg.mem.sleeping) ? sleepy : awake);
    const goOn = (next: Step): StateSpec["events"] => ({ animover: whenDone(steps(mark("continuesleeping"), next)) });
    const leave = (callback: string): Step =>
      steps((inst) => inst.sg.statemem.continuesleeping ?? rouse(inst), optional(fns, callback));
    this.addSleep(states, timelines, fns, [
      { tags: "busy sleeping nowake", events: goOn(bySleepiness("sleeping", "wake")), onexit: leave("onexitsleep") },
      {
        tags: "busy sleeping",
        onenter: optional(fns, "onsleeping"),
        events: goOn(goTo("sleeping")),
        onexit: leave("onexitsleeping"),
      },
      {
        tags: "busy waking nosleep",
        events: { animover: whenDone(bySleepiness("sleep", "idle")) },
        onexit: fns?.onexitwake,
      },
    ]);
  }

  /** Adds `frozen` and `thaw`. The functions are called as the ice is put on and taken off. */
  AddFrozenStates(states: States, onCovered?: Step, onCleared?: Step): void {
    const unfreeze: Step = (inst) => inst.sg.GoToState(inst.sg.HasState("hit") ? "hit" : "idle");
    const onthaw = steps(mark("thawing"), goTo("thaw"));
    const encase =
      (animation: string, sound: string, handle?: string): Step =>
      (inst) => {
        still(animation, true)(inst);
        inst.SoundEmitter.PlaySound(`dontstarve/common/${sound}`, handle);
        inst.AnimState.OverrideSymbol("swap_frozen", "frozen", "frozen");
        onCovered?.(inst);
        if (!handle && holds(inst, "freezable", "IsThawing")) onthaw(inst);
        else if (!part(inst, "freezable") || !holds(inst, "freezable", "IsFrozen")) unfreeze(inst);
      };
    const onexit: Step = (inst) => {
      inst.SoundEmitter.KillSound("thawing");
      if (!inst.sg.statemem.thawing) inst.AnimState.ClearOverrideSymbol("swap_frozen");
      onCleared?.(inst);
    };
    this.add(states, "frozen", {
      tags: "busy frozen",
      onenter: encase("frozen", "freezecreature"),
      events: { unfreeze, onthaw },
      onexit,
    });
    this.add(states, "thaw", {
      tags: "busy thawing",
      onenter: encase("frozen_loop_pst", "freezethaw", "thawing"),
      events: { unfreeze },
      onexit,
    });
  }

  /** Adds the states of jumping onto boats, which are unsupported when entered. */
  AddHopStates(states: States): void {
    this.addUnsupported(states, "hop_pre hop_loop hop_pst hop_pst_complete hop_cancelhop");
  }

  /** Adds the states of jumping into water, which are unsupported when entered. */
  AddAmphibiousCreatureHopStates(states: States): void {
    this.addUnsupported(states, "hop_pre hop_pst hop_antic");
  }

  /** Adds the states of drowning, which are unsupported when entered. */
  AddSinkAndWashAshoreStates(states: States): void {
    this.addUnsupported(states, "sink washed_ashore");
  }

  /** The game's older spelling of `AddSinkAndWashAshoreStates`. */
  AddSinkAndWashAsoreStates(states: States): void {
    this.AddSinkAndWashAshoreStates(states);
  }

  /** Adds the states of falling into the void, which are unsupported when entered. */
  AddVoidFallStates(states: States): void {
    this.addUnsupported(states, "abyss_fall abyss_drop");
  }

  /** Adds the states of being shocked, which are unsupported when entered. */
  AddElectrocuteStates(states: States): void {
    this.addUnsupported(states, "electrocute electrocute_pst");
  }

  private addUnsupported(states: States, names: string): void {
    for (const name of names.split(" "))
      this.add(states, name, { onenter: () => this.game.unsupported(`The common state ${name}`) });
  }

  private addSleep(
    states: States,
    timelines: Timelines | undefined,
    fns: Callbacks | undefined,
    specs: [StateSpec, StateSpec, StateSpec],
  ): void {
    const [falling, asleep, waking] = specs;
    const doze: Step = steps(
      (inst) => inst.AnimState.PlayAnimation("sleep_loop"),
      (inst) => asleep.onenter?.(inst, undefined),
    );
    this.add(
      states,
      "sleep",
      { ...falling, onenter: steps(still("sleep_pre"), optional(fns, "onsleep")) },
      timelines?.starttimeline,
    );
    this.add(states, "sleeping", { ...asleep, onenter: doze }, timelines?.sleeptimeline);
    this.add(
      states,
      "wake",
      { ...waking, onenter: steps(still("sleep_pst"), rouse, optional(fns, "onwake")) },
      timelines?.waketimeline,
    );
  }
}
