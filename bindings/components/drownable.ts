import { invoke, truthy } from "../../lua/index.js";
import { holds } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

/** Says whether a creature is about to sink. The sinking itself is unsupported. */
export class Drownable extends Component {
  /** True from the next tick, unless it has been set by then. */
  declare enabled?: boolean;
  declare customtuningsfn?: Value;
  declare ontakedrowningdamage?: Value;

  _ctor(inst: Entity): void {
    this.inst = inst;
    inst.DoTaskInTime(0, () => void (this.enabled ??= true));
  }

  /** Sets what gives the penalties for drowning. */
  SetCustomTuningsFn(fn?: Value): void {
    this.customtuningsfn = fn;
  }

  /** Sets what is called when it is hurt by drowning. */
  SetOnTakeDrowningDamageFn(fn?: Value): void {
    this.ontakedrowningdamage = fn;
  }

  /** Whether there is only ocean under it. */
  IsOverWater(): boolean {
    return truthy(invoke(this.G.TheWorld.Map, "IsOceanAtPoint", ...this.inst.Transform.GetWorldPosition())[0]);
  }

  /** Whether it is over the ocean, with nothing to keep it from sinking. */
  ShouldDrown(): boolean {
    return truthy(this.enabled) && this.IsOverWater() && !holds(this.inst, "health", "IsInvincible");
  }

  /** One of `FALLINGREASON`, if it should be falling. */
  GetFallingReason(): string | undefined {
    return this.ShouldDrown() ? this.G.FALLINGREASON.OCEAN : undefined;
  }
}
