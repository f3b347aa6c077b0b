// Dying, being a ghost and coming back.
import { ask, field, part } from "../../actions/parts.js";
import type { Action } from "../../actions/action.js";
import type { Entity } from "../../core/entityscript.js";
import type { Data } from "../../types.js";
import { addComponents, BODILY, configureLocomotor, make } from "./components.js";
import type { Player } from "./types.js";

const GHOST_FILTER_PRIORITY = 99;
const forGhosts = (_inst: Entity, action: Action): boolean => action.ghost_valid;

export function die(inst: Player, data?: Data): void {
  if (inst.HasTag("playerghost")) return;
  const killer = data?.afflicter as Entity | undefined;
  inst.ClearBufferedAction();
  ask(inst, "inventory", "Close");
  ask(inst, "age", "PauseAging");
  inst.PushEvent("ms_closepopups");
  inst.deathcause = (data?.cause ?? "unknown") as string;
  inst.deathpkname = killer?.HasTag("player") ? killer.GetDisplayName() : undefined;
  inst.last_death_position = inst.GetPosition();
}

/** Switches all that differs between a ghost and the living, apart from stats. */
function setGhostly(inst: Player, ghost: boolean): void {
  const { G } = inst;
  const [x, y, z] = inst.Transform.GetWorldPosition();
  inst.AnimState.SetBank(ghost ? "ghost" : "wilson");
  ask(inst, "skinner", "SetSkinMode", ghost ? "ghost_skin" : "normal_skin");
  inst.SetStateGraph(ghost ? "SGwilsonghost" : "SGwilson");
  inst.Light.Enable(ghost);
  inst.DynamicShadow.Enable(!ghost);
  make(inst, ghost ? "MakeGhostPhysics" : "MakeCharacterPhysics", ghost ? 1 : 75, 0.5);
  inst.Physics.Teleport(x, y, z);
  inst.AddOrRemoveTag("playerghost", ghost);
  inst.Network[ghost ? "AddUserFlag" : "RemoveUserFlag"](G.USERFLAGS.IS_GHOST);
  inst.player_classified?.SetGhostMode(inst.player_classified, ghost);
  ask(inst, "playervision", "SetGhostVision", ghost);
  ask(inst, "moisture", "ForceDry", ghost, inst);
  ask(inst, "debuffable", "Enable", !ghost);
  ask(inst, "age", ghost ? "PauseAging" : "ResumeAging");
  ask(inst, "hunger", ghost ? "Pause" : "Resume");
  ask(inst, "temperature", "SetTemp", ghost ? G.TUNING.STARTING_TEMP : undefined);
  ask(inst, "health", "SetInvincible", ghost);
  Object.assign(part(inst, "health") ?? {}, { canheal: !ghost });
  Object.assign(part(inst, "sanity") ?? {}, { ignore: ghost || undefined });
  configureLocomotor(inst, ghost);
  ask(inst, "playeractionpicker", ghost ? "PushActionFilter" : "PopActionFilter", forGhosts, GHOST_FILTER_PRIORITY);
  inst.components.playercontroller?.Enable(true);
}

export function becomeGhost(inst: Player, data?: Data): void {
  if (inst.HasTag("playerghost")) return;
  ask(inst, "freezable", "Reset");
  for (const name of ["burnable", "freezable", "propagator", "grogginess", "slipperyfeet"]) inst.RemoveComponent(name);
  ask(inst, "health", "SetInvincible", true);
  ask(inst, "sanity", "SetPercent", 0.5, true);
  ask(inst, "hunger", "SetPercent", 2 / 3, true);
  setGhostly(inst, true);
  ask(
    inst,
    "health",
    "SetCurrentHealth",
    inst.G.TUNING.RESURRECT_HEALTH * (field<number>(inst, "resurrect_multiplier") ?? 1),
  );
  ask(inst, "health", "ForceUpdateHUD", true);
  inst.PushEvent("ms_becameghost");
  if (data?.loading) ask(inst, "inventory", "Close");
}

function comeBack(inst: Player): void {
  addComponents(inst, BODILY);
  setGhostly(inst, false);
  ask(inst, "inventory", "Open");
  inst.sg.GoToState("reviver_rebirth");
  inst.last_death_position = undefined;
  inst.RemoveTag("reviving");
  inst.PushEvent("ms_respawnedfromghost");
}

/** Brings a ghost back on the next tick, where it is. The flight to a shrine is not acted out. */
export function revive(inst: Player): void {
  if (!inst.HasTag("playerghost") || inst.HasTag("reviving")) return;
  inst.AddTag("reviving");
  inst.deathcause = inst.deathpkname = undefined;
  inst.components.playercontroller?.Enable(false);
  inst.components.talker.ShutUp();
  inst.sg.AddStateTag("busy");
  inst.DoTaskInTime(0, () => comeBack(inst));
}
