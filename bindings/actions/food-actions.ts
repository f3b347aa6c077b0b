// The actions that harvest, cook, slaughter and feed.
import { items, type List, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Outcome } from "./action.js";
import type { BufferedAction } from "./buffered-action.js";
import type { ActionGroup } from "./index.js";
import { ask, holds, part, refuseBranches } from "./parts.js";

/** The state in which a player eats a food. */
export function mealFor(food: Entity): string {
  if (food.HasTag("quickeat")) return "quickeat";
  return food.HasTag("sloweat") || (food.HasTag("edible_MEAT") && !food.HasTag("fooddrink")) ? "eat" : "quickeat";
}

/** Whether one player may feed this to another. */
export function isSafeToFeed(food: Entity): boolean {
  return food.G.TheNet.GetPVPEnabled() || !food.HasAnyTag("badfood", "unsafefood", "spoiled");
}

function harvest(act: BufferedAction): Outcome {
  const source = ["harvestable", "stewer", "dryer"].find((name) => part(act.target, name));
  return source
    ? ask(act.target, source, "Harvest", act.doer)
    : refuseBranches(act, act.target, ["crop", "occupiable"]);
}

function cook(act: BufferedAction): Outcome {
  const { doer, target, invobject } = act;
  if (target && part(target, "cooker")) {
    const [raw] = ask(doer, "inventory", "RemoveItem", invobject) as [Entity];
    const product = holds(target, "cooker", "CanCook", raw, doer)
      ? ask(target, "cooker", "CookItem", raw, doer)[0]
      : undefined;
    if (product || raw.IsValid()) ask(doer, "inventory", "GiveItem", product ?? raw, undefined, target.GetPosition());
    return product !== undefined;
  }
  if (!part(target, "stewer")) return refuseBranches(act, target, ["cookable"]);
  if (holds(target, "stewer", "IsCooking")) return true;
  if (holds(target, "container", "IsOpenedByOthers", doer)) return [false, "INUSE"];
  if (!holds(target, "stewer", "CanCook")) return false;
  ask(target, "stewer", "StartCooking", doer);
  return true;
}

function murder({ doer, target, invobject, G }: BufferedAction): Outcome {
  const chosen = invobject ?? target;
  if (!chosen || !(part(chosen, "health") ?? part(chosen, "murderable"))) return undefined;
  const victim = (ask(chosen, "inventoryitem", "RemoveFromOwner", true, true)[0] ?? chosen) as Entity;
  const place = doer.GetPosition();
  const stackmult = victim.components.stackable?.StackSize() ?? 1;
  victim.Transform.SetPosition(...place.Get());
  for (const event of ["murdered", "killed"]) doer.PushEvent(event, { victim, stackmult });
  for (let left = stackmult; left > 0; left--) {
    const prefabs = items((ask(victim, "lootdropper", "GenerateLoot")[0] ?? []) as List<string>);
    for (const loot of prefabs.flatMap((prefab) => G.SpawnPrefab(prefab) ?? []))
      ask(doer, "inventory", "GiveItem", loot, undefined, place);
  }
  victim.Remove();
  return true;
}

function feedPlayer({ doer, target, invobject: item }: BufferedAction): Outcome {
  const sg = target?.sg;
  if (
    !target ||
    !item ||
    !sg?.HasStateTag("idle") ||
    sg.HasAnyStateTag("busy", "sleeping") ||
    target.HasTag("playerghost")
  )
    return undefined;
  if (!part(item, "edible") || !holds(target, "eater", "CanEat", item) || !isSafeToFeed(item)) return undefined;
  if (!holds(target, "eater", "PrefersToEat", item)) {
    target.PushEvent("wonteatfood", { food: item });
    return true;
  }
  const [feed] = ask(item, "inventoryitem", "RemoveFromOwner") as [Entity?];
  if (!truthy(feed)) return undefined;
  target.AddChild(feed);
  feed.RemoveFromScene();
  feed.persists = false;
  sg.GoToState(mealFor(feed), { feed, feeder: doer });
  return true;
}

export const foodActions: ActionGroup = {
  HARVEST: { fn: harvest },
  COOK: { fn: cook },
  MURDER: { fn: murder },
  FEEDPLAYER: { fn: feedPlayer },
};
