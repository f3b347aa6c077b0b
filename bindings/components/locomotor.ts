import { entries, invoke, truthy } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import { holds } from "../actions/parts.js";
import { classOf } from "../core/class.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { sprintf, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { Dest } from "./locomotor/dest.js";
import { LocomotorMotion } from "./locomotor/motion.js";

/** How near a point counts as there. */
const ARRIVE_STEP = 0.15;

function replicate(name: "runspeed" | "externalspeedmultiplier"): (self: LocoMotor, value: number) => void {
  return (self, value) => {
    if (self.ismastersim) self.inst.player_classified?.[name].set(value);
  };
}

/** Moves its entity, through its stategraph, and does an action on arrival. The land is open, so every path is straight. */
export class LocoMotor extends LocomotorMotion {
  static readonly setters = {
    runspeed: replicate("runspeed"),
    externalspeedmultiplier: replicate("externalspeedmultiplier"),
  };

  /** How near its destination it stops. */
  declare arrive_dist: number;
  declare arrive_step_dist: number;
  /** The tile where it last looked at the ground. */
  declare lastpos: { x?: number; y?: number };
  declare hopping: boolean;
  declare hop_distance: number;
  declare wasoncreep: boolean;
  declare is_prediction_enabled: boolean;

  _ctor(inst: Entity): void {
    const { TUNING, TheWorld } = this.G;
    this.inst = inst as this["inst"];
    this.ismastersim = TheWorld.ismastersim;
    if (this.ismastersim) inst.AddTag("locomotor");
    this.arrive_dist = this.arrive_step_dist = ARRIVE_STEP;
    this.walkspeed = TUNING.WILSON_WALK_SPEED;
    this.runspeed = TUNING.WILSON_RUN_SPEED;
    this.hop_distance = TUNING.DEFAULT_LOCOMOTOR_HOP_DISTANCE;
    this.throttle = this.groundspeedmultiplier = this.externalspeedmultiplier = 1;
    this.slowmultiplier = 0.6;
    this.fastmultiplier = 1.3;
    this.movestarttime = this.movestoptime = -1;
    this.enablegroundspeedmultiplier = this.triggerscreep = true;
    this.isrunning = this.hopping = this.wasoncreep = this.is_prediction_enabled = false;
    this.lastpos = {};
    this._externalspeedmultipliers = {};
    this.faster_on_tiles = {};
  }

  OnRemoveFromEntity(): void {
    const { inst } = this;
    if (this.ismastersim) inst.RemoveTag("locomotor");
    for (const [tile] of entries(this.faster_on_tiles)) inst.RemoveTag(`turfrunner_${tostring(tile)}`);
    for (const [source, { onremove }] of entries(this._externalspeedmultipliers))
      inst.RemoveEventCallback("onremove", onremove, source);
  }

  /** Goes to where an action must be done, and does it there. */
  PushAction(act?: BufferedAction, run?: boolean): void {
    if (!act) return;
    act.action.pre_action_cb?.(act);
    const [valid, reason] = invoke(act, "TestForStart");
    if (truthy(valid)) this.setOut(act, run, "PushBufferedAction");
    else this.inst.PushEvent("actionfailed", { action: act, reason });
  }

  /** Like `PushAction`, on a client that predicts its player's movement. */
  PreviewAction(act?: BufferedAction, run?: boolean): void {
    if (!act) return;
    act.action.pre_action_cb?.(act);
    this.setOut(act, run, "PreviewBufferedAction");
  }

  /** Goes to within reach of an entity, and there does the action, if any. */
  GoToEntity(target: Entity, act?: BufferedAction, run?: boolean): void {
    const dest = (this.dest = classOf(this.game, Dest)(target));
    const body = target.components.inventoryitem?.GetGrandOwner() ?? target;
    const radius = (inst: Entity): number =>
      act?.distance === undefined ? inst.GetPhysicsRadius(0) : (inst.Physics?.GetRadius() ?? 0);
    const touching = ARRIVE_STEP + radius(body) + radius(this.inst);
    if (act?.arrivedist !== undefined) this.arrive_dist = act.arrivedist;
    else if (act?.distance !== undefined) this.arrive_dist = Math.max(touching, act.distance);
    else this.arrive_dist = Math.max(touching + this.extraReach(dest, act), act?.action.mindistance ?? 0);
    this.depart(act, run);
  }

