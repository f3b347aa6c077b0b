import { get, invoke, type List, truthy } from "../../../lua/index.js";
import { Script } from "../../base.js";
import { classOf } from "../../core/class.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Callback, Value } from "../../types.js";
import { stringAt } from "../create.js";
import { EventProcessor, type Handler } from "./events.js";

const PROCESSORS = [
  "onkey",
  "onkeyup",
  "onkeydown",
  "onmousebutton",
  "position",
  "oncontrol",
  "ontextinput",
  "ongesture",
] as const;

/** `TheInput`: the keyboard and the mouse. No controller is ever attached. */
export class Input extends Script {
  declare onkey: EventProcessor;
  declare onkeyup: EventProcessor;
  declare onkeydown: EventProcessor;
  declare onmousebutton: EventProcessor;
  declare position: EventProcessor;
  declare oncontrol: EventProcessor;
  declare ontextinput: EventProcessor;
  declare ongesture: EventProcessor;
  declare mouse_enabled: boolean;
  declare enabledebugtoggle: boolean;
  /** The entity that the mouse points at. */
  declare hoverinst?: Entity;
  declare entitiesundermouse?: List<Entity>;
  declare controllerid_cached?: number;

  _ctor(): void {
    for (const name of PROCESSORS) this[name] = classOf(this.game, EventProcessor)();
    this.enabledebugtoggle = true;
    this.EnableMouse(true);
  }

  proxy(method: string, ...args: Value[]): Value[] {
    return invoke(get(this.G, "TheInputProxy") as object, method, ...args);
  }

  /** Has `fn()` called when a key is pressed. */
  AddKeyDownHandler(key: number, fn: Callback): Handler {
    return this.onkeydown.AddEventHandler(key, fn);
  }

  /** Has `fn()` called when a key is released. */
  AddKeyUpHandler(key: number, fn: Callback): Handler {
    return this.onkeyup.AddEventHandler(key, fn);
  }

  /** Has `fn(key, down)` called for every key. */
  AddKeyHandler(fn: Callback): Handler {
    return this.onkey.AddEventHandler("onkey", fn);
  }

  /** Has `fn(text)` called for typed text. */
  AddTextInputHandler(fn: Callback): Handler {
    return this.ontextinput.AddEventHandler("text", fn);
  }

  /** Has `fn(button, down, x, y)` called for every mouse button. */
  AddMouseButtonHandler(fn: Callback): Handler {
    return this.onmousebutton.AddEventHandler("onmousebutton", fn);
  }

  /** Has `fn(x, y)` called when the mouse moves. */
  AddMoveHandler(fn: Callback): Handler {
    return this.position.AddEventHandler("move", fn);
  }

  /** Has `fn(down, amount)` called for a control that no widget uses up. */
  AddControlHandler(control: number, fn: Callback): Handler {
    return this.oncontrol.AddEventHandler(control, fn);
  }

  /** Has `fn(control, down, amount)` called for every control that no widget uses up. */
  AddGeneralControlHandler(fn: Callback): Handler {
    return this.oncontrol.AddEventHandler("oncontrol", fn);
  }

  /** Has `fn` called when a control is mapped anew. */
  AddControlMappingHandler(fn: Callback): Handler {
    return this.oncontrol.AddEventHandler("onmap", fn);
  }

  /** Has `fn()` called for a gesture. */
  AddGestureHandler(gesture: number, fn: Callback): Handler {
    return this.ongesture.AddEventHandler(gesture, fn);
  }

  /** Tells the handlers of a key. */
  OnRawKey(key: number, down?: boolean): void {
    this.onkey.HandleEvent("onkey", key, down);
    (truthy(down) ? this.onkeydown : this.onkeyup).HandleEvent(key);
  }

  /** Tells the handlers of typed text. */
  OnText(text?: string): void {
    this.ontextinput.HandleEvent("text", text);
  }

  /** Offers a control to the active screen and, if that leaves it, to the handlers. */
  OnControl(control: number, down?: boolean, amount?: number): void {
    const { G } = this;
    if (!this.mouse_enabled && (control === G.CONTROL_PRIMARY || control === G.CONTROL_SECONDARY)) return;
    if (truthy(G.TheFrontEnd.OnControl(control, down))) return;
    this.oncontrol.HandleEvent(control, down, amount);
    this.oncontrol.HandleEvent("oncontrol", control, down, amount);
  }

  /** Tells the active screen and the handlers of a mouse button. */
  OnMouseButton(button?: number, down?: boolean, x?: number, y?: number): void {
    if (!this.mouse_enabled) return;
    this.G.TheFrontEnd.OnMouseButton(button, down, x, y);
    this.onmousebutton.HandleEvent("onmousebutton", button, down, x, y);
  }

  /** Tells the front end that the mouse has moved. */
  OnMouseMove(x?: number, y?: number): void {
    if (this.mouse_enabled) this.G.TheFrontEnd.OnMouseMove(x, y);
  }

  /** Tells the handlers that the mouse has moved. */
  UpdatePosition(x?: number, y?: number): void {
    if (this.mouse_enabled) this.position.HandleEvent("move", x, y);
  }

  /** Tells the handlers of a gesture. */
  OnGesture(gesture?: number): void {
    this.ongesture.HandleEvent(gesture);
  }

