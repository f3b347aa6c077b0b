import { type Dict, get, set, truthy } from "../../lua/index.js";
import { charactersOf } from "../engine/utf8.js";
import type { Value } from "../types.js";
import { add, channels, type Colour, listOf, show } from "./create.js";
import type { Image } from "./image.js";
import { Text } from "./text.js";
import type { Handled } from "./widget/focus.js";
import type { WidgetEntity } from "./widget/tree.js";

/** Text that can be typed into, after a click or `SetEditing`. */
export class TextEdit extends Text {
  declare inst: WidgetEntity<"TextWidget" | "TextEditWidget">;
  declare limit?: number;
  declare validchars?: string;
  declare invalidchars?: string;
  declare allow_newline?: boolean;
  declare force_edit?: boolean;
  declare enable_accept_control: boolean;
  declare conversions: Dict<string, string>;
  declare ignore_controls: Dict<number, boolean>;
  declare pass_controls_to_screen: Dict<number, boolean>;
  declare validrawkeys: Dict<number, boolean>;
  declare idle_text_color: Colour;
  declare edit_text_color: Colour;
  declare edit_helptext?: string;
  declare cancel_helptext?: string;
  declare apply_helptext?: string;
  declare regionlimit?: boolean;
  declare prompt?: Text;
  declare focusimage?: Image;
  /** Called with the text when editing is confirmed. */
  declare OnTextEntered?: (text: string) => void;
  /** Called after each key that is typed. */
  declare OnTextInputted?: (down?: boolean) => void;
  declare OnStopForceEdit?: (edit: TextEdit) => void;

  override _ctor(font?: string, size?: number, text?: string, colour?: Colour): void {
    super._ctor(font, size, undefined, colour);
    this.inst.entity.AddTextEditWidget();
    Object.assign(this, { conversions: {}, ignore_controls: {}, pass_controls_to_screen: {}, validrawkeys: {} });
    Object.assign(this, {
      editing: false,
      enable_accept_control: true,
      idle_text_color: [0, 0, 0, 1],
      edit_text_color: [0, 0, 0, 1],
    });
    this.SetString(text);
  }

  /** Sets the text. */
  override SetString(text?: Value): void {
    this.inst.TextEditWidget.SetString((text ?? "") as string);
    this._TryUpdateTextPrompt();
  }

  /** The text, even if it is hidden as a password. */
  GetLineEditString(): string {
    return this.inst.TextEditWidget.GetString();
  }

  /** Starts or stops editing. */
  SetEditing(editing?: boolean): void {
    const starts = truthy(editing);
    if (starts === this.editing) return;
    this.editing = starts;
    if (starts) this.SetFocus();
    this.SetColour(starts ? this.edit_text_color : this.idle_text_color);
    if (this.force_edit) this.G.TheFrontEnd.SetForceProcessTextInput(starts, this);
    this._TryUpdateTextPrompt();
  }

  /** Whether its filters let a character through. */
  ValidateChar(text: string): boolean {
    const banned = `\b\x16\x1b${this.allow_newline ? "" : "\r\n"}${this.invalidchars ?? ""}`;
    return !banned.includes(text) && (this.validchars?.includes(text) ?? true);
  }

  /** Types a character, while it is being edited and has room. */
  override OnTextInput(text: string): Handled {
    const typed = get(this.conversions, text) ?? text;
    const isFull = charactersOf(this.GetString()).length >= (this.limit ?? Infinity);
    if (!this.shown || !this.editing || isFull || !truthy(this.ValidateChar(typed))) return false;
    this.inst.TextEditWidget.OnTextInput(typed);
    return true;
  }

  /** Edits with a key. Releasing Enter confirms, unless it has the focus and so hears that as a control. */
  override OnRawKey(key?: number, down?: boolean): Handled {
    if (!this.editing) return false;
    const isEnter = key === this.G.KEY_ENTER;
    if (isEnter && this.allow_newline) {
      if (down) this.OnTextInput("\n");
    } else if (down) this.inst.TextEditWidget.OnKeyDown(key);
    else if (isEnter && !this.focus) this.OnProcess();
    this.OnTextInputted?.(down);
    return !get(this.validrawkeys, key);
  }

