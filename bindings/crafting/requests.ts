import { entries } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

/** The server's handler of one of a client's crafting RPCs, if `name` is one. */
export function craftingRequest(name: string): ((player: Entity, ...args: Value[]) => void) | undefined {
  if (!["BufferBuild", "MakeRecipeFromMenu", "MakeRecipeAtPoint"].includes(name)) return undefined;
  return (player, id, x, z, rotation) => {
    const { builder } = player.components;
    const recipe = entries(player.G.AllRecipes).find(([, { rpc_id }]) => rpc_id === id)?.[1];
    if (!builder || !recipe) return;
    if (name === "BufferBuild") builder.BufferBuild(recipe.name);
    else if (name === "MakeRecipeFromMenu") builder.MakeRecipeFromMenu(recipe);
    else if (typeof x === "number" && typeof z === "number")
      builder.MakeRecipeAtPoint(recipe, player.G.Vector3(x, 0, z), rotation as number | undefined);
  };
}
