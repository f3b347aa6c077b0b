import type { Entity } from "../core/entityscript.js";
import { PlayerReplica } from "./shared/player-replica.js";

/** Hunger as both sides see it. A client knows the numbers only of its own player. */
export class HungerReplica extends PlayerReplica {
  _ctor(inst: Entity): void {
    this.connect(inst);
  }

  /** Sends the points. */
  SetCurrent(current: number): void {
    this.classified?.SetValue(this.classified, "currenthunger", current);
  }

  /** Sends the maximum. */
  SetMax(max: number): void {
    this.classified?.SetValue(this.classified, "maxhunger", max);
  }

  /** The maximum, or 100 where it is unknown. */
  Max(): number {
    return this.inst.components.hunger?.max ?? this.classified?.maxhunger.value() ?? 100;
  }

  /** The points, or 100 where they are unknown. */
  GetCurrent(): number {
    return this.inst.components.hunger?.current ?? this.classified?.currenthunger.value() ?? 100;
  }

  /** How full it is, from 0 to 1. */
  GetPercent(): number {
    return this.inst.components.hunger?.GetPercent() ?? this.GetCurrent() / this.Max();
  }

  /** Whether the stomach is empty. */
  IsStarving(): boolean {
    return this.inst.components.hunger?.IsStarving() ?? this.GetCurrent() <= 0;
  }
}
