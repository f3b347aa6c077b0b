import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { need } from "./items/lookup.js";

/** Links a character to the gym that it is in. */
export class Strongman extends Component {
  /** The gym, during a workout. */
  declare gym?: Entity;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Notes the gym, pauses the drain of mightiness and adds the tag `ingym`. */
  DoWorkout(gym?: Entity): void {
    this.gym = gym;
    need(this.inst, "mightiness").Pause();
    this.inst.AddTag("ingym");
  }

  /** Undoes `DoWorkout`. */
  StopWorkout(): void {
    this.inst.RemoveTag("ingym");
    need(this.inst, "mightiness").Resume();
    this.gym = undefined;
  }
}
