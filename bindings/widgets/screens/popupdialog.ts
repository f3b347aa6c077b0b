import { Failure, type List, truthy } from "../../../lua/index.js";
import { required } from "../create.js";
import type { Image } from "../image.js";
import type { MenuItem } from "../menu.js";
import { Templates } from "../redux/templates.js";
import type { Window } from "../redux/windows.js";
import { Screen } from "../screen.js";
import type { Widget } from "../widget.js";
import type { Handled } from "../widget/focus.js";

const HEIGHTS = new Map(Object.entries({ small: 150, medium: 200, big: 250, bigger: 300 }));
const WIDTHS = new Map(Object.entries({ light: 600, dark: 600, dark_wide: 750 }));

/** A dialog with a title, a text and a row of buttons. */
export class PopupDialogScreen extends Screen {
  declare black: Image;
  declare proot: Widget;
  declare dialog: Window;
  declare buttons: List<MenuItem>;
  declare oncontrol_fn: (control?: number, down?: boolean) => boolean;
  declare gethelptext_fn: () => string;

  override _ctor(
    title?: string,
    text?: string,
    buttons?: List<MenuItem>,
    spacing?: number,
    longness?: string,
    style?: string,
  ): void {
    super._ctor("PopupDialogScreen");
    const [width, height] = [WIDTHS.get(style ?? "dark"), HEIGHTS.get(longness ?? "small")];
    if (!width || !height)
      throw new Failure(`a popup dialog has no ${width ? `length '${longness}'` : `style '${style}'`}`);
    Object.assign(this, { longness: { height }, style: { text: { font: this.G.CHATFONT, size: 28 } } });
    required(this, "widgets/redux/templates");
    const templates = this.game.service(Templates);
    this.black = this.AddChild(templates.BackgroundTint()) as Image;
    this.proot = this.AddChild(templates.ScreenRoot());
    this.default_focus = this.dialog = templates.CurlyWindow(width, height, title, buttons, spacing, text);
    this.proot.AddChild(this.dialog);
    this.buttons = buttons ?? [];
    [this.oncontrol_fn, this.gethelptext_fn] = templates.ControllerFunctionsFromButtons(this.buttons);
  }

  /** Offers a control to the focused button, then to the one that is bound to it. */
  override OnControl(control?: number, down?: boolean): Handled {
    return truthy(super.OnControl(control, down)) || this.oncontrol_fn(control, down);
  }

  /** Pops it. */
  Close(): void {
    this.G.TheFrontEnd.PopScreen(this);
  }

  /** The controls that work its buttons. */
  override GetHelpText(): string {
    return this.gethelptext_fn();
  }
}
