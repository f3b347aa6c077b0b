import { type Dict, Failure, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Periodic } from "../core/periodic.js";
import { ensureTransform, noteOrigin, warnAtOrigin, warnPageOnly } from "../page-only.js";
import * as modes from "./playerprox/modes.js";
import type { TargetMode } from "./playerprox/modes.js";

export type ProximityFn = (inst: Entity, player?: Entity) => void;

const locks = (mode?: TargetMode): boolean => mode === modes.LockOnPlayer || mode === modes.LockAndKeepPlayer;

/** Calls back when players come near and when they go away. */
export class PlayerProx extends Component {
  /** Nearer than this, a player has come. Starts at 2. */
  declare near: number;
  /** From this distance on, a player has gone. Starts at 3. */
  declare far: number;
  /** Whether a player has come and not yet gone. */
  declare isclose: boolean;
  /** The seconds between checks. Starts at 10 frames. */
  declare period: number;
  declare onnear?: ProximityFn;
  declare onfar?: ProximityFn;
  declare losttargetfn?: () => void;
  /** The player that it watches, in the modes that watch one. */
  declare target?: Entity;
  /** One of `AliveModes`: true for the living only, false for the dead only, nil for both. */
  declare alivemode?: boolean;
  /** The one of `TargetModes` that runs. */
  declare targetmode: TargetMode;
  /** The mode as it was set, before any lock changed it. */
  declare originaltargetmode?: TargetMode;
  /** The set of players that are near, in `AllPlayers` mode. */
  declare closeplayers: Dict<Entity, boolean>;
  declare task?: Periodic;
  /** The player last seen near in `AnyPlayer` mode, who is the one to go. */
  declare _lastplayer?: Entity;
  declare _ontargetleft: () => void;

  static override readonly aliases = { OnRemoveEntity: "Stop" };

  static override members(): Record<string, unknown> {
    return { AliveModes: { AliveOnly: true, DeadOnly: false }, TargetModes: { ...modes } };
  }

  _ctor(inst: Entity, mode?: TargetMode, target?: Entity): void {
    this.inst = inst;
    ensureTransform(inst);
    Object.assign(this, { near: 2, far: 3, isclose: false, period: 10 * this.G.FRAMES, closeplayers: {} });
    this._ontargetleft = () => this.loseTarget();
    this.SetTargetMode(mode ?? modes.AnyPlayer, target);
  }

  /** Sets what runs when a player comes near. */
  SetOnPlayerNear(fn?: ProximityFn): void {
    this.onnear = fn;
  }

  /** Sets what runs when a player goes away. */
  SetOnPlayerFar(fn?: ProximityFn): void {
    this.onfar = fn;
  }

  /** Sets what runs when the watched player is removed. */
  SetLostTargetFn(fn?: () => void): void {
    this.losttargetfn = fn;
  }

  /** Sets the distances at which a player has come, and has gone. */
  SetDist(near?: number, far?: number): void {
    Object.assign(this, { near, far });
  }

  /** Sets which players count, as one of `AliveModes`. A watched player counts either way. */
  SetPlayerAliveMode(alivemode?: boolean): void {
    this.alivemode = alivemode;
  }

  /** Whether a player has come and not yet gone. */
  IsPlayerClose(): boolean {
    return this.isclose;
  }

  /** Changes to one of `TargetModes`, and schedules. `SpecificPlayer` needs a target. */
  SetTargetMode(mode: TargetMode, target?: Entity, override?: boolean): void {
    if (mode === modes.SpecificPlayer && target === undefined) throw new Failure("SpecificPlayer mode needs a target");
    if (!truthy(override)) {
      this.originaltargetmode = mode;
      if (locks(mode)) noteOrigin(this.game, this);
    }
    this.targetmode = mode;
    this.SetTarget(target);
    this.Schedule();
  }

  /** Sets the player to watch. */
  SetTarget(target?: Entity): void {
    const { inst, target: old, _ontargetleft: onLeft } = this;
    if (old !== undefined) inst.RemoveEventCallback("onremove", onLeft, old);
    this.target = target;
    if (target !== undefined && inst.IsValid()) inst.ListenForEvent("onremove", onLeft, target);
  }

  /** Starts the checks afresh, the first a period from now. */
  Schedule(period?: number): void {
    if (period !== undefined) this.period = period;
    this.Stop();
    if (this.inst.IsValid()) this.task = this.inst.DoPeriodicTask(this.period, this.targetmode, undefined, this);
  }

  /** Checks now. */
  ForceUpdate(): void {
    if (!this.inst.IsValid()) return;
    if (this.task === undefined) warnPageOnly(this.game, "forcedWhileStopped");
    this.targetmode?.(this.inst, this);
  }

  /** Ends the checks. */
  Stop(): void {
    this.task?.Cancel();
    this.task = undefined;
  }

  /** Schedules, then checks. */
  OnEntityWake(): void {
    this.Schedule();
    this.ForceUpdate();
  }

  /** Checks a last time, then stops. */
  OnEntitySleep(): void {
    if (this.task !== undefined) this.ForceUpdate();
    this.Stop();
  }

  OnRemoveFromEntity(): void {
    this.Stop();
    this.SetTarget(undefined);
  }

  GetDebugString(): string {
    return this.isclose ? "NEAR" : "FAR";
  }

  /** Changes the running mode on its own account, which does not start checks that were stopped. */
  switchMode(mode: TargetMode, target?: Entity): void {
    const wasStopped = this.task === undefined;
    this.SetTargetMode(mode, target, true);
    if (wasStopped) this.Stop();
  }

  private loseTarget(): void {
    const { originaltargetmode: original, targetmode: mode } = this;
    this.SetTarget(undefined);
    if (mode === modes.AnyPlayer || mode === modes.AllPlayers) return;
    if (original !== undefined && locks(original)) {
      warnAtOrigin(this.game, "relock", this);
      this.isclose = false;
      this.switchMode(original);
    } else this.Stop();
    this.losttargetfn?.();
  }
}
