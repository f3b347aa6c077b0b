import { get } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { TagFactors } from "./shared/tag-factors.js";

/** Scales the damage that it takes, by the tags of the attacker and weapon. */
export class DamageTypeResist extends TagFactors {
  /** Sets a source's factor against `tag`. */
  AddResist(tag: string, source: Value, factor?: number, key?: Value): void {
    this.add(tag, source, factor, key);
  }

  /** Removes a source's factor against `tag`. */
  RemoveResist(tag: string, source: Value, key?: Value): void {
    this.remove(tag, source, key);
  }

  /** The factor against `tag`. */
  GetResistForTag(tag: string): number {
    return get(this.tags, tag)?.Get() ?? 1;
  }

  /** The factor against a blow. */
  GetResist(attacker?: Entity, weapon?: Entity): number {
    return this.against(attacker, weapon);
  }
}
