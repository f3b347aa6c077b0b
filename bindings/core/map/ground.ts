import { get, invoke, items, type List, methodTableOf, truthy } from "../../../lua/index.js";
import { Functions } from "../../base.js";
import type { GameContext } from "../../context.js";
import { TileMap } from "../../engine/map.js";
import { or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { componentOf } from "../entity/components.js";
import type { Entity } from "../entityscript.js";
import type { TopologyNode } from "../world.js";

function covers(platform: Entity, x: number, z: number): boolean {
  const radius = componentOf<{ platform_radius: number }>(platform, "walkableplatform")?.platform_radius ?? 0;
  return platform.GetDistanceSqToPoint(x, 0, z) <= radius * radius;
}

function hasTag(node: TopologyNode | undefined, tag: string): boolean {
  return node?.tags !== undefined && items(node.tags).includes(tag);
}

/** What the ground is at a point. Each method takes the map first, as Lua's `self`. */
export abstract class MapGround extends Functions {
  constructor(game: GameContext) {
    super(game, methodTableOf(game.realm, TileMap));
  }

  /** Whether the tile under a point is land. */
  IsLandTileAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.tileIs("IsLandTile", map.GetTileAtPoint(x, y, z));
  }

  /** Whether the tile under a point is land, and no dock. */
  IsLandTileNoDocksAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.IsLandTileAtPoint(map, x, y, z) && !this.IsDockAtPoint(map, x, y, z);
  }

  /** Whether the tile under a point is ocean. */
  IsOceanTileAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.tileIs("IsOceanTile", map.GetTileAtPoint(x, y, z));
  }

  /** Whether a point is over the void, or off the map. */
  IsInvalidTileAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.tileIs("IsInvalidTile", map.GetTileAtPoint(x, y, z));
  }

  /** Whether a point is on the map, and not over the void. */
  IsValidTileAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return !this.tileIs("IsInvalidTile", map.GetTileAtPoint(x, y, z));
  }

  /** Whether a point is over the void. */
  IsImpassableTileAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.tileIs("IsImpassableTile", map.GetTileAtPoint(x, y, z));
  }

  /** True if the tile under a point lies over another for a time. */
  IsTemporaryTileAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return this.tileIs("IsTemporaryTile", map.GetTileAtPoint(x, y, z));
  }

  /** Whether a point is on a dock. */
  IsDockAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return map.GetTileAtPoint(x, y, z) === this.G.WORLD_TILES.MONKEY_DOCK;
  }

  /** Whether a point is on sea ice. */
  IsOceanIceAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return map.GetTileAtPoint(x, y, z) === this.G.WORLD_TILES.OCEAN_ICE;
  }

  /** Whether a point is on farm soil. */
  IsFarmableSoilAtPoint(map: TileMap, x: number, y: Value, z: number): boolean {
    return map.GetTileAtPoint(x, y, z) === this.G.WORLD_TILES.FARMING_SOIL;
  }

  /** Whether a point is on land, or on the ocean if `allowWater` is true. */
  IsAboveGroundAtPoint(map: TileMap, x: number, y: Value, z: number, allowWater?: boolean): boolean {
    const tile = map.GetTileAtPoint(x, y, z);
    return this.tileIs("IsLandTile", tile) || (allowWater === true && this.tileIs("IsOceanTile", tile));
  }

  /** Whether something could stand at a point, and whether that is on the land's overhang. */
  IsPassableAtPoint(
    map: TileMap,
    x: number,
    y: Value,
    z: number,
    allowWater?: boolean,
    excludeBoats?: boolean,
  ): [passable: boolean, overhang?: boolean] {
    return this.IsPassableAtPointWithPlatformRadiusBias(map, x, y, z, allowWater, excludeBoats, 0);
  }

  /** Like `IsPassableAtPoint`, looking `bias` further for a platform. */
  IsPassableAtPointWithPlatformRadiusBias(
    map: TileMap,
    x: number,
    y: Value,
    z: number,
    allowWater?: boolean,
    excludeBoats?: boolean,
    bias?: number,
    ignoreOverhang?: boolean,
  ): [passable: boolean, overhang?: boolean] {
    if (truthy(this.IsAboveGroundAtPoint(map, x, y, z, allowWater))) return [true, false];
    if (!truthy(ignoreOverhang) && map.IsVisualGroundAtPoint(x, y, z)) return [true, true];
    if (truthy(allowWater)) return [false, false];
    const [nearest] = truthy(excludeBoats) ? [] : this.platformsNear(x, z, bias);
    return [nearest !== undefined && covers(nearest, x, z)];
  }

  /** Whether a point is on open water. Under a boat it is not, unless `allowBoats` is set. */
  IsOceanAtPoint(map: TileMap, x: number, y: Value, z: number, allowBoats?: boolean): boolean {
    if (!this.IsOceanTileAtPoint(map, x, y, z) || map.IsVisualGroundAtPoint(x, y, z)) return false;
    return or(allowBoats, undefined) ?? this.GetPlatformAtPoint(map, x, z) === undefined;
  }

  /** The platform at a point, given as x, y, z or as x, z. */
  GetPlatformAtPoint(_map: TileMap, x: number, y: number, z?: number, extraRadius?: number): Entity | undefined {
    return this.platformsNear(x, z ?? y, extraRadius).find((platform) => covers(platform, x, z ?? y));
  }

  /** Whether there is only ocean within `radius` of a point, each way. */
  IsSurroundedByWater(map: TileMap, x: number, y: Value, z: number, radius: number): boolean {
    return this.allAround(x, z, radius + 1, (atX, atZ) => this.IsOceanTileAtPoint(map, atX, y, atZ));
  }

  /** Whether there is only land within `radius` of a point, each way. */
  IsSurroundedByLand(map: TileMap, x: number, y: Value, z: number, radius: number): boolean {
    return this.allAround(x, z, radius + 1, (atX, atZ) => this.IsLandTileAtPoint(map, atX, y, atZ));
  }

  /** Whether a point is on the map, or just past its far edges. */
  IsInMapBounds(map: TileMap, x: number, y: Value, z: number): boolean {
    const size = map.GetSize();
    return map.GetTileCoordsAtPoint(x, y, z).every((coordinate, axis) => coordinate >= 0 && coordinate <= size[axis]);
  }

  /** The node of the topology that a point is in, and its index. */
  FindNodeAtPoint(map: TileMap, x: number, y: Value, z: number): [node: TopologyNode | undefined, index: number] {
    const index = map.GetNodeIdAtPoint(x, y, z);
    return [this.node(index), index];
  }

  /** Like `FindNodeAtPoint`, for land alone. Given a tag, it gives the node only if that has it. */
  FindVisualNodeAtPoint(
    map: TileMap,
    x: number,
    _y: Value,
    z: number,
    tag?: string,
  ): [node: TopologyNode | undefined, index: number] {
    const index = map.IsVisualGroundAtPoint(x, 0, z) ? map.GetNodeIdAtPoint(x, 0, z) : 0;
    const node = this.node(index);
    return [tag === undefined || hasTag(node, tag) ? node : undefined, index];
  }

  /** The name of the node that a point is in, and its index. */
  GetTopologyIDAtPoint(map: TileMap, x: number, y: Value, z: number): [id: string | undefined, index: number] {
    const index = map.GetNodeIdAtPoint(x, y, z);
    return [get(this.G.TheWorld.topology.ids, index), index];
  }

  /** Whether the node that a point is in has a tag. */
  NodeAtPointHasTag(map: TileMap, x: number, y: Value, z: number, tag: string): boolean {
    return hasTag(this.node(map.GetNodeIdAtPoint(x, y, z)), tag);
  }

  /** Whether the node of the tile at tile coordinates has a tag. */
  NodeAtTileHasTag(map: TileMap, x: number, y: number, tag: string): boolean {
    return hasTag(this.node(map.GetTileNodeId(x, y)), tag);
  }

  protected tileIs(group: string, tile: number): boolean {
    return invoke(this.G.TileGroupManager, group, tile)[0] as boolean;
  }

  protected near(
    x: number,
    z: number,
    radius: number,
    must?: List<string>,
    cant?: List<string>,
    oneOf?: List<string>,
  ): Entity[] {
    return items(this.G.TheSim.FindEntities(x, 0, z, radius, must, cant, oneOf));
  }

  private node(index: number): TopologyNode | undefined {
    return get(this.G.TheWorld.topology.nodes, index);
  }

  private platformsNear(x: number, z: number, extra = 0): Entity[] {
    return this.near(x, z, this.G.TUNING.MAX_WALKABLE_PLATFORM_RADIUS + extra, ["walkableplatform"]);
  }

  /** Tests a square grid of points no more than a tile apart. */
  private allAround(x: number, z: number, reach: number, test: (x: number, z: number) => boolean): boolean {
    const steps = Math.max(1, Math.ceil((2 * reach) / this.G.TILE_SCALE));
    const offset = (step: number): number => reach * ((2 * step) / steps - 1);
    for (let i = 0; i <= steps; i++) {
      for (let j = 0; j <= steps; j++) if (!test(x + offset(i), z + offset(j))) return false;
    }
    return true;
  }
}
