import { get, invoke, items, type List, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { callGlobal } from "../raw.js";
import type { Vector3 } from "../vector3.js";
import { componentOf } from "./components.js";
import { EntityPosition } from "./position.js";
import { replicaOrComponent } from "./replicas.js";

/** How far things hang over the edge of a boat. */
const OVERHANG = 0.18;

function askMap<T>(inst: EntityPosition, method: string, ...args: unknown[]): T {
  return invoke(inst.G.TheWorld.Map, method, ...inst.Transform.GetWorldPosition(), ...args)[0] as T;
}

function isSoakedByWorld(inst: Entity): boolean {
  if (inst.G.TheWorld.state.iswet && !inst.HasTag("rainimmunity")) return true;
  return inst.HasTag("swimming") && !inst.HasTag("likewateroffducksback");
}

function boatRadius(boat: Entity): number {
  if (get(boat, "GetSafePhysicsRadius")) return invoke(boat, "GetSafePhysicsRadius")[0] as number;
  const hull = componentOf<{ GetRadius(): number }>(boat, "hull");
  return (hull?.GetRadius() ?? boat.G.TUNING.BOAT.RADIUS) + OVERHANG;
}

/** The ground, water and light where an entity stands. */
export abstract class EntitySurroundings extends EntityPosition {
  declare deploy_extra_spacing?: number;
  declare deploy_smart_radius?: number;
  declare terraform_extra_spacing?: number;
  declare ground_target_blocker_radius?: number;
  declare lightThresh?: number;
  declare darkThresh?: number;
  declare inLight?: boolean;

  /** Whether it is on land. A boat does not count. */
  IsOnValidGround(): boolean {
    return askMap(this, "IsVisualGroundAtPoint");
  }

  /** Whether something could stand where it is, and whether that is on the land's overhang. */
  IsOnPassablePoint(allowWater?: boolean, excludeBoats?: boolean): [passable: boolean, overhang?: boolean] {
    const args = [...this.Transform.GetWorldPosition(), or(allowWater, false), or(excludeBoats, false)];
    return invoke(this.G.TheWorld.Map, "IsPassableAtPoint", ...args) as [boolean, boolean?];
  }

  /** Whether it is on the ocean. On a boat it is not, unless `allowBoats` is set. */
  IsOnOcean(allowBoats?: boolean): boolean {
    return askMap(this, "IsOceanAtPoint", allowBoats);
  }

  /** The same as `IsOnOcean`. */
  IsOnWater(allowBoats?: boolean): boolean {
    return this.IsOnOcean(allowBoats);
  }

  /** The tile that it stands on, and that tile's definition. */
  GetCurrentTileType(): [tile: number, info: Value] {
    const tile = askMap<number>(this, "GetTileAtPoint");
    return [tile, callGlobal(this.game, "GetTileInfo", tile)[0]];
  }

  /** Moves it to land or water within `radius` if it is over the void, and says whether it is somewhere sound. */
  PutBackOnGround(radius: number = 8): boolean {
    if (askMap(this, "IsPassableAtPoint", true)) return true;
    const find = (name: string): Value => callGlobal(this.game, name, this.GetPosition(), radius)[0];
    const place = (find("FindNearbyLand") ?? find("FindNearbyOcean")) as Vector3 | undefined;
    if (place === undefined) return false;
    if (this.Physics) this.Physics.Teleport(...place.Get());
    else this.Transform.SetPosition(...place.Get());
    return true;
  }

  /** A boat that its body touches. */
  GetBoatIntersectingPhysics(this: Entity): Entity | undefined {
    const own = this.Physics?.GetRadius() ?? 0;
    const [x, y, z] = this.Transform.GetWorldPosition();
    const reach = own + this.G.MAX_PHYSICS_RADIUS + OVERHANG;
    return items(this.G.TheSim.FindEntities(x, y, z, reach, ["boat"]) as List<Entity>).find(
      (boat) => boat !== this && Math.sqrt(boat.GetDistanceSqToPoint(x, y, z)) - boatRadius(boat) <= own,
    );
  }

  /** Keeps things from being deployed within `spacing` of it. */
  SetDeployExtraSpacing(spacing?: number): void {
    this.deploy_extra_spacing = spacing;
    if (spacing !== undefined) invoke(this.G.TheWorld.Map, "RegisterDeployExtraSpacing", spacing);
  }

  /** Sets the room that it takes when things are deployed beside it. */
  SetDeploySmartRadius(radius?: number): void {
    this.deploy_smart_radius = radius;
    if (radius !== undefined) invoke(this.G.TheWorld.Map, "RegisterDeploySmartRadius", radius);
  }

  /** Keeps the ground within `spacing` of it from being dug up. */
  SetTerraformExtraSpacing(spacing?: number): void {
    this.terraform_extra_spacing = spacing;
    this.AddOrRemoveTag("terraformblocker", spacing !== undefined);
    if (spacing !== undefined) invoke(this.G.TheWorld.Map, "RegisterTerraformExtraSpacing", spacing);
  }

  /** Keeps the ground within `radius` of it from being aimed at. */
  SetGroundTargetBlockerRadius(radius?: number): void {
    this.ground_target_blocker_radius = radius;
    this.AddOrRemoveTag("groundtargetblocker", radius !== undefined);
    if (radius !== undefined) invoke(this.G.TheWorld.Map, "RegisterGroundTargetBlocker", radius);
  }

  /** Whether it is wet, from its own moisture or else from the weather. */
  GetIsWet(this: Entity): boolean {
    if (this.HasTag("wet")) return true;
    if (this.HasTag("moistureimmunity")) return false;
    type Wettable = { IsWet(): boolean };
    const own = replicaOrComponent<Wettable>(this, "inventoryitem") ?? replicaOrComponent<Wettable>(this, "moisture");
    return own ? own.IsWet() : isSoakedByWorld(this);
  }

  /** How wet it is, from 0 to 1. */
  GetWetMultiplier(this: Entity): number {
    if (this.HasTag("wet")) return 1;
    if (this.HasTag("moistureimmunity")) return 0;
    const item = componentOf<{ IsWet(): boolean }>(this, "inventoryitem");
    if (item) return Number(truthy(item.IsWet()));
    type Moisture = { GetMoisturePercent(): number };
    const moisture = componentOf<Moisture>(this, "temp_moisture") ?? componentOf<Moisture>(this, "moisture");
    return moisture ? moisture.GetMoisturePercent() : Number(isSoakedByWorld(this));
  }

  /** Whether acid rain is eating at it. */
  IsAcidSizzling(this: Entity): boolean {
    if (this.HasTag("acidrainimmune")) return false;
    const item = replicaOrComponent<object>(this, "inventoryitem");
    if (item) return invoke(item, "IsAcidSizzling")[0] as boolean;
    const classified = get(this, "player_classified") as object | undefined;
    return classified !== undefined && (invoke(get(classified, "isacidsizzling") as object, "value")[0] as boolean);
  }

  /** Whether it is lit. Between the dark and light thresholds, the last answer stands. */
  IsInLight(): boolean {
    if (this.LightWatcher) return this.LightWatcher.IsInLight();
    const threshold = this.lightThresh ?? 0.1;
    const light = this.lightHere(threshold);
    if (this.inLight === false) this.inLight = light >= threshold;
    else if (light <= (this.darkThresh ?? 0.05)) this.inLight = false;
    return this.inLight !== false;
  }

  /** Whether the light on it is at least `threshold`. */
  IsLightGreaterThan(threshold: number): boolean {
    return (this.LightWatcher?.GetLightValue() ?? this.lightHere(threshold)) >= threshold;
  }

  private lightHere(threshold: number): number {
    return invoke(this.G.TheSim, "GetLightAtPoint", ...this.Transform.GetWorldPosition(), threshold)[0] as number;
  }
}
