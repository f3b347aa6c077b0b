// Standing, running, talking and changing equipment.
import { truthy } from "../../../lua/index.js";
import { field, holds } from "../../actions/parts.js";
import type { Player } from "../../prefabs/player/types.js";
import { random } from "../../random.js";
import { cameFrom, goTo, play, type StateSpec, type StateSpecs, type Step, whenDone } from "../specs.js";
import { isHeavyLifting, startTalkSound, stop, stopTalkSound } from "./steps.js";

/** The idle animations that show how the player feels, of which the first that applies is played. */
const MOODS: [animation: string, applies: (inst: Player) => boolean][] = [
  ["idle_sanity", (inst) => holds(inst, "sanity", "IsInsane")],
  ["idle_lunacy", (inst) => holds(inst, "sanity", "IsEnlightened")],
  ["idle_shiver", (inst) => holds(inst, "temperature", "IsFreezing")],
  ["idle_hot", (inst) => holds(inst, "temperature", "IsOverheating")],
];

function idleAnimations(inst: Player): string[] {
  if (isHeavyLifting(inst)) return ["heavy_idle"];
  const mood = MOODS.find(([, applies]) => applies(inst))?.[0];
  if (mood) return [`${mood}_pre`, `${mood}_loop`];
  return inst.HasTag("groggy") ? ["idle_groggy_pre", "idle_groggy"] : ["idle_loop"];
}

/** Whether something said while busy has long enough left to be acted out now. */
function hasQueuedTalk(inst: Player): boolean {
  const until = inst.sg.mem.queuetalk_timeout as number | undefined;
  inst.sg.mem.queuetalk_timeout = undefined;
  return until !== undefined && until - inst.G.GetTime() > 1 && !inst.HasTag("ignoretalking");
}

function enterIdle(inst: Player, afterCurrent: unknown): void {
  const { locomotor } = inst.components;
  if (cameFrom(inst, "busy")) {
    locomotor.Stop();
    locomotor.Clear();
  } else locomotor.StopMoving();
  inst.ClearBufferedAction();
  if (hasQueuedTalk(inst) && !truthy(afterCurrent)) return inst.sg.GoToState(inst.HasTag("mime") ? "mime" : "talk");
  const animations = idleAnimations(inst);
  for (const [i, name] of animations.entries()) {
    inst.AnimState[i > 0 || truthy(afterCurrent) ? "PushAnimation" : "PlayAnimation"](
      name,
      i === animations.length - 1,
    );
  }
  if (!["heavy_idle", "idle_hot_pre"].includes(animations[0] ?? "")) inst.sg.SetTimeout(random(inst.game) * 4 + 2);
}

/** Takes turns between the character's own fidget and the common one. */
function fidgetsOwnWay({ sg: { mem }, game }: Player): boolean {
  if (mem.idlerepeats === undefined) mem.usecustomidle = random(game) < 0.5;
  const repeats = (mem.idlerepeats ?? 0) as number;
  if (repeats <= 1) mem.usecustomidle = !mem.usecustomidle;
  mem.idlerepeats =
    repeats > 1 ? repeats - 1 : mem.usecustomidle ? 1 : Math.ceil((Math.floor(random(game) * 4) + 2) / 2);
  return mem.usecustomidle as boolean;
}

function fidget(inst: Player): void {
  const { TUNING } = inst.G;
  const { hunger, sanity } = inst.components;
  const inThree = (name: string): void => play(inst, `${name}_pre`, `${name}_loop`, `${name}_pst`);
  const custom = (name: string): string | undefined => {
    const value = field<string | ((inst: Player) => string | undefined)>(inst, name);
    return typeof value === "function" ? value(inst) : value;
  };
  const temperature = inst.GetTemperature(inst);
  if (temperature < 5) return inThree("idle_shiver");
  if (temperature > TUNING.OVERHEAT_TEMP - 10) return inThree("idle_hot");
  if (hunger && hunger.GetPercent() < TUNING.HUNGRY_THRESH) return play(inst, "hungry");
  if (sanity && sanity.GetPercent() < 0.5) return play(inst, "idle_inaction_sanity");
  if (inst.HasTag("groggy")) return inThree("idle_groggy01");
  const animation = custom("customidleanim");
  const state = animation === undefined ? custom("customidlestate") : undefined;
  if ((animation ?? state) === undefined || !fidgetsOwnWay(inst)) play(inst, "idle_inaction");
  else if (animation) play(inst, animation);
  else inst.sg.GoToState(state as string);
}

function gait(inst: Player): string {
  const [heavy, groggy] = [inst.replica.inventory?.IsHeavyLifting(), inst.HasTag("groggy")];
  inst.sg.statemem[heavy ? "heavy" : groggy ? "groggy" : "normal"] = true;
  return heavy ? "heavy_walk" : groggy ? "idle_walk" : "run";
}

const runForward: Step<Player> = (inst) => inst.components.locomotor.RunForward();

/** The states of running, which the client's graph shares. `extra` is a further tag. */
export function runStates(extra = ""): StateSpecs<Player> {
  const tags = `moving running canrotate ${extra}`.trim();
  return {
    run_start: {
      tags,
      onenter(inst) {
        runForward(inst);
        play(inst, `${gait(inst)}_pre`);
      },
      onupdate: runForward,
      events: { animover: whenDone("run") },
    },
    run: {
      tags,
      onenter(inst) {
        runForward(inst);
        const animation = gait(inst).replace("run", "run_loop");
        if (!inst.AnimState.IsCurrentAnimation(animation)) inst.AnimState.PlayAnimation(animation, true);
        inst.sg.SetTimeout(inst.AnimState.GetCurrentAnimationLength());
      },
      onupdate: runForward,
      ontimeout: goTo("run"),
    },
    run_stop: {
      tags: `canrotate idle ${extra}`.trim(),
      onenter(inst) {
        stop(inst);
        play(inst, `${gait(inst)}_pst`);
      },
      events: { animover: whenDone("idle") },
    },
  };
}

function changing(animation: string, tags: string): StateSpec<Player> {
  const onenter: Step<Player> = (inst) => {
    inst.components.locomotor.StopMoving();
    play(inst, animation);
  };
  return { tags, onenter, events: { animover: whenDone("idle") } };
}

export const movingStates: StateSpecs<Player> = {
  init: { onenter: goTo("idle") },
  idle: { tags: "idle canrotate", onenter: enterIdle, ontimeout: goTo("funnyidle") },
  funnyidle: { tags: "idle canrotate", onenter: fidget, events: { animqueueover: whenDone("idle") } },
  ...runStates("autopredict"),
  talk: {
    tags: "idle talking",
    onenter(inst, noAnimation) {
      if (!truthy(noAnimation))
        inst.AnimState.PlayAnimation(isHeavyLifting(inst) ? "heavy_dial_loop" : "dial_loop", true);
      startTalkSound(inst);
      inst.sg.SetTimeout(1.5 + random(inst.game) * 0.5);
    },
    ontimeout: goTo("idle"),
    events: { donetalking: goTo("idle") },
    onexit: stopTalkSound,
  },
  mime: {
    tags: "idle talking",
    onenter: (inst) => play(inst, `mime${Math.floor(random(inst.game) * 13) + 1}`),
    events: { animqueueover: whenDone("idle") },
  },
  item_hat: changing("item_hat", "idle keepchannelcasting"),
  item_in: changing("item_in", "idle nodangle keepchannelcasting"),
  item_out: changing("item_out", "idle nodangle keepchannelcasting"),
};
