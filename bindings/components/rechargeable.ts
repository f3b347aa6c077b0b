import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { type SourceModifierList, sumList } from "./shared/modifiers.js";

type ChargeFn = (inst: Entity) => void;

function sendTime(self: Rechargeable): void {
  self.inst.replica.inventoryitem?.SetChargeTime(self.GetRechargeTime());
}

/** An item with a cooldown, which fills up again with time. */
export class Rechargeable extends Component {
  /** The full charge. Starts at 180. */
  declare total: number;
  declare current: number;
  /** The seconds from empty to full. Starts at 30. */
  declare chargetime: number;
  /** Shares added to that time. */
  declare chargetimemod: SourceModifierList;
  declare updating: boolean;
  declare ondischargedfn?: ChargeFn;
  declare onchargedfn?: ChargeFn;

  static readonly setters = {
    chargetime: sendTime,
    current: (_: Rechargeable, charge: number) => numeric(charge, "current"),
    total: (_: Rechargeable, charge: number) => numeric(charge, "total"),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.total = this.current = 180;
    this.chargetimemod = sumList(inst);
    this.chargetime = 30;
    this.updating = false;
    inst.AddTag("rechargeable");
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("rechargeable");
  }

  /** Sets what runs when it stops being full. */
  SetOnDischargedFn(fn?: ChargeFn): void {
    this.ondischargedfn = fn;
  }

  /** Sets what runs when it becomes full. */
  SetOnChargedFn(fn?: ChargeFn): void {
    this.onchargedfn = fn;
  }

  /** Sets the full charge, and keeps its share. */
  SetMaxCharge(total: number): void {
    if (total === this.total) return;
    this.current = this.IsCharged() ? total : this.GetPercent() * total;
    this.total = total;
    this.setUpdating(true);
  }

  /** Sets the seconds from empty to full. */
  SetChargeTime(seconds: number): void {
    if (seconds === this.chargetime) return;
    this.chargetime = seconds;
    this.setUpdating(true);
  }

  /** Sets the share that a source adds to that time. */
  SetChargeTimeMod(source: Value, key: Value, share?: number): void {
    if (share === 0) this.RemoveChargeTimeMod(source, key);
    else this.changeModifiers((list) => list.SetModifier(source, share, key));
  }

  /** Removes such a share. */
  RemoveChargeTimeMod(source: Value, key?: Value): void {
    this.changeModifiers((list) => list.RemoveModifier(source, key));
  }

  /** Sets the charge within its limits, and pushes `rechargechange`. */
  SetCharge(amount: number, overtime?: Value): void {
    const charge = clamp(amount, 0, this.total);
    if (charge === this.current) return;
    const wasFull = this.IsCharged();
    this.current = charge;
    this.inst.PushEvent("rechargechange", { percent: this.GetPercent(), overtime });
    const full = this.IsCharged();
    this.setUpdating(!full);
    if (full !== wasFull) (full ? this.onchargedfn : this.ondischargedfn)?.(this.inst);
  }

  /** Sets the charge to a share of the full one. */
  SetPercent(percent: number): void {
    this.SetCharge(this.total * percent);
  }

  /** Empties it, to fill again in `seconds`. */
  Discharge(seconds: number): void {
    this.SetChargeTime(seconds);
    this.SetCharge(0);
  }

  /** Whether it is full. */
  IsCharged(): boolean {
    return this.current >= this.total;
  }

  /** The charge. */
  GetCharge(): number {
    return this.current;
  }

  /** The charge as a share of the full one. */
  GetPercent(): number {
    return this.current / this.total;
  }

  /** The seconds from empty to full, before any modifier. */
  GetChargeTime(): number {
    return this.chargetime;
  }

  /** The seconds from empty to full. */
  GetRechargeTime(): number {
    return Math.max(0, numeric(this.chargetime, "chargetime") * (1 + this.chargetimemod.Get()));
  }

  /** The seconds until it is full. */
  GetTimeToCharge(): number {
    return this.IsCharged() ? 0 : (1 - this.GetPercent()) * this.GetRechargeTime();
  }

  OnUpdate(dt: number): void {
    const seconds = this.GetRechargeTime();
    this.SetCharge(seconds > 0 ? this.current + (dt * this.total) / seconds : this.total, true);
  }

  OnSave(): { chargetime: number; charge: number } | undefined {
    return this.IsCharged() ? undefined : { chargetime: this.chargetime, charge: this.current };
  }

  OnLoad(data: { chargetime?: number; charge?: number }): void {
    if (data.chargetime !== undefined) this.SetChargeTime(data.chargetime);
    if (data.charge !== undefined) this.SetCharge(data.charge);
  }

  GetDebugString(): string {
    const numbers = [this.current, this.total, this.GetPercent() * 100, (1 + this.chargetimemod.Get()) * 100];
    const left = this.IsCharged() ? "--" : sprintf("%.2fs", this.GetTimeToCharge());
    return sprintf("%d/%d (%.2f%%) @%.1f%% time Charging: %s", ...numbers, left);
  }

  private setUpdating(on: boolean): void {
    if (on === this.updating) return;
    this.updating = on;
    this.inst[on ? "StartUpdatingComponent" : "StopUpdatingComponent"](this);
  }

  private changeModifiers(change: (list: SourceModifierList) => void): void {
    const before = this.chargetimemod.Get();
    change(this.chargetimemod);
    if (this.chargetimemod.Get() === before) return;
    sendTime(this);
    this.setUpdating(true);
  }
}
