import { rawTable, truthy } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../../core/entityscript.js";
import { subtable } from "../../core/raw.js";
import type { Vector3 } from "../../core/vector3.js";
import { clamp, modulo, numeric, or } from "../../lua-values.js";
import type { CameraShake } from "../../modules/camerashake.js";
import { noteOrigin, warnPageOnly } from "../../page-only.js";
import type { Value } from "../../types.js";

const DEFAULTS = {
  ...{ fov: 35, pangain: 4, headinggain: 20, distancegain: 1, continuousdistancegain: 6, zoomstep: 4 },
  ...{ paused: false, shake: undefined, controllable: true, cutscene: false, mindist: 15 },
};
const ON_THE_SURFACE = { distancetarget: 30, maxdist: 50, mindistpitch: 30, maxdistpitch: 60 };
const IN_A_CAVE = { distancetarget: 25, maxdist: 35, mindistpitch: 25, maxdistpitch: 40 };

/** Moves a vector in place, since others may hold it. */
export function moveTo(vector: Vector3, [x, y, z]: readonly number[]): void {
  vector.x = x;
  vector.y = y;
  vector.z = z;
}

/** An angle from 0 to 360, where whole turns forwards give 360. */
export function wrapped(angle: number): number {
  return modulo(angle, 360) || (angle > 0 ? 360 : 0);
}

/** A speed of turning or zooming, evened out with the last one if that went the same way. */
function smoothed(delta: number, last: number | undefined): number {
  return last !== undefined && last > 0 === delta > 0 ? (delta + last) / 2 : delta;
}

/** Where the camera is meant to be, and how it gets there. */
export abstract class CameraSettings extends Script {
  /** The entity that it follows. In a world that is `TheFocalPoint`. */
  declare target?: Entity;
  /** The point that it is making for. */
  declare targetpos: Vector3;
  /** What it adds to its target's position. Starts at 1.5 up. */
  declare targetoffset: Vector3;
  /** The heading that it is turning to, in degrees. Starts at 45. */
  declare headingtarget: number;
  declare headingdelta?: number;
  declare lastheadingdelta?: number;
  /** The distance that it is zooming to. Starts at 30, or 25 in a cave. */
  declare distancetarget: number;
  declare lastzoomdelta?: number;
  declare time_since_zoom?: number;
  /** The least distance that zooming reaches. Starts at 15. */
  declare mindist: number;
  /** The greatest distance that zooming reaches. A store adds `extramaxdist`. Starts at 50, or 35 in a cave. */
  declare maxdist: number;
  /** What is added to `maxdist`. A change zooms a controllable camera out. */
  declare extramaxdist: number;
  declare lockdistance: Value;
  /** The pitch at `mindist`. Starts at 30, or 25 in a cave. */
  declare mindistpitch: number;
  /** The pitch at `maxdist`. Starts at 60, or 40 in a cave. */
  declare maxdistpitch: number;
  /** The field of view, in degrees. Starts at 35. */
  declare fov: number;
  /** How fast it pans. Starts at 4. */
  declare pangain: number;
  /** How fast it turns. Starts at 20. */
  declare headinggain: number;
  /** How fast it zooms. Starts at 1. */
  declare distancegain: number;
  /** How fast it zooms after `ContinuousZoomDelta`. Starts at 6. */
  declare continuousdistancegain: number;
  /** The distance of one step of zoom. Starts at 4. */
  declare zoomstep: number;
  /** Whether the player may turn and zoom it. */
  declare controllable: boolean;
  /** Whether it makes for `targetpos`, and leaves its target be. */
  declare cutscene: boolean;
  /** Whether `Update` does nothing. */
  declare paused: boolean;
  /** The shake in progress. */
  declare shake?: CameraShake;
  /** Runs at each `SetDefault`, for the game mode to have its say. */
  declare gamemode_defaultfn?: (camera: CameraSettings) => void;

  static override readonly setters = {
    maxdist(camera: CameraSettings, base: number | undefined): void {
      const extra = camera.extramaxdist as number | undefined;
      if (base === undefined || extra === undefined) return;
      subtable(subtable(rawTable(camera), "_"), "maxdist")?.set(1, numeric(base, "maxdist") + extra);
    },
    extramaxdist(camera: CameraSettings, extra: number, old: number = 0): void {
      camera.maxdist -= old;
      if (extra !== old && truthy(camera.CanControl()) && !camera.cutscene && !camera.paused) camera.MaximizeDistance();
    },
  };

  /** Puts the offset back to 1.5 up. */
  SetDefaultOffset(): void {
    this.targetoffset = this.G.Vector3(0, 1.5, 0);
  }

  /** Restores the settings for this kind of world. The target, heading and extra distance stay. */
  SetDefault(): void {
    this.targetpos = this.G.Vector3(0, 0, 0);
    this.SetDefaultOffset();
    this.headingtarget ??= 45;
    Object.assign(this, DEFAULTS, this.G.TheWorld?.HasTag("cave") ? IN_A_CAVE : ON_THE_SURFACE);
    this.gamemode_defaultfn?.(this);
    if (this.target !== undefined) this.SetTarget(this.target);
  }

