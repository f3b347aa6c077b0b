import type { GameContext } from "../context.js";
import { callScripts } from "./callbacks.js";
import { SCREEN_HEIGHT, SCREEN_WIDTH } from "./rendering.js";

function toggle(set: Set<unknown>, item: number, present: boolean): void {
  if (present) set.add(item);
  else set.delete(item);
}

/** The keyboard and the mouse, for a test to work. Each change is told to the scripts, as the engine would. */
export class InputState {
  readonly keys = new Set<unknown>();
  readonly buttons = new Set<unknown>();
  /** How far each control is pressed, from 0 to 1. */
  readonly controls = new Map<unknown, number>();
  mouse: [x: number, y: number] = [SCREEN_WIDTH / 2, SCREEN_HEIGHT / 2];
  /** The entity under the mouse, which may be a widget's. */
  pointed: { entity: { IsValid(): boolean } } | undefined;
  /** The point on the ground under the mouse. */
  ground: [x: number, y: number, z: number] = [0, 0, 0];

  constructor(private readonly game: GameContext) {}

  /** Presses or releases a `KEY_…`. */
  setKey(key: number, down: boolean): void {
    toggle(this.keys, key, down);
    callScripts(this.game, "OnInputKey", key, down);
  }

  /** Presses or releases a `MOUSEBUTTON_…`. */
  setButton(button: number, down: boolean): void {
    toggle(this.buttons, button, down);
    callScripts(this.game, "OnMouseButton", button, down, ...this.mouse);
  }

  /** Presses a `CONTROL_…` by `amount`, or releases it with 0. */
  setControl(control: number, amount: number): void {
    this.controls.set(control, amount);
    callScripts(this.game, "OnControl", control, amount > 0, amount);
  }

  moveMouse(x: number, y: number): void {
    this.mouse = [x, y];
    callScripts(this.game, "OnPosition", x, y);
    callScripts(this.game, "OnMouseMove", x, y);
  }

  /** Types a Lua string. */
  type(text: string): void {
    callScripts(this.game, "OnInputText", text);
  }
}
