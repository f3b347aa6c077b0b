import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { sprintf, tostring } from "../lua-values.js";

/** A point that moves with the platform that it is on, if any. */
export class DynamicPosition extends Script {
  declare walkable_platform?: Entity;
  /** The point, from the platform's centre if there is one. */
  declare local_pt?: Vector3;

  _ctor(point?: Vector3, platform?: Entity): void {
    if (point === undefined) return;
    const [x, , z] = platform?.Transform.GetWorldPosition() ?? [0, 0, 0];
    this.walkable_platform = platform;
    this.local_pt = platform ? this.G.Vector3(point.x - x, point.y, point.z - z) : point;
  }

  /** Where it is now. Nothing once its platform is gone. */
  GetPosition(): Vector3 | undefined {
    const { walkable_platform: platform, local_pt: point } = this;
    if (!platform || !point) return point;
    if (!platform.IsValid()) return undefined;
    const [x, , z] = platform.Transform.GetWorldPosition();
    return this.G.Vector3(point.x + x, point.y, point.z + z);
  }

  __eq(other: DynamicPosition): boolean {
    const [a, b] = [this.local_pt, other.local_pt];
    return this.walkable_platform === other.walkable_platform && a?.x === b?.x && a?.z === b?.z;
  }

  __tostring(): string {
    const point = this.GetPosition();
    return point ? sprintf("%2.2f, %2.2f on %s", point.x, point.z, tostring(this.walkable_platform)) : "nil";
  }
}
