import { set } from "../../lua/index.js";
import { need } from "../components/items/lookup.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { visibleEntity } from "./items/basics.js";

const close = (inst: Entity, owner?: Entity): void => inst.components.container?.Close(owner);

function putOn(inst: Entity, owner: Entity): void {
  owner.AnimState.OverrideSymbol("swap_body", "swap_backpack", "swap_body");
  inst.components.container?.Open(owner);
}

function takeOff(inst: Entity, owner: Entity): void {
  for (const symbol of ["swap_body", "backpack"]) owner.AnimState.ClearOverrideSymbol(symbol);
  close(inst, owner);
}

function burnUp(inst: Entity): void {
  inst.components.container?.DropEverything();
  close(inst);
  inst.G.SpawnPrefab("ash")?.Transform.SetPosition(...inst.Transform.GetWorldPosition());
  inst.Remove();
}

function allowOpening(allow: boolean): (inst: Entity) => void {
  return ({ components: { container } }) => {
    if (container) container.canbeopened = allow;
  };
}

function makeBackpack(game: GameContext): Entity {
  const { G } = game;
  const inst = visibleEntity(game, ["backpack1", "swap_backpack", "anim"], ["backpack"]);
  inst.entity.AddSoundEmitter();
  inst.entity.AddMiniMapEntity().SetIcon("backpack.png");
  set(inst, "foleysound", "dontstarve/movement/foley/backpack");
  G.MakeInventoryPhysics(inst);
  G.MakeInventoryFloatable(inst, "small", 0.2).SetSwapData({ bank: "backpack1", anim: "anim" });
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  for (const name of ["inspectable", "inventoryitem", "equippable", "container"]) inst.AddComponent(name);
  need(inst, "inventoryitem").cangoincontainer = false;
  need(inst, "container").WidgetSetup("backpack");
  const equippable = need(inst, "equippable");
  equippable.equipslot = G.EQUIPSLOTS.BODY;
  equippable.SetOnEquip(putOn);
  equippable.SetOnUnequip(takeOff);
  equippable.SetOnEquipToModel(close);

  G.MakeSmallBurnable(inst);
  G.MakeSmallPropagator(inst);
  const burnable = need(inst, "burnable");
  burnable.SetOnBurntFn(burnUp);
  burnable.SetOnIgniteFn(allowOpening(false));
  burnable.SetOnExtinguishFn(allowOpening(true));
  G.MakeHauntableLaunchAndDropFirstItem(inst);
  return inst;
}

/** Eight more slots, worn on the body. */
export const backpack = prefabFile({ backpack: makeBackpack });
