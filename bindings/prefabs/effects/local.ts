import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";

/** An effect that is neither networked nor saved. Its bank and its build have one name. */
export function localEffect({ G }: GameContext, art: string, animation: string, tags: string[]): Entity {
  const inst = G.CreateEntity();
  for (const tag of ["FX", ...tags]) inst.AddTag(tag);
  inst.entity.SetCanSleep(false);
  inst.persists = false;
  inst.entity.AddTransform();
  inst.entity.AddAnimState();
  inst.AnimState.SetBank(art);
  inst.AnimState.SetBuild(art);
  inst.AnimState.PlayAnimation(animation);
  return inst;
}
