import { entries, get, set, truthy } from "../../lua/index.js";
import { ask, part } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { NetVariable } from "../engine/net-variables.js";
import type { Data, Value } from "../types.js";
import { reticuleDefaults } from "./reticule.js";
import { type Place, ride } from "./reticule/aiming.js";

/** The local player, if it can aim and carries the item. */
function aimerOf(item: Entity): Entity | undefined {
  const player = item.G.ThePlayer as Entity | undefined;
  const able = player?.replica.inventory && part(player, "playercontroller");
  return able && truthy(item.replica.inventoryitem?.IsGrandOwner(player)) ? player : undefined;
}

function followEnabled(item: Entity): void {
  const targeting = item.components.aoetargeting;
  if (targeting && !targeting.enabled.value()) targeting.StopTargeting();
  ask(aimerOf(item), "playercontroller", "RefreshReticule", item);
}

/** Lets an item be aimed at a point on the ground. It has a `reticule` only while it is being aimed. */
export class AOETargeting extends Component {
  /** The fields that the `reticule` component is given. */
  declare reticule: Data;
  /** The effect that `SpawnTargetFXAt` makes. */
  declare targetprefab?: string;
  /** Whether any point will do, passable or not. */
  declare alwaysvalid: boolean;
  declare allowwater: boolean;
  declare allowriding: boolean;
  /** The room that the target point needs. */
  declare deployradius: number;
  /** How far it casts: 8 unless set. */
  declare range: number;
  declare shouldrepeatcastfn?: (inst: Entity, doer?: Entity) => Value;
  declare enabled: NetVariable<boolean>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.reticule = reticuleDefaults();
    this.alwaysvalid = this.allowwater = false;
    this.allowriding = true;
    this.deployradius = 0;
    this.range = 8;
    this.enabled = this.G.net_bool(inst.GUID, "aoetargeting.enabled", "enableddirty");
    this.enabled.set(true);
    if (!this.G.TheWorld.ismastersim) inst.ListenForEvent("enableddirty", followEnabled);
  }

  /** Whether it can be aimed. */
  IsEnabled(): boolean {
    return this.enabled.value();
  }

  /** On the server, allows or forbids aiming. Forbidding it ends any aiming. */
  SetEnabled(enabled?: boolean): void {
    if (!this.G.TheWorld.ismastersim) return;
    this.enabled.set(enabled as boolean);
    followEnabled(this.inst);
  }

  /** Sets the effect that marks the target. */
  SetTargetFX(prefab?: string): void {
    this.targetprefab = prefab;
  }

  /** Accepts any point, unless given false. */
  SetAlwaysValid(on?: Value): void {
    this.alwaysvalid = on !== false;
  }

  /** Accepts points on water, unless given false. */
  SetAllowWater(on?: Value): void {
    this.allowwater = on !== false;
  }

  /** Allows casting from a mount, unless given false. */
  SetAllowRiding(on?: Value): void {
    this.allowriding = on !== false;
  }

  /** Sets how far it casts. */
  SetRange(range: number): void {
    this.range = range;
  }

  /** How far it casts. */
  GetRange(): number {
    return this.range;
  }

  /** Sets the room that the target point needs. */
  SetDeployRadius(radius: number): void {
    this.deployradius = radius;
  }

  /** Sets what decides whether aiming goes on after a cast. */
  SetShouldRepeatCastFn(fn?: (inst: Entity, doer?: Entity) => Value): void {
    this.shouldrepeatcastfn = fn;
  }

  /** Whether it has such a function. */
  CanRepeatCast(): boolean {
    return this.shouldrepeatcastfn !== undefined;
  }

  /** What that function says, or false. */
  ShouldRepeatCast(doer?: Entity): Value {
    return this.shouldrepeatcastfn ? this.shouldrepeatcastfn(this.inst, doer) : false;
  }

  /** Adds the reticule, if the local player carries the item. */
  StartTargeting(): void {
    const { inst } = this;
    const player = aimerOf(inst);
    if (!player || inst.components.reticule) return;
    const reticule = inst.AddComponent("reticule");
    for (const [key, value] of entries(this.reticule)) set(reticule, key, value);
    ask(player, "playercontroller", "RefreshReticule", inst);
  }

  /** Removes the reticule. */
  StopTargeting(): void {
    if (!this.inst.components.reticule) return;
    this.inst.RemoveComponent("reticule");
    ask(this.G.ThePlayer, "playercontroller", "RefreshReticule");
  }

  /** Spawns the target effect at a `Vector3` or a `DynamicPosition`, and gives it. */
  SpawnTargetFXAt(place?: Place): Entity | void {
    if (this.targetprefab === undefined || !place) return;
    const { walkable_platform: platform } = place;
    const point = get(place, "x") === undefined ? place.local_pt : place;
    const effect = point && platform?.IsValid() !== false ? this.G.SpawnPrefab(this.targetprefab) : undefined;
    if (!point || !effect) return;
    if (platform) ride(effect, platform);
    effect.Transform.SetPosition(point.x, point.y, point.z);
    return effect;
  }
}
