import { invoke, type List, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { type Answers, Part } from "./object.js";

/** The map is this many tiles each way, centred on the origin. */
export const MAP_SIZE = 400;
const TILE_SIZE = 4;
/** Values of `WORLD_TILES`. */
const IMPASSABLE = 1;
const GRASS = 6;
const INVALID = 65535;
const NO_FILTER = { must: [], cant: [], oneOf: [] };

function tileAt(coordinate: number): number {
  return Math.floor((coordinate + TILE_SIZE / 2) / TILE_SIZE + MAP_SIZE / 2);
}

function centreOf(tile: number): number {
  return (tile - MAP_SIZE / 2) * TILE_SIZE;
}

function keyOf(x: number, y: number): number | undefined {
  return x >= 0 && y >= 0 && x < MAP_SIZE && y < MAP_SIZE ? Math.floor(y) * MAP_SIZE + Math.floor(x) : undefined;
}

export interface TileMap {
  AddFalloffTexture(...settings: Value[]): void;
  AddRenderLayer(layer?: Value): void;
  AddTileCollisionSet(...settings: Value[]): void;
  AlwaysDrawWaves(always?: boolean): void;
  CalcTotalSeeableTiles(): number;
  DoOceanRender(render?: boolean): void;
  Finalize(...settings: Value[]): void;
  GetIslandAtPoint(x?: number, y?: number, z?: number): number;
  GetRandomPointsForSite(...site: Value[]): [xs: List<number>, ys: List<number>];
  RebuildLayer(tile?: number, x?: number, y?: number): void;
  RepopulateNodeIdTileMap(...node: Value[]): void;
  ResetVisited(): void;
  RetrofitNavGrid(): void;
  SetClearColor(...colour: number[]): void;
  SetImpassableType(tile?: number): void;
  SetMinimapOceanEdgeColor0(...colour: number[]): void;
  SetMinimapOceanEdgeColor1(...colour: number[]): void;
  SetMinimapOceanEdgeFadeParams(...settings: number[]): void;
  SetMinimapOceanEdgeNoiseParams(...settings: number[]): void;
  SetMinimapOceanEdgeParams0(...settings: number[]): void;
  SetMinimapOceanEdgeParams1(...settings: number[]): void;
  SetMinimapOceanEdgeShadowColor(...colour: number[]): void;
  SetMinimapOceanEdgeShadowParams(...settings: number[]): void;
  SetMinimapOceanMaskBlurParameters(...settings: number[]): void;
  SetMinimapOceanTextureBlurParameters(...settings: number[]): void;
  SetNavSize(width?: number, height?: number): void;
  SetOceanEnabled(enabled?: boolean): void;
  SetOceanNoiseParameters0(...settings: number[]): void;
  SetOceanNoiseParameters1(...settings: number[]): void;
  SetOceanNoiseParameters2(...settings: number[]): void;
  SetOceanTextureBlendAmount(amount?: number): void;
  SetOceanTextureBlurParameters(...settings: number[]): void;
  SetOverlayColor0(...colour: number[]): void;
  SetOverlayColor1(...colour: number[]): void;
  SetOverlayColor2(...colour: number[]): void;
  SetOverlayLerp(amount?: number): void;
  SetOverlayTexture(texture?: string): void;
  SetTransparentOcean(transparent?: boolean): void;
  SetUndergroundFadeHeight(height?: number): void;
  SetUndergroundRenderLayer(layer?: Value): void;
  SetWaterfallFadeParameters(...settings: number[]): void;
  SetWaterfallNoiseParameters0(...settings: number[]): void;
  SetWaterfallNoiseParameters1(...settings: number[]): void;
}

/** The ground: 400 by 400 tiles of 4 units, all grass until a script changes one. The scripts add most of its methods. */
export class TileMap extends Part {
  static override readonly answers: Answers = {
    CalcTotalSeeableTiles: MAP_SIZE * MAP_SIZE,
    GetIslandAtPoint: 1,
    GetRandomPointsForSite: [{}, {}],
  };

  /** The tiles that were changed, by `y * MAP_SIZE + x`. */
  readonly tiles = new Map<number | undefined, number>();
  /** Goes up with each change of a tile. */
  version = 0;
  /** The topology nodes that tiles were given, by the same key. */
  readonly nodes = new Map<number | undefined, number>();

  /** Its width and height in tiles. */
  GetSize(): [width: number, height: number] {
    return [MAP_SIZE, MAP_SIZE];
  }

  /** The same as `GetSize`. */
  GetWorldSize(): [width: number, height: number] {
    return [MAP_SIZE, MAP_SIZE];
  }

  /** The tile at tile coordinates, or `WORLD_TILES.INVALID` off the map. */
  GetTile(x: number, y: number): number {
    return this.tile(x, y);
  }

  /** Changes the tile at tile coordinates. */
  SetTile(x: number, y: number, tile: number): void {
    const key = keyOf(x, y);
    if (key !== undefined) this.tiles.set(key, tile);
    this.version++;
  }

  /** The tile under a point. */
  GetTileAtPoint(x: number, _y: Value, z: number): number {
    return this.tile(tileAt(x), tileAt(z));
  }

  /** The tile coordinates of a point. */
  GetTileCoordsAtPoint(x: number, _y: Value, z: number): [x: number, y: number] {
    return [tileAt(x), tileAt(z)];
  }

  /** The same as `GetTileCoordsAtPoint`. */
  GetTileXYAtPoint(x: number, _y: Value, z: number): [x: number, y: number] {
    return [tileAt(x), tileAt(z)];
  }

  /** The middle of the tile under a point, or with two arguments, of the tile at tile coordinates. */
  GetTileCenterPoint(x: number, y?: number, z?: number): [x: number, y: number, z: number] {
    return z === undefined ? [centreOf(x), 0, centreOf(y ?? 0)] : [centreOf(tileAt(x)), 0, centreOf(tileAt(z))];
  }

  /** Gives a tile to a node of the topology. */
  SetTileNodeId(x: number, y: number, node: number): void {
    const key = keyOf(x, y);
    if (key !== undefined) this.nodes.set(key, node);
  }

  /** The node of the tile at tile coordinates, or 0. */
  GetTileNodeId(x: number, y: number): number {
    return this.nodes.get(keyOf(x, y)) ?? 0;
  }

  /** The node of the tile under a point, or 0. */
  GetNodeIdAtPoint(x: number, _y: Value, z: number): number {
    return this.nodes.get(keyOf(tileAt(x), tileAt(z))) ?? 0;
  }

  /** Whether a point is on land. */
  IsVisualGroundAtPoint(x: number, _y: Value, z: number): boolean {
    return this.isIn("IsLandTile", this.tile(tileAt(x), tileAt(z)));
  }

  /** The share of ocean among the tiles within `radius` units each way. */
  CalcPercentOceanTilesAtPoint(x: number, _y: Value, z: number, radius: number = 0): number {
    return this.shareOf("IsOceanTile", x, z, radius);
  }

  /** The share of land among the tiles within `radius` units each way. */
  CalcPercentLandTilesAtPoint(x: number, _y: Value, z: number, radius: number = 0): number {
    return this.shareOf("IsLandTile", x, z, radius);
  }

  /** The entities on the tile under a point, oldest first. */
  GetEntitiesOnTileAtPoint(x: number, _y: Value, z: number): List<Entity> {
    const { entities } = this.entity;
    const [column, row] = [tileAt(x), tileAt(z)];
    const found = entities
      .near(centreOf(column), centreOf(row), TILE_SIZE, NO_FILTER)
      .filter(({ worldX, worldZ }) => tileAt(worldX) === column && tileAt(worldZ) === row);
    return this.$realm.toJs(entities.listOf(found.sort((a, b) => a.guid - b.guid))) as List<Entity>;
  }

  private tile(x: number, y: number): number {
    const key = keyOf(x, y);
    return key === undefined ? INVALID : (this.tiles.get(key) ?? GRASS);
  }

  /** The scripts define the groups of tiles, as methods of `TileGroupManager`. */
  private isIn(group: "IsLandTile" | "IsOceanTile", tile: number): boolean {
    if (tile === GRASS) return group === "IsLandTile";
    if (tile === INVALID || tile === IMPASSABLE) return false;
    return truthy(invoke(this.game.G.TileGroupManager, group, tile)[0]);
  }

  private shareOf(group: "IsLandTile" | "IsOceanTile", x: number, z: number, radius: number): number {
    const reach = Math.min(Math.abs(radius), MAP_SIZE * TILE_SIZE);
    const span = (centre: number): number[] =>
      Array.from({ length: tileAt(centre + reach) - tileAt(centre - reach) + 1 }, (_, i) => tileAt(centre - reach) + i);
    const rows = span(z);
    const tiles = span(x).flatMap((column) => rows.map((row) => this.tile(column, row)));
    return tiles.filter((tile) => this.isIn(group, tile)).length / tiles.length;
  }
}
