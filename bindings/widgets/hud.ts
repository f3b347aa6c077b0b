// The HUD's coming and going with the local player.
import { get, set } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { required } from "./create.js";
import type { PlayerHud } from "./screens/playerhud.js";

export function activateHud(player: Entity): void {
  const { TheFrontEnd } = player.G;
  const hud = required<() => PlayerHud>(player, "screens/playerhud")();
  TheFrontEnd.PushScreen(hud);
  if (!TheFrontEnd.GetFocusWidget()) hud.SetFocus();
  hud.SetMainCharacter(player);
  if (player.components.inventory?.isvisible ?? true) hud.controls.ShowCraftingAndInventory();
}

export function deactivateHud(player: Entity): void {
  const hud = get(player, "HUD") as PlayerHud | undefined;
  if (hud) player.G.TheFrontEnd.PopScreen(hud);
  set(player, "HUD", undefined);
}
