import { Failure, get, invoke, items, truthy } from "../../lua/index.js";
import { numeric, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { channels, type Colour, listOf } from "./create.js";
import { Widget } from "./widget.js";
import type { WidgetEntity } from "./widget/tree.js";

/** A picture from an atlas. The art is not read, so it is 64 by 64 until it is given a size. */
export class Image extends Widget {
  declare inst: WidgetEntity<"ImageWidget">;
  declare atlas?: string;
  declare texture?: string;
  declare tint: Colour;
  declare mouseovertex?: string;
  declare disabledtex?: string;

  override _ctor(atlas?: string, texture?: string, fallback?: string): void {
    super._ctor("Image");
    this.inst.entity.AddImageWidget();
    this.tint = [1, 1, 1, 1];
    if (atlas !== undefined || texture !== undefined) this.SetTexture(atlas, texture, fallback);
  }

  /** Its name, atlas and texture. */
  override __tostring(): string {
    return `${this.name} - ${tostring(this.atlas ?? "")}:${tostring(this.texture ?? "")}`;
  }

  /** Sets the picture. */
  SetTexture(atlas?: string, texture?: string, fallback?: string): void {
    if (atlas === undefined || texture === undefined) throw new Failure("an image needs both an atlas and a texture");
    this.useAtlas(atlas);
    this.inst.ImageWidget.SetTexture(this.atlas, (this.texture = texture), fallback);
  }

  /** Sets the picture for when the mouse is over it. */
  SetMouseOverTexture(atlas?: string, texture?: string): void {
    this.useAtlas(atlas);
    this.mouseovertex = texture;
  }

  /** Sets the picture for when it is disabled. */
  SetDisabledTexture(atlas?: string, texture?: string): void {
    this.useAtlas(atlas);
    this.disabledtex = texture;
  }

  useAtlas(atlas?: string): void {
    this.atlas =
      typeof atlas === "string" ? (get(this.G, "resolvefilepath") as (path: string) => string)(atlas) : atlas;
  }

  /** Shows its usual picture. */
  override OnEnable(): void {
    this.inst.ImageWidget.SetTexture(this.atlas, this.texture);
  }

  /** Shows its disabled picture. */
  override OnDisable(): void {
    this.inst.ImageWidget.SetTexture(this.atlas, this.disabledtex);
  }

  /** Sets its size, from two numbers or a table of them. */
  SetSize(width: Value, height?: number): void {
    this.inst.ImageWidget.SetSize(...items(listOf(width, height)));
  }

  /** Its size before scaling. */
  GetSize(): [width: number, height: number] {
    return this.inst.ImageWidget.GetSize();
  }

  /** Its size, times its own scale and its parent's. */
  GetScaledSize(): [width: number, height: number] {
    const [own, outer] = [this.GetLooseScale(), (this.GetParent() as Widget).GetLooseScale()];
    const [width, height] = this.inst.ImageWidget.GetSize();
    return [width * own[0] * outer[0], height * own[1] * outer[1]];
  }

  /** Scales it to cover this size. */
  ScaleToSize(width: number, height: number): void {
    const size = this.inst.ImageWidget.GetSize();
    this.SetScale(width / size[0], height / size[1], 1);
  }

  /** Like `ScaleToSize`, making up for its parent's scale. */
  ScaleToSizeIgnoreParent(width: number, height: number): void {
    const [x, y] = (this.GetParent() as Widget).GetLooseScale();
    this.ScaleToSize(width / x, height / y);
  }

  /** Multiplies its colours. */
  SetTint(r?: number, g?: number, b?: number, a?: number): void {
    this.inst.ImageWidget.SetTint(r, g, b, a);
    this.tint = [r, g, b, a] as Colour;
  }

  /** Fades it and its descendants. */
  override SetFadeAlpha(alpha: number, skipChildren?: boolean): void {
    if (!truthy(this.can_fade_alpha)) return;
    const [r, g, b, a] = channels(this.tint);
    this.inst.ImageWidget.SetTint(r, g, b, numeric(a, "tint") * alpha);
    super.SetFadeAlpha(alpha, skipChildren);
  }

  /** Hands numbers to its shader. */
  SetEffectParams(...values: Value[]): void {
    invoke(this.inst.ImageWidget, "SetEffectParams", ...values);
  }

  /** Hands further numbers to its shader. */
  SetEffectParams2(...values: Value[]): void {
    invoke(this.inst.ImageWidget, "SetEffectParams2", ...values);
  }

  /** Sets the range of alpha that is drawn. */
  SetAlphaRange(min?: number, max?: number): void {
    this.inst.ImageWidget.SetAlphaRange(min, max);
  }

  /** Sets which height of it is at its position. */
  SetVRegPoint(anchor?: number): void {
    this.inst.ImageWidget.SetVAnchor(anchor);
  }

  /** Sets which side of it is at its position. */
  SetHRegPoint(anchor?: number): void {
    this.inst.ImageWidget.SetHAnchor(anchor);
  }

  /** Sets its shader. */
  SetEffect(shader?: string): void {
    this.inst.ImageWidget.SetEffect(shader);
  }

  /** Turns `SetEffectParams` on or off. */
  EnableEffectParams(enable?: boolean): void {
    this.inst.ImageWidget.EnableEffectParams(enable);
  }

  /** Turns `SetEffectParams2` on or off. */
  EnableEffectParams2(enable?: boolean): void {
    this.inst.ImageWidget.EnableEffectParams2(enable);
  }

  /** Scales the texture within it. */
  SetUVScale(x?: number, y?: number): void {
    this.inst.ImageWidget.SetUVScale(x, y);
  }

  /** Sets how the texture repeats. */
  SetUVMode(mode?: number): void {
    this.inst.ImageWidget.SetUVMode(mode);
  }

  /** Sets its `BLENDMODE`. */
  SetBlendMode(mode?: number): void {
    this.inst.ImageWidget.SetBlendMode(mode);
  }

  /** Makes the mouse hit it within a circle. */
  SetRadiusForRayTraces(radius?: number): void {
    this.inst.ImageWidget.SetRadiusForRayTraces(radius);
  }
}
