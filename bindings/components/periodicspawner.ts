import { badArgument, Failure, items, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or, sprintf, tostring } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import { cancel, type Point, type Task } from "./shared/living.js";
import { others } from "./shared/others.js";

type Choice = string | ((inst: Entity) => string | undefined);
type SpawnFn = (inst: Entity, spawned?: Entity) => void;
type PlaceFn = (inst: Entity) => Point | undefined;

/** The seconds until it tries again after finding no place. */
const NO_PLACE_RETRY = 15;

function checkNumbers(method: string, ...values: Value[]): void {
  const wrong = values.findIndex((value) => typeof value !== "number");
  if (wrong >= 0) throw badArgument(wrong + 1, method, "number", values[wrong]);
}

/** Spawns a prefab now and then, unless there are enough nearby. */
export class PeriodicSpawner extends Component {
  declare prefab?: Choice;
  /** The least seconds between spawns. Starts at 40. */
  declare basetime: number;
  /** How many more it may be. Starts at 60. */
  declare randtime: number;
  declare range?: number;
  declare density?: number;
  declare spacing?: number;
  declare spawnoffscreen: boolean;
  declare ignoreflotsamgenerator?: boolean;
  declare onspawn?: SpawnFn;
  declare spawntest?: (inst: Entity) => Value;
  declare getspawnpointfn?: PlaceFn;
  declare target_time?: number;
  declare task?: Task;

  static readonly aliases = { ForceNextSpawn: "DoSpawn", OnRemoveFromEntity: "Stop" };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.basetime = 40;
    this.randtime = 60;
    this.spawnoffscreen = false;
  }

  /** Sets the prefab, which must exist, or a function that names one. */
  SetPrefab(prefab: Choice): void {
    const known = typeof prefab === "function" || truthy(this.G.PrefabExists(prefab));
    if (!known) throw new Failure(`there is no prefab '${tostring(prefab)}' to spawn`);
    this.prefab = prefab;
  }

  /** Sets the least seconds between spawns, and how many more it may be. A running wait starts again, unless kept. */
  SetRandomTimes(least: number, extra: number, keepWait?: Value): void {
    checkNumbers("SetRandomTimes", least, extra);
    this.basetime = least;
    this.randtime = extra;
    if (this.task && !truthy(keepWait)) this.Start();
  }

  /** Makes it hold off while `most` of the prefab are within `range`. */
  SetDensityInRange(range: number, most: number): void {
    checkNumbers("SetDensityInRange", range, most);
    this.range = range;
    this.density = most;
  }

  /** Makes it hold off while one of the prefab is within `spacing`. */
  SetMinimumSpacing(spacing: number): void {
    checkNumbers("SetMinimumSpacing", spacing);
    this.spacing = spacing;
  }

  /** Sets whether it spawns only while asleep. */
  SetOnlySpawnOffscreen(only: boolean): void {
    this.spawnoffscreen = only;
  }

  /** Sets what runs after each spawn. */
  SetOnSpawnFn(fn?: SpawnFn): void {
    this.onspawn = fn;
  }

  /** Sets the test that it must pass to spawn. */
  SetSpawnTestFn(fn?: (inst: Entity) => Value): void {
    this.spawntest = fn;
  }

  /** Sets what gives the place. */
  SetGetSpawnPointFn(fn?: PlaceFn): void {
    this.getspawnpointfn = fn;
  }

  /** Sets whether a spawn at sea is left out of the world's flotsam. */
  SetIgnoreFlotsamGenerator(ignore: boolean): void {
    this.ignoreflotsamgenerator = ignore;
  }

  /** Starts the wait, of `seconds` or a random time. */
  Start(seconds?: number): void {
    const wait = seconds ?? this.basetime + random(this.game) * this.randtime;
    this.Stop();
    if (!this.inst.IsValid()) return;
    this.target_time = this.G.GetTime() + wait;
    this.task = this.inst.DoTaskInTime(wait, () => this.DoSpawn());
  }

  /** Starts the wait, unless it is running. */
  SafeStart(seconds?: number): void {
    if (this.target_time === undefined) this.Start(seconds);
  }

  /** Ends the wait. */
  Stop(): void {
    this.target_time = this.task = cancel(this.task);
  }

  /** Spawns now if it may. It gives whether it did and, if it knows, when to try again. */
  TrySpawn(choice?: Choice): [spawned: boolean, retry?: number] {
    const { inst } = this;
    const source = choice ?? this.prefab;
    const prefab = typeof source === "function" ? source(inst) : source;
    const watched = this.spawnoffscreen && !inst.IsAsleep();
    if (!prefab || !inst.IsValid() || watched || (this.spawntest && !truthy(this.spawntest(inst))))
      return [false, this.basetime / 4];
    const at = this.getspawnpointfn ? or(this.getspawnpointfn(inst), undefined) : inst.GetPosition();
    if (!at) return [false, NO_PLACE_RETRY];
    if (this.isCrowded(prefab, at)) return [false];
    const spawned = this.spawn(prefab, at);
    this.onspawn?.(inst, spawned);
    return [true];
  }

  /** Tries to spawn, and starts the next wait. */
  DoSpawn(): void {
    this.Start(this.TrySpawn()[1]);
  }

  LongUpdate(dt: number): void {
    if (this.target_time === undefined) return;
    if (this.timeLeft - dt > 0) this.Start(this.timeLeft - dt);
    else this.DoSpawn();
  }

  OnSave(): { time: number } | void {
    if (this.timeLeft > 0) return { time: Math.floor(this.timeLeft) };
  }

  OnLoad(data?: { time?: number }): void {
    if (data?.time !== undefined) this.Start(data.time);
  }

  GetDebugString(): string {
    const next = this.target_time === undefined ? "never" : sprintf("%.1f", this.timeLeft);
    return `Next Spawn: ${next} prefab: ${tostring(this.prefab)}`;
  }

  private get timeLeft(): number {
    return (this.target_time ?? -Infinity) - this.G.GetTime();
  }

  private isCrowded(prefab: string, at: Point): boolean {
    const { range, spacing, density = 0 } = this;
    const reach = range ?? spacing;
    if (reach === undefined) return false;
    const near = items(
      this.G.TheSim.FindEntities(...this.inst.Transform.GetWorldPosition(), reach, undefined, ["INLIMBO"]),
    );
    const tooClose = (one: Entity): boolean =>
      spacing !== undefined && (spacing >= reach || one.GetDistanceSqToPoint(at.x, 0, at.z) < spacing ** 2);
    const kin = near.filter((one) => one.prefab === prefab);
    return kin.length >= density || kin.some(tooClose);
  }

  private spawn(prefab: string, at: Point): Entity | undefined {
    const { TheWorld } = this.G;
    const flotsam = this.ignoreflotsamgenerator ? undefined : others(TheWorld).flotsamgenerator;
    if (flotsam && !TheWorld.Map.IsVisualGroundAtPoint(...at.Get()) && !TheWorld.Map.GetPlatformAtPoint(at.x, at.z)) {
      return flotsam.SpawnFlotsam(at, prefab, true);
    }
    const spawned = this.G.SpawnPrefab(prefab);
    spawned?.Transform.SetPosition(...at.Get());
    return spawned;
  }
}
