import { isEmpty, rawTable } from "../../../lua/index.js";
import type { Callback } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { ensureSubtable, keysOf, removeValue, subtable, tableOf } from "../raw.js";
import { EntityEvents } from "./events.js";

/** Has `fn(target, value)` called when a variable changes, for as long as `inst` lives. */
export function watch(inst: Entity, variable: string, fn: Callback, target: object): void {
  const { game } = inst;
  const watching = rawTable((inst.worldstatewatching ??= game.table({})));
  ensureSubtable(game, watching, variable).push(game.realm.toLua(fn));
  inst.G.TheWorld.components.worldstate.AddWatcher(variable, inst, fn, target);
}

export function unwatch(inst: Entity, variable: string, fn: Callback, target: object): void {
  const watching = tableOf(inst.worldstatewatching);
  const fns = subtable(watching, variable);
  if (fns !== undefined) {
    removeValue(fns, inst.$realm.toLua(fn));
    if (fns.length === 0) watching?.set(variable, undefined);
  }
  if (inst.worldstatewatching && isEmpty(inst.worldstatewatching)) inst.worldstatewatching = undefined;
  inst.G.TheWorld.components.worldstate.RemoveWatcher(variable, inst, fn, target);
}

/** Watching the variables of `TheWorld.state`. */
export abstract class EntityWatchers extends EntityEvents {
  /** Calls `fn(inst, value)` when a variable changes. Names such as `startday` and `stoprain` give no value. */
  WatchWorldState<E extends Entity, V>(this: E, variable: string, fn: (inst: E, value: V) => unknown): void {
    watch(this, variable, fn, this);
  }

  /** Undoes `WatchWorldState`. */
  StopWatchingWorldState(this: Entity, variable: string, fn: Callback): void {
    unwatch(this, variable, fn, this);
  }

  /** Drops all its watchers, and those of its components. */
  StopAllWatchingWorldStates(this: Entity): void {
    for (const variable of keysOf(tableOf(this.worldstatewatching))) {
      this.G.TheWorld.components.worldstate.RemoveWatcher(variable as string, this);
    }
    this.worldstatewatching = undefined;
  }
}
