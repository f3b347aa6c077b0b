import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { need } from "./items/lookup.js";

/** Lets a character work out with a `mightydumbbell`. */
export class DumbbellLifter extends Component {
  /** The dumbbell being lifted. */
  declare dumbbell?: Entity;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Whether it may lift a dumbbell, which it always may. An override can give a reason as a second result. */
  CanLift(_dumbbell?: Entity): Value {
    return true;
  }

  /** Whether it is lifting. */
  IsLiftingAny(): boolean {
    return this.dumbbell !== undefined;
  }

  /** Whether it is lifting this dumbbell. */
  IsLifting(dumbbell?: Entity): boolean {
    return dumbbell !== undefined && dumbbell === this.dumbbell;
  }

  /** Starts the dumbbell's workout, and adds the tag `liftingdumbbell`. */
  StartLifting(dumbbell: Entity): void {
    this.dumbbell = dumbbell;
    need(dumbbell, "mightydumbbell").StartWorkout(this.inst);
    this.inst.AddTag("liftingdumbbell");
  }

  /** Undoes `StartLifting`. */
  StopLifting(): void {
    this.dumbbell?.components.mightydumbbell?.StopWorkout();
    this.dumbbell = undefined;
    this.inst.RemoveTag("liftingdumbbell");
  }

  /** Does one lift, and says whether the dumbbell is good for another. */
  Lift(): boolean | void {
    if (!this.dumbbell?.IsValid()) return;
    const lasts = truthy(need(this.dumbbell, "mightydumbbell").DoWorkout(this.inst));
    if (!lasts) this.dumbbell = undefined;
    return lasts;
  }
}
