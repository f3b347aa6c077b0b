import { set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { sprintf } from "../lua-values.js";
import type { Nothing, Value } from "../types.js";
import { storeQuietly } from "./items/cells.js";
import { need, needReplica } from "./items/lookup.js";
import { sameKind } from "./items/stacks.js";
import { others } from "./shared/others.js";

const LARGEST = 2 ** 32 - 1;

/** Lets one entity stand for several items of a kind. */
export class Stackable extends Component {
  static readonly setters = {
    stacksize: (self: Stackable, size: number): void => needReplica(self.inst, "stackable").SetStackSize(size),
    maxsize: (self: Stackable, size: number): void => {
      if (self.originalmaxsize !== undefined) self.limit(Infinity, size);
      needReplica(self.inst, "stackable").SetMaxSize(size);
    },
  };

  declare stacksize: number;
  /** The most that it holds. It must be one of the `TUNING.STACK_SIZE_…` values. */
  declare maxsize: number;
  /** The usual `maxsize`, while that is being ignored. */
  declare originalmaxsize?: number;
  declare ondestack?: (part: Entity, rest: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.stacksize = 1;
    this.G.makereadonly(this, "originalmaxsize");
    this.maxsize = this.G.TUNING.STACK_SIZE_MEDITEM;
  }

  /** Lifts the limit on its size, or restores it. */
  SetIgnoreMaxSize(ignore?: Value): void {
    const { maxsize, originalmaxsize: original } = this;
    if (truthy(ignore) && maxsize !== Infinity) this.limit(Infinity, maxsize);
    else if (!truthy(ignore) && original !== undefined) this.limit(original, undefined);
    else return;
    needReplica(this.inst, "stackable").SetIgnoreMaxSize(truthy(ignore));
  }

  /** Whether it is more than one item. */
  IsStack(): boolean {
    return this.stacksize > 1;
  }

  /** How many items it is. */
  StackSize(): number {
    return this.stacksize;
  }

  /** Whether it has no room for more. */
  IsFull(): boolean {
    return this.stacksize >= this.maxsize;
  }

  /** Whether it is past its usual limit. */
  IsOverStacked(): boolean {
    return this.stacksize > (this.originalmaxsize ?? this.maxsize);
  }

  /** How many more it has room for. */
  RoomLeft(): number {
    return this.maxsize - this.stacksize;
  }

  /** Sets what to call when `Get` splits it. */
  SetOnDeStack(fn?: (part: Entity, rest: Entity) => void): void {
    this.ondestack = fn;
  }

  /** Sets how many items it is, limit or not, and pushes `stacksizechange`. */
  SetStackSize(size: number): void {
    const old = this.stacksize;
    this.stacksize = Math.min(size, LARGEST);
    this.inst.PushEvent("stacksizechange", { stacksize: size, oldstacksize: old });
  }

  /** Splits off `count` items as a new entity. If that is all of them, gives this entity. */
  Get(count = 1): Entity {
    const { inst } = this;
    const left = this.stacksize - count;
    if (left <= 0) return inst;
    const part = this.G.SpawnPrefab(inst.prefab as string, inst.skinname, inst.skin_id) as Entity;
    this.SetStackSize(left);
    need(part, "stackable").SetStackSize(count);
    this.ondestack?.(part, inst);
    copyCondition(inst, part);
    return part;
  }

  /** Takes in as much of `item` as fits, if it is of the same kind. Gives `item` if some is left over. */
  Put(item: Entity, source?: Vector3): Entity | undefined {
    const { inst } = this;
    if (!sameKind(item, inst)) return undefined;
    const other = need(item, "stackable");
    const [offered, old] = [other.stacksize, this.stacksize];
    const taken = Math.min(offered, this.maxsize - old);
    inst.components.perishable?.Dilute(taken, need(item, "perishable").perishremainingtime as number);
    inst.components.inventoryitem?.DiluteMoisture(item, taken);
    inst.components.edible?.DiluteChill(item, taken);
    if (taken === offered) item.Remove();
    else other.resize(offered - taken, offered, source);
    this.resize(old + taken, old, source);
    return taken === offered ? undefined : item;
  }

  OnSave(): { stack: number } | Nothing {
    return this.stacksize === 1 ? undefined : { stack: this.stacksize };
  }

  OnLoad(data: { stack?: number }): void {
    this.resize(data.stack ?? this.stacksize, 1);
  }

  GetDebugString(): string {
    const limit = this.maxsize === Infinity ? "--" : this.maxsize;
    return (
      sprintf("%d/%s", this.stacksize, limit) + (this.originalmaxsize ? sprintf("(%d)", this.originalmaxsize) : "")
    );
  }

  private resize(size: number, old: number, source?: Vector3): void {
    this.stacksize = Math.min(size, LARGEST);
    this.inst.PushEvent("stacksizechange", { stacksize: this.stacksize, oldstacksize: old, src_pos: source });
  }

  private limit(size: number, original: number | undefined): void {
    storeQuietly(this, "maxsize", size);
    storeQuietly(this, "originalmaxsize", original);
  }
}

/** Makes a part that was split off as fresh, as charged and as wet as its stack, and gives it the same owner. */
function copyCondition(stack: Entity, part: Entity): void {
  const { perishable, inventoryitem } = part.components;
  if (perishable) perishable.perishremainingtime = need(stack, "perishable").perishremainingtime;
  const [from, to] = [others(stack), others(part)];
  if (from.curseditem && to.curseditem) {
    from.curseditem.CopyCursedFields(to.curseditem);
    if (stack.HasTag("applied_curse")) {
      set(part, "skipspeech", true);
      part.AddTag("applied_curse");
    }
  }
  if (to.rechargeable && from.rechargeable?.IsCharged() === false) {
    to.rechargeable.SetChargeTime(from.rechargeable.GetChargeTime());
    to.rechargeable.SetCharge(from.rechargeable.GetCharge());
  }
  const original = stack.components.inventoryitem;
  if (!inventoryitem || !original) return;
  if (original.owner) inventoryitem.OnPutInInventory(original.owner);
  inventoryitem.InheritMoisture(original.GetMoisture(), original.IsWet());
}
