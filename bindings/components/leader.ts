import { type Dict, entries, get, type List, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Listener } from "../core/entity/events.js";
import type { Entity } from "../core/entityscript.js";
import { dictKeys, dictValues } from "../lua-values.js";
import type { Value } from "../types.js";
import { others } from "./shared/others.js";

type FollowerFn = (inst: Entity, follower: Entity) => void;

const LISTENERS: Record<string, Listener<Entity, never>> = {
  newcombattarget: (inst: Entity, data: { target?: Entity }) => inst.components.leader!.OnNewTarget(data.target),
  attacked: (inst: Entity, data: { attacker?: Entity }) => inst.components.leader!.OnAttacked(data.attacker),
  death: (inst: Entity) => inst.components.leader!.RemoveAllFollowersOnDeath(),
};

/** Has followers, who join its fights. */
export class Leader extends Component {
  /** Its followers, as keys. */
  declare followers: Dict<Entity, true>;
  declare numfollowers: number;
  /** Those who follow an item that it carries, as keys. */
  declare itemfollowers: Dict<Entity, true>;
  declare numitemfollowers: number;
  declare forceleash?: boolean;
  /** Scales the loyalty that its followers gain. */
  declare loyaltyeffectiveness?: number;
  declare onfolloweradded?: FollowerFn;
  declare onremovefollower?: FollowerFn;
  declare _onfollowerdied: (follower: Entity) => void;
  declare _onfollowerremoved: (follower: Entity) => void;

