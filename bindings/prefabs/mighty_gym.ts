// The gym, and the sacks of potatoes that it comes with.
import { invoke } from "../../lua/index.js";
import { need } from "../components/items/lookup.js";
import { SLOTS } from "../components/mightygym/weights.js";
import type { Lifter } from "../components/mightygym/stand-in.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { type Prefab, prefabFile } from "../core/prefab.js";
import { callGlobal } from "../core/raw.js";
import { collapse, lack, visibleEntity } from "./items/basics.js";

function makeBreakable(
  inst: Entity,
  blows: number,
  onBlow: (inst: Entity) => void,
  onBroken: (inst: Entity) => void,
): void {
  inst.AddComponent("lootdropper");
  const workable = inst.AddComponent("workable");
  workable.SetWorkAction(inst.G.ACTIONS.HAMMER);
  workable.SetWorkLeft(blows);
  workable.SetOnFinishCallback(onBroken);
  workable.SetOnWorkCallback(onBlow);
}

function shudder(inst: Entity, idle: string): void {
  inst.AnimState.PlayAnimation("hit");
  inst.AnimState.PushAnimation(idle, true);
}

function knockWeightsOff(gym: Entity): void {
  if (gym.HasTag("burnt")) return;
  shudder(gym, "idle_empty");
  need(gym, "mightygym").UnloadWeight();
}

function takeLoad(gym: Entity, carrier?: Entity, load?: Entity): true | undefined {
  if (!load) return undefined;
  carrier?.components.inventory?.RemoveItem(load);
  need(gym, "mightygym").LoadWeight(load);
  return true;
}

const GYM_LISTENERS: Record<string, (gym: Entity) => void> = {
  onbuilt(gym) {
    SLOTS.forEach(() => need(gym, "mightygym").LoadWeight(gym.G.SpawnPrefab("potatosack")!));
    gym.AnimState.PlayAnimation("place");
    gym.SoundEmitter.PlaySound("wolfgang2/common/gym/place");
  },
  onburnt(gym) {
    gym.RemoveComponent("heavyobstacleusetarget");
    need(gym, "mightygym").UnloadWeight();
  },
  onremove({ components: { mightygym } }) {
    if (mightygym?.strongman) mightygym.CharacterExitGym(mightygym.strongman as Lifter);
  },
};

function makeGym(game: GameContext): Entity {
  const { G } = game;
  const inst = visibleEntity(game, ["mighty_gym", "mighty_gym", "idle_empty"], ["structure", "gym"]);
  inst.entity.AddSoundEmitter();
  inst.entity.AddMiniMapEntity().SetIcon("mighty_gym.png");
  G.MakeObstaclePhysics(inst, 1);
  for (const symbol of ["fx_star", "fx_star_part"]) inst.AnimState.OverrideSymbol(symbol, "fx_wolfgang", symbol);
  inst.AnimState.PlayAnimation("idle_empty", true);
  Object.assign(inst, {
    use_heavy_obstacle_string_key: "LOAD_GYM",
    scrapbook_anim: "idle_empty",
    scrapbook_overridebuild: "mighty_gym",
    scrapbook_specialinfo: "MIGHTYGYM",
  });
  G.MakeSnowCoveredPristine(inst);
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  inst.SetStateGraph("SGmighty_gym");
  inst.AddComponent("inspectable");
  makeBreakable(inst, 4, knockWeightsOff, (gym) => collapse(gym, "wood", "collapse_big"));
  inst.AddComponent("mightygym");
  inst.AddComponent("heavyobstacleusetarget").on_use_fn = takeLoad;
  Object.assign(inst.AddComponent("inventory"), { ignorescangoincontainer: true, maxslots: SLOTS.length });
  for (const [event, listener] of Object.entries(GYM_LISTENERS)) inst.ListenForEvent(event, listener);
  G.MakeLargeBurnable(inst, undefined, undefined, true);
  G.MakeMediumPropagator(inst);
  G.MakeHauntableWork(inst);
  return inst;
}

export function mightyGym(game: GameContext): Prefab[] {
  const [placer] = callGlobal(game, "MakePlacer", "mighty_gym_placer", "mighty_gym", "mighty_gym", "idle_empty");
  return [game.G.Prefab("mighty_gym", () => makeGym(game), [], ["potatosack"]), placer as Prefab];
}

const SACK_RADIUS = 0.45;

function makeSack(game: GameContext): Entity {
  const { G } = game;
  const inst = visibleEntity(game, ["potato_sack_empty", "potato_sack", "idle_full"], ["heavy"]);
  inst.entity.AddSoundEmitter();
  G.MakeHeavyObstaclePhysics(inst, SACK_RADIUS);
  invoke(inst, "SetPhysicsRadiusOverride", SACK_RADIUS);
  Object.assign(inst, { gymweight: 1, scrapbook_anim: "idle_full" });
  inst.entity.SetPristine();
  if (!G.TheWorld.ismastersim) return inst;

  inst.AddComponent("heavyobstaclephysics").SetRadius(SACK_RADIUS);
  inst.AddComponent("inspectable");
  const item = inst.AddComponent("inventoryitem");
  item.cangoincontainer = false;
  item.SetSinks(true);
  item.ChangeImageName("potato_sack_full");
  inst.AddComponent("symbolswapdata").SetData("potato_sack", "swap_body");
  inst.AddComponent("hauntable").SetHauntValue(G.TUNING.HAUNT_TINY);
  const equippable = inst.AddComponent("equippable");
  equippable.equipslot = G.EQUIPSLOTS.BODY;
  equippable.walkspeedmult = G.TUNING.HEAVY_SPEED_MULT;
  equippable.SetOnEquip((_sack, owner) => owner.AnimState.OverrideSymbol("swap_body", "potato_sack", "swap_body"));
  equippable.SetOnUnequip((_sack, owner) => owner.AnimState.ClearOverrideSymbol("swap_body"));
  makeBreakable(
    inst,
    2,
    (sack) => shudder(sack, "idle_full"),
    (sack) => collapse(sack, "rock"),
  );
  G.MakeMediumBurnable(inst);
  G.MakeMediumPropagator(inst);
  lack(inst, ["submersible"]);
  return inst;
}

/** A heavy object of gym weight 1. */
export const potatosack = prefabFile({ potatosack: makeSack });
