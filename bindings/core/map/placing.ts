import { get, type List, truthy } from "../../../lua/index.js";
import type { TileMap } from "../../engine/map.js";
import type { Value } from "../../types.js";
import { componentOf } from "../entity/components.js";
import { replicaOrComponent } from "../entity/replicas.js";
import type { Entity } from "../entityscript.js";
import type { Coordinates } from "../vector3.js";
import { MapGround } from "./ground.js";

/** Whether `other` is too near a point. */
type TooNear = (other: Entity, point: Coordinates, spacingSq: number, spacing?: number) => boolean;

/** An entity's own idea of the hole that it is. */
interface Hole {
  _groundhole_innerradius?: number;
  _groundhole_outerradius?: number;
  _groundhole_rangeoverride?: number;
}

const NEVER_IN_THE_WAY = ["NOBLOCK", "FX", "INLIMBO", "DECOR", "walkableplatform", "walkableperipheral", "isdead"];
const NOT_IN_THE_WAY = [...NEVER_IN_THE_WAY, "player"];

function roomNeededSq(other: Entity, spacingSq: number, spacing = Math.sqrt(spacingSq)): number {
  const { deploy_smart_radius: smart, deploy_extra_spacing: extra } = other;
  if (spacingSq <= 0 && other.HasTag("structure")) return extra === undefined ? spacingSq : extra ** 2;
  if (smart !== undefined) return (smart + spacing / 2) ** 2;
  if (extra !== undefined) return Math.max(extra ** 2, spacingSq);
  return other.HasTag("_inventoryitem")
    ? Math.min((other.GetPhysicsRadius(0.5) + spacing / 2) ** 2, spacingSq)
    : spacingSq;
}

const crowds: TooNear = (other, { x, z }, spacingSq, spacing) =>
  other.GetDistanceSqToPoint(x, 0, z) < roomNeededSq(other, spacingSq, spacing);

/** Walls and players take up just their own square. */
const crowdsWall: TooNear = (other, point, spacingSq, spacing) => {
  if (!other.HasTag("wall") && !other.HasTag("player")) return crowds(other, point, spacingSq, spacing);
  const [x, , z] = other.Transform.GetWorldPosition();
  return Math.floor(x) === Math.floor(point.x) && Math.floor(z) === Math.floor(point.z);
};

/** Whether the first of `holes` that reaches a point has it outside its inner rim. */
function isInHole(
  holes: (Entity & Hole)[],
  { x, z }: Coordinates,
  range: number,
  radiusOf?: (hole: Entity) => number | undefined,
): boolean {
  const hole = holes.find((one) => {
    const radius = radiusOf?.(one) ?? one._groundhole_outerradius ?? one.GetPhysicsRadius(0);
    return one.GetDistanceSqToPoint(x, 0, z) < (radius + (one._groundhole_rangeoverride ?? range)) ** 2;
  });
  return hole !== undefined && hole.GetDistanceSqToPoint(x, 0, z) >= (hole._groundhole_innerradius ?? 0) ** 2;
}

/** The methods that the scripts add to the map: what is at a point, and whether something may go there. */
export class MapMethods extends MapGround {
  /** The furthest that any entity has said it reaches, which is how far a search must look. */
  private readonly reach = { deploy: 0, terraform: 0, target: 0 };

  /** Notes that some entity keeps things `spacing` away. */
  RegisterDeployExtraSpacing(_map: TileMap, spacing: number): void {
    this.reach.deploy = Math.max(this.reach.deploy, spacing);
  }

  /** Notes that some entity takes up `radius` when things are deployed beside it. */
  RegisterDeploySmartRadius(_map: TileMap, radius: number): void {
    this.reach.deploy = Math.max(this.reach.deploy, radius + this.spacingOf(this.G.DEPLOYSPACING.LARGE) / 2);
  }

  /** Notes that some entity keeps the ground within `spacing` from being dug. */
  RegisterTerraformExtraSpacing(_map: TileMap, spacing: number): void {
    this.reach.terraform = Math.max(this.reach.terraform, spacing);
  }

