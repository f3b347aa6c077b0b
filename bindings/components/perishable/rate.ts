// How an item's surroundings speed or slow its spoiling.
import type { Entity } from "../../core/entityscript.js";
import { numeric } from "../../lua-values.js";
import type { Perishable } from "../perishable.js";

export function airAround(item: Entity, owner: Entity | undefined): number {
  if (owner?.HasTag("pocketdimension_container")) return item.G.TheWorld.state.temperature;
  const { x, z } = (owner ?? item).GetPosition();
  return item.G.GetTemperatureAtXZ(x, z);
}

function storageRate(item: Entity, owner: Entity): number {
  const { TUNING } = item.G;
  const { preserver } = owner.components;
  if (preserver) return preserver.GetPerishRateMultiplier(item) ?? 1;
  if (owner.HasTag("fridge")) {
    const staysFrozen = item.HasTag("frozen") && !owner.HasTag("nocool") && !owner.HasTag("lowcool");
    return staysFrozen ? TUNING.PERISH_COLD_FROZEN_MULT : TUNING.PERISH_FRIDGE_MULT;
  }
  if (owner.HasTag("foodpreserver")) return TUNING.PERISH_FOOD_PRESERVER_MULT;
  return owner.HasTag("cage") && item.HasTag("small_livestock") ? TUNING.PERISH_CAGE_MULT : 1;
}

/** The seconds of freshness that each second costs. */
export function spoilingRate(self: Perishable, owner: Entity | undefined, air: number): number {
  const { inst: item, frozenfiremult: melting } = self;
  const { TUNING } = self.G;
  const factors: [applies: unknown, factor: number][] = [
    [!owner || owner.HasTag("spoiler"), TUNING.PERISH_GROUND_MULT],
    [item.GetIsWet() && !self.ignorewentness, TUNING.PERISH_WET_MULT],
    [air < 0, TUNING.PERISH_WINTER_MULT],
    [melting, TUNING.PERISH_FROZEN_FIRE_MULT],
    [air > TUNING.OVERHEAT_TEMP, TUNING.PERISH_SUMMER_MULT],
  ];
  const usual = factors.reduce(
    (rate, [applies, factor]) => (applies ? rate * factor : rate),
    owner ? storageRate(item, owner) : 1,
  );
  const rate = air < 0 && !melting && item.HasTag("frozen") ? TUNING.PERISH_COLD_FROZEN_MULT : usual;
  return rate * numeric(self.localPerishMultiplyer, "localPerishMultiplyer") * TUNING.PERISH_GLOBAL_MULT;
}
