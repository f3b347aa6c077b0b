import { items, type List, truthy } from "../../lua/index.js";
import type { Value } from "../types.js";
import { Button } from "./button.js";
import { add, channels, type Colour, listOf, playSound } from "./create.js";
import type { Image } from "./image.js";
import type { Handled } from "./widget/focus.js";

type Pair = List<number>;

interface Look {
  atlas: string;
  normal?: string;
  focus?: string;
  disabled?: string;
  down?: string;
  selected?: string;
  scale: number[];
  offset: number[];
}

const PLAIN: Look = {
  atlas: "images/frontend.xml",
  normal: "button_long.tex",
  focus: "button_long_halfshadow.tex",
  down: "button_long_halfshadow.tex",
  disabled: "button_long_disabled.tex",
  selected: "button_long_disabled.tex",
  scale: [0.7, 0.7],
  offset: [3, -7],
};

/** A button with a picture for each of its states. */
export class ImageButton extends Button {
  declare image: Image;
  declare hover_overlay?: Image;
  declare atlas: string;
  declare image_normal?: string;
  declare image_focus?: string;
  declare image_disabled?: string;
  declare image_down?: string;
  declare image_selected?: string;
  declare imagenormalcolour?: Colour;
  declare imagefocuscolour?: Colour;
  declare imagedisabledcolour?: Colour;
  declare imageselectedcolour?: Colour;
  declare has_image_down: boolean;
  declare image_scale: Pair;
  declare image_offset: Pair;
  declare scale_on_focus?: boolean;
  declare move_on_click?: boolean;
  declare ignore_standard_scaling?: boolean;
  declare focus_scale?: Pair;
  declare normal_scale?: Pair;
  declare focus_sound?: string;
  declare size_x?: number;
  declare size_y?: number;

  override _ctor(
    atlas?: string,
    normal?: string,
    focus?: string,
    disabled?: string,
    down?: string,
    selected?: string,
    scale?: Pair,
    offset?: Pair,
  ): void {
    super._ctor();
    this.image = add(this, "image");
    this.SetTextures(atlas, normal, focus, disabled, down, selected, scale, offset);
    this.scale_on_focus = this.move_on_click = true;
    this.focus_scale = [1.2, 1.2, 1.2];
    this.normal_scale = [1, 1, 1];
  }

  /** Sets its pictures. With no atlas, it is the game's plain long button. */
  SetTextures(
    atlas?: string,
    normal?: string,
    focus?: string,
    disabled?: string,
    down?: string,
    selected?: string,
    scale?: Pair,
    offset?: Pair,
  ): void {
    // What stands in for an argument that is left out.
    const fallback: Look =
      atlas === undefined
        ? PLAIN
        : { atlas, focus: normal, disabled: normal, selected: disabled, scale: [1, 1], offset: [0, 0] };
    const pressed = down ?? fallback.down;
    Object.assign(this, {
      atlas: fallback.atlas,
      image_normal: normal ?? fallback.normal,
      image_focus: focus ?? fallback.focus,
      image_disabled: disabled ?? fallback.disabled,
      image_selected: selected ?? fallback.selected,
      image_down: pressed ?? focus ?? fallback.focus,
      has_image_down: pressed !== undefined,
      image_scale: scale ?? this.normal_scale ?? fallback.scale,
      image_offset: offset ?? fallback.offset,
    });
    const [[x, y], [width, height]] = [items(this.image_offset), items(this.image_scale)];
    this.image.SetPosition(x, y);
    this.image.SetScale(width, height);
    this._RefreshImageState();
  }

  /** Takes the look of its present state. */
  _RefreshImageState(): void {
    if (this.IsSelected()) this.OnSelect();
    else if (this.IsDisabledState()) this.OnDisable();
    else if (this.IsFocusedState()) this.OnGainFocus();
    else this.OnLoseFocus();
  }

  /** Keeps the picture at this size in every state. */
  ForceImageSize(width: number, height: number): void {
    this.image.ScaleToSize((this.size_x = width), (this.size_y = height));
  }

  /** Adds a picture that is shown over it while it has the focus. */
  UseFocusOverlay(texture?: string): void {
    this.hover_overlay ??= add(this.image, "image");
    this.hover_overlay.SetTexture(this.atlas, texture);
    this.hover_overlay.Hide();
    this._RefreshImageState();
  }

