import { get, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { rememberPlace } from "./items/holder.js";
import { need, setTag } from "./items/lookup.js";

type GiftTest = (inst: Entity, item: Entity, giver?: Entity, count?: number) => Value;
type GiftFn = (inst: Entity, giver: Entity | undefined, item: Entity, count?: number) => void;

function retag({ inst, enabled, acceptnontradable }: Trader): void {
  setTag(inst, "trader", truthy(enabled));
  setTag(inst, "alltrader", truthy(enabled) && truthy(acceptnontradable));
}

/** Lets an entity be given items. */
export class Trader extends Component {
  static readonly setters = { enabled: retag, acceptnontradable: retag };

  declare enabled: boolean;
  /** Whether a gift is removed, rather than put in its inventory. Starts true. */
  declare deleteitemonaccept: boolean;
  /** Whether it takes items with no `tradable` component too. */
  declare acceptnontradable: boolean;
  declare acceptstacks?: boolean;
  declare test?: GiftTest;
  declare abletoaccepttest?: GiftTest;
  declare onaccept?: GiftFn;
  declare onrefuse?: GiftFn;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.enabled = this.deleteitemonaccept = true;
    this.acceptnontradable = false;
  }

  OnRemoveFromEntity(): void {
    this.inst.RemoveTag("trader");
    this.inst.RemoveTag("alltrader");
  }

  /** Lets it take gifts. */
  Enable(): void {
    this.enabled = true;
  }

  /** Stops it taking gifts. */
  Disable(): void {
    this.enabled = false;
  }

  /** Sets the test of whether it wants a gift. Failing it counts as a refusal. */
  SetAcceptTest(test?: GiftTest): void {
    this.test = test;
  }

  /** Sets the test of whether it can take a gift at all, which may give a reason too. */
  SetAbleToAcceptTest(test?: GiftTest): void {
    this.abletoaccepttest = test;
  }

  /** Sets what to call when it takes a gift. */
  SetOnAccept(fn?: GiftFn): void {
    this.onaccept = fn;
  }

  /** Sets what to call when it refuses a gift. */
  SetOnRefuse(fn?: GiftFn): void {
    this.onrefuse = fn;
  }

  /** Makes it take whole stacks. */
  SetAcceptStacks(): void {
    this.acceptstacks = true;
  }

  /** True if it takes whole stacks. */
  IsAcceptingStacks(): boolean | undefined {
    return this.acceptstacks;
  }

  /** Whether `other` is on its way to give it something. */
  IsTryingToTradeWithMe(other: Entity): boolean {
    const deed = other.GetBufferedAction();
    const isGiving = (name: string): boolean => deed?.action === get(this.G.ACTIONS as object, name);
    return deed?.target === this.inst && ["GIVE", "GIVEALLTOPLAYER", "GIVETOPLAYER"].some(isGiving);
  }

  /** Whether it can take a gift now, and if not, the reason where there is one. */
  AbleToAccept(item?: Entity, giver?: Entity, count?: number): Value[] {
    const { inst } = this;
    if (!this.enabled || !item) return [false];
    if (this.abletoaccepttest) return this.$realm.callAll(get(this, "abletoaccepttest"), [inst, item, giver, count]);
    const { health, sleeper, inventoryitem } = inst.components;
    if (health?.IsDead()) return [false, "DEAD"];
    if (inventoryitem?.owner) return [true];
    if (sleeper?.IsAsleep()) return [false, "SLEEPING"];
    return inst.sg?.HasStateTag("busy") ? [false, "BUSY"] : [true];
  }

  /** A true value if it wants a gift. */
  WantsToAccept(item: Entity, giver?: Entity, count?: number): Value {
    return this.enabled && (this.test ? this.test(this.inst, item, giver, count) : true);
  }

  /** Offers it `count` of an item, or one. Says whether it took them, and then pushes `trade`. */
  AcceptGift(giver: Entity | undefined, item: Entity, count?: number): boolean {
    const { inst } = this;
    if (!truthy(this.AbleToAccept(item, giver, count)[0])) return false;
    if (!truthy(this.WantsToAccept(item, giver, count))) {
      this.onrefuse?.(inst, giver, item);
      return false;
    }
    const { stackable } = item.components;
    const wanted = count ?? 1;
    const gift = stackable && stackable.stacksize > wanted ? stackable.Get(wanted) : item;
    if (gift === item) need(item, "inventoryitem").RemoveFromOwner(true);
    if (this.deleteitemonaccept) gift.Remove();
    else inst.components.inventory?.GiveItem(rememberPlace(gift), undefined, giver?.GetPosition());
    this.onaccept?.(inst, giver, gift, wanted);
    inst.PushEvent("trade", { giver, item: gift });
    return true;
  }

  GetDebugString(): string {
    return String(truthy(this.enabled));
  }
}
