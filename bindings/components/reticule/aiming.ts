// Aiming a reticule with a controller's stick, and what reticules share with `aoetargeting`.
import { get, truthy } from "../../../lua/index.js";
import type { Script } from "../../base.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import { lerp, rotated } from "../../lua-values.js";
import type { Value } from "../../types.js";

/** A `Vector3`, or a `DynamicPosition`, which alone has the further members. */
export type Place = Vector3 & { local_pt?: Vector3; walkable_platform?: Entity; GetPosition(): Vector3 | undefined };

interface Input {
  ControllerAttached(): boolean;
  SupportsControllerFreeAiming(): boolean;
  GetAnalogControlValue(control: Value): number;
  GetWorldPosition(): Vector3 | undefined;
  GetHUDEntityUnderMouse(): Entity | undefined;
  AddMoveHandler(fn: (x: number, y: number) => void): { Remove(): void };
}

export function inputOf({ G, game }: Script): Input {
  return (get(G, "TheInput") as Input | undefined) ?? game.unsupported("TheInput");
}

/** Parents an effect to a platform, and leaves it where it is if the platform goes. */
export function ride(effect: Entity, platform: Entity): void {
  effect.entity.SetParent(platform.entity);
  const stepOff = (): void => {
    effect.Transform.SetPosition(...effect.Transform.GetWorldPosition());
    effect.entity.SetParent(undefined);
  };
  effect.ListenForEvent("onremove", stepOff, platform);
}

type Pair = [x: number, z: number];

function turned([x, z]: Pair, degrees: number): Pair {
  return rotated(x, z, (degrees * Math.PI) / 180);
}

const USUAL_RANGE = 8;

export abstract class StickAiming extends Component {
  /** Where it is aimed. */
  declare targetpos?: Vector3;
  /** Gives the target when neither mouse nor stick does. */
  declare targetfn?: (inst: Entity) => Vector3 | undefined;
  /** Gives the target for a point under the cursor. */
  declare mousetargetfn?: (inst: Entity, cursor?: Vector3) => Vector3 | undefined;
  /** 1 if the stick pushes the target about, 2 if it leans it towards the edge of the range. */
  declare twinstickmode?: number;
  /** How far the stick can aim: 8 unless set. */
  declare twinstickrange?: number;
  /** Whether the stick aims only in control schemes that give it to aiming. */
  declare twinstickcheckscheme?: boolean;
  /** Whether the stick has taken over from `targetfn`. */
  declare twinstickoverride?: boolean;
  declare twinstickx?: number;
  declare twinstickz?: number;

  /** Lets the stick push the target about, within the range. */
  UpdateTwinStickMode1(): void {
    const { TUNING, TheCamera } = this.G;
    const [across, up, tilt] = this.stick();
    const [x, , z] = this.inst.Transform.GetWorldPosition();
    if (!truthy(this.twinstickoverride)) {
      const target = this.aimByDefault();
      if (!target || tilt < TUNING.CONTROLLER_RETICULE_INITIAL_DEADZONE_RADIUS) return;
      this.twinstickoverride = true;
      [this.twinstickx, this.twinstickz] = turned([target.x - x, target.z - z], -TheCamera.GetHeadingTarget());
      return;
    }
    let offset: Pair = [this.twinstickx ?? 0, this.twinstickz ?? 0];
    if (tilt > TUNING.CONTROLLER_DEADZONE_RADIUS) {
      const push = (1 - TUNING.CONTROLLER_DEADZONE_RADIUS / tilt) ** 2 * TUNING.CONTROLLER_RETICULE_RSTICK_SPEED;
      const free: Pair = [offset[0] - up * push, offset[1] + across * push];
      const scale = Math.min(1, (this.twinstickrange ?? USUAL_RANGE) / Math.hypot(...free));
      [this.twinstickx, this.twinstickz] = offset = [free[0] * scale, free[1] * scale];
    }
    const [dx, dz] = turned(offset, TheCamera.GetHeadingTarget());
    this.steerTo(x + dx, z + dz);
  }

  /** Lets the stick lean the usual target towards the edge of the range. */
  UpdateTwinStickMode2(): void {
    const { TUNING, TheCamera } = this.G;
    const target = this.aimByDefault();
    const [across, up, tilt] = this.stick();
    const slack = TUNING.CONTROLLER_DEADZONE_RADIUS;
    const held = truthy(this.twinstickoverride);
    const holds = tilt >= (held ? slack : TUNING.CONTROLLER_RETICULE_INITIAL_DEADZONE_RADIUS);
    if (holds !== held) this.twinstickoverride = holds;
    if (!holds || !target) return;
    const reach = (this.twinstickrange ?? USUAL_RANGE) / tilt;
    const [dx, dz] = turned([across * reach, up * reach], TheCamera.GetHeadingTarget() + 90);
    const [x, , z] = this.inst.Transform.GetWorldPosition();
    const lean = Math.min(1, (tilt - slack) / (1 - slack)) ** 2;
    this.steerTo(lerp(target.x, x + dx, lean), lerp(target.z, z + dz, lean));
  }

  /** Hands the aim back to `targetfn`. */
  ClearTwinStickOverrides(): void {
    if (truthy(this.twinstickoverride)) this.twinstickoverride = this.twinstickx = this.twinstickz = undefined;
  }

  protected aimWithoutMouse(): void {
    const mode = this.twinstickmode;
    const sticks =
      mode !== undefined &&
      inputOf(this).ControllerAttached() &&
      (!truthy(this.twinstickcheckscheme) || inputOf(this).SupportsControllerFreeAiming());
    if (sticks && mode === 1) return this.UpdateTwinStickMode1();
    if (sticks && mode === 2) return this.UpdateTwinStickMode2();
    if (!sticks) this.ClearTwinStickOverrides();
    this.aimByDefault();
  }

  private aimByDefault(): Vector3 | undefined {
    return (this.targetpos = this.targetfn?.(this.inst));
  }

  private steerTo(x: number, z: number): void {
    const target = Object.assign(this.targetpos ?? this.G.Vector3(0, 0, 0), { x, z });
    this.targetpos = this.mousetargetfn ? this.mousetargetfn(this.inst, target) : target;
  }

  private stick(): [across: number, up: number, tilt: number] {
    const pressed = (way: string): number =>
      inputOf(this).GetAnalogControlValue(get(this.G, `VIRTUAL_CONTROL_AIM_${way}`));
    const [across, up] = [pressed("RIGHT") - pressed("LEFT"), pressed("UP") - pressed("DOWN")];
    return [across, up, Math.hypot(across, up)];
  }
}
