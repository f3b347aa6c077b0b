import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

type TakenFn = (inst: Entity, taker: Entity) => void;

/** Lets an item feed a `fueled` entity. */
export class Fuel extends Component {
  static readonly setters = {
    fueltype: ({ inst }: Fuel, type?: string, old?: string): void => {
      if (old !== undefined) inst.RemoveTag(`${old}_fuel`);
      if (type !== undefined) inst.AddTag(`${type}_fuel`);
    },
  };

  /** The seconds of fuel that it gives. Starts at 1. */
  declare fuelvalue: number;
  /** One of `FUELTYPE`, which also tags it. Starts as `BURNABLE`. */
  declare fueltype?: string;
  declare ontaken?: TakenFn;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.fuelvalue = 1;
    this.fueltype = this.G.FUELTYPE.BURNABLE;
  }

  OnRemoveFromEntity(): void {
    if (this.fueltype !== undefined) this.inst.RemoveTag(`${this.fueltype}_fuel`);
  }

  /** Sets what to call when it is used as fuel. */
  SetOnTakenFn(fn?: TakenFn): void {
    this.ontaken = fn;
  }

  /** Runs as `taker` uses it as fuel, and pushes `fueltaken`. */
  Taken(taker: Entity): void {
    this.inst.PushEvent("fueltaken", { taker });
    this.ontaken?.(this.inst, taker);
  }
}
