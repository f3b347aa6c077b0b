import { get, items, len, type List, truthy } from "../../lua/index.js";
import { clamp } from "../lua-values.js";
import type { Value } from "../types.js";
import { add, show } from "./create.js";
import type { Image } from "./image.js";
import type { ImageButton } from "./imagebutton.js";
import { Widget } from "./widget.js";
import type { Handled } from "./widget/focus.js";

export type ApplyItem = (context: Value, widget: Widget, item: Value, index: number) => void;
export type Rows = [widgets: List<Widget>, perRow: number, rowHeight: number, visibleRows: number, endOffset: number];

/** A long list, shown through a few widgets that are filled anew as it scrolls. It scrolls in one step. */
export class TrueScrollList extends Widget {
  declare context: Value;
  declare items: List<Value>;
  declare update_fn: ApplyItem;
  declare widgets_to_update: List<Widget>;
  declare widgets_per_row: number;
  declare row_height: number;
  declare visible_rows: number;
  declare end_offset: number;
  declare total_rows: number;
  declare end_pos: number;
  /** The top row, counting from 1. */
  declare current_scroll_pos: number;
  declare target_scroll_pos: number;
  declare displayed_start_index: number;
  declare scroll_per_click: number;
  declare bg: Image;
  declare scissored_root: Widget;
  declare list_root: Widget;
  declare scroll_bar_container: Widget;
  declare scroll_bar_line: Image;
  declare up_button: ImageButton;
  declare down_button: ImageButton;
  declare position_marker: ImageButton;

  override _ctor(
    context: Value,
    build: (context: Value, parent: Widget, list: Widget) => Rows,
    apply: ApplyItem,
    x?: number,
    y?: number,
    width?: number,
    height?: number,
    _barOffset?: Value,
    _barHeight?: Value,
    step?: number,
  ): void {
    super._ctor("TrueScrollList");
    Object.assign(this, {
      context: context ?? {},
      update_fn: apply,
      scroll_per_click: step ?? 1,
      scissor_width: width,
      scissor_height: height,
    });
    this.current_scroll_pos = this.target_scroll_pos = 1;
    this.bg = add(this, "image", "images/ui.xml", "blank.tex");
    this.scissored_root = add(this, "widget", "scissored_root");
    this.scissored_root.SetScissor(x, y, width, height);
    this.focus_forward = this.list_root = add(this.scissored_root, "widget", "list_root");
    const rows = this.$realm.callAll(build, [this.context, this.list_root, this]) as Rows;
    [this.widgets_to_update, this.widgets_per_row, this.row_height, this.visible_rows, this.end_offset] = rows;
    Object.assign(this, { items_per_view: len(this.widgets_to_update), focused_widget_index: 1 });
    this.BuildScrollBar();
    this.SetItemsData();
    this.StartUpdating();
  }

  /** Builds the bar and its two arrows. */
  BuildScrollBar(): void {
    const bar = (this.scroll_bar_container = add(this, "widget", "scroll-bar-container"));
    const button = (name: string): ImageButton =>
      add(bar, "imagebutton", "images/global_redux.xml", `scrollbar_${name}.tex`);
    [this.up_button, this.down_button, this.position_marker] = ["arrow_up", "arrow_down", "handle"].map(button);
    this.scroll_bar_line = add(bar, "image", "images/global_redux.xml", "scrollbar_bar.tex");
    this.up_button.SetOnDown(() => this.Scroll(-this.scroll_per_click));
    this.down_button.SetOnDown(() => this.Scroll(this.scroll_per_click));
  }

  /** The widgets that show the items. */
  GetListWidgets(): List<Widget> {
    return this.widgets_to_update;
  }

  /** Replaces the items. */
  SetItemsData(data?: List<Value>): void {
    this.items = data ?? [];
    this.total_rows = Math.max(1, Math.ceil(len(this.items) / this.widgets_per_row));
    this.end_pos = Math.max(1, this.total_rows - this.visible_rows + this.end_offset);
    this.RefreshView();
  }

  /** Hands each widget the item that it now stands for, or nil. */
  RefreshView(): void {
    const row = Math.floor(this.current_scroll_pos);
    const before = (this.displayed_start_index = (row - 1) * this.widgets_per_row);
    for (const [i, widget] of items(this.widgets_to_update).entries())
      this.update_fn(this.context, widget, get(this.items, before + i + 1), before + i + 1);
    show(this.scroll_bar_container, this.CanScroll());
    this.list_root.SetPosition(0, (this.current_scroll_pos - row) * this.row_height);
  }

  /** Catches up with `Scroll`. */
  override OnUpdate(_dt?: number): void {
    this.target_scroll_pos = clamp(this.target_scroll_pos, 1, this.end_pos);
    if (this.target_scroll_pos !== this.current_scroll_pos) this.ScrollToScrollPos(this.target_scroll_pos);
  }

  /** Scrolls at the wheel. */
  override OnControl(control?: number, down?: boolean): Handled {
    if (truthy(super.OnControl(control, down))) return true;
    const way = control === this.G.CONTROL_SCROLLFWD ? 1 : control === this.G.CONTROL_SCROLLBACK ? -1 : 0;
    if (!down || way === 0 || !this.focus || !this.CanScroll()) return undefined;
    this.Scroll(way * this.scroll_per_click);
    return true;
  }

  /** Scrolls by some rows, at the next frame. */
  Scroll(rows: number): void {
    this.target_scroll_pos += rows;
  }

  /** Puts a row at the top. */
  ScrollToScrollPos(row: number): void {
    this.current_scroll_pos = this.target_scroll_pos = row;
    this.RefreshView();
  }

  /** Goes back to the top. */
  ResetScroll(): void {
    this.ScrollToScrollPos(1);
  }

  /** Brings an item into view. */
  ScrollToDataIndex(index: number): void {
    this.ScrollToScrollPos(clamp(Math.ceil(index / this.widgets_per_row) - this.visible_rows + 1, 1, this.end_pos));
  }

  /** An item's place. */
  FindDataIndex(item?: Value): number | undefined {
    return items(this.items).indexOf(item) + 1 || undefined;
  }

  /** Notes which of its widgets has the focus. */
  OnWidgetFocus(widget: Widget): void {
    Object.assign(this, { focused_widget_index: items(this.widgets_to_update).indexOf(widget) + 1 });
  }

  /** Whether there is more than it shows. */
  CanScroll(): boolean {
    return this.end_pos > 1;
  }
}
