import { type Dict, entries, Failure, get, type List, LuaTable, rawTable, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { ensureSubtable, isDrained, keysOf, removeWhere, subtable } from "../core/raw.js";
import { tostring } from "../lua-values.js";
import type { Callback, Data, Value } from "../types.js";
import { stateEvents } from "./worldstate/events.js";
import { initialVariables, type WorldVariables } from "./worldstate/variables.js";

/** Keeps `TheWorld.state` in step with the world's events, and tells watchers of each change. */
export class WorldState extends Component {
  /** The variables: the very table that is `TheWorld.state`. */
  declare data: WorldVariables;
  /** Pairs of a callback and its first argument, by variable and entity. */
  declare _watchers: Dict<string, Dict<Entity, List<List<Value>>>>;

  _ctor(inst: Entity): void {
    if (inst !== this.G.TheWorld) throw new Failure("only the world can have a worldstate");
    const cave = inst.HasTag("cave");
    this.inst = inst;
    this.data = initialVariables(this.game, cave);
    this._watchers = {};
    const handlers = stateEvents(this.game, this.data, (...change) => this.change(...change), cave);
    for (const [event, handle] of Object.entries(handlers))
      inst.ListenForEvent(event, (_, data: never) => handle(data));
  }

  /** The day's number, with the fraction of it that has passed. */
  GetWorldAge(): number {
    return 1 + this.data.cycles + this.data.time;
  }

  /** Has `fn(target, value)` called at each change of a variable, on behalf of `inst`. */
  AddWatcher(variable: string, inst: Entity, fn: Callback, target?: Value): void {
    const { game } = this;
    const byEntity = ensureSubtable(game, rawTable(this._watchers), variable);
    ensureSubtable(game, byEntity, inst.$raw).push(game.realm.toLua([fn, target]));
  }

  /** Drops an entity's watchers of a variable: all of them, or those with that callback and target. */
  RemoveWatcher(variable: string, inst: Entity, fn?: Callback, target?: Value): void {
    const byEntity = subtable(rawTable(this._watchers), variable);
    const watchers = subtable(byEntity, inst.$raw);
    if (byEntity === undefined || watchers === undefined) return;
    const wanted = this.$realm.toArguments([fn, target]);
    removeWhere(watchers, (pair) =>
      wanted.every((value, at) => value === undefined || value === (pair as LuaTable).getNumber(at + 1)),
    );
    if (watchers.length === 0) byEntity.set(inst.$raw, undefined);
    if (isDrained(byEntity)) set(this._watchers, variable, undefined);
  }

  OnSave(): Data {
    return Object.fromEntries(entries<Value>(this.data));
  }

  /** Restores the variables, and tells no watcher. */
  OnLoad(data: Data): void {
    for (const [variable, value] of entries<Value>(data))
      if (get(this.data as object, variable) !== undefined) set(this.data, variable, value);
  }

  /** Every variable and its value, one to a line. */
  Dump(): string {
    return entries<Value>(this.data)
      .map(([variable, value]) => `\t${variable}\t${tostring(value)}`)
      .sort()
      .join("\n");
  }

  private change(variable: string, value: Value, toggle?: string): void {
    if (value === undefined || get(this.data as object, variable) === value) return;
    set(this.data, variable, value);
    this.tell(variable, value);
    if (toggle !== undefined) this.tell(`${truthy(value) ? "start" : "stop"}${toggle}`);
  }

  private tell(variable: string, ...args: Value[]): void {
    const byEntity = subtable(rawTable(this._watchers), variable);
    for (const inst of keysOf(byEntity)) {
      const watchers = subtable(byEntity, inst);
      // A watcher may remove its entity, whose other watchers must then not run.
      for (let at = 1, pair; byEntity?.get(inst) === watchers && (pair = subtable(watchers, at)); at++) {
        this.game.vm.call(pair.getNumber(1), [pair.getNumber(2), ...this.$realm.toArguments(args)]);
      }
    }
  }
}
