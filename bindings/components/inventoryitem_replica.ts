import { Failure, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import { clamp, numeric, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { DeployReplica, type Hash, KINDS, unlessZero, type Variables } from "./items/deploy-replica.js";
import { Classified, net, type Net } from "./items/net.js";

/** What the variables hold for an item that is no weapon, does not wear and does not perish. */
const [NO_RANGE, NO_WEAR, NO_PERISH] = [-99, 255, 63];

const VARIABLES = Object.entries(KINDS).map(([field, kind]) => ({ field, kind, name: `inventoryitem.${field}` }));

/** Scales a share to 1..`steps`, keeping 0 for nothing at all. */
const quantize = (share: number, steps: number): number =>
  share <= 0 ? 0 : clamp(Math.round(share * steps), 1, steps);

/** What a client knows of an inventory item. */
export class InventoryItemReplica extends DeployReplica {
  declare overrideimage?: string;
  declare _cannotbepickedup: Net<boolean>;
  declare _iswet: Net<boolean>;
  declare _isacidsizzling: Net<boolean>;
  declare _grabbableoverridetag: Hash;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._cannotbepickedup = net(inst, "bool", "inventoryitem._cannotbepickedup");
    this._iswet = net(inst, "bool", "inventoryitem._iswet", "iswetdirty");
    this._isacidsizzling = net(inst, "bool", "inventoryitem._isacidsizzling", "isacidsizzlingdirty");
    this._grabbableoverridetag = net(inst, "hash", "inventoryitem._grabbableoverridetag");
    const variables = VARIABLES.map(({ field, kind, name }) => [field, net(inst, kind, name)]);
    this.classified = this.game
      .service(Classified)
      .standIn("inventoryitem_classified", Object.fromEntries(variables) as Variables);
    if (this.G.TheWorld.ismastersim) this.startOnServer();
  }

  /** Tells clients whether it can be picked up. */
  SetCanBePickedUp(can: Value): void {
    this._cannotbepickedup.set(!truthy(can));
  }

  /** Whether `doer` can pick it up. */
  CanBePickedUp(doer?: Entity): boolean {
    const tag = unlessZero(this._grabbableoverridetag);
    if (tag !== undefined && doer?.HasTag(tag as string)) return true;
    if (doer && this.inst.HasTag("spider") && !doer.HasTag("spiderwhisperer")) return false;
    return !this._cannotbepickedup.value();
  }

  /** Tells clients the tag of those who can always pick it up. */
  SetGrabbableOverrideTag(tag?: string): void {
    this._grabbableoverridetag.set(tag ?? 0);
  }

  /** Tells clients whether it goes in containers. */
  SetCanGoInContainer(can: boolean): void {
    this.classified.cangoincontainer.set(can);
  }

  /** Whether it goes in containers. */
  CanGoInContainer(): boolean {
    return this.classified.cangoincontainer.value();
  }

  /** Tells clients whether it goes only in pockets. */
  SetCanOnlyGoInPocket(only: boolean): void {
    this.classified.canonlygoinpocket.set(only);
  }

  /** Whether it goes only in pockets. */
  CanOnlyGoInPocket(): boolean {
    return this.classified.canonlygoinpocket.value();
  }

  /** Tells clients whether it goes only in pockets, and containers that do. */
  SetCanOnlyGoInPocketOrPocketContainers(only: boolean): void {
    this.classified.canonlygoinpocketorpocketcontainers.set(only);
  }

  /** Whether it goes only in pockets, and containers that do. */
  CanOnlyGoInPocketOrPocketContainers(): boolean {
    return this.classified.canonlygoinpocketorpocketcontainers.value();
  }

  /** Tells clients its icon. */
  SetImage(name?: string): void {
    this.classified.image.set(name === undefined ? 0 : textureOf(name));
  }

  /** Changes its icon on this side alone. */
  OverrideImage(name?: string): void {
    this.overrideimage = name === undefined ? undefined : textureOf(name);
    this.inst.PushEvent("imagechange");
  }

  /** Its icon's file name, or the hash of it. */
  GetImage(): string | number {
    return this.overrideimage ?? unlessZero(this.classified.image) ?? textureOf(this.inst.prefab);
  }

  /** Tells clients its icon's atlas. The file must exist. */
  SetAtlas(path?: string): void {
    this.classified.atlas.set(path === undefined ? 0 : (callGlobal(this.game, "resolvefilepath", path)[0] as string));
  }

  /** Its icon's atlas, or the hash of that path. */
  GetAtlas(): Value {
    return unlessZero(this.classified.atlas) ?? this.G.GetInventoryItemAtlas(this.GetImage() as string);
  }

  /** Tells clients who holds it. */
  SetOwner(owner?: Entity): void {
    this.classified.owner.set(owner);
  }

  /** Whether it has an owner. */
  IsHeld(): boolean {
    return this.inst.components.inventoryitem?.IsHeld() ?? this.classified.owner.value() !== undefined;
  }

  /** Whether `holder` is its direct owner. */
  IsHeldBy(holder?: Entity): boolean {
    return (
      this.inst.components.inventoryitem?.IsHeldBy(holder) ??
      (holder !== undefined && this.classified.owner.value() === holder)
    );
  }

  /** Whether `holder` has it, directly or in a container. */
  IsGrandOwner(holder?: Entity): boolean {
    const { inventoryitem } = this.inst.components;
    if (inventoryitem) return inventoryitem.GetGrandOwner() === holder;
    const owner = this.classified.owner.value();
    return owner?.replica.inventoryitem?.IsGrandOwner(holder) ?? (owner !== undefined && owner === holder);
  }

  /** Tells clients how worn and how fresh it is. */
  SerializeUsage(): void {
    const { armor, finiteuses, fueled, perishable } = this.inst.components;
    this.sendWear((armor ?? finiteuses ?? fueled)?.GetPercent());
    this.sendFreshness(perishable?.GetPercent());
  }

  /** Pushes `percentusedchange` and `perishchange` with what the server last sent. */
  DeserializeUsage(): void {
    const [used, fresh] = [this.classified.percentused.value(), this.classified.perish.value()];
    if (used !== NO_WEAR) this.inst.PushEvent("percentusedchange", { percent: used / 100 });
    if (fresh !== NO_PERISH) this.inst.PushEvent("perishchange", { percent: fresh / (NO_PERISH - 1) });
  }

  /** Pushes `rechargetimechange`, with the seconds that it takes to recharge as `t`. */
  SetChargeTime(seconds?: number): void {
    this.inst.PushEvent("rechargetimechange", { t: seconds });
  }

  /** Tells clients that it is a weapon, and how much reach it adds. */
  SetAttackRange(range?: number): void {
    this.classified.attackrange.set(range ?? 0);
  }

  /** The reach that it adds as a weapon. */
  AttackRange(): number {
    const { weapon } = this.inst.components;
    if (weapon) return weapon.attackrange ?? 0;
    return this.IsWeapon() ? this.classified.attackrange.value() : 0;
  }

  /** Whether it is a weapon. */
  IsWeapon(): boolean {
    return this.inst.components.weapon !== undefined || this.classified.attackrange.value() > NO_RANGE;
  }

  /** Tells clients how it scales its wearer's speed. That travels as whole hundredths, from 0 to 2.55. */
  SetWalkSpeedMult(multiplier?: Value): void {
    const exact = 100 * numeric(multiplier ?? 1, "walkspeedmult");
    const hundredths = Math.trunc(Number(tostring(exact)));
    if (hundredths < 0 || hundredths > 255 || !(Math.abs(exact - hundredths) < 0.01)) {
      throw new Failure(`walkspeedmult must be a multiple of 0.01 from 0 to 2.55, not ${tostring(multiplier)}`);
    }
    this.classified.walkspeedmult.set(hundredths);
  }

  /** How it scales its wearer's speed. */
  GetWalkSpeedMult(): number {
    return this.inst.components.equippable?.GetWalkSpeedMult() ?? this.classified.walkspeedmult.value() / 100;
  }

  /** Tells clients the tag that wearing it takes. */
  SetEquipRestrictedTag(tag?: string): void {
    this.classified.equiprestrictedtag.set(tag ?? 0);
  }

  /** The tag that wearing it takes, or on a client the hash of it. */
  GetEquipRestrictedTag(): string | number | undefined {
    const { equippable } = this.inst.components;
    return equippable ? equippable.restrictedtag || undefined : unlessZero(this.classified.equiprestrictedtag);
  }

  /** Tells clients its moisture. */
  SetMoistureLevel(moisture: number): void {
    this.classified.moisture.set(moisture);
  }

  /** How wet it is, up to `TUNING.MAX_WETNESS`. */
  GetMoisture(): number {
    return this.inst.components.inventoryitemmoisture?.moisture ?? this.classified.moisture.value();
  }

  /** How wet it is, from 0 to 1. */
  GetMoisturePercent(): number {
    return this.GetMoisture() / this.G.TUNING.MAX_WETNESS;
  }

  /** Tells clients whether it is wet, and pushes `wetnesschange` on a change. */
  SetIsWet(wet: boolean): void {
    this.announce(this._iswet, wet, "wetnesschange");
  }

  /** Whether it counts as wet. */
  IsWet(): boolean {
    return this._iswet.value();
  }

  /** Tells clients whether acid eats at it, and pushes `acidsizzlingchange` on a change. */
  SetIsAcidSizzling(sizzling: boolean): void {
    this.announce(this._isacidsizzling, sizzling, "acidsizzlingchange");
  }

  /** Whether acid rain is eating at it. */
  IsAcidSizzling(): boolean {
    return this._isacidsizzling.value();
  }

  sendWear(share: number | undefined): void {
    this.classified.percentused.set(share === undefined ? NO_WEAR : quantize(share, 100));
  }

  sendFreshness(share: number | undefined): void {
    this.classified.perish.set(share === undefined ? NO_PERISH : quantize(share, NO_PERISH - 1));
  }

  private announce(variable: Net<boolean>, value: boolean, event: string): void {
    if (value === variable.value()) return;
    variable.set(value);
    this.inst.PushEvent(event, value);
  }

  /** Sends what the components added before this one would have. */
  private startOnServer(): void {
    const { inst, G } = this;
    const { weapon, equippable } = inst.components;
    const deployable = this.deployable();
    inst.ListenForEvent("percentusedchange", sendWear);
    inst.ListenForEvent("perishchange", sendFreshness);
    this.sendWear(undefined);
    this.sendFreshness(undefined);
    this.SetDeployMode(deployable?.mode ?? G.DEPLOYMODE.NONE);
    this.SetDeploySpacing(deployable?.spacing ?? G.DEPLOYSPACING.DEFAULT);
    this.SetDeployRestrictedTag(deployable?.restrictedtag);
    this.SetUseGridPlacer(deployable?.usegridplacer);
    this.SetAttackRange(weapon ? weapon.attackrange : NO_RANGE);
    this.SetWalkSpeedMult(equippable?.walkspeedmult);
    this.SetEquipRestrictedTag(equippable?.restrictedtag);
  }
}

function textureOf(name: Value): string {
  if (typeof name === "string" || typeof name === "number") return `${tostring(name)}.tex`;
  throw new Failure(`an inventory image's name must be a string, not ${tostring(name)}`);
}

function sendWear(inst: Entity, data: { percent?: number }): void {
  inst.replica.inventoryitem?.sendWear(data.percent);
}

function sendFreshness(inst: Entity, data: { percent?: number }): void {
  inst.replica.inventoryitem?.sendFreshness(data.percent);
}
