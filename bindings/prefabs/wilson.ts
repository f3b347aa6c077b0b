import { prefabFile } from "../core/prefab.js";
import type { Player } from "./player/types.js";
import { buildPlayer } from "./player_common.js";

const BEARDS: [day: number, bits: number, symbol: string][] = [
  [4, 1, "beard_short"],
  [8, 3, "beard_medium"],
  [16, 9, "beard_long"],
];

function common(inst: Player): void {
  inst.AddTag("bearded");
}

function master(inst: Player): void {
  inst.starting_inventory = [];
  inst.customidleanim = "idle_wilson";
  inst.components.foodaffinity?.AddPrefabAffinity("baconeggs", inst.G.TUNING.AFFINITY_15_CALORIES_HUGE);
  const beard = Object.assign(inst.AddComponent("beard"), { prize: "beardhair", is_skinnable: true });
  beard.onreset = () => inst.AnimState.ClearOverrideSymbol("beard");
  for (const [day, bits, symbol] of BEARDS) {
    beard.AddCallback(day, () => {
      inst.AnimState.OverrideSymbol("beard", "beard", symbol);
      beard.bits = bits;
    });
  }
}

export const wilson = prefabFile({ wilson: (game) => buildPlayer(game, { name: "wilson", common, master }) });
