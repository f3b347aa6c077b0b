import { invoke } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { classOf } from "../core/class.js";
import type { Value } from "../types.js";
import { FrontEnd } from "./frontend/frontend.js";
import { Image } from "./image.js";
import { EventProcessor } from "./input/events.js";
import { Input } from "./input/input.js";

declare module "../types.js" {
  interface Globals {
    TheInput: Input;
    /** Nil while the mods' main files run. */
    TheFrontEnd: FrontEnd;
  }
}

/** What the engine calls when the player does something. */
export class InputCallbacks extends Functions {
  /** A key went down or up. */
  OnInputKey(...key: Value[]): void {
    invoke(this.G.TheInput, "OnRawKey", ...key);
  }

  /** Text was typed. */
  OnInputText(text?: string): void {
    this.G.TheInput.OnText(text);
  }

  /** A control went down or up. */
  OnControl(...control: Value[]): void {
    invoke(this.G.TheInput, "OnControl", ...control);
  }

  /** A mouse button went down or up. */
  OnMouseButton(...button: Value[]): void {
    invoke(this.G.TheInput, "OnMouseButton", ...button);
  }

  /** The mouse moved, for the front end. */
  OnMouseMove(x?: number, y?: number): void {
    this.G.TheInput.OnMouseMove(x, y);
  }

  /** The mouse moved, for the handlers. */
  OnPosition(x?: number, y?: number): void {
    this.G.TheInput.UpdatePosition(x, y);
  }

  /** A gesture was made. */
  OnGesture(gesture?: number): void {
    this.G.TheInput.OnGesture(gesture);
  }
}

/** Defines `TheInput`, and the classes that the game keeps in globals. */
export function installInput(game: GameContext): void {
  game.service(InputCallbacks);
  for (const [name, type] of Object.entries({ Input, FrontEnd, Image, EventProcessor }))
    Object.assign(game.G, { [name]: classOf<Input | FrontEnd | Image | EventProcessor>(game, type) });
  game.G.TheInput = classOf(game, Input)();
  // A name that has had a value reads as nil, and is no gap.
  for (const value of [false, undefined]) Object.assign(game.G, { TheFrontEnd: value });
}

/** Defines `TheFrontEnd`, which the game does once the mods' main files have run. */
export function startFrontEnd(game: GameContext): void {
  game.G.TheFrontEnd = classOf(game, FrontEnd)();
}
