import { get, insert, invoke, isTable, items, type List, remove, truthy } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import { clamp, modulo } from "../lua-values.js";
import { parameterCount, warnAtOrigin, warnPageOnly } from "../page-only.js";
import type { Value } from "../types.js";
import { moveTo, wrapped } from "./followcamera/settings.js";
import { CameraView } from "./followcamera/view.js";

declare module "../types.js" {
  interface Globals {
    /** The camera. It is nil while mods load. */
    TheCamera: FollowCamera;
  }
}

export type CameraUpdateFn = (camera: FollowCamera, dt: number) => void;

/** A wish to shift the view sideways. It lasts while `ref.inst`, or else `ref`, is a valid entity. */
export interface ScreenOffset {
  ref: Value;
  xoffset: number;
}

/** Within this of where it is going, a heading, distance or screen offset has arrived. */
const ARRIVED = 0.01;

function ease(from: number, to: number, share: number): number {
  const t = clamp(share, 0, 1);
  return from * (1 - t) + to * t;
}

function ownerOf(ref: Value): Value {
  return isTable(ref) ? (get(ref, "inst") ?? ref) : undefined;
}

function hasLapsed({ ref }: ScreenOffset): boolean {
  const owner = ownerOf(ref);
  return isTable(owner) && truthy(get(owner, "IsValid")) && !truthy(invoke(owner, "IsValid")[0]);
}

function doNothing(): void {}

/** The camera, which eases towards its target each frame. `TheCamera` is one. */
export class FollowCamera extends CameraView {
  declare inst?: Entity;
  /** The wishes to shift the view sideways. The first one holds. */
  declare screenoffsetstack: List<ScreenOffset>;
  /** Runs in each update, just before the view is applied. */
  declare onupdatefn: CameraUpdateFn;
  /** Whether it drifts to a set distance, a second after each zoom. */
  declare should_push_down: Value;

  /** Loading the camera defines `CameraShake` too. */
  static override members(game: GameContext): Record<string, unknown> {
    callGlobal(game, "require", "camerashake");
    return {};
  }

  _ctor(inst?: Entity): void {
    this.inst = inst;
    this.currentpos = this.G.Vector3(0, 0, 0);
    Object.assign(this, { currentscreenxoffset: 0, distance: 30, maxdist: 0, extramaxdist: 0 });
    Object.assign(this, { screenoffsetstack: [], updatelisteners: {}, largeupdatelisteners: {} });
    this.SetDefault();
    this.Snap();
    this.onupdatefn = doNothing;
    this.gamemode_defaultfn = this.G.GetGameModeProperty("cameraoverridefn") as typeof this.gamemode_defaultfn;
  }

  /** Sets the function to run in each update, as `fn(camera, dt)`. nil removes it. */
  SetOnUpdateFn(fn?: CameraUpdateFn): void {
    if (parameterCount(fn) !== 1) return void (this.onupdatefn = fn ?? doNothing);
    warnPageOnly(this.game, "cameraUpdateFn");
    this.onupdatefn = (_camera, dt) => void this.$realm.callAll(fn, [dt]);
  }

  /** Shifts the view sideways by `xoffset` pixels of a screen 720 high, ahead of all earlier wishes. */
  PushScreenHOffset(ref: Value, xoffset: number): void {
    if (!isTable(ref) || ownerOf(ref) === ref) warnPageOnly(this.game, "bareOffsetOwner");
    this.PopScreenHOffset(ref);
    insert(this.screenoffsetstack, { ref, xoffset }, 1);
  }

  /** Withdraws the shift that `ref` asked for. */
  PopScreenHOffset(ref: Value): void {
    const stack = this.screenoffsetstack;
    remove(stack, items(stack).findIndex((offset) => offset.ref === ref) + 1);
  }

  /** Starts a shake, in place of any other. `speed` is the seconds from one direction to the next. */
  Shake(type?: Value, duration?: number, speed?: number, scale?: number): void {
    const profile = this.$realm.toJs(this.game.vm.globals.get("Profile"));
    if (isTable(profile) && !truthy(invoke(profile, "IsScreenShakeEnabled")[0])) return;
    this.shake = this.G.CameraShake(type, duration, speed, scale);
  }

