import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Says whether a player is stuck in goo. Getting stuck is unsupported. */
export class Pinnable extends Component {
  declare canbepinned: boolean;
  declare stuck: boolean;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.canbepinned = true;
    this.stuck = false;
  }

  /** Whether it is stuck. */
  IsStuck(): boolean {
    return this.stuck;
  }

  /** Frees it, and pushes `onunpin`. */
  Unstick(): void {
    if (!this.stuck) return;
    this.stuck = false;
    this.inst.PushEvent("onunpin");
  }
}
