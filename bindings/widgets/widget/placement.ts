import { invoke } from "../../../lua/index.js";
import type { Point, Tint, Tweens } from "../../components/uianim.js";
import type { Vector3 } from "../../core/vector3.js";
import type { UITransform } from "../../engine/ui-transform.js";
import type { Value } from "../../types.js";
import type { Handler } from "../input/events.js";
import { WidgetTree } from "./tree.js";

/** Where a widget is, and how large. */
export abstract class WidgetPlacement extends WidgetTree {
  declare followhandler?: Handler;

  transform(): UITransform {
    return this.inst.UITransform;
  }

  tweens(): Tweens {
    if (!this.inst.components.uianim) this.inst.AddComponent("uianim");
    return this.inst.components.uianim as Tweens;
  }

  /** Moves it, relative to its parent. It takes coordinates or a `Vector3`. */
  SetPosition(x: Value, y?: number, z?: number): void {
    if (typeof x === "number") this.transform().SetPosition(x, y, z ?? 0);
    else this.transform().SetPosition(...(invoke(x as object, "Get") as number[]));
  }

  /** Its position relative to its parent. */
  GetPosition(): Vector3 {
    return this.G.Vector3(...this.transform().GetLocalPosition());
  }

  /** The same as `GetPosition`. */
  GetLocalPosition(): Vector3 {
    return this.G.Vector3(...this.transform().GetLocalPosition());
  }

  /** Its position relative to its parent, as three numbers. */
  GetPositionXYZ(): [x: number, y: number, z: number] {
    return this.transform().GetLocalPosition();
  }

  /** Its position on the screen. */
  GetWorldPosition(): Vector3 {
    return this.G.Vector3(...this.transform().GetWorldPosition());
  }

  /** Moves it by an offset. */
  Nudge(offset: Point): void {
    const { x, y, z } = this.GetLocalPosition();
    this.SetPosition(this.G.Vector3(x + offset.x, y + offset.y, z + offset.z));
  }

  /** Moves it to a point. `FollowMouse` calls this. */
  UpdatePosition(x: number, y: number): void {
    this.SetPosition(x, y, 0);
  }

  /** Keeps it at the mouse. */
  FollowMouse(): void {
    if (this.followhandler) return;
    this.followhandler = this.G.TheInput.AddMoveHandler((x: number, y: number) => this.UpdatePosition(x, y));
    this.SetPosition(this.G.TheInput.GetScreenPosition());
  }

  /** Undoes `FollowMouse`. */
  StopFollowMouse(): void {
    this.followhandler?.Remove();
    this.followhandler = undefined;
  }

  /** Turns it to an angle in degrees. */
  SetRotation(degrees: number): void {
    this.transform().SetRotation(degrees);
  }

  /** Its angle in degrees. */
  GetRotation(): number {
    return this.transform().GetRotation();
  }

  /** Scales it. It takes one number, three, or a `Vector3`. */
  SetScale(x: Value, y?: number, z?: number): void {
    if (typeof x === "number") this.transform().SetScale(x, y ?? x, z ?? x);
    else this.transform().SetScale((x as Point).x, (x as Point).y, (x as Point).z);
  }

  /** Its scale, times that of its ancestors. */
  GetScale(): Vector3 {
    const [x, y, z] = this.transform().GetScale();
    const outer = this.parent?.GetScale() ?? { x: 1, y: 1, z: 1 };
    return this.G.Vector3(x * outer.x, y * outer.y, z * outer.z);
  }

  /** Its own scale, as three numbers. */
  GetLooseScale(): [x: number, y: number, z: number] {
    return this.transform().GetScale();
  }

  /** Its scale on the screen. */
  GetWorldScale(): Vector3 {
    return this.G.Vector3(...this.transform().GetWorldScale());
  }

  /** Sets how it grows with the screen, as a `SCALEMODE_…`. */
  SetScaleMode(mode?: number): void {
    this.transform().SetScaleMode(mode);
  }

  /** Limits how far it grows with the screen. */
  SetMaxPropUpscale(scale?: number): void {
    this.transform().SetMaxPropUpscale(scale);
  }

  /** Ties it to the top, middle or bottom of the screen. */
  SetVAnchor(anchor?: number): void {
    this.transform().SetVAnchor(anchor);
  }

  /** Ties it to the left, middle or right of the screen. */
  SetHAnchor(anchor?: number): void {
    this.transform().SetHAnchor(anchor);
  }

  /** Clips it and its children to a rectangle. */
  SetScissor(x?: number, y?: number, width?: number, height?: number): void {
    this.transform().SetScissor(x, y, width, height);
  }

  /** Scales it smoothly over `time` seconds, then calls `done`. */
  ScaleTo(from: number, to: number, time: number, done?: () => void): void {
    this.tweens().ScaleTo(from, to, time, done);
  }

  /** Stops `ScaleTo`, and calls its `done` if asked to. */
  CancelScaleTo(complete?: Value): void {
    this.inst.components.uianim?.CancelScaleTo(complete);
  }

  /** Moves it smoothly over `time` seconds, then calls `done`. */
  MoveTo(from: Point, to: Point, time: number, done?: () => void): void {
    this.tweens().MoveTo(from, to, time, done);
  }

  /** Stops `MoveTo`, and calls its `done` if asked to. */
  CancelMoveTo(complete?: Value): void {
    this.inst.components.uianim?.CancelMoveTo(complete);
  }

  /** Turns it smoothly over `time` seconds, then calls `done`. */
  RotateTo(from: number, to: number, time: number, done?: () => void, infinite?: boolean): void {
    this.tweens().RotateTo(from, to, time, done, infinite);
  }

  /** Stops `RotateTo`, and calls its `done` if asked to. */
  CancelRotateTo(complete?: Value): void {
    this.inst.components.uianim?.CancelRotateTo(complete);
  }

  /** Tints it smoothly over `time` seconds, then calls `done`. */
  TintTo(from: Tint, to: Tint, time: number, done?: () => void): void {
    this.tweens().TintTo(from, to, time, done);
  }

  /** Stops `TintTo`, and calls its `done` if asked to. */
  CancelTintTo(complete?: Value): void {
    this.inst.components.uianim?.CancelTintTo(complete);
  }
}
