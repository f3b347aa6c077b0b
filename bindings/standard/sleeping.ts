import { truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import { inState } from "../components/shared/living.js";
import { others } from "../components/shared/others.js";
import type { Entity } from "../core/entityscript.js";

declare module "../types.js" {
  interface Globals extends Omit<SleepTests, keyof Functions> {}
}

/** A creature this near its home goes there to sleep. */
const NEAR_HOME = 40;

function isDisturbed(inst: Entity): boolean {
  const { combat, burnable, freezable } = inst.components;
  return [combat?.target, burnable?.IsBurning(), freezable?.IsFrozen(), others(inst).teamattacker?.inteam].some(truthy);
}

function watchesLight(inst: Entity): boolean {
  return inst.LightWatcher !== undefined || truthy(inst.components.sleeper?.watchlight);
}

/** The usual tests for a `sleeper`. */
export class SleepTests extends Functions {
  /** Whether nothing keeps `inst` up: a home nearby, a fight, fire, ice or a busy state. */
  StandardSleepChecks(inst: Entity): boolean {
    const home = inst.components.homeseeker?.home;
    return !(home?.IsValid() && inst.IsNear(home, NEAR_HOME)) && !isDisturbed(inst) && !inState(inst, "busy");
  }

  /** Whether a fight, fire or ice wakes `inst`. */
  StandardWakeChecks(inst: Entity): boolean {
    return isDisturbed(inst) || truthy(inst.components.health?.takingfiredamage);
  }

  /** Whether it is night, and `inst` is at peace. */
  DefaultSleepTest(inst: Entity): boolean {
    const { state } = this.G.TheWorld;
    if (!truthy(this.StandardSleepChecks(inst))) return false;
    return this.inCave() ? state.iscavenight && !(watchesLight(inst) && inst.IsInLight()) : state.isnight;
  }

  /** Whether the night is over, or `inst` is disturbed. */
  DefaultWakeTest(inst: Entity): boolean {
    const { state } = this.G.TheWorld;
    if (truthy(this.StandardWakeChecks(inst))) return true;
    return this.inCave() ? !state.iscavenight && (!watchesLight(inst) || inst.IsInLight()) : !state.isnight;
  }

  /** Whether it is day, and `inst` is at peace. */
  NocturnalSleepTest(inst: Entity): boolean {
    return this.StandardSleepChecks(inst) && this.isDayFor(inst);
  }

  /** Whether the day is over, or `inst` is disturbed. */
  NocturnalWakeTest(inst: Entity): boolean {
    return this.StandardWakeChecks(inst) || !this.isDayFor(inst);
  }

  private inCave(): boolean {
    return this.G.TheWorld.HasTag("cave");
  }

  private isDayFor(inst: Entity): boolean {
    return this.G.TheWorld.state[inst.HasTag("cavedweller") ? "iscaveday" : "isday"];
  }
}
