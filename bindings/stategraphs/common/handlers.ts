import { truthy } from "../../../lua/index.js";
import { holds, part } from "../../actions/parts.js";
import { Functions } from "../../base.js";
import { hasDied } from "../../components/shared/living.js";
import type { Actor, EventHandler, TimeEvent } from "../../core/stategraph.js";
import type { Data, Value } from "../../types.js";
import { inState, type Step, whenDone } from "../specs.js";

type SkipTest = (inst: Actor, lastHit: number, delay?: number) => Value;

/** What a creature keeps on itself about being stunned. */
type Stunnable = Actor & {
  hit_recovery?: number;
  _last_hitreact_time?: number;
  _hitreact_count?: number;
  _max_hitreacts?: number;
  _hitreact_skip_cooldown_fn?: SkipTest;
};

/** Whether it has health, and some left. */
const isAlive = (inst: Actor): boolean => part(inst, "health") !== undefined && !hasDied(inst);

/** Goes to sleep if that is due, and otherwise takes the step. */
function unlessSleepy(next: string | Step | undefined, canSleep: (inst: Actor) => boolean = () => true): Step {
  return (inst) => {
    const state = truthy(inst.sg.mem.sleeping) && canSleep(inst) ? "sleep" : next;
    return typeof state === "string" ? inst.sg.GoToState(state) : state?.(inst);
  };
}

/** The table `CommonHandlers`: event handlers that most creatures' graphs share. */
export class CommonHandlers extends Functions {
  /** Plays a footstep on `step`. */
  OnStep(): EventHandler {
    return this.G.EventHandler("step", (inst) => inst.SoundEmitter?.PlaySound("dontstarve/movement/run_dirt"));
  }

  /** Goes to `sleep` on `gotosleep`. */
  OnSleep(): EventHandler {
    return this.leadTo(
      "gotosleep",
      (inst) => !hasDied(inst) && !inState(inst, "electrocute") && (inState(inst, "sleeping") ? "sleeping" : "sleep"),
    );
  }

  /** Like `OnSleep`, but a state tagged `nosleep` puts the sleep off. */
  OnSleepEx(): EventHandler {
    return this.leadTo("gotosleep", (inst) => {
      inst.sg.mem.sleeping = true;
      return !hasDied(inst) && !inState(inst, "nosleep", "sleeping") && "sleep";
    });
  }

  /** Goes to `wake` on `onwakeup`, unless the state is tagged `nowake`. */
  OnWakeEx(): EventHandler {
    return this.leadTo("onwakeup", (inst) => {
      inst.sg.mem.sleeping = false;
      if (!inState(inst, "sleeping") || inState(inst, "nowake") || hasDied(inst)) return false;
      inst.sg.statemem.continuesleeping = true;
      return "wake";
    });
  }

  /** At the animation's end, takes up a sleep that was put off, or else goes on to a state or function. */
  OnNoSleepAnimOver(next?: string | Step): EventHandler {
    return this.G.EventHandler("animover", whenDone(unlessSleepy(next)));
  }

  /** Like `OnNoSleepAnimOver`, at the end of the queue of animations. */
  OnNoSleepAnimQueueOver(next?: string | Step): EventHandler {
    return this.G.EventHandler("animqueueover", whenDone(unlessSleepy(next)));
  }

  /** At a time, takes up a sleep that was put off, or else calls `fn`. */
  OnNoSleepTimeEvent(time: number, fn?: Step): TimeEvent {
    return this.G.TimeEvent(
      time,
      unlessSleepy(fn, (inst) => !hasDied(inst)),
    );
  }

  /** Like `OnNoSleepTimeEvent`, at a frame. */
  OnNoSleepFrameEvent(frame: number, fn?: Step): TimeEvent {
    return this.OnNoSleepTimeEvent(frame * this.G.FRAMES, fn);
  }

  /** Goes to `frozen` on `freeze`, if it is alive. */
  OnFreeze(): EventHandler {
    return this.leadTo("freeze", (inst) => isAlive(inst) && "frozen");
  }

  /** Like `OnFreeze`, also for something with no health. */
  OnFreezeEx(): EventHandler {
    return this.leadTo("freeze", (inst) => !hasDied(inst) && "frozen");
  }

  /** Goes to `attack` on `doattack`, unless it is busy with anything but a hit. */
  OnAttack(): EventHandler {
    const isFree = (inst: Actor): boolean =>
      !inState(inst, "busy") || (inState(inst, "hit") && !inState(inst, "electrocute"));
    return this.leadTo("doattack", (inst) => isAlive(inst) && isFree(inst) && "attack");
  }

