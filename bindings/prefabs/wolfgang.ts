import { prefabFile } from "../core/prefab.js";
import { addComponents } from "./player/components.js";
import type { Player } from "./player/types.js";
import { buildPlayer } from "./player_common.js";
import { addBell } from "./wolfgang/bell.js";
import { addMight, mightReaders } from "./wolfgang/might.js";
import { enterWorld } from "./wolfgang/nerve.js";

function common(inst: Player): void {
  inst.AddTag("strongman");
  inst.AddTag("mightiness_normal");
  Object.assign(inst, mightReaders);
  addBell(inst);
}

function master(inst: Player): void {
  const { TUNING } = inst.G;
  const { health, hunger, sanity, foodaffinity } = inst.components;
  inst.starting_inventory = TUNING.GAMEMODE_STARTING_ITEMS.DEFAULT.WOLFGANG;
  inst.customidleanim = "idle_wolfgang";
  hunger?.SetMax(TUNING.WOLFGANG_HUNGER);
  foodaffinity?.AddPrefabAffinity("potato_cooked", TUNING.AFFINITY_15_CALORIES_MED);
  health?.SetMaxHealth(TUNING.WOLFGANG_HEALTH_NORMAL);
  sanity?.SetMax(TUNING.WOLFGANG_SANITY);
  if (sanity) sanity.night_drain_mult = sanity.neg_aura_mult = TUNING.WOLFGANG_SANITY_DRAIN;
  addComponents(inst, ["mightiness dumbbelllifter strongman expertsailor coach efficientuser"]);
  addMight(inst);
  Object.assign(inst, { OnLoad: enterWorld, OnNewSpawn: enterWorld });
}

export const wolfgang = prefabFile({ wolfgang: (game) => buildPlayer(game, { name: "wolfgang", common, master }) });
