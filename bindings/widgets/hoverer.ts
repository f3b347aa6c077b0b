import { get, invoke } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { add, at, show } from "./create.js";
import type { PlayerHud } from "./screens/playerhud.js";
import type { Text } from "./text.js";
import { Widget } from "./widget.js";

const nameOf = (action: BufferedAction): string => invoke(action, "GetActionString")[0] as string;

/** The text at the mouse: a tooltip, or what a click would do. */
export class HoverText extends Widget {
  declare owner: Entity;
  declare isFE: boolean;
  declare text: Text;
  declare secondarytext: Text;
  declare str?: string;
  declare secondarystr?: string;
  declare default_text_pos: Vector3;

  override _ctor(owner: Entity): void {
    super._ctor("HoverText");
    this.owner = owner;
    this.isFE = false;
    this.default_text_pos = this.G.Vector3(0, 40, 0);
    this.text = at(0, 40, add(this, "text", this.G.UIFONT, 30));
    this.secondarytext = at(0, -30, add(this, "text", this.G.UIFONT, 30));
    this.FollowMouseConstrained();
    this.StartUpdating();
  }

  /** Keeps it at the mouse. */
  FollowMouseConstrained(): void {
    this.FollowMouse();
  }

  /** Shows the focused widget's tooltip or else the left click's action, and under it the right click's. */
  override OnUpdate(_dt?: number): void {
    const { owner } = this;
    const { TheInput, CONTROL_SECONDARY } = this.G;
    const tooltip = (get(owner, "HUD") as PlayerHud | undefined)?.controls?.GetTooltip();
    const controller = tooltip === undefined ? owner.components.playercontroller : undefined;
    const [left, right] = [controller?.LMBaction, controller?.RMBaction];
    const target = left && !left.invobject && left.target !== left.doer ? left.target : undefined;
    this.str =
      tooltip ?? (left && [nameOf(left), target?.GetAdjective(), target?.GetDisplayName()].filter(Boolean).join(" "));
    this.secondarystr =
      right && `${TheInput.GetLocalizedControl(TheInput.GetControllerID(), CONTROL_SECONDARY)}: ${nameOf(right)}`;
    write(this.text, this.str);
    write(this.secondarytext, this.secondarystr);
  }
}

function write(text: Text, value: string | undefined): void {
  if (value !== undefined) text.SetString(value);
  if (text.shown !== (value !== undefined)) show(text, value !== undefined);
}
