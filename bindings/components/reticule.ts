import { entries, get, items, type List, truthy } from "../../lua/index.js";
import { part } from "../actions/parts.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { lerp, or } from "../lua-values.js";
import type { Value } from "../types.js";
import { inputOf, type Place, ride, StickAiming } from "./reticule/aiming.js";

/** Puts a marker in place. All but the first three arguments are missing for a ping. */
export type PlaceFn = (inst: Entity, at: Vector3, marker: Entity, ease?: Value, rate?: number, dt?: number) => void;

/** The settings that a reticule starts with, and that `aoetargeting` hands to one. */
export function reticuleDefaults(): Record<string, Value> {
  return {
    ease: false,
    smoothing: 6.66,
    reticuleprefab: "reticule",
    validcolour: [204 / 255, 131 / 255, 57 / 255, 1],
    invalidcolour: [1, 0, 0, 1],
    mouseenabled: false,
  };
}

const withChildren = (marker: Entity): Entity[] => [
  marker,
  ...entries(marker.children ?? {}).map(([it]) => it as Entity),
];

/** A marker on the ground that shows where an item is aimed. */
export class Reticule extends StickAiming {
  /** Whether the marker glides to its target. */
  declare ease: boolean;
  /** The share of the way that it glides in a second. */
  declare smoothing: number;
  /** The marker's prefab. */
  declare reticuleprefab: string;
  /** The prefab that flashes where the aim is confirmed. */
  declare pingprefab?: string;
  declare validcolour: List<number>;
  declare invalidcolour: List<number>;
  declare currentcolour: List<number>;
  /** Whether it follows the mouse, when there is no controller. */
  declare mouseenabled: boolean;
  declare fadealpha: number;
  declare blipalpha: number;
  /** The marker, while it is shown. */
  declare reticule?: Entity;
  declare followhandler?: { Remove(): void };
  /** Places the marker, in place of putting it on the target. */
  declare updatepositionfn?: PlaceFn;
  /** A further test of a target that could be cast at. */
  declare validfn?: (inst: Entity, marker: Entity, at: Vector3, ...rules: Value[]) => Value;
  declare shouldhidefn?: (inst: Entity) => Value;
  declare ispassableatallpoints?: boolean;
  declare _oncameraupdate: (dt: number) => void;

  static readonly aliases = { OnRemoveFromEntity: "DestroyReticule", OnRemoveEntity: "DestroyReticule" };

  _ctor(inst: Entity): void {
    this.inst = inst;
    Object.assign(this, reticuleDefaults());
    this.currentcolour = this.invalidcolour;
    this.fadealpha = this.blipalpha = 1;
    this._oncameraupdate = (dt) => this.OnCameraUpdate(dt);
  }

  /** Shows the marker, which then follows the aim on each camera update. */
  CreateReticule(): void {
    const { G } = this;
    this.reticule ??= G.SpawnPrefab(this.reticuleprefab);
    if (!this.reticule) return;
    if (truthy(this.mouseenabled) && !inputOf(this).ControllerAttached()) {
      this.followhandler ??= inputOf(this).AddMoveHandler((x, y) => this.followScreenPoint(x, y));
      this.aimAtCursor(inputOf(this).GetWorldPosition());
    } else {
      this.releaseMouse();
      if (this.targetfn) this.targetpos = this.targetfn(this.inst);
    }
    this.currentcolour = this.invalidcolour;
    this.resetAlpha();
    this.UpdatePosition();
    if (this.reticule) G.TheCamera.AddListener(this, this._oncameraupdate);
  }

  /** Removes the marker. */
  DestroyReticule(): void {
    this.reticule?.Remove();
    this.reticule = undefined;
    this.releaseMouse();
    this.resetAlpha();
    this.G.TheCamera.RemoveListener(this, this._oncameraupdate);
  }

  /** Flashes the ping prefab at a `Vector3` or a `DynamicPosition`. */
  PingReticuleAt(place?: Place): void {
    if (this.pingprefab === undefined || !place) return;
    const point = get(place, "x") === undefined ? place.GetPosition() : place;
    const ping = point && this.G.SpawnPrefab(this.pingprefab);
    if (!point || !ping) return;
    const [r, g, b, a] = items(this.validcolour);
    ping.AnimState.SetMultColour(r, g, b, a);
    ping.AnimState.SetAddColour(0.2, 0.2, 0.2, 0);
    if (this.updatepositionfn) this.updatepositionfn(this.inst, point, ping);
    else ping.Transform.SetPosition(point.x, 0, point.z);
    const platform = place.walkable_platform;
    if (!platform) return;
    ping.Transform.SetPosition(...platform.entity.WorldToLocalSpace(...ping.Transform.GetWorldPosition()));
    ride(ping, platform);
  }

