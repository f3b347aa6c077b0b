// Wolfgang's fear of monsters and the dark, which company eases, and what dying does to him.
import { items, set, truthy } from "../../../lua/index.js";
import { field } from "../../actions/parts.js";
import { cancel } from "../../components/shared/living.js";
import type { Entity } from "../../core/entityscript.js";
import type { Player } from "../player/types.js";

const HARMLESS = ["bedazzled", "INLIMBO", "FX", "NOCLICK", "DECOR"];
/** How many monsters a giant counts as. */
const GIANT = 3;

function takeStock(inst: Entity): void {
  const { G } = inst;
  const { TUNING } = G;
  const { sanity } = inst.components;
  if (!sanity) return;
  const pvp = truthy(G.TheNet.GetPVPEnabled());
  const around = [...inst.Transform.GetWorldPosition(), TUNING.WOLFGANG_SANITY_RANGE] as const;
  const monsters = G.TheSim.FindEntities(...around, undefined, pvp ? HARMLESS : [...HARMLESS, "player"], [
    "epic",
    "monster",
  ]);
  const threat = (items(monsters) as Entity[]).reduce((sum, it) => sum + (it.HasTag("epic") ? GIANT : 1), 0);
  const friends = pvp ? [] : items(G.FindPlayersInRange(...around, true)).filter((player) => player !== inst);
  const company = [inst, ...friends].reduce(
    (sum, it) => sum + (it.components.leader?.CountFollowers() ?? 0),
    friends.length,
  );
  const fear = Math.max(0, (threat - company) * TUNING.WOLFGANG_SANITY_PER_MONSTER);
  sanity.neg_aura_mult = Math.min(2, TUNING.WOLFGANG_SANITY_DRAIN + fear);
  sanity.night_drain_mult = company > 0 ? TUNING.WOLFGANG_SANITY_NIGHT_DRAIN_SMALL : TUNING.WOLFGANG_SANITY_NIGHT_DRAIN;
}

function keepWatch(inst: Entity, watching: boolean): void {
  cancel(field(inst, "playercheck_task"));
  set(inst, "playercheck_task", watching ? inst.DoPeriodicTask(2, takeStock) : undefined);
}

function onRevived(inst: Entity): void {
  inst.components.mightiness?.Resume();
  inst.components.mightiness?.SetPercent(0.5, true, true);
  keepWatch(inst, true);
}

function onGhost(inst: Entity): void {
  inst.components.mightiness?.Pause();
  set(inst, "hurtsoundoverride", undefined);
  keepWatch(inst, false);
}

/** Runs when he first spawns, and when he is loaded. */
export function enterWorld(inst: Player): void {
  inst.ListenForEvent("ms_respawnedfromghost", onRevived);
  inst.ListenForEvent("ms_becameghost", onGhost);
  if (inst.HasTag("playerghost") || inst.HasTag("corpse")) onGhost(inst);
  else keepWatch(inst, true);
}
