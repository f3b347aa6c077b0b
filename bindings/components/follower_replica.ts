import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import type { Replicated } from "./shared/player-replica.js";

/** Whom an entity follows, as both sides see it. */
export class FollowerReplica extends Script {
  declare inst: Entity;
  declare _leader: Replicated<Entity | undefined>;
  declare _itemowner: Replicated<Entity | undefined>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._leader = this.G.net_entity(inst.GUID, "follower._leader") as Replicated<Entity | undefined>;
    this._itemowner = this.G.net_entity(inst.GUID, "follower._itemowner") as Replicated<Entity | undefined>;
  }

  /** Sends the leader. */
  SetLeader(leader?: Entity): void {
    this._leader.set(leader);
  }

  /** Sends who carries the item that it follows. */
  SetItemOwner(owner?: Entity): void {
    this._itemowner.set(owner);
  }

  /** Its leader or, if that is a carried item, the carrier. */
  GetLeader(): Entity | undefined {
    return this._itemowner.value() ?? this._leader.value();
  }
}