  /** Goes to a point, or with none to the action's, and there does the action, if any. */
  GoToPoint(point?: Vector3, act?: BufferedAction, run?: boolean, follow?: Entity): void {
    const dest = (this.dest = classOf(this.game, Dest)(follow, point, act));
    const reach = act?.arrivedist ?? act?.distance ?? Math.max(act?.action.mindistance ?? 0, ARRIVE_STEP);
    this.arrive_dist = reach + this.extraReach(dest, act);
    this.depart(act, run);
  }

  OnUpdate(dt: number, arrivalOnly?: boolean): void {
    const { inst, dest } = this;
    if (truthy(this.hopping)) return;
    if (!inst.IsValid()) return this.StopUpdatingInternal();
    if (!arrivalOnly && truthy(this.enablegroundspeedmultiplier)) this.watchGround();
    if (dest && this.journeyEnds(dest, dt)) return;
    if (arrivalOnly) return;
    const heading = dest && this.steer(dest);
    const moving = inst.sg?.HasStateTag("moving") ?? false;
    const running = inst.sg?.HasStateTag("running") ?? false;
    const wants = truthy(this.wantstomoveforward);
    if (moving || running) this.noteMoving();
    if (!inst.IsInLimbo() && (moving !== wants || (moving && running !== truthy(this.wantstorun))))
      this.askToMove(heading);
    else if (!wants) {
      this.StopUpdatingInternal();
      this.movestoptime ??= this.G.GetTime();
    }
    if (inst.Physics.GetMotorSpeed() > 0) this.keepPace();
  }

  GetDebugString(): string {
    const [gait, speed] = this.wantstorun ? ["RUN", this.GetRunSpeed()] : ["WALK", this.GetWalkSpeed()];
    return sprintf("%s, (%0.2f) [%s] [%s]", gait, speed, tostring(this.dest), tostring(this.bufferedaction));
  }

  private setOut(
    act: BufferedAction,
    run: boolean | undefined,
    start: "PushBufferedAction" | "PreviewBufferedAction",
  ): void {
    const { action, target } = act;
    const { WALKTO, CASTAOE } = this.G.ACTIONS;
    const point = act.GetActionPoint();
    this.throttle = 1;
    this.Clear();
    if (truthy(act.forced) && action !== WALKTO) {
      if (action.rangecheckfn && !truthy(action.rangecheckfn(act.doer, target)))
        act.target = act.initialtargetowner = undefined;
      if (point) this.GoToPoint(undefined, act, run, act.overridedest);
      return;
    }
    const goal = target?.GetPosition() ?? point;
    const onTheSpot = [action.instant, action.do_not_locomote, act.options.instant].some((flag) => truthy(flag));
    if (action === WALKTO && !goal) return;
    if (action !== WALKTO && (onTheSpot || !goal)) return void invoke(this.inst, start, act);
    const aimed = action === CASTAOE && !target;
    if (goal && (act.distance === Infinity || (aimed && this.distanceSq(goal.Get()) <= (act.distance ?? 0) ** 2))) {
      this.FaceMovePoint(...goal.Get());
      invoke(this.inst, start, act);
    } else if (target) this.GoToEntity(target, act, run);
    else this.GoToPoint(undefined, act, run);
    if (aimed && this.bufferedaction === act) this.inst.PushEvent("bufferedcastaoe", act);
  }

  private extraReach(dest: Dest, act?: BufferedAction): number {
    return act?.action.extra_arrive_dist?.(this.inst, dest, act) ?? 0;
  }

