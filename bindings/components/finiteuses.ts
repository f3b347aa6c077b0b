import { type Dict, get, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or, sprintf } from "../lua-values.js";
import { pushPageEvent } from "../page-only.js";
import type { Nothing } from "../types.js";
import { others } from "./shared/others.js";

type CostFn = (
  uses: number,
  action: object,
  doer: Entity | undefined,
  target: Entity | undefined,
  inst: Entity,
) => number;

function offerRepair({ inst, current, total }: FiniteUses): void {
  const { repairable, forgerepairable } = others(inst);
  if (repairable) repairable.SetFiniteUsesRepairable(current < total);
  else forgerepairable?.SetRepairable(current < total);
}

/** Wears an item out with use. */
export class FiniteUses extends Component {
  static readonly setters = { current: offerRepair, total: offerRepair };

  /** The uses left. Starts at 100. */
  declare current: number;
  /** The uses of a new one. Starts at 100. */
  declare total: number;
  /** The uses that each action costs. */
  declare consumption: Dict<object, number>;
  declare ignorecombatdurabilityloss: boolean;
  declare doesnotstartfull?: boolean;
  declare onfinished?: (inst: Entity) => void;
  declare modifyuseconsumption?: CostFn;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.current = this.total = 100;
    this.consumption = {};
    this.ignorecombatdurabilityloss = false;
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("usesdepleted");
  }

  /** Sets the uses that an action costs. Mining's cost also applies to clearing lunar hail. */
  SetConsumption(action: object, uses?: number): void {
    const actions = this.G.ACTIONS as object;
    set(this.consumption, action, uses);
    if (action === get(actions, "MINE")) set(this.consumption, get(actions, "REMOVELUNARBUILDUP") as object, uses);
  }

  /** Sets a function that adjusts the cost of each action. */
  SetModifyUseConsumption(fn?: CostFn): void {
    this.modifyuseconsumption = fn;
  }

  /** Sets what to call when the last use is gone. */
  SetOnFinished(fn?: (inst: Entity) => void): void {
    this.onfinished = fn;
  }

  /** Sets whether its uses are saved even when it is full. */
  SetDoesNotStartFull(enabled: boolean): void {
    this.doesnotstartfull = enabled;
  }

  /** Sets whether attacks leave it unworn. */
  SetIgnoreCombatDurabilityLoss(ignore: boolean): void {
    this.ignorecombatdurabilityloss = ignore;
  }

  /** Whether attacks leave it unworn. */
  IgnoresCombatDurabilityLoss(): boolean {
    return this.ignorecombatdurabilityloss;
  }

  /** Sets the uses of a new one. The uses left stay as they are. */
  SetMaxUses(total: number): void {
    this.total = total;
  }

  /** Sets the uses left, and pushes `percentusedchange`. Running out tags it `usesdepleted`. */
  SetUses(uses: number): void {
    const { inst } = this;
    const wasUsable = this.current > 0;
    this.current = uses;
    inst.PushEvent("percentusedchange", { percent: this.GetPercent() });
    const usable = this.current > 0;
    if (!usable) this.current = 0;
    if (usable === wasUsable) return;
    if (usable) return inst.RemoveTag("usesdepleted");
    inst.AddTag("usesdepleted");
    pushPageEvent(inst, "usesDepletedEvent", "usesdepleted");
    this.onfinished?.(inst);
  }

  /** The uses left. */
  GetUses(): number {
    return this.current;
  }

  /** Spends `uses`, or one. */
  Use(uses = 1): void {
    this.SetUses(this.current - uses);
  }

  /** Gives back `uses`, up to those of a new one. */
  Repair(uses: number): void {
    this.SetUses(Math.min(this.current + uses, this.total));
  }

  /** The share of its uses that is left. */
  GetPercent(): number {
    return numeric(this.current, "current") / numeric(this.total, "total");
  }

  /** Sets the share of its uses that is left. */
  SetPercent(share: number): void {
    this.SetUses(this.total * share);
  }

  /** Spends what `action` costs, if anything. */
  OnUsedAsItem(action: object, doer?: Entity, target?: Entity): void {
    const cost = get(this.consumption, action);
    if (cost === undefined) return;
    const uses = cost * or(doer?.IsValid() && others(doer).efficientuser?.GetMultiplier(action), 1);
    this.Use(this.modifyuseconsumption ? this.modifyuseconsumption(uses, action, doer, target, this.inst) : uses);
  }

  OnSave(): { uses: number } | Nothing {
    return this.current !== this.total || this.doesnotstartfull ? { uses: this.current } : undefined;
  }

  OnLoad(data: { uses?: number }): void {
    if (data.uses !== undefined) this.SetUses(data.uses);
  }

  GetDebugString(): string {
    return sprintf("%.2f/%d", this.current, this.total);
  }
}
