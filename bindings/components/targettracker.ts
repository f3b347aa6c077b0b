import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import { componentOf } from "../core/entity/components.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf, tostring } from "../lua-values.js";
import { warnIfTakes, warnPageOnly } from "../page-only.js";
import type { Value } from "../types.js";

/** Keeps hold of one living target, and counts the time for which it has. */
export class TargetTracker extends Component {
  /** The entity that it tracks. */
  declare target?: Entity;
  /** The seconds for which it has tracked, pauses left out. */
  declare timetracking?: number;
  /** `timetracking` before the last update. */
  declare lasttime?: number;
  /** The seconds left of a pause. */
  declare pausetime?: number;
  declare onresettarget?: (inst: Entity, target?: Entity) => void;
  declare onpausefn?: (inst: Entity) => void;
  declare onresumefn?: (inst: Entity) => void;
  declare ontimeupdatefn?: (inst: Entity, total: number, previous: number) => void;
  declare shouldkeeptrackingfn?: (inst: Entity, target: Entity) => Value;
  declare targetremovedfn?: () => void;
  /** Whether it is being updated. */
  declare _updating: boolean;

  static override readonly aliases = { LongUpdate: "OnUpdate" };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._updating = false;
  }

  OnRemoveFromEntity(): void {
    this.stopListening(this.target);
  }

  /** Sets what runs when tracking stops with a reset. */
  SetOnResetTarget(fn?: (inst: Entity, target?: Entity) => void): void {
    this.onresettarget = fn;
  }

  /** Sets what runs at each `Pause`. */
  SetOnPauseFn(fn?: (inst: Entity) => void): void {
    this.onpausefn = fn;
  }

  /** Sets what runs when a pause is over. */
  SetOnResumeFn(fn?: (inst: Entity) => void): void {
    this.onresumefn = fn;
  }

  /** Sets what runs when the time changes. It gets the new total and the one before. */
  SetOnTimeUpdateFn(fn?: (inst: Entity, total: number, previous: number) => void): void {
    this.ontimeupdatefn = fn;
  }

  /** Sets a test that the target must pass at each update. */
  SetShouldKeepTrackingFn(fn?: (inst: Entity, target: Entity) => Value): void {
    this.shouldkeeptrackingfn = fn;
  }

  /** Whether it has a target. */
  HasTarget(): boolean {
    return this.target !== undefined;
  }

  /** Whether this is its target. */
  IsTracking(target?: Entity): boolean {
    return this.target === target;
  }

  /** Whether it is paused. */
  IsPaused(): boolean {
    return this.pausetime !== undefined;
  }

  /** Whether it is paused with no time counted, as a fresh clone is. */
  IsCloningTarget(): boolean {
    return (this.timetracking ?? 0) <= 0 && this.IsPaused();
  }

  /** The seconds for which it has tracked, or nil with no target. */
  GetTimeTracking(): number | undefined {
    return this.timetracking;
  }

  /** Sets the time counted, and tells the time callback, with 0 as the total before. */
  SetTimeTracking(time?: number): void {
    this.timetracking = time;
    this.ontimeupdatefn?.(this.inst, time as number, 0);
  }

  /** Tracks the target of `item`'s tracker, from time 0. `pausetime` pauses both. */
  CloneTargetFrom(item: Entity, pausetime?: number): void {
    const source = item.components.targettracker as TargetTracker;
    if (source.timetracking === undefined || source.target === undefined) return;
    this.TrackTarget(source.target);
    if (pausetime !== undefined) {
      this.Pause(pausetime);
      source.Pause(pausetime);
    } else if (source.pausetime !== undefined && this.IsTracking(source.target)) {
      warnPageOnly(this.game, "clonedPause");
      this.Pause(source.pausetime);
    }
  }

  /** Starts tracking, unless it has a target. It pushes `targettracker_starttrack`. */
  TrackTarget(target?: Entity): void {
    if (this.HasTarget()) return;
    const { inst } = this;
    this.target = target;
    this.timetracking = 0;
    inst.PushEvent("targettracker_starttrack", target);
    // A listener may have stopped it, or removed either entity.
    if (this.target !== target || !inst.IsValid()) return;
    this.stopListening(undefined);
    const onRemoved = (): void => (this.targetremovedfn === onRemoved ? this.StopTracking(true) : undefined);
    this.targetremovedfn = onRemoved;
    inst.ListenForEvent("onremove", onRemoved);
    if (target !== inst && target?.IsValid?.()) inst.ListenForEvent("onremove", onRemoved, target);
    this._updating = true;
    inst.StartUpdatingComponent(this);
  }

  /** Stops tracking and pushes `targettracker_stoptrack`. With `reset`, the reset callback follows. */
  StopTracking(reset?: boolean): void {
    const { inst, target } = this;
    this.target = this.timetracking = this.pausetime = undefined;
    this.stopListening(target);
    inst.PushEvent("targettracker_stoptrack");
    if (truthy(reset)) {
      if (target !== undefined) warnIfTakes(this.game, "resetTarget", this.onresettarget, 2);
      this.onresettarget?.(inst, target);
    }
    // Updates end last, so a target that a callback has just given it goes unchecked, as in the game.
    if (!this._updating) return;
    this._updating = false;
    inst.StopUpdatingComponent(this);
  }

  /** Stops the count for `time` seconds. */
  Pause(time?: number): void {
    this.pausetime = time;
    this.onpausefn?.(this.inst);
  }

  /** Resets if the target is gone, dead, asleep, in limbo or refused. Otherwise runs the pause down, or the time up. */
  OnUpdate(dt: number): void {
    if (!this._updating) return;
    const { target } = this;
    const keeps = target !== undefined && this.mayTrack(target);
    if (this.target !== target) return;
    if (!keeps) return this.StopTracking(true);
    if (this.IsPaused()) {
      if ((this.pausetime = (this.pausetime ?? 0) - dt) > 0) return;
      this.pausetime = undefined;
      this.onresumefn?.(this.inst);
    } else if (this.timetracking !== undefined) {
      const previous = (this.lasttime = this.timetracking);
      this.timetracking = previous + dt;
      this.ontimeupdatefn?.(this.inst, previous + dt, previous);
    }
  }

  GetDebugString(): string {
    const { target, timetracking = 0, pausetime = 0, _updating: on } = this;
    const template = "Target: %s || Time Tracking: %d || Pause Time: %d || Updating: %s";
    return sprintf(template, tostring(target), timetracking, pausetime, on ? "ON" : "OFF");
  }

  private mayTrack(target: Entity): boolean {
    if (!target.IsValid() || target.IsInLimbo() || target.IsAsleep()) return false;
    const health = componentOf<{ IsDead(): Value }>(target, "health");
    if (health === undefined || truthy(health.IsDead())) return false;
    return this.shouldkeeptrackingfn === undefined || truthy(this.shouldkeeptrackingfn(this.inst, target));
  }

  private stopListening(target: Entity | undefined): void {
    const { inst, targetremovedfn: fn } = this;
    if (fn === undefined) return;
    this.targetremovedfn = undefined;
    inst.RemoveEventCallback("onremove", fn);
    if (target !== undefined) inst.RemoveEventCallback("onremove", fn, target);
  }
}
