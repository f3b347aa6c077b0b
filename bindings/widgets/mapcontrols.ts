import { get, invoke } from "../../lua/index.js";
import { add, at, stringAt } from "./create.js";
import type { ImageButton } from "./imagebutton.js";
import { Widget } from "./widget.js";

/** The HUD's buttons for the map, the pause screen and turning the camera. */
export class MapControls extends Widget {
  declare minimapBtn: ImageButton;
  declare pauseBtn: ImageButton;
  declare rotleft: ImageButton;
  declare rotright: ImageButton;
  declare map_tooltip?: string;

  override _ctor(): void {
    const { G } = this;
    super._ctor("Map Controls");
    const button = (texture: string, scale: number, onclick: () => void): ImageButton => {
      const made = add(this, "imagebutton", G.HUD_ATLAS, texture);
      made.SetScale(scale, Math.abs(scale), Math.abs(scale));
      made.SetOnClick(onclick);
      return made;
    };
    const turn = (method: string) => (): void =>
      void invoke(G.ThePlayer?.components.playercontroller as object, method);
    const toggleMap = (): void =>
      void invoke(get(get(G.ThePlayer as object, "HUD") as object, "controls") as object, "ToggleMap");
    this.minimapBtn = button("map_button.tex", 0.5, toggleMap);
    this.pauseBtn = at(
      0,
      -50,
      button("pause.tex", 0.33, () => this.game.unsupported("The pause screen")),
    );
    this.rotleft = at(-40, -40, button("turnarrow_icon.tex", -0.7, turn("RotLeft")));
    this.rotright = at(40, -40, button("turnarrow_icon.tex", 0.7, turn("RotRight")));
    this.RefreshTooltips();
  }

  /** Gives each button its name as a tooltip. */
  RefreshTooltips(): void {
    const buttons = { MAP: this.minimapBtn, PAUSE: this.pauseBtn, ROTLEFT: this.rotleft, ROTRIGHT: this.rotright };
    for (const [name, button] of Object.entries(buttons)) button.SetTooltip(stringAt(this, `UI.HUD.${name}`));
    if (this.map_tooltip !== undefined) this.minimapBtn.SetTooltip(this.map_tooltip);
  }

  /** Shows the map's button. */
  ShowMapButton(): void {
    this.minimapBtn.Show();
    at(0, -50, this.pauseBtn);
  }

  /** Hides it. */
  HideMapButton(): void {
    this.minimapBtn.Hide();
    at(0, -40, this.pauseBtn);
  }
}
