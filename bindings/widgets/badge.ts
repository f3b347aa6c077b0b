import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Periodic } from "../core/periodic.js";
import { numeric, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { add, addAnim, at, channels, type Colour, hidden, show } from "./create.js";
import type { Text } from "./text.js";
import type { UIAnim } from "./uianim.js";
import { Widget } from "./widget.js";

export const METER = "status_meter";

/** A round meter, whose number is shown while it has the focus. */
export class Badge extends Widget {
  declare owner: Entity;
  declare percent: number;
  declare num: Text;
  declare anim: UIAnim;
  declare pulse: UIAnim;
  declare warning: UIAnim;
  declare underNumber: Widget;
  declare backing?: UIAnim;
  declare anim_bonus?: UIAnim;
  declare circleframe?: UIAnim;
  declare circular_meter?: UIAnim;
  declare iconbuild?: string;
  declare dont_animate_circleframe?: boolean;
  declare warningstarted?: boolean;
  declare warningdelaytask?: Periodic;

  override _ctor(
    art?: Value,
    owner?: Entity,
    tint?: Colour,
    icon?: string,
    circular?: boolean,
    clear?: boolean,
    pauses?: boolean,
    bonusTint?: Colour,
  ): void {
    super._ctor("Badge");
    this.UpdateWhilePaused(!truthy(pauses));
    this.owner = owner as Entity;
    this.percent = 1;
    this.pulse = addAnim(this, "pulse", "hunger_health_pulse");
    this.warning = hidden(addAnim(this, "pulse", "hunger_health_pulse"));
    if (art === undefined) {
      this.backing = clear
        ? addAnim(this, "status_clear_bg", "status_clear_bg", "backing")
        : addAnim(this, METER, METER, "bg");
      this.anim = addAnim(this, METER, METER, "anim");
      this.anim_bonus = addAnim(this, METER, METER, "anim");
      if (circular) this.circular_meter = addAnim(this, `${METER}_circle`, `${METER}_circle`, "meter");
      if (circular) this.anim.Hide();
      if (tint)
        for (const part of [this.anim, this.circular_meter]) part?.GetAnimState().SetMultColour(...channels(tint));
      if (bonusTint) this.anim_bonus.GetAnimState().SetMultColour(...channels(bonusTint));
      this.circleframe = addAnim(this, METER, METER, "frame");
      this.iconbuild = icon;
      if (icon !== undefined) this.circleframe.GetAnimState().OverrideSymbol("icon", icon, "icon");
    } else this.anim = addAnim(this, art as string, art as string, "anim");
    this.underNumber = add(this, "widget", "undernumber");
    this.num = hidden(at(3, 0, add(this, "text", this.G.BODYTEXTFONT, 33)));
  }

  /** Shows its number. */
  override OnGainFocus(): void {
    super.OnGainFocus();
    this.num.Show();
  }

  /** Hides its number. */
  override OnLoseFocus(): void {
    super.OnLoseFocus();
    this.num.Hide();
  }

  /** Fills it to a share of `max`, which is 100 unless given. */
  SetPercent(percent?: number, max?: number, bonus?: number): void {
    const share = numeric(percent ?? this.percent, "percent");
    if (this.circular_meter) this.circular_meter.GetAnimState().SetPercent("meter", share);
    else {
      this.anim.GetAnimState().SetPercent("anim", 1 - share);
      if (!this.dont_animate_circleframe) this.circleframe?.GetAnimState().SetPercent("frame", 1 - share);
    }
    if (bonus !== undefined) this.anim_bonus?.GetAnimState().SetPercent("anim", 1 - bonus);
    show(this.anim_bonus, bonus !== undefined);
    this.num.SetString(tostring(Math.ceil(share * (max ?? 100))));
    this.percent = bonus ?? share;
  }

  /** Flashes green, which puts off any warning for a while. */
  PulseGreen(): void {
    this.flash(0, 1, 2);
  }

  /** Flashes red, likewise. */
  PulseRed(): void {
    this.flash(1, 0, 1);
  }

  flash(red: number, green: number, lengths: number): void {
    const state = this.pulse.GetAnimState();
    state.SetMultColour(red, green, 0, 1);
    state.PlayAnimation("pulse");
    if (this.warning.shown) this.warning.Hide();
    this.warningdelaytask?.Cancel();
    this.warningdelaytask = this.inst.DoTaskInTime(lengths * state.GetCurrentAnimationLength(), () => {
      this.warningdelaytask = undefined;
      this.showWarning();
    });
  }

  showWarning(): void {
    if (!this.warningstarted || this.warningdelaytask || this.warning.shown) return;
    this.warning.Show();
    this.warning.GetAnimState().PlayAnimation("pulse", true);
  }

  /** Pulses until `StopWarning`, in red unless a whole colour is given. */
  StartWarning(r?: number, g?: number, b?: number, a?: number): void {
    const colour = [r, g, b, a].includes(undefined) ? [1, 0, 0, 1] : [r, g, b, a];
    this.warning.GetAnimState().SetMultColour(...channels(colour as Colour));
    this.warningstarted = true;
    this.showWarning();
  }

  /** Undoes `StartWarning`. */
  StopWarning(): void {
    if (this.warningstarted && this.warning.shown) this.warning.Hide();
    this.warningstarted = undefined;
  }
}
