import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Holds how well a character handles a boat. Each figure is nil until set. */
export class ExpertSailor extends Component {
  declare row_force_mult?: number;
  declare extra_max_velocity?: number;
  declare anchor_raise_speed?: number;
  declare lower_sail_strength?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Gives the factor for the force of its rowing. */
  GetRowForceMultiplier(): number | undefined {
    return this.row_force_mult;
  }

  /** Sets the factor for the force of its rowing. */
  SetRowForceMultiplier(value?: number): void {
    this.row_force_mult = value;
  }

  /** Gives what its rowing adds to a boat's top speed. */
  GetRowExtraMaxVelocity(): number | undefined {
    return this.extra_max_velocity;
  }

  /** Sets what its rowing adds to a boat's top speed. */
  SetRowExtraMaxVelocity(value?: number): void {
    this.extra_max_velocity = value;
  }

  /** Gives how fast it raises an anchor. */
  GetAnchorRaisingSpeed(): number | undefined {
    return this.anchor_raise_speed;
  }

  /** Sets how fast it raises an anchor. */
  SetAnchorRaisingSpeed(value?: number): void {
    this.anchor_raise_speed = value;
  }

  /** Gives how hard it hauls on a sail. */
  GetLowerSailStrength(): number | undefined {
    return this.lower_sail_strength;
  }

  /** Sets how hard it hauls on a sail. */
  SetLowerSailStrength(value?: number): void {
    this.lower_sail_strength = value;
  }
}
