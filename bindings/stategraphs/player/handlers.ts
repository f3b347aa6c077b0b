// Which state each action leads to, where that varies.
import { get, truthy } from "../../../lua/index.js";
import type { BufferedAction } from "../../actions/buffered-action.js";
import { mealFor } from "../../actions/food-actions.js";
import { tossedItem } from "../../actions/item-actions.js";
import { field, holds, part } from "../../actions/parts.js";
import { hasDied } from "../../components/shared/living.js";
import type { Entity } from "../../core/entityscript.js";
import type { Player } from "../../prefabs/player/types.js";
import { type HandlerSpecs, inState } from "../specs.js";
import { isHeavyLifting } from "./steps.js";

type Choice = (inst: Player, act: BufferedAction) => string | undefined;

function stateByTag(inst: Entity | undefined, states: Record<string, string>): string | undefined {
  return Object.entries(states).find(([tag]) => inst?.HasTag(tag))?.[1];
}

/** The state for the first of the tags that the doer, target or item has, or else `usual`. */
function byTag(who: "doer" | "target" | "invobject", states: Record<string, string>, usual: string): Choice {
  return (inst, act) => stateByTag(who === "doer" ? inst : act[who], states) ?? usual;
}

const fasterFor = (tag: string): Choice => byTag("doer", { [tag]: "domediumaction" }, "dolongaction");

function labour(name: string, swinging: string): Choice {
  return (inst) => (inState(inst, `pre${name}`) ? undefined : inState(inst, swinging) ? name : `${name}_start`);
}

const WEAPON_STATES = {
  slingshot: "slingshot_shoot",
  blowdart: "blowdart",
  blowpipe: "blowdart",
  thrown: "throw",
  pillow: "attack_pillow_pre",
  propweapon: "attack_prop_pre",
  multithruster: "multithrust_pre",
  helmsplitter: "helmsplitter_pre",
};
const SPELL_STATES = {
  quickcast: "quickcastspell",
  veryquickcast: "veryquickcastspell",
  cointosscast: "cointosscastspell",
};
const AREA_STATES = {
  book: "book",
  aoeweapon_lunge: "combat_lunge_start",
  superjump: "combat_superjump_start",
  aoeweapon_leap: "combat_leap_start",
  parryweapon: "parry_pre",
  blowdart: "blowdart_special",
  throw_line: "throw_line",
};
const BUILDER_STATES = {
  hungrybuilder: "dohungrybuild",
  fastbuilder: "domediumaction",
  slowbuilder: "dolongestaction",
};

/** The choices that need only tags, which the client's graph shares. */
export const sharedHandlers: HandlerSpecs<Player> = {
  CHOP: labour("chop", "chopping"),
  MINE: labour("mine", "mining"),
  HAMMER: labour("hammer", "hammering"),
  DIG: labour("dig", "digging"),
  SMOTHER: fasterFor("pyromaniac"),
  MANUALEXTINGUISH: fasterFor("pyromaniac"),
  MURDER: fasterFor("quagmire_fasthands"),
  HARVEST: fasterFor("quagmire_fasthands"),
  COOK: fasterFor("expertchef"),
  HEAL: fasterFor("fasthealer"),
  REPAIR: byTag("target", { repairshortaction: "doshortaction" }, "dolongaction"),
  PICKUP: byTag("target", { minigameitem: "dosilentshortaction" }, "doshortaction"),
  GIVE: byTag("target", { give_dolongaction: "dolongaction" }, "give"),
  DEPLOY: byTag("invobject", { graveplanter: "graveurn_out", projectile: "throw_deploy" }, "doshortaction"),
  RUMMAGE: byTag("invobject", { portablestorage: "start_pocket_rummage" }, "doshortaction"),
  CASTSPELL: byTag("invobject", SPELL_STATES, "castspell"),
  CASTAOE: byTag("invobject", AREA_STATES, "castspell"),
  DROP: (inst) => (isHeavyLifting(inst) ? "heavylifting_drop" : "doshortaction"),
  TOSS: (_inst, act) => (tossedItem(act)?.HasTag("keep_equip_toss") ? "throw_keep_equip" : "throw"),
  PICK: (inst, { target }) =>
    stateByTag(target, { noquickpick: "dolongaction", jostlepick: "dojostleaction", quickpick: "doshortaction" }) ??
    stateByTag(inst, {
      fastpicker: "doshortaction",
      woodiequickpicker: "dowoodiefastpick",
      quagmire_fasthands: "domediumaction",
    }) ??
    "dolongaction",
  ACTIVATE: byTag(
    "target",
    { standingactivation: "dostandingaction", quickactivation: "doshortaction" },
    "dolongaction",
  ),
  BUILD(inst, act) {
    const recipe = get(field<object>(inst.G, "AllRecipes") ?? {}, act.recipe) as object | undefined;
    const own = field<string | ((recipe?: object, inst?: Player) => string | undefined)>(recipe, "sg_state");
    return (typeof own === "function" ? own(recipe, inst) : own) ?? stateByTag(inst, BUILDER_STATES) ?? "dolongaction";
  },
  ATTACK(inst, act) {
    inst.sg.mem.localchainattack = !truthy(act.forced) || undefined;
    if ((inState(inst, "attack") && act.target === inst.sg.statemem.attacktarget) || hasDied(inst)) return undefined;
    return stateByTag(inst.replica.combat?.GetWeapon(), WEAPON_STATES) ?? "attack";
  },
  EAT(inst, act) {
    const food = act.target ?? act.invobject;
    if (!food || inState(inst, "busy")) return undefined;
    if (!inst.G.TheWorld.ismastersim) return mealFor(food);
    if (!part(food, "edible")) return undefined;
    if (holds(inst, "eater", "PrefersToEat", food)) return mealFor(food);
    return void inst.PushEvent("wonteatfood", { food });
  },
};
