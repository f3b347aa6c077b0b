import {
  badArgument,
  invoke,
  LuaTable,
  type LuaValue,
  Member,
  rawTable,
  type Reads,
  truthy,
} from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { ensureSubtable, isDrained, keysOf, removeValue, subtable, tableOf } from "../raw.js";
import type { Listeners } from "./fields.js";
import { EntityTags } from "./tags.js";

/** Hears an event. It is given the entity that pushed it, which need not be the one that listens. */
export type Listener<E extends Entity = Entity, D = Value> = (source: E, data: D) => unknown;

const LISTENERS = new Member("event_listeners");

function enter(game: GameContext, all: Listeners, event: LuaValue, other: Entity, fn: LuaValue): void {
  ensureSubtable(game, ensureSubtable(game, rawTable(all), event), other.$raw).push(fn);
}

function withdraw(all: Listeners | undefined, event: LuaValue, other: Entity, fn: LuaValue): void {
  const byEntity = subtable(tableOf(all), event);
  if (byEntity === undefined || event === undefined) return;
  const fns = subtable(byEntity, other.$raw);
  if (fns !== undefined) {
    removeValue(fns, fn);
    if (isDrained(fns)) byEntity.set(other.$raw, undefined);
  }
  if (isDrained(byEntity)) tableOf(all)?.set(event, undefined);
}

/** Takes `inst` out of the `mirror` table of every entity that its own table `all` names. */
function unlink(inst: LuaTable, all: LuaTable | undefined, mirror: string): void {
  for (const event of keysOf(all)) {
    for (const other of keysOf(subtable(all, event))) {
      if (other instanceof LuaTable) subtable(subtable(other, mirror), event)?.set(inst, undefined);
    }
  }
}

function snapshot(byEntity: LuaTable, reads: Reads | undefined): LuaValue[] {
  // Most events have one listening entity.
  const only = byEntity.values.length === 1 && byEntity.array.length === 0 ? byEntity.values[0] : undefined;
  if (only instanceof LuaTable && only.isDense) {
    reads?.add(only);
    return only.array.slice();
  }
  const found: LuaValue[] = [];
  for (let at = byEntity.advance(0); at !== 0; at = byEntity.advance(at)) {
    const fns = byEntity.valueAt(at);
    if (!(fns instanceof LuaTable)) continue;
    for (let i = 1, fn; (fn = fns.getNumber(i)) !== undefined; i++) found.push(fn);
  }
  return found;
}

/** Events. Both the source and the listener keep each callback, so that either's removal ends it. */
export abstract class EntityEvents extends EntityTags {
  /** Calls `fn(source, data)` at each `event` of `source`, which is this entity unless given. */
  ListenForEvent<E extends Entity, D>(this: Entity, event: string, fn: Listener<E, D>, source?: E): void {
    const { game, $realm: realm } = this;
    const from: Entity = source ?? this;
    const [name, callback] = [realm.toLua(event), realm.toLua(fn)];
    if (name === undefined) throw badArgument(1, "ListenForEvent", "string", event);
    if (tableOf(from) === undefined) throw badArgument(3, "ListenForEvent", "table", from);
    enter(game, (from.event_listeners ??= game.table({})), name, this, callback);
    enter(game, (this.event_listening ??= game.table({})), name, from, callback);
  }

  /** Undoes `ListenForEvent`, however many times it was called with these arguments. */
  RemoveEventCallback<E extends Entity, D>(this: Entity, event: string, fn: Listener<E, D>, source?: E): void {
    if (typeof fn !== "function") throw badArgument(2, "RemoveEventCallback", "function", fn);
    const from: Entity = source ?? this;
    const [name, callback] = [this.$realm.toLua(event), this.$realm.toLua(fn)];
    withdraw(from.event_listeners, name, this, callback);
    withdraw(this.event_listening, name, from, callback);
  }

  /** Drops all that it listens for, and all that listens to it. */
  RemoveAllEventCallbacks(): void {
    unlink(this.$raw, tableOf(this.event_listening), "event_listeners");
    this.event_listening = undefined;
    unlink(this.$raw, tableOf(this.event_listeners), "event_listening");
    this.event_listeners = undefined;
  }

  /** Calls the event's listeners now, and queues it for the stategraph. */
  PushEvent(event: string, data?: Value): void {
    this.PushEvent_Internal(event, data, false);
  }

  /** Like `PushEvent`, but the stategraph handles it at once. */
  PushEventImmediate(event: string, data?: Value): void {
    this.PushEvent_Internal(event, data, true);
  }

  /** What both ways of pushing an event come down to. */
  PushEvent_Internal(event: string, data: Value, immediate: boolean): void {
    const { game, $realm: realm } = this;
    game.host.observer.event?.(this.GUID, event, data, this as unknown as Entity);
    const all = LISTENERS.read(realm.vm, realm.properties, this.$raw);
    const listeners = subtable(all instanceof LuaTable ? all : undefined, realm.toLua(event));
    if (listeners !== undefined) {
      realm.reads?.add(all as LuaTable).add(listeners);
      const payload = realm.toLua(data);
      const fns = snapshot(listeners, realm.reads);
      for (let i = 0; i < fns.length; i++) realm.vm.call(fns[i], [this.$raw, payload]);
    }
    const { sg } = this;
    if (sg !== undefined) {
      if (truthy(immediate)) sg.HandleEvent(event, data);
      else if (sg.IsListeningForEvent(event) && this.G.SGManager.OnPushEvent(sg)) sg.PushEvent(event, data);
    }
    if (this.brain !== undefined) invoke(this.brain, "PushEvent", event, data);
  }
}
