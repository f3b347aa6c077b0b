import { prefabFile } from "../core/prefab.js";
import { addComponents } from "./player/components.js";
import type { Player } from "./player/types.js";
import { buildPlayer } from "./player_common.js";

function common(inst: Player): void {
  inst.AddTag("bearded");
}

function master(inst: Player): void {
  inst.starting_inventory = [];
  inst.customidleanim = "idle_wilson";
  inst.components.foodaffinity?.AddPrefabAffinity("baconeggs", inst.G.TUNING.AFFINITY_15_CALORIES_HUGE);
  addComponents(inst, [["beard", (beard) => Object.assign(beard, { prize: "beardhair", is_skinnable: true })]]);
}

export const wilson = prefabFile({ wilson: (game) => buildPlayer(game, { name: "wilson", common, master }) });
