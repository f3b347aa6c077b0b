import { items, len, type List, LuaTable, set } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import type { Value } from "../../types.js";
import { add, at, type Colour, create, required, stringAt } from "../create.js";
import type { Image } from "../image.js";
import type { ImageButton } from "../imagebutton.js";
import { carnyArt } from "../menu.js";
import type { Spinner, SpinnerOption } from "../spinner.js";
import { OldTemplates } from "../templates.js";
import type { Text } from "../text.js";
import type { TextEdit } from "../textedit.js";
import type { ApplyItem, Rows, TrueScrollList } from "../truescrolllist.js";
import type { HoverOptions, Widget } from "../widget.js";
import { WindowTemplates } from "./windows.js";

type Changed = (selected: Value, old: Value) => void;
type TextEntry = Widget & { textbox: TextEdit; textbox_bg: Image };

interface GridOptions {
  widget_width: number;
  widget_height: number;
  num_columns: number;
  num_visible_rows: number;
  item_ctor_fn: (context: Value, index: number) => Widget;
  apply_fn: ApplyItem;
  scroll_context?: Value;
  scroll_per_click?: number;
  scissor_pad?: number;
  peek_height?: number;
  peek_percent?: number;
  force_peek?: boolean;
  end_offset?: number;
  allow_bottom_empty_row?: boolean;
}

/** `widgets/redux/templates`: ready-made widgets. */
export class Templates extends WindowTemplates {
  constructor(game: GameContext) {
    super(game, new LuaTable());
    this.$raw.set("old", game.realm.toLua(required(this, "widgets/templates")));
  }

  /** A colour over the whole screen. */
  BackgroundTint(alpha?: number, colour?: Colour): Image {
    return this.game.service(OldTemplates).BackgroundTint(alpha, colour);
  }

  /** The usual button. `size` is its width and height, and `icon` an atlas and a texture. */
  StandardButton(onclick?: () => void, text?: string, size?: List<number>, icon?: List<string>): ImageButton {
    const [width, height] = items(size ?? []);
    const button = create(
      this,
      "imagebutton",
      ...carnyArt(width / height > 4 ? "carny_xlong" : width / height < 1.1 ? "carny_square" : "carny_long"),
    );
    button.SetOnClick(onclick);
    button.SetText(text);
    button.SetFont(this.G.CHATFONT);
    button.SetDisabledFont(this.G.CHATFONT);
    if (size) button.ForceImageSize(width, height);
    if (size) button.SetTextSize(Math.ceil(height * 0.45));
    if (icon) set(button, "icon", add(text ? button.text : button, "image", ...(items(icon) as [string, string])));
    return button;
  }

  /** A square button with a picture. Its label is beside it, under it, or else its hover text. */
  IconButton(
    atlas?: string,
    texture?: string,
    label?: string,
    beside?: boolean,
    under?: boolean,
    onclick?: () => void,
    style?: HoverOptions,
  ): ImageButton {
    const button = this.StandardButton(onclick, undefined, [70, 70], [atlas, texture] as string[]);
    if (beside)
      set(button, "label", at(-115, 2, add(button, "text", style?.font ?? this.G.NEWFONT, 25, label, style?.colour)));
    else if (under) button.SetText(label, true);
    else
      button.SetHoverText(label, {
        font: style?.font,
        bg: style?.bg,
        offset_x: style?.offset_x ?? 2,
        offset_y: style?.offset_y ?? -45,
      });
    return button;
  }

  /** The arrow at a screen's lower left. */
  BackButton(onclick?: () => void, text?: string): ImageButton {
    const button = create(this, "imagebutton", "images/frontend.xml", "turnarrow_icon.tex", "turnarrow_icon_over.tex");
    set(button, "bg", add(button.text, "image", "images/ui.xml", "blank.tex"));
    button.SetText(text ?? stringAt(this, "UI.SERVERLISTINGSCREEN.BACK"), true);
    button.SetOnClick(onclick);
    return button;
  }

  /** The plate behind a row of a list. */
  ListItemBackground(width: number, height: number, onclick?: () => void): ImageButton {
    const look = (name: string): string =>
      `${width / height > 6 ? "serverlist_listitem" : "listitem_thick"}_${name}.tex`;
    const row = create(
      this,
      "imagebutton",
      "images/frontend_redux.xml",
      look("normal"),
      undefined,
      undefined,
      undefined,
      look("selected"),
    );
    row.ForceImageSize(width, height);
    row.scale_on_focus = row.move_on_click = false;
    row.SetOnClick(onclick);
    if (onclick) row.UseFocusOverlay(look("hover"));
    else row.SetHelpTextMessage("");
    return row;
  }

