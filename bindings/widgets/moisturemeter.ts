import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import { METER } from "./badge.js";
import { add, addAnim, hidden, playSound, show } from "./create.js";
import type { Text } from "./text.js";
import type { UIAnim } from "./uianim.js";
import { Widget } from "./widget.js";

/** The meter that opens while the player is wet. */
export class MoistureMeter extends Widget {
  declare owner: Entity;
  declare active: boolean;
  declare backing: UIAnim;
  declare anim: UIAnim;
  declare circleframe: UIAnim;
  declare arrow: UIAnim;
  declare num: Text;

  override _ctor(owner: Entity): void {
    super._ctor("MoistureMeter");
    Object.assign(this, { owner, active: false, moisture: 0, moisturedelta: 0 });
    [this.backing, this.anim, this.circleframe] = ["status_wet", METER, METER].map((build) =>
      addAnim(this, METER, build),
    );
    this.arrow = addAnim(this, "sanity_arrow", "sanity_arrow", "neutral");
    this.num = hidden(add(this, "text", this.G.BODYTEXTFONT, 33));
  }

  /** Fills it, and opens or closes it as needed. */
  SetValue(moisture: number, max: number): void {
    const isWet = moisture > 0;
    const changes = isWet !== this.active;
    this.active = isWet;
    if (changes) this[isWet ? "Activate" : "Deactivate"]();
    if (!isWet) return;
    this.anim.GetAnimState().SetPercent("anim", 1 - moisture / max);
    this.num.SetString(tostring(Math.ceil(moisture)));
  }

  /** Opens it. */
  Activate(): void {
    this.swing("open");
  }

  /** Closes it. */
  Deactivate(): void {
    this.swing("close");
  }

  swing(way: "open" | "close"): void {
    for (const part of [this.backing, this.circleframe]) part.GetAnimState().PlayAnimation(way);
    show(this.anim, way === "open");
    playSound(this, `dontstarve_DLC001/common/HUD_wet_${way}`);
  }

  /** Shows its number. */
  override OnGainFocus(): void {
    this.num.Show();
  }

  /** Hides its number. */
  override OnLoseFocus(): void {
    this.num.Hide();
  }
}
