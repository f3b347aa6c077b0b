import { type Dict, entries, get, items, len, type List, set, truthy } from "../../lua/index.js";
import type { Value } from "../types.js";
import { Widget } from "./widget.js";

/** Widgets in rows and columns, between which the focus moves. */
export class Grid extends Widget {
  declare rows: number;
  declare cols: number;
  declare num_rows?: number;
  declare h_offset: number;
  declare v_offset: number;
  declare h_loop?: boolean;
  declare v_loop?: boolean;
  /** By row, then by column. */
  declare items_by_coords: Dict<number, Dict<number, Widget>>;
  declare layout_left_to_right_top_to_bottom: boolean;

  override _ctor(): void {
    super._ctor("GRID");
    Object.assign(this, { h_offset: 100, v_offset: 100, items_by_coords: {}, rows: 0, cols: 0 });
    this.layout_left_to_right_top_to_bottom = false;
  }

  /** Empties it, and sets its size and spacing. */
  InitSize(cols: number, rows: number, across?: number, down?: number): void {
    this.Clear();
    Object.assign(this, { cols, rows, h_offset: across, v_offset: down });
  }

  /** Makes rows run downwards. */
  UseNaturalLayout(): void {
    this.layout_left_to_right_top_to_bottom = true;
  }

  /** Sets whether the focus wraps around each pair of edges. */
  SetLooping(across?: boolean, down?: boolean): void {
    [this.h_loop, this.v_loop] = [across, down];
    this.DoFocusHookups();
  }

  cells(): [widget: Widget, col: number, row: number][] {
    return entries(this.items_by_coords).flatMap(([row, line]) =>
      entries(line).map(([col, widget]): [Widget, number, number] => [widget, col, row]),
    );
  }

  /** Kills its widgets. */
  Clear(): void {
    for (const [widget] of this.cells()) widget.Kill();
    this.items_by_coords = {};
  }

  /** The widget in a cell. */
  GetItemInSlot(col: number, row: number): Widget | undefined {
    return get(get(this.items_by_coords, row) ?? {}, col) as Widget | undefined;
  }

  /** The last row that has a widget in a column, or 0. */
  GetRowsInCol(col: number): number {
    return Math.max(0, ...this.cells().map(([, at, row]) => (at === col ? row : 0)));
  }

  /** The column and row of a widget that passes a test. */
  FindItemSlot(test: (widget: Widget) => Value): [col?: number, row?: number] {
    const found = this.cells().find(([widget]) => truthy(test(widget)));
    return found ? [found[1], found[2]] : [];
  }

  /** Puts a widget in a cell, in place of any that was there. */
  AddItem(widget: Widget, col: number, row: number): Widget | undefined {
    if (!this.place(widget, col, row)) return undefined;
    this.DoFocusHookups();
    return widget;
  }

  place(widget: Widget, col: number, row: number): boolean {
    if (row > this.rows || col > this.cols) return false;
    this.GetItemInSlot(col, row)?.Kill();
    if (!get(this.items_by_coords, row)) set(this.items_by_coords, row, {});
    set(get(this.items_by_coords, row) as object, col, this.AddChild(widget));
    widget.SetPosition(
      this.h_offset * (col - 1),
      this.v_offset * (this.layout_left_to_right_top_to_bottom ? 1 - row : row - 1),
    );
    return true;
  }

  /** Fills cells row by row, from the given one on. */
  AddList(widgets: List<Widget>, row: number = 1, col: number = 1): void {
    for (const [i, widget] of items(widgets).entries())
      this.place(widget, ((col - 1 + i) % this.cols) + 1, row + Math.floor((col - 1 + i) / this.cols));
    this.DoFocusHookups();
  }

  /** Sizes it for these widgets, and fills it from the top. */
  FillGrid(cols: number, across: number, down: number, widgets: List<Widget>): void {
    this.UseNaturalLayout();
    this.InitSize(cols, (this.num_rows = Math.ceil(len(widgets) / cols)), across, down);
    this.AddList(widgets);
  }

  /** Tells each widget of its neighbours. */
  DoFocusHookups(): void {
    const { G, rows, cols } = this;
    const wrap = (at: number, count: number, loops?: boolean): number => (loops ? ((at + count - 1) % count) + 1 : at);
    for (const [widget, col, row] of this.cells()) {
      widget.ClearFocusDirs();
      for (const [direction, x, y] of [
        [G.MOVE_UP, 0, -1],
        [G.MOVE_DOWN, 0, 1],
        [G.MOVE_LEFT, -1, 0],
        [G.MOVE_RIGHT, 1, 0],
      ]) {
        const next = this.GetItemInSlot(wrap(col + x, cols, this.h_loop), wrap(row + y, rows, this.v_loop));
        if (next) widget.SetFocusChangeDir(direction, next);
      }
    }
  }

  /** Focuses a cell. Negative numbers count from the end. */
  override SetFocus(col: number = 1, row: number = 1): void {
    this.GetItemInSlot(col < 0 ? col + this.cols + 1 : col, row < 0 ? row + this.rows + 1 : row)?.SetFocus();
  }
}
