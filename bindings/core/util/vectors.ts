import { lerp, numeric, rotated } from "../../lua-values.js";
import { Helpers } from "./helpers.js";

type Pair = [x: number, z: number];
type Triple = [x: number, y: number, z: number];

/** Vectors on the ground, given as two numbers. */
export class PlaneVectors extends Helpers {
  /** The sum of two vectors. */
  VecUtil_Add(x1: number, z1: number, x2: number, z2: number): [x: number, z: number] {
    return [x1 + x2, z1 + z2];
  }

  /** The first vector less the second. */
  VecUtil_Sub(x1: number, z1: number, x2: number, z2: number): [x: number, z: number] {
    return [x1 - x2, z1 - z2];
  }

  /** A vector times a number. */
  VecUtil_Scale(x: number, z: number, scale: number): [x: number, z: number] {
    return [x * scale, z * scale];
  }

  /** The squared length. */
  VecUtil_LengthSq(x: number, z: number): number {
    return x * x + z * z;
  }

  /** The length. */
  VecUtil_Length(x: number, z: number): number {
    return Math.sqrt(x * x + z * z);
  }

  /** The squared distance between two points. */
  VecUtil_DistSq(x1: number, z1: number, x2: number, z2: number): number {
    return (x1 - x2) ** 2 + (z1 - z2) ** 2;
  }

  /** The distance between two points. */
  VecUtil_Dist(x1: number, z1: number, x2: number, z2: number): number {
    return Math.sqrt((x1 - x2) ** 2 + (z1 - z2) ** 2);
  }

  /** The dot product. */
  VecUtil_Dot(x1: number, z1: number, x2: number, z2: number): number {
    return x1 * x2 + z1 * z2;
  }

  /** The point `t` of the way from the first to the second. */
  VecUtil_Lerp(x1: number, z1: number, x2: number, z2: number, t: number): [x: number, z: number] {
    return [lerp(x1, x2, t), lerp(z1, z2, t)];
  }

  /** The vector scaled to length 1, and the length that it had. */
  VecUtil_NormalAndLength(x: number, z: number): [x: number, z: number, length: number] {
    const length = Math.sqrt(x * x + z * z);
    return [x / length, z / length, length];
  }

  /** The vector scaled to length 1. */
  VecUtil_Normalize(x: number, z: number): [x: number, z: number] {
    return this.VecUtil_NormalAndLength(x, z).slice(0, 2) as Pair;
  }

  /** Like `VecUtil_Normalize`, but the zero vector stays zero. */
  VecUtil_NormalizeNoNaN(x: number, z: number): [x: number, z: number] {
    return x === 0 && z === 0 ? [0, 0] : this.VecUtil_Normalize(x, z);
  }

  /** The vector's direction, from 0 to 360. */
  VecUtil_GetAngleInDegrees(x: number, z: number): number {
    const degrees = Math.atan2(z, x) * this.G.RADIANS;
    return degrees < 0 ? degrees + 360 : degrees;
  }

  /** The vector's direction, from 0 to 2π. */
  VecUtil_GetAngleInRads(x: number, z: number): number {
    const radians = Math.atan2(z, x);
    return radians < 0 ? radians + 2 * Math.PI : radians;
  }

  /** The unit vector `t` of the shorter way round from the first direction to the second. */
  VecUtil_Slerp(x1: number, z1: number, x2: number, z2: number, t: number): [x: number, z: number] {
    const from = this.VecUtil_GetAngleInRads(x1, z1);
    return rotated(1, 0, from + t * this.G.ReduceAngleRad(this.VecUtil_GetAngleInRads(x2, z2) - from));
  }

  /** The second point, turned about the first. */
  VecUtil_RotateAroundPoint(x1: number, z1: number, x2: number, z2: number, radians: number): [x: number, z: number] {
    return this.VecUtil_Add(x1, z1, ...this.VecUtil_RotateDir(x2 - x1, z2 - z1, radians));
  }

  /** The vector, turned. */
  VecUtil_RotateDir(x: number, z: number, radians: number): [x: number, z: number] {
    return rotated(numeric(x, "x"), numeric(z, "z"), numeric(radians, "theta"));
  }
}

/** Vectors in space, given as three numbers. */
export class SpaceVectors extends Helpers {
  /** The sum of two vectors. */
  Vec3Util_Add(x1: number, y1: number, z1: number, x2: number, y2: number, z2: number): [number, number, number] {
    return [x1 + x2, y1 + y2, z1 + z2];
  }

  /** The first vector less the second. */
  Vec3Util_Sub(x1: number, y1: number, z1: number, x2: number, y2: number, z2: number): [number, number, number] {
    return [x1 - x2, y1 - y2, z1 - z2];
  }

  /** A vector times a number. */
  Vec3Util_Scale(x: number, y: number, z: number, scale: number): [number, number, number] {
    return [x * scale, y * scale, z * scale];
  }

  /** The squared length. */
  Vec3Util_LengthSq(x: number, y: number, z: number): number {
    return x * x + y * y + z * z;
  }

  /** The length. */
  Vec3Util_Length(x: number, y: number, z: number): number {
    return Math.sqrt(this.Vec3Util_LengthSq(x, y, z));
  }

  /** The squared distance between two points. */
  Vec3Util_DistSq(x1: number, y1: number, z1: number, x2: number, y2: number, z2: number): number {
    return this.Vec3Util_LengthSq(x1 - x2, y1 - y2, z1 - z2);
  }

  /** The distance between two points. */
  Vec3Util_Dist(x1: number, y1: number, z1: number, x2: number, y2: number, z2: number): number {
    return this.Vec3Util_Length(x1 - x2, y1 - y2, z1 - z2);
  }

  /** The dot product. */
  Vec3Util_Dot(x1: number, y1: number, z1: number, x2: number, y2: number, z2: number): number {
    return x1 * x2 + y1 * y2 + z1 * z2;
  }

  /** The point `t` of the way from the first to the second. */
  Vec3Util_Lerp(
    x1: number,
    y1: number,
    z1: number,
    x2: number,
    y2: number,
    z2: number,
    t: number,
  ): [number, number, number] {
    return [lerp(x1, x2, t), lerp(y1, y2, t), lerp(z1, z2, t)];
  }

  /** The vector scaled to length 1, and the length that it had. */
  Vec3Util_NormalAndLength(x: number, y: number, z: number): [x: number, y: number, z: number, length: number] {
    const length = this.Vec3Util_Length(x, y, z);
    return [x / length, y / length, z / length, length];
  }

  /** The vector scaled to length 1. */
  Vec3Util_Normalize(x: number, y: number, z: number): [number, number, number] {
    return this.Vec3Util_NormalAndLength(x, y, z).slice(0, 3) as Triple;
  }
}
