import { Functions } from "../base.js";
import type { Data, Value } from "../types.js";
import { HookRecord } from "./hook-record.js";

/** The globals that files under `map/` describe a world with. Postern generates none, so what they take is never used. */
export class WorldgenGlobals extends Functions {
  /** Accepts a room. */
  AddRoom(name: string, room?: Value): void {
    this.accept("Room", name, room);
  }

  /** Accepts a task, which is a group of rooms. */
  AddTask(name: string, task?: Value): void {
    this.accept("Task", name, task);
  }

  /** Accepts a set of tasks. */
  AddTaskSet(name: string, taskset?: Value): void {
    this.accept("TaskSet", name, taskset);
  }

  /** Accepts a place to start in. */
  AddStartLocation(name: string, start?: Value): void {
    this.accept("StartLocation", name, start);
  }

  /** Accepts a preset. */
  AddLevel(_kind: Value, level: Data): void {
    this.accept("Level", level.id, level);
  }

  /** Accepts a kind of world. */
  AddLocation(location: Data): void {
    this.accept("Location", location.location, location);
  }

  /** A global belongs to no mod, so only the hook's stack tells whose it is. */
  private accept(kind: string, name: Value, data: Value): void {
    this.game.service(HookRecord).add("", kind, name, data).detached = true;
  }
}