  /** Goes to `hit` on `attacked`, unless it is busy or has just been stunned. */
  OnAttacked(cooldown?: Value, mostInARow?: number, skipCooldown?: SkipTest): EventHandler {
    const delay = typeof cooldown === "number" ? cooldown : undefined;
    return this.leadTo("attacked", (inst, data) => {
      if (!isAlive(inst)) return false;
      if (data.stimuli === "electric" && inst.sg.HasState("electrocute")) return "electrocute";
      if (this.HitRecoveryDelay(inst, delay, mostInARow, skipCooldown)) return false;
      return (!inState(inst, "busy") || inState(inst, "caninterrupt", "frozen")) && "hit";
    });
  }

  /** Goes to `death` on `death`. */
  OnDeath(): EventHandler {
    return this.G.EventHandler(
      "death",
      (inst, data) => void (inState(inst, "dead") || inst.sg.GoToState("death", data)),
    );
  }

  /** Starts and stops walking or running, as the locomotor wants. */
  OnLocomote(canRun?: boolean, canWalk?: boolean): EventHandler {
    const [runs, walks] = [truthy(canRun), truthy(canWalk)];
    return this.leadTo("locomote", (inst) => {
      const [moving, running] = [inState(inst, "moving"), inState(inst, "running")];
      if (!holds(inst, "locomotor", "WantsToMoveForward")) return moving && (running ? "run_stop" : "walk_stop");
      const hurries = holds(inst, "locomotor", "WantsToRun");
      if (!inState(inst, "idle") && !(moving && runs && walks && running !== hurries)) return false;
      return runs && (hurries || !walks) ? "run_start" : walks && "walk_start";
    });
  }

  /** Goes to `hop_pre` on `onhop`. */
  OnHop(): EventHandler {
    return this.leadTo(
      "onhop",
      (inst) => !hasDied(inst) && inState(inst, "moving", "idle") && !inState(inst, "jumping") && "hop_pre",
    );
  }

  /** Goes to `sink` on `onsink`, if it should drown. */
  OnSink(): EventHandler {
    return this.leadTo(
      "onsink",
      (inst) => !hasDied(inst) && !inState(inst, "drowning") && holds(inst, "drownable", "ShouldDrown") && "sink",
    );
  }

  /** Goes to `abyss_fall` on `onfallinvoid`, if it should fall. */
  OnFallInVoid(): EventHandler {
    return this.leadTo(
      "onfallinvoid",
      (inst) => !hasDied(inst) && holds(inst, "drownable", "ShouldFallInVoid") && "abyss_fall",
    );
  }

  /** Goes to `electrocute` on `electrocute`. */
  OnElectrocute(): EventHandler {
    return this.leadTo("electrocute", (inst) => !hasDied(inst) && "electrocute");
  }

  /** Whether it was stunned too lately to be stunned again. */
  HitRecoveryDelay(inst: Stunnable, delay?: number, mostInARow?: number, skipCooldown?: SkipTest): boolean {
    const { TUNING } = this.G;
    const shot = part(inst, "combat")?.lastattacktype === "projectile";
    const recovery =
      (delay ?? inst.hit_recovery ?? TUNING.DEFAULT_HIT_RECOVERY) *
      (shot ? TUNING.DEFAULT_PROJECTILE_HIT_RECOVERY_MULTIPLIER : 1);
    const last = inst._last_hitreact_time;
    let resists = last !== undefined && last + recovery >= this.G.GetTime();
    if (resists) {
      const allowed =
        (mostInARow ?? inst._max_hitreacts ?? 0) * (shot ? TUNING.DEFAULT_PROJECTILE_MAX_HITREACTS_MULTIPLIER : 1);
      if ((inst._hitreact_count ?? 0) < allowed) {
        inst._hitreact_count = (inst._hitreact_count ?? 1) + 1;
        return false;
      }
      const skip = skipCooldown ?? inst._hitreact_skip_cooldown_fn;
      resists = skip
        ? !truthy(skip(inst, last as number, delay))
        : !(holds(inst, "combat", "InCooldown") && inState(inst, "idle"));
    }
    if (!resists && inst._hitreact_count !== undefined) inst._hitreact_count = 1;
    return resists;
  }

  /** Notes that it has just been stunned. */
  UpdateHitRecoveryDelay(inst: Stunnable): void {
    inst._last_hitreact_time = this.G.GetTime();
  }

  /** Forgets when it was last stunned. */
  ResetHitRecoveryDelay(inst: Stunnable): void {
    inst._last_hitreact_time = undefined;
  }

  private leadTo(event: string, choose: (inst: Actor, data: Data) => string | false): EventHandler {
    return this.G.EventHandler(event, (inst, data) => {
      const state = choose(inst, data as Data);
      if (state) inst.sg.GoToState(state);
    });
  }
}
