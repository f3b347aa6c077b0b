import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, sprintf, tostring } from "../lua-values.js";
import { productList, type SourceModifierList } from "./shared/modifiers.js";
import type { Value } from "../types.js";
import { cancel, comparable, isTeleporting, type Task } from "./shared/living.js";

type StarveFn = (inst: Entity, dt: number) => void;

/** A stomach that empties each second, and then costs health. */
export class Hunger extends Component {
  /** Starts at 100. */
  declare max: number;
  /** It starves at 0. */
  declare current: number;
  /** The points lost in a second. */
  declare hungerrate: number;
  /** The health lost in a second of starving. */
  declare hurtrate: number;
  /** False while paused. */
  declare burning: boolean;
  declare burnrate: number;
  /** Factors for the rate of loss. */
  declare burnratemodifiers: SourceModifierList;
  declare overridestarvefn?: StarveFn;
  /** Takes every change, in place of the stomach. */
  declare redirect?: (inst: Entity, delta: number, overtime: Value) => void;
  declare updatetask?: Task;

  static readonly setters = {
    max: (self: Hunger, max: number) => self.inst.replica.hunger!.SetMax(max),
    current: (self: Hunger, current: number) => self.inst.replica.hunger!.SetCurrent(current),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.max = 100;
    this.current = 100;
    this.hungerrate = this.hurtrate = this.burnrate = 1;
    this.burnratemodifiers = productList(inst);
    this.digest();
  }

  OnRemoveFromEntity(): void {
    this.updatetask = cancel(this.updatetask);
  }

  /** Sets the maximum, and fills up to it. */
  SetMax(amount: number): void {
    this.max = amount;
    this.current = amount;
  }

  /** Sets the points lost in a second. */
  SetRate(rate: number): void {
    this.hungerrate = rate;
  }

  /** Sets the health lost in a second of starving. */
  SetKillRate(rate: number): void {
    this.hurtrate = rate;
  }

  /** Sets what starving does, in place of costing health. */
  SetOverrideStarveFn(fn?: StarveFn): void {
    this.overridestarvefn = fn;
  }

  /** Whether the loss is paused. */
  IsPaused(): boolean {
    return !truthy(this.burning);
  }

  /** Whether the stomach is empty. */
  IsStarving(): boolean {
    return comparable(this.current) <= 0;
  }

  /** Stops the loss. */
  Pause(): void {
    this.burning = false;
    this.updatetask = cancel(this.updatetask);
  }

  /** Starts the loss again. */
  Resume(): void {
    this.digest();
  }

  /** How full it is, from 0 to 1. */
  GetPercent(): number {
    return numeric(this.current, "current") / numeric(this.max, "max");
  }

  /** Fills it to a share of the maximum. */
  SetPercent(percent: number, overtime?: Value): void {
    this.SetCurrent(percent * this.max, overtime);
  }

  /** Sets the points within their limits. Pushes `hungerdelta`, and `startstarving` or `stopstarving`. */
  SetCurrent(points: number, overtime?: Value): void {
    const { inst, current: old } = this;
    const max = numeric(this.max, "max");
    const now = clamp(points, 0, max);
    this.current = now;
    inst.PushEvent("hungerdelta", { oldpercent: old / max, newpercent: now / max, overtime, delta: now - old });
    if (old > 0 !== this.current > 0) inst.PushEvent(old > 0 ? "startstarving" : "stopstarving");
  }

  /** Adds points, unless it is invincible or teleporting. */
  DoDelta(delta: number, overtime?: Value, ignoreInvincible?: Value): void {
    const { inst } = this;
    if (this.redirect) return void this.redirect(inst, delta, overtime);
    const shielded = !truthy(ignoreInvincible) && truthy(inst.components.health?.IsInvincible());
    if (!shielded && !isTeleporting(inst)) this.SetCurrent(this.current + numeric(delta, "delta"), overtime);
  }

  /** Applies `dt` seconds of loss or, unless `harmless`, of starving. */
  DoDec(dt: number, harmless?: Value): void {
    if (truthy(this.IsPaused())) return;
    if (comparable(this.current) > 0) {
      const rate = numeric(this.hungerrate, "hungerrate");
      return this.DoDelta(-rate * dt * numeric(this.burnrate, "burnrate") * this.burnratemodifiers.Get(), true);
    }
    if (truthy(harmless)) return;
    if (this.overridestarvefn) this.overridestarvefn(this.inst, dt);
    else this.inst.components.health!.DoDelta(-numeric(this.hurtrate, "hurtrate") * dt, true, "hunger");
  }

  LongUpdate(dt: number): void {
    this.DoDec(dt, true);
  }

  /** Makes another entity just as full. */
  TransferComponent(heir: Entity): void {
    heir.components.hunger!.SetPercent(this.GetPercent());
  }

  OnSave(): { hunger: number } | undefined {
    return this.current === this.max ? undefined : { hunger: this.current };
  }

  OnLoad(data: { hunger?: number }): void {
    if (data.hunger === undefined || data.hunger === this.current) return;
    this.current = data.hunger;
    this.DoDelta(0);
  }

  GetDebugString(): string {
    const { hungerrate } = this;
    const factor = this.burnrate * this.burnratemodifiers.Get();
    const rate = sprintf("%2.2f (%2.1f*%2.1f)", hungerrate * factor, hungerrate, factor);
    return sprintf("%2.1f/%2.1f | Rate: %s | Paused: %s", this.current, this.max, rate, tostring(this.IsPaused()));
  }

  private digest(): void {
    this.burning = true;
    this.updatetask ??= this.inst.DoPeriodicTask(1, () => this.DoDec(1));
  }
}
