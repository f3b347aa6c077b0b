import { type Dict, entries, get, set } from "../../lua/index.js";
import type { Value } from "../types.js";
import { Widget } from "./widget.js";

type Listener = (...args: Value[]) => void;

/** The root of a page of widgets, for the stack of `TheFrontEnd`. */
export class Screen extends Widget {
  declare handlers: Dict<string, Dict<Listener, boolean>>;
  /** Gets the focus when the screen first becomes active. */
  declare default_focus?: Widget;
  declare last_focus?: Widget;

  override _ctor(...[name]: Value[]): void {
    super._ctor(name);
    this.handlers = {};
    this.is_screen = true;
  }

  /** For a subclass to override. */
  OnCreate(): void {}

  /** For a subclass to override. */
  GetHelpText(): string {
    return "";
  }

  /** Kills it, when it is popped. */
  OnDestroy(): void {
    this.Kill();
  }

  /** Runs each frame while it is on top. */
  override OnUpdate(_dt?: number): Value {
    return true;
  }

  /** Remembers where the focus is, as another screen covers it. */
  OnBecomeInactive(): void {
    this.last_focus = this.GetDeepestFocus();
  }

  /** Restores the focus, as it comes to the top. */
  OnBecomeActive(): void {
    if (!this.last_focus?.inst.entity.IsValid()) this.last_focus = undefined;
    (this.last_focus ?? this.default_focus)?.SetFocus();
  }

  /** Focuses `default_focus`, and tells whether there is one. */
  SetDefaultFocus(): true | undefined {
    const target = this.default_focus;
    target?.SetFocus();
    return target && true;
  }

  /** Has `fn` called for an event of `TheFrontEnd:SendScreenEvent`. */
  AddEventHandler(event: string, fn: Listener): Listener {
    if (!get(this.handlers, event)) set(this.handlers, event, {});
    set(get(this.handlers, event) as object, fn, true);
    return fn;
  }

  /** Undoes `AddEventHandler`. */
  RemoveEventHandler(event: string, fn: Listener): void {
    const listeners = get(this.handlers, event);
    if (listeners) set(listeners, fn, undefined);
  }

  /** Calls an event's handlers. */
  HandleEvent(event: string, ...args: Value[]): void {
    for (const [fn] of entries<Listener, boolean>(get(this.handlers, event) ?? {})) fn(...args);
  }
}
