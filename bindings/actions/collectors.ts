// The actions that the modelled components offer. They read only tags and replicas, since clients ask too.
import { entries, get, insert, invoke, items, type List, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import type { Value } from "../types.js";
import type { Action } from "./action.js";
import type { ActionId } from "./facts.js";
import { isSafeToFeed } from "./food-actions.js";
import { field } from "./parts.js";

/** What a rule looks at. `target` and `point` are there for the kinds that have them. */
interface Situation {
  inst: Entity;
  doer: Entity;
  target: Entity;
  point: Vector3;
  right: boolean;
}

type Rule = (situation: Situation) => ActionId | false | undefined;

/** Whether a replica is there, and its method answers true. */
function seen(inst: Entity | undefined, replica: string, method: string, ...args: Value[]): boolean {
  const part = inst && field<object>(inst.replica, replica);
  return part !== undefined && truthy(invoke(part, method, ...args)[0]);
}

/** Whether an optional test that a prefab put on its entity passes. */
function allows(inst: Entity, test: string, ...args: Value[]): boolean {
  return field(inst, test) === undefined || truthy(invoke(inst, test, ...args)[0]);
}

const anyTag = (inst: Entity, ...tags: string[]): boolean => tags.some((tag) => inst.HasTag(tag));
const names = (table: object): string[] => entries(table).map(([, name]) => name as string);

const machine: Rule = ({ inst, right }) => {
  if (!right || !inst.HasTag("enabled") || anyTag(inst, "cooldown", "fueldepleted", "alwayson", "emergency"))
    return false;
  const stowed =
    inst.HasTag("groundonlymachine") || (inst.replica.equippable && !seen(inst, "equippable", "IsEquipped"));
  return !(stowed && seen(inst, "inventoryitem", "IsHeld")) && (inst.HasTag("turnedon") ? "TURNOFF" : "TURNON");
};

const lifting = (inst: Entity): ActionId => (inst.HasTag("lifting") ? "STOP_LIFT_DUMBBELL" : "LIFT_DUMBBELL");

function canToss({ inst, doer, right }: Situation, point: Vector3): boolean {
  if (!right || anyTag(inst, "special_action_toss", "deployable") || !allows(inst, "CanTossInWorld", doer, point))
    return false;
  if (truthy(invoke(inst.G.TheWorld.Map, "IsGroundTargetBlocked", point)[0])) return false;
  return !seen(inst, "equippable", "IsRestricted", doer) && !seen(inst, "equippable", "ShouldPreventUnequipping");
}

function toolAction({ inst, target, right }: Situation): ActionId | undefined {
  const { ACTIONS, TOOLACTIONS } = inst.G;
  const ids = target.HasTag("INLIMBO") ? [] : entries(TOOLACTIONS as object).map(([id]) => id as ActionId);
  return ids.find((id) => inst.HasTag(`${id}_tool`) && target.IsActionValid(ACTIONS[id], right));
}

function eats(eater: Entity, food: Entity): boolean {
  const { FOODGROUP, FOODTYPE } = food.G;
  const groups = entries(FOODGROUP as object).map(([, group]) => group as { name: string; types: List<string> });
  const diets = [...groups, ...names(FOODTYPE).map((name) => ({ name, types: [name] }))];
  return diets.some(
    ({ name, types }) => eater.HasTag(`${name}_eater`) && items(types).some((type) => food.HasTag(`edible_${type}`)),
  );
}

const opens = (target: Entity): boolean => seen(target, "container", "CanBeOpened");

function storeAction({ inst, target }: Situation): ActionId | false {
  const burns = target.HasTag("BURNABLE_fueled") && inst.HasTag("BURNABLE_fuel");
  return (
    !burns && !seen(inst, "inventoryitem", "CanOnlyGoInPocket") && (target.HasTag("bundle") ? "BUNDLESTORE" : "STORE")
  );
}

function canStrike({ inst, doer, target, right }: Situation): boolean {
  if (right || inst.HasTag("outofammo") || (doer.HasTag("player") && target.HasTag("player"))) return false;
  if (inst.HasTag("tranquilizer") && !target.HasTag("sleeper")) return false;
  const foe = seen(target, "combat", "CanBeAttacked", doer) && !seen(doer, "combat", "IsAlly", target);
  return foe && seen(doer, "combat", "CanTarget", target);
}

const lights = ({ target }: Situation): boolean =>
  target.HasTag("canlight") &&
  !target.HasTag("INLIMBO") &&
  (!target.HasTag("fueldepleted") || target.HasTag("burnableignorefuel"));

const knowsSpell = ({ inst, doer }: Situation): boolean =>
  names(inst.G.SPELLTYPES).every((type) => !inst.HasTag(`${type}_spellcaster`) || doer.HasTag(`${type}_spelluser`));

function castsOn({ inst, doer, target }: Situation): boolean {
  const spared = target !== doer && target.HasTag("player") && doer.HasTag("player") && !inst.G.TheNet.GetPVPEnabled();
  const fits = {
    castontargets: () => true,
    castonrecipes: () => get(field<object>(inst.G, "AllRecipes") ?? {}, target.prefab) !== undefined,
    castonlocomotors: () => target.HasTag("locomotor"),
    castonlocomotorspvp: () => target.HasTag("locomotor") && !spared,
    castonworkable: () => anyTag(target, "CHOP_workable", "DIG_workable", "HAMMER_workable", "MINE_workable"),
    castoncombat: () => seen(doer, "combat", "CanTarget", target),
  };
  return !target.HasTag("nomagic") && Object.entries(fits).some(([tag, test]) => inst.HasTag(tag) && test());
}

const SCENE: Record<string, Rule> = {
  activatable: ({ inst, right }) =>
    inst.HasTag("inactive") &&
    !anyTag(inst, "smolder", "fire") &&
    (right || !(inst.replica.inventoryitem || inst.HasTag("activatable_forceright"))) &&
    "ACTIVATE",
  burnable: ({ inst }) => inst.HasTag("smolder") && "SMOTHER",
  combat: ({ inst, doer, right }) =>
    !right &&
    doer.CanDoAction(inst.G.ACTIONS.ATTACK) === true &&
    inst.replica.health !== undefined &&
    !seen(inst, "health", "IsDead") &&
    seen(inst, "combat", "CanBeAttacked", doer) &&
    "ATTACK",
  container: ({ inst, doer, right }) =>
    inst.HasTag("bundle")
      ? right && seen(inst, "container", "IsOpenedBy", doer) && "WRAPBUNDLE"
      : !inst.HasTag("burnt") && opens(inst) && doer.replica.inventory && "RUMMAGE",
  harvestable: ({ inst }) => inst.HasTag("harvestable") && "HARVEST",
  hauntable: ({ inst }) => !anyTag(inst, "haunted", "catchable") && "HAUNT",
  inspectable: ({ inst, doer }) =>
    inst !== doer && allows(doer, "CanExamine") && doer.HasTag("idle") && !doer.HasTag("moving") && "LOOKAT",
  inventoryitem: ({ inst, doer, right }) => {
    if (!doer.replica.inventory || !seen(inst, "inventoryitem", "CanBePickedUp", doer)) return false;
    if (anyTag(inst, "catchable", "smolder") || (inst.HasTag("fire") && !inst.HasTag("lighter"))) return false;
    if (inst.HasTag("spider") && !(right && doer.HasTag("spiderwhisperer"))) return false;
    const otherButton = right
      ? inst.replica.container && !inst.replica.equippable
      : inst.HasTag("heavy") && !inst.HasTag("heavylift_lmb");
    return !otherButton && "PICKUP";
  },
  machine,
  mightygym: ({ inst, doer, right }) =>
    doer.HasTag("player") &&
    doer.HasTag("strongman") &&
    !inst.HasTag("hasstrongman") &&
    (right && inst.HasTag("loaded") ? "UNLOAD_GYM" : "ENTER_GYM"),
  pickable: ({ inst }) => inst.HasTag("pickable") && !anyTag(inst, "fire", "intense") && "PICK",
  pinnable: ({ inst, doer }) => inst !== doer && inst.HasTag("pinned") && !doer.HasTag("pinned") && "UNPIN",
  projectile: ({ inst, doer }) => inst.HasTag("catchable") && doer.HasTag("cancatch") && "CATCH",
  questowner: ({ inst, doer, right }) =>
    right &&
    allows(inst, "CanBeActivatedBy_Client", doer) &&
    (inst.HasTag("questing") ? "ABANDON_QUEST" : "BEGIN_QUEST"),
  unwrappable: ({ inst, right }) => right && inst.HasTag("unwrappable") && "UNWRAP",
  prototyper: ({ right }) => !right && "OPEN_CRAFTING",
  stewer: ({ inst, doer, right }) => {
    const filled = seen(inst, "container", "IsFull") && seen(inst, "container", "IsOpenedBy", doer);
    return (
      !inst.HasTag("burnt") &&
      (inst.HasTag("donecooking") ? "HARVEST" : right && (filled || inst.HasTag("readytocook")) && "COOK")
    );
  },
  heavyobstacleusetarget: ({ inst, doer, right }) =>
    right &&
    inst.HasTag("can_use_heavy") &&
    seen(doer, "inventory", "IsHeavyLifting") &&
    allows(
      inst,
      "use_heavy_obstacle_action_filter",
      doer,
      doer.replica.inventory?.GetEquippedItem(inst.G.EQUIPSLOTS.BODY),
    ) &&
    "USE_HEAVY_OBSTACLE",
  rider: ({ inst, doer }) => inst === doer && seen(inst, "rider", "IsRiding") && "DISMOUNT",
};

const USEITEM: Record<string, Rule> = {
  bait: ({ target }) => target.HasTag("canbait") && "BAIT",
  cookable: ({ doer, target }) =>
    target.HasTag("cooker") &&
    !target.HasTag("fueldepleted") &&
    (!target.HasTag("dangerouscooker") || doer.HasTag("expertchef")) &&
    "COOK",
  edible: ({ inst, doer, target, right }) => {
    const pet = anyTag(target, "critter", "woby");
    if (!(right || pet) || !eats(target, inst)) return false;
    if (pet || target.HasTag("handfed"))
      return (target.replica.follower?.GetLeader() === doer || target.HasTag("fedbyall")) && "FEED";
    if (target.HasTag("player")) return isSafeToFeed(inst) && "FEEDPLAYER";
    return target.HasTag("small_livestock") && seen(target, "inventoryitem", "IsHeld") && "FEED";
  },
  fuel: ({ inst, target }) => {
    const type = names(inst.G.FUELTYPE).find((name) => inst.HasTag(`${name}_fuel`));
    return type !== undefined && target.HasTag(`${type}_fueled`) && (inst.GetIsWet() ? "ADDWETFUEL" : "ADDFUEL");
  },
  healer: ({ target }) => seen(target, "health", "CanHeal") && "HEAL",
  inventoryitem: (situation) => {
    const { inst, doer, target, right } = situation;
    if (seen(inst, "inventoryitem", "CanOnlyGoInPocket")) return false;
    if (opens(target) && seen(inst, "inventoryitem", "IsGrandOwner", doer)) return storeAction(situation);
    if (target.HasTag("playerghost")) return inst.HasTag("reviver") && "GIVETOPLAYER";
    if (target.HasTag("player"))
      return !right && (seen(inst, "stackable", "IsStack") ? "GIVEALLTOPLAYER" : "GIVETOPLAYER");
    return !right && target.HasTag("alltrader") && "GIVE";
  },
  lighter: (situation) => lights(situation) && "LIGHT",
  stackable: ({ inst, target }) =>
    inst.prefab === target.prefab &&
    inst.skinname === target.skinname &&
    target.replica.stackable &&
    !seen(target, "stackable", "IsFull") &&
    !seen(target, "inventoryitem", "IsHeld") &&
    "COMBINESTACK",
  tool: (situation) => !seen(situation.inst, "equippable", "IsRestricted", situation.doer) && toolAction(situation),
  tradable: ({ target }) => target.HasTag("trader") && !anyTag(target, "player", "ghost") && "GIVE",
  weapon: (situation) => (opens(situation.target) ? storeAction(situation) : canStrike(situation) && "ATTACK"),
};

const POINT: Record<string, Rule> = {
  complexprojectile: (situation) => canToss(situation, situation.point) && "TOSS",
  deployable: ({ inst, doer, point, right }) =>
    right &&
    seen(inst, "inventoryitem", "CanDeploy", point, undefined, doer, 0) &&
    (inst.HasTag("tile_deploy") ? "DEPLOY_TILEARRIVE" : "DEPLOY"),
  inventoryitem: ({ inst, doer, right }) =>
    !right &&
    seen(inst, "inventoryitem", "IsHeldBy", doer) &&
    !(seen(inst, "equippable", "IsEquipped") && seen(inst, "equippable", "ShouldPreventUnequipping")) &&
    "DROP",
  spellcaster: (situation) =>
    situation.right && knowsSpell(situation) && situation.inst.HasTag("castonpoint") && "CASTSPELL",
};

const EQUIPPED: Record<string, Rule> = {
  complexprojectile: (situation) =>
    !situation.target.HasTag("nohighlight") && canToss(situation, situation.target.GetPosition()) && "TOSS",
  lighter: (situation) => situation.right && lights(situation) && "LIGHT",
  mightydumbbell: ({ inst, doer, target, right }) => right && doer === target && lifting(inst),
  spellcaster: (situation) => situation.right && knowsSpell(situation) && castsOn(situation) && "CASTSPELL",
  tool: toolAction,
  weapon: (situation) => !anyTag(situation.target, "wall", "mustforceattack") && canStrike(situation) && "ATTACK",
};

const INVENTORY: Record<string, Rule> = {
  unwrappable: ({ inst, doer }) =>
    doer.replica.inventory?.GetActiveItem() !== inst && inst.HasTag("unwrappable") && "UNWRAP",
  container: ({ inst, doer }) =>
    !inst.HasTag("burnt") &&
    opens(inst) &&
    doer.replica.inventory &&
    doer.replica.inventory.GetActiveItem() !== inst &&
    "RUMMAGE",
  deployable: ({ inst, doer }) =>
    doer.components.playercontroller?.deploy_mode === false &&
    seen(inst, "inventoryitem", "IsGrandOwner", doer) &&
    "TOGGLE_DEPLOY_MODE",
  edible: ({ inst, doer, right }) => (right || !inst.replica.equippable) && eats(doer, inst) && "EAT",
  equippable: ({ inst, doer }) => {
    const stuck = (item?: Entity): boolean => seen(item, "equippable", "ShouldPreventUnequipping");
    if (seen(inst, "equippable", "IsEquipped")) return !stuck(inst) && "UNEQUIP";
    const slot = inst.replica.equippable?.EquipSlot();
    return (
      !seen(inst, "equippable", "IsRestricted", doer) &&
      !stuck(doer.replica.inventory?.GetEquippedItem(slot)) &&
      "EQUIP"
    );
  },
  healer: ({ doer }) => seen(doer, "health", "CanHeal") && "HEAL",
  health: ({ inst }) => seen(inst, "health", "CanMurder") && "MURDER",
  inspectable: ({ inst, doer }) => inst !== doer && allows(doer, "CanExamine") && "LOOKAT",
  machine,
  mightydumbbell: ({ inst, doer }) =>
    doer.HasTag("strongman") && seen(inst, "equippable", "IsEquipped") && lifting(inst),
  spellcaster: (situation) => knowsSpell(situation) && situation.inst.HasTag("castfrominventory") && "CASTSPELL",
};

/** Turns rules into functions with the game's arguments. `extra` names the one between the doer and the list. */
function collectors(
  rules: Record<string, Rule>,
  extra?: "target" | "point",
): Record<string, (...args: never[]) => void> {
  const adapt =
    (rule: Rule) =>
    (inst: Entity, doer: Entity, ...rest: Value[]) => {
      const [actions, right] = rest.slice(extra ? 1 : 0);
      const id = rule({ inst, doer, right: truthy(right), [extra ?? "target"]: rest[0] } as unknown as Situation);
      if (id) insert(actions as List<Action>, inst.G.ACTIONS[id]);
    };
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, adapt(rule)]));
}

/** For each kind of component action, its function for each component. */
export const COLLECTORS: Record<string, Record<string, (...args: never[]) => Value>> = {
  SCENE: collectors(SCENE),
  USEITEM: collectors(USEITEM, "target"),
  POINT: collectors(POINT, "point"),
  EQUIPPED: collectors(EQUIPPED, "target"),
  INVENTORY: collectors(INVENTORY),
  ISVALID: {
    workable: (inst: Entity, action: Action, right?: boolean) =>
      (truthy(right) || action !== inst.G.ACTIONS.HAMMER) && inst.HasTag(`${action.id}_workable`),
    pickable: (inst: Entity, action: Action, right?: boolean) =>
      truthy(right) &&
      action === inst.G.ACTIONS.SCYTHE &&
      inst.HasTag("pickable") &&
      anyTag(inst, "plant", "lichen", "oceanvine", "kelp"),
  },
};
