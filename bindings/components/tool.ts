import { type Dict, entries, Failure, get, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { others } from "./shared/others.js";

interface Work {
  id: string;
}

function onWear(inst: Entity, { percent }: { percent?: number }): void {
  if (percent === undefined || percent > 0 || others(inst).rechargeable) return;
  inst.components.inventoryitem?.owner?.PushEvent("toolbroke", { tool: inst });
}

/** Lets an item do work, such as chopping. */
export class Tool extends Component {
  /** How much work a stroke does, by action. */
  declare actions: Dict<Work, number>;
  declare tough?: boolean;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.actions = {};
    inst.ListenForEvent("percentusedchange", onWear);
    inst.AddTag("tool");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveEventCallback("percentusedchange", onWear);
    for (const tag of ["tool", ...entries(this.actions).map(([{ id }]) => `${id}_tool`)]) this.inst.RemoveTag(tag);
  }

  /** Lets it do one of `TOOLACTIONS`, with the work that a stroke does. */
  SetAction(action: Work, effectiveness = 1): void {
    if (!truthy(get(this.G.TOOLACTIONS as object, action.id)))
      throw new Failure(`invalid tool action: ${action.id} is not in TOOLACTIONS`);
    set(this.actions, action, effectiveness);
    this.inst.AddTag(`${action.id}_tool`);
  }

  /** Whether it can do `action`. */
  CanDoAction(action?: Work): boolean {
    return get(this.actions, action) !== undefined;
  }

  /** The work that a stroke of `action` does. */
  GetEffectiveness(action?: Work): number {
    return get(this.actions, action) ?? 0;
  }

  /** Sets whether it works on tough things. Only `false` turns that off. */
  EnableToughWork(enable?: Value): void {
    this.tough = enable !== false;
  }

  /** Whether it works on tough things. */
  CanDoToughWork(): boolean {
    return this.tough === true;
  }
}
