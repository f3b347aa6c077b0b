// How the item components reach other components, ours and those that only a mod or the game can supply.
import { Failure, type List } from "../../../lua/index.js";
import type { ComponentTypes, ReplicaTypes } from "../../core/components.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";

/** Components that Postern does not model, as far as items use them. */
export interface Foreign {
  beard?: { GetInsulation(): number };
  curseditem?: { CopyCursedFields(to: Value): void };
  damagetyperesist?: { GetResist(attacker?: Entity, weapon?: Entity): number };
  diseaseable?: { IsDiseased(): boolean; IsBecomingDiseased(): boolean };
  efficientuser?: { GetMultiplier(action: Value): number | undefined };
  foodaffinity?: { GetAffinity(food: Entity): number | undefined; HasPrefabAffinity(food: Entity): boolean };
  foodmemory?: { GetFoodMultiplier(prefab?: string): number; RememberFood(prefab?: string): void };
  forgerepairable?: { SetRepairable(repairable: boolean): void };
  fueler?: { fueltype?: string; fuelvalue: number; Taken(target: Entity): void };
  fuelmaster?: { GetBonusMult(fuel: Entity, target: Entity): number | undefined };
  linkeditem?: { IsEquippableRestrictedToOwner(): boolean; GetOwnerUserID(): string | undefined };
  occupiable?: { IsOccupied(): boolean };
  playerfloater?: object;
  rainimmunity?: object;
  rechargeable?: {
    IsCharged(): boolean;
    GetCharge(): number;
    SetCharge(charge: number): void;
    GetChargeTime(): number;
    SetChargeTime(time: number): void;
  };
  repairable?: { SetFiniteUsesRepairable(repairable: boolean): void };
  resistance?: {
    HasResistance(attacker?: Entity, weapon?: Entity): boolean;
    ShouldResistDamage(): boolean;
    ResistDamage(damage: number, attacker?: Entity): void;
  };
  setbonus?: { UpdateSetBonus(inventory: object, equipping: boolean): void };
  sheltered?: { sheltered: boolean; waterproofness: number };
  sleepingbag?: { ambient_temp?: number; dryingrate?: number };
  witherable?: { IsWithered(): boolean };
}

export function foreign(inst: Entity): Foreign {
  return inst.components as unknown as Foreign;
}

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
