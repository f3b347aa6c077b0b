import { items, len, type List, truthy } from "../../../lua/index.js";
import { add, at } from "../create.js";
import type { ImageButton } from "../imagebutton.js";
import type { Menu, MenuItem } from "../menu.js";
import { Screen } from "../screen.js";
import type { Text } from "../text.js";
import type { Widget } from "../widget.js";
import type { Handled } from "../widget/focus.js";

/** A dialog with a title, a text and a row of buttons, in the game's older style. */
export class OldPopupDialogScreen extends Screen {
  declare style: string;
  declare black: ImageButton;
  declare proot: Widget;
  declare bg: Widget;
  declare title: Text;
  declare text: Text;
  declare menu: Menu;
  declare buttons: List<MenuItem>;

  override _ctor(
    title: string | undefined,
    text: string | undefined,
    buttons: List<MenuItem>,
    _scale?: number,
    spacing?: number,
    style?: string,
  ): void {
    const [{ G }, gap] = [this, spacing ?? 200];
    super._ctor("PopupDialogScreen");
    Object.assign(this, { buttons, style: style ?? "light" });
    this.black = add(this, "imagebutton", "images/global.xml", "square.tex");
    const root = (this.proot = add(this, "widget", "ROOT"));
    this.bg = add(root, "image", "images/fepanels.xml", "wideframe.tex");
    if (this.style === "light")
      Object.assign(this.bg, { fill: add(this.bg, "image", "images/fepanel_fills.xml", "panel_fill_tiny.tex") });
    this.title = at(5, 88, add(root, "text", G.BUTTONFONT, 50, title));
    this.text = at(5, -15, add(root, "text", G.NEWFONT, 28, text));
    this.text.SetRegionSize(500, 160);
    this.default_focus = this.menu = at((gap * (1 - len(buttons))) / 2, -127, add(root, "menu", buttons, gap, true));
  }

  /** Sets the title's size. */
  SetTitleTextSize(size?: number): void {
    this.title.SetSize(size);
  }

  /** Sets the size of the buttons' labels. */
  SetButtonTextSize(size?: number): void {
    this.menu.SetTextSize(size);
  }

  /** Offers a control to the focused button. `CONTROL_CANCEL` works the last of several. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (truthy(super.OnControl(control, down))) return true;
    if (down || control !== this.G.CONTROL_CANCEL || len(this.buttons) < 2) return undefined;
    items(this.buttons).at(-1)?.cb?.();
    return true;
  }

  /** Pops it. */
  Close(): void {
    this.G.TheFrontEnd.PopScreen(this);
  }
}
