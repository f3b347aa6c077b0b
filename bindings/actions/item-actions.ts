// The actions that move, wear, give and use up items.
import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { ActionFunctions, Outcome } from "./action.js";
import type { BufferedAction } from "./buffered-action.js";
import type { ActionGroup } from "./index.js";
import { ask, field, heldItem, holds, keyByTag, part, refuseBranches, withinReach } from "./parts.js";

/** Reaching over water adds distance, and the built-in world has no water. */
const onLand = (): number => 0;
const isStuckOn = (item?: Entity): boolean => holds(item, "equippable", "ShouldPreventUnequipping");

function canPickUp(doer: Entity, target: Entity): boolean {
  const item = part(target, "inventoryitem");
  if (!item || target.IsInLimbo() || holds(target, "projectile", "IsThrown")) return false;
  if (holds(target, "burnable", "IsBurning") && !part(target, "lighter")) return false;
  const tag = item.grabbableoverridetag as string | undefined;
  if (truthy(item.canbepickedup) || (tag !== undefined && doer.HasTag(tag))) return true;
  return truthy(item.canbepickedupalive) && !doer.HasTag("player");
}

function pickUp({ doer, target }: BufferedAction): Outcome {
  const { inventory } = doer.components;
  if (!inventory || !target || !canPickUp(doer, target)) return undefined;
  if (holds(target, "container", "IsOpenedByOthers", doer)) return [false, "INUSE"];
  if (truthy(field(inventory, "noheavylifting")) && target.HasTag("heavy")) return [false, "NO_HEAVY_LIFTING"];
  if (target.HasTag("drop_inventory_onpickup")) ask(target, "inventory", "TransferInventory", doer);
  doer.PushEvent("onpickupitem", { item: target });
  const { equippable, inventoryitem } = target.components;
  let wear = false;
  if (equippable && !equippable.IsRestricted(doer)) {
    const worn = inventory.GetEquippedItem(equippable.equipslot);
    const displaces = worn !== undefined && !inventoryitem?.cangoincontainer;
    if (displaces && worn.components.inventoryitem?.cangoincontainer)
      ask(doer, "inventory", "GiveItem", inventory.Unequip(equippable.equipslot));
    else if (displaces) inventory.DropItem(worn);
    wear = displaces || (doer.HasTag("player") && (!worn || inventory.GetNumSlots() <= 0));
  }
  if (wear) inventory.Equip(target);
  else inventory.GiveItem(target, undefined, target.GetPosition());
  return true;
}

function drop(act: BufferedAction): Outcome {
  const { doer, invobject: item } = act;
  if (holds(item, "equippable", "IsEquipped") && isStuckOn(item)) return undefined;
  const wholeStack = truthy(act.options.wholestack) && !truthy(part(item, "stackable")?.forcedropsingle);
  const scatter = or(part(item, "inventoryitem")?.droprandomdir, false);
  return or(ask(doer, "inventory", "DropItem", item, wholeStack, scatter, act.GetActionPoint(), true)[0], undefined);
}

/** A solid item is put down from far enough away not to push its owner. */
const dropDistance: ActionFunctions["extra_arrive_dist"] = (doer, _dest, act) => {
  const item = act?.invobject;
  if (!item?.Physics || !doer.Physics) return 0;
  const collides = (item.Physics.GetCollisionMask() & doer.Physics.GetCollisionGroup()) !== 0;
  const radius = collides || field(item, "use_physics_radius_for_extra_drop_dist") ? item.GetPhysicsRadius(0) : 0;
  return radius > 0 ? radius + 0.5 : 0;
};

function unequip({ doer, invobject: item }: BufferedAction): Outcome {
  const { inventory } = doer.components;
  if (!item || !inventory || isStuckOn(item)) return undefined;
  if (item.components.inventoryitem?.cangoincontainer) inventory.GiveItem(item);
  else inventory.DropItem(item, true, true);
  return true;
}

/** What a toss throws: the action's item, or else a held one that is thrown as its special action. */
export function tossedItem({ doer, invobject }: BufferedAction): Entity | undefined {
  const held = invobject ?? heldItem(doer);
  return invobject ?? (held?.HasTag("special_action_toss") ? held : undefined);
}

function toss(act: BufferedAction): Outcome {
  const { doer, target } = act;
  const item = doer?.components.inventory && tossedItem(act);
  if (!part(item, "complexprojectile") || holds(item, "equippable", "IsRestricted", doer) || isStuckOn(item))
    return undefined;
  const flight = part(ask(doer, "inventory", "DropItem", item, false)[0] as Entity, "complexprojectile");
  if (!flight) return undefined;
  if (target) flight.targetoffset = { x: 0, y: 1.5, z: 0 };
  flight.Launch?.(target ? target.GetPosition() : act.GetActionPoint(), doer);
  return true;
}

