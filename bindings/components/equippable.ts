import { get, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { isBarredFrom } from "./equippable_replica.js";
import { need, needReplica } from "./items/lookup.js";

type EquipFn = (inst: Entity, owner: Entity, fromGround?: boolean) => void;
type OwnerFn = (inst: Entity, owner: Entity) => void;
type DapperFn = (inst: Entity, owner?: Entity) => number;

const unlock = (inst: Entity): void => need(inst, "equippable").SetPreventUnequipping(false);

/** Lets an item be worn or held. */
export class Equippable extends Component {
  static readonly setters = {
    equipslot: ({ inst }: Equippable, slot: string): void => needReplica(inst, "equippable").SetEquipSlot(slot),
    walkspeedmult: ({ inst }: Equippable, value?: number): void => inst.replica.inventoryitem?.SetWalkSpeedMult(value),
    restrictedtag: ({ inst }: Equippable, tag?: string): void => inst.replica.inventoryitem?.SetEquipRestrictedTag(tag),
    preventunequipping: ({ inst }: Equippable, value: Value): void =>
      needReplica(inst, "equippable").SetPreventUnequipping(value === true),
  };

  /** One of `EQUIPSLOTS`. Starts as the hands. */
  declare equipslot: string;
  declare isequipped: boolean;
  /** Whether a whole stack is worn at once. */
  declare equipstack: boolean;
  /** Scales its wearer's speed. */
  declare walkspeedmult?: number;
  /** A tag that a player needs to wear it. */
  declare restrictedtag?: string;
  declare preventunequipping?: boolean;
  /** The sanity that it gives each second. */
  declare dapperness: number;
  declare flipdapperonmerms?: boolean;
  /** Whether it keeps lightning off. */
  declare insulated: boolean;
  declare equippedmoisture: number;
  declare maxequippedmoisture: number;
  declare onequipfn?: EquipFn;
  declare onequiptomodelfn?: EquipFn;
  declare onunequipfn?: OwnerFn;
  declare onpocketfn?: (inst: Entity, owner?: Entity) => void;
  declare dapperfn?: DapperFn;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.equipslot = this.G.EQUIPSLOTS.HANDS;
    this.isequipped = this.equipstack = this.insulated = false;
    this.walkspeedmult = undefined;
    this.dapperness = this.equippedmoisture = this.maxequippedmoisture = 0;
  }

  OnRemoveFromEntity(): void {
    this.SetPreventUnequipping(false);
    this.inst.replica.inventoryitem?.SetWalkSpeedMult(1);
    this.inst.replica.inventoryitem?.SetEquipRestrictedTag(undefined);
  }

  /** Sets what to call as it is put on. */
  SetOnEquip(fn?: EquipFn): void {
    this.onequipfn = fn;
  }

  /** Sets what to call as it is taken off. */
  SetOnUnequip(fn?: OwnerFn): void {
    this.onunequipfn = fn;
  }

  /** Sets what to call as it goes into a pocket. */
  SetOnPocket(fn?: (inst: Entity, owner?: Entity) => void): void {
    this.onpocketfn = fn;
  }

  /** Sets what to call, after the equip callback, when the wearer is a mannequin. */
  SetOnEquipToModel(fn?: EquipFn): void {
    this.onequiptomodelfn = fn;
  }

  /** Sets a function that stands in for `dapperness`. */
  SetDappernessFn(fn?: DapperFn): void {
    this.dapperfn = fn;
  }

  /** Whether it is being worn. */
  IsEquipped(): boolean {
    return this.isequipped;
  }

  /** Whether it keeps lightning off. */
  IsInsulated(): boolean {
    return this.insulated;
  }

  /** Runs as an inventory puts it on, and pushes `equipped`. */
  Equip(owner: Entity, fromGround?: boolean): void {
    const { inst } = this;
    this.isequipped = true;
    inst.components.burnable?.StopSmoldering();
    this.onequipfn?.(inst, owner, fromGround);
    inst.PushEvent("equipped", { owner });
    if (this.onequiptomodelfn && owner.HasTag("equipmentmodel")) this.onequiptomodelfn(inst, owner, fromGround);
  }

  /** Runs as an inventory takes it off, and pushes `unequipped`. */
  Unequip(owner: Entity): void {
    this.isequipped = false;
    this.onunequipfn?.(this.inst, owner);
    this.inst.PushEvent("unequipped", { owner });
  }

  /** Runs as it goes into a pocket. */
  ToPocket(owner?: Entity): void {
    this.onpocketfn?.(this.inst, owner);
  }

  /** How it scales its wearer's speed. `vigorbuff` makes up for a quarter of a slowdown. */
  GetWalkSpeedMult(): number {
    const speed = this.walkspeedmult ?? 1;
    const eased = speed < 1 && this.isequipped && this.inst.components.inventoryitem?.owner?.HasTag("vigorbuff");
    return eased ? Math.min(speed + 0.25, 1) : speed;
  }

  /** Whether `target` is a player who may not wear it. */
  IsRestricted(target: Entity): boolean {
    return isBarredFrom(this.inst, target, this.restrictedtag || undefined);
  }

  /** `IsRestricted`, for a player who is loading and has no skill tags yet. */
  IsRestricted_FromLoad(target: Entity): boolean {
    const earnedBy = get(this.G.SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS as object, this.restrictedtag);
    return earnedBy !== target.prefab && this.IsRestricted(target);
  }

  /** Sets whether it resists being taken off. */
  SetPreventUnequipping(prevent?: Value): void {
    if (truthy(prevent) === truthy(this.preventunequipping)) return;
    if (truthy(prevent)) this.inst.ListenForEvent("onremove", unlock);
    else this.inst.RemoveEventCallback("onremove", unlock);
    this.preventunequipping = truthy(prevent) || undefined;
  }

  /** Whether it resists being taken off. */
  ShouldPreventUnequipping(): boolean {
    return this.preventunequipping === true;
  }

  /** The sanity that it gives `owner` each second. Being wet lowers it. */
  GetDapperness(owner?: Entity, ignoreWetness?: Value): number {
    const flipped = this.flipdapperonmerms && owner?.HasTag("merm");
    const base = this.dapperfn ? this.dapperfn(this.inst, owner) : flipped ? -this.dapperness : this.dapperness;
    return !truthy(ignoreWetness) && this.inst.GetIsWet() ? base + this.G.TUNING.WET_ITEM_DAPPERNESS : base;
  }

  /** How fast it wets its wearer, and up to what level. */
  GetEquippedMoisture(): { moisture: number; max: number } {
    return { moisture: this.equippedmoisture, max: this.maxequippedmoisture };
  }
}
