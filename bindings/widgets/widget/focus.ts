import { type Dict, get, invoke, isEmpty, items, type List, set, truthy } from "../../../lua/index.js";
import type { Value } from "../../types.js";
import { resolved } from "../create.js";
import type { Widget } from "../widget.js";
import { WidgetPlacement } from "./placement.js";

type Target = Widget | (() => Widget | undefined) | undefined;
/** True if the input was used up. */
export type Handled = boolean | undefined;

/** The focus runs from a screen down to one widget, and input is offered along it, to the deepest first. */
export abstract class WidgetFocus extends WidgetPlacement {
  declare focus: boolean;
  declare focus_target: boolean;
  /** Takes the focus in this widget's stead. */
  declare focus_forward?: Target;
  /** Where the focus goes for each `MOVE_…`. */
  declare focus_flow: Dict<number, Target>;
  declare focus_flow_args: Dict<number, List<Value>>;
  declare next_in_tab_order?: Target;
  declare parent_scroll_list?: Widget;
  declare ongainfocusfn?: () => void;
  declare onlosefocusfn?: () => void;

  /** Offers input to the focused children. */
  passDown(method: string, ...args: unknown[]): Handled {
    if (!truthy(this.focus)) return false;
    return (
      this.childList().some((child) => truthy(child.focus) && truthy(invoke(child, method, ...args)[0])) || undefined
    );
  }

  /** Hears a `CONTROL_…` while it has the focus. */
  OnControl(control?: number, down?: boolean): Handled {
    const handled = this.passDown("OnControl", control, down);
    if (handled !== undefined) return handled;
    const scrolls = control === this.G.CONTROL_SCROLLBACK || control === this.G.CONTROL_SCROLLFWD;
    const list = scrolls ? this.parent_scroll_list : undefined;
    return list ? (invoke(list, "OnControl", control, down, true)[0] as Handled) : false;
  }

  /** Hears a `MOUSEBUTTON_…` while it has the focus. */
  OnMouseButton(button?: number, down?: boolean, x?: number, y?: number): Handled {
    return this.passDown("OnMouseButton", button, down, x, y);
  }

  /** Hears a `KEY_…` while it has the focus. */
  OnRawKey(key?: number, down?: boolean): Handled {
    return this.passDown("OnRawKey", key, down);
  }

  /** Hears typed text while it has the focus. */
  OnTextInput(text?: string): Handled {
    return this.passDown("OnTextInput", text);
  }

  /** Called when it stops being the one that gets all typed text. */
  OnStopForceProcessTextInput(): void {}

  /** Hands the focus on in a `MOVE_…` direction, if it has a neighbour there. */
  OnFocusMove(direction?: number, down?: boolean): Handled {
    const handled = this.passDown("OnFocusMove", direction, down);
    if (handled !== undefined) return handled;
    const next = truthy(down) && resolved(get(this.focus_flow, direction), this);
    if (!next || !truthy(next.IsVisible()) || !truthy(next.enabled))
      return this.parent_scroll_list?.OnFocusMove(direction, down) ?? false;
    invoke(next, "SetFocus", ...items(get(this.focus_flow_args, direction) ?? []));
    return true;
  }

  /** Names its neighbour in a `MOVE_…` direction. */
  SetFocusChangeDir(direction: number, widget?: Target, ...args: Value[]): void {
    if (isEmpty(this.focus_flow)) this.next_in_tab_order = widget;
    set(this.focus_flow, direction, widget);
    set(this.focus_flow_args, direction, args.length > 0 ? args : undefined);
  }

  /** Forgets its neighbours. */
  ClearFocusDirs(): void {
    Object.assign(this, { focus_flow: {}, focus_flow_args: {}, next_in_tab_order: undefined });
  }

  /** Names the list that scrolls when the wheel turns over it. */
  SetParentScrollList(list?: Widget): void {
    this.parent_scroll_list = list;
  }

  /** For a subclass to override. */
  OnGainFocus(): void {}

  /** For a subclass to override. */
  OnLoseFocus(): void {}

  /** Has `fn` called after `OnGainFocus`. */
  SetOnGainFocus(fn?: () => void): void {
    this.ongainfocusfn = fn;
  }

  /** Has `fn` called after `OnLoseFocus`. */
  SetOnLoseFocus(fn?: () => void): void {
    this.onlosefocusfn = fn;
  }

  /** Gives the focus to it and its ancestors, and takes it from all others on the screen. */
  SetFocus(): void {
    const deputy = resolved(this.focus_forward);
    if (deputy) return deputy.SetFocus();
    this.gainFocus();
    for (const child of this.childList()) child.ClearFocus();
  }

  /** Takes the focus because a child has. */
  SetFocusFromChild(focused?: Value): void {
    for (const child of this.childList()) if (child !== focused && truthy(child.focus)) child.ClearFocus();
    this.gainFocus();
  }

  gainFocus(): void {
    if (truthy(this.focus)) return;
    this.focus = true;
    this.OnGainFocus();
    this.ongainfocusfn?.();
    this.parent?.SetFocusFromChild(this);
  }

  /** Takes the focus from it and its descendants. */
  ClearFocus(): void {
    if (!truthy(this.focus)) return;
    this.focus = false;
    this.OnLoseFocus();
    this.onlosefocusfn?.();
    for (const child of this.childList()) if (truthy(child.focus)) child.ClearFocus();
  }

  focusedChild(): Widget | undefined {
    return truthy(this.focus) ? this.childList().find((child) => truthy(child.focus)) : undefined;
  }

  /** The child that has the focus. */
  GetFocusChild(): Widget | undefined {
    return this.focusedChild();
  }

  /** The end of the chain of focus, if this is on it. */
  GetDeepestFocus(): Widget | undefined {
    if (!truthy(this.focus)) return undefined;
    return this.focusedChild()?.GetDeepestFocus() ?? (this as unknown as Widget);
  }

  /** Whether no child has the focus. */
  IsDeepestFocus(): boolean {
    return this.focusedChild() === undefined;
  }
}
