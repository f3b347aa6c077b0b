import { Button } from "./button.js";
import { addAnim } from "./create.js";
import type { UIAnim } from "./uianim.js";

type Look = "idle" | "over" | "disabled";

/** A button that plays `idle`, `over` and `disabled`, or the animations named in their place. */
export class AnimButton extends Button {
  declare anim: UIAnim;
  declare animstates?: Partial<Record<Look, string>>;

  override _ctor(art: string, states?: Partial<Record<Look, string>>): void {
    super._ctor();
    this.anim = addAnim(this, art, art);
    this.animstates = states;
    this.play("idle");
  }

  play(look: Look): void {
    this.anim.GetAnimState().PlayAnimation(this.animstates?.[look] ?? look);
  }

  /** Plays `over`. */
  override OnGainFocus(): void {
    super.OnGainFocus();
    if (this.IsEnabled() && !this.IsSelected()) this.play("over");
  }

  /** Plays `idle`. */
  override OnLoseFocus(): void {
    super.OnLoseFocus();
    if (this.isLive()) this.play("idle");
  }

  /** Enables it, and plays `idle`. */
  override Enable(): void {
    super.Enable();
    this.play("idle");
  }

  /** Disables it, and plays `disabled`. */
  override Disable(): void {
    super.Disable();
    this.play("disabled");
  }
}
