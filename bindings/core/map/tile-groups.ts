import { get, methodTableOf } from "../../../lua/index.js";
import { Functions } from "../../base.js";
import type { GameContext } from "../../context.js";
import { TileGroupManager } from "../../engine/terrain.js";
import type { Value } from "../../types.js";

/** The methods that the scripts add to `TileGroupManager`. */
export class TileGroups extends Functions {
  constructor(game: GameContext) {
    super(game, methodTableOf(game.realm, TileGroupManager));
  }

  /** Whether a tile is land. */
  IsLandTile(_self: Value, tile: number): boolean {
    return this.inRange("LAND", tile);
  }

  /** Whether a tile is ocean. */
  IsOceanTile(_self: Value, tile: number): boolean {
    return this.inRange("OCEAN", tile);
  }

  /** Whether a tile is one that world generation replaces with others. */
  IsNoiseTile(_self: Value, tile: number): boolean {
    return this.inRange("NOISE", tile);
  }

  /** Whether a tile is the void. */
  IsImpassableTile(_self: Value, tile: number): boolean {
    return tile === this.G.WORLD_TILES.IMPASSABLE || this.inRange("IMPASSABLE", tile);
  }

  /** Whether a tile is the void, or off the map. */
  IsInvalidTile(self: Value, tile: number): boolean {
    return this.IsImpassableTile(self, tile) || tile === this.G.WORLD_TILES.INVALID;
  }

  /** True for a tile that lies over another for a time, such as a dock. */
  IsTemporaryTile(_self: Value, tile: number): Value {
    return get(this.G.GROUND_ISTEMPTILE as object, tile);
  }

  /** Whether a tile is shallow water. */
  IsShallowOceanTile(_self: Value, tile: number): boolean {
    const { OCEAN_COASTAL_SHORE, OCEAN_COASTAL, OCEAN_WATERLOG } = this.G.WORLD_TILES;
    return [OCEAN_COASTAL_SHORE, OCEAN_COASTAL, OCEAN_WATERLOG].includes(tile);
  }

  private inRange(kind: "LAND" | "OCEAN" | "NOISE" | "IMPASSABLE", tile: number): boolean {
    return (["LEGACY_WORLD_TILES", "WORLD_TILES"] as const).some(
      (era) => tile >= this.G[`${era}_${kind}_START`] && tile <= this.G[`${era}_${kind}_END`],
    );
  }
}
