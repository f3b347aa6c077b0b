// The checks that a `playerprox` can run. Ranges are along the ground, and leave out their rim.
import { entries, get, isEmpty, items, len, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { warnIfTakes } from "../../page-only.js";
import type { PlayerProx } from "../playerprox.js";

/** One check for players. */
export type TargetMode = (inst: Entity, prox: PlayerProx) => void;

function closest(inst: Entity, prox: PlayerProx, range: number): Entity | undefined {
  return inst.G.FindClosestPlayerInRange(...inst.Transform.GetWorldPosition(), range, prox.alivemode)[0];
}

/** Notes that `player`, if there is one, has come near. `hold` runs before the callback. */
function arrive(inst: Entity, prox: PlayerProx, player: Entity | undefined, hold?: (player: Entity) => void): void {
  if (player === undefined) return;
  prox.isclose = true;
  hold?.(player);
  prox.onnear?.(inst, player);
}

function depart(inst: Entity, prox: PlayerProx, player: Entity | undefined): void {
  prox.isclose = false;
  warnIfTakes(inst.game, "departingPlayer", prox.onfar, 2);
  prox.onfar?.(inst, player);
}

/** Reports each player's coming and going. */
export function AllPlayers(inst: Entity, prox: PlayerProx): void {
  const { G } = inst;
  const point = inst.Transform.GetWorldPosition();
  const [before, now] = [prox.closeplayers, inst.game.table<PlayerProx["closeplayers"]>({})];
  for (const player of items(G.FindPlayersInRange(...point, prox.near, prox.alivemode))) {
    if (!player.IsValid()) continue;
    set(now, player, true);
    if (!get(before, player)) prox.onnear?.(inst, player);
  }
  const lingering = entries(before).filter(([player]) => !get(now, player));
  const inRange = lingering.length > 0 ? items(G.FindPlayersInRange(...point, prox.far, prox.alivemode)) : [];
  for (const [player] of lingering) {
    if (inRange.includes(player)) set(now, player, true);
    else if (player.IsValid()) prox.onfar?.(inst, player);
  }
  for (const [player] of entries(now)) if (!player.IsValid()) set(now, player, undefined);
  prox.closeplayers = now;
  prox.isclose = !isEmpty(now);
}

/** Reports the first player to come, and the last to go. */
export function AnyPlayer(inst: Entity, prox: PlayerProx): void {
  if (!prox.isclose) return arrive(inst, prox, (prox._lastplayer = closest(inst, prox, prox.near)));
  const last = prox._lastplayer;
  if (!truthy(inst.G.IsAnyPlayerInRange(...inst.Transform.GetWorldPosition(), prox.far, prox.alivemode))) {
    prox._lastplayer = undefined;
    depart(inst, prox, last);
  } else if (len(inst.G.AllPlayers) > 1 || !last?.IsValid()) prox._lastplayer = closest(inst, prox, prox.far) ?? last;
}

/** Reports the target's coming and going, alive or not. */
export function SpecificPlayer(inst: Entity, prox: PlayerProx): void {
  const { target } = prox;
  if (target === undefined) return;
  if (!prox.isclose) arrive(inst, prox, target.IsNear(inst, prox.near) ? target : undefined);
  else if (!target.IsNear(inst, prox.far)) depart(inst, prox, target);
}

/** Watches the first player to come, until that one goes. */
export function LockOnPlayer(inst: Entity, prox: PlayerProx): void {
  const { target } = prox;
  if (!prox.isclose || target === undefined) {
    prox.isclose = false;
    arrive(inst, prox, closest(inst, prox, prox.near), (player) => prox.SetTarget(player));
  } else if (!target.IsNear(inst, prox.far)) {
    prox.SetTarget(undefined);
    depart(inst, prox, target);
  }
}

/** Watches the first player to come, for good. */
export function LockAndKeepPlayer(inst: Entity, prox: PlayerProx): void {
  prox.isclose = false;
  arrive(inst, prox, closest(inst, prox, prox.near), (player) => prox.switchMode(SpecificPlayer, player));
}
