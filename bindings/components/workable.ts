import { Failure, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, or, tostring } from "../lua-values.js";
import { comparable } from "./shared/living.js";
import { isHealthyPlant, others } from "./shared/others.js";

type WorkAction = { id: string };
type WorkFn = (inst: Entity, worker: Entity, left: number, amount: number) => void;
type RecoilFn = (inst: Entity, worker?: Entity, tool?: Entity, amount?: number) => [boolean?, number?];
type FactorFn = (inst: Entity, worker: Entity, amount: number) => number | undefined;
type SavedWork = { maxwork?: number; workleft?: number };

const USUAL_WORK = 10;
/** Less work left than this is rounding error. */
const NEGLIGIBLE = 0.01;

function tagOf(action: WorkAction): string {
  if (action.id === undefined) throw new Failure("attempt to concatenate field 'id' (a nil value)");
  return `${action.id}_workable`;
}

function refresh({ inst, action, workleft, maxwork, workable }: Workable): void {
  others(inst).repairable?.SetWorkRepairable(maxwork !== undefined && workleft < maxwork && workable);
  if (action) inst.AddOrRemoveTag(tagOf(action), comparable(workleft) > 0 && workable);
}

/** Can be chopped, mined, dug or hammered. While work is left it is tagged, say, `CHOP_workable`. */
export class Workable extends Component {
  /** Starts at 10. */
  declare workleft: number;
  /** If above 0, the most that `SetWorkLeft` sets. */
  declare maxwork: number;
  /** The action that works it. Starts as `ACTIONS.CHOP`. */
  declare action?: WorkAction;
  declare workable: boolean;
  /** Whether a save records the work left. */
  declare savestate: boolean;
  declare tough?: boolean;
  declare lastworker?: Entity;
  declare lastworktime?: number;
  declare onwork?: WorkFn;
  declare onfinish?: (inst: Entity, worker: Entity) => void;
  declare onloadfn?: (inst: Entity, data: SavedWork) => void;
  declare workmultiplierfn?: FactorFn;
  declare shouldrecoilfn?: RecoilFn;

  static readonly setters = {
    workleft: refresh,
    maxwork: refresh,
    workable: refresh,
    action(self: Workable, action?: WorkAction, old?: WorkAction): void {
      if (self.workleft <= 0 || !truthy(self.workable)) return;
      if (old) self.inst.RemoveTag(tagOf(old));
      if (action) self.inst.AddTag(tagOf(action));
    },
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.workleft = USUAL_WORK;
    this.maxwork = -1;
    this.action = this.G.ACTIONS.CHOP;
    this.savestate = false;
    this.workable = true;
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("workrepairable");
    if (this.action) this.inst.RemoveTag(tagOf(this.action));
  }

  /** Sets the action that works it. */
  SetWorkAction(action?: WorkAction): void {
    this.action = action;
  }

  /** The action that works it. */
  GetWorkAction(): WorkAction | undefined {
    return this.action;
  }

  /** Sets whether it can be worked. */
  SetWorkable(workable: boolean): void {
    this.workable = workable;
  }

  /** Makes it workable, with at least 1 of work left. */
  SetWorkLeft(work: number = USUAL_WORK): void {
    this.workable = true;
    this.workleft = clamp(work, 1, this.maxwork > 0 ? this.maxwork : Infinity);
  }

  /** Sets the most work that it can have. */
  SetMaxWork(work: number = USUAL_WORK): void {
    this.maxwork = Math.max(1, work);
  }

  /** The work left, or 0 if it is not workable. */
  GetWorkLeft(): number {
    return truthy(this.workable) ? this.workleft : 0;
  }

  /** Whether it is workable, with work left. */
  CanBeWorked(): boolean {
    return this.workable && this.workleft > 0;
  }

  /** Sets whether only tough workers and tools make progress. */
  SetRequiresToughWork(tough: boolean): void {
    this.tough = tough;
  }

