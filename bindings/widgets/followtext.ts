import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { add } from "./create.js";
import type { Text } from "./text.js";
import { Widget } from "./widget.js";

/** Text that stays over an entity. */
export class FollowText extends Widget {
  declare text: Text;
  declare target?: Entity;
  declare offset: Vector3;
  declare screen_offset: Vector3;

  override _ctor(font?: string, size?: number, text?: string): void {
    super._ctor("followtext");
    this.text = add(this, "text", font, size, text);
    [this.offset, this.screen_offset] = [this.G.Vector3(0, 0, 0), this.G.Vector3(0, 0, 0)];
    this.StartUpdating();
  }

  /** Keeps it at the scale of the HUD that has this entity. */
  SetHUD(hud: Entity): void {
    const rescale = (): void => this.text.SetScale(this.G.TheFrontEnd.GetHUDScale());
    rescale();
    this.text.inst.ListenForEvent("refreshhudsize", rescale, hud);
  }

  /** Sets the entity to follow. */
  SetTarget(target?: Entity): void {
    this.target = target;
    this.OnUpdate();
  }

  /** Sets its offset from the entity's art. */
  SetOffset(offset: Vector3): void {
    this.offset = offset;
    this.OnUpdate();
  }

  /** Sets its offset on the screen. */
  SetScreenOffset(x: number, y: number): void {
    Object.assign(this.screen_offset, { x, y });
    this.OnUpdate();
  }

  /** That offset. */
  GetScreenOffset(): [x: number, y: number] {
    return [this.screen_offset.x, this.screen_offset.y];
  }

  /** Moves it to its entity. */
  override OnUpdate(_dt?: number): void {
    if (!this.target?.IsValid()) return;
    const { x, y, z } = this.target.GetPosition();
    const [across, up] = this.G.TheSim.GetScreenPos(x, y, z);
    this.SetPosition(across + this.screen_offset.x, up + this.screen_offset.y, 0);
  }
}