  private depart(act: BufferedAction | undefined, run: boolean | undefined): void {
    this.throttle = 1;
    this.SetBufferedAction(act);
    this.wantstomoveforward = true;
    this.wantstorun = run;
    this.driveIfDirect(run);
    this.StartUpdatingInternal();
    if (!this.inst.sg?.HasStateTag("moving")) this.OnUpdate(0, true);
  }

  private distanceSq([x, , z]: [number, number, number]): number {
    const [ownX, , ownZ] = this.inst.Transform.GetWorldPosition();
    return (x - ownX) ** 2 + (z - ownZ) ** 2;
  }

  private watchGround(): void {
    const [x, , z] = this.inst.Transform.GetWorldPosition();
    const [column, row] = this.G.TheWorld.Map.GetTileCoordsAtPoint(x, 0, z);
    if (column === this.lastpos.x && row === this.lastpos.y) return;
    this.UpdateGroundSpeedMultiplier();
    this.lastpos = { x: column, y: row };
  }

  /** Whether it has arrived, whether it never can, and whether it must wait for its next attack. */
  private progress(dest: Dest, dt: number): Value[] {
    const act = this.bufferedaction;
    if (act?.action.customarrivecheck)
      return this.$realm.callAll(act.action.customarrivecheck, [this.inst, dest]).slice(0, 2);
    const halfStep = dt > 0 ? (this.GetRunSpeed() * dt) / 2 : 0;
    const near = this.distanceSq(dest.GetPoint()) <= Math.max(this.arrive_dist, halfStep) ** 2;
    const combat = act?.action === this.G.ACTIONS.ATTACK && (act.target || !act.forced) && this.inst.replica.combat;
    return combat ? invoke(combat, "LocomotorCanAttack", near, act.target) : [near];
  }

  private journeyEnds(dest: Dest, dt: number): boolean {
    const act = this.bufferedaction;
    if (dest.IsValid() && (!act || truthy(act.IsValid())) && !holds(this.inst, "health", "IsDead")) {
      const [arrived, hopeless, waiting] = this.progress(dest, dt).map((flag) => truthy(flag));
      if (!hopeless && (!arrived || waiting)) return arrived === true;
      if (!hopeless) this.arrive(dest);
      this.Stop();
    }
    this.Clear();
    return true;
  }

  private arrive(dest: Dest): void {
    const { inst } = this;
    inst.PushEvent("onreachdestination", { target: dest.inst, pos: this.G.Vector3(...dest.GetPoint()) });
    this.atdestfn?.(inst);
    const act = this.bufferedaction;
    if (!act || act === inst.bufferedaction) return;
    const facing = act.target?.Transform?.GetWorldPosition() ?? (act.invobject && act.GetActionPoint()?.Get());
    if (facing && !act.action.skip_locomotor_facing) this.FaceMovePoint(...facing);
    this.bufferedaction = undefined;
    invoke(inst, this.ismastersim ? "PushBufferedAction" : "PreviewBufferedAction", act);
  }

  /** Turns towards the destination if its state allows that, and gives the heading. */
  private steer(dest: Dest): number {
    const backwards = this.inst.Physics.GetMotorVel()[0] < 0;
    const heading = this.inst.GetAngleToPoint(...dest.GetPoint()) + (backwards ? 180 : 0);
    if (this.canRotate() && (backwards || !this.inst.sg?.HasStateTag("busy"))) this.SetMoveDir(heading);
    this.wantstomoveforward = true;
    return heading;
  }

  /** Follows changes of speed, and slows over the last half unit. What may hop on boats leaves this to its states. */
  private keepPace(): void {
    if (truthy(this.allow_platform_hopping) && !this.bufferedaction?.action.disable_platform_hopping) return;
    const left = this.dest?.IsValid() ? Math.sqrt(this.distanceSq(this.dest.GetPoint())) : Infinity;
    const multiplier = left <= 0.5 ? Math.max(0.33, left) : this.GetSpeedMultiplier();
    this.SetMotorSpeed((this.isrunning ? this.RunSpeed() : this.walkspeed) * multiplier);
  }
}
