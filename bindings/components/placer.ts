import { get, insert, invoke, items, type List, truthy } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import type { Value } from "../types.js";

/** The outline that follows the mouse while something is being placed. */
export class Placer extends Component {
  /** Whether it could be placed where it is now. */
  declare can_build: boolean;
  declare mouse_blocked?: Value;
  /** Gives whether a point and rotation are allowed. */
  declare testfn?: (point: Vector3, rotation: number) => Value;
  declare override_testfn?: (inst: Entity) => Value;
  declare onupdatetransform?: (inst: Entity) => void;
  declare oncanbuild?: (inst: Entity, mouseBlocked: Value) => void;
  declare oncannotbuild?: (inst: Entity, mouseBlocked: Value) => void;
  declare onbuilderset?: (inst: Entity) => void;
  declare radius: number;
  declare offset: number;
  declare hide_inv_icon: boolean;
  /** Whether it keeps to the centres of tiles. */
  declare snap_to_tile?: boolean;
  /** Whether it keeps to the centres of unit squares. */
  declare snap_to_meters?: boolean;
  declare snaptogrid?: boolean;
  declare selected_pos?: Vector3;
  /** Further entities that are tinted with it. */
  declare linked: List<Entity>;
  declare builder?: Entity;
  declare recipe?: Value;
  declare invobject?: Entity;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.can_build = false;
    this.radius = this.offset = 1;
    this.hide_inv_icon = true;
    this.linked = [];
  }

  /** Says who is placing what, and starts following the mouse. */
  SetBuilder(builder?: Entity, recipe?: Value, item?: Entity): void {
    this.builder = builder;
    this.recipe = recipe;
    this.invobject = item;
    this.onbuilderset?.(this.inst);
    this.inst.StartWallUpdatingComponent(this);
  }

  /** Has another entity tinted with it. */
  LinkEntity(other: Entity, lightOverride: number = 1): void {
    insert(this.linked, other);
    if (lightOverride > 0) other.AnimState.SetLightOverride(lightOverride);
  }

  /** The action that places its item where it is now. */
  GetDeployAction(): BufferedAction | undefined {
    const { G, inst, invobject } = this;
    if (!invobject) return undefined;
    this.selected_pos = inst.GetPosition();
    const act = G.BufferedAction(this.builder, undefined, G.ACTIONS.DEPLOY, invobject, this.selected_pos);
    act.rotation = inst.Transform.GetRotation();
    act.AddSuccessAction(() => void (this.selected_pos = undefined));
    return act;
  }

  /** Whether it could be placed where it is, and whether the mouse is in the way. */
  TestCanBuild(): [able: Value, mouseBlocked?: Value] {
    const { inst, override_testfn: override, testfn } = this;
    if (override) return this.$realm.callAll(override, [inst]) as [Value];
    return testfn
      ? (this.$realm.callAll(testfn, [inst.GetPosition(), inst.Transform.GetRotation()]) as [Value])
      : [true, false];
  }

  OnUpdate(_dt: number): void {
    const { inst } = this;
    const point = this.selected_pos ?? (invoke(get(this.G, "TheInput") as object, "GetWorldPosition")[0] as Vector3);
    inst.Transform.SetPosition(...this.snapped(point));
    this.onupdatetransform?.(inst);
    const [able, blocked] = this.TestCanBuild();
    this.can_build = able as boolean;
    this.mouse_blocked = blocked;
    const own = truthy(able) ? this.oncanbuild : this.oncannotbuild;
    if (own) return own(inst, blocked);
    const [red, green] = truthy(able) ? [0.25, 0.75] : [0.75, 0.25];
    for (const tinted of [inst, ...items(this.linked)]) tinted.AnimState.SetAddColour(red, green, 0.25, 0);
  }

  OnWallUpdate(dt: number): void {
    this.OnUpdate(dt);
  }

  private snapped({ x, y, z }: Vector3): [number, number, number] {
    if (truthy(this.snap_to_tile)) return this.G.TheWorld.Map.GetTileCenterPoint(x, y, z);
    return truthy(this.snap_to_meters) ? [Math.floor(x) + 0.5, 0, Math.floor(z) + 0.5] : [x, y, z];
  }
}
