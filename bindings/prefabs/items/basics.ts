import { invoke, rawTable } from "../../../lua/index.js";
import { watch } from "../../catalog/watcher.js";
import { need } from "../../components/items/lookup.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";

/** An animation's bank, its build, and the animation to start in. */
export type Art = [bank: string, build: string, animation: string];

/** A networked entity with its art and its tags, not yet pristine. */
export function visibleEntity({ G }: GameContext, [bank, build, animation]: Art, tags: string[]): Entity {
  const inst = G.CreateEntity();
  inst.entity.AddTransform();
  inst.entity.AddAnimState();
  inst.entity.AddNetwork();
  inst.AnimState.SetBank(bank);
  inst.AnimState.SetBuild(build);
  inst.AnimState.PlayAnimation(animation);
  for (const tag of tags) inst.AddTag(tag);
  return inst;
}

/** Names the components that the game's entity has and ours lacks, so that a mod that reads one is told so. */
export function lack(inst: Entity, names: string[]): void {
  const lacking = new Set(names);
  watch(inst.game, rawTable(inst.components), { keys: () => lacking, describe: (name) => `The component ${name}` });
}

/** Breaks a structure down into its loot and its contents, in a cloud of dust. */
export function collapse(inst: Entity, material: string, effect: string = "collapse_small"): void {
  const { burnable, container } = inst.components;
  if (burnable?.IsBurning()) burnable.Extinguish();
  need(inst, "lootdropper").DropLoot();
  container?.DropEverything();
  const dust = inst.G.SpawnPrefab(effect) as Entity;
  dust.Transform.SetPosition(...inst.Transform.GetWorldPosition());
  invoke(dust, "SetMaterial", material);
  inst.Remove();
}
