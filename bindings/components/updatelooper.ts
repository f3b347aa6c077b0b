import { insert, items, len, type List, remove, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";

type Looped = (inst: Entity, dt: number) => void;

/** For each list of functions, the list of those that leave it before its next run. */
const LEAVING = {
  onupdatefns: "OnUpdatesToRemove",
  longupdatefns: "OnLongUpdatesToRemove",
  onwallupdatefns: "OnWallUpdatesToRemove",
} as const;

type Loop = keyof typeof LEAVING;

/** Calls any number of functions on each update of its entity. */
export class UpdateLooper extends Component {
  declare onupdatefns: List<Looped>;
  declare longupdatefns: List<Looped>;
  declare onwallupdatefns: List<Looped>;
  declare OnUpdatesToRemove?: List<Looped>;
  declare OnLongUpdatesToRemove?: List<Looped>;
  declare OnWallUpdatesToRemove?: List<Looped>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    for (const loop of Object.keys(LEAVING) as Loop[]) this[loop] = [];
  }

  OnRemoveFromEntity(): void {
    this.inst.StopUpdatingComponent(this);
    this.inst.StopWallUpdatingComponent(this);
  }

  /** Calls `fn(inst, dt)` each tick. The last one added runs first. */
  AddOnUpdateFn(fn: Looped): void {
    if (len(this.onupdatefns) === 0) this.inst.StartUpdatingComponent(this);
    insert(this.onupdatefns, fn);
  }

  /** Undoes `AddOnUpdateFn`, from the next tick. */
  RemoveOnUpdateFn(fn?: Looped): void {
    this.dismiss("onupdatefns", fn);
  }

  /** Calls `fn(inst, dt)` on each long update. The last one added runs first. */
  AddLongUpdateFn(fn: Looped): void {
    insert(this.longupdatefns, fn);
  }

  /** Undoes `AddLongUpdateFn`. */
  RemoveLongUpdateFn(fn?: Looped): void {
    this.dismiss("longupdatefns", fn);
  }

  /** Calls `fn(inst, dt)` each frame, unless the server is paused. */
  AddOnWallUpdateFn(fn: Looped): void {
    if (len(this.onwallupdatefns) === 0) this.inst.StartWallUpdatingComponent(this);
    insert(this.onwallupdatefns, fn);
  }

  /** Undoes `AddOnWallUpdateFn`, from the next frame. */
  RemoveOnWallUpdateFn(fn?: Looped): void {
    this.dismiss("onwallupdatefns", fn);
  }

  OnUpdate(dt: number): void {
    const due = this.staying("onupdatefns");
    if (due.length === 0) this.inst.StopUpdatingComponent(this);
    for (const fn of due.reverse()) fn(this.inst, dt);
  }

  LongUpdate(dt: number): void {
    for (const fn of this.staying("longupdatefns").reverse()) fn(this.inst, dt);
  }

  OnWallUpdate(dt: number): void {
    if (truthy(this.G.TheNet.IsServerPaused())) return;
    const due = this.staying("onwallupdatefns");
    if (due.length === 0) this.inst.StopWallUpdatingComponent(this);
    for (const fn of due) fn(this.inst, dt);
  }

  private dismiss(loop: Loop, fn: Looped | undefined): void {
    if (!fn || len(this[loop]) === 0) return;
    this[LEAVING[loop]] = [...items(this[LEAVING[loop]] ?? []), fn];
  }

  private staying(loop: Loop): Looped[] {
    for (const fn of items(this[LEAVING[loop]] ?? [])) {
      const position = items(this[loop]).indexOf(fn) + 1;
      if (position > 0) remove(this[loop], position);
    }
    this[LEAVING[loop]] = undefined;
    return [...items(this[loop])];
  }
}
