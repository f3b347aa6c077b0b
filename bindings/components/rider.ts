import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Lets a player ride. No mount is built in, so `Mount` is unsupported and a player is always on foot. */
export class Rider extends Component {
  declare riding?: boolean;
  declare mount?: Entity;
  declare saddle?: Entity;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Whether it is on a mount. */
  IsRiding(): boolean | undefined {
    return this.riding;
  }

  /** What it rides. */
  GetMount(): Entity | undefined {
    return this.mount;
  }

  /** The saddle that it sits on. */
  GetSaddle(): Entity | undefined {
    return this.saddle;
  }

  /** Asks its stategraph to get off, if it is riding. */
  Dismount(): void {
    if (this.riding) this.inst.PushEvent("dismount");
  }

  /** Gets off at once, if it is riding. */
  ActualDismount(): void {
    if (this.riding) this.game.unsupported("Riding");
  }
}
