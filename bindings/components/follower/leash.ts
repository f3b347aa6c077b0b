import { invoke, truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { cancel, groundDistanceSq, moveTo, type Point, type Task } from "../shared/living.js";
import { others } from "../shared/others.js";

/** A follower asleep further off than this is brought to `CATCH_UP_TO` from its leader. */
const LEFT_BEHIND = 40;
const CATCH_UP_TO = 30;
const RETRY_SECONDS = 3;

function onSleep(inst: Entity): void {
  inst.components.follower!.scheduleCatchUp(0);
}

/** Whether followers of `leader` are brought along when left behind. */
export function leashes(leader: Entity): boolean {
  return leader.HasTag("player") || leader.components.inventoryitem !== undefined;
}

/** Bringing along a follower that has been left behind. */
export abstract class FollowerLeash extends Component {
  /** Whom it follows, which may be an item. */
  declare leader?: Entity;
  /** Who carries the item that it follows. */
  declare itemowner?: Entity;
  declare noleashing?: boolean;
  declare porttask?: Task;
  declare _onleaderwake?: () => void;

  /** Its leader or, if that is a carried item, the carrier. */
  GetLeader(): Entity | undefined {
    return this.itemowner ?? this.leader;
  }

  /** Starts watching for being left behind, and pushes `startleashing`. */
  StartLeashing(): void {
    const { inst, leader } = this;
    if (this.noleashing) return;
    if (leader && !this._onleaderwake) {
      this._onleaderwake = () => this.scheduleCatchUp(0);
      inst.ListenForEvent("entitywake", this._onleaderwake, leader);
      inst.ListenForEvent("entitysleep", onSleep);
    }
    inst.PushEvent("startleashing");
  }

  /** Stops that, and pushes `stopleashing`. */
  StopLeashing(): void {
    const { inst } = this;
    if (this._onleaderwake) {
      inst.RemoveEventCallback("entitysleep", onSleep);
      inst.RemoveEventCallback("entitywake", this._onleaderwake, this.leader);
      this._onleaderwake = this.porttask = cancel(this.porttask);
    }
    if (!this.noleashing) inst.PushEvent("stopleashing");
  }

  /** Lets it be left behind. */
  DisableLeashing(): void {
    if (this.noleashing) return;
    this.noleashing = true;
    this.StopLeashing();
  }

  /** Takes back `DisableLeashing`. */
  EnableLeashing(): void {
    if (!this.noleashing) return;
    this.noleashing = undefined;
    if (!this.leader || !leashes(this.leader)) return;
    this.StartLeashing();
    if (this.inst.IsAsleep()) this.scheduleCatchUp(0);
  }

  scheduleCatchUp(delay: number): void {
    cancel(this.porttask);
    this.porttask = this.inst.DoTaskInTime(delay, () => this.catchUp());
  }

  private catchUp(): void {
    const { inst } = this;
    const leader = this.GetLeader();
    this.porttask = undefined;
    const { hitchable } = others(inst);
    if ((inst as { ghost_babysitter?: unknown }).ghost_babysitter || (hitchable && !truthy(hitchable.canbehitched)))
      return;
    if (!leader || leader.IsAsleep() || !inst.IsAsleep() || leader.HasTag("pocketdimension_container")) return;
    const far = groundDistanceSq(leader.GetPosition(), inst.GetPosition()) > LEFT_BEHIND ** 2;
    if (far) inst.components.combat?.SetTarget(undefined);
    const spot = far ? this.spotNear(leader) : undefined;
    if (spot) moveTo(inst, spot);
    else this.scheduleCatchUp(RETRY_SECONDS);
  }

  private spotNear(leader: Entity): Point | undefined {
    const { inst, G } = this;
    const { Map } = G.TheWorld;
    const { locomotor } = inst.components;
    const angle = leader.GetAngleToPoint(inst.GetPosition()) * G.DEGREES;
    const clear = (point: Point): boolean => !Map.IsPointNearHole(point);
    for (const swimming of [true, false]) {
      const able = locomotor ? invoke(locomotor, swimming ? "CanPathfindOnWater" : "CanPathfindOnLand")[0] : !swimming;
      if (!truthy(able)) continue;
      const from = leader.GetPosition();
      const find = swimming ? G.FindSwimmableOffset : G.FindWalkableOffset;
      const [offset] = this.$realm.callAll(find, [from, angle, CATCH_UP_TO, 10, false, true, clear]) as [Point?];
      const [x, z] = [from.x + (offset?.x ?? 0), from.z + (offset?.z ?? 0)];
      if (truthy(Map.IsOceanAtPoint(x, 0, z, !swimming)) === swimming) return G.Vector3(x, 0, z);
    }
    return undefined;
  }
}
