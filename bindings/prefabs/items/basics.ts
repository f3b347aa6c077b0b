import { rawTable } from "../../../lua/index.js";
import { watch } from "../../catalog/watcher.js";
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
