// The events that a player's graph handles in any state.
import { entries, get, truthy } from "../../../lua/index.js";
import { ask, field, holds, part } from "../../actions/parts.js";
import { hasDied } from "../../components/shared/living.js";
import type { Entity } from "../../core/entityscript.js";
import type { Player } from "../../prefabs/player/types.js";
import type { Data } from "../../types.js";
import { type EventSpecs, inState } from "../specs.js";
import { isHeavyLifting, soundHurt } from "./steps.js";
import { wake } from "./suffering.js";

/** Starts and stops running, as the locomotor wants. */
export function locomote(inst: Player, data: Data): void {
  const { sg } = inst;
  const { locomotor } = inst.components;
  if (inState(inst, "busy", "overridelocomote")) return;
  if (inst.HasTag("ingym")) {
    sg.statemem.dontleavegym = true;
    return void ask(part(inst, "strongman")?.gym as Entity | undefined, "mightygym", "CharacterExitGym", inst);
  }
  const [moving, wants] = [inState(inst, "moving"), locomotor.WantsToMoveForward()];
  if (moving) return void (wants || sg.GoToState("run_stop"));
  if (!wants && (!truthy(data.force_idle_state) || inState(inst, "idle"))) return;
  if (data.dir !== undefined) locomotor.SetMoveDir(data.dir as number);
  sg.GoToState(wants ? "run_start" : "idle");
}

/** Whether the attacker stunned the player too recently to do so again. */
function resistsStun(inst: Player, attacker: Entity | undefined): boolean {
  const { PLAYERSTUNLOCK, TUNING } = inst.G;
  if (inState(inst, "idle") && inst.sg.timeinstate > 0) return false;
  const level = entries(PLAYERSTUNLOCK as object).find(
    ([, value]) => value === part(attacker, "combat")?.playerstunlock,
  )?.[0];
  const pause = level === "NEVER" ? Infinity : ((get(TUNING.STUNLOCK_TIMES as object, level) ?? 0) as number);
  return inst.G.GetTime() - ((inst.sg.mem.laststuntime ?? 0) as number) < pause;
}

function specialHit(inst: Player, attacker: Entity | undefined, stimuli: unknown): string | undefined {
  if (attacker?.HasTag("groundspike")) return "hit_spike";
  if (attacker?.sg?.HasStateTag("pushing")) return "hit_push";
  if (stimuli === "darkness") return "hit_darkness";
  return stimuli === "electric" && !holds(inst, "inventory", "IsInsulated") && !inState(inst, "noelectrocute")
    ? "electrocute"
    : undefined;
}

function attacked(inst: Player, data: Data): void {
  const { attacker, weapon } = data as { attacker?: Entity; weapon?: Entity };
  if (hasDied(inst) || inState(inst, "drowning", "falling", "devoured", "suspended")) return;
  if (weapon?.HasTag("tranquilizer") && inState(inst, "knockout")) return;
  if (inState(inst, "transform", "dismounting", "sleeping", "nointerrupt")) {
    soundHurt(inst);
    return void (inState(inst, "sleeping") && wake(inst));
  }
  const special = specialHit(inst, attacker, data.stimuli);
  if (special) return inst.sg.GoToState(special);
  if (data.stimuli !== "stun" && resistsStun(inst, attacker)) return void soundHurt(inst);
  inst.sg.mem.laststuntime = inst.G.GetTime();
  inst.sg.GoToState("hit", truthy(data.noimpactsound) ? "noimpactsound" : undefined);
}

function changeEquipment(inst: Player, data: Data, on: boolean): void {
  const { BODY, HANDS, BEARD } = inst.G.EQUIPSLOTS;
  const item = data.item as Entity | undefined;
  if (on && data.eslot === BEARD) return;
  if (data.eslot === BODY && item?.HasTag("heavy")) {
    if (on || !inState(inst, "busy")) inst.sg.GoToState(on ? "heavylifting_start" : "heavylifting_stop");
  } else if (isHeavyLifting(inst)) {
    if (inState(inst, "idle", "moving")) inst.sg.GoToState("heavylifting_item_hat");
  } else if (inState(inst, "idle", "channeling")) {
    const handState = on
      ? field(item, "projectileowner")
        ? "catch_equip"
        : "item_out"
      : data.slip
        ? "tool_slip"
        : "item_in";
    inst.sg.GoToState(data.eslot === HANDS ? handState : "item_hat");
  }
}

export const playerEvents: EventSpecs<Player> = {
  locomote,
  attacked,
  consumehealthcost: (inst) => void (hasDied(inst) || inState(inst, "nocraftinginterrupt") || inst.sg.GoToState("hit")),
  blocked: (inst) => void (!hasDied(inst) && inState(inst, "shell") && inst.sg.GoToState("shell_hit")),
  equip: (inst, data) => changeEquipment(inst, data, true),
  unequip: (inst, data) => changeEquipment(inst, data, false),
  death: (inst, data) => void (inState(inst, "dead") || inst.sg.GoToState("death", data)),
  ontalk(inst, { noanim, duration }) {
    if (inState(inst, "idle") && !inState(inst, "notalking"))
      inst.sg.GoToState(inst.HasTag("mime") ? "mime" : "talk", noanim);
    else if (typeof duration === "number" && !truthy(noanim))
      inst.sg.mem.queuetalk_timeout = inst.G.GetTime() + duration;
  },
  powerup(inst) {
    if (inState(inst, "dead")) return;
    if (inState(inst, "lifting_dumbbell")) {
      inst.sg.mem.lifting_dumbbell = true;
      ask(inst, "dumbbelllifter", "StopLifting");
    }
    inst.sg.GoToState("powerup");
  },
  powerdown: (inst) => void (inState(inst, "dead") || inst.sg.GoToState("powerdown")),
  toolbroke: (inst, data) => void (inState(inst, "nointerrupt") || inst.sg.GoToState("toolbroke", data.tool)),
  armorbroke: (inst) => void (inState(inst, "nointerrupt") || inst.sg.GoToState("armorbroke")),
  knockedout(inst) {
    if (inState(inst, "knockout")) inst.sg.statemem.cometo = undefined;
    else if (!inState(inst, "sleeping", "waking", "drowning", "falling", "jumping")) inst.sg.GoToState("knockout");
  },
  knockback: (inst, data) =>
    void (hasDied(inst) || inst.sg.GoToState(truthy(data.forcelanded) ? "knockbacklanded" : "knockback", data)),
  freeze: (inst) => void (hasDied(inst) || inst.sg.GoToState("frozen")),
  wonteatfood: (inst) => void (hasDied(inst) || inst.sg.GoToState("refuseeat")),
};
