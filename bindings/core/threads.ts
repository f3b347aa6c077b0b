import { Failure, type Results } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Callback, Value } from "../types.js";
import { classOf, type LuaClass } from "./class.js";
import { Periodic } from "./periodic.js";
import { HIBERNATE, Scheduler, SLEEP } from "./scheduler.js";
import type { Task } from "./task.js";

declare module "../types.js" {
  interface Globals extends Pick<Threads, Extract<keyof Threads, `${"Start" | "Kill" | "Run" | "Wake"}${string}`>> {
    scheduler: Scheduler;
    staticScheduler: Scheduler;
    Periodic: LuaClass<Periodic>;
    HIBERNATE: string;
    SLEEP: string;
  }
}

/** Starting, suspending and ending threads. */
export class Threads extends Functions {
  constructor(game: GameContext) {
    super(game);
    Object.assign(this.G, { HIBERNATE, SLEEP, Periodic: classOf(game, Periodic) });
    this.G.scheduler = classOf(game, Scheduler)();
    this.G.staticScheduler = classOf(game, Scheduler)(true);
  }

  /** Starts a thread that runs `fn(param)`. With no `id`, it takes that of the thread that starts it. */
  StartThread(fn: Callback, id?: Value, param?: Value): Task {
    return start(this.G.scheduler, fn, id, param);
  }

  /** Like `StartThread`, on the clock that runs while the game is paused. */
  StartStaticThread(fn: Callback, id?: Value, param?: Value): Task {
    return start(this.G.staticScheduler, fn, id, param);
  }

  /** Suspends the running thread for `seconds`, rounded up to a tick. */
  Sleep(seconds: number): Results {
    const { vm } = this.game;
    if (vm.running === undefined) throw new Failure("Sleep can only be called from a thread");
    // A thread that has just been killed belongs to no scheduler, and will not be resumed.
    const scheduler = this.current() ?? this.G.scheduler;
    const tick = Math.ceil((scheduler.time() + seconds) / this.G.GetTickTime());
    return vm.yield(tick > scheduler.tick() ? [SLEEP, tick] : []);
  }

  /** Suspends the running thread until the next tick. */
  Yield(): Results {
    return this.game.vm.yield([]);
  }

  /** Suspends the running thread until `WakeTask`. */
  Hibernate(): Results {
    return this.game.vm.yield([HIBERNATE]);
  }

  /** Puts the running thread back among those that run each tick. */
  Wake(): void {
    const scheduler = this.current();
    if (scheduler === undefined) throw new Failure("Wake can only be called from a thread");
    scheduler.GetCurrentTask()?.SetList(scheduler.running);
  }

  /** Ends a thread's sleep or hibernation. */
  WakeTask(task?: Task): void {
    const scheduler = task && this.ownerOf(task);
    if (scheduler) task.SetList(scheduler.running);
  }

  /** Ends a thread. */
  KillThread(task: Task): void {
    this.ownerOf(task)?.KillTask(task);
  }

  /** Ends the threads that belong to `id`. */
  KillThreadsWithID(id: Value): void {
    for (const scheduler of this.both()) scheduler.KillTasksWithID(id);
  }

  /** Drops every thread and timed task. */
  StopAllThreads(): void {
    for (const scheduler of this.both()) scheduler.KillAll();
  }

  /** Runs one tick's timed tasks, then its threads. */
  RunScheduler(tick: number): void {
    this.G.scheduler.OnTick(tick);
    this.G.scheduler.Run();
  }

  /** Like `RunScheduler`, for the static scheduler. */
  RunStaticScheduler(tick: number): void {
    this.G.staticScheduler.OnTick(tick);
    this.G.staticScheduler.Run();
  }

  private both(): Scheduler[] {
    return [this.G.scheduler, this.G.staticScheduler];
  }

  private current(): Scheduler | undefined {
    return this.both().find((scheduler) => scheduler.GetCurrentTask());
  }

  private ownerOf(task: Task): Scheduler | undefined {
    return this.both().find((scheduler) => scheduler.owns(task));
  }
}

function start(scheduler: Scheduler, fn: Callback, id: Value, param: Value): Task {
  return scheduler.AddTask(fn, id ?? scheduler.GetCurrentTask()?.id, param);
}
