import { type Dict, get, isEmpty, len, type List, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, sprintf } from "../lua-values.js";
import type { Value } from "../types.js";
import { cancel, comparable, type Task } from "./shared/living.js";

type StageFn<R = void> = (inst: Entity, index?: number, stage?: Stage) => R;

interface Stage {
  /** Gives the seconds that the stage lasts. nil stops growth. */
  time?: StageFn<number | undefined>;
  /** Makes the entity look and act as it does at this stage. */
  fn?: StageFn;
  pregrowfn?: StageFn;
  growfn?: StageFn;
  multiplier?: number;
}

type SavedGrowth = { stage?: number; time?: number; sleeptime?: number; usetimemultiplier?: Value };

const USUAL_SECONDS = 10;

/** Passes through stages with time. Asleep, it catches up on waking. */
export class Growable extends Component {
  /** The prefab must set these. */
  declare stages: List<Stage>;
  /** Starts at 1. */
  declare stage: number;
  /** Whether the last stage leads to `loopstages_start`, or the first. */
  declare loopstages?: boolean;
  declare loopstages_start?: number;
  /** Leaves setting the stage to its `growfn`. */
  declare growonly?: boolean;
  declare growoffscreen?: boolean;
  declare springgrowth?: boolean;
  declare domagicgrowthfn?: (inst: Entity, doer?: Entity) => Value;
  declare usetimemultiplier: Value;
  declare targettime?: number;
  declare pausedremaining?: number;
  declare pausereasons: Dict<Value, true>;
  declare sleeptime?: number;
  declare task?: Task;

