import { get, insert, items, len, type List } from "../../lua/index.js";
import type { Point } from "../components/uianim.js";
import type { Value } from "../types.js";
import type { Button } from "./button.js";
import { create } from "./create.js";
import { Widget } from "./widget.js";

export interface MenuItem {
  text?: string;
  cb?: () => void;
  offset?: Point;
  style?: string;
  widget?: Widget;
  controller_control?: number;
}

/** The atlas, and the usual, focused, disabled and pressed pictures of a button in the game's newer style. */
export function carnyArt(shape: string): [string, string, string, string, string] {
  const look = (name: string): string => `button_${shape}_${name}.tex`;
  return ["images/global_redux.xml", look("normal"), look("hover"), look("disabled"), look("down")];
}

/** A row or column of buttons. */
export class Menu extends Widget {
  declare items: List<Button>;
  /** The distance from each item to the next. */
  declare offset: number;
  declare horizontal?: boolean;
  declare style?: string;
  declare textSize?: number;
  declare wrap_focus?: boolean;
  declare reverse?: boolean;
  declare last_focused_index?: number;

  override _ctor(
    entries?: List<MenuItem>,
    offset?: number,
    horizontal?: boolean,
    style?: string,
    wrap?: boolean,
    textSize?: number,
  ): void {
    super._ctor("MENU");
    Object.assign(this, { offset, horizontal, style, textSize, wrap_focus: wrap, items: {} });
    for (const entry of items(entries ?? [])) {
      if (entry.widget) this.AddCustomItem(entry.widget, entry.offset);
      else this.AddItem(entry.text, entry.cb, entry.offset, entry.style);
    }
  }

  /** Adds a button at the end. */
  AddItem(text?: string, onclick?: () => void, offset?: Point, style?: string, size?: number): Button {
    const look = style ?? this.style ?? "";
    const small = ["images/ui.xml", "button_small.tex", "button_small_over.tex", "button_small_disabled.tex"];
    const art = look.startsWith("carny_") ? carnyArt(look) : look === "small" ? small : [];
    const button = create(this, "imagebutton", ...(art as [string?]));
    button.SetText(text);
    button.SetOnClick(onclick);
    button.SetTextSize(size ?? this.textSize ?? 40);
    return this.AddCustomItem(button, offset) as Button;
  }

  /** Adds any widget at the end. */
  AddCustomItem(widget: Widget, offset?: Point): Widget {
    const along = this.offset * len(this.items);
    this.AddChild(widget).SetPosition(
      (this.horizontal ? along : 0) + (offset?.x ?? 0),
      (this.horizontal ? 0 : along) + (offset?.y ?? 0),
    );
    insert(this.items, widget as Button);
    this.DoFocusHookups();
    return widget;
  }

  /** Makes each item the neighbour of the next. */
  DoFocusHookups(): void {
    const { G } = this;
    const ways = this.horizontal ? [G.MOVE_RIGHT, G.MOVE_LEFT] : [G.MOVE_UP, G.MOVE_DOWN];
    const [forward, back] = this.offset > 0 ? ways : ways.reverse();
    items(this.items).forEach((item, i, all) => {
      if (i > 0) item.SetFocusChangeDir(back, all[i - 1]);
      if (i + 1 < all.length) item.SetFocusChangeDir(forward, all[i + 1]);
      item.SetOnGainFocus(() => this.SetMenuIndex(i + 1));
    });
  }

  /** Sets the item that `SetFocus` goes to. */
  SetMenuIndex(index?: number): void {
    this.last_focused_index = index;
  }

  /** Focuses an item, by default the one that had the focus last. */
  override SetFocus(index?: number): void {
    get(this.items, index ?? this.last_focused_index ?? (this.reverse ? len(this.items) : 1))?.SetFocus();
  }

  /** Kills its items. */
  Clear(): void {
    for (const item of items(this.items)) item.Kill();
    this.items = [];
  }

  /** How many items it has. */
  GetNumberOfItems(): number {
    return len(this.items);
  }

  /** Sets the size of every label. */
  SetTextSize(size?: number): void {
    this.textSize = size;
    for (const item of items(this.items)) item.SetTextSize(size);
  }

  /** Lays the items out in a row that starts, is centred or ends at its position. */
  SetHRegPoint(anchor?: Value): void {
    const share = anchor === this.G.ANCHOR_MIDDLE ? 0.5 : anchor === this.G.ANCHOR_RIGHT ? 1 : 0;
    items(this.items).forEach((item, i, all) => item.SetPosition(this.offset * (i - share * (all.length - 1)), 0));
  }

  /** Changes what is given of an item's label, size and function. */
  EditItem(index: number, text?: string, size?: number, onclick?: () => void): void {
    const item = get(this.items, index);
    if (text !== undefined) item?.SetText(text);
    if (size !== undefined) item?.SetTextSize(size);
    if (onclick) item?.SetOnClick(onclick);
  }

  /** Disables an item. */
  DisableItem(index: number): void {
    get(this.items, index)?.Disable();
  }

  /** Enables an item. */
  EnableItem(index: number): void {
    get(this.items, index)?.Enable();
  }
}
