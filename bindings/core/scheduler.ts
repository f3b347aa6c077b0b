import { type Dict, entries, get, type LuaValue, rawTable, set, type Thread, type Thrown } from "../../lua/index.js";
import { Script } from "../base.js";
import { numeric, or, tostring } from "../lua-values.js";
import { messageFor } from "../messages.js";
import type { Callback, Value } from "../types.js";
import { classOf } from "./class.js";
import { callWithArguments, finish, type Periodic } from "./periodic.js";
import { ensureSubtable, keysOf, subtable } from "./raw.js";
import { Task, TaskIndex, type TaskList } from "./task.js";

export const HIBERNATE = "hibernate";
export const SLEEP = "sleep";

/** Keeps a whole number of frames from rounding up to one more. */
const ROUNDING_SLACK = 0.0001;

/** Runs timed tasks and threads. There is one for game time, and a static one that ignores pauses. */
export class Scheduler extends Script {
  /** Every live thread, by its coroutine. */
  declare tasks: Dict<object, Task>;
  /** The threads that run each tick. */
  declare running: TaskList;
  /** The sleeping threads, by the tick that wakes them. */
  declare waitingfortick: Dict<number, TaskList>;
  declare waking: TaskList;
  declare hibernating: TaskList;
  /** The timed tasks, by the tick that they are due at. */
  declare attime: Dict<number, Dict<Periodic, boolean>>;
  declare isstatic?: boolean;

  _ctor(isstatic?: boolean): void {
    this.clear();
    this.isstatic = or(isstatic, undefined);
  }

  /** Runs `fn` once, after `delay` seconds. */
  ExecuteInTime(delay: number, fn: Callback, id?: Value, ...args: Value[]): Periodic {
    return this.ExecutePeriodic(delay, fn, 1, undefined, id, ...args);
  }

  /** Runs `fn` every `period` seconds, at most `limit` times, and first after `delay` if that is given. */
  ExecutePeriodic(
    period: number,
    fn: Callback,
    limit?: number,
    delay?: number,
    id?: Value,
    ...args: Value[]
  ): Periodic {
    const [list, tick] = this.GetListForTimeFromNow(delay ?? period);
    const task = this.G.Periodic(fn, period, limit, id, tick, ...args);
    rawTable(list).set(task.$raw, true);
    task.list = list;
    return task;
  }

  /** The tasks due in `delay` seconds, and their tick, which is the next at the soonest. */
  GetListForTimeFromNow(delay: number): [list: Dict<Periodic, boolean>, tick: number] {
    const due = Math.ceil((this.time() + delay) / this.G.GetTickTime() - ROUNDING_SLACK);
    const tick = Math.max(due, this.tick() + 1);
    return [this.$realm.toJs(ensureSubtable(this.game, rawTable(this.attime), tick)) as object, tick];
  }

  /** Wakes the threads, and runs the timed tasks, that are due at `tick`. */
  OnTick(tick: number): void {
    const sleepers = get(this.waitingfortick, tick);
    if (sleepers !== undefined) {
      for (const [, task] of entries(sleepers)) task.SetList(this.waking);
      set(this.waitingfortick, tick, undefined);
    }
    const due = subtable(rawTable(this.attime), tick);
    if (due === undefined) return;
    for (const task of keysOf(due)) {
      if (due.get(task) === undefined) continue;
      due.set(task, undefined);
      this.game.guard(() => this.fire(this.$realm.toJs(task) as Periodic));
    }
    set(this.attime, tick, undefined);
  }

  /** Starts a thread, which first runs at the next `Run`. */
  AddTask(fn: Callback, id?: Value, param?: Value): Task {
    const task = classOf(this.game, Task)(fn, id, param);
    set(this.tasks, task.co, task);
    task.SetList(this.running);
    const { byId } = this.game.service(TaskIndex);
    byId.set(id, (byId.get(id) ?? new Set<Task>()).add(task));
    return task;
  }

