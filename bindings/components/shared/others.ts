// Components that Postern may lack and a mod may supply, as far as the built-in ones use them.
import { get } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";

interface Others {
  attackdodger: { CanDodge(attacker?: Entity): Value; Dodge(attacker?: Entity): void };
  catcher: { StartWatching(projectile: Entity): void };
  childspawner: { TakeOwnership(child: Entity): void };
  corpsepersistmanager: { ShouldRetainCreatureAsCorpse(inst: Entity): Value };
  damagereflect: { OnAttacked(attacker: Entity, damage: Value, weapon?: Entity, stimuli?: string): void };
  diseaseable: { IsDiseased(): Value };
  efficientuser: { GetMultiplier(action: Value): number | undefined };
  electricattacks: object;
  explosive: { OnBurnt(): void };
  followermemory: { OnChangedLeader(leader?: Entity): void };
  hitchable: { canbehitched: Value };
  itemmimic: { TurnEvil(doer?: Entity): void };
  luckuser: { GetLuck(): number };
  flotsamgenerator: { SpawnFlotsam(at: object, prefab: string, keep: boolean): Entity | undefined };
  teamattacker: { inteam?: boolean };
  colouraddersync: { SyncColour(...colour: number[]): void };
  fertilizer: { fertilize_sound?: string; withered_cycles: number };
  witherable: { Enable(enable: boolean): void; IsWithered(): boolean; ForceRejuvenate(): void };
  minigame_participator: object;
  petleash: { IsPet(inst: Entity): Value };
  planarentity: { OnPlanarAttackUndefended(target: Entity): void };
  rainimmunity: object;
  repairable: { SetHealthRepairable(repairable: boolean): void; SetWorkRepairable(repairable: Value): void };
  rideable: { saddle?: Entity };
  saddler: { GetBonusDamage(): number };
  shard_players: { GetNumGhosts(): number; GetNumAlive(): number };
  skilltreeupdater: { IsActivated(skill: string): Value };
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