  /** Sets the entity to follow. With nil, it looks at the origin. */
  SetTarget(inst?: Entity): void {
    this.target = inst;
    moveTo(this.targetpos, inst === undefined ? [0, 0, 0] : inst.Transform.GetWorldPosition());
  }

  /** Sets what it adds to its target's position. The vector is copied. */
  SetOffset(offset: Vector3): void {
    moveTo(this.targetoffset, offset.Get());
  }

  /** Sets the point to make for. It lasts only in a cutscene. */
  SetCustomLocation(location: Vector3): void {
    moveTo(this.targetpos, location.Get());
  }

  /** Starts or ends a cutscene, in which it does not follow its target. */
  CutsceneMode(on: boolean): void {
    this.cutscene = on;
  }

  /** Stops or resumes its updates. */
  SetPaused(paused: boolean): void {
    this.paused = paused;
  }

  /** Sets whether the player may turn and zoom it. */
  SetControllable(controllable: boolean): void {
    this.controllable = controllable;
  }

  /** Whether the player may turn and zoom it. */
  IsControllable(): boolean {
    return this.controllable;
  }

  /** The same as `IsControllable`. */
  CanControl(): boolean {
    return this.controllable;
  }

  /** Sets how fast it pans, turns and zooms. */
  SetGains(pan?: number, heading?: number, distance?: number): void {
    Object.assign(this, { pangain: pan, headinggain: heading, distancegain: distance });
  }

  /** How fast it pans, turns and zooms. */
  GetGains(): [pan: number, heading: number, distance: number] {
    return [this.pangain, this.headinggain, this.distancegain];
  }

  /** The heading that it is turning to. */
  GetHeadingTarget(): number {
    return this.headingtarget;
  }

  /** Turns to a heading the short way, and ends any continuous turn. */
  SetHeadingTarget(heading: number): void {
    this.aimAt(heading);
    this.headingdelta = this.lastheadingdelta = undefined;
  }

  /** Turns to a heading, by `delta` degrees at the next update and at about that pace afterwards. */
  SetContinuousHeadingTarget(heading: number, delta: number): void {
    this.aimAt(heading);
    this.headingdelta = smoothed(delta, this.lastheadingdelta);
  }

  /** The way along the ground that is down on the screen, at the heading target. */
  GetDownVec(): Vector3 {
    return this.along(this.headingtarget);
  }

  /** The way along the ground that is right on the screen, at the heading target. */
  GetRightVec(): Vector3 {
    return this.along(this.headingtarget + 90);
  }

  /** The distance that it is zooming to. */
  GetDistance(): number {
    return this.distancetarget;
  }

  /** Zooms to a distance, which may be past the limits. */
  SetDistance(distance: number): void {
    this.distancetarget = distance;
  }

  /** Sets the least distance that zooming reaches. */
  SetMinDistance(distance: number): void {
    this.mindist = distance;
  }

  /** Sets the greatest distance that zooming reaches, less the extra. */
  SetMaxDistance(distance: number): void {
    this.maxdist = distance;
  }

  /** Sets what is added to the greatest distance. */
  SetExtraMaxDistance(distance: number): void {
    this.extramaxdist = distance;
  }

  /** Zooms to 70% of the way from the least distance to the greatest. */
  MaximizeDistance(): void {
    this.zoomToShare(0.7);
  }

  /** Holds the present distance, or lets it go. */
  LockDistance(lock?: Value): void {
    this.lockdistance = or(lock, undefined);
    if (truthy(lock)) noteOrigin(this.game, this);
  }

  /** Zooms in by `step`, or else by `zoomstep`. */
  ZoomIn(step?: number): void {
    this.zoomTo(Math.max(this.mindist, this.distancetarget - (step ?? this.zoomstep)), undefined);
  }

  /** Zooms out by `step`, or else by `zoomstep`. */
  ZoomOut(step?: number): void {
    this.zoomTo(Math.min(this.maxdist, this.distancetarget + (step ?? this.zoomstep)), undefined);
  }

  /** Zooms out by `delta`, or in if that is negative, at the faster gain. */
  ContinuousZoomDelta(delta: number): void {
    const change = smoothed(delta, this.lastzoomdelta);
    this.zoomTo(clamp(this.distancetarget + change, this.mindist, this.maxdist), change);
  }

  protected zoomToShare(share: number): void {
    this.distancetarget = (this.maxdist - this.mindist) * share + this.mindist;
  }

  private zoomTo(distance: number, pace: number | undefined): void {
    this.distancetarget = distance;
    this.lastzoomdelta = pace;
    this.time_since_zoom = 0;
  }

  private aimAt(heading: number): void {
    if (wrapped(heading) === 360) warnPageOnly(this.game, "fullTurn");
    this.headingtarget = wrapped(heading) % 360;
  }

  private along(heading: number): Vector3 {
    const angle = heading * this.G.DEGREES;
    return this.G.Vector3(Math.cos(angle), 0, Math.sin(angle));
  }
}