  wear(texture: string | undefined, tint?: Colour, scale?: Pair): void {
    const [x, y] = items((this.ignore_standard_scaling && scale) || [1, 1]);
    this.image.SetTexture(this.atlas, texture);
    if (this.size_x !== undefined && this.size_y !== undefined)
      this.image.ScaleToSize(this.size_x * x, this.size_y * y);
    if (!this.ignore_standard_scaling && this.scale_on_focus && this.image_focus === this.image_normal)
      this.scaleImage(scale);
    if (tint) this.image.SetTint(...channels(tint));
  }

  scaleImage(scale?: Pair): void {
    if (scale) this.image.SetScale(...(items(scale) as [number, number, number]));
  }

  /** Shows its focused picture. */
  override OnGainFocus(): void {
    super.OnGainFocus();
    this.hover_overlay?.Show();
    if (!this.isLive() || !this.IsEnabled()) return;
    this.wear(this.image_focus, this.imagefocuscolour, this.focus_scale);
    if (this.focus_sound) playSound(this, this.focus_sound);
  }

  /** Shows its usual picture. */
  override OnLoseFocus(): void {
    super.OnLoseFocus();
    this.hover_overlay?.Hide();
    if (this.isLive()) this.wear(this.image_normal, this.imagenormalcolour, this.normal_scale);
  }

  /** Shows its disabled picture. */
  override OnDisable(): void {
    super.OnDisable();
    if (!this.IsSelected()) this.wear(this.image_disabled, this.imagedisabledcolour);
  }

  /** Shows its selected picture. */
  override OnSelect(): void {
    super.OnSelect();
    if (this.image_selected) this.image.SetTexture(this.atlas, this.image_selected);
    if (this.imageselectedcolour) this.image.SetTint(...channels(this.imageselectedcolour));
  }

  /** Presses or releases it. Its children hear nothing. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (!this.IsEnabled() || !this.focus) return undefined;
    return this.work(control, down, truthy(this.move_on_click), () => {
      if (this.has_image_down) this.wear(this.down ? this.image_down : this.image_focus);
    });
  }

  /** The same as `IsSelected`. */
  IsSelectedState(): boolean {
    return this.selected;
  }

  /** The picture's size. */
  GetSize(): [width: number, height: number] {
    return this.image.GetSize();
  }

  /** Sets the picture's scale for when it is focused. */
  SetFocusScale(x?: Value, y?: number, z?: number): void {
    this.focus_scale = listOf(x, y ?? (x as number), z ?? 1);
    if (this.scale_on_focus && this.IsFocusedState()) this.scaleImage(this.focus_scale);
  }

  /** Sets the picture's usual scale. */
  SetNormalScale(x?: Value, y?: number, z?: number): void {
    this.normal_scale = listOf(x, y ?? (x as number), z ?? 1);
    if (!this.scale_on_focus || !this.IsFocusedState()) this.scaleImage(this.normal_scale);
  }

  /** Sets the picture's tint for when it is at rest. */
  SetImageNormalColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.imagenormalcolour = listOf(r, g, b, a);
    if (this.IsNormalState()) this.image.SetTint(...channels(this.imagenormalcolour));
  }

  /** Sets the picture's tint for when it is focused. */
  SetImageFocusColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.imagefocuscolour = listOf(r, g, b, a);
    if (this.IsFocusedState()) this.image.SetTint(...channels(this.imagefocuscolour));
  }

  /** Sets the picture's tint for when it is disabled. */
  SetImageDisabledColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.imagedisabledcolour = listOf(r, g, b, a);
    if (this.IsDisabledState()) this.image.SetTint(...channels(this.imagedisabledcolour));
  }

  /** Sets the picture's tint for when it is selected. */
  SetImageSelectedColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.imageselectedcolour = listOf(r, g, b, a);
    if (this.IsSelected()) this.image.SetTint(...channels(this.imageselectedcolour));
  }

  /** Sets a sound for when it gains the focus. */
  SetFocusSound(sound?: string): void {
    this.focus_sound = sound;
  }
}
