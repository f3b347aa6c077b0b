import { badArgument, type Dict, isFunction, set } from "../../lua/index.js";
import { Script } from "../base.js";
import { tostring } from "../lua-values.js";
import type { Callback, Value } from "../types.js";

/** Threads by their `guid`. */
export type TaskList = Dict<number, Task>;

/** What the schedulers know of threads beyond their tables. */
export class TaskIndex {
  nextGuid = 0;
  /** Every entity's removal kills its threads, which must not cost a search of all of them. */
  readonly byId = new Map<Value, Set<Task>>();
}

/** A thread: a coroutine that a scheduler resumes. */
export class Task extends Script {
  declare guid: number;
  /** Who it belongs to: for an entity's thread, the GUID. */
  declare id: Value;
  /** The argument of `fn`. */
  declare param: Value;
  declare fn: Callback;
  /** The coroutine, until the thread ends. */
  declare co?: object;
  /** The scheduler's list that it waits in. */
  declare list?: TaskList;
  /** What `fn` returned. */
  declare retval: Value;

  _ctor(fn: Callback, id: Value, param: Value): void {
    const body = this.$realm.toLua(fn);
    if (!isFunction(body)) throw badArgument(1, "StartThread", "function", fn);
    this.guid = this.game.service(TaskIndex).nextGuid++;
    this.param = param;
    this.id = id;
    this.fn = fn;
    this.co = this.game.vm.createThread(body);
  }

  /** Moves it to another of the scheduler's lists. nil leaves it in none, so that it never runs again. */
  SetList(list?: TaskList): void {
    if (this.list) set(this.list, this.guid, undefined);
    if (list) set(list, this.guid, this);
    this.list = list;
  }

  __tostring(): string {
    return `TASK ${tostring(this.id)}:`;
  }
}
