import { invoke, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { PlayerReplica, type Replicated } from "../shared/player-replica.js";

const leaderOf = (inst: Entity): Entity | undefined => inst.replica.follower?.GetLeader();

/** Who is on whose side, from what both server and client know. */
export abstract class CombatSides extends PlayerReplica {
  declare _target: Replicated<Entity | undefined>;
  declare temp_iframes_keep_aggro?: boolean;

  /** Sends the target. */
  SetTarget(target?: Entity): void {
    this._target.set(target);
  }

  /** Whom it is fighting. */
  GetTarget(): Entity | undefined {
    return this._target.value();
  }

  /** Whether `other` is itself, its leader, its follower, a fellow follower or, to a player, a friend's. */
  CanBeAlly(other: Entity): boolean {
    const { inst } = this;
    if (other.HasTag("alwayshostile")) return false;
    const [mine, theirs] = [leaderOf(inst), leaderOf(other)];
    if (other === inst || other === mine || theirs === inst || (mine && mine === theirs)) return true;
    return truthy(inst.isplayer) && (other.HasTag("companion") || (truthy(theirs?.isplayer) && !this.pvp));
  }

  /** Whether `other` is on its side, and not targeting it. */
  IsAlly(other: Entity): boolean {
    return truthy(this.CanBeAlly(other)) && other.replica.combat?.GetTarget() !== this.inst;
  }

  /** Whether its leader would not want `target` attacked. */
  TargetHasFriendlyLeader(target: Entity): boolean {
    const mine = leaderOf(this.inst);
    if (!mine) return false;
    let theirs = leaderOf(target);
    if (theirs?.replica.inventoryitem) {
      theirs = theirs.entity.GetParent() as Entity | undefined;
      if (!theirs) return true;
    }
    if (mine === target || mine === theirs) return true;
    return !this.pvp && (truthy(theirs?.isplayer) || target.HasTag("domesticated"));
  }

  /** Whether `attacker`, or anyone, may attack it. */
  CanBeAttacked(attacker?: Entity): boolean {
    const { inst } = this;
    if (inst.HasAnyTag("playerghost", "flight")) return false;
    if (!this.temp_iframes_keep_aggro && inst.HasAnyTag("noattack", "invisible")) return false;
    if (attacker) {
      if (attacker.isplayer && inst.HasTag("noplayertarget")) return false;
      if (inst.isplayer && attacker !== inst && this.isFriendlyFire(attacker)) return false;
      if (attacker.replica.sanity?.IsCrazy() || attacker.HasTag("crazy")) return true;
    }
    return !inst.HasAnyTag("shadowcreature", "nightmarecreature") || this.isSolidTo(attacker);
  }

  protected get pvp(): boolean {
    return this.G.TheNet.GetPVPEnabled();
  }

  /** Whether an attack on this player comes from another player's side, with no quarrel between them. */
  private isFriendlyFire(attacker: Entity): boolean {
    const { combat } = attacker.replica;
    if (attacker.isplayer && !this.pvp && !combat?.GetWeapon()?.HasTag("propweapon")) return true;
    const [enemy, leader] = [this._target.value(), leaderOf(attacker)];
    if (enemy === attacker || !leader?.isplayer || enemy === leader || attacker.HasTag("alwayshostile")) return false;
    return combat !== undefined && combat.GetTarget() !== this.inst;
  }

  /** The sane can touch a shadow creature only while it fights. */
  private isSolidTo(attacker?: Entity): boolean {
    const { inst } = this;
    const prey = this._target.value();
    if (!attacker) return prey !== undefined || !inst.HasTag("locomotor");
    if (!prey) return false;
    if (prey === attacker || !(inst as { HostileToPlayerTest?: unknown }).HostileToPlayerTest) return true;
    return truthy(invoke(inst, "HostileToPlayerTest", prey)[0]);
  }
}
