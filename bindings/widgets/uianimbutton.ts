import { type Dict, get, set } from "../../lua/index.js";
import type { AnimState } from "../engine/anim-state.js";
import { Button } from "./button.js";
import { addAnim } from "./create.js";
import type { UIAnim } from "./uianim.js";
import type { Handled } from "./widget/focus.js";

/** A button with an animation for each of its states. */
export class UIAnimButton extends Button {
  declare uianim: UIAnim;
  declare animstate: AnimState;
  declare loops: Dict<string, boolean>;
  declare onfocus?: () => void;
  declare idleanimation?: string;
  declare focusanimation?: string;
  declare disabledanimation?: string;
  declare downanimation?: string;
  declare selectedanimation?: string;

  override _ctor(
    bank: string,
    build: string,
    idle?: string,
    focus?: string,
    disabled?: string,
    down?: string,
    selected?: string,
  ): void {
    super._ctor();
    this.uianim = addAnim(this, bank, build);
    this.animstate = this.uianim.GetAnimState();
    this.loops = {};
    this.SetAnimations(idle, focus, disabled, down, selected);
  }

  play(animation?: string): void {
    if (animation !== undefined && !this.animstate.IsCurrentAnimation(animation))
      this.animstate.PlayAnimation(animation, get(this.loops, animation));
  }

  /** Plays its focused animation. */
  override OnGainFocus(): void {
    super.OnGainFocus();
    if (this.IsSelected() || !this.IsEnabled()) return;
    this.play(this.focusanimation);
    this.onfocus?.();
  }

  /** Plays its idle animation. */
  override OnLoseFocus(): void {
    super.OnLoseFocus();
    if (this.isLive() && this.IsEnabled()) this.play(this.idleanimation);
  }

  /** Plays its disabled animation. */
  override OnDisable(): void {
    super.OnDisable();
    if (!this.IsSelected()) this.play(this.disabledanimation);
  }

  /** Plays its selected animation. */
  override OnSelect(): void {
    super.OnSelect();
    this.play(this.selectedanimation);
  }

  /** Presses or releases it. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (!this.IsEnabled() || !this.focus || this.IsSelected()) return undefined;
    return this.work(control, down, false, () => {
      if (this.downanimation) this.play(this.down ? this.downanimation : this.focusanimation);
    });
  }

  /** Has `fn` called when it gains the focus. */
  SetOnFocus(fn?: () => void): void {
    this.onfocus = fn ?? this.onfocus;
  }

  /** Has `fn` called when it loses the focus. */
  override SetOnLoseFocus(fn?: () => void): void {
    this.onlosefocus = fn ?? this.onlosefocus;
  }

  /** Sets all its animations. */
  SetAnimations(idle?: string, focus?: string, disabled?: string, down?: string, selected?: string): void {
    this.SetIdleAnim(idle, false);
    this.SetFocusAnim(focus, false);
    this.SetDisabledAnim(disabled, false);
    this.SetDownAnim(down, false);
    this.SetSelectedAnim(selected, false);
  }

  /** Makes an animation loop. */
  SetLoop(animation: string, loop?: boolean): void {
    if (loop) set(this.loops, animation, loop);
    if (this.animstate.IsCurrentAnimation(animation)) this.animstate.PlayAnimation(animation, loop);
  }

  /** Sets the idle animation, to follow the one that is playing. */
  PushIdleAnim(animation: string): void {
    this.idleanimation = animation;
    if (this.IsNormalState() && !this.down) this.animstate.PushAnimation(animation, get(this.loops, animation));
  }

  /** Sets the animation for when it is at rest. */
  SetIdleAnim(animation?: string, loop?: boolean): void {
    if (animation === undefined) return;
    this.SetLoop((this.idleanimation = animation), loop);
    if (this.IsNormalState() && !this.down) this.play(animation);
  }

  /** Sets the animation for when it is focused. */
  SetFocusAnim(animation?: string, loop?: boolean): void {
    if (animation === undefined) return;
    this.SetLoop((this.focusanimation = animation), loop);
    if (this.IsFocusedState() && !this.down) this.play(animation);
  }

  /** Sets the animation for when it is disabled. */
  SetDisabledAnim(animation?: string, loop?: boolean): void {
    if (animation === undefined) return;
    this.SetLoop((this.disabledanimation = animation), loop);
    if (this.IsDisabledState()) this.play(animation);
  }

  /** Sets the animation for when it is held. */
  SetDownAnim(animation?: string, loop?: boolean): void {
    if (animation === undefined) return;
    this.SetLoop((this.downanimation = animation), loop);
    if (this.down) this.play(animation);
  }

  /** Sets the animation for when it is selected. */
  SetSelectedAnim(animation?: string, loop?: boolean): void {
    if (animation === undefined) return;
    this.SetLoop((this.selectedanimation = animation), loop);
    if (this.IsSelected()) this.play(animation);
  }
}
