import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf, tostring } from "../lua-values.js";
import { cancel, comparable, type Task } from "./shared/living.js";
import { tagSetters } from "./shared/tag-setters.js";

/** Has a switch, with a cooldown between uses. */
export class Machine extends Component {
  /** It is tagged `turnedon` while this is true. */
  declare ison?: boolean;
  declare enabled: boolean;
  declare groundonly?: boolean;
  /** The seconds between uses of the switch. Starts at 3. */
  declare cooldowntime: number;
  declare oncooldown: boolean;
  declare cooldowntask?: Task;
  /** Runs as it is turned on. */
  declare turnonfn?: (inst: Entity) => void;
  /** Runs as it is turned off. */
  declare turnofffn?: (inst: Entity) => void;

  static readonly setters = tagSetters({
    ison: "turnedon",
    oncooldown: "cooldown",
    groundonly: "groundonlymachine",
    enabled: "enabled",
  });

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.ison = this.oncooldown = false;
    this.cooldowntime = 3;
    this.enabled = true;
  }

  OnRemoveFromEntity(): void {
    for (const tag of ["turnedon", "cooldown", "groundonlymachine"]) this.inst.RemoveTag(tag);
    this.cooldowntask = cancel(this.cooldowntask);
  }

  /** Sets whether it works only on the ground. */
  SetGroundOnlyMachine(only: boolean): void {
    this.groundonly = only;
  }

  /** Turns it on, and pushes `machineturnedon`. */
  TurnOn(): void {
    this.turn(true);
  }

  /** Turns it off, and pushes `machineturnedoff`. */
  TurnOff(): void {
    this.turn(false);
  }

  /** Whether it is on. */
  IsOn(): boolean | undefined {
    return this.ison;
  }

  /** Whether it is enabled, has fuel and, if it can be worn, is not stowed. */
  CanInteract(): boolean {
    const { equippable, inventoryitem } = this.inst.replica;
    const stowed = equippable && !equippable.IsEquipped() && inventoryitem?.IsHeld();
    return this.enabled === true && !stowed && !this.inst.HasTag("fueldepleted");
  }

  /** Tags it `cooldown` for `cooldowntime`. */
  StartCooldown(): void {
    if (comparable(this.cooldowntime) <= 0) return;
    this.oncooldown = true;
    cancel(this.cooldowntask);
    this.cooldowntask = this.inst.DoTaskInTime(this.cooldowntime, () => (this.oncooldown = false));
  }

  /** Ends the cooldown. */
  StopCooldown(): void {
    if (this.cooldowntask) this.oncooldown = false;
    this.cooldowntask = cancel(this.cooldowntask);
  }

  OnSave(): { ison?: boolean } {
    return { ison: this.ison };
  }

  OnLoad(data?: { ison?: boolean }): void {
    if (!data) return;
    this.ison = data.ison;
    if (truthy(this.IsOn())) this.TurnOn();
    else this.TurnOff();
  }

  GetDebugString(): string {
    return sprintf(
      "on=%s, cooldowntime=%2.2f, oncooldown=%s",
      tostring(this.ison),
      this.cooldowntime,
      tostring(this.oncooldown),
    );
  }

  private turn(on: boolean): void {
    this.StartCooldown();
    (on ? this.turnonfn : this.turnofffn)?.(this.inst);
    this.ison = on;
    this.inst.PushEvent(on ? "machineturnedon" : "machineturnedoff");
  }
}