function offer({ doer, target, invobject }: BufferedAction, count?: number): Outcome {
  const [able, reason] = ask(target, "trader", "AbleToAccept", invobject, doer, count);
  if (!truthy(able)) return [false, reason];
  ask(target, "trader", "AcceptGift", doer, invobject, count);
  return true;
}

function give(act: BufferedAction): Outcome {
  const { target, invobject: item } = act;
  if (!part(target, "trader")) return refuseBranches(act, target, ["moontrader", "inventoryitemholder"]);
  if (!holds(target, "trader", "IsAcceptingStacks")) return offer(act);
  const count = ask(target, "inventory", "CanAcceptCount", item)[0] ?? part(item, "stackable")?.stacksize ?? 1;
  return (count as number) > 0 ? offer(act, count as number) : false;
}

function giveToPlayer(act: BufferedAction, most?: number): Outcome {
  const { target } = act;
  if (!target || !part(target, "trader") || !part(target, "inventory")) return undefined;
  if (!holds(target, "inventory", "IsOpenedBy", target) && !target.HasTag("playerghost")) return undefined;
  const count = ask(target, "inventory", "CanAcceptCount", act.invobject, most)[0] as number;
  return count > 0 ? offer(act, count) : [false, "FULL"];
}

function deploy(act: BufferedAction): Outcome {
  const { doer, invobject: item, rotation } = act;
  const point = act.GetActionPoint();
  if (!part(item, "deployable")) return undefined;
  const [able, why] = ask(item, "deployable", "CanDeploy", point, undefined, doer, rotation);
  if (!truthy(able)) return [false, why];
  if (part(item, "complexprojectile")) {
    const thrown = ask(doer, "inventory", "DropItem", item, false)[0] as Entity | undefined;
    ask(thrown, "complexprojectile", "Launch", point, doer);
    return thrown && true;
  }
  if (part(item, "deployable")?.keep_in_inventory_on_deploy)
    return ask(item, "deployable", "Deploy", point, doer, rotation);
  const holder = part(doer, "inventory") ? "inventory" : "container";
  const taken = ask(doer, holder, "RemoveItem", item)[0] as Entity | undefined;
  if (!taken) return undefined;
  const [placed, reason] = ask(taken, "deployable", "Deploy", point, doer, rotation);
  if (truthy(placed)) return true;
  ask(doer, holder, "GiveItem", taken);
  return [false, reason];
}

/** Why `doer` may not open a container. */
function lockedAgainst(box: Entity, doer: Entity): string | undefined {
  if (holds(box, "container", "IsRestricted", doer)) return "RESTRICTED";
  if (box.HasTag("mastercookware") && !doer.HasTag("masterchef")) return "NOTMASTERCHEF";
  if (box.HasTag("mermonly") && !doer.HasTag("merm")) return "NOTAMERM";
  return holds(box, "container", "IsOpenedBy", doer) || holds(box, "container", "CanOpen") ? undefined : "INUSE";
}

function rummage(act: BufferedAction): Outcome {
  const { doer } = act;
  const box = act.target ?? act.invobject;
  const container = box?.components.container;
  if (!box || !container) return refuseBranches(act, box, ["container_proxy"]);
  if (container.IsOpenedBy(doer)) {
    container.Close(doer);
    doer.PushEvent("closecontainer", { container: box });
    return true;
  }
  const refusal = lockedAgainst(box, doer);
  if (refusal) return [false, refusal];
  if (!container.canbeopened) return undefined;
  const owner = box.components.inventoryitem?.GetGrandOwner();
  if (owner && field(container, "droponopen") && !(owner.HasTag("player") && box.HasTag("portablestorage"))) {
    if (owner === doer) ask(doer, "inventory", "DropItem", box, true, true);
    else if (holds(owner, "container", "IsOpenedBy", doer)) ask(owner, "container", "DropItem", box);
    else return true;
  }
  if (owner === doer || act.G.CanEntitySeeTarget(doer, box)) {
    doer.PushEvent("opencontainer", { container: box });
    container.Open(doer);
  }
  return true;
}

