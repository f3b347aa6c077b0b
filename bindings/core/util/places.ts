import { invoke, truthy } from "../../../lua/index.js";
import { numeric } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Vector3 } from "../vector3.js";
import { Helpers } from "./helpers.js";

declare module "../../types.js" {
  interface Globals extends Pick<
    Places,
    "FindValidPositionByFan" | "FindSwimmableOffset" | "FindWalkableOffset" | "IsWithinAngle"
  > {}
}

type Test = (point: Vector3) => Value;
type Point = [x: number, y: number, z: number];

/** Finds free ground and water. Each search gives an offset, its angle, and whether that was not the first one tried. */
export class Places extends Helpers {
  /** Tries offsets around a circle, on alternate sides of `angle`, until one passes `test`. */
  FindValidPositionByFan(
    angle: number,
    radius: number,
    attempts: number | undefined,
    test: Test,
  ): [] | [offset: Vector3, angle: number, deflected: boolean] {
    const { PI, TWOPI } = this.G;
    const count = numeric(attempts ?? 8, "attempts");
    for (let attempt = 0; attempt < Math.floor(count); attempt++) {
      const place = attempt % 2 === 0 ? attempt / 2 : count - (attempt + 1) / 2;
      const turn = place * (TWOPI / count);
      const sum = angle + (turn > PI ? turn - TWOPI : turn);
      const heading = sum > TWOPI ? sum - TWOPI : sum;
      const offset = this.G.Vector3(radius * Math.cos(heading), 0, -radius * Math.sin(heading));
      if (truthy(test(offset))) return [offset, heading, attempt > 0];
    }
    return [];
  }

  /** An offset from `from` that ends on ground. */
  FindWalkableOffset(
    from: Vector3,
    angle: number,
    radius: number,
    attempts?: number,
    checkPath?: boolean,
    ignoreWalls?: boolean,
    test?: Test,
    allowWater?: boolean,
    allowBoats?: boolean,
  ): [] | [offset: Vector3, angle: number, deflected: boolean] {
    return this.FindValidPositionByFan(angle, radius, attempts, (offset) => {
      const to = sum(from, offset);
      const ground = this.map("IsAboveGroundAtPoint", ...to, allowWater) || (truthy(allowBoats) && this.onBoat(to));
      const path = { ignorewalls: ignoreWalls !== false, ignorecreep: true, allowocean: allowWater };
      return ground && this.reaches(from, to, checkPath, path, test);
    });
  }

  /** An offset from `from` that ends in open water. */
  FindSwimmableOffset(
    from: Vector3,
    angle: number,
    radius: number,
    attempts?: number,
    checkPath?: boolean,
    ignoreWalls?: boolean,
    test?: Test,
    allowBoats?: boolean,
  ): [] | [offset: Vector3, angle: number, deflected: boolean] {
    return this.FindValidPositionByFan(angle, radius, attempts, (offset) => {
      const to = sum(from, offset);
      const water = this.map("IsOceanTileAtPoint", ...to) && !this.map("IsVisualGroundAtPoint", ...to);
      const path = { ignorewalls: ignoreWalls !== false, ignorecreep: true, allowocean: true, ignoreLand: true };
      return water && (truthy(allowBoats) || !this.onBoat(to)) && this.reaches(from, to, checkPath, path, test);
    });
  }

  /** A point of ground `range` away from `from`. */
  FindNearbyLand(from: Vector3, range?: number): Vector3 | void {
    return this.nearby(from, range, "IsAboveGroundAtPoint");
  }

  /** A point of ocean `range` away from `from`. */
  FindNearbyOcean(from: Vector3, range?: number): Vector3 | void {
    return this.nearby(from, range, "IsOceanAtPoint");
  }

  /** Whether `point` lies in the cone from `origin` along `forward` that is `width` radians wide. */
  IsWithinAngle(origin: Vector3, forward: Vector3, width: number, point: Vector3): boolean {
    const towards = this.G.Vector3(point.x - origin.x, point.y - origin.y, point.z - origin.z);
    return Math.acos(towards.GetNormalized().Dot(forward.GetNormalized())) <= Math.abs(width) / 2;
  }

  /** Whether a tile is a kind of ocean. */
  IsOceanTile(tile: number): boolean {
    return invoke(this.index(this.G, "TileGroupManager") as object, "IsOceanTile", tile)[0] as boolean;
  }

  /** Whether a tile is a kind of land. */
  IsLandTile(tile: number): boolean {
    return invoke(this.index(this.G, "TileGroupManager") as object, "IsLandTile", tile)[0] as boolean;
  }

  private ask(part: string, method: string, args: Value[]): boolean {
    return truthy(invoke(this.index(this.index(this.G, "TheWorld"), part) as object, method, ...args)[0]);
  }

  private map(method: string, ...args: Value[]): boolean {
    return this.ask("Map", method, args);
  }

  private onBoat([x, , z]: Point): boolean {
    return this.map("GetPlatformAtPoint", x, z);
  }

  private reaches(from: Vector3, to: Point, checkPath: Value, path: object, test?: Test): boolean {
    if (truthy(checkPath) && !this.ask("Pathfinder", "IsClear", [from.x, from.y, from.z, ...to, path])) return false;
    return test === undefined || truthy(test(this.G.Vector3(...to)));
  }

  private nearby(from: Vector3, range: number | undefined, kind: string): Vector3 | undefined {
    const pointAt = (offset: Vector3): Vector3 => this.G.Vector3(from.x + offset.x, 0, from.z + offset.z);
    const [offset] = this.FindValidPositionByFan(this.random() * this.G.TWOPI, range ?? 8, 8, (tried) => {
      const point = pointAt(tried);
      return this.map(kind, point.x, 0, point.z) && !this.map("IsPointNearHole", point);
    });
    return offset && pointAt(offset);
  }
}

function sum(a: Vector3, b: Vector3): Point {
  return [numeric(a.x, "x") + b.x, numeric(a.y, "y") + b.y, numeric(a.z, "z") + b.z];
}
