import { type Dict, entries, get, isEmpty, set, truthy } from "../../../lua/index.js";
import { ask, field, part } from "../../actions/parts.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, tostring } from "../../lua-values.js";
import type { Value } from "../../types.js";

interface SpeedSource {
  multipliers: Dict<Value, number>;
  onremove: (source: Entity) => void;
}

/** How long a temporary ground multiplier lasts: just over a tick. */
const TEMPORARY = 0.034;

const product = (numbers: Dict<Value, number>): number =>
  entries(numbers).reduce((total, [, factor]) => total * numeric(factor, "multiplier"), 1);

/** The part of `locomotor` that says how fast it goes. */
export abstract class LocomotorSpeed extends Component {
  declare ismastersim: boolean;
  /** In units a second. */
  declare walkspeed: number;
  /** In units a second. */
  declare runspeed: number;
  declare throttle: number;
  declare slowmultiplier: number;
  declare fastmultiplier: number;
  declare groundspeedmultiplier: number;
  declare enablegroundspeedmultiplier: boolean;
  declare tempgroundspeedmultiplier?: number;
  declare tempgroundspeedmulttime?: number;
  declare tempgroundtile?: number;
  /** The product of all the multipliers from `SetExternalSpeedMultiplier`. */
  declare externalspeedmultiplier: number;
  declare _externalspeedmultipliers: Dict<Entity, SpeedSource>;
  declare fasteronroad?: boolean;
  declare fasteroncreep?: boolean;
  declare triggerscreep: boolean;
  declare faster_on_tiles: Dict<number, boolean>;

  /** Its running speed before any multiplier. A client reads a player's from the server. */
  RunSpeed(): number {
    return this.replicated("runspeed") ?? this.runspeed;
  }

  /** The product of the external multipliers. */
  ExternalSpeedMultiplier(): number {
    return this.replicated("externalspeedmultiplier") ?? this.externalspeedmultiplier;
  }

  /** Whether roads speed it up. */
  FasterOnRoad(): boolean | undefined {
    return this.fasteronroad;
  }

  /** Whether webbing speeds it up. */
  FasterOnCreep(): boolean | undefined {
    return this.fasteroncreep;
  }

  /** All its multipliers together: external ones, equipment, the ground and the throttle. */
  GetSpeedMultiplier(): number {
    const ground = this.TempGroundSpeedMultiplier() ?? this.groundspeedmultiplier;
    return this.ExternalSpeedMultiplier() * this.equipmentMultiplier() * ground * this.throttle;
  }

  /** Its walking speed, with all multipliers. */
  GetWalkSpeed(): number {
    return numeric(this.walkspeed, "walkspeed") * this.GetSpeedMultiplier();
  }

  /** Its running speed, with all multipliers. */
  GetRunSpeed(): number {
    return numeric(this.RunSpeed(), "runspeed") * this.GetSpeedMultiplier();
  }

  /** Multiplies its speed, until that is undone or `source` is removed. A nil key does nothing. */
  SetExternalSpeedMultiplier(source: Entity, key?: Value, multiplier?: number): void {
    if (key === undefined) return;
    if (multiplier === undefined || multiplier === 1) return this.RemoveExternalSpeedMultiplier(source, key);
    const sources = this._externalspeedmultipliers;
    if (!get(sources, source)) {
      const onremove = (): void => this.dropSource(source);
      set(sources, source, { multipliers: {}, onremove });
      this.inst.ListenForEvent("onremove", onremove, source);
    }
    set((get(sources, source) as SpeedSource).multipliers, key, multiplier);
    this.recalculate();
  }

  /** Undoes one of the multipliers of `source`, or with no key all of them. */
  RemoveExternalSpeedMultiplier(source?: Entity, key?: Value): void {
    const entry = get(this._externalspeedmultipliers, source);
    if (!source || !entry) return;
    if (key !== undefined) set(entry.multipliers, key, undefined);
    if (key !== undefined && !isEmpty(entry.multipliers)) return this.recalculate();
    this.inst.RemoveEventCallback("onremove", entry.onremove, source);
    this.dropSource(source);
  }

  /** One of the multipliers of `source`, or with no key their product. */
  GetExternalSpeedMultiplier(source?: Entity, key?: Value): number {
    const entry = get(this._externalspeedmultipliers, source);
    return !entry ? 1 : key === undefined ? product(entry.multipliers) : (get(entry.multipliers, key) ?? 1);
  }

