import type { Action } from "../actions/action.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import { ActionMultipliers } from "./shared/action-multipliers.js";

type SpecialWork = (
  inst: Entity,
  action: Action,
  target: Entity,
  tool: Entity | undefined,
  work: number,
  recoil?: boolean,
) => number | undefined;

/** Scales how much work each of a worker's blows does. */
export class WorkMultiplier extends ActionMultipliers {
  declare specialfn?: SpecialWork;

  /** Sets a function that may give one blow another amount. */
  SetSpecialMultiplierFn(fn?: SpecialWork): void {
    this.specialfn = fn;
  }

  /** The work that one blow does in the end. */
  ResolveSpecialWorkAmount(
    action: Action,
    target: Entity,
    tool: Entity | undefined,
    work: number,
    recoil?: boolean,
  ): number {
    return or(this.specialfn?.(this.inst, action, target, tool, work, recoil), work);
  }
}
