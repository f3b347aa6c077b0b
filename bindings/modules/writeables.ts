import { LuaTable } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";

const GAME_LAYOUTS: Value[] = ["homesign", "arrowsign_post", "arrowsign_panel", "beefalo", "wendy_recipe_gravestone"];

/** The `writeables` module: how the window for writing on each prefab is laid out. */
export class Writeables extends Functions {
  private readonly layouts = new Map<Value, Value>();

  /** Gives a prefab its layout, unless it has one. */
  AddLayout(prefab?: Value, layout?: Value): void {
    const isFree = prefab !== undefined && !GAME_LAYOUTS.includes(prefab) && this.layouts.get(prefab) === undefined;
    if (isFree) this.layouts.set(prefab, layout);
  }

  /** The layout that a mod has given a prefab. The game's own are unsupported. */
  GetLayout(prefab?: Value): Value {
    if (GAME_LAYOUTS.includes(prefab)) this.game.unsupported(`The writing layout of ${String(prefab)}`);
    return this.layouts.get(prefab);
  }
}

export function writeables(game: GameContext): object {
  return new Writeables(game, new LuaTable());
}