  /** Resumes every thread that is awake, oldest first. */
  Run(): void {
    for (const [, task] of entries(this.waking)) task.SetList(this.running);
    for (const [guid, task] of entries(this.running).sort(([a], [b]) => a - b)) {
      if (get(this.running, guid) === task) this.game.guard(() => this.resume(task));
    }
  }

  /** Ends a thread. */
  KillTask(task: Task): void {
    task.SetList(undefined);
    if (task.co) set(this.tasks, task.co, undefined);
    task.co = undefined;
    const { byId } = this.game.service(TaskIndex);
    const siblings = byId.get(task.id);
    if (siblings?.delete(task) && siblings.size === 0) byId.delete(task.id);
  }

  /** Ends the threads that belong to `id`. */
  KillTasksWithID(id: Value): void {
    for (const task of this.game.service(TaskIndex).byId.get(id) ?? []) if (this.owns(task)) this.KillTask(task);
  }

  /** Drops every thread and timed task. */
  KillAll(): void {
    for (const [, task] of entries(this.tasks)) this.KillTask(task);
    this.clear();
  }

  /** The thread that is running now, if it is one of this scheduler's. */
  GetCurrentTask(): Task | undefined {
    return get(this.tasks, this.game.vm.running);
  }

  __tostring(): string {
    return `Running Tasks: ${entries(this.running).length}/${entries(this.tasks).length}`;
  }

  owns(task: Task): boolean {
    return get(this.tasks, task.co) !== undefined;
  }

  tick(): number {
    return this.isstatic ? this.G.GetStaticTick() : this.G.GetTick();
  }

  time(): number {
    return this.isstatic ? this.G.GetStaticTime() : this.G.GetTime();
  }

  private clear(): void {
    this.tasks = {};
    this.running = {};
    this.waitingfortick = {};
    this.waking = {};
    this.hibernating = {};
    this.attime = {};
  }

  private fire(task: Periodic): void {
    if (task.limit === 0) return task.Cleanup();
    try {
      if (task.fn) callWithArguments(task, task.fn, []);
    } finally {
      this.repeatOrEnd(task);
    }
  }

  private repeatOrEnd(task: Periodic): void {
    const left = task.limit === undefined ? Infinity : (task.limit -= 1);
    if (left > 0) {
      const [list, tick] = this.GetListForTimeFromNow(task.period);
      rawTable(list).set(task.$raw, true);
      task.list = list;
      task.nexttick = tick;
    } else {
      finish(task, true);
      task.Cleanup();
    }
  }

  private resume(task: Task): void {
    const { vm, realm } = this.game;
    const thread = realm.toLua(task.co) as Thread;
    let suspended = false;
    try {
      if (thread.status === "dead") return;
      const outcome = vm.resume(thread, [realm.toLua(task.param)]);
      if (!outcome.ok) return this.reportCrash(task, outcome.error, thread);
      if (thread.status === "suspended") {
        if (this.owns(task)) this.park(task, outcome.value);
        suspended = true;
      } else task.retval = realm.toJs(outcome.value[0]);
    } finally {
      if (!suspended) this.KillTask(task);
    }
  }

  private park(task: Task, [reason, until]: readonly LuaValue[]): void {
    if (reason === HIBERNATE) task.SetList(this.hibernating);
    if (reason !== SLEEP) return;
    const list = ensureSubtable(this.game, rawTable(this.waitingfortick), Math.floor(numeric(until, "tick")));
    task.SetList(this.$realm.toJs(list) as TaskList);
  }

  /** The game only logs this and goes on, which hides the fault from the mod's author. */
  private reportCrash(task: Task, error: Thrown, thread: Thread): void {
    const { host, vm, realm } = this.game;
    task.retval = realm.toJs(error.value);
    const message = messageFor("threadCrashed", [tostring(task.retval)]);
    host.report({ severity: "error", code: "threadCrashed", message, stack: error.stack ?? vm.stack(thread) });
  }
}
