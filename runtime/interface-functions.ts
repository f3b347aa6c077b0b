import { Functions } from "../bindings/base.js";
import type { Entity } from "../bindings/core/entityscript.js";
import { InputState } from "../bindings/engine/index.js";
import { charactersOf } from "../bindings/engine/utf8.js";
import type { Value } from "../bindings/types.js";
import { describeWidget, findWidget, type WidgetDescription } from "../bindings/widgets/inspect.js";
import type { Widget } from "../bindings/widgets/widget.js";
import { Failure, get, isTable } from "../lua/index.js";
import type { Session } from "./session.js";

/** The part of `require("postern")` that works the mouse and reads widgets. It serves the game's own scripts too. */
export abstract class InterfaceFunctions extends Functions {
  protected abstract readonly session: Session;

  private get input(): InputState {
    if (this.game.settings.role === "server") throw new Failure("a dedicated server has no mouse or keyboard");
    return this.game.service(InputState);
  }

  /**
   * Points the mouse at a widget, an entity, a point `x, z` on the ground, or nothing. It then runs one tick.
   * @lua
   */
  hover(target?: Value, z?: number): void {
    const { input, G } = this;
    const inst = isTable(target)
      ? ((get(target, "GUID") ? target : get(target, "inst")) as Entity | undefined)
      : undefined;
    if (typeof target === "number") input.ground = [target, 0, z ?? 0];
    else if (target !== undefined && !inst?.IsValid())
      throw new Failure("the mouse needs a live widget or entity, or a point");
    else if (inst?.Transform) input.ground = inst.Transform.GetWorldPosition();
    else if (inst && !(target as Widget).IsVisible()) throw new Failure(`the widget '${inst.name}' is hidden`);
    input.pointed = inst;
    G.TheFrontEnd.tracking_mouse = true;
    // The player's controller, which updates before input does, is to see the new target in this very tick.
    G.TheInput.OnUpdate();
    this.session.step(1);
  }

  /**
   * Points the mouse as `hover` does, then presses and releases its left button.
   * @lua
   */
  click(target?: Value, z?: number): void {
    this.hover(target, z);
    this.clickWith(this.G.MOUSEBUTTON_LEFT, this.G.CONTROL_PRIMARY);
  }

  /**
   * Likewise with the right button.
   * @lua
   */
  rightclick(target?: Value, z?: number): void {
    this.hover(target, z);
    this.clickWith(this.G.MOUSEBUTTON_RIGHT, this.G.CONTROL_SECONDARY);
  }

  /**
   * Presses and releases a `CONTROL_…`. With `down`, it only holds it or lets it go.
   * @lua
   */
  presscontrol(control: number, down?: boolean): void {
    for (const pressed of down === undefined ? [true, false] : [down]) this.input.setControl(control, pressed ? 1 : 0);
  }

  /**
   * Types text, one character at a time.
   * @lua
   */
  typetext(text: string): void {
    for (const character of charactersOf(text)) this.input.type(character);
  }

  /**
   * A copy of a widget's tree as plain tables. By default it is that of the top screen.
   * @lua
   */
  widgettree(root?: Widget): WidgetDescription {
    return describeWidget(this.rootOr(root));
  }

  /**
   * The first widget whose name, text or texture is `label`, by default on the top screen.
   * @lua
   */
  findwidget(label: string, root?: Widget): Widget | undefined {
    return findWidget(this.rootOr(root), label);
  }

  private rootOr(root?: Widget): Widget {
    const widget = root ?? this.G.TheFrontEnd.GetActiveScreen();
    if (widget === undefined) throw new Failure("no screen is open: add a player, or name a widget");
    if (!isTable(widget) || !isTable(widget.children)) throw new Failure("the root must be a widget");
    return widget;
  }

  private clickWith(button: number, control: number): void {
    for (const down of [true, false]) {
      this.input.setButton(button, down);
      this.input.setControl(control, down ? 1 : 0);
    }
  }
}
