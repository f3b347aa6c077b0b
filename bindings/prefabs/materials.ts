// The plain items that mods most often spawn, give and cook with, built from a table of facts.
import { get, set } from "../../lua/index.js";
import { need } from "../components/items/lookup.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { lack, visibleEntity } from "./items/basics.js";
import { type Material, MATERIALS } from "./items/materials.js";

type Name = keyof typeof MATERIALS;

const words = (list?: string): string[] => list?.split(" ") ?? [];

function build(game: GameContext, name: Name, finish?: (inst: Entity) => void): Entity {
  const { G } = game;
  const { art, tags, pickupsound, floats, components, burns, haunt, lacks }: Material = MATERIALS[name](G.TUNING);
  const inst = visibleEntity(game, art ?? [name, name, "idle"], words(tags));
  inst.entity.AddSoundEmitter();
  G.MakeInventoryPhysics(inst);
  set(inst, "pickupsound", pickupsound);
  if (floats) G.MakeInventoryFloatable(inst, ...floats);
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  const all = { inspectable: {}, inventoryitem: { sinks: !floats }, ...components };
  for (const [component, fields] of Object.entries(all)) {
    inst.AddComponent(component);
    Object.assign(get(inst.components, component) as object, fields);
  }
  if (burns) {
    G[`Make${burns[0]}Burnable`](inst, burns[1]);
    G[`Make${burns[0]}Propagator`](inst);
  }
  if (haunt) G[`MakeHauntable${haunt}`](inst);
  finish?.(inst);
  lack(inst, words(lacks));
  return inst;
}

/** Ash blows away unless it is held, and one heap of it may be named for what burnt. */
function finishAsh(inst: Entity): void {
  const [disappears, named] = [need(inst, "disappears"), need(inst, "named")];
  named.nameformat = inst.G.STRINGS.NAMES.ASH_REMAINS;
  need(inst, "inspectable").getstatus = () => named.name && `REMAINS_${named.name.replaceAll(" ", "_")}`;
  need(inst, "inventoryitem").SetOnPutInInventoryFn(() => disappears.StopDisappear());
  need(inst, "hauntable").SetOnHauntFn(() => (disappears.Disappear(), true));
  inst.ListenForEvent("ondropped", () => disappears.PrepareDisappear());
  inst.ListenForEvent("stacksizechange", (_: Entity, data?: { stacksize?: number }) => {
    if ((data?.stacksize ?? 1) > 1) named.SetName(undefined);
  });
  disappears.PrepareDisappear();
}

function fileOf(name: Name, finish?: (inst: Entity) => void): ReturnType<typeof prefabFile> {
  return prefabFile({ [name]: (game) => build(game, name, finish) });
}

export const ash = fileOf("ash", finishAsh);
export const boards = fileOf("boards");
export const charcoal = fileOf("charcoal");
export const cutgrass = fileOf("cutgrass");
export const cutstone = fileOf("cutstone");
export const flint = fileOf("flint");
export const gears = fileOf("gears");
export const goldnugget = fileOf("goldnugget");
export const log = fileOf("log");
export const nitre = fileOf("nitre");
export const poop = fileOf("poop");
export const rocks = fileOf("rocks");
export const rope = fileOf("rope");
export const silk = fileOf("silk");
export const spoiledFood = fileOf("spoiled_food");
export const twigs = fileOf("twigs");
