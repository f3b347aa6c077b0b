import { type Dict, get, type LuaTable, rawTable, set, truthy } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../entityscript.js";
import { ensureSubtable, keysOf, subtable } from "../raw.js";
import type { StateGraphInstance } from "./instance.js";

type Instances = Dict<StateGraphInstance, boolean>;

/** The class of `SGManager`, which updates each running stategraph when it has something to do. */
export class StateGraphWrangler extends Script {
  /** Every running stategraph, with the list that it was last sent to. */
  declare instances: Dict<StateGraphInstance, Instances>;
  /** Those to update at the next tick. */
  declare updaters: Instances;
  /** Those that wait, by the tick that they wait for. */
  declare tickwaiters: Dict<number, Instances>;
  /** Those with nothing to wait for. */
  declare hibernaters: Instances;
  /** Those with queued events. */
  declare haveEvents: Instances;

  _ctor(): void {
    this.instances = {};
    this.updaters = {};
    this.tickwaiters = {};
    this.hibernaters = {};
    this.haveEvents = {};
  }

  /** Moves a stategraph to one of the lists. */
  SendToList(sg: StateGraphInstance, list?: Instances): void {
    const previous = get(this.instances, sg);
    if (previous) set(previous, sg, undefined);
    set(this.instances, sg, list);
    if (list) set(list, sg, true);
  }

  /** Starts running a stategraph. */
  AddInstance(sg: StateGraphInstance, hibernate?: boolean): void {
    this.SendToList(sg, truthy(hibernate) ? this.hibernaters : this.updaters);
  }

  /** Stops running a stategraph, and drops its queued events. */
  RemoveInstance(sg: StateGraphInstance): void {
    sg.ClearBufferedEvents();
    for (const list of [get(this.instances, sg), this.instances, this.updaters, this.hibernaters, this.haveEvents]) {
      if (list) set(list, sg, undefined);
    }
  }

  /** Stops running the stategraph of an entity that is being removed. */
  OnRemoveEntity({ sg }: Entity): void {
    if (sg && this.runs(sg)) this.RemoveInstance(sg);
  }

  /** Has a stategraph updated at the next tick, since it has changed state. */
  OnEnterNewState(sg: StateGraphInstance): void {
    this.move(sg, this.updaters);
  }

  /** Has a stategraph updated at the next tick, since it has a new timeout. */
  OnSetTimeout(sg: StateGraphInstance): void {
    this.move(sg, this.updaters);
  }

  /** Has a stategraph updated at the next tick. */
  Wake(sg: StateGraphInstance): void {
    this.move(sg, this.updaters);
  }

  /** Leaves a stategraph be until something wakes it. */
  Hibernate(sg: StateGraphInstance): void {
    this.move(sg, this.hibernaters);
  }

  /** Leaves a stategraph be until the first tick after `seconds` have passed. */
  Sleep(sg: StateGraphInstance, seconds: number): void {
    if (!this.runs(sg)) return;
    const tick = Math.floor(this.G.GetTick() + (seconds / this.G.GetTickTime() || 1)) + 1;
    this.SendToList(sg, this.$realm.toJs(ensureSubtable(this.game, rawTable(this.tickwaiters), tick)) as Instances);
  }

  /** Notes that a stategraph is about to queue an event, and says whether it is running. */
  OnPushEvent(sg: StateGraphInstance): boolean {
    if (this.runs(sg)) set(this.haveEvents, sg, true);
    return this.runs(sg);
  }

  /** Updates the stategraphs that are due at `tick`, then handles queued events. */
  Update(tick: number): void {
    const waiting = rawTable(this.tickwaiters);
    for (const sg of keysOf(subtable(waiting, tick))) rawTable(this.updaters).set(sg, true);
    waiting.set(tick, undefined);
    this.drain("updaters", (sg) => {
      if (sg.stopped || !this.runs(sg)) return;
      if (!sg.inst.IsValid()) return this.RemoveInstance(sg);
      // One that fails is tried again at the next tick, so that the rest of its timeline is not lost.
      let wait: number | undefined = 0;
      try {
        wait = sg.Update();
      } finally {
        this.schedule(sg, wait);
      }
    });
    this.UpdateEvents();
  }

  /** Handles the queued events of every stategraph. */
  UpdateEvents(): void {
    this.drain("haveEvents", (sg) => sg.HandleEvents());
  }

  private runs(sg: StateGraphInstance): boolean {
    return get(this.instances, sg) !== undefined;
  }

  private move(sg: StateGraphInstance, list: Instances): void {
    if (this.runs(sg)) this.SendToList(sg, list);
  }

  private schedule(sg: StateGraphInstance, wait: number | undefined): void {
    if (!truthy(wait)) this.Hibernate(sg);
    else if (wait > 0) this.Sleep(sg, wait);
    // Not through SendToList: in the game, a state with `onupdate` goes on when its entity falls asleep.
    else if (this.runs(sg)) set(this.updaters, sg, true);
  }

  /** Visits a list's members, while a new list takes those that come meanwhile. An error loses none of them. */
  private drain(name: "updaters" | "haveEvents", visit: (sg: StateGraphInstance) => void): void {
    const list: LuaTable = rawTable(this[name]);
    if (list.values.length === 0) return;
    this[name] = {};
    try {
      for (const sg of keysOf(list)) {
        if (list.get(sg) === undefined) continue;
        list.set(sg, undefined);
        this.game.guard(() => visit(this.$realm.toJs(sg) as StateGraphInstance));
      }
    } finally {
      for (const sg of keysOf(list)) rawTable(this[name]).set(sg, true);
    }
  }
}
