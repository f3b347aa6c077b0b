// Components that Postern may lack and a mod may supply, as far as the built-in ones use them.
import { get } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";

export interface Others {
  attackdodger: { CanDodge(attacker?: Entity): Value; Dodge(attacker?: Entity): void };
  beard: { GetInsulation(): number };
  catcher: { StartWatching(projectile: Entity): void };
  childspawner: { TakeOwnership(child: Entity): void };
  corpsepersistmanager: { ShouldRetainCreatureAsCorpse(inst: Entity): Value };
  curseditem: { CopyCursedFields(to: Value): void };
  damagereflect: { OnAttacked(attacker: Entity, damage: Value, weapon?: Entity, stimuli?: string): void };
  damagetyperesist: { GetResist(attacker?: Entity, weapon?: Entity): number };
  diseaseable: { IsDiseased(): boolean; IsBecomingDiseased(): boolean };
  efficientuser: { GetMultiplier(action: Value): number | undefined };
  electricattacks: object;
  explosive: { OnBurnt(): void };
  fertilizer: { fertilize_sound?: string; withered_cycles: number };
  flotsamgenerator: { SpawnFlotsam(at: object, prefab: string, keep: boolean): Entity | undefined };
  followermemory: { OnChangedLeader(leader?: Entity): void };
  foodaffinity: { GetAffinity(food: Entity): number | undefined; HasPrefabAffinity(food: Entity): boolean };
  foodmemory: { GetFoodMultiplier(prefab?: string): number; RememberFood(prefab?: string): void };
  forgerepairable: { SetRepairable(repairable: boolean): void };
  fueler: { fueltype?: string; fuelvalue: number; Taken(target: Entity): void };
  fuelmaster: { GetBonusMult(fuel: Entity, target: Entity): number | undefined };
  hitchable: { canbehitched: Value };
  itemmimic: { TurnEvil(doer?: Entity): void };
  linkeditem: { IsEquippableRestrictedToOwner(): boolean; GetOwnerUserID(): string | undefined };
  luckuser: { GetLuck(): number };
  minigame_participator: object;
  occupiable: { IsOccupied(): boolean };
  petleash: { IsPet(inst: Entity): Value };
  planarentity: { OnPlanarAttackUndefended(target: Entity): void };
  playerfloater: object;
  rainimmunity: object;
  rechargeable: {
    IsCharged(): boolean;
    GetCharge(): number;
    SetCharge(charge: number): void;
    GetChargeTime(): number;
    SetChargeTime(time: number): void;
  };
  repairable: {
    SetFiniteUsesRepairable(repairable: boolean): void;
    SetHealthRepairable(repairable: boolean): void;
    SetWorkRepairable(repairable: Value): void;
  };
  resistance: {
    HasResistance(attacker?: Entity, weapon?: Entity): boolean;
    ShouldResistDamage(): boolean;
    ResistDamage(damage: number, attacker?: Entity): void;
  };
  rideable: { saddle?: Entity };
  saddler: { GetBonusDamage(): number };
  setbonus: { UpdateSetBonus(inventory: object, equipping: boolean): void };
  shard_players: { GetNumGhosts(): number; GetNumAlive(): number };
  sheltered: { sheltered: boolean; waterproofness: number };
  skilltreeupdater: { IsActivated(skill: string): Value };
  sleepingbag: { ambient_temp?: number; dryingrate?: number };
  teamattacker: { inteam?: boolean };
  witherable: { Enable(enable: boolean): void; IsWithered(): boolean; ForceRejuvenate(): void };
  worldsettings: { GetSetting(name: string): Value };
}

/** The components of `inst`, seen as those. */
export function others(inst: Entity): Partial<Others> {
  return inst.components as unknown as Partial<Others>;
}

/** Whether the loss of `inst` counts as that of a healthy plant. */
export function isHealthyPlant(inst: Entity): boolean {
  return inst.HasTag("plant") && !others(inst).diseaseable?.IsDiseased();
}

/** The recipe that makes `prefab`, seen as `T`. */
export function recipeOf<T>({ G }: GameContext, prefab: string | undefined): T | undefined {
  const { AllRecipes = {} } = G as { AllRecipes?: object };
  return get(AllRecipes, prefab) as T | undefined;
}
