// The actions that fight, work, look at and operate things.
import { invoke, truthy } from "../../lua/index.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";
import type { ActionFunctions, Outcome } from "./action.js";
import type { BufferedAction } from "./buffered-action.js";
import type { ActionGroup } from "./index.js";
import { ask, field, heldItem, holds, keyByTag, part, refuseBranches, withinReach } from "./parts.js";

function attack({ doer, target }: BufferedAction): Outcome {
  if (!doer.sg?.HasStateTag("propattack")) invoke(doer.components.combat as object, "DoAttack", target);
  return true;
}

function lookAt({ doer, target, invobject }: BufferedAction): Outcome {
  const subject = target ?? invobject;
  const [text, filter, author] = ask(subject, "inspectable", "GetDescription", doer);
  if (text === undefined) return undefined;
  if (!part(doer, "playercontroller")?.directwalking && !doer.sg?.HasStateTag("overridelocomote"))
    doer.components.locomotor?.Stop();
  const none = undefined;
  ask(doer, "talker", "Say", text, none, part(subject, "inspectable")?.noanim, none, none, none, filter, author);
  return true;
}

function toolWork(id: "CHOP" | "MINE" | "HAMMER" | "DIG"): ActionFunctions {
  const validfn = ({ doer, target, invobject, G }: BufferedAction): boolean =>
    holds(target, "workable", "CanBeWorked") &&
    ask(target, "workable", "GetWorkAction")[0] === G.ACTIONS[id] &&
    !holds(invobject, "equippable", "IsRestricted", doer);
  const fn = (act: BufferedAction): boolean => {
    if (!validfn(act)) return true;
    const { doer, target, invobject: tool } = act;
    const work = act.G.ACTIONS[id];
    const strength = ask(tool, "tool", "GetEffectiveness", work)[0] ?? ask(doer, "worker", "GetEffectiveness", work)[0];
    const base = (or(strength, 1) as number) * (or(ask(doer, "workmultiplier", "GetMultiplier", work)[0], 1) as number);
    const [recoil, left] = ask(target, "workable", "ShouldRecoil", doer, tool, base);
    const amount = ask(doer, "workmultiplier", "ResolveSpecialWorkAmount", work, target, tool, left, recoil)[0] ?? left;
    if (truthy(recoil) && doer.sg?.statemem.recoilstate !== undefined) {
      invoke(doer, "PushEventImmediate", "recoil_off", { target });
      if (amount === 0) doer.PushEvent("tooltooweak", { workaction: work });
    }
    ask(target, "workable", "WorkedBy_Internal", doer, amount);
    return true;
  };
  return { fn, validfn, theme_music_fn: keyByTag("target", { farm_debris: "farming", farm_plant: "farming" }) };
}

function pick({ doer, target }: BufferedAction): Outcome {
  if (!part(target, "pickable")) return ask(target, "searchable", "Search", doer);
  if (holds(target, "pickable", "IsStuck")) return [false, "STUCK"];
  ask(target, "pickable", "Pick", doer);
  return true;
}

function haunt({ doer, target }: BufferedAction): Outcome {
  if (!target?.IsValid() || target.IsInLimbo() || !part(target, "hauntable")) return undefined;
  if (holds(target, "inventoryitem", "IsHeld") || target.HasTag("haunted") || target.HasTag("catchable"))
    return undefined;
  doer.PushEvent("haunt", { target });
  ask(target, "hauntable", "DoHaunt", doer);
  return true;
}

function castSpell(act: BufferedAction): Outcome {
  const staff = act.invobject ?? heldItem(act.doer);
  const point = act.GetActionPoint();
  const verdict = ask(staff, "spellcaster", "CanCast", act.doer, act.target, point);
  if (!truthy(verdict[0])) return verdict;
  ask(staff, "spellcaster", "CastSpell", act.target, point, act.doer);
  return true;
}

function castArea(act: BufferedAction): Outcome {
  const args = [act.doer, act.GetActionPoint()];
  return holds(act.invobject, "aoespell", "CanCast", ...args)
    ? ask(act.invobject, "aoespell", "CastSpell", ...args)
    : undefined;
}

function activate({ doer, target }: BufferedAction): Outcome {
  if (!part(target, "activatable")) return undefined;
  if (holds(target, "burnable", "IsSmoldering") || holds(target, "burnable", "IsBurning")) return undefined;
  const [able, why] = ask(target, "activatable", "CanActivate", doer);
  if (able === false) return [false, why];
  const [done, reason] = ask(target, "activatable", "DoActivate", doer);
  return [done !== false, reason];
}

function turn(on: boolean): (act: BufferedAction) => Outcome {
  return ({ target, invobject }) => {
    const machine = target ?? invobject;
    if (!part(machine, "machine") || holds(machine, "machine", "IsOn") === on) return undefined;
    ask(machine, "machine", on ? "TurnOn" : "TurnOff", machine);
    return true;
  };
}

function light({ doer, target, invobject }: BufferedAction): Outcome {
  if (!part(invobject, "lighter")) return undefined;
  doer?.PushEvent("onstartedfire", { target });
  ask(invobject, "lighter", "Light", target, doer);
  return true;
}

