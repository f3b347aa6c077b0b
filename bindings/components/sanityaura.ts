import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or } from "../lua-values.js";

/** Raises or drains the sanity of those nearby. */
export class SanityAura extends Component {
  /** Points a second, up close. */
  declare aura: number;
  /** Gives the aura for one observer, in place of `aura`. */
  declare aurafn?: (inst: Entity, observer: Entity) => number;
  /** Gives what to divide the aura by, in place of the squared distance. */
  declare fallofffn?: (inst: Entity, observer: Entity, distanceSq: number) => number | undefined;
  /** The square of its reach, in place of that of `TUNING.SANITY_EFFECT_RANGE`. */
  declare max_distsq?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.aura = 0;
    inst.AddTag("sanityaura");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("sanityaura");
  }

  /** The aura before it fades with distance. */
  GetBaseAura(observer?: Entity): number {
    return this.strength(observer!);
  }

  /** The points a second that `observer` gets where it stands. */
  GetAura(observer: Entity): number {
    const distanceSq = observer.GetDistanceSqToInst(this.inst);
    if (distanceSq > (this.max_distsq ?? this.G.TUNING.SANITY_EFFECT_RANGE ** 2)) return 0;
    const strength = numeric(this.strength(observer), "aura");
    return strength / or(this.fallofffn?.(this.inst, observer, distanceSq), Math.max(1, distanceSq));
  }

  private strength(observer: Entity): number {
    return this.aurafn ? this.aurafn(this.inst, observer) : this.aura;
  }
}
