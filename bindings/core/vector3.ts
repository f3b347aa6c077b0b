import { get, isTable, type LuaValue, toNumber, truthy } from "../../lua/index.js";
import { Functions, Script } from "../base.js";
import type { GameContext } from "../context.js";
import { numeric, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { classOf, type LuaClass } from "./class.js";

declare module "../types.js" {
  interface Globals extends Pick<VectorFunctions, "ToVector3" | "Vector3FromTheta"> {
    Vector3: LuaClass<Vector3>;
    Point: LuaClass<Vector3>;
  }
}

/** Any table with the three coordinates. */
export interface Coordinates {
  x: number;
  y: number;
  z: number;
}

function coordinates({ x, y, z }: Coordinates): [number, number, number] {
  return [numeric(x, "x"), numeric(y, "y"), numeric(z, "z")];
}

function dot(a: Coordinates, b: Coordinates): number {
  const [[ax, ay, az], [bx, by, bz]] = [coordinates(a), coordinates(b)];
  return ax * bx + ay * by + az * bz;
}

function difference(a: Coordinates, b: Coordinates): Coordinates {
  const [[ax, ay, az], [bx, by, bz]] = [coordinates(a), coordinates(b)];
  return { x: ax - bx, y: ay - by, z: az - bz };
}

/** A point or a direction, with y upwards. `Point` is the same class. */
export class Vector3 extends Script {
  declare x: number;
  declare y: number;
  declare z: number;

  _ctor(x?: number, y?: number, z?: number): void {
    this.x = x ?? 0;
    this.y = y ?? 0;
    this.z = z ?? 0;
  }

  __add(other: Coordinates): Vector3 {
    const [[x, y, z], [dx, dy, dz]] = [coordinates(this), coordinates(other)];
    return this.G.Vector3(x + dx, y + dy, z + dz);
  }

  __sub(other: Coordinates): Vector3 {
    const { x, y, z } = difference(this, other);
    return this.G.Vector3(x, y, z);
  }

  __mul(factor: number): Vector3 {
    const [x, y, z] = coordinates(this);
    return this.G.Vector3(x * factor, y * factor, z * factor);
  }

  __div(divisor: number): Vector3 {
    const [x, y, z] = coordinates(this);
    return this.G.Vector3(x / divisor, y / divisor, z / divisor);
  }

  __unm(): Vector3 {
    const [x, y, z] = coordinates(this);
    return this.G.Vector3(-x, -y, -z);
  }

  __eq(other: Coordinates): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  __tostring(): string {
    return sprintf("(%2.2f, %2.2f, %2.2f)", this.x, this.y, this.z);
  }

  /** The dot product. */
  Dot(other: Coordinates): number {
    return dot(this, other);
  }

  /** The cross product. */
  Cross(other: Coordinates): Vector3 {
    const [[ax, ay, az], [bx, by, bz]] = [coordinates(this), coordinates(other)];
    return this.G.Vector3(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx);
  }

  /** The square of the distance to `other`, height included. */
  DistSq(other: Coordinates): number {
    const offset = difference(this, other);
    return dot(offset, offset);
  }

  /** The distance to `other`, height included. */
  Dist(other: Coordinates): number {
    return Math.sqrt(this.DistSq(other));
  }

  /** The square of its length. */
  LengthSq(): number {
    return dot(this, this);
  }

  /** Its length. */
  Length(): number {
    return Math.sqrt(this.LengthSq());
  }

  /** Scales this very vector to length 1, unless it is zero, and gives it back. */
  Normalize(): Vector3 {
    const length = this.Length();
    if (length > 0) [this.x, this.y, this.z] = coordinates(this).map((part) => part / length);
    return this;
  }

  /** A copy of length 1. That of a zero vector is NaN. */
  GetNormalized(): Vector3 {
    return this.__div(this.Length());
  }

  /** A copy of length 1, and the length that it had. A zero vector gives itself. */
  GetNormalizedAndLength(): [direction: Vector3, length: number] {
    const length = this.Length();
    return [length > 0 ? this.__div(length) : this, length];
  }

  /** The three coordinates. */
  Get(): [x: number, y: number, z: number] {
    return [this.x, this.y, this.z];
  }

  /** Always true. Its presence tells a vector from another table. */
  IsVector3(): boolean {
    return true;
  }
}

/** Other ways to make a vector. */
export class VectorFunctions extends Functions {
  constructor(game: GameContext) {
    super(game);
    this.G.Point = this.G.Vector3 = classOf(game, Vector3);
  }

  /** A vector from a vector, a list of three numbers, or three strings of digits. nil gives nothing. */
  ToVector3(first: Value, y?: Value, z?: Value): Vector3 | void {
    if (!truthy(first)) return;
    if (truthy(this.game.vm.index(this.$realm.toLua(first), "IsVector3"))) return first as Vector3;
    const parts = isTable(first) ? [1, 2, 3].map((at) => get(first, at)) : [first, y, z];
    return this.G.Vector3(...parts.map((part) => (typeof part === "object" ? undefined : toNumber(part as LuaValue))));
  }

  /** The level offset at an angle of `theta` radians, `radius` long. */
  Vector3FromTheta(theta: number, radius: number = 1): Vector3 {
    return this.G.Vector3(radius * Math.cos(theta), 0, -radius * Math.sin(theta));
  }
}
