// Building, cooking and harvesting.
import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import type { BufferedAction } from "./buffered-action.js";
import type { ActionGroup } from "./index.js";
import { ask, field, holds, part, refuseBranches } from "./parts.js";

function roast({ doer, invobject }: BufferedAction, fire: Entity): boolean {
  const at = fire.GetPosition();
  const raw = ask(doer, "inventory", "RemoveItem", invobject)[0] as Entity;
  raw.Transform.SetPosition(at.x, at.y, at.z);
  const cookable = holds(fire, "cooker", "CanCook", raw, doer);
  if (cookable && raw.components.health) {
    doer.PushEvent("murdered", { victim: raw, stackmult: 1 });
    if (raw.components.combat) doer.PushEvent("killed", { victim: raw });
  }
  const product = cookable ? ask(fire, "cooker", "CookItem", raw, doer)[0] : undefined;
  if (truthy(product) || raw.IsValid()) ask(doer, "inventory", "GiveItem", product ?? raw, undefined, at);
  return truthy(product);
}

function stew(doer: Entity, pot: Entity): Value {
  if (holds(pot, "stewer", "IsCooking")) return true;
  if (holds(pot, "container", "IsOpenedByOthers", doer)) return [false, "INUSE"];
  if (!holds(pot, "stewer", "CanCook")) return false;
  ask(pot, "stewer", "StartCooking", doer);
  return true;
}

function cook(act: BufferedAction): Value {
  const { doer, target } = act;
  if (target && part(target, "cooker")) return roast(act, target);
  if (target && part(target, "stewer")) return stew(doer, target);
  return part(act.invobject, "cooker") && refuseBranches(act, target, ["cookable"]);
}

function harvest(act: BufferedAction): Value {
  const name = ["crop", "harvestable", "stewer", "dryer"].find((candidate) => part(act.target, candidate));
  if (name !== undefined) return ask(act.target, name, "Harvest", act.doer);
  return refuseBranches(act, act.target, ["dryingrack", "occupiable", "quagmire_tappable"]);
}

export const craftingActions: ActionGroup = {
  BUILD: {
    fn: (act) =>
      ask(act.doer, "builder", "DoBuild", act.recipe, act.GetActionPoint(), field(act, "rotation"), field(act, "skin")),
  },
  OPEN_CRAFTING: {
    fn: ({ doer, target }) => (part(doer, "builder") ? ask(doer, "builder", "UsePrototyper", target) : false),
  },
  COOK: { fn: cook },
  HARVEST: { fn: harvest },
};
