import type { Data, Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** Hooks and data for the making of a map. Postern generates none, so they are kept and never used. */
export class WorldgenHooks extends ModFunctions {
  /** Keeps `fn` for when one level is generated. */
  AddLevelPreInit(level: string, fn?: (level: Value) => void): void {
    this.addHookFor("postinitfns", "LevelPreInit", level, fn);
  }

  /** Keeps `fn` for when any level is generated. */
  AddLevelPreInitAny(fn?: (level: Value) => void): void {
    this.addHook("postinitfns", "LevelPreInitAny", fn);
  }

  /** Keeps `fn` for when one set of tasks is used. */
  AddTaskSetPreInit(taskset: string, fn?: (taskset: Value) => void): void {
    this.addHookFor("postinitfns", "TaskSetPreInit", taskset, fn);
  }

  /** Keeps `fn` for when any set of tasks is used. */
  AddTaskSetPreInitAny(fn?: (taskset: Value) => void): void {
    this.addHook("postinitfns", "TaskSetPreInitAny", fn);
  }

  /** Keeps `fn` for when one task is generated. */
  AddTaskPreInit(task: string, fn?: (task: Value) => void): void {
    this.addHookFor("postinitfns", "TaskPreInit", task, fn);
  }

  /** Keeps `fn` for when one room is generated. */
  AddRoomPreInit(room: string, fn?: (room: Value) => void): void {
    this.addHookFor("postinitfns", "RoomPreInit", room, fn);
  }

  /** Accepts a room, which is never used. */
  AddRoom(name: string, room?: Value): void {
    this.record("Room", name, room).detached = true;
  }

  /** Accepts a task, which is a group of rooms, which is never used. */
  AddTask(name: string, task?: Value): void {
    this.record("Task", name, task).detached = true;
  }

  /** Accepts a set of tasks, which is never used. */
  AddTaskSet(name: string, taskset?: Value): void {
    this.record("TaskSet", name, taskset).detached = true;
  }

  /** Accepts a place to start in, which is never used. */
  AddStartLocation(name: string, start?: Value): void {
    this.record("StartLocation", name, start).detached = true;
  }

  /** Accepts a preset, which is never used. */
  AddLevel(_kind: Value, level: Data): void {
    this.record("Level", level.id, level).detached = true;
  }

  /** Accepts a kind of world, which is never used. */
  AddLocation(location: Data): void {
    this.record("Location", location.location, location).detached = true;
  }

  /** Accepts a group of world settings, which is never used. */
  AddCustomizeGroup(category: Value, name: string): void {
    this.record("CustomizeGroup", name, category).detached = true;
  }

  /** Accepts a world setting, which is never used. */
  AddCustomizeItem(_category: Value, _group: Value, name: string, setting?: Value): void {
    this.record("CustomizeItem", name, setting).detached = true;
  }
}
