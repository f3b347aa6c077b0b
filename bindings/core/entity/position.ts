import { Failure, truthy } from "../../../lua/index.js";
import { DEGREE, numeric } from "../../lua-values.js";
import type { Entity } from "../entityscript.js";
import { callGlobal } from "../raw.js";
import type { Coordinates, Vector3 } from "../vector3.js";
import { EntityLifecycle } from "./lifecycle.js";

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** The x and z of a point that is given as three numbers or as one vector. */
function groundPoint(x: number | Vector3, y?: number, z?: number): [x: number, z: number] {
  const point = y === undefined && z === undefined && typeof x === "object" ? x.Get() : [x, y, z];
  return [numeric(point[0], "x"), numeric(point[2], "z")];
}

/** Position, facing and distances. Angles are in degrees, and distances ignore height. */
export abstract class EntityPosition extends EntityLifecycle {
  declare physicsradiusoverride?: number;

  /** Where it is in the world. */
  GetPosition(): Vector3 {
    return this.G.Point(...this.Transform.GetWorldPosition());
  }

  /** The way that it faces. */
  GetRotation(): number {
    return this.Transform.GetRotation();
  }

  /** The rotation at which it would face a point, given as three numbers or a vector. */
  GetAngleToPoint(x?: number | Vector3, y?: number, z?: number): number {
    if (x === undefined) return 0;
    const [toX, toZ] = groundPoint(x, y, z);
    const [ownX, , ownZ] = this.Transform.GetWorldPosition();
    if (toX === ownX && toZ === ownZ) return this.Transform.GetRotation();
    return Math.atan2(ownZ - toZ, toX - ownX) * DEGREES_PER_RADIAN;
  }

  /** Turns it to a point, even while it is busy. */
  ForceFacePoint(x: number | Vector3, y?: number, z?: number): void {
    this.Transform.SetRotation(this.GetAngleToPoint(x, y, z));
  }

  /** Turns it to a point, unless its state is `busy`. */
  FacePoint(x: number | Vector3, y?: number, z?: number): void {
    if (!this.sg?.HasStateTag("busy")) this.Transform.SetRotation(this.GetAngleToPoint(x, y, z));
  }

  /** Turns its back on a point, unless its state is `busy` and `force` is not set. */
  FaceAwayFromPoint(point: Coordinates, force?: boolean): void {
    if (!truthy(force) && this.sg?.HasStateTag("busy")) return;
    const [x, , z] = this.Transform.GetWorldPosition();
    if (x === point.x && z === point.z) return;
    this.Transform.SetRotation(Math.atan2(z - point.z, point.x - x) / DEGREE + 180);
  }

  /** The point `distance` from `target`, on this entity's side of it. */
  GetPositionAdjacentTo(target: Entity | undefined, distance: number): Vector3 | undefined {
    if (target === undefined) return undefined;
    const centre = target.GetPosition();
    return centre.__add(this.GetPosition().__sub(centre).Normalize().__mul(distance));
  }

  /** The square of the distance to a point, given as three numbers or a vector. */
  GetDistanceSqToPoint(x: number | Vector3, y?: number, z?: number): number {
    const [toX, toZ] = groundPoint(x, y, z);
    const [ownX, , ownZ] = this.Transform.GetWorldPosition();
    return (ownX - toX) ** 2 + (ownZ - toZ) ** 2;
  }

  /** The square of the distance to another entity. It is an error if either has been removed. */
  GetDistanceSqToInst(other: Entity): number {
    if (!this.IsValid() || !other.IsValid()) throw new Failure("cannot measure the distance of a removed entity");
    const [ownX, , ownZ] = this.Transform.GetWorldPosition();
    const [toX, , toZ] = other.Transform.GetWorldPosition();
    return (ownX - toX) ** 2 + (ownZ - toZ) ** 2;
  }

  /** Whether `other` is given and is less than `distance` away. */
  IsNear(other: Entity | undefined, distance: number): boolean {
    return other !== undefined && this.GetDistanceSqToInst(other) < numeric(distance, "distance") ** 2;
  }

  /** Whether a player is within `range`. `alive` picks the living or the dead. */
  IsNearPlayer(range: number, alive?: boolean): boolean {
    return callGlobal(
      this.game,
      "IsAnyPlayerInRange",
      ...this.Transform.GetWorldPosition(),
      range,
      alive,
    )[0] as boolean;
  }

  /** The nearest player, and the square of the distance. */
  GetNearestPlayer(alive?: boolean): [player?: Entity, distanceSq?: number] {
    return callGlobal(this.game, "FindClosestPlayer", ...this.Transform.GetWorldPosition(), alive) as [Entity, number];
  }

  /** The square of the distance to the nearest player, or infinity. */
  GetDistanceSqToClosestPlayer(alive?: boolean): number {
    return this.GetNearestPlayer(alive)[1] ?? Infinity;
  }

  /** Whether `other` is in an arc ahead and within `reach`, or on any side within `circle`. */
  IsEntityInFrontConeSlice(other: Entity, arc: number, reach?: number, circle?: number): boolean {
    if (circle !== undefined && this.GetDistanceSqToInst(other) < circle * circle) return true;
    if (reach !== undefined && this.GetDistanceSqToInst(other) > reach * reach) return false;
    const ahead = this.G.Vector3FromTheta(this.Transform.GetRotation() / DEGREES_PER_RADIAN);
    const args = [this.GetPosition(), ahead, arc / DEGREES_PER_RADIAN, other.GetPosition()];
    return callGlobal(this.game, "IsWithinAngle", ...args)[0] as boolean;
  }

  /** Sets the radius that `GetPhysicsRadius` gives. nil goes back to the real one. */
  SetPhysicsRadiusOverride(radius?: number): void {
    this.physicsradiusoverride = radius;
  }

  /** How much room it takes, or `fallback` if it has no physics. */
  GetPhysicsRadius(fallback: number): number {
    return this.physicsradiusoverride ?? this.Physics?.GetRadius() ?? fallback;
  }
}
