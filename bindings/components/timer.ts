import { type Dict, entries, get, isEmpty, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, sprintf, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { cancel, type Task } from "./shared/living.js";

interface SavedCountdown {
  timeleft: number;
  initial_time?: number;
  paused: boolean;
}

interface Countdown extends SavedCountdown {
  timer?: Task;
  end_time: number;
}

/** Named countdowns, which are saved. Each pushes `timerdone` with its `name`. */
export class Timer extends Component {
  declare timers: Dict<Value, Countdown>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.timers = {};
  }

  OnRemoveFromEntity(): void {
    for (const [, { timer }] of entries(this.timers)) cancel(timer);
  }

  /** Whether a timer of that name is running or paused. */
  TimerExists(name: Value): boolean {
    return get(this.timers, name) !== undefined;
  }

  /** Starts a timer, unless there is one of that name. `length` is what elapsed time is measured against. */
  StartTimer(name: Value, seconds: number, paused?: Value, length?: number): void {
    if (this.TimerExists(name))
      return this.game.host.log(`${tostring(this.inst)} already has the timer ${tostring(name)}`);
    const countdown = this.game.table<Countdown>({ timeleft: seconds, initial_time: length ?? seconds } as Countdown);
    numeric(seconds, "time");
    set(this.timers, name, countdown);
    this.run(name, countdown);
    if (truthy(paused)) this.PauseTimer(name);
  }

  /** Removes a timer, with no event. */
  StopTimer(name: Value): void {
    const countdown = get(this.timers, name);
    if (!countdown) return;
    countdown.timer = cancel(countdown.timer);
    set(this.timers, name, undefined);
  }

  /** Whether a timer exists and is paused. */
  IsPaused(name: Value): boolean {
    return get(this.timers, name)?.paused ?? false;
  }

  /** Holds a timer where it is. */
  PauseTimer(name: Value): void {
    const countdown = get(this.timers, name);
    if (!countdown || this.IsPaused(name)) return;
    this.GetTimeLeft(name);
    countdown.paused = true;
    countdown.timer = cancel(countdown.timer);
  }

  /** Lets a paused timer run on, and gives true. */
  ResumeTimer(name: Value): true | void {
    if (!this.IsPaused(name)) return;
    this.run(name, get(this.timers, name)!);
    return true;
  }

  /** The seconds that a timer has left. */
  GetTimeLeft(name: Value): number | void {
    const countdown = get(this.timers, name);
    if (countdown && !this.IsPaused(name)) countdown.timeleft = countdown.end_time - this.G.GetTime();
    return countdown?.timeleft;
  }

  /** Sets the seconds that a timer has left. */
  SetTimeLeft(name: Value, seconds?: number): void {
    const countdown = get(this.timers, name);
    if (!countdown) return;
    const running = !this.IsPaused(name);
    if (running) this.PauseTimer(name);
    countdown.timeleft = Math.max(0, numeric(seconds, "time"));
    if (running) this.ResumeTimer(name);
  }

  /** The seconds that a timer has run. */
  GetTimeElapsed(name: Value): number | undefined {
    const countdown = get(this.timers, name);
    return countdown && (countdown.initial_time ?? 0) - this.GetTimeLeft(name)!;
  }

  LongUpdate(dt: number): void {
    for (const [name, { timeleft }] of this.snapshot()) this.SetTimeLeft(name, timeleft - dt);
  }

  /** Starts the same timers on another entity. */
  TransferComponent(heir: Entity): void {
    const { timer } = heir.components;
    for (const [name, it] of this.snapshot()) timer!.StartTimer(name, it.timeleft, it.paused, it.initial_time);
  }

  OnSave(): { timers: object } | undefined {
    return isEmpty(this.timers) ? undefined : { timers: this.snapshot() };
  }

  OnLoad(data: { timers?: Dict<Value, SavedCountdown> }): void {
    for (const [name, { timeleft, paused, initial_time }] of entries<Value, SavedCountdown>(data.timers ?? {})) {
      this.StopTimer(name);
      this.StartTimer(name, timeleft, paused, initial_time);
    }
  }

  GetDebugString(): string {
    const line = ([name, { timeleft, paused }]: [Value, SavedCountdown]): string =>
      sprintf("\n    --%s: timeleft: %.2f paused: %s", tostring(name), timeleft, tostring(paused));
    return [...this.snapshot()].map(line).join("");
  }

  private snapshot(): Map<Value, SavedCountdown> {
    const all = entries(this.timers);
    return new Map(
      all.map(([name, { paused, initial_time }]) => [
        name,
        { timeleft: this.GetTimeLeft(name)!, paused, initial_time },
      ]),
    );
  }

  private run(name: Value, countdown: Countdown): void {
    countdown.paused = false;
    countdown.end_time = this.G.GetTime() + numeric(countdown.timeleft, "time");
    countdown.timer = this.inst.DoTaskInTime(countdown.timeleft, (inst) => {
      this.StopTimer(name);
      inst.PushEvent("timerdone", { name });
    });
  }
}
