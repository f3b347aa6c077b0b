// What pulls an entity's temperature up or down, in degrees. All of this runs for every such entity on every tick.
import { type Dict, entries, get, isEmpty, len, type List } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import type { Entity } from "../../core/entityscript.js";
import type { Heater } from "../heater.js";
import type { Temperature } from "../temperature.js";

/** How far a heater is felt. */
const REACH = 10;

/** The tag lists of the search for heaters, made once for each game. */
export class HeaterTags {
  readonly heaters: List<string>;
  readonly heatersOrSpawnLight: List<string>;

  constructor(game: GameContext) {
    this.heaters = game.table(["HASHEATER"]);
    this.heatersOrSpawnLight = game.table(["HASHEATER", "spawnlight"]);
  }
}

const NONE: readonly Entity[] = [];

export function findHeaters(self: Temperature, x: number, y: number, z: number): readonly Entity[] {
  const tags = self.game.service(HeaterTags);
  const { TheSim } = self.G;
  const found = self.usespawnlight
    ? TheSim.FindEntities(x, y, z, REACH, undefined, self.ignoreheatertags, tags.heatersOrSpawnLight)
    : TheSim.FindEntities(x, y, z, REACH, tags.heaters, self.ignoreheatertags);
  const count = len(found);
  return count === 0 ? NONE : Array.from({ length: count }, (_, at) => get(found as List<Entity>, at + 1) as Entity);
}

/** The pull towards `heat`, if the heater works in that direction. */
function pullOf(heater: Heater, heat: number | undefined, current: number): number {
  if (heat === undefined || heat === current) return 0;
  return (heat > current ? heater.IsExothermic() : heater.IsEndothermic()) ? heat - current : 0;
}

function heatersIn<K>(slots: Dict<K, Entity> | undefined): Heater[] {
  return !slots || isEmpty(slots) ? [] : entries(slots).flatMap(([, item]) => item.components.heater ?? []);
}

/** The pull of the heaters that `inst` wears or carries. */
export function pullOfBelongings(inst: Entity, current: number): number {
  const { inventory } = inst.components;
  if (!inventory) return 0;
  let pull = 0;
  for (const heater of heatersIn(inventory.equipslots)) pull += pullOf(heater, heater.GetEquippedHeat(), current);
  for (const heater of [...heatersIn(inventory.itemslots), ...heatersIn(inventory.GetOverflowContainer()?.slots)]) {
    const [heat, multiplier] = heater.GetCarriedHeat();
    pull += pullOf(heater, heat, current) * multiplier;
  }
  return pull;
}

/** The share of a heater's heat that reaches `inst`. */
function exposure(inst: Entity, source: Entity, heater: Heater, heat: number): number {
  const fades = heater.ShouldFalloff();
  const cutoff = heater.GetHeatRadiusCutoff();
  const distanceSq = fades || cutoff !== undefined ? inst.GetDistanceSqToInst(source) : 0;
  if (cutoff !== undefined && distanceSq > cutoff * cutoff) return 0;
  const share = fades ? 1 - distanceSq / (REACH * REACH) : 1;
  if (share <= 0 || !inst.GetIsWet()) return share;
  const penalty = inst.G.TUNING.WET_HEAT_FACTOR_PENALTY;
  return heat > 0 ? share * penalty : share / (penalty || 1);
}

/** The pull of the heaters nearby. Warmth fades towards 0 degrees, and cold towards the overheating point. */
export function pullOfSurroundings(self: Temperature, sources: readonly Entity[], current: number): number {
  const { inst } = self;
  let pull = 0;
  for (const source of sources) {
    const heater = source === inst || source.IsInLimbo() ? undefined : source.components.heater;
    // A heat function may set which way its heater works, so it is asked first.
    const heat = heater?.GetHeat(inst);
    if (!heater || heat === undefined) continue;
    const warms = heater.IsExothermic();
    const share = warms || heater.IsEndothermic() ? exposure(inst, source, heater, heat) : 0;
    if (share <= 0) continue;
    if (warms) self.externalheaterpower += share;
    const { overheattemp } = self;
    pull += warms
      ? Math.max(heat * share - current, 0)
      : Math.min((heat - overheattemp) * share + overheattemp - current, 0);
  }
  return pull;
}
