import { type Dict, entries, get, isEmpty, isTable, type List, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { need } from "./items/lookup.js";
import { others } from "./shared/others.js";
import { findHeaters, pullOfBelongings, pullOfSurroundings } from "./temperature/pull.js";

interface TemperatureData {
  current?: number;
  bellytemperaturedelta?: number;
  bellytime?: number;
}

/** The fields that other code leaves on an entity for its temperature to find. */
interface Circumstances {
  is_teleporting?: Value;
  sleepingbag?: Entity;
  player_classified?: { SetTemperature?(self: unknown, degrees: number): void };
}

const circumstancesOf = (inst: Entity): Circumstances => inst as unknown as Circumstances;

function noteShelter(inst: Entity, data: Value): void {
  const self = need(inst, "temperature");
  const { sheltered, level } = (isTable(data) ? data : { sheltered: data }) as { sheltered: boolean; level?: number };
  self.sheltered = sheltered;
  if (level !== undefined) self.sheltered_level = level;
}

const digest = (_: Entity, self: Temperature): void => self.clearBelly();

/** An entity's own temperature, which follows the air and any heaters. Extremes hurt. */
export class Temperature extends Component {
  static readonly setters = {
    current: (self: Temperature, degrees: number): void => {
      const classified = circumstancesOf(self.inst).player_classified;
      classified?.SetTemperature?.(classified, degrees);
    },
  };

  /** In degrees. Starts at 35. */
  declare current: number;
  /** The temperature that it is pinned at, if any. */
  declare settemp?: number;
  declare mintemp: number;
  declare maxtemp: number;
  /** The temperature above which it overheats. */
  declare overheattemp: number;
  /** The health that freezing costs each second. */
  declare hurtrate: number;
  declare overheathurtrate?: number;
  /** Slows cooling in cold air. */
  declare inherentinsulation: number;
  /** Slows warming in warm air. */
  declare inherentsummerinsulation: number;
  declare shelterinsulation: number;
  declare sheltered: boolean;
  declare sheltered_level: number;
  declare maxmoisturepenalty: number;
  declare ignoreheatertags: List<string>;
  declare usespawnlight?: boolean;
  declare temperature_modifiers?: Dict<Value, number>;
  declare totalmodifiers: number;
  declare bellytemperaturedelta?: number;
  declare bellytime?: number;
  declare bellytask?: { Cancel(): void };
  /** The sum of the shares of warmth that reached it in the last update. */
  declare externalheaterpower: number;
  /** The total pull in the last update, in degrees. */
  declare delta: number;
  /** The change in the last update, in degrees a second. */
  declare rate: number;

  _ctor(inst: Entity): void {
    const { TUNING } = this.G;
    this.inst = inst;
    this.current = TUNING.STARTING_TEMP;
    this.mintemp = TUNING.MIN_ENTITY_TEMP;
    this.maxtemp = TUNING.MAX_ENTITY_TEMP;
    this.overheattemp = TUNING.OVERHEAT_TEMP;
    this.hurtrate = TUNING.WILSON_HEALTH / TUNING.FREEZING_KILL_TIME;
    this.shelterinsulation = TUNING.INSULATION_MED_LARGE;
    this.maxmoisturepenalty = TUNING.MOISTURE_TEMP_PENALTY;
    this.inherentinsulation = this.inherentsummerinsulation = this.totalmodifiers = 0;
    this.externalheaterpower = this.delta = this.rate = 0;
    this.ignoreheatertags = ["INLIMBO"];
    this.sheltered = false;
    this.sheltered_level = 1;
    inst.ListenForEvent("sheltered", noteShelter);
    this.OnUpdate(0);
    inst.StartUpdatingComponent(this);
  }

  OnRemoveFromEntity(): void {
    this.clearBelly();
    this.inst.RemoveEventCallback("sheltered", noteShelter);
  }

  /** Its temperature. */
  GetCurrent(): number {
    return this.current;
  }

  /** The most that it can reach. */
  GetMax(): number {
    return this.maxtemp;
  }

  /** Whether it is below 0. */
  IsFreezing(): boolean {
    return this.current < 0;
  }

  /** Whether it is above `overheattemp`. */
  IsOverheating(): boolean {
    return this.current > this.overheattemp;
  }

  /** Sets the health that freezing costs each second. */
  SetFreezingHurtRate(rate: number): void {
    this.hurtrate = rate;
  }

  /** Sets the health that overheating costs each second. Unset, it is the same as for freezing. */
  SetOverheatHurtRate(rate?: number): void {
    this.overheathurtrate = rate;
  }

  /** Sets the tags of the heaters that it does not feel. It never feels those in limbo. */
  IgnoreTags(...tags: string[]): void {
    this.ignoreheatertags = ["INLIMBO", ...tags];
  }

  /** Pins its temperature, or with nil lets it go. */
  SetTemp(degrees?: number): void {
    this.settemp = degrees;
    if (degrees !== undefined) this.SetTemperature(degrees);
  }

  /** Sets its temperature, limits or not, and pushes `temperaturedelta`. */
  SetTemperature(degrees: number): void {
    const { inst, current: last } = this;
    const freezing = Math.sign(degrees) < 0;
    this.current = degrees;
    if (freezing !== last < 0) inst.PushEvent(freezing ? "startfreezing" : "stopfreezing");
    const { current, overheattemp: limit } = this;
    if (current > limit !== last > limit) inst.PushEvent(current > limit ? "startoverheating" : "stopoverheating");
    inst.PushEvent("temperaturedelta", { last, new: this.current, hasrate: this.rate !== 0 });
  }

  /** Changes its temperature at once, by less the better it is insulated. */
  DoDelta(degrees: number): void {
    const [winter, summer] = this.GetInsulation();
    this.SetTemperature(this.current + degrees * this.leak(degrees > 0 ? summer : winter));
  }

  /** Adds a pull of `degrees` for a while, as hot or cold food does. */
  SetTemperatureInBelly(degrees: number | undefined, seconds: number): void {
    this.bellytemperaturedelta = degrees;
    this.bellytime = this.G.GetTime() + seconds;
    this.bellytask?.Cancel();
    this.bellytask = this.inst.DoTaskInTime(seconds, digest, this);
  }

  /** Adds a named pull of `degrees`, in place of any of that name. */
  SetModifier(name: Value, degrees?: number): void {
    if (!degrees) return this.RemoveModifier(name);
    if (!this.temperature_modifiers) this.temperature_modifiers = {};
    this.totalmodifiers = this.totalmodifiers + degrees - (get(this.temperature_modifiers, name) ?? 0);
    set(this.temperature_modifiers, name, degrees);
  }

  /** Takes away a named pull. */
  RemoveModifier(name: Value): void {
    const modifiers = this.temperature_modifiers;
    const degrees = modifiers && get(modifiers, name);
    if (!modifiers || degrees === undefined) return;
    set(modifiers, name, undefined);
    this.totalmodifiers = isEmpty(modifiers) ? 0 : this.totalmodifiers - degrees;
    if (isEmpty(modifiers)) this.temperature_modifiers = undefined;
  }

  /** Its insulation against cold and against heat, from equipment, a beard, shelter and the time of day. */
  GetInsulation(): [winter: number, summer: number] {
    const { inst, G } = this;
    const { inventory } = inst.components;
    let winter = numeric(this.inherentinsulation, "inherentinsulation");
    let summer = numeric(this.inherentsummerinsulation, "inherentsummerinsulation");
    if (inventory) {
      for (const [, item] of entries(inventory.equipslots)) {
        const [amount, season] = item.components.insulator?.GetInsulation() ?? [0];
        if (season === G.SEASONS.WINTER) winter += amount;
        else if (season === G.SEASONS.SUMMER) summer += amount;
      }
    }
    const beard = others(inst).beard?.GetInsulation() ?? 0;
    if (this.sheltered) summer += this.shelterinsulation;
    const { isdusk, isnight } = G.TheWorld.state;
    if ((isdusk || isnight) && !G.TheWorld.HasTag("cave")) {
      summer += isdusk ? G.TUNING.DUSK_INSULATION_BONUS : G.TUNING.NIGHT_INSULATION_BONUS;
    }
    return [Math.max(winter + beard, 0), Math.max(summer - beard, 0)];
  }

  /** The degrees by which being wet lowers the air's pull, as a negative number. */
  GetMoisturePenalty(): number {
    const { moisture } = this.inst.components;
    return moisture ? -(this.maxmoisturepenalty * moisture.GetMoisturePercent()) : 0;
  }

  /** Moves the temperature on by `dt` seconds. Only `false` for `hurt` spares its health. */
  OnUpdate(dt: number, hurt?: Value): void {
    const { inst, G } = this;
    const { components } = inst;
    this.externalheaterpower = this.delta = this.rate = 0;
    if (this.settemp !== undefined || truthy(circumstancesOf(inst).is_teleporting) || components.health?.IsInvincible())
      return;

    const [x, y, z] = inst.Transform.GetWorldPosition();
    const owner = components.inventoryitem?.owner;
    const sealed = owner?.HasTag("pocketdimension_container");
    const air = sealed ? G.TheWorld.state.temperature : G.GetTemperatureAtXZ(x, z);
    const scale = owner?.components.preserver?.GetTemperatureRateMultiplier(inst) ?? 1;
    let lowest = this.mintemp;
    let rate;
    if (owner?.HasTag("fridge") && !owner.HasTag("nocool")) {
      lowest = Math.max(lowest, Math.min(air, 0));
      rate = -G.TUNING.WARM_DEGREES_PER_SEC * (owner.HasTag("lowcool") ? 0.5 : 1);
    } else rate = this.rateIn(air, sealed ? [] : findHeaters(this, x, y, z));
    this.rate = rate *= scale;
    this.SetTemperature(clamp(this.current + rate * dt, lowest, this.maxtemp));

    const { health } = components;
    if (!health || hurt === false) return;
    if (this.current < 0) health.DoDelta(-this.hurtrate * dt, true, "cold");
    else if (this.current > this.overheattemp)
      health.DoDelta(-(this.overheathurtrate ?? this.hurtrate) * dt, true, "hot");
  }

  /** Gives its state to the entity that replaces this one. */
  TransferComponent(successor: Entity): void {
    const other = need(successor, "temperature");
    other.SetTemperature(this.current);
    if (this.bellytime !== undefined)
      other.SetTemperatureInBelly(this.bellytemperaturedelta, this.bellytime - this.G.GetTime());
  }

  OnSave(): TemperatureData {
    const { current, bellytemperaturedelta, bellytime } = this;
    const left = bellytemperaturedelta === undefined ? undefined : (bellytime as number) - this.G.GetTime();
    return { current, bellytemperaturedelta, bellytime: left };
  }

  OnLoad(data: TemperatureData): void {
    if (data.bellytemperaturedelta !== undefined)
      this.SetTemperatureInBelly(data.bellytemperaturedelta, data.bellytime as number);
    const { current } = this;
    const world = this.G.TheWorld.state.temperature;
    let saved = data.current ?? current;
    // Seasons pass while a player is away, so theirs comes back only as far as today's air would take it.
    if (this.inst.HasTag("player")) saved = clamp(saved, Math.min(current, world), Math.max(current, world));
    if (saved === current) return;
    this.current = saved;
    this.OnUpdate(0);
  }

  GetDebugString(): string {
    const bed = this.bedTemperature();
    const motion = sprintf("%2.2fC at %2.2f (delta: %2.2f)", this.current, this.rate, this.delta);
    const shields = sprintf("(modifiers: %2.2f) (insulation: %d, %d)", this.totalmodifiers, ...this.GetInsulation());
    return `${motion} ${shields}${bed === undefined ? "" : sprintf(" (sleepingbag %2.2f)", bed)}`;
  }

  clearBelly(): void {
    this.bellytask?.Cancel();
    this.bellytask = this.bellytime = this.bellytemperaturedelta = undefined;
  }

  private bedTemperature(): number | undefined {
    const bed = circumstancesOf(this.inst).sleepingbag;
    return bed && others(bed).sleepingbag?.ambient_temp;
  }

  /** The share of a change that gets through `insulation`. */
  private leak(insulation: number): number {
    const segment = this.G.TUNING.SEG_TIME;
    return segment / (segment + insulation);
  }

  /** The degrees a second by which it changes, in air of a given temperature with heaters about. */
  private rateIn(outside: number, heaters: readonly Entity[]): number {
    const { TUNING } = this.G;
    const { current, overheattemp } = this;
    let air = this.bedTemperature() ?? outside;
    if (this.usespawnlight && heaters.some((one) => !one.components.heater && one.HasTag("spawnlight"))) {
      air = clamp(air, 10, TUNING.OVERHEAT_TEMP - 20);
    }
    if (this.sheltered_level > 1) air = Math.min(air, overheattemp - 5);

    let pull = air + this.totalmodifiers + this.GetMoisturePenalty() - current + pullOfBelongings(this.inst, current);
    const belly = this.bellytemperaturedelta;
    if (
      belly &&
      (belly > 0 ? current < TUNING.HOT_FOOD_WARMING_THRESHOLD : current > TUNING.COLD_FOOD_CHILLING_THRESHOLD)
    )
      pull += belly;
    if (this.sheltered && current > TUNING.TREE_SHADE_COOLING_THRESHOLD) pull -= current - TUNING.TREE_SHADE_COOLER;
    if (heaters.length > 0) pull += pullOfSurroundings(this, heaters, current);
    this.delta = pull;

    // Insulation holds back only what the air itself is doing. The other way is quick, and quicker out of an extreme.
    const warm = air >= TUNING.STARTING_TEMP;
    if (warm ? pull > 0 : pull < 0) {
      const most = this.leak(this.GetInsulation()[warm ? 1 : 0]);
      return clamp(pull, -most, most);
    }
    const most = (warm ? current >= overheattemp : current <= 0)
      ? TUNING.THAW_DEGREES_PER_SEC
      : TUNING.WARM_DEGREES_PER_SEC;
    return clamp(pull, -most, most);
  }
}