  /** Starts or confirms editing at a click, and stops at `CONTROL_CANCEL`. It uses up other controls meanwhile. */
  override OnControl(control?: number, down?: boolean): Handled {
    const { G } = this;
    if (!this.IsEnabled() || get(this.ignore_controls, control)) return false;
    if (control === G.CONTROL_ACCEPT) {
      if (down || !this.enable_accept_control) return false;
      if (this.editing) this.OnProcess();
      else this.SetEditing(true);
    } else if (!this.editing || (control === G.CONTROL_CANCEL && down)) return false;
    else if (control === G.CONTROL_CANCEL) this.SetEditing(false);
    return !get(this.pass_controls_to_screen, control);
  }

  /** Stops editing, and calls `OnTextEntered`. */
  OnProcess(): void {
    this.SetEditing(false);
    this.OnTextEntered?.(this.GetString());
  }

  /** Stops editing, as something else takes the keyboard. */
  override OnStopForceProcessTextInput(): void {
    if (!this.editing) return;
    this.SetEditing(false);
    this.OnStopForceEdit?.(this);
  }

  /** Gives it a text to show while it is empty and idle. */
  SetTextPrompt(text: string, colour?: Colour): void {
    this.prompt = add(this, "text", this.font, this.size, text, colour ?? this.colour);
  }

  /** Shows or hides that text. */
  _TryUpdateTextPrompt(): void {
    show(this.prompt, !this.editing && this.GetString() === "");
  }

  /** Names the picture behind it, and gives that its idle texture. */
  SetFocusedImage(image: Image, atlas?: string, idle?: string): void {
    this.focusimage = image;
    if (idle !== undefined) image.SetTexture(atlas, idle);
  }

  /** Sets the colour for when it is idle. */
  SetIdleTextColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.idle_text_color = listOf(r, g, b, a);
  }

  /** Sets the colour for when it is being edited. */
  SetEditTextColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.edit_text_color = listOf(r, g, b, a);
  }

  /** Sets the cursor's colour. */
  SetEditCursorColour(r?: Value, g?: number, b?: number, a?: number): void {
    this.inst.TextWidget.SetEditCursorColour(...channels(listOf(r, g, b, a)));
  }

  /** Has one character typed in place of another. */
  SetTextConversion(from: string, to?: string): void {
    set(this.conversions, from, to);
  }

  /** Sets whether it ignores a control. */
  SetIgnoreControl(control: number, ignore?: boolean): void {
    set(this.ignore_controls, control, ignore);
  }

  /** Sets whether the screen still hears a control during editing. */
  SetPassControlToScreen(control: number, pass?: boolean): void {
    set(this.pass_controls_to_screen, control, pass);
  }

  /** Sets whether the text is hidden. */
  SetPassword(hidden?: boolean): void {
    this.inst.TextEditWidget.SetPassword(hidden);
  }

  /** Sets whether what is typed becomes upper case. */
  SetForceUpperCase(force?: boolean): void {
    this.inst.TextEditWidget.SetForceUpperCase(force);
  }

  /** Sets whether long text scrolls. */
  EnableScrollEditWindow(enable?: boolean): void {
    this.inst.TextEditWidget.EnableScrollEditWindow(enable);
  }

  /** Limits the number of characters. */
  SetTextLengthLimit(limit?: number): void {
    this.limit = limit;
  }

  /** Sets whether the text must fit its box, which without fonts it always does. */
  EnableRegionSizeLimit(enable?: boolean): void {
    this.regionlimit = enable;
  }

  /** Allows only these characters. */
  SetCharacterFilter(characters?: string): void {
    this.validchars = characters;
  }

  /** Refuses these characters. */
  SetInvalidCharacterFilter(characters?: string): void {
    this.invalidchars = characters;
  }

  /** Sets whether Enter starts a new line. */
  SetAllowNewline(allow?: boolean): void {
    this.allow_newline = allow;
  }

  /** Sets whether it keeps the keyboard during editing, wherever the focus goes. */
  SetForceEdit(force?: boolean): void {
    this.force_edit = force;
  }

  /** Sets the help for starting to edit. */
  SetHelpTextEdit(text?: string): void {
    this.edit_helptext = text;
  }

  /** Sets the help for cancelling. */
  SetHelpTextCancel(text?: string): void {
    this.cancel_helptext = text;
  }

  /** Sets the help for confirming. */
  SetHelpTextApply(text?: string): void {
    this.apply_helptext = text;
  }
}