  static readonly aliases = { OnRemoveFromEntity: "StopGrowing" };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.stage = 1;
    this.pausereasons = {};
  }

  /** Starts the wait for the next stage: `seconds`, or the stage's own time. */
  StartGrowing(seconds?: number): void {
    this.usetimemultiplier = false;
    if (this.stage > len(this.stages)) return;
    this.StopGrowing();
    if (seconds === undefined) {
      const stage = this.GetCurrentStageData();
      seconds = stage?.time ? stage.time(this.inst, this.stage, stage) : USUAL_SECONDS;
      this.usetimemultiplier = stage ? stage.multiplier : false;
    }
    if (seconds !== undefined) this.StartGrowingTask(this.springgrowth ? this.G.SpringGrowthMod(seconds) : seconds);
  }

  /** Sets the next growth for `seconds` from now. */
  StartGrowingTask(seconds: number): void {
    const wait = Math.max(0, seconds);
    this.targettime = this.G.GetTime() + wait;
    if (!this.inst.IsValid() || (!this.growoffscreen && this.inst.IsAsleep())) return;
    cancel(this.task);
    this.task = this.inst.DoTaskInTime(wait, () => {
      this.task = undefined;
      this.DoGrowth();
    });
  }

  /** Ends the wait. */
  StopGrowing(): void {
    this.targettime = this.pausedremaining = this.task = cancel(this.task);
  }

  /** Grows a stage now, if it is growing or paused, and gives whether it did. */
  DoGrowth(quietly?: Value): boolean {
    const { inst } = this;
    if (this.targettime === undefined && this.pausedremaining === undefined) return false;
    const index = this.GetNextStage();
    const stage = get(this.stages, index);
    stage?.pregrowfn?.(inst, index, stage);
    if (!this.growonly) this.SetStage(index);
    if (!inst.IsValid()) return true;
    if (!truthy(quietly)) stage?.growfn?.(inst, index, stage);
    if (this.loopstages || this.stage < len(this.stages)) this.StartGrowing();
    else this.StopGrowing();
    return true;
  }

  /** Runs `domagicgrowthfn`, and gives its result. */
  DoMagicGrowth(doer?: Entity): Value {
    return this.domagicgrowthfn ? this.domagicgrowthfn(this.inst, doer) : false;
  }

  /** Goes to a stage, or the last, and runs its `fn`. */
  SetStage(index: number): void {
    this.stage = Math.min(comparable(index), len(this.stages));
    const stage = get(this.stages, this.stage);
    stage?.fn?.(this.inst, this.stage, stage);
  }

  /** The number of its stage. */
  GetStage(): number {
    return this.stage;
  }

  /** The number of the stage that comes next. */
  GetNextStage(): number {
    const last = len(this.stages);
    return this.stage < last ? this.stage + 1 : this.loopstages ? (this.loopstages_start ?? 1) : last;
  }

  /** Its entry of `stages`. */
  GetCurrentStageData(): Stage | undefined {
    return get(this.stages, this.stage);
  }

  /** Whether it is waiting for the next stage. */
  IsGrowing(): boolean {
    return this.targettime !== undefined;
  }

  /** Whether that wait is on hold. */
  IsPaused(): boolean {
    return this.pausedremaining !== undefined;
  }

  /** Puts the wait on hold, until every `reason` is lifted. */
  Pause(reason?: Value): void {
    if (this.pausedremaining === undefined) {
      this.catchUp();
      const left = this.secondsLeft();
      this.StopGrowing();
      this.pausedremaining = left;
    }
    if (truthy(reason)) set(this.pausereasons, reason, true);
  }

  /** Lifts `reason`, and gives true if that lets it grow on. */
  Resume(reason?: Value): true | void {
    if (truthy(reason)) set(this.pausereasons, reason, undefined);
    if (this.pausedremaining === undefined || !isEmpty(this.pausereasons)) return;
    this.StartGrowingTask(this.pausedremaining);
    this.pausedremaining = undefined;
    return true;
  }

  /** Adds to the wait. */
  ExtendGrowTime(seconds: number): void {
    if (this.pausedremaining !== undefined) this.pausedremaining += numeric(seconds, "seconds");
    else if (this.IsGrowing()) this.StartGrowingTask(this.targettime! - this.G.GetTime() + numeric(seconds, "seconds"));
  }

  LongUpdate(dt: number): void {
    if (!this.IsGrowing()) return;
    if (this.sleeptime === undefined) this.skip(dt);
    else this.sleeptime -= dt;
  }

  OnEntitySleep(): void {
    if (!this.task || this.growoffscreen) return;
    this.task = cancel(this.task);
    this.sleeptime = this.G.GetTime();
  }

  OnEntityWake(): void {
    if (this.targettime === undefined || this.growoffscreen) return;
    if (this.secondsAsleep() > 0) this.catchUp();
    else this.StartGrowingTask(this.targettime - this.G.GetTime());
  }

  OnSave(): SavedGrowth {
    const { stage, usetimemultiplier, pausedremaining } = this;
    const left = pausedremaining === undefined ? this.secondsLeft() : Math.floor(pausedremaining);
    const time = left && Math.max(0, left) / this.savedScale(usetimemultiplier);
    const sleeptime = this.sleeptime === undefined ? undefined : Math.max(0, Math.floor(this.secondsAsleep()));
    return { stage, time, sleeptime, usetimemultiplier };
  }

  OnLoad(data?: SavedGrowth): void {
    if (!data) return;
    this.SetStage(data.stage ?? 1);
    if (data.sleeptime !== undefined) this.sleeptime = this.G.GetTime() - data.sleeptime;
    if (data.time !== undefined) this.StartGrowing(data.time * this.savedScale(data.usetimemultiplier));
  }

  GetDebugString(): string {
    const asleep = this.secondsAsleep();
    if (this.IsGrowing() && this.stage !== this.GetNextStage()) {
      const left = Math.max(0, this.targettime! - this.G.GetTime() - asleep);
      return (
        sprintf("Growing! Stage: %d  |  Timeleft: %2.2fs", this.stage, left) +
        (asleep ? sprintf("  |  Sleep Time: %2.2fs", asleep) : "")
      );
    }
    return this.IsPaused()
      ? sprintf("Paused! Stage: %d,  |  Timeleft: %2.2fs", this.stage, this.pausedremaining)
      : "Not Growing";
  }

  private secondsLeft(): number | undefined {
    return this.targettime === undefined ? undefined : Math.floor(this.targettime - this.G.GetTime());
  }

  private secondsAsleep(): number {
    return this.sleeptime === undefined ? 0 : this.G.GetTime() - this.sleeptime;
  }

  private savedScale(scaled: Value): number {
    return (truthy(scaled) ? get(this.stages, this.stage)?.multiplier : undefined) ?? 1;
  }

  private catchUp(): void {
    if (this.sleeptime === undefined) return;
    const missed = this.secondsAsleep();
    this.sleeptime = undefined;
    this.LongUpdate(missed);
  }

  /** Passes through as many stages as fit, and runs only the last one's `growfn`. */
  private skip(seconds: number): void {
    const { inst } = this;
    let reached = this.stage;
    while (seconds > 0 && inst.IsValid() && this.IsGrowing()) {
      this.game.vm.work(1);
      seconds -= this.targettime! - this.G.GetTime();
      if (seconds < 0) this.StartGrowingTask(-seconds);
      else if (this.DoGrowth(true) && this.growonly) reached = Math.min(reached + 1, len(this.stages));
    }
    if (inst.IsValid() && reached !== this.stage)
      get(this.stages, this.growonly ? reached : this.stage)?.growfn?.(inst);
  }
}