function extinguish({ target }: BufferedAction): Outcome {
  const burning = holds(target, "burnable", "IsBurning");
  const fueled = part(target, "fueled");
  if (fueled && !holds(target, "fueled", "IsEmpty")) {
    if (burning || fueled.canbespecialextinguished) ask(target, "fueled", "ChangeSection", -1);
  } else if (burning) ask(target, "burnable", "Extinguish");
  return burning || undefined;
}

function smother({ doer, target, invobject }: BufferedAction): Outcome {
  if (!holds(target, "burnable", "IsSmoldering")) return undefined;
  ask(target, "burnable", "SmotherSmolder", invobject ?? doer);
  return true;
}

function quench({ target, invobject, G }: BufferedAction): Outcome {
  if (!invobject?.HasTag("frozen") || !holds(target, "burnable", "IsBurning")) return undefined;
  ask(target, "burnable", "Extinguish", true, G.TUNING.SMOTHERER_EXTINGUISH_HEAT_PERCENT, invobject);
  return true;
}

function heal({ doer, target = doer, invobject: item }: BufferedAction): Outcome {
  if (!part(target, "health") || holds(target, "health", "IsDead") || target.HasTag("playerghost")) return undefined;
  return part(item, "healer") ? ask(item, "healer", "Heal", target, doer) : ask(item, "maxhealer", "Heal", target);
}

function unwrap({ doer, target, invobject }: BufferedAction): Outcome {
  const bundle = target ?? invobject;
  if (!truthy(part(bundle, "unwrappable")?.canbeunwrapped)) return undefined;
  ask(bundle, "unwrappable", "Unwrap", doer);
  return true;
}

function goHome(act: BufferedAction): Outcome {
  const { doer, target } = act;
  if (field(doer, "force_onwenthome_message")) doer.PushEvent("onwenthome");
  const home = ["spawner", "childspawner", "hideout"].find((name) => part(target, name));
  if (home) return ask(target, home, "GoHome", doer);
  if (!target && !act.pos) return undefined;
  target?.PushEvent("onwenthome", { doer });
  doer.Remove();
  return true;
}

function beginQuest({ doer, target }: BufferedAction): Outcome {
  if (!part(target, "questowner")) return false;
  const check = ask(target, "questowner", "CanBeginQuest", doer);
  const [begun, message] = truthy(check[0]) ? ask(target, "questowner", "BeginQuest", doer) : check;
  return [begun, message];
}

function abandonQuest({ doer, target }: BufferedAction): Outcome {
  if (!holds(target, "questowner", "CanAbandonQuest", doer)) return undefined;
  const [abandoned, message] = ask(target, "questowner", "AbandonQuest", doer);
  return [abandoned !== false, message];
}

/** A `strfn` that asks a function that the prefab may have put on the target. */
function verbFrom(name: string): (act: BufferedAction) => Value {
  return ({ doer, target }) => field<(...args: Value[]) => Value>(target, name)?.(target, doer);
}

export const worldActions: ActionGroup = {
  WALKTO: { fn: () => false },
  ATTACK: { fn: attack, strfn: keyByTag("target", { smashable: "SMASHABLE" }) },
  LOOKAT: { fn: lookAt, strfn: keyByTag("target", { ancient_text: "READ" }) },
  CHOP: toolWork("CHOP"),
  MINE: toolWork("MINE"),
  HAMMER: toolWork("HAMMER"),
  DIG: toolWork("DIG"),
  PICK: {
    fn: pick,
    validfn: ({ target }) =>
      holds(target, "pickable", "CanBePicked") || truthy(part(target, "searchable")?.canbesearched),
    rangecheckfn: withinReach,
    extra_arrive_dist: () => 0,
    strfn: keyByTag("target", {
      pickable_harvest_str: "HARVEST",
      pickable_rummage_str: "RUMMAGE",
      pickable_search_str: "SEARCH",
    }),
    theme_music_fn: keyByTag("target", { farm_plant: "farming" }),
  },
  HAUNT: { fn: haunt, rangecheckfn: withinReach },
  CASTSPELL: { fn: castSpell, strfn: (act) => field(act.invobject, "spelltype") },
  CASTAOE: {
    fn: castArea,
    strfn: ({ invobject }) => (field<string>(invobject, "nameoverride") ?? invobject?.prefab)?.toUpperCase(),
    stroverridefn: (act) => refuseBranches(act, act.invobject, ["spellbook"]),
  },
  ACTIVATE: { fn: activate, strfn: verbFrom("GetActivateVerb"), stroverridefn: verbFrom("OverrideActivateVerb") },
  TURNON: { fn: turn(true) },
  TURNOFF: { fn: turn(false), strfn: keyByTag("target", { hasemergencyfuel: "EMERGENCY" }) },
  LIGHT: { fn: light },
  EXTINGUISH: { fn: extinguish },
  SMOTHER: { fn: smother },
  MANUALEXTINGUISH: { fn: quench },
  HEAL: { fn: heal, extra_arrive_dist: () => 0 },
  UNWRAP: { fn: unwrap },
  BEGIN_QUEST: { fn: beginQuest },
  ABANDON_QUEST: { fn: abandonQuest },
  GOHOME: { fn: goHome },
};
