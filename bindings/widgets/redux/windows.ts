import { items, len, type List, set } from "../../../lua/index.js";
import { Functions } from "../../base.js";
import { clamp } from "../../lua-values.js";
import { add, at, create, playSound } from "../create.js";
import type { Menu, MenuItem } from "../menu.js";
import type { NineSlice } from "../nineslice.js";
import type { Text } from "../text.js";
import type { Widget } from "../widget.js";

export type Window = NineSlice & { title?: Text; body?: Text; actions?: Menu };
type Contents = [title?: string, buttons?: List<MenuItem>, spacing?: number, body?: string];

/** The templates for dialogs. */
export abstract class WindowTemplates extends Functions {
  /** A widget at the middle of the screen, which scales with it. */
  ScreenRoot(name?: string): Widget {
    const root = create(this, "widget", name ?? "root");
    root.SetVAnchor(this.G.ANCHOR_MIDDLE);
    root.SetHAnchor(this.G.ANCHOR_MIDDLE);
    root.SetScaleMode(this.G.SCALEMODE_PROPORTIONAL);
    return root;
  }

  /** An ornate frame, with whichever of `title`, `actions` and `body` are asked for. */
  CurlyWindow(
    width?: number,
    height?: number,
    title?: string,
    buttons?: List<MenuItem>,
    spacing?: number,
    body?: string,
  ): Window {
    const { ANCHOR_MIDDLE, ANCHOR_TOP, ANCHOR_BOTTOM } = this.G;
    const frame: Window = create(this, "nineslice", "images/dialogcurly_9slice.xml");
    const top = frame.AddCrown("crown-top-fg.tex", ANCHOR_MIDDLE, ANCHOR_TOP, 0, 68);
    frame.AddCrown("crown-top.tex", ANCHOR_MIDDLE, ANCHOR_TOP, 0, 44);
    const bottom = frame.AddCrown("crown-bottom-fg.tex", ANCHOR_MIDDLE, ANCHOR_BOTTOM, 0, -14);
    frame.SetSize(clamp(width ?? 200, 190, 1000), clamp(height ?? 200, 90, 500));
    return this.furnish(frame, top, bottom, 50, [title, buttons, spacing, body]);
  }

  /** A plain frame, likewise. It also has `SetBackgroundTint`, `HideBackground` and `InsertWidget`. */
  RectangleWindow(
    width?: number,
    height?: number,
    title?: string,
    buttons?: List<MenuItem>,
    spacing?: number,
    body?: string,
  ): Window {
    const { ANCHOR_MIDDLE, ANCHOR_TOP, ANCHOR_BOTTOM } = this.G;
    const frame: Window = create(this, "nineslice", "images/dialogrect_9slice.xml");
    const top = frame.AddCrown("crown_top_fg.tex", ANCHOR_MIDDLE, ANCHOR_TOP, 0, 4);
    const bottom = frame.AddCrown("crown_bottom_fg.tex", ANCHOR_MIDDLE, ANCHOR_BOTTOM, 0, -4);
    frame.SetSize(clamp(width ?? 200, 90, 1190), clamp(height ?? 200, 50, 620));
    const background = [frame.mid_center, ...items(frame.elements).slice(3, 5)];
    const extras = {
      top,
      bottom,
      SetBackgroundTint: (_self: Window, ...tint: number[]): void =>
        background.forEach((piece) => piece.SetTint(...tint)),
      HideBackground: (): void => background.forEach((piece) => piece.Hide()),
      InsertWidget: (_self: Window, widget: Widget): Widget => frame.AddChild(widget),
    };
    for (const [key, value] of Object.entries(extras)) set(frame, key, value);
    return this.furnish(frame, top, bottom, -30, [title, buttons, spacing, body]);
  }

  private furnish(
    frame: Window,
    top: Widget,
    bottom: Widget,
    menuY: number,
    [title, buttons, spacing, body]: Contents,
  ): Window {
    const { G } = this;
    const [width, height] = frame.GetSize();
    frame.SetScale(0.7, 0.7);
    if (title !== undefined)
      frame.title = at(0, -50, add(top, "text", G.HEADERFONT, 40, title, G.UICOLOURS.GOLD_SELECTED));
    if (buttons) {
      const isRoomy = spacing === undefined && width / len(buttons) > 209;
      const gap = spacing ?? (isRoomy ? 320 : 230);
      const menu = add(bottom, "menu", buttons, gap, true, isRoomy ? "carny_xlong" : "carny_long", undefined, 30);
      frame.focus_forward = frame.actions = at((gap * (1 - len(buttons))) / 2, menuY, menu);
    }
    if (body !== undefined) {
      frame.body = at(0, Math.sign(menuY) * 20, add(frame, "text", G.CHATFONT, 28, body, G.UICOLOURS.WHITE));
      frame.body.SetRegionSize(width, buttons ? height - 30 : height);
    }
    return frame;
  }

  /** An `OnControl` and a `GetHelpText` for a dialog's buttons. Unless they name controls, the last of several cancels. */
  ControllerFunctionsFromButtons(
    buttons?: List<MenuItem>,
  ): [(control?: number, down?: boolean) => boolean, () => string] {
    const { TheInput, CONTROL_CANCEL } = this.G;
    const all = items(buttons ?? []);
    const bound = (): MenuItem[] => all.filter((button) => button.controller_control !== undefined);
    if (all.length > 1 && bound().length === 0) all[all.length - 1].controller_control = CONTROL_CANCEL;
    const onControl = (control?: number, down?: boolean): boolean => {
      const button = down ? undefined : bound().find((each) => each.controller_control === control);
      if (button) playSound(this, "click_move");
      button?.cb?.();
      return button !== undefined;
    };
    const help = (button: MenuItem): string =>
      `${TheInput.GetLocalizedControl(TheInput.GetControllerID(), button.controller_control as number)} ${button.text ?? ""}`;
    return [onControl, (): string => bound().map(help).join("  ")];
  }
}
