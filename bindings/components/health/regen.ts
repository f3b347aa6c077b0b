import { type Dict, entries, get, isEmpty, set } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { tostring } from "../../lua-values.js";
import { isEntity } from "../shared/modifiers.js";
import type { Value } from "../../types.js";
import { cancel, type Task } from "../shared/living.js";
import { HealthPool } from "./pool.js";

interface Regen {
  amount: number;
  period: number;
  task?: Task;
}

interface RegenSource {
  tasks: Dict<string, Regen>;
  onremove?: (source: Entity) => void;
}

/** Healing at intervals. */
export abstract class HealthRegen extends HealthPool {
  /** What `StartRegen` set. */
  declare regen?: Regen;
  declare regensources?: Dict<Value, RegenSource>;

  /** Heals by `amount` every `period` seconds. If `restart` is false, a running timer carries on. */
  StartRegen(amount: number, period: number, restart?: boolean): void {
    if (restart !== false) this.StopRegen();
    this.regen ??= {} as Regen;
    const { regen } = this;
    regen.amount = amount;
    regen.period = period;
    regen.task ??= this.inst.DoPeriodicTask(period, () => this.heal(this.regen!.amount, "regen"));
  }

  /** Ends what `StartRegen` began. */
  StopRegen(): void {
    if (this.regen) this.regen.task = cancel(this.regen.task);
    this.regen = undefined;
  }

  /** Adds or changes one of a source's regenerations. They end when an entity that is their source is removed. */
  AddRegenSource(source: Value, amount: number, period: number, key: string = "key"): void {
    this.regensources ??= {};
    const { tasks } = get(this.regensources, source) ?? this.addRegenSource(this.regensources, source);
    const old = get(tasks, key);
    if (old && old.amount === amount && old.period === period) return;
    cancel(old?.task);
    const task = this.inst.DoPeriodicTask(period, () => this.heal(amount, `regen_${tostring(key)}`));
    set(tasks, key, { task, amount, period });
  }

  /** Ends one of a source's regenerations, or all of them if `key` is nil. */
  RemoveRegenSource(source: Value, key?: string): void {
    const sources = this.regensources;
    const known = sources && get(sources, source);
    if (!known) return;
    if (key !== undefined) {
      cancel(get(known.tasks, key)!.task);
      set(known.tasks, key, undefined);
      if (!isEmpty(known.tasks)) return;
    }
    if (known.onremove) this.inst.RemoveEventCallback("onremove", known.onremove, source as Entity);
    forget(sources, source);
    if (isEmpty(sources)) this.regensources = undefined;
  }

  private addRegenSource(sources: Dict<Value, RegenSource>, source: Value): RegenSource {
    const added = this.game.table<RegenSource>({ tasks: {} });
    set(sources, source, added);
    if (isEntity(this.game, source)) {
      added.onremove = () => forget(sources, source);
      this.inst.ListenForEvent("onremove", added.onremove, source);
    }
    return added;
  }

  private heal(amount: number, cause: string): void {
    if (!this.IsDead()) this.DoDelta(amount, true, cause);
  }
}

function forget(sources: Dict<Value, RegenSource>, source: Value): void {
  for (const [, { task }] of entries(get(sources, source)!.tasks)) cancel(task);
  set(sources, source, undefined);
}
