import { invoke, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf } from "../lua-values.js";

interface SavedAge {
  age?: number;
  ispaused?: boolean;
}

/** How often, in seconds, the age is told to the list of players. */
const SYNC_PERIOD = 10;

/** How long a player has lived. */
export class Age extends Component {
  declare saved_age: number;
  declare paused_time: number;
  declare spawntime: number;
  declare last_pause_time?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.saved_age = this.paused_time = 0;
    this.spawntime = this.G.GetTime();
    const sync = (): void => void (inst.Network && invoke(inst.Network, "SetPlayerAge", this.GetDisplayAgeInDays()));
    sync();
    inst.DoPeriodicTask(SYNC_PERIOD, sync);
    inst.ListenForEvent("setowner", sync);
  }

  /** In seconds. */
  GetAge(): number {
    return this.saved_age + (this.last_pause_time ?? this.G.GetTime()) - this.spawntime - this.paused_time;
  }

  /** In whole days. */
  GetAgeInDays(): number {
    return Math.floor(this.GetAge() / this.G.TUNING.TOTAL_DAY_TIME);
  }

  /** The number of the day that it is living, from 1. */
  GetDisplayAgeInDays(): number {
    return this.GetAgeInDays() + 1;
  }

  /** Stops counting. */
  PauseAging(): void {
    this.last_pause_time ??= this.G.GetTime();
  }

  /** Goes on counting. */
  ResumeAging(): void {
    const now = this.G.GetTime();
    this.paused_time += now - (this.last_pause_time ?? now);
    this.last_pause_time = undefined;
  }

  LongUpdate(dt: number): void {
    this.saved_age += dt;
    if (this.last_pause_time !== undefined) this.paused_time += dt;
  }

  OnSave(): SavedAge {
    return { age: this.GetAge(), ispaused: this.last_pause_time !== undefined || undefined };
  }

  OnLoad(data?: SavedAge): void {
    this.saved_age = data?.age ?? 0;
    if (truthy(data?.ispaused)) this.last_pause_time = this.spawntime;
  }

  GetDebugString(): string {
    const days = this.GetAge() / this.G.TUNING.TOTAL_DAY_TIME;
    return days > 0.5 ? sprintf("%2.2f days", days) : sprintf("%2.2f s", this.GetAge());
  }
}
