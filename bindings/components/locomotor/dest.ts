import type { BufferedAction } from "../../actions/buffered-action.js";
import { Script } from "../../base.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import { tostring } from "../../lua-values.js";

/** Where a locomotor is going: to an entity, a point, or the point of an action. */
export class Dest extends Script {
  declare inst?: Entity;
  declare pt?: Vector3;
  declare buffered_action?: BufferedAction;

  _ctor(inst?: Entity, pt?: Vector3, action?: BufferedAction): void {
    this.inst = inst;
    this.pt = pt;
    this.buffered_action = action;
  }

  /** False once its entity is gone. */
  IsValid(): boolean {
    return this.inst?.IsValid() ?? true;
  }

  /** Where it is now. */
  GetPoint(): [x: number, y: number, z: number] {
    if (this.inst?.IsValid() && this.inst.Transform) return this.inst.Transform.GetWorldPosition();
    return (this.pt ?? this.buffered_action?.GetActionPoint())?.Get() ?? [0, 0, 0];
  }

  __tostring(): string {
    if (this.inst) return `Going to Entity: ${tostring(this.inst)}`;
    const point = this.pt ?? this.buffered_action?.GetActionPoint();
    return point ? `Going to Point: ${tostring(point)}` : "No Dest";
  }
}
