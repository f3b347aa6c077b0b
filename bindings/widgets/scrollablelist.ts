import { get, insert, items, len, type List, remove, truthy } from "../../lua/index.js";
import { clamp } from "../lua-values.js";
import type { Value } from "../types.js";
import { add, at, show } from "./create.js";
import type { Image } from "./image.js";
import type { ImageButton } from "./imagebutton.js";
import { Widget } from "./widget.js";
import type { Handled } from "./widget/focus.js";

type Update = (widget: Widget, item: Value, index: number) => void;
const TOP_MARGIN = 20;

/** A list that scrolls by whole rows. Its items are widgets, or data that `updatefn` shows in `static_widgets`. */
export class ScrollableList extends Widget {
  declare items: List<Value>;
  declare updatefn?: Update;
  declare static_widgets?: List<Widget>;
  declare always_show_static_widgets: boolean;
  declare width: number;
  declare height: number;
  declare item_height: number;
  declare item_padding: number;
  declare x_offset: number;
  declare yInitial: number;
  /** How many items are above the top. */
  declare view_offset: number;
  declare widgets_per_view: number;
  declare max_step: number;
  declare bg: Image;
  declare scroll_bar_container: Widget;
  declare scroll_bar_line: Image;
  declare scroll_bar: ImageButton;
  declare position_marker: ImageButton;
  declare up_button: ImageButton;
  declare down_button: ImageButton;

  override _ctor(
    list: List<Value>,
    width: number,
    height: number,
    rowHeight?: number,
    padding?: number,
    update?: Update,
    widgets?: List<Widget>,
    x?: number,
    alwaysShow?: boolean,
    start?: number,
    y?: number,
  ): void {
    super._ctor("ScrollBar");
    Object.assign(this, {
      width,
      height,
      item_height: rowHeight ?? 40,
      item_padding: padding ?? 10,
      x_offset: x ?? 0,
      yInitial: y ?? 0,
    });
    Object.assign(this, {
      items: {},
      view_offset: start ?? 0,
      focused_index: 1,
      always_show_static_widgets: truthy(alwaysShow),
    });
    if (update && widgets) [this.updatefn, this.static_widgets] = [update, widgets];
    this.bg = add(this, "image", "images/ui.xml", "blank.tex");
    const bar = (this.scroll_bar_container = add(this, "widget", "scroll-bar-container"));
    const button = (up: number, texture: string): ImageButton =>
      at(width / 2, up * (height / 2 - 10), add(bar, "imagebutton", "images/ui.xml", texture));
    [this.up_button, this.down_button] = [button(1, "arrow_scrollbar_up.tex"), button(-1, "arrow_scrollbar_down.tex")];
    [this.scroll_bar, this.position_marker] = [button(0, "1percent_clickbox.tex"), button(0, "scrollbarbox.tex")];
    this.scroll_bar_line = add(bar, "image", "images/ui.xml", "scrollbarline.tex");
    this.up_button.SetOnDown(() => void this.Scroll(-1));
    this.down_button.SetOnDown(() => void this.Scroll(1));
    this.SetList(list);
  }

  ownWidgets(): Widget[] {
    return this.static_widgets ? [] : (items(this.items) as Widget[]);
  }

  putInRow(widget: Widget, row: number): void {
    widget.SetPosition(
      this.x_offset - this.width / 2,
      this.height / 2 - TOP_MARGIN + this.yInitial - row * (this.item_height + this.item_padding),
    );
  }

  /** Replaces the items. Widgets that were items are killed, unless `keep`. */
  SetList(list: List<Value>, keep?: boolean, offset?: number): void {
    if (!keep) for (const widget of this.ownWidgets()) widget.Kill();
    this.items = list;
    if (!keep) for (const widget of this.ownWidgets()) this.AddChild(widget);
    this.view_offset = offset ?? this.view_offset;
    this.Scroll(0);
  }

  /** Adds a widget at the end, or before another. */
  AddItem(item: Widget, before?: Widget): void {
    this.RemoveItem(item);
    insert(this.items, this.AddChild(item), items(this.items).indexOf(before) + 1 || undefined);
    this.Scroll(0);
  }

  /** Takes an item out of the list. */
  RemoveItem(item?: Value): void {
    if (remove(this.items, items(this.items).indexOf(item) + 1) !== undefined) this.Scroll(0);
  }

  /** Empties it. */
  Clear(): void {
    this.SetList(this.game.table([]));
  }

  /** How many items it has. */
  GetNumberOfItems(): number {
    return len(this.items);
  }

  /** Works out how many rows fit, and how far it can scroll. */
  RecalculateStepSize(): void {
    this.widgets_per_view = Math.ceil(this.height / (this.item_height + this.item_padding));
    this.max_step = len(this.items) - this.widgets_per_view;
  }

  /** Scrolls by some rows, and tells whether it moved. */
  Scroll(rows: number): boolean {
    const before = this.view_offset;
    this.RecalculateStepSize();
    this.view_offset = clamp(before + rows, 0, Math.max(0, this.max_step));
    this.RefreshView();
    return this.view_offset !== before;
  }

  /** Scrolls to the last row. */
  ScrollToEnd(): void {
    this.Scroll(len(this.items));
  }

  /** Shows the rows in view, and hides the others. */
  RefreshView(): void {
    const { view_offset: offset } = this;
    for (const [i, widget] of this.ownWidgets().entries()) {
      show(widget, i >= offset && i < offset + this.widgets_per_view);
      if (widget.shown) this.putInRow(widget, i - offset);
    }
    for (const [i, widget] of items(this.static_widgets ?? []).entries()) {
      const item = get(this.items, offset + i + 1);
      show(widget, item !== undefined || this.always_show_static_widgets);
      if (widget.shown) this.updatefn?.(widget, item, offset + i + 1);
      this.putInRow(widget, i);
    }
    show(this.scroll_bar_container, this.max_step > 0);
  }

  /** Puts `static_widgets` in their rows. */
  LayOutStaticWidgets(y?: number): void {
    this.yInitial = y ?? 0;
    items(this.static_widgets ?? []).forEach((widget, i) => this.putInRow(widget, i));
  }

  /** Scrolls at the wheel. */
  override OnControl(control?: number, down?: boolean, force?: boolean): Handled {
    if (truthy(super.OnControl(control, down))) return true;
    const rows = control === this.G.CONTROL_SCROLLFWD ? 1 : control === this.G.CONTROL_SCROLLBACK ? -1 : 0;
    if (!down || rows === 0 || !(force || (this.focus && this.max_step > 0))) return undefined;
    this.Scroll(rows);
    return true;
  }
}
