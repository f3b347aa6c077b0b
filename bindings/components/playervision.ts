import { get, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

/** How a player sees: in the dark, through storms, and in which colours. */
export class PlayerVision extends Component {
  declare ghostvision: boolean;
  declare nightvision: boolean;
  declare forcenightvision: boolean;
  declare gogglevision: boolean;
  declare forcegogglevision: boolean;
  /** The colour cubes that replace the world's. */
  declare overridecctable?: Value;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.ghostvision = this.nightvision = this.forcenightvision = this.gogglevision = this.forcegogglevision = false;
    for (const event of ["equip", "unequip"]) inst.ListenForEvent(event, () => this.lookAtEquipment());
  }

  /** Whether it sees as a ghost. */
  HasGhostVision(): boolean {
    return this.ghostvision;
  }

  /** Whether it sees in the dark. */
  HasNightVision(): boolean {
    return this.nightvision || this.forcenightvision;
  }

  /** Whether it sees through storms. */
  HasGoggleVision(): boolean {
    return this.gogglevision || this.forcegogglevision;
  }

  /** Sets whether it sees as a ghost. */
  SetGhostVision(enabled?: boolean): void {
    if (this.ghostvision === truthy(enabled)) return;
    this.ghostvision = !this.ghostvision;
    this.inst.PushEvent("ghostvision", this.ghostvision);
  }

  /** Lets it see in the dark whatever it wears. */
  ForceNightVision(force?: boolean): void {
    this.change(() => (this.forcenightvision = truthy(force)));
  }

  /** Lets it see through storms whatever it wears. */
  ForceGoggleVision(force?: boolean): void {
    this.change(() => (this.forcegogglevision = truthy(force)));
  }

  /** Replaces the world's colour cubes, or with nil puts them back. */
  SetCustomCCTable(cubes?: Value): void {
    if (get(this, "overridecctable") === cubes) return;
    this.overridecctable = cubes;
    this.inst.PushEvent("ccoverrides", cubes);
  }

  private lookAtEquipment(): void {
    const wears = (tag: string): boolean => truthy(this.inst.replica.inventory?.EquipHasTag(tag));
    this.change(() => ([this.nightvision, this.gogglevision] = [wears("nightvision"), wears("goggles")]));
  }

  private change(apply: () => unknown): void {
    const [night, goggles] = [this.HasNightVision(), this.HasGoggleVision()];
    apply();
    if (night !== this.HasNightVision()) this.inst.PushEvent("nightvision", !night);
    if (goggles !== this.HasGoggleVision()) this.inst.PushEvent("gogglevision", { enabled: !goggles });
  }
}
