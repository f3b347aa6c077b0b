import type { Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** Hooks on the making of a map. Postern generates none, so they are kept and never fire. */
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
}
