// A player's joining, saving and leaving.
import { get, invoke, items, remove, set, truthy } from "../../../lua/index.js";
import type { Action } from "../../actions/action.js";
import { ask, field } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Data, Value } from "../../types.js";
import { activateHud, deactivateHud } from "../../widgets/hud.js";
import { addComponents } from "./components.js";
import { becomeGhost } from "./death.js";
import { enableMovementPrediction } from "./functions.js";
import type { Player } from "./types.js";

const DEFAULT_FILTER_PRIORITY = -99;
const forTheLiving = (_inst: Entity, action: Action): boolean => !action.ghost_exclusive;

export function announceJoin(inst: Player): void {
  const { TheWorld } = inst.G;
  inst.jointask = undefined;
  TheWorld.PushEvent("playerentered", inst);
  if (TheWorld.ismastersim) TheWorld.PushEvent("ms_playerjoined", inst);
}

/** Hands the player to its user, on `setowner`. */
export function takeOwner(inst: Player): void {
  const { Network, G } = inst;
  inst.name = Network.GetClientName();
  if (inst.userid !== "") inst.RemoveTag(`player_${inst.userid}`);
  inst.userid = Network.GetUserID();
  if (inst.userid !== "") inst.AddTag(`player_${inst.userid}`);
  inst.playercolour = Network.GetPlayerColour();
  if (G.TheWorld.ismastersim) invoke(inst.player_classified?.Network as object, "SetClassifiedTarget", inst);
  if (inst.components.playercontroller || !(G.TheWorld.ismastersim || inst === G.ThePlayer)) return;
  enableMovementPrediction(inst, true);
  addComponents(inst, ["playeractionpicker playercontroller"]);
  inst.components.playeractionpicker?.PushActionFilter(forTheLiving, DEFAULT_FILTER_PRIORITY);
  if (inst === G.ThePlayer && inst.game.settings.hud !== false) activateHud(inst);
}

export function leave(inst: Player): void {
  const { AllPlayers, TheWorld, ThePlayer } = inst.G;
  inst.jointask?.Cancel();
  if (TheWorld.ismastersim) inst.player_classified?.Remove();
  inst.player_classified = undefined;
  remove(AllPlayers, items(AllPlayers).indexOf(inst) + 1);
  TheWorld.PushEvent("playerexited", inst);
  if (TheWorld.ismastersim) TheWorld.PushEvent("ms_playerleft", inst);
  if (inst !== ThePlayer) return;
  inst.PushEvent("playerdeactivated");
  TheWorld.PushEvent("playerdeactivated", inst);
  deactivateHud(inst);
}

function spawnAfresh(inst: Player): void {
  for (const prefab of items(inst.starting_inventory ?? []))
    ask(inst, "inventory", "GiveItem", inst.G.SpawnPrefab(prefab));
  inst._OnNewSpawn?.(inst);
  inst.OnNewSpawn = inst._OnNewSpawn = inst.starting_inventory = undefined;
  inst.G.TheWorld.PushEvent("ms_newplayerspawned", inst);
}

const HOOKS = {
  OnSave(inst: Player, data: Data): void {
    const place = inst.last_death_position;
    data.is_ghost = inst.HasTag("playerghost") || undefined;
    data.sleepinghandsitem = inst._sleepinghandsitem && invoke(inst._sleepinghandsitem, "GetSaveRecord")[0];
    Object.assign(data, { death_posx: place?.x, death_posy: place?.y, death_posz: place?.z });
    inst._OnSave?.(inst, data);
  },
  OnPreLoad: (inst: Player, data?: Data): void => inst._OnPreLoad?.(inst, data),
  OnLoad(inst: Player, data?: Data): void {
    const { G } = inst;
    inst.OnNewSpawn = inst._OnNewSpawn = inst.starting_inventory = undefined;
    if (typeof data?.death_posx === "number")
      inst.last_death_position = G.Vector3(data.death_posx, data.death_posy as number, data.death_posz as number);
    if (truthy(data?.is_ghost)) becomeGhost(inst, { loading: true });
    const [held] = data?.sleepinghandsitem
      ? inst.$realm.callAll(get(G, "SpawnSaveRecord"), [data.sleepinghandsitem])
      : [];
    if (held) ask(inst, "inventory", "Equip", held as Entity);
    inst._OnLoad?.(inst, data);
  },
  OnNewSpawn: spawnAfresh,
  OnDespawn(inst: Player, migration?: Value): void {
    inst._OnDespawn?.(inst, migration);
    inst.OnWakeUp(inst);
    ask(inst, "debuffable", "RemoveOnDespawn");
    ask(inst, "inventory", "DropEverythingWithTag", "irreplaceable");
    inst.PushEvent("player_despawn");
    ask(inst, "leader", "RemoveAllFollowers");
    inst.components.playercontroller?.Enable(false);
    inst.components.locomotor.StopMoving();
    inst.components.locomotor.Clear();
  },
};

/** Puts the players' common hooks in front of the character's own, which move to `_OnSave` and so on. */
export function wrapHooks(inst: Player): void {
  for (const [name, hook] of Object.entries(HOOKS)) {
    set(inst, `_${name}`, field(inst, name));
    set(inst, name, hook);
  }
}
