import { items, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, sprintf, tostring } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import { cancel, groundDistanceSq, type Task } from "./shared/living.js";

const PERIOD = 0.5;

/** Passes heat to its neighbours while it burns, and catches fire from theirs. */
export class Propagator extends Component {
  /** The heat at which it catches. Starts at 100. */
  declare flashpoint: number;
  declare currentheat: number;
  /** The heat lost in a second. */
  declare decayrate: number;
  /** How far its heat reaches. */
  declare propagaterange: number;
  /** The heat, and the damage, that it gives in a second. */
  declare heatoutput: number;
  /** Whether it hurts those within `damagerange`. */
  declare damages: boolean;
  declare damagerange: number;
  declare pvp_damagemod: number;
  /** Whether neighbours heat it. */
  declare acceptsheat: boolean;
  declare pauseheating?: boolean;
  declare spreading: boolean;
  declare source?: Entity;
  declare heat_this_update: number;
  declare max_heat_this_update: number;
  declare onflashpoint?: (inst: Entity) => void;
  declare delay?: Task;
  declare task?: Task;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.flashpoint = 100;
    this.currentheat = 0;
    this.decayrate = 1;
    this.propagaterange = this.damagerange = 3;
    this.heatoutput = 5;
    this.damages = this.acceptsheat = this.spreading = false;
    this.pvp_damagemod = this.G.TUNING.PVP_DAMAGE_MOD ?? 1;
    this.CalculateHeatCap();
  }

  OnRemoveFromEntity(): void {
    this.StopSpreading(true);
    this.OnUpdate(0);
    this.delay = cancel(this.delay);
  }

  OnRemoveEntity(): void {
    this.stopMelting();
  }

  /** Sets what runs when its heat passes the flashpoint. */
  SetOnFlashPoint(fn?: (inst: Entity) => void): void {
    this.onflashpoint = fn;
  }

  /** Draws the most heat that it can take before the next update. */
  CalculateHeatCap(): void {
    this.heat_this_update = 0;
    this.max_heat_this_update = (numeric(this.flashpoint, "flashpoint") / (1 + 3 * this.highRoll())) * PERIOD;
  }

  /** Makes it take no heat for `seconds`. */
  Delay(seconds: number): void {
    cancel(this.delay);
    this.delay = this.inst.DoTaskInTime(seconds, () => (this.delay = undefined));
  }

  /** Starts updating twice a second. */
  StartUpdating(): void {
    this.task ??= this.inst.DoPeriodicTask(PERIOD, () => this.OnUpdate(PERIOD), PERIOD + random(this.game) * 0.67);
  }

  /** Stops updating. */
  StopUpdating(): void {
    this.CalculateHeatCap();
    this.task = cancel(this.task);
  }

  /** Starts heating its neighbours. */
  StartSpreading(source?: Entity): void {
    this.source = source;
    this.spreading = true;
    this.StartUpdating();
  }

  /** Stops that. `reset` leaves it with a random part of `share` of the flashpoint, or none. */
  StopSpreading(reset?: Value, share?: number): void {
    this.source = undefined;
    this.spreading = false;
    if (!truthy(reset)) return;
    this.currentheat = share === undefined ? 0 : share * this.highRoll() * this.flashpoint;
    this.pauseheating = undefined;
  }

  /** The share of heat that the turf lets it take. */
  GetHeatResistance(): number {
    return this.isOnFireproofTurf() ? 0 : 1;
  }

  /** Whether the turf lets fire spread. */
  CanSpreadHeat(): boolean {
    return !this.isOnFireproofTurf();
  }

  /** Heats it, up to this update's cap. */
  AddHeat(amount: number, source?: Entity): void {
    const room = this.max_heat_this_update - this.heat_this_update;
    if (this.delay || this.inst.HasTag("fireimmune") || room <= 0) return;
    const heat = Math.min(amount * this.GetHeatResistance(), room);
    this.heat_this_update += heat;
    this.currentheat += heat;
    if (this.currentheat !== 0) this.StartUpdating();
    if (this.currentheat <= this.flashpoint) return;
    this.pauseheating = true;
    if (!source?.components.burnable?.GetControlledBurn()) this.onflashpoint?.(this.inst);
  }

  /** Heats it past the flashpoint at once. */
  Flash(): void {
    if (!this.acceptsheat || this.pauseheating || this.delay) return;
    this.heat_this_update -= this.flashpoint + 1;
    this.AddHeat(this.flashpoint + 1);
  }

  OnUpdate(dt: number): void {
    const { inst, currentheat } = this;
    this.CalculateHeatCap();
    this.currentheat = Math.sign(currentheat) * Math.max(0, Math.abs(currentheat) - dt * this.decayrate) || 0;
    if (!this.spreading) {
      this.stopMelting();
      if (this.currentheat === 0) this.StopUpdating();
      return;
    }
    const [range, at] = [this.seasonal(this.propagaterange), inst.GetPosition()];
    if (range <= 0) return;
    for (const other of items(this.G.TheSim.FindEntities(at.x, at.y, at.z, range, undefined, ["INLIMBO"]))) {
      if (!other.IsValid()) continue;
      const distanceSq = groundDistanceSq(at, other.GetPosition());
      if (other !== inst) this.warm(other, Math.max(0.1, 1 - distanceSq / range ** 2), dt);
      if (truthy(this.damages) && distanceSq < this.seasonal(this.damagerange) ** 2) this.scorch(other, dt);
    }
  }

  GetDebugString(): string {
    const numbers = [this.propagaterange, this.heatoutput, this.GetHeatResistance(), this.flashpoint];
    return [
      sprintf("range: %.2f, output: %.2f, heatresist: %.2f, flashpoint: %.2f", ...numbers),
      `delay: ${this.delay !== undefined}, spread: ${tostring(this.spreading)}`,
      `acceptheat: ${tostring(this.acceptsheat)}${this.pauseheating ? " (paused)" : ""}`,
      `curheat: ${tostring(this.currentheat)}`,
    ].join(", ");
  }

  private get isCold(): boolean {
    return truthy(this.inst.components.heater?.IsEndothermic());
  }

  /** A random share, more often high than low. */
  private highRoll(): number {
    return 1 - (1 - random(this.game)) ** 3;
  }

  private isOnFireproofTurf(): boolean {
    const { TheWorld, WORLD_TILES } = this.G;
    return TheWorld.Map.GetTileAtPoint(...this.inst.Transform.GetWorldPosition()) === WORLD_TILES.SCALE;
  }

  private seasonal(range: number): number {
    return this.G.TheWorld.state.isspring ? range * this.G.TUNING.SPRING_FIRE_RANGE_MOD : range;
  }

  private warm(other: Entity, share: number, dt: number): void {
    const { propagator, freezable } = other.components;
    if (propagator?.acceptsheat && !propagator.pauseheating)
      propagator.AddHeat(this.heatoutput * share * dt, this.inst);
    freezable?.AddColdness((-this.heatoutput / 4) * dt);
    if (freezable?.IsFrozen() && freezable.coldness <= 0) freezable.Unfreeze();
    if (this.isCold || !other.HasAnyTag("frozen", "meltable")) return;
    other.PushEvent("firemelt");
    other.AddTag("firemelt");
  }

  private scorch({ components: { propagator, health } }: Entity, dt: number): void {
    if (!propagator || !health || health.vulnerabletoheatdamage === false) return;
    health.DoFireDamage(this.heatoutput * (this.source?.HasTag("player") ? this.pvp_damagemod : 1) * dt);
  }

  private stopMelting(): void {
    if (this.isCold) return;
    const [x, y, z] = this.inst.Transform.GetWorldPosition();
    const range = this.seasonal(this.propagaterange);
    for (const ice of items(this.G.TheSim.FindEntities(x, y, z, range, undefined, undefined, ["frozen", "firemelt"]))) {
      ice.PushEvent("stopfiremelt");
      ice.RemoveTag("firemelt");
    }
  }
}
