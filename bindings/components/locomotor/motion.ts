import { type Dict, get, isEmpty, set, truthy } from "../../../lua/index.js";
import type { BufferedAction } from "../../actions/buffered-action.js";
import type { Entity } from "../../core/entityscript.js";
import type { Value } from "../../types.js";
import type { Dest } from "./dest.js";
import { LocomotorSpeed } from "./speed.js";

/** A pause shorter than this, in seconds, counts as part of the same movement. */
const SHORT_PAUSE = 0.3;

/** The part of `locomotor` that starts and stops its body. */
export abstract class LocomotorMotion extends LocomotorSpeed {
  declare inst: Entity & Required<Pick<Entity, "Transform" | "Physics">>;
  declare dest?: Dest;
  declare atdestfn?: (inst: Entity) => void;
  /** The action to do on arrival. */
  declare bufferedaction?: BufferedAction;
  declare wantstomoveforward?: boolean;
  declare wantstorun?: boolean;
  declare isrunning: boolean;
  declare isupdating?: boolean;
  /** Whether it moves with no stategraph to start it. */
  declare directdrive?: boolean;
  declare softstop?: boolean;
  declare pusheventwithdirection?: boolean;
  declare movestarttime: number;
  declare movestoptime?: number;
  declare allow_platform_hopping?: boolean;
  /** What it can cross, such as `allowocean`. */
  declare pathcaps?: Dict<string, boolean>;

  /** Has its `OnUpdate` run, now or on waking. */
  StartUpdatingInternal(): void {
    this.isupdating = true;
    if (!this.inst.IsAsleep()) this.inst.StartUpdatingComponent(this);
  }

  /** Stops its `OnUpdate`. */
  StopUpdatingInternal(): void {
    this.isupdating = undefined;
    this.inst.StopUpdatingComponent(this);
  }

  OnEntitySleep(): void {
    this.Stop();
  }

  OnEntityWake(): void {
    if (this.isupdating) this.inst.StartUpdatingComponent(this);
  }

  /** Stops its body, and keeps its destination. */
  StopMoving(): void {
    this.isrunning = false;
    this.inst.Physics.Stop();
  }

  /** Stops, gives up its destination and pushes `locomote`. */
  Stop(eventData?: Value): void {
    this.isrunning = this.wantstomoveforward = this.wantstorun = false;
    this.dest = undefined;
    if (!(truthy(this.softstop) && this.inst.sg?.HasStateTag("softstop"))) {
      this.movestoptime ??= this.G.GetTime();
      this.StopMoving();
    }
    this.inst.PushEvent("locomote", eventData);
    this.StopUpdatingInternal();
  }

  /** Forgets its destination, and fails the action that waited on it. */
  Clear(): void {
    this.dest = this.atdestfn = this.wantstomoveforward = this.wantstorun = undefined;
    this.SetBufferedAction(undefined);
  }

  /** Sets the action to do on arrival. The one before it fails. */
  SetBufferedAction(action?: BufferedAction): void {
    this.bufferedaction?.Fail();
    this.bufferedaction = action;
  }

  /** Turns it to a heading, in degrees. */
  SetMoveDir(direction: number): void {
    this.inst.Transform.SetRotation(direction);
  }

  /** Turns it towards a point. */
  FaceMovePoint(x: number, y: number, z: number): void {
    this.inst.FacePoint(x, y, z);
  }

  /** Drives its body forward. */
  SetMotorSpeed(speed: number): void {
    this.inst.Physics.SetMotorVel(speed, 0, 0);
  }

  /** Walks the way that it faces. */
  WalkForward(direct?: boolean): void {
    this.drive(false, direct);
  }

  /** Runs the way that it faces. */
  RunForward(direct?: boolean): void {
    this.drive(true, direct);
  }

  /** Asks its stategraph to walk, or run, on a heading. */
  WalkInDirection(direction: number, run?: boolean): void {
    this.head(direction, run, false);
  }

  /** Asks its stategraph to run on a heading, at a share of its speed. */
  RunInDirection(direction: number, throttle?: number): void {
    this.throttle = throttle ?? 1;
    this.dest = undefined;
    this.head(direction, true, true);
  }

  /** Whether it is going somewhere. */
  HasDestination(): boolean {
    return this.dest !== undefined;
  }

  /** Calls `fn` on arrival. */
  SetReachDestinationCallback(fn?: (inst: Entity) => void): void {
    this.atdestfn = fn;
  }

  /** Chooses between running and walking. */
  SetShouldRun(run: boolean): void {
    this.wantstorun = run;
  }

  /** Whether its stategraph should run rather than walk. */
  WantsToRun(): boolean {
    return this.wantstorun === true;
  }

  /** Whether its stategraph should be moving. */
  WantsToMoveForward(): boolean {
    return this.wantstomoveforward === true;
  }

  /** For how many seconds it has been moving. */
  GetTimeMoving(): number {
    return this.hasRested() ? 0 : this.G.GetTime() - this.movestarttime;
  }

  /** Sets whether it may jump on and off boats. */
  SetAllowPlatformHopping(allow: boolean): void {
    this.allow_platform_hopping = allow;
  }

  /** Turns one of `pathcaps` on or off. */
  AdjustPathCaps(enabled: boolean, name: string): void {
    this.pathcaps ??= {};
    set(this.pathcaps, name, truthy(enabled) || undefined);
    if (isEmpty(this.pathcaps)) this.pathcaps = undefined;
  }

  /** Whether it can cross water. */
  CanPathfindOnWater(): boolean {
    return this.pathcaps !== undefined && get(this.pathcaps, "allowocean") === true;
  }

  /** Whether it can cross land. */
  CanPathfindOnLand(): boolean {
    return this.pathcaps === undefined || !truthy(get(this.pathcaps, "ignoreLand"));
  }

  /** Whether it can cross only water. */
  IsAquatic(): boolean {
    return this.CanPathfindOnWater() && !this.CanPathfindOnLand();
  }

  protected noteMoving(): void {
    if (this.hasRested()) this.movestarttime = this.G.GetTime();
    this.movestoptime = undefined;
  }

  protected askToMove(direction?: number): void {
    const told = truthy(this.pusheventwithdirection) && direction !== undefined;
    this.inst.PushEvent("locomote", told ? { dir: direction } : undefined);
  }

  protected canRotate(): boolean {
    return this.inst.sg?.HasStateTag("canrotate") ?? true;
  }

  protected driveIfDirect(run: Value): void {
    if (!truthy(this.directdrive)) return;
    if (truthy(run)) this.RunForward();
    else this.WalkForward();
  }

  private hasRested(): boolean {
    return this.movestoptime !== undefined && this.G.GetTime() - this.movestoptime >= SHORT_PAUSE;
  }

  private drive(run: boolean, direct: Value): void {
    this.isrunning = run;
    if (truthy(direct)) this.wantstomoveforward = true;
    this.SetMotorSpeed(run ? this.GetRunSpeed() : this.GetWalkSpeed());
    this.StartUpdatingInternal();
  }

  private head(direction: number, run: boolean | undefined, directRun: boolean): void {
    this.SetBufferedAction(undefined);
    if (this.canRotate()) this.SetMoveDir(direction);
    this.wantstomoveforward = true;
    this.wantstorun = run;
    this.driveIfDirect(directRun);
    this.askToMove(direction);
    this.StartUpdatingInternal();
  }
}
