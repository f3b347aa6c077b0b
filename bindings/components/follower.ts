import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf, tostring } from "../lua-values.js";
import { leashes } from "./follower/leash.js";
import { FollowerLoyalty } from "./follower/loyalty.js";
import { cancel } from "./shared/living.js";
import { others } from "./shared/others.js";

function onAttacked(inst: Entity, data: { attacker?: Entity }): void {
  const self = inst.components.follower!;
  if (data.attacker === self.leader) self.SetLeader(undefined);
}

/** Follows an entity with a `leader` component, for good or for a time. */
export class Follower extends FollowerLoyalty {
  /** Whether it joins its leader's fights. */
  declare canaccepttarget: boolean;
  /** Whether the bond outlasts the death of either. */
  declare keepdeadleader?: boolean;
  declare keepleaderonattacked?: boolean;
  declare hasitemsource?: boolean;
  /** Runs when its leader changes. */
  declare OnChangedLeader?: (inst: Entity, leader?: Entity, previous?: Entity) => void;
  declare OnLeaderRemoved: () => void;

  static readonly setters = {
    leader: (self: Follower, leader?: Entity) => self.inst.replica.follower!.SetLeader(leader),
    itemowner: (self: Follower, owner?: Entity) => self.inst.replica.follower!.SetItemOwner(owner),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.leader = this.itemowner = undefined;
    this.canaccepttarget = true;
    this.OnLeaderRemoved = () => this.SetLeader(undefined);
    this.makePlayerListeners();
    inst.ListenForEvent("attacked", onAttacked);
  }

  OnRemoveFromEntity(): void {
    const { inst, leader } = this;
    this.StopLeashing();
    this.task = cancel(this.task);
    this.stopWaiting();
    inst.RemoveEventCallback("attacked", onAttacked);
    if (leader) inst.RemoveEventCallback("onremove", this.OnLeaderRemoved, leader);
    this.forgetItem(leader);
  }

  OnRemoveEntity(): void {
    this.forgetItem(this.leader);
  }

  /** Follows `leader`, or nobody. Pushes `leaderchanged` with `new` and `old`. */
  SetLeader(leader?: Entity): void {
    const { inst, leader: old } = this;
    if (leader === old) return;
    if (old) this.leave(old);
    if (leader && leader !== this.leader) this.join(leader);
    others(inst).followermemory?.OnChangedLeader(leader);
    this.OnChangedLeader?.(inst, leader, old);
    const { combat } = inst.components;
    if (combat?.target && truthy(combat.CanBeAlly(combat.target))) combat.DropTarget();
    inst.PushEvent("leaderchanged", { new: leader, old });
  }

  /** Whether its leader is within `distance`. */
  IsNearLeader(distance: number): boolean {
    return this.leader !== undefined && this.inst.IsNear(this.leader, distance);
  }

  /** Whether `other` follows the same leader. */
  IsLeaderSame(other: Entity): boolean {
    const leader = this.GetLeader();
    return leader !== undefined && leader === other.components.follower?.GetLeader();
  }

  /** Makes it stay with a leader who attacks it. */
  KeepLeaderOnAttacked(): void {
    this.keepleaderonattacked = true;
    this.inst.RemoveEventCallback("attacked", onAttacked);
  }

  /** Makes it leave a leader who attacks it, as it does at first. */
  LoseLeaderOnAttacked(): void {
    if (this.keepleaderonattacked) this.inst.ListenForEvent("attacked", onAttacked);
    this.keepleaderonattacked = undefined;
  }

  /** Runs when `owner` picks up the item that it follows. */
  OnItemSourceNewOwner(owner: Entity): void {
    this.itemowner = owner;
    owner.components.leader?.AddItemFollower(this.inst);
  }

  /** Runs when `owner` parts with the item that it follows. */
  OnItemSourceRemoved(owner: Entity): void {
    this.itemowner = undefined;
    owner.components.leader?.RemoveItemFollower(this.inst);
  }

  GetDebugString(): string {
    const { leader, itemowner, targettime } = this;
    const text = `Following ${tostring(leader)}${itemowner ? ` Item owner: ${tostring(itemowner)}` : ""}`;
    if (targettime === undefined) return text;
    return text + sprintf(" Stop in %2.2fs, %2.2f%%", targettime - this.G.GetTime(), 100 * this.GetLoyaltyPercent());
  }

  private leave(leader: Entity): void {
    leader.components.leader?.RemoveFollower(this.inst);
    this.StopLeashing();
    this.inst.RemoveEventCallback("onremove", this.OnLeaderRemoved, leader);
    this.CancelLoyaltyTask();
    this.leader = undefined;
    this.forgetItem(leader);
  }

  private join(leader: Entity): void {
    const { inventoryitem, leader: band } = leader.components;
    this.ClearCachedPlayerLeader();
    this.leader = leader;
    if (inventoryitem) {
      this.hasitemsource = true;
      this.G.MakeComponentAnInventoryItemSource(this, leader);
    }
    band?.AddFollower(this.inst);
    if (!this.inst.IsValid()) return;
    this.inst.ListenForEvent("onremove", this.OnLeaderRemoved, leader);
    if (band?.forceleash || leashes(leader)) this.StartLeashing();
  }

  private forgetItem(item: Entity | undefined): void {
    if (!this.hasitemsource) return;
    this.hasitemsource = undefined;
    this.G.RemoveComponentInventoryItemSource(this, item);
  }
}
