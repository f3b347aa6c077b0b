import type { Value } from "../types.js";
import { answering, type Answers, type Name, Part } from "./object.js";

export interface MiniMap {
  AddAtlas(atlas?: string): void;
  AddRenderLayer(layer?: Value): void;
  ClearRevealedAreas(...settings: Value[]): void;
  ContinuouslyClearRevealedAreas(clear?: boolean): void;
  DrawForgottenFogOfWar(draw?: boolean): void;
  EnableFogOfWar(enable?: boolean): void;
  GetTextureHandle(): number;
  GetZoom(): number;
  MapPosToWorldPos(x?: number, y?: number, z?: number): [x: number, y: number, z: number];
  Offset(x?: number, y?: number): void;
  RebuildLayer(tile?: number, x?: number, y?: number): void;
  ResetOffset(): void;
  SetEffects(...shaders: string[]): void;
  ShowArea(x?: number, y?: number, z?: number, radius?: number): void;
  WorldPosToMapPos(x?: number, y?: number, z?: number): [x: number, y: number, z: number];
  Zoom(delta?: number): void;
}

/** The map screen's picture of the world. */
export class MiniMap extends Part {
  static override readonly answers: Answers = {
    ...answering([0, 0, 0], "MapPosToWorldPos WorldPosToMapPos"),
    GetTextureHandle: 0,
    GetZoom: 1,
  };

  private visible = false;

  /** Opens or closes it. */
  ToggleVisibility(): void {
    this.visible = !this.visible;
  }

  /** Whether it is open. */
  IsVisible(): boolean {
    return this.visible;
  }
}

export interface MiniMapEntity {
  CopyIcon(other?: Value): void;
  SetCanUseCache(use?: boolean): void;
  SetDrawOverFogOfWar(draw?: boolean, ...more: Value[]): void;
  SetEnabled(enabled?: boolean): void;
  SetIcon(icon?: Name): void;
  SetIsFogRevealer(reveals?: boolean): void;
  SetIsProxy(proxy?: boolean): void;
  SetPriority(priority?: number): void;
  SetRestriction(tag?: Name): void;
}

/** An entity's icon on the minimap. */
export class MiniMapEntity extends Part {
  /** Whether the entity with this GUID has the tag needed to see the icon, if one is needed. */
  EntityHasRestriction(guid?: number): boolean {
    const [tag] = this.given<[Name]>("SetRestriction", [""]);
    const { all, tags } = this.entity.entities;
    return tag === "" || (all.get(guid ?? 0)?.tags.has(tags.of(tag)) ?? false);
  }
}

export interface MapExplorer {
  ActivateLocalMiniMap(...settings: Value[]): void;
  DeactivateLocalMiniMap(): void;
  EnableUpdate(enable?: boolean): void;
  GetSeeableTileCount(): number;
  GetSeeableTilesPercent(): number;
  IsTileSeeable(x?: number, y?: number): boolean;
  IsTileSeeableInRecordedMap(...place: Value[]): boolean;
  LearnAllMaps(maps?: Value): void;
  LearnRecordedMap(map?: Value): boolean;
  RecordAllMaps(): string;
  RecordMap(): string;
  RevealArea(x?: number, y?: number, z?: number): void;
}

/** What a player has seen of the map. Nothing is hidden, and nothing is recorded. */
export class MapExplorer extends Part {
  static override readonly answers: Answers = {
    ...answering(true, "IsTileSeeable IsTileSeeableInRecordedMap LearnRecordedMap"),
    ...answering(0, "GetSeeableTileCount GetSeeableTilesPercent"),
    ...answering("", "RecordAllMaps RecordMap"),
  };
}
