import { items, type List, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { random } from "../../random.js";
import type { Value } from "../../types.js";
import { cancel, comparable, hasDied, inState, type Task } from "../shared/living.js";
import { CombatAggro, type TargetTest } from "./aggro.js";

type RetargetFn = (inst: Entity) => [target?: Entity, force?: boolean];

/** The current target: choosing, keeping and dropping it. */
export abstract class CombatTargeting extends CombatAggro {
  /** Whom it is fighting. */
  declare target?: Entity;
  declare lasttargetGUID?: number;
  declare lastwasattackedbytargettime: number;
  declare targetfn?: RetargetFn;
  declare retargetperiod?: number;
  declare retargettask?: Task;
  declare keeptargetfn?: TargetTest;
  declare keeptargettimeout: number;
  declare cansuggesttargetfn?: TargetTest;
  declare losetargetcallback: () => void;
  declare transfertargetcallback: (target: Entity, heir?: Entity) => void;
  declare allycheckcallback: (target: Entity) => void;

  /** Switches to `target` if it is valid and welcome. nil drops the current one. */
  SetTarget(target?: Entity): void {
    if (target === this.target) return;
    if (target !== undefined) {
      if (!truthy(this.IsValidTarget(target)) || !truthy(this.ShouldAggro(target))) return;
      if (target.isplayer && inState(target, "hiding")) return;
    }
    this.DropTarget(target !== undefined);
    this.EngageTarget(target);
  }

  /** Takes `target` with no checks, and pushes `newcombattarget`. */
  EngageTarget(target?: Entity): void {
    if (!target) return;
    const { inst, target: oldtarget } = this;
    this.target = target;
    inst.PushEvent("newcombattarget", { target, oldtarget });
    if (!inst.IsValid()) return;
    this.StartTrackingTarget(target);
    if (this.keeptargetfn) inst.StartUpdatingComponent(this);
    const { follower } = inst.components;
    if (follower?.GetLeader() === target && !follower.keepleaderonattacked)
      target.components.leader?.RemoveFollower(inst);
  }

  /** Lets go of the target, and pushes `droppedtarget` unless another follows. */
  DropTarget(anotherFollows?: Value): void {
    const { inst, target } = this;
    if (!target) return;
    this.SetLastTarget(target);
    this.StopTrackingTarget(target);
    inst.StopUpdatingComponent(this);
    this.target = undefined;
    if (!truthy(anotherFollows)) inst.PushEvent("droppedtarget", { target });
    this.lastwasattackedbytargettime = 0;
  }

  /** Offers a target, which it considers only if it has none. */
  SuggestTarget(target?: Entity): true | void {
    if (this.target || !target) return;
    if (this.cansuggesttargetfn && !truthy(this.cansuggesttargetfn(this.inst, target))) return;
    this.SetTarget(target);
    return true;
  }

  /** Suggests `target` to the nearest living fighters that pass `test`, until `most` have listened. */
  ShareTarget(
    target: Entity | undefined,
    range: number,
    test: TargetTest | undefined,
    most: number,
    tags?: List<string>,
  ): void {
    if (!truthy(this.ShouldAggro(target, true)) || comparable(most) <= 0) return;
    const { inst, G } = this;
    const [x, y, z] = inst.Transform.GetWorldPosition();
    let helpers = 0;
    for (const other of items(G.TheSim.FindEntities(x, y, z, G.SpringCombatMod(range), tags ?? ["_combat"]))) {
      if (other === inst || hasDied(other) || (test && !truthy(test(other, inst)))) continue;
      if (truthy(other.components.combat!.SuggestTarget(target)) && ++helpers >= comparable(most)) break;
    }
  }

  /** Sets the test that a suggested target must pass. */
  SetCanSuggestTargetFn(fn?: TargetTest): void {
    this.cansuggesttargetfn = fn;
  }

  /** Sets the test, run each second, that the target must go on passing. */
  SetKeepTargetFunction(fn?: TargetTest): void {
    this.keeptargetfn = fn;
  }

  /** Has `fn` look for a target every `period` seconds. A true second result replaces the current one. */
  SetRetargetFunction(period?: number, fn?: RetargetFn): void {
    this.targetfn = fn;
    this.retargetperiod = period;
    this.scheduleRetarget(fn && !this.inst.IsAsleep() ? period : undefined);
  }

  /** Runs the retarget function now. */
  TryRetarget(): void {
    const { inst, targetfn } = this;
    if (!targetfn || hasDied(inst) || inst.components.sleeper?.IsInDeepSleep()) return;
    const [found, force] = this.$realm.callAll(targetfn, [inst]) as ReturnType<RetargetFn>;
    if (found === undefined || found === this.target || found.HasTag("notarget")) return;
    if (truthy(force) || (this.target?.HasTag("structure") && !found.HasTag("structure"))) this.SetTarget(found);
    else if (!truthy(this.SuggestTarget(found))) return;
    this.lastwasattackedbytargettime = this.G.GetTime();
  }

  /** Whether it has a target. */
  HasTarget(): boolean {
    return this.target !== undefined;
  }

  /** Whether `target` is its target. */
  TargetIs(target?: Entity): boolean {
    return target !== undefined && target === this.target;
  }

  /** Whether `target` is its target, or the one before. */
  IsRecentTarget(target?: Entity): boolean {
    return target !== undefined && (target === this.target || target.GUID === this.lasttargetGUID);
  }

  /** Remembers `target` as the one before. */
  SetLastTarget(target?: Entity): void {
    const last = target?.IsValid() ? target : undefined;
    this.lasttargetGUID = last?.GUID;
    this.mirror.SetLastTarget(last);
  }

  /** Drops a target that is no longer valid. Gives true if it was kept. */
  ValidateTarget(): true | void {
    if (!this.target) return;
    if (truthy(this.IsValidTarget(this.target))) return true;
    this.DropTarget();
  }

  /** Listens for what would make it drop `target`. */
  StartTrackingTarget(target?: Entity): void {
    if (target) for (const [event, fn] of this.trackers()) this.inst.ListenForEvent(event, fn, target);
  }

  /** Takes back `StartTrackingTarget`. */
  StopTrackingTarget(target?: Entity): void {
    for (const [event, fn] of this.trackers()) this.inst.RemoveEventCallback(event, fn, target);
  }

  OnUpdate(dt: number): void {
    const { inst, target } = this;
    if (!target) return inst.StopUpdatingComponent(this);
    if (!this.keeptargetfn) return;
    this.keeptargettimeout -= dt;
    if (this.keeptargettimeout >= 0) return;
    if (inst.IsAsleep()) return inst.StopUpdatingComponent(this);
    this.keeptargettimeout = 1;
    if (this.wantsToKeep(target)) return;
    inst.PushEvent("losttarget");
    this.DropTarget();
  }

  OnEntitySleep(): void {
    this.scheduleRetarget(undefined);
  }

  OnEntityWake(): void {
    this.scheduleRetarget(this.retargetperiod);
    if (this.target && this.keeptargetfn) this.inst.StartUpdatingComponent(this);
  }

  protected makeTrackers(): void {
    this.losetargetcallback = () => this.DropTarget();
    this.allycheckcallback = (target) => {
      if (truthy(this.CanBeAlly(target))) this.DropTarget();
    };
    this.transfertargetcallback = (target, heir) => {
      const welcome = heir !== undefined && truthy(this.CanTarget(heir));
      if (welcome) this.SetTarget(heir);
      if (!welcome || (this.target === target && target !== heir)) this.DropTarget();
    };
  }

  protected scheduleRetarget(period: number | undefined): void {
    this.retargettask = cancel(this.retargettask);
    if (period === undefined) return;
    this.retargettask = this.inst.DoPeriodicTask(period, () => this.TryRetarget(), period * random(this.game));
  }

  private trackers(): [string, (target: Entity, heir?: Entity) => void][] {
    return [
      ["enterlimbo", this.losetargetcallback],
      ["onremove", this.losetargetcallback],
      ["transfercombattarget", this.transfertargetcallback],
      ["leaderchanged", this.allycheckcallback],
    ];
  }

  private wantsToKeep(target: Entity): boolean {
    const { combat } = target.components;
    if (!target.IsValid() || target.IsInLimbo() || !combat) return false;
    const dodging = inState(target, "iframeskeepaggro") ? this.mirror : undefined;
    if (dodging) dodging.temp_iframes_keep_aggro = true;
    const keep = truthy(this.keeptargetfn!(this.inst, target)) && truthy(combat.CanBeAttacked(this.inst));
    if (dodging) dodging.temp_iframes_keep_aggro = undefined;
    return keep;
  }
}
