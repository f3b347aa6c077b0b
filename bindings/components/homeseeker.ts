import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import { groundDistanceSq, type Point } from "./shared/living.js";

/** Has a home to go back to. */
export class HomeSeeker extends Component {
  declare home?: Entity;
  /** Whether the component goes when the home does. */
  declare removecomponent: boolean;
  declare onhomeremoved: (home: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.removecomponent = true;
    this.onhomeremoved = (home) => {
      if (home !== this.home) return;
      this.SetHome(undefined);
      if (this.removecomponent) inst.RemoveComponent("homeseeker");
    };
  }

  /** Sets its home, or clears it. */
  SetHome(home?: Entity): void {
    if (this.home) this.inst.RemoveEventCallback("onremove", this.onhomeremoved, this.home);
    this.home = home;
    if (home) this.inst.ListenForEvent("onremove", this.onhomeremoved, home);
  }

  /** Its home. */
  GetHome(): Entity | undefined {
    return this.home;
  }

  /** Whether it has a home that is not on fire. */
  HasHome(): boolean {
    return this.home !== undefined && !this.home.components.burnable?.IsBurning();
  }

  /** Where its home is. */
  GetHomePos(): Point | undefined {
    return this.home?.GetPosition();
  }

  /** Starts the `GOHOME` action. */
  GoHome(run?: boolean): void {
    const { inst, home, G } = this;
    if (!home) return;
    const action = G.BufferedAction(inst, home, G.ACTIONS.GOHOME);
    if (inst.components.locomotor) inst.components.locomotor.PushAction(action, run);
    else inst.PushBufferedAction(action);
  }

  /** The seconds that a straight walk home takes, at no less than a player's pace. */
  GetHomeDirectTravelTime(): number | undefined {
    const { inst, home } = this;
    const speed = Math.max(this.G.TUNING.WILSON_WALK_SPEED, inst.components.locomotor?.GetWalkSpeed() ?? 0);
    return home && Math.sqrt(groundDistanceSq(inst.GetPosition(), home.GetPosition())) / speed;
  }

  GetDebugString(): string {
    return `home: ${tostring(this.home)}`;
  }
}
