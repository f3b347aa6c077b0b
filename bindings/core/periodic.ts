import { type Dict, type List, type LuaValue, rawTable } from "../../lua/index.js";
import { Script } from "../base.js";
import { sprintf, tostring } from "../lua-values.js";
import type { Callback, Value } from "../types.js";
import { isDrained, tableOf } from "./raw.js";

/** A timed task, which runs once or repeats. */
export class Periodic extends Script {
  declare fn?: Callback;
  /** Who it belongs to: for an entity's task, the GUID. */
  declare id: Value;
  /** The seconds between runs. A change takes effect after the next one. */
  declare period: number;
  /** The runs that are left, or nil for no end. */
  declare limit?: number;
  /** The tick of the next run. */
  declare nexttick?: number;
  /** The tasks that are due at that tick. */
  declare list?: Dict<Periodic, boolean>;
  /** Called when it ends, with the task, whether it ran to its end, and its arguments. */
  declare onfinish?: (task: Periodic, completed: boolean, ...args: never[]) => void;
  /** The arguments for `fn`. */
  declare arg?: List<Value>;

  _ctor(fn: Callback, period: number, limit: number | undefined, id: Value, nexttick: number, ...args: Value[]): void {
    this.fn = fn;
    this.id = id;
    this.period = period;
    this.limit = limit;
    this.nexttick = nexttick;
    if (args.length > 0) this.arg = args;
  }

  /** Stops the task. Stopping one that has ended does nothing. */
  Cancel(): void {
    unschedule(this);
    finish(this, false);
    release(this);
  }

  /** The game time of the next run, or nil once it has ended. */
  NextTime(): number | undefined {
    const { nexttick } = this;
    return nexttick === undefined ? undefined : nexttick * this.G.GetTickTime();
  }

  /** Stops the task without calling `onfinish`. */
  Cleanup(): void {
    unschedule(this);
    this.onfinish = undefined;
    release(this);
  }

  __tostring(): string {
    return sprintf("PERIODIC %s: %f", tostring(this.id), this.period);
  }
}

/** Calls `fn` with `args`, followed by the task's own arguments. */
export function callWithArguments(task: Periodic, fn: unknown, args: LuaValue[]): void {
  const own = tableOf(task.arg);
  for (let at = 1, count = own?.length ?? 0; at <= count; at++) args.push(own?.getNumber(at));
  task.$realm.vm.call(task.$realm.toLua(fn), args);
}

export function finish(task: Periodic, completed: boolean): void {
  const { onfinish } = task;
  if (onfinish === undefined) return;
  task.onfinish = undefined;
  callWithArguments(task, onfinish, [task.$raw, completed]);
}

function unschedule(task: Periodic): void {
  task.limit = 0;
  const list = tableOf(task.list);
  if (list === undefined) return;
  list.set(task.$raw, undefined);
  task.list = undefined;
  if (!isDrained(list)) return;
  // The tick may be hours away, or never come.
  const { nexttick, G } = task;
  for (const { attime } of [G.scheduler, G.staticScheduler]) {
    const lists = rawTable(attime);
    if (nexttick !== undefined && lists.get(nexttick) === list) lists.set(nexttick, undefined);
  }
}

function release(task: Periodic): void {
  task.fn = task.arg = task.nexttick = undefined;
}
