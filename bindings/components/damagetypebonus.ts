import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { TagFactors } from "./shared/tag-factors.js";

/** Scales the damage that it deals, by the target's tags. */
export class DamageTypeBonus extends TagFactors {
  /** Sets a source's factor against `tag`. */
  AddBonus(tag: string, source: Value, factor?: number, key?: Value): void {
    this.add(tag, source, factor, key);
  }

  /** Removes a source's factor against `tag`. */
  RemoveBonus(tag: string, source: Value, key?: Value): void {
    this.remove(tag, source, key);
  }

  /** The factor against `target`. */
  GetBonus(target?: Entity): number {
    return this.against(target);
  }
}
