import type { Entity } from "../core/entityscript.js";
import { PlanarAmount } from "./shared/planar.js";

/** The planar damage that it deals, which ordinary armour lets through. */
export class PlanarDamage extends PlanarAmount {
  declare basedamage: number;

  _ctor(inst: Entity): void {
    this.start(inst);
    this.basedamage = 0;
  }

  /** Sets the amount before factors and bonuses. */
  SetBaseDamage(amount: number): void {
    this.basedamage = amount;
  }

  /** The amount before factors and bonuses. */
  GetBaseDamage(): number {
    return this.basedamage;
  }

  /** The amount that it deals. */
  GetDamage(): number {
    return this.total(this.basedamage);
  }

  GetDebugString(): string {
    return this.describe("Damage", this.basedamage);
  }
}
