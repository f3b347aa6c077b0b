import { get, invoke, methodTableOf, set } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { TileMap } from "../engine/map.js";
import { MapGround } from "./map/ground.js";
import { MapMethods } from "./map/placing.js";
import { TileGroups } from "./map/tile-groups.js";

type First<R> = R extends [infer Head, ...unknown[]] ? Head : R;

/** `TheWorld.Map`, with the methods that the scripts add. From TypeScript, each of those gives its first result. */
export type WorldMap = TileMap & {
  [
    Name in keyof MapMethods as Name extends Capitalize<Name> ? Exclude<Name, "G" | `$${string}`> : never
  ]: MapMethods[Name] extends (map: TileMap, ...args: infer A) => infer R ? (...args: A) => First<R> : never;
};

for (const name of [MapGround, MapMethods].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))) {
  if (!/^[A-Z]/.test(name)) continue;
  Object.defineProperty(TileMap.prototype, name, {
    value(this: TileMap, ...args: unknown[]): unknown {
      return invoke(this, name, ...args)[0];
    },
  });
}

/** Adds the scripts' methods to the engine's map and tile groups. */
export function installMap(game: GameContext): void {
  game.service(TileGroups);
  game.service(MapMethods);
  const methods = game.realm.toJs(methodTableOf(game.realm, TileMap)) as object;
  const setTile = get(methods, "SetTile");
  set(methods, "SetTile", function SetTile(map: TileMap, x: number, y: number, tile: number): void {
    const before = map.GetTile(x, y);
    game.realm.callAll(setTile, [map, x, y, tile]);
    game.G.TheWorld.PushEvent("onterraform", { x, y, original_tile: before, tile });
  });
}
