import { entries, insert, type List, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { tostring } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import type { Action } from "./action.js";
import type { DynamicPosition } from "./dynamic-position.js";

type Doer = Entity & { ActionStringOverride?: (inst: Entity, act: BufferedAction) => Value };

/** One attempt at an action: who does it, to what, with what and where. */
export class BufferedAction extends Script {
  static readonly aliases = { TestForStart: "IsValid" };

  declare doer: Doer;
  declare target?: Entity;
  declare action: Action;
  /** The item that it is done with. */
  declare invobject?: Entity;
  /** Where it is done. `GetActionPoint` gives it as a vector. */
  declare pos?: DynamicPosition;
  declare rotation: number;
  declare recipe?: string;
  declare skin?: string;
  declare distance?: number;
  declare arrivedist?: number;
  declare ispreviewing?: boolean;
  declare forced?: boolean;
  declare overridedest?: Entity;
  declare autoequipped?: boolean;
  declare options: Data;
  /** Why it failed. */
  declare reason?: Value;
  /** A further test of whether it can still be done. */
  declare validfn?: (act: BufferedAction) => Value;
  declare initialtargetowner?: Entity;
  declare doerownsobject: Value;
  declare onsuccess: List<() => void>;
  declare onfail: List<() => void>;

  _ctor(
    doer: Entity | undefined,
    target: Entity | undefined,
    action: Action,
    invobject?: Entity,
    pos?: Vector3,
    recipe?: string,
    distance?: number,
    forced?: boolean,
    rotation?: number,
    arrivedist?: number,
  ): void {
    this.doer = doer as Doer;
    this.target = target;
    this.action = action;
    this.invobject = invobject;
    this.initialtargetowner = target?.components.inventoryitem?.owner;
    this.doerownsobject = this.holdsItem();
    if (pos !== undefined) this.pos = this.G.DynamicPosition(pos);
    this.rotation = rotation ?? 0;
    this.recipe = recipe;
    this.distance = distance ?? action.distance;
    this.arrivedist = arrivedist ?? action.arrivedist;
    this.forced = forced;
    this.options = {};
    this.forgetCallbacks();
  }

  /** Does it now, if it is still valid. */
  Do(): [success: Value, reason?: Value] {
    if (!truthy(this.IsValid())) return [false];
    const [success, reason] = this.$realm.callAll(this.action.fn, [this]);
    this.reason = reason;
    if (truthy(success)) {
      if (this.invobject?.IsValid()) this.invobject.OnUsedAsItem(this.action, this.doer, this.target);
      this.Succeed();
    } else this.Fail();
    return [success, reason];
  }

  /** Whether all that it involves still exists, in the same hands. */
  IsValid(): Value {
    const { doer, target, invobject, validfn } = this;
    if ([invobject, doer, target, this.pos?.walkable_platform].some((party) => party && !party.IsValid())) return false;
    if (doer && truthy(this.autoequipped) && doer.replica.inventory?.GetActiveItem()) return false;
    if (target && target.components.inventoryitem?.owner !== this.initialtargetowner) return false;
    if (truthy(this.doerownsobject) && !truthy(this.holdsItem())) return false;
    const own = validfn ? validfn(this) : true;
    if (!truthy(own)) return own;
    return this.G.TheWorld.ismastersim && this.action.validfn ? this.action.validfn(this) : true;
  }

  /** The text that the player reads for it, and whether that overrides the action's own. */
  GetActionString(): [text: Value, overridden?: Value] {
    const { doer, action } = this;
    const own = doer?.ActionStringOverride ? this.$realm.callAll(doer.ActionStringOverride, [doer, this]) : [];
    if (own[0] !== undefined) return [own[0], own[1]];
    const override = action.stroverridefn?.(this);
    return override === undefined
      ? [this.G.GetActionString(action.id, action.strfn?.(this) as string | undefined)]
      : [override, true];
  }

  __tostring(): string {
    const item = this.invobject ? ` With Inv: ${tostring(this.invobject)}` : "";
    const recipe = this.recipe === undefined ? "" : ` Recipe: ${this.recipe}`;
    return `${tostring(this.GetActionString()[0])} ${tostring(this.target)}${item}${recipe}`;
  }

  /** Calls `fn` if it fails or is given up. */
  AddFailAction(fn: () => void): void {
    insert(this.onfail, fn);
  }

  /** Calls `fn` if it works. */
  AddSuccessAction(fn: () => void): void {
    insert(this.onsuccess, fn);
  }

  /** Runs the success callbacks, and forgets all callbacks. */
  Succeed(): void {
    for (const [, fn] of entries(this.onsuccess)) fn();
    this.forgetCallbacks();
  }

  /** Runs the failure callbacks, and forgets all callbacks. */
  Fail(): void {
    for (const [, fn] of entries(this.onfail)) fn();
    this.forgetCallbacks();
  }

  /** Where it is done, if it has a point. */
  GetActionPoint(): Vector3 | undefined {
    return this.pos?.GetPosition();
  }

  /** Where it is done, as a `DynamicPosition`. */
  GetDynamicActionPoint(): DynamicPosition | undefined {
    return this.pos;
  }

  /** Sets where it is done. */
  SetActionPoint(point?: Vector3): void {
    this.pos = this.G.DynamicPosition(point);
  }

  private holdsItem(): Value {
    const item = this.doer && this.invobject?.replica.inventoryitem;
    return item ? item.IsHeldBy(this.doer) : false;
  }

  private forgetCallbacks(): void {
    this.onsuccess = [];
    this.onfail = [];
  }
}
