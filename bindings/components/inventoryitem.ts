import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import { random } from "../random.js";
import type { Data, Nothing, Value } from "../types.js";
import type { Container } from "./container.js";
import type { Inventory } from "./inventory.js";
import type { InventoryItemReplica } from "./inventoryitem_replica.js";
import { holderOf } from "./items/holder.js";
import { ItemWetness } from "./items/item-wetness.js";
import { need, needReplica } from "./items/lookup.js";
import { eachItem } from "./items/stacks.js";

function tellOwnerOfStackSize(inst: Entity, { src_pos, stacksize, oldstacksize }: Data): void {
  need(inst, "inventoryitem").owner?.PushEvent("stacksizechange", { item: inst, src_pos, stacksize, oldstacksize });
}

const enterLimbo = (inst: Entity): void => need(inst, "inventoryitem").SetLanded(false, false);
const exitLimbo = (inst: Entity): void => need(inst, "inventoryitem").SetLanded(false, true);

type Setter = Extract<keyof InventoryItemReplica, `Set${string}`>;

function replicatedBy(method: Setter): (self: Component, value: never) => void {
  return (self, value) => needReplica(self.inst, "inventoryitem")[method](value);
}

/** Lets an entity be picked up, carried and dropped. */
export class InventoryItem extends ItemWetness {
  static readonly setters = {
    atlasname: replicatedBy("SetAtlas"),
    imagename: replicatedBy("SetImage"),
    owner: replicatedBy("SetOwner"),
    canbepickedup: replicatedBy("SetCanBePickedUp"),
    cangoincontainer: replicatedBy("SetCanGoInContainer"),
    canonlygoinpocket: replicatedBy("SetCanOnlyGoInPocket"),
    canonlygoinpocketorpocketcontainers: replicatedBy("SetCanOnlyGoInPocketOrPocketContainers"),
    isacidsizzling: replicatedBy("SetIsAcidSizzling"),
    grabbableoverridetag: replicatedBy("SetGrabbableOverrideTag"),
  };

  /** The entity whose inventory or container holds it. */
  declare owner?: Entity;
  /** The path of the atlas that has its icon. */
  declare atlasname?: string;
  /** The name of its icon, without `.tex`. The prefab's name if unset. */
  declare imagename?: string;
  declare canbepickedup: boolean;
  declare canbepickedupalive: boolean;
  /** False for what can only be worn, such as a backpack. */
  declare cangoincontainer: boolean;
  declare canonlygoinpocket: boolean;
  declare canonlygoinpocketorpocketcontainers: boolean;
  /** Whether its owner keeps it on dying. */
  declare keepondeath: boolean;
  /** Whether it is set down, and not tossed, when dropped. */
  declare nobounce: boolean;
  /** True until a player first picks it up. */
  declare isnew: boolean;
  declare trappable: boolean;
  declare sinks: boolean;
  declare droprandomdir: boolean;
  declare isacidsizzling: boolean;
  declare grabbableoverridetag?: string;
  declare pushlandedevents: boolean;
  declare is_landed: boolean;
  declare ondropfn?: (inst: Entity) => void;
  declare onactiveitemfn?: (inst: Entity, owner: Entity) => void;
  declare onpickupfn?: (inst: Entity, taker: Entity, source?: Vector3) => Value;
  declare onputininventoryfn?: (inst: Entity, owner: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.owner = this.atlasname = this.imagename = this.grabbableoverridetag = undefined;
    this.canbepickedup = this.cangoincontainer = this.isnew = this.trappable = this.pushlandedevents = true;
    this.canbepickedupalive = this.canonlygoinpocket = this.canonlygoinpocketorpocketcontainers = false;
    this.nobounce = this.keepondeath = this.sinks = this.droprandomdir = this.isacidsizzling = false;
    this.SetLanded(false, true);
    inst.ListenForEvent("stacksizechange", tellOwnerOfStackSize);
    inst.ListenForEvent("enterlimbo", enterLimbo);
    inst.ListenForEvent("exitlimbo", exitLimbo);
    if (!inst.components.waterproofer) this.EnableMoisture(true);
  }

  OnRemoveFromEntity(): void {
    this.EnableMoisture(false);
    this.inst.RemoveEventCallback("stacksizechange", tellOwnerOfStackSize);
  }

