import { insert, invoke, items, len, type List, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";
import { moveTo, type Point } from "./shared/living.js";
import { tagSetters } from "./shared/tag-setters.js";

type Wrapped = { prefab: string; skinname?: string; skin_id?: Value; data?: never };
type WrappedFn = (inst: Entity, count: number, doer?: Entity) => void;
type UnwrappedFn = (inst: Entity, at: Point, doer?: Entity) => void;
type DelayFn = (inst: Entity, doer?: Entity) => number | undefined;

/** A bundle, which holds the save records of items and spawns them again when opened. */
export class Unwrappable extends Component {
  declare itemdata?: List<Wrapped>;
  /** It is tagged `unwrappable` while this is true. */
  declare canbeunwrapped: boolean;
  /** The session in which it was wrapped. */
  declare origin?: string;
  declare peekcontainer?: string;
  declare onwrappedfn?: WrappedFn;
  declare onunwrappedfn?: UnwrappedFn;
  declare unwrapdelayfn?: DelayFn;

  static readonly setters = tagSetters({ canbeunwrapped: "unwrappable" });

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.canbeunwrapped = true;
  }

  /** Sets what runs when it is filled or loaded. */
  SetOnWrappedFn(fn?: WrappedFn): void {
    this.onwrappedfn = fn;
  }

  /** Sets what runs when it has been opened. */
  SetOnUnwrappedFn(fn?: UnwrappedFn): void {
    this.onunwrappedfn = fn;
  }

  /** Sets what gives the seconds that it takes to open. */
  SetUnwrapDelayFn(fn?: DelayFn): void {
    this.unwrapdelayfn = fn;
  }

  /** Sets the container prefab that shows what is inside, and tags it `canpeek`. */
  SetPeekContainer(prefab?: string): void {
    this.peekcontainer = prefab;
    this.inst.AddOrRemoveTag("canpeek", prefab !== undefined);
  }

  /** Records entities, which the caller then removes, or new ones of the prefabs named. */
  WrapItems(contents: List<Entity | string>, doer?: Entity): void {
    if (len(contents) === 0) return;
    this.origin = (this.G.TheWorld as unknown as { meta: { session_identifier: string } }).meta.session_identifier;
    this.itemdata = [];
    for (const entry of items(contents)) {
      const item = typeof entry === "string" ? this.G.SpawnPrefab(entry)! : entry;
      insert(this.itemdata, invoke(item, "GetSaveRecord")[0] as Wrapped);
      item.PushEvent("wrappeditem", { bundle: this.inst, doer });
      if (item !== entry) item.Remove();
    }
    this.onwrappedfn?.(this.inst, len(this.itemdata), doer);
  }

  /** Drops what is inside, after the delay unless `now`. Pushes `unwrapped`. */
  Unwrap(doer?: Entity, now?: Value): void {
    const { inst, itemdata } = this;
    const delay = truthy(now) ? undefined : or(this.unwrapdelayfn?.(inst, doer), undefined);
    const holder = doer && itemdata && inst.components.inventoryitem?.GetGrandOwner();
    const beside = holder && (holder === doer || delay !== undefined || holder.HasTag("pocketdimension_container"));
    const at = beside ? this.spotBeside(doer) : inst.GetPosition();
    at.y = 0;
    if (itemdata && delay !== undefined) {
      if (beside) doer.components.inventory!.DropItem(inst, true, false, at);
      inst.DoTaskInTime(delay, () => this.Unwrap(doer?.IsValid() ? doer : undefined, true));
      return;
    }
    for (const record of items(itemdata ?? [])) this.release(record, at, doer);
    this.itemdata = undefined;
    inst.PushEvent("unwrapped", { doer });
    this.onunwrappedfn?.(inst, at, doer);
  }

  OnSave(): { items: List<Wrapped>; origin?: string } | undefined {
    return this.itemdata && { items: this.itemdata, origin: this.origin };
  }

  OnLoad(data: { items?: List<Wrapped>; origin?: string }): void {
    if (!data.items || len(data.items) === 0) return;
    this.itemdata = data.items;
    this.origin = data.origin;
    this.onwrappedfn?.(this.inst, len(data.items));
  }

  private spotBeside(doer: Entity): Point {
    const { G } = this;
    const from = doer.GetPosition();
    const clear = (point: Point): boolean => !G.TheWorld.Map.IsPointNearHole(point);
    const search = [from, doer.Transform.GetRotation() * G.DEGREES, 1, 8, false, true, clear];
    const [offset] = this.$realm.callAll(G.FindWalkableOffset, search) as [Point?];
    return G.Vector3(from.x + (offset?.x ?? 0), 0, from.z + (offset?.z ?? 0));
  }

  private release({ prefab, skinname, skin_id, data }: Wrapped, at: Point, doer?: Entity): void {
    const item = this.G.SpawnPrefab(prefab, skinname, skin_id);
    if (!item?.IsValid()) return;
    moveTo(item, at);
    item.SetPersistData(data);
    item.components.inventoryitem?.OnDropped(true, 0.5);
    item.PushEvent("unwrappeditem", { bundle: this.inst, doer });
  }
}
