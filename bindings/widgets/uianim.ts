import type { AnimState } from "../engine/anim-state.js";
import { Widget } from "./widget.js";

/** An animation. */
export class UIAnim extends Widget {
  override _ctor(): void {
    super._ctor("UIAnim");
    this.inst.entity.AddAnimState();
  }

  /** Its entity's `AnimState`. */
  GetAnimState(): AnimState {
    return this.inst.AnimState;
  }

  /** Sets its `FACING_…`. */
  SetFacing(facing?: number): void {
    this.transform().SetFacing(facing);
  }

  /** The corners of its box, scaled. */
  GetVisualBB(): [left: number, bottom: number, right: number, top: number] {
    const [left, bottom, right, top] = this.inst.AnimState.GetVisualBB();
    const { x, y } = this.GetScale();
    return [left * x, bottom * y, right * x, top * y];
  }

  /** The size of that box. */
  GetBoundingBoxSize(): [width: number, height: number] {
    const [left, bottom, right, top] = this.GetVisualBB();
    return [right - left, top - bottom];
  }
}