  /** The product of every multiplier in `sources`. */
  RecalculateExternalSpeedMultiplier(sources: Dict<Entity, SpeedSource>): number {
    return entries(sources).reduce((total, [, entry]) => total * product(entry.multipliers), 1);
  }

  /** Sets its multiplier on webbing. */
  SetSlowMultiplier(multiplier?: number): void {
    this.slowmultiplier = multiplier as number;
  }

  /** Sets whether webbing notices it. */
  SetTriggersCreep(triggers: boolean): void {
    this.triggerscreep = triggers;
  }

  /** Sets whether webbing speeds it up. */
  SetFasterOnCreep(faster: boolean): void {
    this.fasteroncreep = faster;
  }

  /** Sets whether a kind of ground speeds it up. */
  SetFasterOnGroundTile(tile: number, faster: boolean): void {
    if (!this.ismastersim) return;
    set(this.faster_on_tiles, tile, faster);
    this.inst.AddOrRemoveTag(`turfrunner_${tostring(tile)}`, faster);
  }

  /** Whether a kind of ground speeds it up. */
  IsFasterOnGroundTile(tile?: number): boolean {
    return !this.inst.HasTag("playerghost") && this.inst.HasTag(`turfrunner_${tostring(tile)}`);
  }

  /** Sets whether the ground affects its speed at all. */
  EnableGroundSpeedMultiplier(enable: boolean): void {
    this.enablegroundspeedmultiplier = enable;
    if (truthy(enable)) return;
    this.groundspeedmultiplier = 1;
    this.tempgroundspeedmultiplier = this.tempgroundspeedmulttime = this.tempgroundtile = undefined;
  }

  /** Takes its multiplier from the ground where it stands. */
  UpdateGroundSpeedMultiplier(): void {
    const { x, z } = this.inst.GetPosition();
    const tile = this.G.TheWorld.Map.GetTileAtPoint(x, 0, z);
    const onRoad = truthy(this.FasterOnRoad()) && truthy(get(field<object>(this.G, "GROUND_ROADWAYS") ?? {}, tile));
    this.groundspeedmultiplier = onRoad || this.IsFasterOnGroundTile(tile) ? this.fastmultiplier : 1;
  }

  /** Overrides the ground's multiplier for a tick. The lowest of a tick wins. */
  PushTempGroundSpeedMultiplier(multiplier: number, tile?: number): void {
    if (!truthy(this.enablegroundspeedmultiplier)) return;
    const now = this.G.GetTime();
    const rival = this.tempgroundspeedmulttime === now ? this.tempgroundspeedmultiplier : undefined;
    if (multiplier <= (rival ?? Infinity)) [this.tempgroundspeedmultiplier, this.tempgroundtile] = [multiplier, tile];
    this.tempgroundspeedmulttime = now;
  }

  /** The multiplier from `PushTempGroundSpeedMultiplier`, while it lasts. */
  TempGroundSpeedMultiplier(): number | undefined {
    const since = this.tempgroundspeedmulttime;
    if (since !== undefined && since + TEMPORARY <= this.G.GetTime())
      this.tempgroundspeedmultiplier = this.tempgroundspeedmulttime = this.tempgroundtile = undefined;
    return this.tempgroundspeedmultiplier;
  }

  private equipmentMultiplier(): number {
    const inventory = part(this.inst, "inventory");
    if (!inventory?.isopen) return 1;
    const floor = this.inst.HasTag("mightiness_mighty") ? 1 : -Infinity;
    return entries(inventory.equipslots as Dict<string, Entity>)
      .map(([, item]) => (ask(item, "equippable", "GetWalkSpeedMult")[0] ?? 1) as number)
      .reduce((total, factor) => total * Math.max(factor, floor), 1);
  }

  private replicated(name: "runspeed" | "externalspeedmultiplier"): number | undefined {
    return this.ismastersim ? undefined : this.inst.player_classified?.[name].value();
  }

  private dropSource(source: Entity): void {
    set(this._externalspeedmultipliers, source, undefined);
    this.recalculate();
  }

  private recalculate(): void {
    this.externalspeedmultiplier = this.RecalculateExternalSpeedMultiplier(this._externalspeedmultipliers);
  }
}
