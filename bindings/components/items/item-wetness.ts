import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import type { InventoryItemMoisture } from "../inventoryitemmoisture.js";
import { others } from "../shared/others.js";
import { need, needReplica } from "./lookup.js";

/** The part of an inventory item that stands for its `inventoryitemmoisture`, which a waterproof item lacks. */
export abstract class ItemWetness extends Component {
  /** Sets whether it can get wet. Only `false` turns that off. */
  EnableMoisture(enable?: Value): void {
    const { inst } = this;
    if ((enable !== false) === (this.wetness() !== undefined)) return;
    if (enable === false) return inst.RemoveComponent("inventoryitemmoisture");
    inst.AddComponent("inventoryitemmoisture");
    need(inst, "inventoryitemmoisture").AttachReplica(needReplica(inst, "inventoryitem"));
  }

  /** How wet it is, up to `TUNING.MAX_WETNESS`. */
  GetMoisture(): number {
    return this.wetness()?.moisture ?? 0;
  }

  /** How wet it is, from 0 to 1, if it can get wet. */
  GetMoisturePercent(): number | undefined {
    const wetness = this.wetness();
    return wetness && wetness.moisture / this.G.TUNING.MAX_WETNESS;
  }

  /** Whether it counts as wet. */
  IsWet(): boolean {
    return this.wetness()?.iswet ?? false;
  }

  /** Takes on the moisture of whatever it came from. */
  InheritMoisture(moisture: number, wet?: Value): void {
    this.wetness()?.InheritMoisture(moisture, wet);
  }

  /** Takes on the world's wetness. The built-in world has no rain domes, so the place makes no difference. */
  InheritWorldWetnessAtXZ(_x: number, _z: number): void {
    this.inheritFromWorld();
  }

  /** Takes on the world's wetness, unless `target` is immune to rain. */
  InheritWorldWetnessAtTarget(target: Entity): void {
    if (!others(target).rainimmunity) this.inheritFromWorld();
  }

  /** Averages its stack's moisture with that of `count` of `item`. */
  DiluteMoisture(item: Entity, count: number): void {
    this.wetness()?.DiluteMoisture(item, count);
  }

  /** Changes its moisture by `delta`. */
  AddMoisture(delta: number): void {
    this.wetness()?.DoDelta(delta);
  }

  /** Raises its moisture to `least`. */
  MakeMoistureAtLeast(least: number): void {
    this.wetness()?.MakeMoistureAtLeast(least);
  }

  /** Dries it at once. */
  DryMoisture(): void {
    this.wetness()?.SetMoisture(0);
  }

  private wetness(): InventoryItemMoisture | undefined {
    return this.inst.components.inventoryitemmoisture;
  }

  private inheritFromWorld(): void {
    const { wetness, iswet } = this.G.TheWorld.state;
    this.wetness()?.InheritMoisture(wetness, iswet);
  }
}