  /** Sets what runs after each stroke. */
  SetOnWorkCallback(fn?: WorkFn): void {
    this.onwork = fn;
  }

  /** Sets what runs when no work is left. */
  SetOnFinishCallback(fn?: (inst: Entity, worker: Entity) => void): void {
    this.onfinish = fn;
  }

  /** Sets what runs after loading. Anything but a function is ignored. */
  SetOnLoadFn(fn?: (inst: Entity, data: SavedWork) => void): void {
    if (typeof fn === "function") this.onloadfn = fn;
  }

  /** Sets what gives a factor for each stroke. */
  SetWorkMultiplierFn(fn?: FactorFn): void {
    this.workmultiplierfn = fn;
  }

  /** Sets what answers `ShouldRecoil`. nil from it leaves the usual rule. */
  SetShouldRecoilFn(fn?: RecoilFn): void {
    this.shouldrecoilfn = fn;
  }

  /** Whether a stroke bounces off, and the work that it does. */
  ShouldRecoil(worker?: Entity, tool?: Entity, amount?: number): [recoil: boolean, amount: number | undefined] {
    const { shouldrecoilfn: fn } = this;
    const [verdict, done] = (
      fn ? this.$realm.callAll(fn, [this.inst, worker, tool, amount]) : []
    ) as ReturnType<RecoilFn>;
    if (verdict !== undefined) return [truthy(verdict), or(done, truthy(verdict) ? 0 : amount)];
    const bounces = truthy(this.tough) && !worker?.HasTag("toughworker") && !tool?.components.tool?.CanDoToughWork();
    return [bounces, bounces ? 0 : amount];
  }

  /** Does all the work that is left. */
  Destroy(destroyer: Entity): void {
    if (truthy(this.CanBeWorked())) this.WorkedBy(destroyer, this.workleft);
  }

  /** One stroke by `worker`, with the tool in its hands. */
  WorkedBy(worker: Entity, amount?: number): void {
    const tool = or(worker.components.inventory?.GetEquippedItem(this.G.EQUIPSLOTS.HANDS), undefined);
    this.WorkedBy_Internal(worker, this.ShouldRecoil(worker, tool, amount)[1]);
  }

  /** One stroke that cannot bounce. Pushes `worked`, and `workfinished` once none is left. */
  WorkedBy_Internal(worker: Entity, amount: number = 1): void {
    const { inst } = this;
    const done = comparable(amount) * numeric(or(this.workmultiplierfn?.(inst, worker, amount), 1), "multiplier");
    if (done > 0) this.workleft = this.workleft <= 1 || this.workleft - done < NEGLIGIBLE ? 0 : this.workleft - done;
    this.lastworktime = this.G.GetTime();
    this.lastworker = worker;
    worker.PushEvent("working", { target: inst });
    inst.PushEvent("worked", { worker, workleft: this.workleft });
    this.onwork?.(inst, worker, this.workleft, done);
    if (this.workleft <= 0) this.finish(worker);
  }

  OnSave(): SavedWork {
    return truthy(this.savestate) ? { maxwork: this.maxwork, workleft: this.workleft } : {};
  }

  OnLoad(data: SavedWork): void {
    this.workleft = data.workleft ?? this.workleft;
    this.maxwork = data.maxwork ?? this.maxwork;
    this.onloadfn?.(this.inst, data);
  }

  GetDebugString(): string {
    return `workleft: ${tostring(this.workleft)} maxwork: ${tostring(this.maxwork)} workable: ${tostring(this.workable)}`;
  }

  private finish(worker: Entity): void {
    const { inst } = this;
    const pos = isHealthyPlant(inst) && !inst.HasTag("burnt") ? inst.GetPosition() : undefined;
    this.onfinish?.(inst, worker);
    inst.PushEvent("workfinished", { worker });
    worker.PushEvent("finishedwork", { target: inst, action: this.action });
    if (pos) this.G.TheWorld.PushEvent("plantkilled", { doer: worker, pos, workaction: this.action });
  }
}
