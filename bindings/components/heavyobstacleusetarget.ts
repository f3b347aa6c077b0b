import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";
import { setTag } from "./items/lookup.js";

/** Something that a carried heavy object can be used on. */
export class HeavyObstacleUseTarget extends Component {
  /** Whether it takes one now. The tag of the same name follows it. */
  declare can_use_heavy: boolean;
  /** Uses the object, and says whether that worked. */
  declare on_use_fn?: (inst: Entity, doer?: Entity, load?: Entity) => Value;

  static readonly setters = {
    can_use_heavy: ({ inst }: HeavyObstacleUseTarget, can: Value) => setTag(inst, "can_use_heavy", truthy(can)),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.can_use_heavy = true;
  }

  /** What `on_use_fn` gives, or false. */
  UseHeavyObstacle(doer?: Entity, load?: Entity): Value {
    return or(this.on_use_fn?.(this.inst, doer, load), false);
  }
}
