import { items, type List, truthy } from "../../lua/index.js";
import type { Vector3 } from "../core/vector3.js";
import type { Value } from "../types.js";
import { add, type Colour, hidden, listOf, playSound, stringAt } from "./create.js";
import type { Text } from "./text.js";
import { Widget } from "./widget.js";
import type { Handled } from "./widget/focus.js";

/** Calls `onclick` when its control is pressed and released while it has the focus. */
export class Button extends Widget {
  declare text: Text;
  declare text_shadow?: Text;
  declare font?: string;
  declare fontdisabled?: string;
  declare size?: number;
  declare textcolour: Colour;
  declare textfocuscolour: Colour;
  declare textdisabledcolour: Colour;
  declare textselectedcolour: Colour;
  declare clickoffset: Vector3;
  declare o_pos?: Vector3;
  declare selected: boolean;
  /** Set while it is held. */
  declare down?: boolean;
  declare control: number;
  declare mouseonly: boolean;
  declare help_message: string;
  declare stopclicksound?: boolean;
  declare overrideclicksound?: string;
  declare AllowOnControlWhenSelected?: boolean;
  declare onclick?: () => void;
  declare ondown?: () => void;
  declare whiledown?: () => void;
  declare onselect?: () => void;
  declare onunselect?: () => void;
  declare ongainfocus?: (enabled: boolean) => void;
  declare onlosefocus?: (enabled?: boolean) => void;

  override _ctor(..._unused: Value[]): void {
    const { G } = this;
    super._ctor("BUTTON");
    this.font = this.fontdisabled = G.NEWFONT;
    for (const state of ["", "focus", "disabled", "selected"] as const) this[`text${state}colour`] = [0, 0, 0, 1];
    this.text = hidden(add(this, "text", this.font, 40, undefined, this.textcolour));
    this.clickoffset = G.Vector3(0, -3, 0);
    this.selected = this.mouseonly = false;
    this.control = G.CONTROL_ACCEPT;
    this.help_message = stringAt(this, "UI.HELP.SELECT");
  }

  /** Sets the control that works it. `CONTROL_PRIMARY` means the mouse alone. */
  SetControl(control?: number): void {
    this.mouseonly = control === this.G.CONTROL_PRIMARY;
    this.control = this.mouseonly ? this.G.CONTROL_ACCEPT : (control ?? this.control);
  }

  /** Presses or releases it. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (truthy(super.OnControl(control, down))) return true;
    return truthy(this.IsEnabled()) && truthy(this.focus) && this.work(control, down, true);
  }

  /** `changed` runs as it goes down or up, before the callbacks. */
  work(control: Value, down: Value, moves: boolean, changed?: () => void): Handled {
    if (truthy(this.IsSelected()) && !truthy(this.AllowOnControlWhenSelected)) return false;
    if (control !== this.control || (this.mouseonly && !this.G.TheFrontEnd.isprimary)) return undefined;
    if (truthy(down) === truthy(this.down)) return true;
    this.down = truthy(down);
    changed?.();
    if (this.down) {
      if (!truthy(this.stopclicksound)) playSound(this, this.overrideclicksound ?? "click_move");
      this.o_pos = this.GetLocalPosition();
      if (moves) this.Nudge(this.clickoffset);
      if (this.whiledown) this.StartUpdating();
      this.ondown?.();
    } else {
      this.ResetPreClickPosition();
      this.onclick?.();
      this.StopUpdating();
    }
    return true;
  }

  abandonPress(): void {
    if (!this.down) return;
    this.down = false;
    this.ResetPreClickPosition();
    this.StopUpdating();
  }

  /** Undoes the shift that a press gave it. */
  ResetPreClickPosition(): void {
    if (this.o_pos) this.SetPosition(this.o_pos);
    this.o_pos = undefined;
  }

  /** Calls `whiledown` while it is held. */
  override OnUpdate(_dt?: number): void {
    if (this.down) this.whiledown?.();
  }

  /** Takes its focused look. */
  override OnGainFocus(): void {
    super.OnGainFocus();
    if (this.IsEnabled() && !this.IsSelected()) {
      this.text.SetColour(this.textfocuscolour);
      if (this.G.TheFrontEnd.GetFadeLevel() <= 0) playSound(this, "click_mouseover");
    }
    this.ongainfocus?.(this.IsEnabled());
  }

  /** Takes its usual look, and gives up a press. */
  override OnLoseFocus(): void {
    super.OnLoseFocus();
    this.abandonPress();
    if (this.isLive()) this.text.SetColour(this.textcolour);
    this.onlosefocus?.(this.IsEnabled());
  }

  isLive(): boolean {
    return !this.IsDisabledState() && !this.IsSelected();
  }

  /** Takes its usual or focused look. */
  override OnEnable(): void {
    if (this.IsSelected()) return;
    this.text.SetFont(this.font);
    if (this.IsFocusedState()) this.OnGainFocus();
    else this.OnLoseFocus();
  }

  /** Takes its disabled look, and gives up a press. */
  override OnDisable(): void {
    this.abandonPress();
    if (this.IsSelected()) return;
    this.text.SetColour(this.textdisabledcolour);
    this.text.SetFont(this.fontdisabled);
  }

