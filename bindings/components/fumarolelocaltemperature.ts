import { type Dict, get, invoke, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { NetVariable } from "../engine/net-variables.js";
import { lerp, numeric, sprintf } from "../lua-values.js";
import { ensureTransform, offerField } from "../page-only.js";

export interface FumaroleSave {
  season?: string;
  seasontemperature?: number;
  noisetime?: number;
}

/** The seconds between the server's corrections of the noise's clock. */
const SYNC_PERIOD = 30;
const NOISE_SPEED = 0.05;
const NOISE_REACH = 16;
/** How many tiles to each side count towards a tile's temperature. */
const BLEND_TILES = 4;

function seasonal(season: string, progress: number): number {
  const arc = Math.sin(Math.PI * progress);
  if (season === "winter") return 75 + 5 * arc;
  if (season === "summer") return 90 + 35 * arc;
  return season === "spring" ? lerp(75, 90, progress) : lerp(90, 75, progress);
}

/** The heat of the fumarole areas. The temperature look-ups ask the one on `TheWorld.net`. */
export class FumaroleLocalTemperature extends Component {
  declare _ismastersim: boolean;
  /** The noise's clock, in seconds. */
  declare _clock: NetVariable<number>;
  declare _season: string;
  declare _seasontemperature: number;
  declare _multiplier: number;
  declare _locus: number;
  declare _currenttemperature: number;
  /** The share of fumarole ground around each tile that has been asked about. */
  declare _cachetemperature: Dict<string, number>;

  static override readonly aliases = { LongUpdate: "OnUpdate" };

  _ctor(inst: Entity): void {
    const world = this.G.TheWorld;
    this.inst = inst;
    if (inst !== world.net) ensureTransform(inst);
    Object.assign(this, { _ismastersim: world.ismastersim, _multiplier: 1, _locus: 0 });
    this._clock = this.G.net_float(inst.GUID, "fumarolelocaltemperature._noisetime");
    offerField(this.game, this, "noiseTime", "_noisetime", this._clock);
    this.InitializeDataGrids();
    this.enterSeason("autumn", 0.5);
    this._currenttemperature = this.compute();

    const onSeasonTick = (_world: Entity, { season, progress }: { season: string; progress: number }): void =>
      this.enterSeason(season, numeric(progress, "progress"));
    inst.ListenForEvent("seasontick", onSeasonTick, world);
    if (this._ismastersim) inst.ListenForEvent("ms_simunpaused", () => this.resync(), world);
    inst.StartUpdatingComponent(this);
  }

  /** Makes the cache of each tile's share of fumarole ground, unless there is one. */
  InitializeDataGrids(): void {
    this._cachetemperature ??= {};
  }

  /** From the next update on, scales the temperature's distance from `locus` by `multiplier`. */
  SetTemperatureMod(multiplier: number, locus: number): void {
    this._multiplier = multiplier;
    this._locus = locus;
  }

  /** The temperature deep in a fumarole area, as of the last update. */
  GetTemperature(): number {
    return this._currenttemperature;
  }

  /** The world's temperature blended with its own, by the share of fumarole tiles around a point. With none, nil. */
  GetTemperatureAtXZ(x: number, z: number): number | undefined {
    const world = this.G.TheWorld;
    const [column, row] = world.Map.GetTileCoordsAtPoint(x, 0, z);
    const key = `${column},${row}`;
    let share = get(this._cachetemperature, key);
    if (share === undefined) set(this._cachetemperature, key, (share = this.shareAround(column, row)));
    return share === 0 ? undefined : lerp(world.state.temperature, this._currenttemperature, share);
  }

  /** Moves the noise on. A client runs ahead by itself, but only to the end of each 30 seconds. */
  OnUpdate(dt: number): void {
    const clock = this._clock;
    const before = clock.value();
    const after = before + dt;
    const periodOf = (time: number): number => (dt > 0 ? Math.floor : Math.ceil)(time / SYNC_PERIOD);
    const crosses = periodOf(before) !== periodOf(after);
    if (this._ismastersim && (crosses || after === before)) clock.set(after);
    else if (after !== before) clock.set_local(crosses ? periodOf(after) * SYNC_PERIOD : after);
    this._currenttemperature = this.compute();
  }

  /** Gives the season and the noise's clock, on the server. */
  OnSave(): FumaroleSave | undefined {
    if (!this._ismastersim) return undefined;
    return { season: this._season, seasontemperature: this._seasontemperature, noisetime: this._clock.value() };
  }

  OnLoad({ season = "autumn", seasontemperature, noisetime = 0 }: FumaroleSave): void {
    if (!this._ismastersim) return;
    this.enterSeason(season, 0.5);
    if (seasontemperature !== undefined) this._seasontemperature = seasontemperature;
    this._clock.set(noisetime);
  }

  GetDebugString(): string {
    return sprintf("%2.2fC mult: %.2f locus %.1f", this.compute(), this._multiplier, this._locus);
  }

  private enterSeason(season: string, progress: number): void {
    this._season = season;
    this._seasontemperature = seasonal(season, progress);
  }

  private resync(): void {
    const clock = this._clock;
    clock.set_local(clock.value());
    clock.set(clock.value());
  }

  private compute(): number {
    const noise = 2 * NOISE_REACH * this.G.perlin(0, 0, this._clock.value() * NOISE_SPEED) - NOISE_REACH;
    const locus = numeric(this._locus, "locus");
    return (noise + this._seasontemperature - locus) * numeric(this._multiplier, "multiplier") + locus;
  }

  private shareAround(column: number, row: number): number {
    const { TheWorld, TileGroupManager } = this.G;
    let [passable, hot] = [0, 0];
    for (let x = column - BLEND_TILES; x <= column + BLEND_TILES; x++) {
      for (let y = row - BLEND_TILES; y <= row + BLEND_TILES; y++) {
        if (truthy(invoke(TileGroupManager, "IsImpassableTile", TheWorld.Map.GetTile(x, y))[0])) continue;
        passable++;
        if (truthy(invoke(TheWorld.Map, "NodeAtTileHasTag", x, y, "fumarolearea")[0])) hot++;
      }
    }
    return hot === 0 ? 0 : hot / passable;
  }
}
