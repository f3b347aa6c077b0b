// What lies on the map besides its tiles.
import type { List } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Data, Value } from "../types.js";
import { Handles } from "./handles.js";
import { answering, type Answers, Part, Recorder } from "./object.js";

export interface Pathfinder {
  AddStaticHoppablePlatform(...place: Value[]): void;
  GetPathTileIndexFromPoint(x?: number, y?: number, z?: number): number;
  GetSearchResult(search?: Value): Data | undefined;
  GetSearchStatus(search?: Value): number;
  HasStaticHoppablePlatform(...place: Value[]): boolean;
  IsClear(...line: Value[]): boolean;
  KillSearch(search?: Value): void;
  RemoveStaticHoppablePlatform(...place: Value[]): void;
  SubmitSearch(...line: Value[]): number;
}

/** The status of a search that found no path, after which a creature walks straight. */
const NO_PATH = 2;

/** Finds paths. It remembers walls, but every straight line is clear. */
export class Pathfinder extends Part {
  static override readonly answers: Answers = {
    GetPathTileIndexFromPoint: 0,
    GetSearchStatus: NO_PATH,
    HasStaticHoppablePlatform: false,
    IsClear: true,
    SubmitSearch: 1,
  };

  private readonly walls = new Set<string>();

  /** Marks the unit square at a point as a wall. */
  AddWall(x: number, _y: Value, z: number): void {
    this.walls.add(squareAt(x, z));
  }

  /** Undoes `AddWall`. */
  RemoveWall(x: number, _y: Value, z: number): void {
    this.walls.delete(squareAt(x, z));
  }

  /** Whether the unit square at a point is a wall. */
  HasWall(x: number, _y: Value, z: number): boolean {
    return this.walls.has(squareAt(x, z));
  }
}

function squareAt(x: number, z: number): string {
  return `${Math.floor(x)} ${Math.floor(z)}`;
}

export interface GroundCreep {
  AddRenderLayer(layer?: Value): void;
  FastForward(): void;
  GetAsString(): string;
  GetTriggeredCreepSpawners(x?: number, y?: number, z?: number): List<Entity>;
  OnCreep(x?: number, y?: number, z?: number): boolean;
  SetFromString(saved?: string): void;
}

/** The webbing on the ground. It never spreads. */
export class GroundCreep extends Part {
  static override readonly answers: Answers = { GetAsString: "", GetTriggeredCreepSpawners: {}, OnCreep: false };
}

export interface GroundCreepEntity {
  SetRadius(radius: number): void;
}

/** A source of webbing. */
export class GroundCreepEntity extends Part {}

export interface RoadManager {
  AddControlPoint(x?: number, y?: number): void;
  AddSmoothedControlPoint(x?: number, y?: number): void;
  BeginRoad(): void;
  GenerateQuadTree(): void;
  GenerateVB(...settings: Value[]): void;
  IsOnRoad(x?: number, y?: number, z?: number): boolean;
  SetStripEffect(...settings: Value[]): void;
  SetStripTextures(...settings: Value[]): void;
  SetStripUVAnimStep(...settings: Value[]): void;
  SetStripWrapMode(...settings: Value[]): void;
}

/** The roads. There are none. */
export class RoadManager extends Part {
  static override readonly answers: Answers = answering(false, "IsOnRoad");
}

export interface MapLayerManager {
  ReleaseRenderLayer(layer?: Value): void;
  SetMinimapColor(layer?: Value, ...colour: number[]): void;
  SetPrimaryColor(layer?: Value, ...colour: number[]): void;
  SetSampleStyle(layer?: Value, style?: Value): void;
  SetSecondaryColor(layer?: Value, ...colour: number[]): void;
  SetSecondaryColorDusk(layer?: Value, ...colour: number[]): void;
}

/** The ground's textures. */
export class MapLayerManager extends Part {
  /** A handle for a layer of ground. @inert */
  CreateRenderLayer(..._settings: Value[]): number {
    return this.game.service(Handles).next();
  }
}

export interface TileGroupManager {
  AddInvalidTile(group?: number, tile?: number): void;
  AddValidTile(group?: number, tile?: number): void;
  SetDefaultImpassableTile(tile?: number): void;
  SetFakeGroundTile(tile?: number): void;
  SetInvalidTile(tile?: number): void;
  SetInvisibleTile(tile?: number, invisible?: boolean): void;
  SetIsImpassableTileGroup(group?: number): void;
  SetIsInvalidTileGroup(group?: number): void;
  SetIsLandTileGroup(group?: number): void;
  SetIsNoiseTileGroup(group?: number): void;
  SetIsOceanTileGroup(group?: number): void;
  SetIsTransparentOceanTileGroup(group?: number): void;
  SetNoGroundOverlays(tile?: number, none?: boolean): void;
  SetValidTileRange(group?: number, first?: number, last?: number): void;
}

/** Tells the renderer the kinds of tile. The scripts add the methods that ask, such as `IsLandTile`. */
export class TileGroupManager extends Recorder {
  /** A handle for a new group of tiles. @inert */
  AddTileGroup(_base?: number): number {
    return this.game.service(Handles).next();
  }
}
