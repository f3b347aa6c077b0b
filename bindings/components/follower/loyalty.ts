import { truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp } from "../../lua-values.js";
import { cancel, type Task } from "../shared/living.js";
import { FollowerLeash } from "./leash.js";

export interface SavedFollower {
  time?: number;
  cached_player_leader_userid?: string;
  cached_player_leader_timeleft?: number;
}

type PlayerFn = (world: Entity, player: Entity) => void;

/** How long it follows, and its memory of a player who has left. */
export abstract class FollowerLoyalty extends FollowerLeash {
  /** When it will leave. */
  declare targettime?: number;
  /** The most seconds of loyalty that it can have. */
  declare maxfollowtime?: number;
  /** Keeps its loyalty from running out. */
  declare neverexpire?: boolean;
  declare task?: Task;
  declare cached_player_leader_userid?: string;
  declare cached_player_leader_timeleft?: number;
  declare cached_player_leader_task?: Task;
  declare cached_player_join_fn: PlayerFn;
  declare cached_new_player_spawned_fn: PlayerFn;

  abstract SetLeader(leader?: Entity): void;

  /** Makes it stay `seconds` longer, up to `maxfollowtime`. Pushes `gainloyalty`. */
  AddLoyaltyTime(seconds: number): void {
    if (truthy(this.neverexpire)) return;
    const now = this.G.GetTime();
    const gain = seconds * (this.leader?.components.leader?.loyaltyeffectiveness ?? 1);
    this.targettime = clamp(Math.max(now, this.targettime ?? now) + gain, now, now + (this.maxfollowtime ?? 0));
    this.inst.PushEvent("gainloyalty", { leader: this.leader });
    this.leaveIn(this.targettime - now);
  }

  /** The loyalty left, as a share of `maxfollowtime`. */
  GetLoyaltyPercent(): number {
    const { targettime, maxfollowtime } = this;
    if (targettime === undefined || maxfollowtime === undefined) return 0;
    return Math.max(0, targettime - this.G.GetTime()) / maxfollowtime;
  }

  /** Stops the countdown, so that it stays. */
  CancelLoyaltyTask(): void {
    this.targettime = this.task = cancel(this.task);
  }

  /** Pushes `loseloyalty`, and leaves its leader. */
  StopFollowing(): void {
    if (truthy(this.neverexpire) || !this.inst.IsValid()) return;
    this.targettime = undefined;
    this.inst.PushEvent("loseloyalty", { leader: this.leader });
    this.SetLeader(undefined);
  }

  /** Remembers a player, or its present one, and rejoins them if they come back nearby in time. */
  CachePlayerLeader(userid?: string, seconds?: number): void {
    const { inst, G } = this;
    const id = userid ?? this.leaderId;
    if (id === undefined) return;
    this.cached_player_leader_userid = id;
    const left = seconds ?? (this.targettime === undefined ? undefined : Math.max(0, this.targettime - G.GetTime()));
    if (left !== undefined) this.forgetIn(left);
    inst.ListenForEvent("ms_playerjoined", this.cached_player_join_fn, G.TheWorld);
    inst.ListenForEvent("ms_newplayerspawned", this.cached_new_player_spawned_fn, G.TheWorld);
  }

  /** Forgets that player. */
  ClearCachedPlayerLeader(): void {
    this.stopWaiting();
    this.cached_player_leader_timeleft = this.cached_player_leader_userid = undefined;
  }

  LongUpdate(dt: number): void {
    const then = this.G.GetTime() + dt;
    if (this.leader && this.task && this.targettime !== undefined) {
      const left = this.targettime - then;
      this.task = cancel(this.task);
      if (left < 0) this.SetLeader(undefined);
      else {
        this.targettime = this.G.GetTime() + left;
        this.leaveIn(left);
      }
    }
    const deadline = this.cached_player_leader_timeleft;
    if (!this.cached_player_leader_task || deadline === undefined) return;
    if (deadline < then) this.ClearCachedPlayerLeader();
    else this.forgetIn(deadline - then);
  }

  OnSave(): SavedFollower | undefined {
    const now = this.G.GetTime();
    const until = (time = now): number | undefined => (time > now ? Math.floor(time - now) : undefined);
    const time = until(this.targettime);
    const cached = this.cached_player_leader_userid;
    const userid = cached ?? this.leaderId;
    if (userid === undefined) return time === undefined ? undefined : { time };
    const left = cached === undefined ? time : until(this.cached_player_leader_timeleft);
    return { time, cached_player_leader_userid: userid, cached_player_leader_timeleft: left };
  }

  OnLoad(data: SavedFollower): void {
    if (data.time !== undefined) this.AddLoyaltyTime(data.time);
    const userid = data.cached_player_leader_userid;
    if (userid !== undefined) this.CachePlayerLeader(userid, data.cached_player_leader_timeleft);
  }

  protected makePlayerListeners(): void {
    const awaits = (player: Entity): boolean => player.userid === this.cached_player_leader_userid;
    this.cached_player_join_fn = (_, player) => (awaits(player) ? this.rejoin(player) : undefined);
    this.cached_new_player_spawned_fn = (_, player) => (awaits(player) ? this.ClearCachedPlayerLeader() : undefined);
  }

  protected stopWaiting(): void {
    const { inst, G } = this;
    inst.RemoveEventCallback("ms_newplayerspawned", this.cached_new_player_spawned_fn, G.TheWorld);
    inst.RemoveEventCallback("ms_playerjoined", this.cached_player_join_fn, G.TheWorld);
    this.cached_player_leader_task = cancel(this.cached_player_leader_task);
  }

  private get leaderId(): string | undefined {
    return this.leader?.HasTag("player") ? this.leader.userid : undefined;
  }

  private leaveIn(seconds: number): void {
    cancel(this.task);
    if (this.inst.IsValid()) this.task = this.inst.DoTaskInTime(seconds, () => this.StopFollowing());
  }

  private forgetIn(seconds: number): void {
    cancel(this.cached_player_leader_task);
    this.cached_player_leader_timeleft = this.G.GetTime() + seconds;
    this.cached_player_leader_task = this.inst.DoTaskInTime(seconds, () => this.ClearCachedPlayerLeader());
  }

  private rejoin(player: Entity): void {
    const left = (this.cached_player_leader_timeleft ?? Infinity) - this.G.GetTime();
    const near = this.inst.GetDistanceSqToInst(player) <= this.G.TUNING.FOLLOWER_REFOLLOW_DIST_SQ;
    if (!near || left <= 0) return this.ClearCachedPlayerLeader();
    this.SetLeader(player);
    this.targettime = undefined;
    if (left < Infinity) this.AddLoyaltyTime(left);
  }
}