function store(act: BufferedAction): Outcome {
  const { doer, target: box, invobject: item } = act;
  const container = box?.components.container;
  if (!box || !container) return refuseBranches(act, box, ["container_proxy", "constructionsite", "occupiable"]);
  if (!item?.components.inventoryitem) return undefined;
  if (!part(doer, "inventory")) return refuseBranches(act, doer, ["container"]);
  const refusal = lockedAgainst(box, doer) ?? (container.CanTakeItemInSlot(item) ? undefined : "NOTALLOWED");
  if (refusal) return [false, refusal];
  const taken = item.components.inventoryitem.RemoveFromOwner(container.acceptsstacks);
  if (!taken) return false;
  if (!box.components.inventoryitem) container.Open(doer);
  if (container.GiveItem(taken, undefined, undefined, false)) return true;
  ask(doer, "inventory", "GiveActiveItem", taken);
  return false;
}

function addFuel({ doer, target, invobject }: BufferedAction): Outcome {
  const fuel = invobject && doer.components.inventory?.RemoveItem(invobject);
  if (!fuel) return undefined;
  if (holds(target, "fueled", "TakeFuelItem", fuel, doer)) return true;
  const fromCursor = fuel !== invobject && invobject === doer.components.inventory?.GetActiveItem();
  const rest =
    fromCursor && !holds(invobject, "stackable", "IsFull") ? ask(invobject, "stackable", "Put", fuel)[0] : fuel;
  if (rest) ask(doer, "inventory", "GiveItem", rest);
  return undefined;
}

function combineStack({ target, invobject: item }: BufferedAction): Outcome {
  if (!item || !target || item.prefab !== target.prefab || item.skinname !== target.skinname) return undefined;
  if (!target.components.stackable || target.components.stackable.IsFull()) return undefined;
  target.components.stackable.Put(item);
  return true;
}

function eat(act: BufferedAction): Outcome {
  const food = act.target ?? act.invobject;
  if (part(food, "edible") && part(act.doer, "eater")) return ask(act.doer, "eater", "Eat", food, act.doer);
  return part(food, "soul") && ask(act.doer, "souleater", "EatSoul", food);
}

const DEPLOY_KEYS = { groundtile: "GROUNDTILE", wallbuilder: "WALL", fencebuilder: "FENCE", gatebuilder: "GATE" };

export const itemActions: ActionGroup = {
  PICKUP: { fn: pickUp, extra_arrive_dist: onLand, strfn: keyByTag("target", { heavy: "HEAVY" }) },
  DROP: {
    fn: drop,
    extra_arrive_dist: dropDistance,
    strfn: keyByTag("invobject", { trap: "SETTRAP", mine: "SETMINE", soul: "FREESOUL" }),
  },
  EQUIP: { fn: ({ doer, invobject }) => ask(doer, "inventory", "Equip", invobject) },
  UNEQUIP: { fn: unequip, strfn: keyByTag("invobject", { heavy: "HEAVY" }) },
  TOSS: { fn: toss },
  EAT: { fn: eat, strfn: keyByTag("invobject", { fooddrink: "DRINK" }) },
  GIVE: {
    fn: give,
    rangecheckfn: withinReach,
    strfn: keyByTag("target", { gemsocket: "SOCKET", moontrader: "CELESTIAL" }),
    // The game overrides the text only for its own elixirs, tackle and festival altars.
    stroverridefn: () => undefined,
  },
  GIVETOPLAYER: { fn: (act) => giveToPlayer(act, 1), rangecheckfn: withinReach },
  GIVEALLTOPLAYER: { fn: (act) => giveToPlayer(act), rangecheckfn: withinReach },
  DEPLOY: {
    fn: deploy,
    extra_arrive_dist: (_doer, _dest, act) =>
      act?.invobject?.HasTag("projectile") ? 8 - (act.action.distance ?? 0) : 0,
    strfn: keyByTag("invobject", {
      usedeploystring: "DEPLOY",
      projectile: "DEPLOY_TOSS",
      ...DEPLOY_KEYS,
      portableitem: "PORTABLE",
    }),
    theme_music_fn: keyByTag("invobject", { deployedfarmplant: "farming" }),
  },
  RUMMAGE: {
    fn: rummage,
    strfn: ({ doer, target, invobject }) =>
      (target ?? invobject)?.replica.container?.IsOpenedBy(doer) ? "CLOSE" : undefined,
  },
  STORE: { fn: store, strfn: keyByTag("target", { stewer: "COOK", birdcage: "IMPRISON", winter_tree: "DECORATE" }) },
  ADDFUEL: { fn: addFuel },
  ADDWETFUEL: { fn: addFuel },
  COMBINESTACK: { fn: combineStack, extra_arrive_dist: onLand },
};
