// The states in which a player does an action, other than fighting.
import { truthy } from "../../../lua/index.js";
import { ask, field, heldItem } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Player } from "../../prefabs/player/types.js";
import type { Value } from "../../types.js";
import { goTo, perform, play, type StateSpec, type StateSpecs, type Step, steps, untag, whenDone } from "../specs.js";
import { dropOwnAction, haltAll, pausePrediction, rememberAction, setControls } from "./steps.js";
import { startTalkSound, stop, stopTalkSound, timeout } from "./steps.js";

type Spec = StateSpec<Player>;

const thenIdle = { animqueueover: whenDone("idle") };

/** A state that stops, plays its animations, does the action at a frame and ends with them. */
function gesture(tags: string, animations: [string, ...string[]], frame: number, later?: Spec["frames"]): Spec {
  return {
    tags,
    onenter: steps(stop, (inst) => play(inst, ...animations)),
    frames: { [frame]: perform, ...later },
    events: thenIdle,
  };
}

/** A state that is busy until it does the action at `frame`, and ends after `frames`. */
function brief(tags: string, animation: string, frame: number, frames: number): Spec {
  return {
    tags,
    onenter(inst, silent) {
      stop(inst);
      play(inst, animation, `${animation}_pst`);
      rememberAction(inst);
      inst.sg.statemem.silent = silent;
      timeout(inst, frames);
    },
    frames: {
      [frame](inst: Player) {
        const silent = truthy(inst.sg.statemem.silent);
        inst.sg.RemoveStateTag("busy");
        if (silent) inst.components.talker.IgnoreAll("silentpickup");
        perform(inst);
        if (silent) inst.components.talker.StopIgnoringAll("silentpickup");
      },
    },
    ontimeout: goTo("idle", true),
    onexit: dropOwnAction,
  };
}

const endMakingSound: Step<Player> = (inst) => inst.SoundEmitter.KillSound("make");

const longAction: Spec = {
  tags: "doing busy nodangle keep_pocket_rummage",
  onenter(inst, param) {
    const seconds = (param ?? 1) as number;
    if (seconds > 1) inst.sg.AddStateTag("slowaction");
    inst.sg.SetTimeout(seconds);
    stop(inst);
    inst.SoundEmitter.PlaySound("dontstarve/wilson/make_trap", "make");
    play(inst, "build_pre");
    inst.AnimState.PushAnimation("build_loop", true);
    rememberAction(inst);
    const target = inst.bufferedaction?.target;
    if (target?.IsValid()) target.PushEvent("startlongaction", inst);
  },
  frames: { 4: untag("busy") },
  ontimeout: steps(endMakingSound, (inst) => play(inst, "build_pst"), untag("busy"), perform),
  events: thenIdle,
  onexit: steps(endMakingSound, dropOwnAction),
};

interface Labour {
  name: string;
  /** The state tag while the tool swings. */
  swinging: string;
  animation: string;
  /** The frame of the blow, and the one from which the next can be asked for. */
  blow: number;
  ready: number;
}

/** The two states of working with a tool: the wind-up, and the swing. */
function labour({ name, swinging, animation, blow, ready }: Labour, later?: Spec["frames"]): StateSpecs<Player> {
  const pre = `pre${name}`;
  const release: Step<Player> = (inst) => inst.RemoveTag(pre);
  const begin = (part: string): Step<Player> =>
    steps(
      (inst) => play(inst, `${animation}_${part}`),
      (inst) => inst.AddTag(pre),
    );
  const strike: Step<Player> = (inst) => {
    if (animation === "pickaxe") inst.sg.statemem.recoilstate = "mine_recoil";
    perform(inst);
  };
  const finish =
    name === "chop" ? goTo("idle") : steps((inst: Player) => play(inst, `${animation}_pst`), goTo("idle", true));
  const becomeReady = steps(untag(pre), release);
  return {
    [`${name}_start`]: {
      tags: `${pre} working`,
      onenter: steps(stop, begin("pre")),
      events: {
        unequip: goTo("idle"),
        animover: whenDone(steps((inst: Player) => (inst.sg.statemem[swinging] = true), goTo(name))),
      },
      onexit: (inst) => inst.sg.statemem[swinging] ?? release(inst),
    },
    [name]: {
      tags: `${pre} ${swinging} working`,
      onenter: steps((inst) => (inst.sg.statemem.action = inst.GetBufferedAction()), begin("loop")),
      frames:
        blow === ready ? { [blow]: steps(becomeReady, strike) } : { [blow]: strike, [ready]: becomeReady, ...later },
      events: { unequip: goTo("idle"), animover: whenDone(finish) },
      onexit: release,
    },
  };
}