  /** Jumps to where it is going, applies that, and calls the listeners with 0. */
  Snap(): void {
    this.aimAtTarget();
    moveTo(this.currentpos, this.targetpos.Get());
    this.currentscreenxoffset = get(this.screenoffsetstack, 1)?.xoffset ?? 0;
    this.heading = this.headingtarget;
    this.headingdelta = this.lastheadingdelta = undefined;
    if (!truthy(this.lockdistance)) this.finishZoom();
    this.tilt();
    this.Apply();
    this.UpdateListeners(0);
  }

  /** One frame: pans unless `stayPut`, shifts, shakes, turns and zooms, then applies that and calls the listeners. */
  Update(dt: number, stayPut?: boolean): void {
    if (truthy(this.paused)) return;
    const share = dt * this.pangain;
    if (!truthy(stayPut)) this.pan(dt, share);
    this.shift(share);
    this.jolt(dt);
    this.turn(dt);
    this.zoom(dt);
    this.tilt();
    this.onupdatefn(this, dt);
    this.Apply();
    this.UpdateListeners(dt);
  }

  private aimAtTarget(): void {
    const [x, y, z] = this.target?.Transform.GetWorldPosition() ?? [0, 0, 0];
    const offset = this.targetoffset;
    moveTo(this.targetpos, [x + offset.x, y + offset.y, z + offset.z]);
  }

  private pan(dt: number, share: number): void {
    const staged = truthy(this.cutscene);
    if (!staged) {
      if (this.time_since_zoom !== undefined && (this.time_since_zoom += dt) > 1 && truthy(this.should_push_down))
        this.zoomToShare(0.6);
      this.target?.components.focalpoint?.CameraUpdate(dt);
      this.aimAtTarget();
    }
    const { currentpos: at, targetpos: goal } = this;
    const { x, y, z } = staged ? this.targetoffset : { x: 0, y: 0, z: 0 };
    moveTo(at, [ease(at.x, goal.x + x, share), ease(at.y, goal.y + y, share), ease(at.z, goal.z + z, share)]);
  }

  private shift(share: number): void {
    const stack = this.screenoffsetstack;
    let first;
    while ((first = get(stack, 1)) !== undefined && hasLapsed(first)) remove(stack, 1);
    const goal = first?.xoffset ?? 0;
    const next = ease(this.currentscreenxoffset, goal, share);
    this.currentscreenxoffset = goal === 0 && Math.abs(next) < ARRIVED ? 0 : next;
  }

  private jolt(dt: number): void {
    if (this.shake === undefined) return;
    const offset = this.shake.Update(dt);
    if (offset === undefined) return void (this.shake = undefined);
    const [at, right] = [this.currentpos, this.GetRightVec()];
    moveTo(at, [at.x + right.x * offset.x, at.y + right.y * offset.x + offset.y, at.z + right.z * offset.x]);
  }

  private turn(dt: number): void {
    const { heading, headingtarget: goal, headingdelta: pending, lastheadingdelta: pace } = this;
    const gap = Math.abs(heading - goal);
    this.headingdelta = undefined;
    this.lastheadingdelta = pending;
    if (pending !== undefined) return void (this.heading = wrapped(heading + pending));
    if (gap <= ARRIVED || gap >= 360 - ARRIVED) return void (this.heading = goal);
    const nearest = gap <= 180 ? goal : goal + Math.sign(heading - goal) * 360;
    const eased = wrapped(ease(heading, nearest, dt * this.headinggain));
    const step = Math.abs(modulo(eased - heading + 180, 360) - 180);
    if (pace === undefined || Math.abs(pace) >= step) return void (this.heading = eased);
    // A continuous turn coasts on, no faster than it was going.
    this.heading = heading + pace;
    this.lastheadingdelta = pace * 0.95 + (pace < 0 ? -0.01 : 0.01);
  }

  private zoom(dt: number): void {
    const { distance, distancetarget: goal } = this;
    const hasArrived = Math.abs(distance - goal) <= ARRIVED;
    if (truthy(this.lockdistance)) return hasArrived ? undefined : warnAtOrigin(this.game, "lockedDistance", this);
    if (hasArrived) return this.finishZoom();
    const gain = this.lastzoomdelta === undefined ? this.distancegain : this.continuousdistancegain;
    this.distance = ease(distance, goal, dt * gain);
  }

  private finishZoom(): void {
    this.distance = this.distancetarget;
    this.lastzoomdelta = undefined;
  }

  private tilt(): void {
    const { mindist } = this;
    this.pitch = ease(this.mindistpitch, this.maxdistpitch, (this.distance - mindist) / (this.maxdist - mindist));
  }
}
