import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Lets an item be given to a `trader`. */
export class Tradable extends Component {
  /** The gold that the Pig King pays for it. Starts at 0. */
  declare goldvalue: number;
  /** Its worth to the Antlion. */
  declare rocktribute?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.goldvalue = 0;
  }
}
