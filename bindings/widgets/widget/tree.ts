import { type Dict, get, set, truthy } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../../core/entityscript.js";
import { dictKeys } from "../../lua-values.js";
import type { Callback, Value } from "../../types.js";
import type { Widget } from "../widget.js";

/** A widget's entity, which is sure to have these parts. */
export type WidgetEntity<Part extends keyof Entity = never> = Entity & Required<Pick<Entity, "UITransform" | Part>>;

/** A widget's family, and whether it is shown and enabled. */
export abstract class WidgetTree extends Script {
  declare name: string;
  /** The entity that carries its position, tasks and events. */
  declare inst: WidgetEntity;
  declare parent?: Widget;
  /** Each child, under itself as the key. */
  declare children: Dict<Widget, Widget>;
  /** Its own state. `IsVisible` also asks its ancestors. */
  declare shown: boolean;
  declare enabled: boolean;
  declare is_screen?: boolean;
  declare editing?: boolean;
  declare can_fade_alpha: boolean;
  declare callbacks: Dict<string, Callback>;

  childList(): Widget[] {
    return dictKeys(this.children);
  }

  /** Takes a widget from its parent, if it has one, and gives it back as a child of this. */
  AddChild(child: Widget): Widget {
    if (child.parent) set(child.parent.children, child, undefined);
    set(this.children, child, child);
    set(child, "parent", this);
    child.inst.entity.SetParent(this.inst.entity);
    return child;
  }

  /** Lets go of a child, which lives on. */
  RemoveChild(child?: Widget): void {
    if (!child) return;
    set(this.children, child, undefined);
    child.parent = undefined;
    child.inst.entity.SetParent(undefined);
  }

  /** Its parent. */
  GetParent(): Widget | undefined {
    return this.parent;
  }

  /** The screen that it is on. */
  GetParentScreen(): Widget {
    let above = this.parent as Widget;
    while (!truthy(above.is_screen)) above = above.GetParent() as Widget;
    return above;
  }

  /** The table `children`. */
  GetChildren(): Dict<Widget, Widget> {
    return this.children;
  }

  /** Draws it behind its siblings. */
  MoveToBack(): void {
    this.inst.entity.MoveToBack();
  }

  /** Draws it in front of its siblings. */
  MoveToFront(): void {
    this.inst.entity.MoveToFront();
  }

  /** Shows it, and calls `OnShow`. */
  Show(): void {
    const wasHidden = this.shown === false;
    this.inst.entity.Show(false);
    this.shown = true;
    this.OnShow(wasHidden);
  }

  /** Hides it, and calls `OnHide`. */
  Hide(): void {
    const wasVisible = this.shown === true;
    this.inst.entity.Hide(false);
    this.shown = false;
    this.OnHide(wasVisible);
  }

  /** For a subclass to override. */
  OnShow(_wasHidden?: boolean): void {}

  /** For a subclass to override. */
  OnHide(_wasVisible?: boolean): void {}

  /** Whether it and all its ancestors are shown. */
  IsVisible(): boolean {
    return this.shown && (this.parent?.IsVisible() ?? true);
  }

  /** Enables it, and calls `OnEnable`. */
  Enable(): void {
    this.enabled = true;
    this.OnEnable();
  }

  /** Disables it, and calls `OnDisable`. */
  Disable(): void {
    this.enabled = false;
    this.OnDisable();
  }

  /** For a subclass to override. */
  OnEnable(): void {}

  /** For a subclass to override. */
  OnDisable(): void {}

  /** Whether it and all its ancestors are enabled. */
  IsEnabled(): boolean {
    return truthy(this.enabled) && (this.parent?.IsEnabled() ?? true);
  }

  /** Whether text is being typed into it or a descendant. */
  IsEditing(): boolean {
    return truthy(this.editing) || this.childList().some((child) => truthy(child.IsEditing()));
  }

  /** Sets whether the mouse can point at it. */
  SetClickable(clickable?: Value): void {
    this.inst.entity.SetClickable(truthy(clickable));
  }

  /** Fades its descendants. */
  SetFadeAlpha(alpha?: number, skipChildren?: boolean): void {
    if (!truthy(this.can_fade_alpha) || truthy(skipChildren)) return;
    for (const child of this.childList()) child.SetFadeAlpha(alpha, skipChildren);
  }

  /** Sets whether `SetFadeAlpha` affects it and its descendants. */
  SetCanFadeAlpha(fade: boolean, skipChildren?: boolean): void {
    this.can_fade_alpha = fade;
    if (!truthy(skipChildren)) for (const child of this.childList()) child.SetCanFadeAlpha(fade, skipChildren);
  }

  /** Listens for an event of its entity, in place of the last function hooked to that event. */
  HookCallback(event: string, fn: Callback): void {
    this.unhook(event);
    set(this.callbacks, event, fn);
    this.inst.ListenForEvent(event, fn);
  }

  /** Undoes `HookCallback`. */
  UnhookCallback(event: string): void {
    this.unhook(event);
  }

  unhook(event: string): void {
    const fn = get(this.callbacks, event);
    if (fn) this.inst.RemoveEventCallback(event, fn);
    set(this.callbacks, event, undefined);
  }
}
