import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, sprintf } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import type { InventoryItemReplica } from "./inventoryitem_replica.js";
import { need } from "./items/lookup.js";
import { others } from "./shared/others.js";

/** Seconds between checks, while the moisture is changing and while it is not. */
const [CHANGING, STEADY] = [1, 2];

type Task = ReturnType<Entity["DoPeriodicTask"]>;
type DeltaFn = (inst: Entity, old: number, moisture: number) => void;

function check(inst: Entity): void {
  const self = need(inst, "inventoryitemmoisture");
  const period = self.moistureupdatetask?.period ?? STEADY;
  const next = self.UpdateMoisture(period) ? CHANGING : STEADY;
  if (next === period) return;
  self.stop();
  self.moistureupdatetask = inst.DoPeriodicTask(next, check);
}

/** How wet an item is. It drifts towards the wetness of the rain, or of its owner. */
export class InventoryItemMoisture extends Component {
  static readonly setters = {
    moisture: (self: InventoryItemMoisture, value: number): void => self._replica.SetMoistureLevel(value),
    iswet: (self: InventoryItemMoisture, value: boolean): void => self._replica.SetIsWet(value),
  };

  declare moisture: number;
  declare iswet: boolean;
  declare lastUpdate: number;
  declare externallycontrolled?: boolean;
  declare onlywetwhensaturated?: boolean;
  declare onmoisturedeltacallback?: DeltaFn;
  declare moistureupdatetask?: Task;
  declare _replica: InventoryItemReplica;
  declare _entitysleeptime?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.lastUpdate = this.G.GetTime();
  }

  /** Gives it the replica to keep informed, and starts it dry. */
  AttachReplica(replica: InventoryItemReplica): void {
    this._replica = replica;
    this.moisture = 0;
    this.iswet = false;
  }

  OnRemoveFromEntity(): void {
    this.moisture = 0;
    this.iswet = false;
    this.stop();
  }

  OnEntitySleep(): void {
    this.stop();
    this._entitysleeptime = this.G.GetTime();
  }

  OnEntityWake(): void {
    const now = this.G.GetTime();
    const slept = now - (this._entitysleeptime ?? now);
    const changing = slept > 0 && this.UpdateMoisture(slept);
    this._entitysleeptime = undefined;
    this.moistureupdatetask ??= this.inst.DoPeriodicTask(changing ? CHANGING : STEADY, check, random(this.game));
  }

  /** Sets its moisture. Between the dry and the wet threshold, `iswet` stays as it is. */
  SetMoisture(moisture: number): void {
    this.become(this.limited(Math.max(moisture, 0)), this.wetAt(moisture, this.iswet));
  }

  /** Like `SetMoisture`, with `wet` deciding between the thresholds. */
  InheritMoisture(moisture: number, wet?: Value): void {
    this.become(this.limited(Math.max(moisture, 0)), this.wetAt(moisture, truthy(wet)));
  }

  /** Raises its moisture to `least`. */
  MakeMoistureAtLeast(least: number): void {
    this.become(Math.max(this.moisture, least), this.iswet || least > this.G.TUNING.MOISTURE_DRY_THRESHOLD);
  }

  /** Changes its moisture by `delta`. */
  DoDelta(delta: number): void {
    this.SetMoisture(this.moisture + delta);
  }

  /** Averages its stack's moisture with that of `count` of `item`. */
  DiluteMoisture(item: Entity, count: number): void {
    const [size, other] = [this.inst.components.stackable?.stacksize, item.components.inventoryitem];
    if (size !== undefined && other)
      this.SetMoisture((size * this.moisture + count * other.GetMoisture()) / (size + count));
  }

  /** Sets whether it stops drifting. */
  SetExternallyControlled(controlled: boolean): void {
    this.externallycontrolled = controlled;
  }

  /** Sets whether it is wet only at full moisture. */
  SetOnlyWetWhenSaturated(only: boolean): void {
    this.onlywetwhensaturated = only;
  }

  /** Sets what to call whenever its moisture is set. */
  SetOnMoistureDeltaCallback(fn?: DeltaFn): void {
    this.onmoisturedeltacallback = fn;
  }

  /** The moisture that it drifts towards. */
  GetTargetMoisture(): number {
    if (this.externallycontrolled) return this.moisture;
    if (this.inst.components.floater?.showing_effect) return this.G.TUNING.MAX_WETNESS;
    const { owner } = need(this.inst, "inventoryitem");
    let outermost = this.inst;
    for (let next = owner; next; next = next.components.inventoryitem?.owner) {
      if (!next.components.container?.isexposed) return owner?.components.moisture?.GetMoisture() ?? 0;
      outermost = next;
    }
    const { state } = this.G.TheWorld;
    return state.israining && !others(outermost).rainimmunity ? state.wetness : 0;
  }

  /** Drifts for `dt` seconds, drying twice as fast as it soaks. Says whether anything changed. */
  UpdateMoisture(dt: number): boolean {
    const [target, now] = [this.GetTargetMoisture(), this.moisture];
    if (target !== now) this.SetMoisture(clamp(target, now - dt, now + dt / 2));
    return target !== now;
  }

  OnSave(): { moisture?: number; wet?: boolean } | undefined {
    const { moisture, iswet } = this;
    return moisture > 0 || iswet
      ? { moisture: moisture > 0 ? moisture : undefined, wet: iswet || undefined }
      : undefined;
  }

  OnLoad(data?: { moisture?: number; wet?: Value }): void {
    if (!data) return;
    this.moisture = this.limited(Math.max(data.moisture ?? 0, 0));
    this.iswet = data.wet === true;
    this.onmoisturedeltacallback?.(this.inst, 0, this.moisture);
  }

  GetDebugString(): string {
    return sprintf(
      "moisture: %2.2f target: %2.2f%s",
      this.moisture,
      this.GetTargetMoisture(),
      this.iswet ? " WET" : "",
    );
  }

  stop(): void {
    this.moistureupdatetask?.Cancel();
    this.moistureupdatetask = undefined;
  }

  private limited(moisture: number): number {
    return Math.min(moisture, this.G.TUNING.MAX_WETNESS);
  }

  private wetAt(moisture: number, wasWet: boolean): boolean {
    const { TUNING } = this.G;
    return moisture >= TUNING.MOISTURE_WET_THRESHOLD || (wasWet && moisture > TUNING.MOISTURE_DRY_THRESHOLD);
  }

  private become(moisture: number, wet: boolean): void {
    const old = this.moisture;
    this.moisture = moisture;
    this.iswet = this.onlywetwhensaturated ? moisture === this.G.TUNING.MAX_WETNESS : wet;
    this.onmoisturedeltacallback?.(this.inst, old, moisture);
  }
}
