import { Failure } from "../../lua/index.js";
import { Script } from "../base.js";
import { numeric } from "../lua-values.js";
import type { Value } from "../types.js";

/** One of the things that a recipe costs: an item, or some of the builder's health or sanity. */
export class Ingredient extends Script {
  /** A prefab, or one of `CHARACTER_INGREDIENT` or `TECH_INGREDIENT`. */
  declare type: string;
  declare amount: number;
  declare atlas?: string;
  declare image?: string;
  /** Whether taking the product apart gives this ingredient's own ingredients. */
  declare deconstruct?: boolean;

  _ctor(type?: Value, amount?: Value, atlas?: string, deconstruct?: boolean, image?: string): void {
    const { HEALTH, SANITY } = this.G.CHARACTER_INGREDIENT;
    if ((type === HEALTH || type === SANITY) && Math.trunc(numeric(amount, "amount")) % 5 !== 0)
      throw new Failure("a cost in health or sanity must be a multiple of 5");
    this.type = type as string;
    this.amount = amount as number;
    this.atlas = atlas === undefined ? undefined : this.G.resolvefilepath(atlas);
    this.image = image;
    this.deconstruct = deconstruct;
  }

  /** The atlas that has its image. */
  GetAtlas(): string {
    return (this.atlas ??= this.G.resolvefilepath(this.G.GetInventoryItemAtlas(this.GetImage()) as string));
  }

  /** The name of its image. */
  GetImage(): string {
    return (this.image ??= `${this.type}.tex`);
  }
}
