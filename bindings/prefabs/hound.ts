import { get } from "../../lua/index.js";
import { need } from "../components/items/lookup.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { random } from "../random.js";

function makeFire(game: GameContext): Entity {
  const { G } = game;
  const inst = G.CreateEntity();
  inst.entity.AddTransform();
  inst.entity.AddNetwork();
  G.MakeInventoryPhysics(inst);
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  G.MakeLargeBurnable(inst, 6 + 6 * random(game));
  G.MakeLargePropagator(inst);
  const burnable = need(inst, "burnable");
  burnable.SetOnIgniteFn(undefined);
  burnable.SetOnExtinguishFn(get(inst, "Remove") as (inst: Entity) => void);
  burnable.Ignite();
  return inst;
}

/** Of the hounds' file, only the patch of fire that burns for 6 to 12 seconds, which the red gem dumbbell scatters. */
export const hound = prefabFile({ houndfire: makeFire });