  /** Blinks the marker: it vanishes, and fades back in a fifth of a second. */
  Blip(): void {
    if (!this.reticule) return;
    this.blipalpha = 0;
    this.inst.StartUpdatingComponent(this);
    this.UpdateColour();
  }

  OnUpdate(dt: number): void {
    this.blipalpha = Math.min(1, this.blipalpha + 5 * dt);
    if (this.blipalpha === 1) this.inst.StopUpdatingComponent(this);
    if (this.reticule) this.UpdateColour();
  }

  /** Tints the marker and its children with the current colour. */
  UpdateColour(): void {
    const [r, g, b, a] = items(this.currentcolour);
    const alpha = a * ((this.targetpos ? this.fadealpha : 1) * this.blipalpha);
    for (const piece of withChildren(this.reticule!)) piece.AnimState.SetMultColour(r, g, b, alpha);
  }

  /** Moves the marker to the target, or `dt` seconds towards it, and colours it by whether the target is valid. */
  UpdatePosition(dt?: number): void {
    const { inst, targetpos, reticule: marker } = this;
    if (!marker) return;
    if (targetpos) {
      const valid = this.accepts(targetpos, marker);
      if (!marker.IsValid()) return;
      this.currentcolour = valid ? this.validcolour : this.invalidcolour;
      for (const { AnimState } of withChildren(marker))
        if (valid) AnimState.SetBloomEffectHandle("shaders/anim.ksh");
        else AnimState.ClearBloomEffectHandle();
      let { x, z } = targetpos;
      if (truthy(this.ease) && dt !== undefined) {
        const [fromX, , fromZ] = marker.Transform.GetWorldPosition();
        [x, z] = [lerp(fromX, x, dt * this.smoothing), lerp(fromZ, z, dt * this.smoothing)];
      }
      if (this.updatepositionfn)
        this.updatepositionfn(inst, this.G.Vector3(x, 0, z), marker, this.ease, this.smoothing, dt);
      else marker.Transform.SetPosition(x, 0, z);
    }
    if (this.reticule) this.UpdateColour();
  }

  /** Aims afresh, by the mouse, the stick or `targetfn`. */
  OnCameraUpdate(dt?: number): void {
    if (this.followhandler) {
      const input = inputOf(this);
      const covered = input.GetHUDEntityUnderMouse() !== undefined;
      this.fadealpha = covered ? Math.max(0.3, this.fadealpha - 0.2) : Math.min(1, this.fadealpha + 0.2);
      this.aimAtCursor(input.GetWorldPosition());
      this.UpdatePosition();
    } else if (this.targetfn) {
      this.aimWithoutMouse();
      this.UpdatePosition(dt);
    }
  }

  /** Whether the marker is shown and a stick can move it. */
  IsTwinStickAiming(): boolean {
    return [this.twinstickmode, this.targetfn, this.reticule].every((it) => it !== undefined) && !this.followhandler;
  }

  /** What `shouldhidefn` says, or false. */
  ShouldHide(): Value {
    return or(this.shouldhidefn?.(this.inst), false);
  }

  private accepts(point: Vector3, marker: Entity): boolean {
    const area = part(this.inst, "aoetargeting");
    const rules = [or(area?.alwaysvalid, this.ispassableatallpoints), area?.allowwater, area?.deployradius];
    if (!truthy(this.G.TheWorld.Map.CanCastAtPoint(point, ...(rules as [boolean, boolean, number])))) return false;
    return !this.validfn || truthy(this.validfn(this.inst, marker, point, ...rules));
  }

  private aimAtCursor(cursor: Vector3 | undefined): void {
    this.targetpos = or(this.mousetargetfn?.(this.inst, cursor), cursor);
  }

  private followScreenPoint(across: number, up: number): void {
    const [x, y, z] = this.G.TheSim.ProjectScreenPos(across, up) as (number | undefined)[];
    this.aimAtCursor(x === undefined ? undefined : this.G.Vector3(x, y, z));
    this.UpdatePosition();
  }

  private releaseMouse(): void {
    this.followhandler?.Remove();
    this.followhandler = undefined;
  }

  private resetAlpha(): void {
    this.fadealpha = this.blipalpha = 1;
    this.inst.StopUpdatingComponent(this);
  }
}
