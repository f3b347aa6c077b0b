// Questions about names, for `check` and its hints: what the game has, and what of that this game lacks.
import { LuaTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { builtInModules } from "../registry.js";
import { classMembers, engineMethods, moduleKey, tableKeys } from "./names.js";

export { entityNames, forestNames, gameHas, gameNames, type Kind, prefabFiles, stategraphOf } from "./names.js";

/**
 * The game's methods and fields of `owner`, which is a global (`EntityScript`, `ACTIONS`), an engine object (`TheSim`,
 * `Transform`) or a module (`components/heater`).
 */
export function gameMembers(owner: string): string[] {
  const names = [owner, moduleKey(owner)].flatMap((key) => {
    const members = classMembers(key);
    return [...(members?.methods ?? []), ...(members?.fields ?? []), ...tableKeys(key), ...engineMethods(key)];
  });
  return [...new Set(names)].sort();
}

/** Whether a name is there to be used in `game`. Modules and components count only if built in. Asking reports nothing. */
export function posternHas(
  game: GameContext,
  kind: "global" | "module" | "component" | "prefab",
  name: string,
): boolean {
  const { globals } = game.vm;
  if (kind === "module") return builtInModules.has(name.toLowerCase());
  if (kind === "component") return posternHas(game, "module", `components/${name}`);
  const table = kind === "global" ? globals : globals.get("Prefabs");
  return table instanceof LuaTable && table.rawget(name) !== undefined;
}
