import { Functions, type Script } from "../base.js";
import type { GameContext } from "../context.js";
import { classOf, type LuaClass } from "./class.js";
import { ActionHandler, EventHandler, State, type StateFn, StateGraph, TimeEvent } from "./stategraph/definitions.js";
import { StateGraphInstance } from "./stategraph/instance.js";
import { StateGraphWrangler } from "./stategraph/manager.js";

export { ActionHandler, EventHandler, State, StateGraph, StateGraphInstance, TimeEvent };
export type { Actor, StateFn, StateOptions } from "./stategraph/definitions.js";

const CLASSES = { ActionHandler, EventHandler, State, StateGraph, StateGraphInstance, StateGraphWrangler, TimeEvent };

type Classes = { [Name in keyof typeof CLASSES]: LuaClass<InstanceType<(typeof CLASSES)[Name]>> };

declare module "../types.js" {
  interface Globals extends Classes, Pick<StateGraphFunctions, "FrameEvent" | "SoundTimeEvent" | "SoundFrameEvent"> {
    SGManager: StateGraphWrangler;
  }
}

/** Short ways to write a timeline. */
export class StateGraphFunctions extends Functions {
  constructor(game: GameContext) {
    super(game);
    for (const [name, type] of Object.entries(CLASSES))
      game.vm.globals.set(name, game.realm.toLua(classOf<Script>(game, type)));
    this.G.SGManager = this.G.StateGraphWrangler();
  }

  /** A `TimeEvent`, with the time in frames. */
  FrameEvent(frame: number, fn: StateFn): TimeEvent {
    return this.G.TimeEvent(frame * this.G.FRAMES, fn);
  }

  /** A `TimeEvent` that plays a sound. */
  SoundTimeEvent(time: number, sound: string): TimeEvent {
    return this.G.TimeEvent(time, (inst) => void inst.SoundEmitter.PlaySound(sound));
  }

  /** A `FrameEvent` that plays a sound. */
  SoundFrameEvent(frame: number, sound: string): TimeEvent {
    return this.SoundTimeEvent(frame * this.G.FRAMES, sound);
  }
}
