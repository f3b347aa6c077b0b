import { type Dict, entries, get, insert, isEmpty, items, len, type List, remove, set } from "../../../lua/index.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Value } from "../../types.js";
import { CameraSettings } from "./settings.js";

export type CameraListener = (dt: number) => void;
type Listeners = Dict<Value, List<CameraListener>>;
type Triple = [x: number, y: number, z: number];

/** How far the eye must move, squared, for an update to count as large. */
const LARGE_MOVE_SQUARED = 4;
/** The game's correction to the height of the view. */
const VIEW_HEIGHT_FACTOR = 1.03;
/** Sound is heard from this share of the way to the eye. */
const EAR_SHARE = 0.1;

function listen(listeners: Listeners, source: Value, fn: CameraListener): void {
  const known = get(listeners, source);
  if (known === undefined) set(listeners, source, [fn]);
  else insert(known, fn);
}

/** Where the camera is, what it hands to the engine, and who hears of that. */
export abstract class CameraView extends CameraSettings {
  /** The point that it looks at. */
  declare currentpos: Vector3;
  /** Its heading, in degrees. */
  declare heading: number;
  /** How far the eye is from `currentpos`. */
  declare distance: number;
  /** How steeply it looks down, in degrees. It follows from the distance. */
  declare pitch: number;
  /** How far the view is shifted sideways, in pixels of a screen 720 high. */
  declare currentscreenxoffset: number;
  /** The eye, as last applied. */
  declare camera_pos: Vector3;
  declare camera_dir: Vector3;
  declare camera_up: Vector3;
  declare last_update_camera_pos?: Vector3;
  declare last_update_camera_dir?: Vector3;
  declare last_update_camera_up?: Vector3;
  /** Whether the eye has moved 2 or more since the last large update. Telling the listeners clears it. */
  declare large_dist_update: boolean;
  /** The callbacks for every update, by source. */
  declare updatelisteners: Listeners;
  /** The callbacks for large updates, by source. */
  declare largeupdatelisteners: Listeners;

  /** Its present heading. */
  GetHeading(): number {
    return this.heading;
  }

  /** The way that it looks. */
  GetPitchDownVec(): Vector3 {
    return this.G.Vector3(...this.direction());
  }

  /** Hands the eye, its direction, the field of view and the listening point to `TheSim`. */
  Apply(): void {
    const { G, distance, currentpos } = this;
    const { TheSim, DEGREES } = G;
    const direction = this.direction();
    const [dx, dy, dz] = direction;
    const [rightX, rightZ] = [Math.cos((this.heading + 90) * DEGREES), Math.sin((this.heading + 90) * DEGREES)];
    const up: Triple = [dy * rightZ, dz * rightX - dx * rightZ, -dy * rightX];
    const halfHeight = Math.tan((this.fov / 2) * DEGREES) * distance * VIEW_HEIGHT_FACTOR;
    const shift = ((2 * this.currentscreenxoffset) / G.RESOLUTION_Y) * halfHeight;
    const { x, y, z } = currentpos;
    const eye: Triple = [x - dx * distance + shift * rightX, y - dy * distance, z - dz * distance + shift * rightZ];
    const ear = -EAR_SHARE * distance;

    this.camera_pos = G.Vector3(...eye);
    this.camera_dir = G.Vector3(...direction);
    this.camera_up = G.Vector3(...up);
    TheSim.SetCameraPos(...eye);
    TheSim.SetCameraDir(...direction);
    TheSim.SetCameraUp(...up);
    TheSim.SetCameraFOV(this.fov);
    this.noteLargeMove();
    TheSim.SetListener(x + dx * ear, y + dy * ear, z + dz * ear, ...direction, ...up);
  }

  /** Calls the listeners, and those for large updates if this is one. */
  UpdateListeners(dt: number): void {
    this.tell(this.updatelisteners, dt);
    if (this.large_dist_update) this.tell(this.largeupdatelisteners, dt);
    this.large_dist_update = false;
  }

  /** Has `fn(dt)` called after each update and snap. */
  AddListener(source: Value, fn: CameraListener): void {
    listen(this.updatelisteners, source, fn);
  }

  /** Removes one of a source's listeners, or all of them. */
  RemoveListener(source: Value, fn?: CameraListener): void {
    forget(this.updatelisteners, source, fn);
  }

  /** Has `fn(dt)` called each time that the eye has moved 2 or more. */
  AddLargeUpdateListener(source: Value, fn: CameraListener): void {
    listen(this.largeupdatelisteners, source, fn);
  }

  /** Removes one of a source's listeners for large updates, or all of them. */
  RemoveLargeUpdateListener(source: Value, fn?: CameraListener): void {
    forget(this.largeupdatelisteners, source, fn);
  }

  private direction(): Triple {
    const [pitch, heading] = [this.pitch * this.G.DEGREES, this.heading * this.G.DEGREES];
    return [-Math.cos(pitch) * Math.cos(heading), -Math.sin(pitch), -Math.cos(pitch) * Math.sin(heading)];
  }

  private noteLargeMove(): void {
    const { camera_pos: eye, camera_dir: direction, camera_up: up } = this;
    const moved = (last: Vector3 | undefined, now: Vector3): boolean =>
      last === undefined || (last.x - now.x) ** 2 + (last.y - now.y) ** 2 + (last.z - now.z) ** 2 >= LARGE_MOVE_SQUARED;
    const turned = moved(this.last_update_camera_dir, direction) || moved(this.last_update_camera_up, up);
    if (!turned && !moved(this.last_update_camera_pos, eye)) return;
    this.last_update_camera_pos = eye;
    this.last_update_camera_dir = direction;
    this.last_update_camera_up = up;
    this.large_dist_update = true;
  }

  /** A source's list is read as it changes, so a listener that removes itself makes the next one miss this turn. */
  private tell(listeners: Listeners, dt: number): void {
    if (isEmpty(listeners)) return;
    for (const [source] of entries(listeners)) {
      const list = get(listeners, source) ?? [];
      for (let at = 1, fn; (fn = get(list, at)) !== undefined; at++) fn(dt);
    }
  }
}

function forget(listeners: Listeners, source: Value, fn: CameraListener | undefined): void {
  const known = get(listeners, source);
  if (known === undefined) return;
  if (fn !== undefined) remove(known, items(known).indexOf(fn) + 1);
  if (fn === undefined || len(known) === 0) set(listeners, source, undefined);
}
