import type { StackEntry } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";

export interface Hook {
  /** The mod's folder name. */
  mod: string;
  /** The name of the function that added it, less `Add`: `PrefabPostInit`, `ClassPostConstruct`, `StategraphState`. */
  kind: string;
  /** The prefab, component, module or stategraph that it is for. */
  target: string | undefined;
  /** The function, state or handler. */
  value: Value;
  /** Where the mod added it. */
  stack: StackEntry[];
  /** Set if it is for a module of the game's that Postern lacks, and so was attached to nothing. */
  detached?: boolean;
}

/** Every hook that mods have added, so that a check can exercise their targets and tell which never ran. */
export class HookRecord {
  readonly hooks: Hook[] = [];
  /** The `value` of each hook that has been called. */
  readonly fired = new Set<Value>();

  constructor(private readonly game: GameContext) {}

  add(mod: string, kind: string, target: Value, value: Value): Hook {
    const name = typeof target === "string" ? target : undefined;
    const hook = { mod, kind, target: name, value, stack: this.game.vm.stack() };
    this.hooks.push(hook);
    return hook;
  }
}
