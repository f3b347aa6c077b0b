import { badArgument, entries, type LuaValue, rawTable, toNumber } from "../../../lua/index.js";
import type { Callback, Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import type { Periodic } from "../periodic.js";
import { tableOf } from "../raw.js";
import type { Task } from "../task.js";
import { EntityWatchers } from "./watchers.js";

export type TaskFn<E, A extends unknown[]> = (inst: E, ...args: A) => unknown;

/** When a wait began, and how long it is. */
export interface TaskInfo {
  start: number;
  time: number;
}

function forget(task: Periodic, _completed: boolean, inst?: Entity): void {
  tableOf(inst?.pendingtasks)?.set(task.$raw, undefined);
}

function adopt(inst: Entity, task: Periodic): Periodic {
  rawTable((inst.pendingtasks ??= inst.game.table({}))).set(task.$raw, true);
  task.onfinish = forget;
  return task;
}

/** The scheduler would fail on it too, but under a name that the mod never wrote. */
function checkDelay(delay: Value, position: number, method: string): void {
  if (typeof delay === "object" || toNumber(delay as LuaValue) === undefined) {
    throw badArgument(position, method, "number", delay);
  }
}

/** Timed tasks and threads, which end when the entity is removed. */
export abstract class EntityTasks extends EntityWatchers {
  /** Calls `fn(inst, ...)` once, after `delay` seconds, and at the next tick at the soonest. */
  DoTaskInTime<E extends Entity, A extends unknown[]>(this: E, delay: number, fn: TaskFn<E, A>, ...args: A): Periodic {
    checkDelay(delay, 1, "DoTaskInTime");
    return adopt(this, this.G.scheduler.ExecuteInTime(delay, fn as TaskFn<E, never>, this.GUID, this, ...args));
  }

  /** Calls `fn(inst, ...)` every `period` seconds, and first after `delay` if that is given. */
  DoPeriodicTask<E extends Entity, A extends unknown[]>(
    this: E,
    period: number,
    fn: TaskFn<E, A>,
    delay?: number,
    ...args: A
  ): Periodic {
    checkDelay(delay ?? period, delay === undefined ? 1 : 3, "DoPeriodicTask");
    const { scheduler } = this.G;
    return adopt(
      this,
      scheduler.ExecutePeriodic(period, fn as TaskFn<E, never>, undefined, delay, this.GUID, this, ...args),
    );
  }

  /** Like `DoTaskInTime`, on the clock that runs while the game is paused. */
  DoStaticTaskInTime<E extends Entity, A extends unknown[]>(
    this: E,
    delay: number,
    fn: TaskFn<E, A>,
    ...args: A
  ): Periodic {
    checkDelay(delay, 1, "DoStaticTaskInTime");
    return adopt(this, this.G.staticScheduler.ExecuteInTime(delay, fn as TaskFn<E, never>, this.GUID, this, ...args));
  }

  /** Like `DoPeriodicTask`, on the clock that runs while the game is paused. */
  DoStaticPeriodicTask<E extends Entity, A extends unknown[]>(
    this: E,
    period: number,
    fn: TaskFn<E, A>,
    delay?: number,
    ...args: A
  ): Periodic {
    checkDelay(delay ?? period, delay === undefined ? 1 : 3, "DoStaticPeriodicTask");
    const scheduler = this.G.staticScheduler;
    return adopt(
      this,
      scheduler.ExecutePeriodic(period, fn as TaskFn<E, never>, undefined, delay, this.GUID, this, ...args),
    );
  }

  /** Pushes an event after `delay` seconds. */
  PushEventInTime(this: Entity, delay: number, event: string, data?: Value): Periodic {
    checkDelay(delay, 1, "PushEventInTime");
    const push = (inst: Entity, payload: Value): void => inst.PushEvent(event, payload);
    return adopt(this, this.G.scheduler.ExecuteInTime(delay, push, this.GUID, this, data));
  }

  /** Like `DoTaskInTime`, and also gives a record for `TimeRemainingInTask`. */
  ResumeTask<E extends Entity, A extends unknown[]>(
    this: E,
    delay: number,
    fn: TaskFn<E, A>,
    ...args: A
  ): [task: Periodic, info: TaskInfo] {
    return [this.DoTaskInTime(delay, fn, ...args), this.GetTaskInfo(delay)];
  }

  /** A record of a wait of `time` seconds that starts now. */
  GetTaskInfo(time: number): TaskInfo {
    return { start: this.G.GetTime(), time };
  }

  /** The seconds left of such a wait, and never less than 1. */
  TimeRemainingInTask(info: TaskInfo): number {
    return Math.max(1, info.start + info.time - this.G.GetTime());
  }

  /** Cancels all its timed tasks. */
  CancelAllPendingTasks(): void {
    if (this.pendingtasks === undefined) return;
    for (const [task] of entries(this.pendingtasks)) task.Cancel();
    this.pendingtasks = undefined;
  }

  /** Starts a thread, in which `fn` may `Sleep` and `Yield`. */
  StartThread(fn: Callback): Task {
    return this.G.StartThread(fn, this.GUID);
  }

  /** Ends all its threads. Timed tasks go on. */
  KillTasks(): void {
    this.G.KillThreadsWithID(this.GUID);
  }

  /** The seconds since it was made. */
  GetTimeAlive(): number {
    return this.G.GetTime() - this.spawntime;
  }
}