  /** Notes that some entity keeps the ground within `radius` from being aimed at. */
  RegisterGroundTargetBlocker(_map: TileMap, radius: number): void {
    this.reach.target = Math.max(this.reach.target, radius);
  }

  /** Whether a point is within `range` of a hole. */
  IsPointNearHole(_map: TileMap, point: Coordinates, range: number = 0.5): boolean {
    return isInHole(this.near(point.x, point.z, this.reach.deploy + range, ["groundhole"]), point, range);
  }

  /** Whether a point is within `range` of a hole, or of something else that cannot be aimed at. */
  IsGroundTargetBlocked(_map: TileMap, point: Coordinates, range: number = 0.5): boolean {
    const radius = Math.max(this.reach.deploy, this.reach.target) + range;
    const blockers = this.near(point.x, point.z, radius, undefined, undefined, ["groundtargetblocker", "groundhole"]);
    return isInHole(blockers, point, range, (blocker) => blocker.ground_target_blocker_radius);
  }

  /** Whether nothing but `inst` is within `spacing` of a point. */
  IsDeployPointClear(
    _map: TileMap,
    point: Coordinates,
    inst: Entity | undefined,
    spacing: number,
    spacingSqOf?: (other: Entity) => number | undefined,
    tooNear: TooNear = crowds,
    mindPlayers?: boolean,
    ignoredTags?: List<string>,
  ): boolean {
    const ignored = ignoredTags ?? (truthy(mindPlayers) ? NEVER_IN_THE_WAY : NOT_IN_THE_WAY);
    return !this.near(point.x, point.z, Math.max(this.reach.deploy, spacing), undefined, ignored).some((other) => {
      if (other === inst || !other.entity.IsVisible() || componentOf(other, "placer") || other.entity.GetParent())
        return false;
      const own = spacingSqOf?.(other) || spacing * spacing;
      return truthy(tooNear(other, point, own, own === spacing * spacing ? spacing : undefined));
    });
  }

  /** Whether a point is fit to deploy an item on, with the mouse over `mouseover`. */
  CanDeployAtPoint(map: TileMap, point: Coordinates, inst: Entity, mouseover?: Entity): boolean {
    if (mouseover && !mouseover.HasOneOfTags("player", "walkableplatform", "walkableperipheral")) return false;
    return this.isBuildable(map, point, true)[0] && this.IsDeployPointClear(map, point, inst, this.deploySpacing(inst));
  }

  /** Whether an item can be planted at a point. */
  CanDeployPlantAtPoint(map: TileMap, point: Coordinates, inst: Entity): boolean {
    return (
      this.CanPlantAtPoint(map, point.x, point.y, point.z) &&
      this.IsDeployPointClear(map, point, inst, this.deploySpacing(inst))
    );
  }

  /** Whether a wall can go in the square that a point is in. */
  CanDeployWallAtPoint(map: TileMap, { x, y, z }: Coordinates, inst?: Entity): boolean {
    const centre = this.G.Vector3(Math.floor(x) + 0.5, y, Math.floor(z) + 0.5);
    const [passable, overhang] = this.isBuildable(map, centre, false);
    return passable && this.IsDeployPointClear(map, centre, inst, 1, undefined, crowdsWall, overhang);
  }

  /** Whether what a recipe builds can go at a point. */
  CanDeployRecipeAtPoint(
    map: TileMap,
    point: Coordinates,
    recipe: { build_mode?: number; min_spacing?: number; testfn?: (point: Coordinates, rotation?: number) => Value },
    rotation?: number,
  ): boolean {
    const { x, y, z } = point;
    const suits =
      recipe.build_mode === this.G.BUILDMODE.WATER
        ? !this.IsPassableAtPoint(map, x, y, z)[0] && this.IsSurroundedByWater(map, x, y, z, 5)
        : this.isBuildable(map, point, true)[0];
    if (!suits || (recipe.testfn && !truthy(recipe.testfn(point, rotation)))) return false;
    return this.IsDeployPointClear(map, point, undefined, recipe.min_spacing ?? 3.2);
  }

