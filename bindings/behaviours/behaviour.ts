import { Failure, invoke, truthy } from "../../lua/index.js";
import { part } from "../actions/parts.js";
import { BehaviourNode, type Status } from "../brains/node.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import { random } from "../random.js";
import type { Value } from "../types.js";

/** A way that is clear, and whether it had to turn aside. */
export type Opening = [offset?: Vector3, angle?: number, deflected?: boolean];

/** What the nodes that steer a creature share. */
export abstract class Behaviour extends BehaviourNode {
  declare inst: Entity;

  protected begin(name: string, inst: Entity, fields: object = {}, children?: Value): void {
    super._ctor(name, children);
    Object.assign(this, { inst, ...fields });
  }

  /** Calls a method of a component that the node cannot do without. */
  protected use(component: string, method: string, ...args: Value[]): Value {
    const found = part(this.inst, component);
    if (!found) throw new Failure(`the behaviour ${this.name} needs its entity to have a ${component} component`);
    return invoke(found, method, ...args)[0];
  }

  protected move(method: string, ...args: Value[]): boolean {
    return truthy(this.use("locomotor", method, ...args));
  }

  /** Stands still, and ends with `status`. */
  protected halt(status: Status): void {
    this.status = status;
    this.move("Stop");
  }

  protected inState(tag: string): boolean {
    if (!this.inst.sg) throw new Failure(`the behaviour ${this.name} needs its entity to have a stategraph`);
    return this.inst.sg.HasStateTag(tag);
  }

  protected roll(span: number): number {
    return random(this.game) * span;
  }

  protected angleTo(point: Vector3): number {
    return invoke(this.inst, "GetAngleToPoint", point)[0] as number;
  }

  protected face(point: Vector3): void {
    if (this.inState("canrotate")) invoke(this.inst, "FacePoint", point);
  }

  /** The square of the distance to a point, on the ground. */
  protected spanTo(point: Vector3): number {
    return callGlobal(this.game, "distsq", point, this.inst.GetPosition())[0] as number;
  }

  /** Looks for a clear way near `angle`, around walls if there is one and otherwise through them. */
  protected findOpening(angle: number, radius: number, attempts: number, test?: Value, anyWalls = false): Opening {
    const swims = this.move("IsAquatic");
    const look = (ignoreWalls: boolean): Opening => {
      const args = [this.inst.GetPosition(), angle, radius, attempts, true, ignoreWalls, test];
      if (swims) return callGlobal(this.game, "FindSwimmableOffset", ...args) as Opening;
      return callGlobal(this.game, "FindWalkableOffset", ...args, this.move("CanPathfindOnWater")) as Opening;
    };
    const opening = look(anyWalls && !swims);
    return opening[1] === undefined ? look(true) : opening;
  }
}
