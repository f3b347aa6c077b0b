// Steps that many of the player's states take.
import { ask, field, holds } from "../../actions/parts.js";
import type { Player } from "../../prefabs/player/types.js";
import type { Step } from "../specs.js";

export const stop: Step<Player> = (inst) => inst.components.locomotor.Stop();

/** Stops, and gives up the action in hand. */
export const halt: Step<Player> = (inst) => {
  stop(inst);
  inst.ClearBufferedAction();
};

/** Like `halt`, and gives up the action that it was walking to as well. */
export const haltAll: Step<Player> = (inst) => {
  stop(inst);
  inst.components.locomotor.Clear();
  inst.ClearBufferedAction();
};

export function setControls(inst: Player, enabled: boolean): void {
  inst.components.playercontroller?.Enable(enabled);
}

export function pausePrediction(inst: Player, frames?: number): void {
  inst.components.playercontroller?.RemotePausePrediction(frames);
}

export function timeout(inst: Player, frames: number): void {
  inst.sg.SetTimeout(frames * inst.G.FRAMES);
}

export const isHeavyLifting = (inst: Player): boolean => holds(inst, "inventory", "IsHeavyLifting");

/** Lets go of a heavy load. */
export const dropLoad: Step<Player> = (inst) => {
  if (!isHeavyLifting(inst)) return;
  ask(inst, "inventory", "DropItem", ask(inst, "inventory", "Unequip", inst.G.EQUIPSLOTS.BODY)[0], true, true);
};

/** Plays one of the character's own sounds, unless the field `override` names another or the character is a mime. */
export function voice(inst: Player, sound: string, override: string, handle?: string): void {
  const folder = field<string>(inst, "talker_path_override") ?? "dontstarve/characters/";
  const own = inst.HasTag("mime") ? undefined : `${folder}${field<string>(inst, "soundsname") ?? inst.prefab}/${sound}`;
  const path = field(inst, override) ?? own;
  if (typeof path === "string") inst.SoundEmitter.PlaySound(path, handle);
}

export const startTalkSound: Step<Player> = (inst) => voice(inst, "talk_LP", "talksoundoverride", "talk");
export const stopTalkSound: Step<Player> = (inst) => inst.SoundEmitter.KillSound("talk");

export const soundHurt: Step<Player> = (inst) => {
  inst.SoundEmitter.PlaySound("dontstarve/wilson/hit");
  voice(inst, "hurt", "hurtsoundoverride");
};

export const rememberAction: Step<Player> = (inst) => void (inst.sg.statemem.action = inst.bufferedaction);

/** On leaving a state, fails the action that it was entered for, if that is still not done. */
export const dropOwnAction: Step<Player> = (inst) => {
  if (inst.bufferedaction === inst.sg.statemem.action) inst.ClearBufferedAction();
};
