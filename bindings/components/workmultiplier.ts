import { type Dict, get, set } from "../../lua/index.js";
import type { Action } from "../actions/action.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import { newModifierList, type SourceModifierList } from "../modules/sourcemodifierlist.js";

type SpecialWork = (
  inst: Entity,
  action: Action,
  target: Entity,
  tool: Entity | undefined,
  work: number,
  recoil?: boolean,
) => number | undefined;

/** Scales how much work each of a worker's blows does. */
export class WorkMultiplier extends Component {
  declare actions: Dict<Action, SourceModifierList>;
  declare specialfn?: SpecialWork;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.actions = {};
  }

  /** The product of the multipliers for an action. */
  GetMultiplier(action?: Action): number {
    return get(this.actions, action)?.Get() ?? 1;
  }

  /** Sets the multiplier that `source` gives an action. */
  AddMultiplier(action: Action, multiplier?: number, source?: Entity): void {
    if (!get(this.actions, action)) set(this.actions, action, newModifierList(this.inst));
    get(this.actions, action)?.SetModifier(source, multiplier);
  }

  /** Undoes `AddMultiplier`. */
  RemoveMultiplier(action?: Action, source?: Entity): void {
    get(this.actions, action)?.RemoveModifier(source);
  }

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
