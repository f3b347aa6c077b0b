import { Script } from "../base.js";
import type { GameContext } from "../context.js";
import { classOf, type LuaClass } from "../core/class.js";
import type { Vector3 } from "../core/vector3.js";
import { modulo, or } from "../lua-values.js";
import type { Nothing, Value } from "../types.js";

declare module "../types.js" {
  interface Globals {
    CameraShake: LuaClass<CameraShake>;
  }
}

type Corner = readonly [right: number, up: number];

const CENTRE: Corner = [0, 0];
const D = 1 / Math.sqrt(2);
// prettier-ignore
const CORNERS: readonly Corner[] = [[0, -1], [D, D], [-1, 0], [D, -D], [0, 1], [-D, -D], [1, 0], [-D, D]];

const corner = (step: number): Corner => CORNERS[modulo(Math.floor(step), CORNERS.length)] ?? CENTRE;

/** One shake of the camera: a path among eight directions, which fades as it goes. */
export class CameraShake extends Script {
  /** One of `CAMERASHAKE`. Every mode shakes alike. It is nil once the shake is over. */
  declare mode: Value;
  /** The seconds in which it fades to nothing. */
  declare duration: number;
  /** The seconds from one direction to the next. */
  declare speed: number;
  /** How far it reaches at first. */
  declare scale: number;
  declare currentTime: number;

  _ctor(mode?: Value, duration?: number, speed?: number, scale?: number): void {
    this.StopShaking();
    this.mode = or(mode, this.G.CAMERASHAKE.FULL);
    this.duration = duration ?? 1;
    this.speed = speed ?? 0.05;
    this.scale = scale ?? 1;
  }

  /** Ends it. */
  StopShaking(): void {
    Object.assign(this, { currentTime: 0, duration: 0, speed: 0, scale: 1, mode: undefined });
  }

  /** Moves on by `dt`, and gives the offset, with x to the right and y upwards. Once over, it gives nothing. */
  Update(dt: number): Vector3 | Nothing {
    const { duration, speed, scale } = this;
    const time = (this.currentTime += dt);
    if (this.mode === undefined || speed === 0 || duration === 0 || time > duration + 2 * speed)
      return void this.StopShaking();
    const [from, to] = legAt(time, duration, speed);
    const along = modulo(time / speed, 1);
    const reach = (-scale * time) / duration + scale;
    const [right, up] = [0, 1].map((axis) => (from[axis] * (1 - along) + to[axis] * along) * reach);
    return this.G.Vector3(right, up, 0);
  }
}

function legAt(time: number, duration: number, speed: number): [from: Corner, to: Corner] {
  if (time < speed) return [CENTRE, corner(0)];
  if (time >= duration + speed) return [corner(duration / speed), CENTRE];
  const step = Math.floor((time - speed) / speed);
  return [corner(step), corner(step + 1)];
}

/** Defines the global `CameraShake`. */
export function cameraShake(game: GameContext): void {
  game.G.CameraShake = classOf(game, CameraShake);
}
