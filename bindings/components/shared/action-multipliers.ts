import { type Dict, get, set } from "../../../lua/index.js";
import type { Action } from "../../actions/action.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { productList, type SourceModifierList } from "./modifiers.js";

/** The part of a component that keeps, for each action, a product of factors. */
export abstract class ActionMultipliers extends Component {
  /** The factors for each action. */
  declare actions: Dict<Action, SourceModifierList>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.actions = {};
  }

  /** The product of an action's factors. */
  GetMultiplier(action?: Action): number {
    return get(this.actions, action)?.Get() ?? 1;
  }

  /** Sets a source's factor for an action. */
  AddMultiplier(action: Action, multiplier?: number, source?: Entity): void {
    if (!get(this.actions, action)) set(this.actions, action, productList(this.inst));
    get(this.actions, action)?.SetModifier(source, multiplier);
  }

  /** Drops a source's factor for an action. */
  RemoveMultiplier(action?: Action, source?: Entity): void {
    get(this.actions, action)?.RemoveModifier(source);
  }
}
