import { type Dict, entries, get, invoke, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import type { SoundEmitter } from "../../engine/sound-emitter.js";
import { lerp } from "../../lua-values.js";
import { create, playSound } from "../create.js";
import type { Widget } from "../widget.js";
import type { Handled } from "../widget/focus.js";
import { ScreenStack } from "./stack.js";

/** `TheFrontEnd`: the open screens, the focus, and the widgets that update each frame. */
export class FrontEnd extends ScreenStack {
  /** The parent of what is drawn over every screen. */
  declare overlayroot: Widget;
  declare gameinterface: Entity;
  declare updating_widgets: Dict<Widget, boolean>;
  /** Set while a mouse click is being handled. */
  declare isprimary: boolean;
  declare lastx?: number;
  declare lasty?: number;

  _ctor(): void {
    const { G } = this;
    Object.assign(this, { screenstack: {}, updating_widgets: {}, alpha: 0, tracking_mouse: true });
    this.focus_locked = this.isprimary = false;
    this.screenroot = create(this, "widget", "screenroot");
    this.overlayroot = create(this, "widget", "overlayroot");
    this.gameinterface = G.CreateEntity();
    this.gameinterface.entity.AddSoundEmitter();
    G.TheInput.AddKeyHandler((key: number, down: boolean) => void this.OnRawKey(key, down));
    G.TheInput.AddTextInputHandler((text: string) => void this.OnTextInput(text));
  }

  /** What plays the interface's sounds. */
  GetSound(): SoundEmitter {
    return this.gameinterface.SoundEmitter;
  }

  /** The HUD's scale that the player has chosen. */
  GetProportionalHUDScale(): number {
    return lerp(0.75, 1.1, (invoke(get(this.G, "Profile") as object, "GetHUDSize")[0] as number) / 10);
  }

  /** That scale, raised for a very large screen. */
  GetHUDScale(): number {
    const [width, height] = this.G.TheSim.GetScreenSize();
    return this.GetProportionalHUDScale() * Math.max(1, Math.min(width / 1920, height / 1200));
  }

  /** Has a widget's `OnUpdate` called each frame. */
  StartUpdatingWidget(widget: Widget): void {
    set(this.updating_widgets, widget, true);
  }

  /** Undoes `StartUpdatingWidget`. */
  StopUpdatingWidget(widget: Widget): void {
    set(this.updating_widgets, widget, undefined);
  }

  /** One frame: the fade, the top screen, the focus under the mouse, then each enabled widget that updates. */
  Update(dt: number): void {
    const { game } = this;
    game.guard(() => this.DoFadingUpdate(dt));
    const screen = this.top();
    if (screen) game.guard(() => void screen.OnUpdate(dt));
    if (screen && !this.IsControlsDisabled()) game.guard(() => this.DoHoverFocusUpdate());
    for (const [widget] of entries(this.updating_widgets))
      if (truthy(widget.enabled)) game.guard(() => void invoke(widget, "OnUpdate", dt));
  }

  /** Gives the focus to the widget under the mouse, or else to the top screen. */
  DoHoverFocusUpdate(lookAgain?: boolean): void {
    if (!this.tracking_mouse || this.focus_locked) return;
    const { TheInput } = this.G;
    if (lookAgain) TheInput.UpdateEntitiesUnderMouse();
    const inst = get(TheInput.GetAllEntitiesUnderMouse(), 1);
    ((inst && (get(inst, "widget") as Widget | undefined)) ?? this.top())?.SetFocus();
  }

  /** Stops the focus from following the mouse, until that moves. */
  StopTrackingMouse(refocus?: boolean): void {
    this.tracking_mouse = false;
    if (refocus) this.top()?.SetDefaultFocus();
  }

  /** Offers a control to the top screen, for which a click is `CONTROL_ACCEPT`. */
  OnControl(control?: number, down?: boolean): Handled {
    const isClick = control === this.G.CONTROL_PRIMARY;
    const typist = this.textProcessorWidget;
    if (typist && !typist.focus && isClick && !down) this.SetForceProcessTextInput(false, typist);
    if (this.IsControlsDisabled()) return false;
    this.isprimary = isClick;
    const listeners = [this.textProcessorWidget?.focus === false ? typist : undefined, this.top()];
    const used = listeners.some((widget) => truthy(widget?.OnControl(isClick ? this.G.CONTROL_ACCEPT : control, down)));
    this.isprimary = false;
    return used || undefined;
  }

  /** Moves the focus in a `MOVE_…` direction. */
  OnFocusMove(direction?: number, down?: boolean): Handled {
    if (this.focus_locked || this.IsControlsDisabled()) return true;
    if (truthy(this.top()?.OnFocusMove(direction, down))) playSound(this, "click_mouseover_controller");
    else if (!(this.tracking_mouse && down && this.top()?.SetDefaultFocus())) return undefined;
    this.tracking_mouse = false;
    return true;
  }

  listener(): Widget | undefined {
    const screen = this.IsControlsDisabled() ? undefined : this.GetActiveScreen();
    return screen && (this.textProcessorWidget ?? screen);
  }

  /** Hands a key to the widget being typed into, or else to the top screen. */
  OnRawKey(key?: number, down?: boolean): void {
    this.listener()?.OnRawKey(key, down);
  }

  /** Likewise for typed text. */
  OnTextInput(text?: string): void {
    this.listener()?.OnTextInput(text);
  }

  /** Offers a mouse button to the top screen. */
  OnMouseButton(button?: number, down?: boolean, x?: number, y?: number): boolean {
    if (this.IsControlsDisabled()) return false;
    this.tracking_mouse = true;
    return truthy(this.top()?.OnMouseButton(button, down, x, y));
  }

  /** Notes where the mouse is. Once it moves, the focus follows it. */
  OnMouseMove(x?: number, y?: number): void {
    if (this.IsControlsDisabled()) return;
    if (this.lastx !== undefined && this.lastx !== x && this.lasty !== y) this.tracking_mouse = true;
    [this.lastx, this.lasty] = [x, y];
  }
}
