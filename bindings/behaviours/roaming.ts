import { truthy } from "../../lua/index.js";
import { part } from "../actions/parts.js";
import type { Given } from "../brains/node.js";
import { hasDied } from "../components/shared/living.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { DEGREE, or } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import { Behaviour } from "./behaviour.js";

/** A node that keeps its entity near a place. */
abstract class Homebound extends Behaviour {
  declare homepos?: Given<Vector3 | undefined>;
  declare maxdist?: Value;

  /** The place that it keeps near. */
  GetHomePos(): Vector3 | undefined {
    return or(this.resolve(this.homepos, this.inst), undefined);
  }

  /** The square of its distance from there. */
  GetDistFromHomeSq(): number | undefined {
    const home = this.GetHomePos();
    return home && this.spanTo(home);
  }

  /** The square of how far it may stray. */
  GetMaxDistSq(): number {
    return this.amount(this.maxdist, "maxdist", this.inst) ** 2;
  }
}

const TIMES = { minwalktime: 2, randwalktime: 3, minwaittime: 1, randwaittime: 3 };

/** Walks and rests by turns, and heads home when it has strayed. */
export class Wander extends Homebound {
  declare times: typeof TIMES & { no_wait_time?: boolean };
  declare walking?: boolean;
  declare waittime: number;
  declare far_from_home: boolean;
  declare getdirectionFn?: (inst: Entity) => number | undefined;
  declare setdirectionFn?: (inst: Entity, angle: number) => void;
  declare checkpointFn?: Value;
  declare wander_dist: Value;
  declare ignore_walls?: boolean;
  declare offest_attempts: number;
  declare should_run?: Value;
  declare leashwhengoinghome?: boolean;

  override _ctor(
    inst: Entity,
    home?: Value,
    range?: Value,
    times?: Data,
    get?: Value,
    set?: Value,
    check?: Value,
    data?: Data,
  ): void {
    const settle = (defaults: Data, given?: Data): Data =>
      Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, or(given?.[key], value)]));
    const options = {
      wander_dist: 12,
      offest_attempts: 8,
      ignore_walls: undefined,
      should_run: undefined,
      leashwhengoinghome: undefined,
    };
    const steering = { getdirectionFn: get, setdirectionFn: set, checkpointFn: check };
    this.begin("Wander", inst, {
      homepos: home,
      maxdist: range,
      far_from_home: false,
      times: settle(TIMES, times),
      ...steering,
      ...settle(options, data),
    });
    if (this.times.minwaittime <= 0 && this.times.randwaittime <= 0) this.times.no_wait_time = true;
  }

  override Visit(): void {
    if (this.status === "READY") {
      this.rest();
      this.status = "RUNNING";
      return;
    }
    if (this.status !== "RUNNING") return;
    if (!this.walking && this.IsFarFromHome()) this.PickNewDirection();
    const due = this.now > this.waittime;
    if (!this.walking) return due ? this.PickNewDirection() : this.Sleep(this.waittime - this.now);
    const hurries = (): boolean =>
      truthy((part(this.inst, "locomotor") as Data).skipHoldWhenFarFromHome) && this.IsFarFromHome();
    if (due && (this.times.no_wait_time || hurries())) this.PickNewDirection();
    else if (due || !this.move("WantsToMoveForward")) this.HoldPosition();
  }

  /** Whether it has strayed too far. */
  IsFarFromHome(): boolean {
    const span = this.GetDistFromHomeSq();
    return span !== undefined && span > this.GetMaxDistSq();
  }

  /** Keeps on as it is for so many seconds. */
  Wait(seconds: number): void {
    this.waittime = this.now + seconds;
    this.Sleep(seconds);
  }

  /** Sets off, towards home if it has strayed. */
  PickNewDirection(): void {
    this.far_from_home = this.IsFarFromHome();
    this.walking = true;
    if (this.far_from_home) this.move("GoToPoint", this.GetHomePos());
    else this.stroll();
    if (!(this.leashwhengoinghome && this.far_from_home))
      this.Wait(this.times.minwalktime + this.roll(this.times.randwalktime));
  }

  /** Stops for a rest. */
  HoldPosition(): void {
    this.rest();
  }

  private rest(): void {
    this.walking = false;
    this.move("Stop");
    this.Wait(this.times.minwaittime + this.roll(this.times.randwaittime));
  }

  private stroll(): void {
    const { inst } = this;
    const given = or(this.getdirectionFn?.(inst), undefined);
    const wanted = given ?? this.roll(2 * Math.PI);
    if (given === undefined) this.setdirectionFn?.(inst, wanted);
    const radius = this.amount(this.wander_dist, "wander_dist", inst);
    const [offset, angle] = this.findOpening(
      wanted,
      radius,
      this.offest_attempts,
      this.checkpointFn,
      this.ignore_walls,
    );
    if (angle !== undefined) this.setdirectionFn?.(inst, angle);
    const run = this.resolve(this.should_run, inst);
    const { x, y, z } = inst.GetPosition();
    if (offset) this.move("GoToPoint", this.G.Vector3(x + offset.x, y + offset.y, z + offset.z), undefined, run);
    else this.move("WalkInDirection", wanted / DEGREE, run);
  }
}

