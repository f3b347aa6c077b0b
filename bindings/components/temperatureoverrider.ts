import { Failure } from "../../lua/index.js";
import { Functions } from "../base.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { NetVariable } from "../engine/net-variables.js";
import { ensureTransform } from "../page-only.js";

declare module "../types.js" {
  interface Globals extends Pick<TemperatureLookups, "GetTemperatureAtXZ" | "GetLocalTemperature"> {}
}

/** The temperature of the air, place by place. */
export class TemperatureLookups extends Functions {
  /** The entities whose zones are active. */
  readonly zones = new Set<Entity>();

  /** The temperature of the nearest zone that covers a point, or else of the fumaroles there, or else of the world. */
  GetTemperatureAtXZ(x: number, z: number): number {
    let nearest: TemperatureOverrider | undefined;
    let least = Infinity;
    for (const inst of this.zones) {
      const distanceSq = inst.GetDistanceSqToPoint(x, 0, z);
      const zone = distanceSq < least ? inst.components.temperatureoverrider : undefined;
      if (zone !== undefined && distanceSq <= zone.GetActiveRadius() ** 2) [nearest, least] = [zone, distanceSq];
    }
    const world = this.G.TheWorld;
    return (
      nearest?.GetTemperature() ??
      world.net?.components.fumarolelocaltemperature?.GetTemperatureAtXZ(x, z) ??
      world.state.temperature
    );
  }

  /** The temperature where an entity stands. */
  GetLocalTemperature(inst: Entity): number {
    const [x, , z] = inst.Transform.GetWorldPosition();
    return this.GetTemperatureAtXZ(x, z);
  }
}

function setActive(inst: Entity, active: boolean): void {
  const { zones } = inst.game.service(TemperatureLookups);
  if (active && inst.IsValid()) zones.add(inst);
  else zones.delete(inst);
}

function onRadiusDirty(inst: Entity): void {
  setActive(inst, (inst.components.temperatureoverrider?._activeradius.value() ?? 0) !== 0);
}

/** A round zone with a temperature of its own. Add it on clients too: only the server's changes count. */
export class TemperatureOverrider extends Component {
  /** Whether this is the server. */
  declare ismastersim: boolean;
  /** The zone's radius while enabled. Starts at 16, on the server only. */
  declare radius: number;
  /** Whether it is on. Starts false, on the server only. */
  declare enabled: boolean;
  /** The radius in force, which is 0 while disabled. It pushes `_activeradiusdirty`. */
  declare _activeradius: NetVariable<number>;
  /** The zone's temperature. Starts at 25. */
  declare _temperature: NetVariable<number>;

  static override readonly setters = {
    radius(zone: TemperatureOverrider, radius: number, old: number = 0): void {
      if (zone.enabled) zone.SetActiveRadius_Internal(radius, old);
    },
  };

  _ctor(inst: Entity): void {
    const { G } = this;
    this.inst = inst;
    ensureTransform(inst);
    this.ismastersim = G.TheWorld.ismastersim;
    this._activeradius = G.net_float(inst.GUID, "temperatureoverrider._activeradius", "_activeradiusdirty");
    this._temperature = G.net_float(inst.GUID, "temperatureoverrider._temperature");
    if (!this.ismastersim) return inst.ListenForEvent("_activeradiusdirty", onRadiusDirty);
    this.radius = 16;
    this.enabled = false;
    this._temperature.set(25);
  }

  /** It is an error to remove this component. */
  OnRemoveFromEntity(): void {
    setActive(this.inst, false);
    throw new Failure("temperatureoverrider cannot be removed from its entity: call Disable instead");
  }

  /** Ends the zone. */
  OnRemoveEntity(): void {
    setActive(this.inst, false);
  }

  /** The radius in force, which is 0 while disabled. */
  GetActiveRadius(): number {
    return this._activeradius.value();
  }

  /** The zone's temperature. */
  GetTemperature(): number {
    return this._temperature.value();
  }

  /** Sets the zone's temperature. */
  SetTemperature(temperature: number): void {
    if (this.ismastersim) this._temperature.set(temperature);
  }

  /** Sets the radius, at once if it is enabled. */
  SetRadius(radius: number): void {
    if (this.ismastersim) this.radius = radius;
  }

  /** Turns the zone on. */
  Enable(): void {
    if (!this.ismastersim || this.enabled) return;
    this.enabled = true;
    this.SetActiveRadius_Internal(this.radius, 0);
  }

  /** Turns the zone off. */
  Disable(): void {
    if (!this.ismastersim || !this.enabled) return;
    this.enabled = false;
    this.SetActiveRadius_Internal(0, this.radius);
  }

  /** Changes the radius in force. The zone begins on leaving 0, and ends on reaching it. */
  SetActiveRadius_Internal(radius: number, old?: number): void {
    if (radius === old) return;
    if (radius === 0 || old === 0) setActive(this.inst, radius !== 0);
    this._activeradius.set(radius);
  }
}
