// How the item components reach the components that they cannot do without.
import { Failure, type List } from "../../../lua/index.js";
import type { ComponentTypes, ReplicaTypes } from "../../core/components.js";
import type { Entity } from "../../core/entityscript.js";

function present<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Failure(`attempt to index field '${name}' (a nil value)`);
  return value;
}

/** A component that the game takes for granted here, and fails without. */
export function need<K extends keyof ComponentTypes>(inst: Entity, name: K): ComponentTypes[K] {
  return present((inst.components as Partial<ComponentTypes>)[name] as ComponentTypes[K] | undefined, name);
}

/** A replica that the game takes for granted here, and fails without. */
export function needReplica<K extends keyof ReplicaTypes>(inst: Entity, name: K): ReplicaTypes[K] {
  return present((inst.replica as Partial<ReplicaTypes>)[name] as ReplicaTypes[K] | undefined, name);
}

export function setTag(inst: Entity, tag: string, on: boolean): void {
  if (on) inst.AddTag(tag);
  else inst.RemoveTag(tag);
}

/** What `GetSaveRecord` gave for an item. */
export type ItemRecord = Parameters<Entity["G"]["SpawnSaveRecord"]>[0];

/** The results of an `OnSave` that saves other entities. */
export type Saved<T> = [data: T, references: List<number>];
