import { Script } from "../base.js";
import type { Callback, Value } from "../types.js";
import type { Entity } from "./entityscript.js";

/** The base of every component. The entity calls each of these hooks that a component defines. */
export abstract class Component extends Script {
  /** The entity that has this component. */
  declare inst: Entity;

  /** Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`. */
  OnUpdate?(dt: number): void;
  /** Like `OnUpdate`, on the clock that runs while the game is paused. */
  OnStaticUpdate?(dt: number): void;
  /** Runs each frame after `StartWallUpdatingComponent`. */
  OnWallUpdate?(dt: number): void;
  /** Catches up with `dt` seconds at once. */
  LongUpdate?(dt: number): void;
  /** Gives the data to save and, as a second result, the GUIDs that the data refers to. */
  OnSave?(): Value;
  /** Restores what `OnSave` gave. */
  OnLoad?(data: Value, newents?: Value): void;
  /** Runs once every saved entity exists. `newents` maps each saved GUID to a table with its `entity`. */
  LoadPostPass?(newents: Value, data: Value): void;
  /** Runs when the component is taken off its entity. */
  OnRemoveFromEntity?(): void;
  /** Runs when the entity is removed. */
  OnRemoveEntity?(): void;
  OnEntitySleep?(): void;
  OnEntityWake?(): void;
  /** Calls `fn(component, value)` when a world state variable changes. A class gains this when it is first added. */
  WatchWorldState?(variable: string, fn: Callback): void;
  /** Undoes `WatchWorldState`. */
  StopWatchingWorldState?(variable: string, fn: Callback): void;
  GetDebugString?(): string | undefined;
}
