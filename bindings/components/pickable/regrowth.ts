import { truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { cancel, type Task } from "../shared/living.js";

export type PlantFn = (inst: Entity) => void;
type BarrenFn = (inst: Entity, wasEmpty: boolean) => void;

/** Growing back after being picked, on its own task or on a timer that the prefab supplies. */
export abstract class PickableRegrowth extends Component {
  /** Whether it has grown. */
  declare canbepicked?: boolean;
  /** The seconds that it takes to grow back. With none it never does. */
  declare baseregentime?: number;
  declare regentime?: number;
  declare getregentimefn?: (inst: Entity) => number | undefined;
  /** How many more times a transplanted one can be picked. It is barren at 0. */
  declare cycles_left?: number;
  declare paused: boolean;
  declare pause_time?: number;
  declare targettime?: number;
  declare task?: Task;
  declare onregenfn?: PlantFn;
  declare makefullfn?: PlantFn;
  declare makeemptyfn?: PlantFn;
  declare makebarrenfn?: BarrenFn;
  /** Leaves the timing to the functions that follow. */
  declare useexternaltimer: boolean;
  declare startregentimer: (inst: Entity, seconds: number) => void;
  declare stopregentimer: PlantFn;
  declare pauseregentimer: PlantFn;
  declare resumeregentimer: PlantFn;
  declare getregentimertime: (inst: Entity) => number | undefined;
  declare setregentimertime: (inst: Entity, seconds: number) => void;
  declare regentimerexists: (inst: Entity) => Value;

  /** Sets what runs when it has grown back. */
  SetOnRegenFn(fn?: PlantFn): void {
    this.onregenfn = fn;
  }

  /** Sets what shows it as empty. */
  SetMakeEmptyFn(fn?: PlantFn): void {
    this.makeemptyfn = fn;
  }

  /** Sets what shows it as barren. */
  SetMakeBarrenFn(fn?: BarrenFn): void {
    this.makebarrenfn = fn;
  }

  /** Whether it needs fertilizer to grow again. */
  IsBarren(): boolean {
    return this.cycles_left === 0;
  }

  /** Makes it ready to pick. */
  Regen(): void {
    this.canbepicked = true;
    this.onregenfn?.(this.inst);
    this.makefullfn?.(this.inst);
    this.targettime = this.task = undefined;
  }

  /** Empties it, and starts it growing back. */
  MakeEmpty(): void {
    this.task = cancel(this.task);
    this.makeemptyfn?.(this.inst);
    this.canbepicked = false;
    this.regrow();
  }

  /** Empties it until it is fertilized. */
  MakeBarren(): void {
    const wasEmpty = !this.canbepicked;
    this.cycles_left = 0;
    this.canbepicked = false;
    this.stopClock();
    this.makebarrenfn?.(this.inst, wasEmpty);
  }

  /** Makes one that is growing ready now, and gives whether it did. */
  FinishGrowing(): boolean {
    const growing = this.useexternaltimer ? this.regentimerexists(this.inst) : this.task;
    if (!truthy(growing) || this.canbepicked || this.inst.HasTag("withered")) return false;
    this.stopClock();
    this.Regen();
    return true;
  }

  /** Holds its growth. */
  Pause(): void {
    if (this.useexternaltimer) this.pauseregentimer(this.inst);
    else if (!this.paused) {
      this.pause_time = this.targettime === undefined ? undefined : Math.max(0, this.targettime - this.G.GetTime());
      this.stopClock();
    }
    this.paused = true;
  }

  /** Lets it grow on. */
  Resume(): void {
    const { inst, useexternaltimer: external } = this;
    if (!external && !this.paused) return;
    this.paused = false;
    if (this.canbepicked || this.IsBarren()) return;
    const left = external ? this.getregentimertime(inst) : this.pause_time;
    if (left === undefined) return this.MakeEmpty();
    const seconds = this.G.SpringGrowthMod(left);
    if (!external) return this.regrowIn((this.pause_time = seconds));
    this.resumeregentimer(inst);
    this.setregentimertime(inst, seconds);
  }

  LongUpdate(dt: number): void {
    const { inst, G, targettime } = this;
    if (this.paused || targettime === undefined || inst.HasTag("withered")) return;
    if (this.useexternaltimer)
      return this.setregentimertime(inst, G.SpringGrowthMod(this.getregentimertime(inst)! - dt));
    const left = targettime - G.GetTime() - dt;
    this.stopClock();
    if (left > 0) this.regrowIn(G.SpringGrowthMod(left));
    else this.Regen();
  }

  protected stopClock(): void {
    if (this.useexternaltimer) this.stopregentimer(this.inst);
    else this.task = cancel(this.task);
  }

  protected regrow(): void {
    const { inst, baseregentime } = this;
    if (this.paused || baseregentime === undefined || !inst.IsValid()) return;
    this.regentime = this.G.SpringGrowthMod(or(this.getregentimefn?.(inst), baseregentime));
    if (this.useexternaltimer) this.startregentimer(inst, this.regentime);
    else this.regrowIn(this.regentime);
  }

  protected regrowIn(seconds: number): void {
    cancel(this.task);
    this.task = this.inst.DoTaskInTime(seconds, () => this.Regen());
    this.targettime = this.G.GetTime() + seconds;
  }
}
