import { type Dict, entries, get, invoke, items, type List, set, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import { HookRecord } from "../modding/hook-record.js";
import type { Value } from "../types.js";
import type { BehaviourNode } from "./node.js";

type Brains = Dict<Brain, boolean>;

/** A behaviour tree. */
export class BT extends Script {
  declare inst: Entity;
  declare root: BehaviourNode;
  declare forceupdate?: boolean;

  _ctor(inst: Entity, root: BehaviourNode): void {
    this.inst = inst;
    this.root = root;
  }

  /** Keeps it from sleeping until its next update. */
  ForceUpdate(): void {
    this.forceupdate = true;
  }

  /** Visits the tree, and resets the nodes that have finished. */
  Update(): void {
    this.root.Visit();
    this.root.SaveStatus();
    this.root.Step();
    this.forceupdate = false;
  }

  /** Makes every node ready to start again. */
  Reset(): void {
    this.root.Reset();
  }

  /** Lets every node clean up. */
  Stop(): void {
    this.root.Stop();
  }

  /** The seconds until it needs an update, or nil if it never will. */
  GetSleepTime(): number | undefined {
    return this.forceupdate ? 0 : this.root.GetTreeSleepTime();
  }

  __tostring(): string {
    return this.root.GetTreeString();
  }
}

/** What decides a creature's actions. A subclass builds its `bt` in `OnStart`. */
export class Brain extends Script {
  declare inst: Entity;
  declare bt?: BT;
  declare behaviourqueue: List<Value>;
  declare events: Dict<string, (data: Value) => void>;
  declare paused: boolean;
  declare stopped: boolean;
  declare modpostinitfns?: List<(brain: Brain) => void>;

  OnStart?(): void;
  OnStop?(): void;
  OnInitializationComplete?(): void;
  DoUpdate?(): void;

  private get manager(): BrainWrangler {
    return this.$realm.toJs(this.game.vm.globals.rawget("BrainManager")) as BrainWrangler;
  }

  _ctor(): void {
    this.behaviourqueue = [];
    this.events = {};
    this.paused = false;
    this.stopped = true;
  }

  /** Has it think in the next tick. */
  ForceUpdate(): void {
    this.bt?.ForceUpdate();
    this.manager.Wake(this);
  }

  /** Calls `fn` with the data of each such event on its entity. */
  AddEventHandler(event: string, fn?: (data: Value) => void): void {
    set(this.events, event, fn);
  }

  /** Runs its handler for an event. */
  PushEvent(event?: Value, data?: Value): void {
    get(this.events, event as string)?.(data);
  }

  /** The seconds until it needs to think, or nil if it never will. */
  GetSleepTime(): number | undefined {
    return this.bt ? this.bt.GetSleepTime() : 0;
  }

  /** The same as its entity's `RestartBrain`. */
  Start(reason?: Value): void {
    this.inst?.RestartBrain(reason);
  }

  /** The same as its entity's `StopBrain`. */
  Stop(reason?: Value): void {
    this.inst?.StopBrain(reason);
  }

  /** Thinks once. */
  OnUpdate(): void {
    this.DoUpdate?.();
    this.bt?.Update();
  }

  /** Stops it thinking, and keeps its tree as it is. */
  Pause(): void {
    if (!this.paused && !this.stopped) this.manager.RemoveInstance(this);
    this.paused = true;
  }

  /** Undoes `Pause`. */
  Resume(): void {
    if (this.paused && !this.stopped) this.manager.AddInstance(this);
    this.paused = false;
  }

  _Start_Internal(): void {
    if (!this.stopped) return;
    this.OnStart?.();
    this.stopped = false;
    if (!this.paused) this.manager.AddInstance(this);
    this.OnInitializationComplete?.();
    for (const fn of items(this.modpostinitfns ?? [])) {
      this.game.service(HookRecord).fired.add(fn);
      fn(this);
    }
  }

  _Stop_Internal(): void {
    if (this.stopped) return;
    this.OnStop?.();
    this.bt?.Stop();
    this.stopped = true;
    if (!this.paused) this.manager.RemoveInstance(this);
  }

  __tostring(): string {
    return this.bt
      ? `--brain--\nsleep time: ${(this.GetSleepTime() ?? 0).toFixed(2)}\n${tostring(this.bt)}`
      : "--brain--";
  }
}

/** The class of `BrainManager`, which has each brain think when it is due. */
export class BrainWrangler extends Script {
  /** The set that each brain is in. */
  declare instances: Dict<Brain, Brains>;
  declare updaters: Brains;
  /** For each tick, the brains that wake then. */
  declare tickwaiters: Dict<number, Brains>;
  declare hibernaters: Brains;

  _ctor(): void {
    Object.assign(this, { instances: {}, updaters: {}, tickwaiters: {}, hibernaters: {} });
  }

  /** Starts running a brain. */
  AddInstance(brain: Brain): void {
    set(this.instances, brain, this.updaters);
    set(this.updaters, brain, true);
  }

  /** Stops running a brain. */
  RemoveInstance(brain: Brain): void {
    this.SendToList(brain);
    set(this.updaters, brain, undefined);
  }

  OnRemoveEntity(inst: Entity): void {
    if (inst.brain && get(this.instances, inst.brain as Brain)) this.RemoveInstance(inst.brain as Brain);
  }

  /** Moves a running brain to another set. */
  SendToList(brain: Brain, list?: Brains): void {
    const current = get(this.instances, brain);
    if (current === undefined || current === list) return;
    set(current, brain, undefined);
    set(this.instances, brain, list);
    if (list) set(list, brain, true);
  }

  /** Has a brain think in the next tick. */
  Wake(brain: Brain): void {
    this.SendToList(brain, this.updaters);
  }

  /** Leaves a brain alone until it is woken. */
  Hibernate(brain: Brain): void {
    this.SendToList(brain, this.hibernaters);
  }

  /** Leaves a brain alone for a time. */
  Sleep(brain: Brain, seconds: number): void {
    const now = this.G.GetTick();
    const due = Math.floor(now + (seconds / this.G.GetTickTime() || 1));
    if (due <= now) return;
    if (!get(this.tickwaiters, due)) set(this.tickwaiters, due, {});
    this.SendToList(brain, get(this.tickwaiters, due));
  }

  /** Runs the brains that are due. */
  Update(tick: number): void {
    for (const [brain] of entries(get(this.tickwaiters, tick) ?? ({} as Brains))) this.SendToList(brain, this.updaters);
    set(this.tickwaiters, tick, undefined);
    const awake = entries(this.updaters).filter(
      ([{ inst }]) => truthy(invoke(inst.entity, "IsValid")[0]) && !inst.IsAsleep(),
    );
    for (const [brain] of awake) {
      let finished = false;
      this.game.guard(() => {
        brain.OnUpdate();
        const rest = brain.GetSleepTime();
        if (rest === undefined) this.Hibernate(brain);
        else if (rest > this.G.GetTickTime()) this.Sleep(brain, rest);
        finished = true;
      });
      // Where the host goes on after an error, a broken brain would otherwise fail again in every tick.
      if (!finished) this.Hibernate(brain);
    }
  }
}