  /** Whether a spell can be aimed at a point, with `radius` of room if that is given. */
  CanCastAtPoint(
    map: TileMap,
    point: Coordinates,
    anywhere?: boolean,
    allowWater?: boolean,
    radius: number = 0,
  ): boolean {
    const open =
      truthy(anywhere) ||
      (this.IsPassableAtPoint(map, point.x, 0, point.z, allowWater)[0] && !this.IsGroundTargetBlocked(map, point));
    const ignored = [...NOT_IN_THE_WAY, "locomotor", "_inventoryitem", "allow_casting"];
    return (
      open &&
      (radius <= 0 || this.IsDeployPointClear(map, point, undefined, radius, undefined, undefined, undefined, ignored))
    );
  }

  /** Whether a point is on land that is soft enough for plants. */
  CanPlantAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    const tile = map.GetTileAtPoint(x, y, z);
    return this.tileIs("IsLandTile", tile) && !truthy(get(this.G.GROUND_HARD as object, tile));
  }

  /** Whether a point is on bare dirt. */
  CanPlaceTurfAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return map.GetTileAtPoint(x, y, z) === this.G.WORLD_TILES.DIRT;
  }

  /** Whether the turf at a point can be dug up. */
  CanTerraformAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    const tile = map.GetTileAtPoint(x, y, z);
    return (
      this.tileIs("IsLandTile", tile) && !truthy(get(this.G.TERRAFORM_IMMUNE as object, tile)) && this.isDiggable(x, z)
    );
  }

  /** Whether the ground at a point can be ploughed. */
  CanPlowAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.CanPlantAtPoint(map, x, y, z) && this.isDiggable(x, z);
  }

  /** Whether there is free farm soil at a point. With `anyTile`, any ground that takes plants will do. */
  CanTillSoilAtPoint(map: TileMap, x: number, y: number, z: number, anyTile?: boolean): boolean {
    if (!(truthy(anyTile) && this.CanPlantAtPoint(map, x, y, z)) && !this.IsFarmableSoilAtPoint(map, x, y, z))
      return false;
    const [point, ignored] = [this.G.Vector3(x, y, z), [...NOT_IN_THE_WAY, "soil", "merm"]];
    return this.IsDeployPointClear(
      map,
      point,
      undefined,
      this.G.TUNING.FARM_TILL_SPACING,
      undefined,
      undefined,
      undefined,
      ignored,
    );
  }

  private isDiggable(x: number, z: number): boolean {
    return !this.near(x, z, this.reach.terraform, ["terraformblocker"], ["INLIMBO"]).some(
      (blocker) =>
        blocker.entity.IsVisible() &&
        blocker.GetDistanceSqToPoint(x, 0, z) < (blocker.terraform_extra_spacing ?? 0) ** 2,
    );
  }

  private isBuildable(map: TileMap, { x, y, z }: Coordinates, ignoreOverhang: boolean): [boolean, boolean?] {
    const border = this.G.TUNING.BOAT.NO_BUILD_BORDER_RADIUS;
    return this.IsPassableAtPointWithPlatformRadiusBias(map, x, y, z, false, false, border, ignoreOverhang);
  }

  private spacingOf(size: number): number {
    return get(this.G.DEPLOYSPACING_RADIUS as object, size) as number;
  }

  private deploySpacing(inst: Entity): number {
    const item = replicaOrComponent<{ DeploySpacingRadius?(): number }>(inst, "inventoryitem");
    const own = item?.DeploySpacingRadius ? item : componentOf<{ DeploySpacingRadius(): number }>(inst, "deployable");
    return own?.DeploySpacingRadius?.() ?? this.spacingOf(this.G.DEPLOYSPACING.DEFAULT);
  }
}
