// What the components of creatures, fires and plants have in common.
import { Failure, luaType, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";

export type Task = ReturnType<Entity["DoTaskInTime"]>;
export type Point = ReturnType<Entity["GetPosition"]>;

/** Cancels a task if there is one. It gives nil, for the field that held the task. */
export function cancel(task: Task | undefined): undefined {
  task?.Cancel();
  return undefined;
}

/** Whether `inst` has health, and none of it left. */
export function hasDied(inst: Entity): boolean {
  return truthy(inst.components.health?.IsDead());
}

/** Whether `inst` has a stategraph whose state has `tag`. */
export function inState(inst: Entity, tag: string): boolean {
  return truthy(inst.sg?.HasStateTag(tag));
}

/** A value about to be compared with a number. Lua converts no string there, as it does for arithmetic. */
export function comparable(value: unknown): number {
  if (typeof value !== "number") throw new Failure(`attempt to compare ${luaType(value)} with number`);
  return value;
}

/** The squared distance between two points, along the ground. */
export function groundDistanceSq(a: Point, b: Point): number {
  return (a.x - b.x) ** 2 + (a.z - b.z) ** 2;
}

/** Moves `inst`, through its physics if it has any. */
export function moveTo(inst: Entity, { x, y, z }: Point): void {
  if (inst.Physics) inst.Physics.Teleport(x, y, z);
  else inst.Transform.SetPosition(x, y, z);
}

export function isTeleporting(inst: Entity): boolean {
  return truthy((inst as { is_teleporting?: boolean }).is_teleporting);
}

/** A value about to be indexed. Lua fails on a number or a boolean there, where JavaScript would read nil. */
export function indexable<T extends object>(value: T): T {
  const type = luaType(value);
  if (type === "number" || type === "boolean") throw new Failure(`attempt to index a ${type} value`);
  return value;
}