const freeToAct = untag("busy", "pausepredict");

/** Eats what another player is feeding it, or else does the action. */
const swallow: Step<Player> = (inst) => {
  const { feed, feeder } = inst.sg.statemem;
  if (feed) ask(inst, "eater", "Eat", feed, feeder);
  else perform(inst);
};

function meal(tags: string, animation: string, frames: Spec["frames"]): Spec {
  return {
    tags,
    onenter(inst, param) {
      const fed = param as { feed?: Entity; feeder?: Entity } | undefined;
      if (fed?.feed) {
        haltAll(inst);
        Object.assign(inst.sg.statemem, { feed: fed.feed, feeder: fed.feeder });
        inst.sg.AddStateTag("pausepredict");
      } else stop(inst);
      play(inst, `${animation}_pre`, animation);
      ask(inst, "hunger", "Pause");
    },
    frames,
    events: thenIdle,
    onexit(inst) {
      ask(inst, "hunger", "Resume");
      const { feed, feeder } = inst.sg.statemem as { feed?: Entity; feeder?: Entity };
      if (!feed?.IsValid()) return;
      inst.RemoveChild(feed);
      feed.ReturnToScene();
      feed.persists = true;
      ask(feeder?.IsValid() ? feeder : inst, "inventory", "GiveItem", feed);
    },
  };
}

function castSound(fallback: string): Step<Player> {
  return (inst) => inst.SoundEmitter.PlaySound(field<string>(heldItem(inst), "castsound") ?? fallback);
}

const regainControls: Step<Player> = (inst) => setControls(inst, true);
const longFor = (seconds: (inst: Player) => Value): Spec => ({
  onenter: (inst) => inst.sg.GoToState("dolongaction", seconds(inst)),
});

export const doingStates: StateSpecs<Player> = {
  doshortaction: brief("doing busy keepchannelcasting keep_pocket_rummage", "pickup", 6, 10),
  dosilentshortaction: { tags: "keepchannelcasting", onenter: goTo("doshortaction", true) },
  dostandingaction: brief("doing busy", "give", 12, 14),
  dolongaction: longAction,
  domediumaction: longFor(() => 0.5),
  dolongestaction: longFor((inst) => inst.G.TUNING.LONGEST_ACTION_TIMEOUT),
  give: gesture("giving", ["give", "give_pst"], 13),
  catchonfire: gesture("igniting", ["light_fire", "light_fire_pst"], 13),
  ...labour({ name: "chop", swinging: "chopping", animation: "chop", blow: 2, ready: 9 }, { 16: untag("chopping") }),
  ...labour({ name: "mine", swinging: "mining", animation: "pickaxe", blow: 7, ready: 9 }),
  ...labour({ name: "hammer", swinging: "hammering", animation: "pickaxe", blow: 7, ready: 9 }),
  ...labour({ name: "dig", swinging: "digging", animation: "shovel", blow: 15, ready: 15 }),
  eat: meal("busy nodangle keep_pocket_rummage", "eat", { 28: swallow, 30: freeToAct }),
  quickeat: meal("busy keep_pocket_rummage", "quick_eat", { 12: steps(swallow, freeToAct) }),
  refuseeat: {
    tags: "busy pausepredict keep_pocket_rummage",
    onenter: steps(
      haltAll,
      startTalkSound,
      (inst) => play(inst, "refuseeat"),
      (inst) => timeout(inst, 60),
      pausePrediction,
    ),
    frames: { 22: freeToAct },
    ontimeout: stopTalkSound,
    events: { animover: whenDone("idle") },
    onexit: stopTalkSound,
  },
  castspell: {
    tags: "doing busy canrotate",
    onenter: steps(
      (inst) => setControls(inst, false),
      (inst) => play(inst, "staff_pre", "staff"),
      stop,
    ),
    frames: { 13: castSound("dontstarve/wilson/use_gemstaff"), 53: perform, 69: steps(untag("busy"), regainControls) },
    events: thenIdle,
    onexit: regainControls,
  },
  veryquickcastspell: {
    ...gesture("doing busy canrotate", ["atk_pre", "atk"], 9),
    frames: { 9: steps(perform, untag("busy")) },
  },
  throw_deploy: {
    ...gesture("doing busy", ["useitem_dir_pre", "deploytoss_pre", "deploytoss"], 15, { 22: goTo("idle", true) }),
    events: { equip: goTo("idle"), unequip: goTo("idle") },
  },
  quickcastspell: {
    ...gesture("doing busy canrotate", ["atk_pre", "atk"], 5, { 16: untag("busy") }),
    onenter: steps(stop, (inst) => play(inst, "atk_pre", "atk"), castSound("dontstarve/wilson/attack_weapon")),
  },
};
