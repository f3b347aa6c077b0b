import { get, items, len, type List, truthy } from "../../lua/index.js";
import { clamp, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { add, at, type Colour, listOf, playSound } from "./create.js";
import type { Image } from "./image.js";
import type { ImageButton } from "./imagebutton.js";
import type { Text } from "./text.js";
import { Widget } from "./widget.js";
import type { Handled } from "./widget/focus.js";

export interface SpinnerOption {
  text?: string;
  data?: Value;
  colour?: Colour;
  image?: List<string>;
}

/** Chooses one of several options, with an arrow on each side. */
export class Spinner extends Widget {
  declare options: List<SpinnerOption>;
  declare selectedIndex: number;
  declare width: number;
  declare height: number;
  declare text: Text;
  declare textcolour: Colour;
  declare background: Image;
  declare fgimage: Image;
  declare leftimage: ImageButton;
  declare rightimage: ImageButton;
  declare editable: boolean;
  /** Set while `SetSelectedIndex` runs. */
  declare updating: boolean;
  declare enableWrap?: boolean;
  declare control_prev: number;
  declare control_next: number;
  declare onchangedfn?: (selected: Value, old: Value) => void;

  override _ctor(
    options: List<SpinnerOption>,
    width?: number,
    height?: number,
    font?: { font?: string; size?: number },
    editable?: boolean,
    atlas?: string,
    textures?: object,
    lean?: boolean,
  ): void {
    const { G } = this;
    super._ctor("SPINNER");
    Object.assign(this, {
      options,
      lean,
      width: width ?? 150,
      height: height ?? 40,
      selectedIndex: 1,
      textcolour: [1, 1, 1, 1],
    });
    Object.assign(this, {
      control_prev: G.CONTROL_PREVVALUE,
      control_next: G.CONTROL_NEXTVALUE,
      editable: truthy(editable),
    });
    Object.assign(this, {
      textsize: { width: this.width, height: this.height },
      arrow_scale: 1,
      updating: false,
      changing: false,
    });
    const art = atlas ?? "images/ui.xml";
    const texture = (key: string): string => (get(textures ?? {}, key) as string | undefined) ?? "spin_arrow.tex";
    Object.assign(this, { atlas: art, textures: textures ?? {}, textinfo: font ?? { font: G.BUTTONFONT, size: 30 } });
    this.background = add(this, "image");
    this.leftimage = add(this, "imagebutton", art, texture(lean ? "arrow_left_normal" : "arrow_normal"));
    this.rightimage = add(this, "imagebutton", art, texture(lean ? "arrow_right_normal" : "arrow_normal"));
    this.leftimage.SetOnClick(() => this.Prev(true));
    this.rightimage.SetOnClick(() => this.Next(true));
    this.fgimage = add(this, "image");
    this.text = add(this, editable ? "textedit" : "text", font?.font ?? G.BUTTONFONT, font?.size ?? 30);
    this.Layout();
    this.SetSelectedIndex(1);
  }

  /** Puts the arrows at its ends. */
  Layout(): void {
    at((this.height - this.width) / 2, 0, this.leftimage);
    at((this.width - this.height) / 2, 0, this.rightimage);
  }

  /** Steps at its two controls. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (truthy(super.OnControl(control, down))) return true;
    if (!down || (control !== this.control_prev && control !== this.control_next)) return undefined;
    this[control === this.control_next ? "Next" : "Prev"]();
    return true;
  }

  /** Chooses the next option. */
  Next(silent?: boolean): void {
    this.step(1, silent);
  }

  /** Chooses the one before. */
  Prev(silent?: boolean): void {
    this.step(-1, silent);
  }

  step(by: number, silent?: boolean): void {
    const [old, first, last] = [this.selectedIndex, this.MinIndex(), this.MaxIndex()];
    const isPastEnd = old + by < first || old + by > last;
    const index = !isPastEnd ? old + by : !this.enableWrap ? old : by > 0 ? first : last;
    if (!this.enabled || index === old) return playSound(this, "click_negative");
    if (!silent) playSound(this, "click_move");
    this[by > 0 ? "OnNext" : "OnPrev"]();
    this.SetSelectedIndex(index);
    this.Changed(old);
  }

  /** For a subclass to override. */
  OnNext(): void {}

  /** For a subclass to override. */
  OnPrev(): void {}

  /** The chosen option. */
  GetSelected(): Value {
    return get(this.options, this.selectedIndex);
  }

  /** Its place among the options. */
  GetSelectedIndex(): number {
    return this.selectedIndex;
  }

  /** Its text and colour. */
  GetSelectedText(): [text: string, colour?: Colour] {
    const option = get(this.options, this.selectedIndex);
    return option?.text === undefined ? [""] : [option.text, option.colour];
  }

  /** Its `data`. */
  GetSelectedData(): Value {
    return (get(this.options, this.selectedIndex) as SpinnerOption).data;
  }

  /** Chooses an option by its place, and tells nobody. */
  SetSelectedIndex(index: number): void {
    this.updating = true;
    this.selectedIndex = Math.max(this.MinIndex(), clamp(index, -Infinity, this.MaxIndex()));
    const [text, colour] = this.GetSelectedText();
    this.UpdateText(text);
    this.SetTextColour(colour ?? this.textcolour);
    const image = get(this.options, this.selectedIndex)?.image;
    if (image) this.fgimage.SetTexture(...items(image));
    this.updating = false;
    this.UpdateState();
  }

  /** Chooses the option with this `data`. */
  SetSelected(data?: Value): void {
    const [old, index] = [this.selectedIndex, items(this.options).findIndex((option) => option.data === data) + 1];
    if (index > 0) this.SetSelectedIndex(index);
    if (this.selectedIndex !== old) this.Changed(old);
  }

  /** Replaces the options. */
  SetOptions(options: List<SpinnerOption>): void {
    this.options = options;
    this.SetSelectedIndex(this.selectedIndex);
  }

  /** Shows a text. */
  UpdateText(text?: Value): void {
    this.text.SetString(tostring(text));
  }

  /** The text that is shown. */
  GetText(): string {
    return this.text.GetString();
  }

  /** Reports a change from the option at `old`. */
  Changed(old?: number): void {
    this.OnChanged(this.GetSelectedData(), get(this.options, old ?? 0)?.data);
    this.UpdateState();
  }

  /** Calls `onchangedfn`. */
  OnChanged(selected?: Value, old?: Value): void {
    this.onchangedfn?.(selected, old);
  }

  /** Has `fn(data, olddata)` called at each change. */
  SetOnChangedFn(fn?: (selected: Value, old: Value) => void): void {
    this.onchangedfn = fn;
  }

  /** The first place. */
  MinIndex(): number {
    return 1;
  }

  /** The last place. */
  MaxIndex(): number {
    return len(this.options);
  }

  /** Sets whether the first option follows the last. */
  SetWrapEnabled(wrap?: boolean): void {
    this.enableWrap = wrap;
    this.UpdateState();
  }

  /** Enables each arrow that has somewhere to go. */
  UpdateState(): void {
    for (const [arrow, end] of [
      [this.leftimage, this.MinIndex()],
      [this.rightimage, this.MaxIndex()],
    ] as const)
      arrow[this.enabled && (this.enableWrap || this.selectedIndex !== end) ? "Enable" : "Disable"]();
  }

  /** Enables its arrows. */
  override OnEnable(): void {
    this.UpdateState();
  }

  /** Disables its arrows. */
  override OnDisable(): void {
    this.UpdateState();
  }

  /** Sets the text's colour. */
  SetTextColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.textcolour = listOf(r, g, b, a);
    this.text.SetColour(this.textcolour);
  }

  /** Sets the font. */
  SetFont(font?: string): void {
    this.text.SetFont(font);
  }

  /** Sets the font's size. */
  SetTextSize(size?: number): void {
    this.text.SetSize(size);
  }

  /** Its width. */
  GetWidth(): number {
    return this.width;
  }
}
