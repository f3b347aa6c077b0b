import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

/** Keeps rain off whoever wears it. The item itself never gets wet. */
export class WaterProofer extends Component {
  /** The share of rain that it keeps off. Starts at 1. */
  declare effectiveness: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.effectiveness = 1;
    inst.AddTag("waterproofer");
    inst.components.inventoryitem?.EnableMoisture(false);
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("waterproofer");
    this.inst.components.inventoryitem?.EnableMoisture(true);
  }

  /** The share of rain that it keeps off. */
  GetEffectiveness(): number {
    return this.effectiveness;
  }

  /** Sets the share of rain that it keeps off. */
  SetEffectiveness(share: number): void {
    this.effectiveness = share;
  }
}