/** Goes back towards a place once it is too far from it. */
export class Leash extends Homebound {
  declare returndist: Value;
  declare running: Value;

  override _ctor(inst: Entity, home?: Value, range?: Value, returnTo?: Value, running?: Value): void {
    this.begin("Leash", inst, { homepos: home, maxdist: range, returndist: returnTo, running: or(running, false) });
  }

  override Visit(): void {
    if (!this.GetHomePos() || (this.status === "READY" && this.IsInsideLeash())) this.status = "FAILED";
    else if (this.status === "READY") this.halt("RUNNING");
    else if (this.status !== "RUNNING") return;
    else if (this.IsOutsideReturnDist())
      this.move("GoToPoint", this.GetHomePos(), undefined, this.resolve(this.running, this.inst));
    else this.status = "SUCCESS";
  }

  /** Whether it is near enough to be left alone. */
  IsInsideLeash(): boolean {
    return (this.GetDistFromHomeSq() ?? 0) < this.GetMaxDistSq();
  }

  /** Whether it has further to go. */
  IsOutsideReturnDist(): boolean {
    return (this.GetDistFromHomeSq() ?? 0) > this.GetReturnDistSq();
  }

  /** The square of how near it must come. */
  GetReturnDistSq(): number {
    return this.amount(this.returndist, "returndist", this.inst) ** 2;
  }
}

const DISTANCES = ["min_dist", "target_dist", "max_dist"] as const;

/** Keeps between two distances from another entity. */
export class Follow extends Behaviour {
  declare target: Given<Entity | undefined>;
  declare currenttarget?: Entity;
  declare min_dist: number;
  declare target_dist: number;
  declare max_dist: number;
  declare min_dist_fn?: (inst: Entity) => number;
  declare target_dist_fn?: (inst: Entity) => number;
  declare max_dist_fn?: (inst: Entity) => number;
  declare canrun: boolean;
  declare alwayseval: boolean;
  declare inlimbo_invalid?: boolean;
  declare action: "STAND" | "APPROACH" | "BACKOFF";

  override _ctor(
    inst: Entity,
    target?: Value,
    min?: Value,
    ideal?: Value,
    max?: Value,
    run?: Value,
    always?: Value,
    limbo?: Value,
  ): void {
    const given = [min, ideal, max].map((value, i) => [
      DISTANCES[i] + (typeof value === "function" ? "_fn" : ""),
      value,
    ]);
    const options = { canrun: run !== false, alwayseval: always !== false, inlimbo_invalid: limbo };
    this.begin("Follow", inst, { target, ...(Object.fromEntries(given) as object), ...options, action: "STAND" });
  }

  /** Whom it should follow now. */
  GetTarget(): Entity | undefined {
    const target = or(this.resolve(this.target, this.inst), undefined);
    return target?.IsValid() ? target : undefined;
  }

  /** Asks again for the distances that are functions. */
  EvaluateDistances(): void {
    for (const name of DISTANCES) {
      const fn = this[`${name}_fn`];
      if (fn) this[name] = fn(this.inst);
    }
  }

  override Visit(): void {
    if (this.status === "READY") this.decide();
    if (this.status !== "RUNNING") return;
    const { currenttarget: target } = this;
    if (!target?.IsValid() || hasDied(target) || (this.inlimbo_invalid && target.IsInLimbo()))
      return this.halt("FAILED");
    const [gap, there] = [this.gapTo(target), target.GetPosition()];
    const approaching = this.action === "APPROACH";
    const ideal = this.amount(this.target_dist, "target_dist");
    if (approaching ? gap < ideal : gap > ideal) return void (this.status = "SUCCESS");
    if (approaching)
      this.move(
        "GoToPoint",
        there,
        undefined,
        (this.canrun && (gap > this.max_dist * 0.75 || this.inState("running"))) || undefined,
      );
    else this.move(this.canrun ? "RunInDirection" : "WalkInDirection", this.angleTo(there) + 180);
    this.Sleep(0.25);
  }

  private gapTo(target: Entity): number {
    const [here, there] = [this.inst.GetPosition(), target.GetPosition()];
    return Math.hypot(there.x - here.x, there.y - here.y, there.z - here.z);
  }

  private decide(): void {
    const previous = this.currenttarget;
    const target = (this.currenttarget = this.GetTarget());
    this.status = "FAILED";
    if (!target) return;
    if (previous !== target || this.alwayseval) this.EvaluateDistances();
    const gap = this.gapTo(target);
    const tooNear = gap < this.amount(this.min_dist, "min_dist");
    if (!tooNear && gap <= this.amount(this.max_dist, "max_dist")) return;
    this.action = tooNear ? "BACKOFF" : "APPROACH";
    this.status = "RUNNING";
  }
}