  OnRemoveEntity(): void {
    const { inventory, container } = this.owner?.components ?? {};
    if (inventory) inventory.RemoveItem(this.inst, true);
    else container?.keepingOverstacked(() => container.RemoveItem(this.inst, true));
    this.G.TheWorld.PushEvent("forgetinventoryitem", this.inst);
  }

  /** Sets `owner`, and nothing else. */
  SetOwner(owner?: Entity): void {
    this.owner = owner;
  }

  /** Clears `owner`, and nothing else. */
  ClearOwner(): void {
    this.owner = undefined;
  }

  /** Sets what to call once it is dropped. */
  SetOnDroppedFn(fn?: (inst: Entity) => void): void {
    this.ondropfn = fn;
  }

  /** Sets what to call once it is on the cursor. */
  SetOnActiveItemFn(fn?: (inst: Entity, owner: Entity) => void): void {
    this.onactiveitemfn = fn;
  }

  /** Sets what to call as it is picked up. A true result says that the item is gone. */
  SetOnPickupFn(fn?: (inst: Entity, taker: Entity, source?: Vector3) => Value): void {
    this.onpickupfn = fn;
  }

  /** Sets what to call once it is in an inventory or a container. */
  SetOnPutInInventoryFn(fn?: (inst: Entity, owner: Entity) => void): void {
    this.onputininventoryfn = fn;
  }

  /** Sets whether it sinks in the ocean. */
  SetSinks(sinks: boolean): void {
    this.sinks = sinks;
    if (this.is_landed) this.TryToSink();
  }

  /** Changes its icon, and pushes `imagechange`. */
  ChangeImageName(name?: string): void {
    this.imagename = name;
    this.inst.PushEvent("imagechange");
  }

  /** Whether it has an owner. */
  IsHeld(): boolean {
    return this.owner !== undefined;
  }

  /** Whether `holder` is its direct owner. */
  IsHeldBy(holder?: Entity): boolean {
    return this.owner === holder;
  }

  /** The first owner up the chain that is no item itself. */
  GetGrandOwner(): Entity | Nothing {
    const outer = this.owner?.components.inventoryitem;
    return outer ? outer.GetGrandOwner() : this.owner;
  }

  /** The container or inventory that holds it. */
  GetContainer(): Container | Inventory | Nothing {
    return this.owner && holderOf(this.owner);
  }

  /** The number of the slot that holds it. */
  GetSlotNum(): number | Nothing {
    return this.owner && holderOf(this.owner)?.GetItemSlot(this.inst);
  }

  /** A true value if it is in a container, or carried by someone waterproof. */
  IsSheltered(): Value {
    const { container, inventory } = this.owner?.components ?? {};
    return this.IsHeld() && (container ?? inventory?.IsWaterproof());
  }

  /** Whether acid rain is eating at it. */
  IsAcidSizzling(): boolean {
    return needReplica(this.inst, "inventoryitem").IsAcidSizzling();
  }

  /** Takes one of its stack, or all of it, out of whatever holds it. Gives what was taken. */
  RemoveFromOwner(whole?: Value, keepOverstacked?: Value): Entity | Nothing {
    const { container, inventory } = this.owner?.components ?? {};
    return (inventory ?? container)?.RemoveItem(this.inst, whole, undefined, keepOverstacked);
  }

  /** Silences it as it is put away. */
  HibernateLivingItem(): void {
    this.inst.SoundEmitter?.KillAllSounds();
  }

  /** Runs as it is taken out again. A brain restarts by itself, on leaving limbo. */
  WakeLivingItem(): void {}

  /** Runs as `taker` picks it up, and pushes `onpickup`. A true result says that the item is gone. */
  OnPickup(taker: Entity, source?: Vector3): Value {
    const { inst } = this;
    const { burnable } = inst.components;
    this.SetLanded(false, false);
    if (this.isnew && inst.prefab !== undefined && taker.HasTag("player")) this.isnew = false;
    if (burnable?.IsSmoldering()) {
      burnable.StopSmoldering();
      taker.components.health?.DoFireDamage(this.G.TUNING.SMOTHER_DAMAGE, undefined, true);
      if (taker.components.health) taker.PushEvent("burnt");
    }
    inst.PushEvent("onpickup", { owner: taker });
    return this.onpickupfn?.(inst, taker, source);
  }

