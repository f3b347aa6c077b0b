import { get, insert, items, len, type List, remove, truthy } from "../../../lua/index.js";
import type { Value } from "../../types.js";
import type { Screen } from "../screen.js";
import type { Widget } from "../widget.js";
import { Fading } from "./fading.js";

/** The front end's screens, of which the top one gets the input. */
export abstract class ScreenStack extends Fading {
  /** The open screens, from the bottom up. */
  declare screenstack: List<Screen>;
  /** The parent of every open screen. */
  declare screenroot: Widget;
  declare focus_locked: boolean;
  declare tracking_mouse: boolean;
  /** The widget that gets all keys and typed text, if any. */
  declare textProcessorWidget?: Widget;
  declare forceProcessText?: boolean;

  abstract Update(dt: number): void;

  top(): Screen | undefined {
    return get(this.screenstack, len(this.screenstack));
  }

  /** The top screen. */
  GetActiveScreen(): Screen | undefined {
    return this.top();
  }

  /** How many screens are open. */
  GetScreenStackSize(): number {
    return len(this.screenstack);
  }

  /** Whether a screen is open. */
  IsScreenInStack(screen?: Screen): boolean {
    return items(this.screenstack).some((open) => open === screen);
  }

  /** The highest open screen of this name. */
  GetOpenScreenOfType(name?: string): Screen | undefined {
    return items(this.screenstack).findLast((screen) => screen.name === name);
  }

  /** The top screen's deepest focused widget. */
  GetFocusWidget(): Widget | undefined {
    return this.top()?.GetDeepestFocus();
  }

  /** Opens a screen on top of the others. */
  PushScreen(screen: Screen): void {
    this.release();
    this.top()?.OnBecomeInactive();
    this.screenroot.AddChild(screen);
    insert(this.screenstack, screen);
    if (!this.tracking_mouse) screen.SetDefaultFocus();
    screen.OnBecomeActive();
    this.Update(0);
  }

  /** Opens a screen at a place in the stack, without making it active. */
  InsertScreenAtIndex(screen: Screen, index: number): void {
    this.screenroot.AddChild(screen);
    insert(this.screenstack, screen, index);
  }

  /** Opens a screen just under the top one. */
  InsertScreenUnderTop(screen: Screen): void {
    this.InsertScreenAtIndex(screen, len(this.screenstack));
  }

  /** Closes and destroys a screen, by default the top one. */
  PopScreen(screen?: Screen): void {
    this.release();
    const before = this.top();
    const leaving = screen ?? before;
    const index = items(this.screenstack).findIndex((open) => open === leaving) + 1;
    if (!leaving || index === 0) return;
    if (screen === before) leaving.OnBecomeInactive();
    remove(this.screenstack, index);
    if (!screen) leaving.OnBecomeInactive();
    leaving.OnDestroy();
    this.screenroot.RemoveChild(leaving);
    const after = this.top();
    if (!after || after === before) return;
    after.SetFocus();
    after.OnBecomeActive();
    this.Update(0);
  }

  /** Destroys every screen. */
  ClearScreens(): void {
    this.top()?.OnLoseFocus();
    for (let screen; (screen = this.top()); remove(this.screenstack)) screen.OnDestroy();
  }

  /** Fades out, opens the screen that `make` gives over `current`, and fades in. */
  FadeToScreen(current: Screen, make: () => Screen, done?: (screen: Screen) => void, kind?: string): void {
    this.fadeThrough(kind, () => {
      const screen = make();
      this.PushScreen(screen);
      current.Hide();
      return done && ((): void => done(screen));
    });
  }

  /** Fades out, closes the top screen, and fades in. */
  FadeBack(done?: () => void, kind?: string, dark?: () => void): void {
    this.fadeThrough(kind, () => {
      dark?.();
      this.PopScreen();
      this.top()?.Show();
      return done;
    });
  }

  fadeThrough(kind: string | undefined, change: () => (() => void) | undefined): void {
    const { G } = this;
    const time = kind === "swipe" ? G.SWIPE_FADE_TIME : G.SCREEN_FADE_TIME;
    this.Fade(G.FADE_OUT, time, () => this.Fade(G.FADE_IN, time, change(), 0, undefined, kind), 0, undefined, kind);
  }

  /** Hands an event to the top screen's handlers. */
  SendScreenEvent(event: string, message?: Value): void {
    this.top()?.HandleEvent(event, message);
  }

  /** Keeps the focus where it is, or frees it. */
  LockFocus(lock: boolean): void {
    this.focus_locked = lock;
  }

  /** Sends all keys and typed text to a widget, or stops doing so. */
  SetForceProcessTextInput(take?: boolean, widget?: Widget): void {
    const taker = truthy(take) ? widget : undefined;
    if (!taker && widget && widget !== this.textProcessorWidget) return;
    this.textProcessorWidget?.OnStopForceProcessTextInput();
    this.textProcessorWidget = taker;
    this.forceProcessText = taker !== undefined;
  }

  release(): void {
    this.focus_locked = false;
    this.SetForceProcessTextInput(false);
  }
}
