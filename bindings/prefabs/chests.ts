// The chest and the ice box: containers that are built, and that a hammer empties and then breaks.
import { get } from "../../lua/index.js";
import { need } from "../components/items/lookup.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { collapse, lack, visibleEntity } from "./items/basics.js";

interface Box {
  name: string;
  bank: string;
  build: string;
  tag: string;
  material: string;
  sounds: Record<"open" | "close" | "place", string>;
  /** Adds what only this kind has, on the server. */
  finish(inst: Entity): void;
}

function perform(inst: Entity, animation: string, sound?: string): void {
  if (inst.HasTag("burnt")) return;
  inst.AnimState.PlayAnimation(animation);
  if (animation !== "open") inst.AnimState.PushAnimation("closed", false);
  if (sound !== undefined) inst.SoundEmitter?.PlaySound(sound);
}

function shake(inst: Entity): void {
  inst.components.container?.DropEverything();
  inst.components.container?.Close();
  perform(inst, "hit");
}

function makeBox(game: GameContext, { name, bank, build, tag, material, sounds, finish }: Box): Entity {
  const { G } = game;
  const inst = visibleEntity(game, [bank, build, "closed"], ["structure", tag]);
  inst.entity.AddSoundEmitter();
  inst.entity.AddMiniMapEntity().SetIcon(`${name}.png`);
  G.MakeSnowCoveredPristine(inst);
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  for (const component of ["inspectable", "container", "lootdropper", "workable"]) inst.AddComponent(component);
  const container = need(inst, "container");
  container.WidgetSetup(name);
  container.onopenfn = (box) => perform(box, "open", sounds.open);
  container.onclosefn = (box) => perform(box, "close", sounds.close);
  container.skipopensnd = container.skipclosesnd = true;
  const workable = need(inst, "workable");
  workable.SetWorkAction(G.ACTIONS.HAMMER);
  workable.SetWorkLeft(2);
  workable.SetOnWorkCallback(shake);
  workable.SetOnFinishCallback((box: Entity) => collapse(box, material));
  inst.ListenForEvent("onbuilt", () => perform(inst, "place", sounds.place));
  G.MakeSnowCovered(inst);
  finish(inst);
  return inst;
}

function saveBurnt(inst: Entity, data: { burnt?: boolean }): void {
  if (inst.components.burnable?.IsBurning() || inst.HasTag("burnt")) data.burnt = true;
}

function loadBurnt(inst: Entity, data?: { burnt?: boolean }): void {
  const { burnable } = inst.components;
  if (data?.burnt && burnable) (get(burnable, "onburnt") as (inst: Entity) => void)(inst);
}

const CHEST: Box = {
  name: "treasurechest",
  bank: "chest",
  build: "treasure_chest",
  tag: "chest",
  material: "wood",
  sounds: {
    open: "dontstarve/wilson/chest_open",
    close: "dontstarve/wilson/chest_close",
    place: "dontstarve/common/chest_craft",
  },
  finish(inst) {
    inst.G.MakeSmallBurnable(inst, undefined, undefined, true);
    inst.G.MakeMediumPropagator(inst);
    inst.AddComponent("hauntable");
    need(inst, "hauntable").SetHauntValue(inst.G.TUNING.HAUNT_TINY);
    Object.assign(inst, { OnSave: saveBurnt, OnLoad: loadBurnt });
    lack(inst, ["lunarhailbuildup", "upgradeable"]);
  },
};

const ICE_BOX: Box = {
  name: "icebox",
  bank: "icebox",
  build: "ice_box",
  tag: "fridge",
  material: "metal",
  sounds: {
    open: "dontstarve/common/icebox_open",
    close: "dontstarve/common/icebox_close",
    place: "dontstarve/common/icebox_craft",
  },
  finish(inst) {
    inst.G.AddHauntableDropItemOrWork(inst);
    lack(inst, ["lunarhailbuildup"]);
  },
};

export const treasurechest = prefabFile({ treasurechest: (game) => makeBox(game, CHEST) });
export const icebox = prefabFile({ icebox: (game) => makeBox(game, ICE_BOX) });
