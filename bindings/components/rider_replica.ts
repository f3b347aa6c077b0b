import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** What every side knows of a `rider`. */
export class RiderReplica extends Component {
  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Whether it is on a mount. */
  IsRiding(): boolean {
    return this.inst.components.rider?.IsRiding() ?? false;
  }

  /** What it rides. */
  GetMount(): Entity | undefined {
    return this.inst.components.rider?.GetMount();
  }

  /** The saddle that it sits on. */
  GetSaddle(): Entity | undefined {
    return this.inst.components.rider?.GetSaddle();
  }
}