  /** Finds what the mouse points at, and pushes `mouseover` and `mouseout` in the world. */
  OnUpdate(): void {
    if (!this.mouse_enabled) return;
    this.UpdateEntitiesUnderMouse();
    const [now, before] = [get(this.entitiesundermouse ?? [], 1), this.hoverinst];
    if (now === before) return;
    if (now?.Transform) now.PushEvent("mouseover");
    if (before?.Transform) before.PushEvent("mouseout");
    this.hoverinst = now;
  }

  /** Asks the engine what is under the mouse. */
  UpdateEntitiesUnderMouse(): void {
    const { TheSim } = this.G;
    this.entitiesundermouse = TheSim.GetEntitiesAtScreenPoint(...TheSim.GetPosition()) as List<Entity>;
  }

  /** All that is under the mouse, nearest first. */
  GetAllEntitiesUnderMouse(): List<Entity> {
    return (this.mouse_enabled && this.entitiesundermouse) || this.game.table([]);
  }

  hovered(inWorld: boolean): Entity | undefined {
    const inst = this.mouse_enabled ? this.hoverinst : undefined;
    return inst?.entity.IsValid() && inst.entity.IsVisible() && (inst.Transform !== undefined) === inWorld
      ? inst
      : undefined;
  }

  /** What the mouse points at in the world. */
  GetWorldEntityUnderMouse(): Entity | undefined {
    return this.hovered(true);
  }

  /** The entity of the widget that the mouse points at. */
  GetHUDEntityUnderMouse(): Entity | undefined {
    return this.hovered(false);
  }

  /** Where the mouse is on the screen. */
  GetScreenPosition(): Vector3 {
    return this.G.Vector3(...this.G.TheSim.GetPosition(), 0);
  }

  /** The point on the ground under the mouse. */
  GetWorldPosition(): Vector3 {
    const { TheSim } = this.G;
    return this.G.Vector3(...TheSim.ProjectScreenPos(...TheSim.GetPosition()));
  }

  /** The point under the mouse at a height. */
  GetWorldXZWithHeight(height?: number): [x: number, z: number] {
    const { TheSim } = this.G;
    const [x, , z] = TheSim.ProjectScreenPos(...TheSim.GetPosition(), height);
    return [x, z];
  }

  /** Whether a `KEY_…` is held. */
  IsKeyDown(key?: Value): boolean {
    return this.G.TheSim.IsKeyDown(key);
  }

  /** Whether a `MOUSEBUTTON_…` is held. */
  IsMouseDown(button?: Value): boolean {
    return this.G.TheSim.GetMouseButtonState(button);
  }

  /** Whether a `CONTROL_…` is held. */
  IsControlPressed(control?: Value): boolean {
    return this.G.TheSim.GetDigitalControl(control);
  }

  /** How far a `CONTROL_…` is pressed, from 0 to 1. */
  GetAnalogControlValue(control?: Value): number {
    return this.G.TheSim.GetAnalogControl(control);
  }

  /** Whether a key pastes, given the others that are held. */
  IsPasteKey(key?: number): boolean {
    return key === this.G.KEY_V && this.IsKeyDown(this.G.KEY_CTRL);
  }

  /** Turns the mouse on or off. A dedicated server has none. */
  EnableMouse(enable?: boolean): void {
    this.mouse_enabled = truthy(enable) && !this.G.TheNet.IsDedicated();
  }

  /** Sets whether the debug keys work. */
  EnableDebugToggle(enable: boolean): void {
    this.enabledebugtoggle = enable;
  }

  /** Whether the debug keys work. */
  IsDebugToggleEnabled(): boolean {
    return this.enabledebugtoggle;
  }

  /** The device in use. The keyboard is 0. */
  GetControllerID(): number {
    return this.controllerid_cached ?? (this.proxy("GetLastActiveControllerIndex")[0] as number);
  }

  /** Whether a controller is in use. */
  ControllerAttached(): boolean {
    const cached = this.controllerid_cached;
    return cached === undefined ? truthy(this.proxy("IsAnyControllerActive")[0]) : cached > 0;
  }

  /** Whether a controller is plugged in. */
  ControllerConnected(): boolean {
    return truthy(this.proxy("IsAnyControllerConnected")[0]);
  }

  /** Remembers the device in use. */
  CacheController(): number {
    return (this.controllerid_cached = this.proxy("GetLastActiveControllerIndex")[0] as number);
  }

  /** Forgets it. */
  ClearCachedController(): void {
    this.controllerid_cached = undefined;
  }

  /** Remembers it anew, and tells whether it changed. */
  TryRecacheController(): boolean {
    const cached = this.controllerid_cached;
    return cached !== undefined && cached !== this.CacheController();
  }

  /** Never, on a PC. */
  PlatformUsesVirtualKeyboard(): boolean {
    return false;
  }

  /** The name of the keys that a control is mapped to. */
  GetLocalizedControl(device: Value, control: number, useDefault?: boolean, useMapper?: boolean): string {
    const [kind, count, ...keys] = this.proxy(
      "GetLocalizedControl",
      device,
      control + 0,
      useDefault === true,
      useMapper !== false,
    );
    const names = get(stringAt(this, "UI.CONTROLSSCREEN.INPUTS") as unknown as object, kind) as object;
    return keys
      .slice(0, count as number)
      .map((key) => get(names, key) as string)
      .join(" + ");
  }
}
