// What the action functions share.
import { get, invoke, rawTable, truthy } from "../../lua/index.js";
import { gameOf } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import type { BufferedAction } from "./buffered-action.js";

/** A component that may be a mod's, as far as its methods and plain fields go. */
export type Part = Record<Capitalize<string>, (...args: Value[]) => Value> & Record<Lowercase<string>, Value>;

/** An entity's component `name`, whoever wrote it. One that the game would add and we lack counts as absent. */
export function part(inst: Entity | undefined, name: string): Part | undefined {
  return inst && (inst.$realm.toJs(rawTable(inst.components).get(name)) as Part | undefined);
}

/** Calls a component's method, with all its results. Nothing if the entity lacks the component. */
export function ask(inst: Entity | undefined, name: string, method: string, ...args: Value[]): Value[] {
  const component = part(inst, name);
  return component ? invoke(component, method, ...args) : [];
}

/** Whether the entity has the component, and its method answers true. */
export function holds(inst: Entity | undefined, name: string, method: string, ...args: Value[]): boolean {
  return truthy(ask(inst, name, method, ...args)[0]);
}

/** Stops at the first of these components that the entity has: the game's action has a branch for it, and ours has none. */
export function refuseBranches(act: BufferedAction, inst: Entity | undefined, names: string[]): undefined {
  const name = names.find((candidate) => part(inst, candidate));
  return name === undefined ? undefined : gameOf(act).unsupported(`ACTIONS.${act.action.id} on a ${name}`);
}

/** A `strfn` that picks the key of the first tag that the entity has. */
export function keyByTag(
  who: "target" | "invobject" | "doer",
  keys: Record<string, string>,
): (act: BufferedAction) => string | undefined {
  return (act) => Object.entries(keys).find(([tag]) => act[who]?.HasTag(tag))?.[1];
}

/** The item in an entity's hands. */
export function heldItem(inst: Entity): Entity | undefined {
  return inst.replica.inventory?.GetEquippedItem(gameOf(inst).G.EQUIPSLOTS.HANDS);
}

/** A range check that passes within 4 units of the target's edge. */
export function withinReach(doer: Entity, target?: Entity): boolean | undefined {
  return target && doer.GetDistanceSqToInst(target) <= (target.GetPhysicsRadius(0) + 4) ** 2;
}

/** A field that a prefab may have put on its entity. */
export function field<T = Value>(inst: object | undefined, name: string): T | undefined {
  return inst && (get(inst, name) as T | undefined);
}
