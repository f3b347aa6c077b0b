import type { Entity } from "../core/entityscript.js";
import { PlanarAmount } from "./shared/planar.js";

/** The planar damage that it stops, which ordinary armour lets through. */
export class PlanarDefense extends PlanarAmount {
  declare basedefense: number;

  _ctor(inst: Entity): void {
    this.start(inst);
    this.basedefense = 0;
  }

  /** Sets the amount before factors and bonuses. */
  SetBaseDefense(amount: number): void {
    this.basedefense = amount;
  }

  /** The amount before factors and bonuses. */
  GetBaseDefense(): number {
    return this.basedefense;
  }

  /** The amount that it stops. */
  GetDefense(): number {
    return this.total(this.basedefense);
  }

  GetDebugString(): string {
    return this.describe("Defense", this.basedefense);
  }
}
