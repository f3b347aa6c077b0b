// The HUD's coming and going with the local player.
import { get, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { PlayerClassified } from "../prefabs/player/types.js";
import { required } from "./create.js";
import type { PlayerHud } from "./screens/playerhud.js";

export function activateHud(player: Entity): void {
  const { TheFrontEnd } = player.G;
  const hud = required<() => PlayerHud>(player, "screens/playerhud")();
  TheFrontEnd.PushScreen(hud);
  if (!TheFrontEnd.GetFocusWidget()) hud.SetFocus();
  hud.SetMainCharacter(player);
  const shared = get(player, "player_classified") as PlayerClassified | undefined;
  const followGhost = (): void => hud.controls.SetGhostMode(truthy(shared?.isghostmode.value()));
  if (shared) hud.inst.ListenForEvent("isghostmodedirty", followGhost, shared);
  if (player.HasTag("playerghost")) hud.controls.SetGhostMode(true);
  if (player.components.inventory?.isvisible ?? true) hud.controls.ShowCraftingAndInventory();
}

export function deactivateHud(player: Entity): void {
  const hud = get(player, "HUD") as PlayerHud | undefined;
  if (hud) player.G.TheFrontEnd.PopScreen(hud);
  set(player, "HUD", undefined);
}
