import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Holds how a creature jumps onto boats. No boat is built in, so the jump itself is unsupported. */
export class Embarker extends Component {
  declare embark_speed: number;
  declare embarker_min_dist: number;
  /** The boat that it is jumping to. */
  declare embarkable?: Entity;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.embark_speed = 10;
    this.embarker_min_dist = 2;
  }

  /** Whether it is jumping somewhere. */
  HasDestination(): boolean {
    return this.embarkable !== undefined;
  }

  /** Gives up its jump. */
  Cancel(): void {
    this.embarkable = undefined;
  }
}
