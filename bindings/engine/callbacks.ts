// The engine's only ways into the scripts above it.
import { firstResult, type LuaValue } from "../../lua/index.js";
import type { GameContext } from "../context.js";

/** Calls a global function of the scripts, if they define it. */
export function callScripts({ vm }: GameContext, name: string, ...args: LuaValue[]): LuaValue {
  const fn = vm.globals.get(name);
  return fn === undefined ? undefined : firstResult(vm.call(fn, args));
}

/** Likewise, as a piece of work of its own: where the host recovers from errors, the engine goes on. */
export function notifyScripts(game: GameContext, name: string, ...args: LuaValue[]): void {
  game.guard(() => void callScripts(game, name, ...args));
}