  /** A `textbox` on a `textbox_bg`. */
  StandardSingleLineTextEntry(
    text: string | undefined,
    width: number,
    height?: number,
    font?: string,
    size?: number,
    prompt?: string,
  ): TextEntry {
    const entry = create(this, "widget", "singleline textentry") as TextEntry;
    entry.textbox_bg = add(entry, "image", "images/global_redux.xml", "textbox3_gold_normal.tex");
    entry.textbox_bg.ScaleToSize(width, height ?? 40);
    entry.textbox = add(entry, "textedit", font ?? this.G.CHATFONT, (size ?? 25) * 0.8, text, this.G.UICOLOURS.BLACK);
    entry.textbox.SetForceEdit(true);
    entry.textbox.SetRegionSize(width - 30, height ?? 40);
    if (prompt !== undefined) entry.textbox.SetTextPrompt(prompt, this.G.UICOLOURS.GREY);
    return entry;
  }

  /** That, with a `label` on its left. */
  LabelTextbox(
    label: string | undefined,
    text: string | undefined,
    labelWidth: number,
    width: number,
    height: number | undefined,
    gap: number,
    font?: string,
    size?: number,
    shift: number = 0,
  ): TextEntry {
    const entry = this.StandardSingleLineTextEntry(text, width, height, font, size);
    at(shift - (width + gap) / 2, 0, this.addLabel(entry, label, font, size)).SetRegionSize(labelWidth, height);
    for (const part of [entry.textbox, entry.textbox_bg]) at(shift + (labelWidth + gap) / 2, 0, part);
    return entry;
  }

  /** The usual spinner. */
  StandardSpinner(
    options: List<SpinnerOption>,
    width?: number,
    height?: number,
    font?: string,
    size?: number,
    changed?: Changed,
    colour?: Colour,
  ): Spinner {
    const style = { font: font ?? this.G.CHATFONT, size: size ?? 25 };
    const spinner = create(
      this,
      "spinner",
      options,
      width,
      height,
      style,
      undefined,
      "images/global_redux.xml",
      undefined,
      true,
    );
    spinner.SetTextColour(colour ?? this.G.UICOLOURS.GOLD);
    spinner.SetOnChangedFn(changed);
    return spinner;
  }

  /** A `spinner` with a `label` on its left. */
  LabelSpinner(
    label: string | undefined,
    options: List<SpinnerOption>,
    labelWidth: number = 220,
    width: number = 150,
    height: number = 40,
    gap: number = 5,
    font?: string,
    size?: number,
    shift: number = 0,
    changed?: Changed,
    colour?: Colour,
    tooltip?: string,
  ): Widget {
    const row = create(this, "widget", "labelspinner");
    at(shift - (width + gap) / 2, 0, this.addLabel(row, label, font, size)).SetRegionSize(labelWidth, height);
    const spinner = row.AddChild(this.StandardSpinner(options, width, height, font, size, changed, colour));
    return Object.assign(row, {
      spinner: at(shift + (labelWidth + gap) / 2, 0, spinner),
      focus_forward: spinner,
      tooltip_text: tooltip,
    });
  }

  private addLabel(parent: Widget, text?: string, font?: string, size?: number): Text {
    const label = add(parent, "text", font ?? this.G.CHATFONT, size ?? 25, text, this.G.UICOLOURS.GOLD);
    set(parent, "label", label);
    return label;
  }

  /** A grid that scrolls through `data`, with two more rows of widgets than it shows. */
  ScrollingGrid(data: List<Value>, options: GridOptions): TrueScrollList {
    const { widget_width: cellWidth, widget_height: cellHeight, num_columns: cols, num_visible_rows: rows } = options;
    const peeks = options.force_peek || len(data) >= Math.floor(rows) * cols;
    const peek =
      options.peek_percent === undefined
        ? peeks
          ? (options.peek_height ?? cellHeight / 4)
          : 0
        : cellHeight * options.peek_percent;
    const build = (context: Value, parent: Widget): Rows => {
      const cells = this.game.table(
        Array.from({ length: Math.floor(rows + 2) * cols }, (_, i) => options.item_ctor_fn(context, i + 1)),
      );
      const grid = at((cellWidth * (1 - cols)) / 2, (cellHeight * (rows - 1) + peek) / 2, add(parent, "grid"));
      grid.FillGrid(cols, cellWidth, cellHeight, cells);
      Object.assign(parent, { grid, focus_forward: grid });
      return [cells, cols, cellHeight, rows, options.allow_bottom_empty_row ? 1 : (options.end_offset ?? 0.75)];
    };
    const [width, height] = [cellWidth * cols + (options.scissor_pad ?? 0), cellHeight * rows + peek];
    const list = create(
      this,
      "truescrolllist",
      options.scroll_context,
      build,
      options.apply_fn,
      -width / 2,
      -height / 2,
      width,
      height,
      0,
      0,
      options.scroll_per_click,
    );
    list.SetItemsData(data);
    set(list, "GetScrollRegionSize", (): number[] => [width, height]);
    return list;
  }
}

export const templates = (game: GameContext): object => game.service(Templates);