  /** Marks it as the chosen one, which cannot be clicked. */
  Select(): void {
    this.selected = true;
    this.OnSelect();
  }

  /** Undoes `Select`. */
  Unselect(): void {
    this.selected = false;
    this.OnUnselect();
  }

  /** Takes its selected look. */
  OnSelect(): void {
    if (!this.AllowOnControlWhenSelected) this.abandonPress();
    this.text.SetColour(this.textselectedcolour);
    if (!this.enabled) this.text.SetFont(this.font);
    this.onselect?.();
  }

  /** Drops its selected look. */
  OnUnselect(): void {
    if (this.IsDisabledState()) this.OnDisable();
    else this.OnEnable();
    this.onunselect?.();
  }

  /** Whether it is selected. */
  IsSelected(): boolean {
    return this.selected;
  }

  /** Whether it looks disabled. */
  IsDisabledState(): boolean {
    return !this.enabled && !this.IsSelected();
  }

  /** Whether it looks focused. */
  IsFocusedState(): boolean {
    return this.focus && this.IsEnabled() && !this.IsSelected();
  }

  /** Whether it has its usual look. */
  IsNormalState(): boolean {
    return this.enabled && !this.IsSelected() && !this.IsFocusedState();
  }

  /** Sets the font. */
  SetFont(font?: string): void {
    this.font = font;
    if (!this.IsDisabledState()) for (const text of [this.text, this.text_shadow]) text?.SetFont(font);
  }

  /** Sets the font for when it is disabled. */
  SetDisabledFont(font?: string): void {
    this.fontdisabled = font;
    if (this.IsDisabledState()) for (const text of [this.text, this.text_shadow]) text?.SetFont(font);
  }

  /** Sets the font's size. */
  SetTextSize(size?: number): void {
    this.size = size;
    for (const text of [this.text, this.text_shadow]) text?.SetSize(size);
  }

  /** Its label. */
  GetText(): string {
    return this.text.GetString();
  }

  /** Sets its label, which is also its name. Nil hides the label. */
  SetText(label?: string, shadow?: boolean, offset?: List<number>): void {
    if (label === undefined) return [this.text, this.text_shadow].forEach((text) => text?.Hide());
    this.name = label;
    this.text.SetString(label);
    this.text.Show();
    const state = this.IsDisabledState()
      ? "disabled"
      : this.IsSelected()
        ? "selected"
        : this.IsFocusedState()
          ? "focus"
          : "";
    this.text.SetColour(this[`text${state}colour`]);
    if (!truthy(shadow)) return;
    if (!this.text_shadow) {
      const [x, y] = items(offset ?? [-2, -2]);
      this.text_shadow = add(this, "text", this.font, this.size ?? 40, undefined, [0.1, 0.1, 0.1, 1]);
      this.text_shadow.SetPosition(x, y);
    }
    this.text_shadow.SetString(label);
  }

  /** Sets what `GetHelpText` says that it does. */
  SetHelpTextMessage(message?: string): void {
    this.help_message = message ?? this.help_message;
  }

  /** Its control's name, and what that does. */
  GetHelpText(): string {
    if ((this.IsSelected() && !this.AllowOnControlWhenSelected) || this.help_message === "") return "";
    const input = this.G.TheInput;
    return `${input.GetLocalizedControl(input.GetControllerID(), this.control, false, false)} ${this.help_message}`;
  }

  /** Sets the text's colour for when it is at rest. */
  SetTextColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.textcolour = listOf(r, g, b, a);
    if (truthy(this.IsNormalState())) this.text.SetColour(this.textcolour);
  }

  /** Sets the text's colour for when it is focused. */
  SetTextFocusColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.textfocuscolour = listOf(r, g, b, a);
    if (truthy(this.IsFocusedState())) this.text.SetColour(this.textfocuscolour);
  }

  /** Sets the text's colour for when it is disabled. */
  SetTextDisabledColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.textdisabledcolour = listOf(r, g, b, a);
    if (truthy(this.IsDisabledState())) this.text.SetColour(this.textdisabledcolour);
  }

  /** Sets the text's colour for when it is selected. */
  SetTextSelectedColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.textselectedcolour = listOf(r, g, b, a);
    if (truthy(this.IsSelected())) this.text.SetColour(this.textselectedcolour);
  }

  /** Has `fn` called at each click. */
  SetOnClick(fn?: () => void): void {
    this.onclick = fn;
  }

  /** Has `fn` called when it is selected. */
  SetOnSelect(fn?: () => void): void {
    this.onselect = fn;
  }

  /** Has `fn` called when it is unselected. */
  SetOnUnselect(fn?: () => void): void {
    this.onunselect = fn;
  }

  /** The same as `SetOnUnselect`. */
  SetOnUnSelect(fn?: () => void): void {
    this.onunselect = fn;
  }

  /** Has `fn` called when it is pressed. */
  SetOnDown(fn?: () => void): void {
    this.ondown = fn;
  }

  /** Has `fn` called each frame while it is held. */
  SetWhileDown(fn?: () => void): void {
    this.whiledown = fn;
  }
}
