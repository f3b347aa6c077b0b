import { type Dict, get, items, type List, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { dictKeys } from "../lua-values.js";
import { warnPageOnly } from "../page-only.js";
import type { Value } from "../types.js";

/** Keeps a set of entities to search among, and drops each when it is removed. */
export class LavaArenaMobTracker extends Component {
  /** The set of tracked entities. */
  declare ents: Dict<Entity, boolean>;
  /** Stays 0, as it does in the game. */
  declare count: number;
  declare _onremovemob: (mob: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.ents = {};
    this.count = 0;
    this._onremovemob = (mob) => this.StopTracking(mob);
  }

  OnRemoveFromEntity(): void {
    for (const mob of this.mobs()) this.StopTracking(mob);
  }

  /** Adds an entity, unless it is there already or has been removed. */
  StartTracking(mob: Entity): void {
    if (get(this.ents, mob) !== undefined || mob.IsValid?.() === false || !this.inst.IsValid()) return;
    set(this.ents, mob, true);
    this.inst.ListenForEvent("onremove", this._onremovemob, mob);
  }

  /** Drops an entity, if it is there. */
  StopTracking(mob?: Entity): void {
    if (mob === undefined || get(this.ents, mob) === undefined) return;
    set(this.ents, mob, undefined);
    this.inst.RemoveEventCallback("onremove", this._onremovemob, mob);
  }

  /** Gives `count`, which is always 0. For the real number, take the length of `GetAllMobs()`. */
  GetNumMobs(): number {
    return this.count;
  }

  /** A new list of the tracked entities. */
  GetAllMobs(): List<Entity> {
    return this.game.table(this.mobs());
  }

  /** Those within `radius` along the ground that have all of `must`, none of `cant` and one of `oneOf`, nearest first. */
  FindMobs(
    x: number,
    _y: Value,
    z: number,
    radius: number,
    must?: List<string>,
    cant?: List<string>,
    oneOf?: List<string>,
  ): List<Entity> {
    const limit = radius * radius;
    const fits = (mob: Entity): boolean => {
      const has = (tag: string): boolean => truthy(mob.HasTag(tag));
      return items(must ?? []).every(has) && !items(cant ?? []).some(has) && (!oneOf || items(oneOf).some(has));
    };
    const found = this.mobs()
      .map((mob) => ({ mob, distanceSq: mob.GetDistanceSqToPoint(x, 0, z) }))
      .filter(({ mob, distanceSq }) => distanceSq <= limit && fits(mob))
      .sort((a, b) => a.distanceSq - b.distanceSq);
    if (found.at(-1)?.distanceSq === limit) warnPageOnly(this.game, "mobOnRim");
    return this.game.table(found.map(({ mob }) => mob));
  }

  /** Calls `fn(mob, params)` for each, but for any that is dropped before its turn. */
  ForEachMob(fn: (mob: Entity, params: Value) => void, params?: Value): void {
    for (const mob of this.mobs()) if (get(this.ents, mob) !== undefined) fn(mob, params);
  }

  private mobs(): Entity[] {
    return dictKeys(this.ents);
  }
}
