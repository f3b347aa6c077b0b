// What mods have registered with `ModManager`. A game with no mod loader has no hooks.
import { invoke, items, type List } from "../../lua/index.js";
import type { GameContext } from "../context.js";

export type PostInit = (...args: unknown[]) => unknown;

function ask<T>(game: GameContext, method: string, ...args: unknown[]): T[] {
  const manager = game.realm.toJs(game.vm.globals.get("ModManager")) as object | undefined;
  return manager === undefined ? [] : items(invoke(manager, method, ...args)[0] as List<T>);
}

/** The functions that mods want called for one kind of thing, such as `ComponentPostInit` of `health`. */
export function postInitFns(game: GameContext, type: string, id?: string): PostInit[] {
  return ask(game, "GetPostInitFns", type, id);
}

/** The values that mods want added to one thing, such as `StategraphState` of `wilson`. */
export function postInitData<T>(game: GameContext, type: string, id: string): T[] {
  return ask<List<T>>(game, "GetPostInitData", type, id).flatMap((values) => items(values));
}