  /** Makes it a child of `owner`, in limbo, and pushes `onputininventory`. */
  OnPutInInventory(owner: Entity): void {
    const { inst } = this;
    this.SetOwner(owner);
    owner.AddChild(inst);
    inst.RemoveFromScene();
    inst.Transform.SetPosition(0, 0, 0);
    this.HibernateLivingItem();
    this.onputininventoryfn?.(inst, owner);
    inst.PushEvent("onputininventory", owner);
    this.tellContents("onownerputininventory", owner);
  }

  /** Undoes `OnPutInInventory`. */
  OnRemoved(): void {
    this.owner?.RemoveChild(this.inst);
    this.ClearOwner();
    this.inst.ReturnToScene();
    this.WakeLivingItem();
  }

  /** Lets it fall from its owner, and pushes `ondropped`. */
  OnDropped(randomDirection?: Value, speed?: number): void {
    const { inst } = this;
    if (!inst.IsValid()) return void (this.owner = undefined);
    const [x, y, z] = (this.owner ?? inst).Transform.GetWorldPosition();
    this.OnRemoved();
    this.DoDropPhysics(x, y, z, randomDirection, speed);
    this.ondropfn?.(inst);
    inst.PushEvent("ondropped");
    this.tellContents("onownerdropped");
    inst.components.propagator?.Delay(5);
  }

  /** Tosses it from a point: straight up, or in a random direction with its speed scaled by `scale`. */
  DoDropPhysics(x: number, y: number, z: number, randomDirection?: Value, scale = 1): void {
    const { inst, nobounce } = this;
    this.SetLanded(nobounce, true);
    if (!inst.Physics) return inst.Transform.SetPosition(x, y, z);
    const lightness = inst.HasTag("heavy") ? 0.5 : 1;
    const lift = nobounce ? 0 : lightness;
    if (!truthy(randomDirection)) {
      inst.Physics.Teleport(x, y + lift, z);
      return inst.Physics.SetVel(0, 5 * lift, 0);
    }
    const speed = (2 * lightness + random(this.game)) * scale;
    const angle = random(this.game) * 2 * Math.PI;
    const [dx, dz] = [Math.cos(angle), -Math.sin(angle)];
    inst.Physics.Teleport(x + 0.01 * dx, y + lift, z + 0.01 * dz);
    inst.Physics.SetVel(speed * dx, nobounce ? 0 : 3 * speed, speed * dz);
  }

  /** Says whether it lies on the ground. If not, `watch` has it check each tick for landing. */
  SetLanded(landed: boolean, watch?: Value): void {
    const { inst } = this;
    if (!landed && truthy(watch)) inst.StartUpdatingComponent(this);
    else inst.StopUpdatingComponent(this);
    if (this.pushlandedevents && truthy(landed) !== truthy(this.is_landed)) {
      inst.PushEvent(landed ? "on_landed" : "on_no_longer_landed");
      if (landed) this.TryToSink();
    }
    this.is_landed = landed;
  }

  /** Whether it lies where nothing holds it up. */
  ShouldSink(): boolean | Nothing {
    if (this.IsHeld() || this.inst.IsInLimbo()) return undefined;
    const [x, , z] = this.inst.Transform.GetWorldPosition();
    return !this.G.TheWorld.Map.IsPassableAtPoint(x, 0, z, !this.sinks);
  }

  /** Sinks it, if nothing holds it up. The built-in world is all land. */
  TryToSink(): void {
    if (this.ShouldSink()) this.game.unsupported("SinkEntity");
  }

  OnUpdate(dt: number): void {
    const [, height] = this.inst.Transform.GetWorldPosition();
    const velocity = this.inst.Physics?.GetVelocity();
    const rise = velocity?.[1] ?? 0;
    const still = velocity?.every((part) => part === 0);
    if (still || (rise <= 0 && height + 1.5 * rise * dt < 0.01)) this.SetLanded(true, false);
  }

  private tellContents(event: string, data?: Value): void {
    const slots = this.inst.components.container?.slots;
    if (slots) for (const item of eachItem(slots)) item.PushEvent(event, data);
  }
}