  static readonly aliases = { OnRemoveEntity: "RemoveAllFollowers" };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.followers = {};
    this.itemfollowers = {};
    this.numfollowers = this.numitemfollowers = 0;
    this._onfollowerdied = (follower) => this.RemoveFollower(follower);
    this._onfollowerremoved = (follower) => this.RemoveFollower(follower, true);
    for (const [event, fn] of Object.entries(LISTENERS)) inst.ListenForEvent(event, fn);
  }

  OnRemoveFromEntity(): void {
    for (const [event, fn] of Object.entries(LISTENERS)) this.inst.RemoveEventCallback(event, fn);
    this.RemoveAllFollowers();
  }

  /** Takes on an entity that has a `follower` component, and pushes `startfollowing` on it. */
  AddFollower(recruit: Entity): void {
    const { inst } = this;
    const { follower } = recruit.components;
    if (!follower || get(this.followers, recruit)) return;
    set(this.followers, recruit, true);
    this.numfollowers++;
    follower.SetLeader(inst);
    recruit.PushEvent("startfollowing", { leader: inst });
    this.onfolloweradded?.(inst, recruit);
    if (!recruit.IsValid() || !inst.IsValid()) return this.RemoveFollower(recruit, true);
    if (!follower.keepdeadleader) inst.ListenForEvent("death", this._onfollowerdied, recruit);
    inst.ListenForEvent("onremove", this._onfollowerremoved, recruit);
  }

  /** Lets a follower go. Unless it is `gone`, it gets `stopfollowing`. */
  RemoveFollower(follower?: Entity, gone?: Value): void {
    const { inst } = this;
    if (!follower || !get(this.followers, follower)) return;
    set(this.followers, follower, undefined);
    this.numfollowers--;
    inst.RemoveEventCallback("death", this._onfollowerdied, follower);
    inst.RemoveEventCallback("onremove", this._onfollowerremoved, follower);
    this.onremovefollower?.(inst, follower);
    if (truthy(gone)) return;
    follower.PushEvent("stopfollowing", { leader: inst });
    follower.components.follower!.SetLeader(undefined);
  }

  /** Counts in one who follows an item that it carries. */
  AddItemFollower(follower: Entity): void {
    if (!get(this.itemfollowers, follower)) this.numitemfollowers++;
    set(this.itemfollowers, follower, true);
  }

  /** Counts such a follower out. */
  RemoveItemFollower(follower: Entity): void {
    if (!get(this.itemfollowers, follower)) return;
    this.numitemfollowers--;
    set(this.itemfollowers, follower, undefined);
  }

  /** Lets go of the followers that have `tag` and pass `test`. */
  RemoveFollowersByTag(tag: string, test?: (follower: Entity) => Value): void {
    this.dismiss((follower) => follower.HasTag(tag) && (!test || truthy(test(follower))));
  }

  /** Lets go of every follower. */
  RemoveAllFollowers(): void {
    this.dismiss(() => true);
  }

  /** Lets go of the followers that do not keep a dead leader. */
  RemoveAllFollowersOnDeath(): void {
    this.dismiss((follower) => !follower.components.follower?.keepdeadleader);
  }

  /** Has its followers brought along when left behind, as a player's are. */
  SetForceLeash(): void {
    this.forceleash = true;
  }

  /** Whether `other` follows it, or an item that it carries. */
  IsFollower(other?: Entity): boolean {
    return (get(this.followers, other) ?? get(this.itemfollowers, other)) !== undefined;
  }

  /** How many followers it has. With `tag`, those of carried items count too. */
  CountFollowers(tag?: string): number {
    return tag === undefined ? this.numfollowers : this.everyone().filter((one) => one.HasTag(tag)).length;
  }

  /** The followers that have `tag`. */
  GetFollowersByTag(tag?: string): List<Entity> {
    return this.game.table(tag === undefined ? [] : this.everyone().filter((one) => one.HasTag(tag)));
  }

  /** Whether one of its followers is a `prefab`. */
  IsBeingFollowedBy(prefab?: string): boolean {
    return this.everyone().some((one) => one.prefab === prefab);
  }

  /** As in the game, this looks at each follower's own `combat` field, and not at its component. */
  IsTargetedByFollowers(target?: Entity): true | void {
    const fighters = this.everyone() as { combat?: { TargetIs(target?: Entity): boolean } }[];
    if (fighters.some(({ combat }) => combat?.TargetIs(target))) return true;
  }

  /** Whether `target` is a pet of its own, or of its equipment. */
  IsTargetPet(target?: Entity): boolean {
    const { inventory } = this.inst.components;
    const keepers = [this.inst, ...(inventory ? dictValues(inventory.equipslots) : [])];
    return !!target && keepers.some((keeper) => truthy(others(keeper).petleash?.IsPet(target)));
  }

  /** Sets its followers on an attacker. */
  OnAttacked(attacker?: Entity): void {
    if (attacker && attacker !== this.inst && !this.IsFollower(attacker)) this.rally(attacker);
  }

  /** Sets its followers on its new target. */
  OnNewTarget(target?: Entity): void {
    if (!this.IsTargetPet(target)) this.rally(target);
  }

  /** Has each follower remember this player, who is about to leave. */
  HaveFollowersCachePlayerLeader(): void {
    for (const one of dictKeys(this.followers)) one.components.follower?.CachePlayerLeader();
  }

  OnSave(): [data?: { followers: List<number> }, references?: List<number>] {
    const guids = this.inst.HasTag("player") ? [] : dictKeys(this.followers).map((one) => one.GUID);
    if (guids.length === 0) return [];
    const followers = this.game.table(guids);
    return [{ followers }, followers];
  }

  LoadPostPass(loaded: Dict<number, { entity: Entity }>, data?: { followers?: List<number> }): void {
    if (this.inst.HasTag("player")) return;
    for (const [, guid] of entries(data?.followers ?? [])) {
      const found = get(loaded, guid)?.entity;
      if (found?.components.follower) this.AddFollower(found);
    }
  }

  GetDebugString(): string {
    return `followers:${this.numfollowers}`;
  }

  private everyone(): Entity[] {
    return [...dictKeys(this.followers), ...dictKeys(this.itemfollowers)];
  }

  private dismiss(test: (follower: Entity) => boolean): void {
    for (const one of dictKeys(this.followers)) if (test(one)) this.RemoveFollower(one);
  }

  private rally(enemy: Entity | undefined): void {
    const playing = enemy && others(enemy).minigame_participator;
    if (playing && !(enemy.HasTag("player") && this.G.TheNet.GetPVPEnabled())) return;
    for (const one of this.everyone()) {
      const { combat, follower } = one.components;
      if (truthy(follower?.canaccepttarget) && one.IsValid()) combat?.SuggestTarget(enemy);
    }
  }
}
