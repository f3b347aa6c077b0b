import { type Dict, entries, Failure, get, type List, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { dictKeys } from "../lua-values.js";
import { applyLayout, type ContainerWidget, type Layout } from "../modules/containers.js";
import type { Value } from "../types.js";
import { ContainerCursor } from "./container/cursor.js";
import { storeQuietly } from "./items/cells.js";
import { type ItemRecord, need, needReplica, type Saved } from "./items/lookup.js";
import { Recorder } from "./items/stacks.js";

/** What `WidgetSetup` sets, on both sides. They are read-only afterwards, since a change would not reach clients. */
const LAYOUT_FIELDS =
  "numslots acceptsstacks usespecificslotsforitems issidewidget type widget itemtestfn priorityfn openlimit".split(" ");

type OpenFn = (inst: Entity, data: { doer: Entity }) => void;

/** What a container uses of whoever opens it. */
interface Opener {
  HUD?: { OpenContainer(inst: Entity, side: boolean): void; CloseContainer(inst: Entity, side: boolean): void };
  components: {
    playeractionpicker?: { RegisterContainer(inst: Entity): void; UnregisterContainer(inst: Entity): void };
    rider?: { GetMount(): Entity | undefined };
  };
}

const asOpener = (doer: Entity): Opener => doer as unknown as Opener;
const closeInner = (item: Entity, doer: Value): void => item.components.container?.Close(doer as Entity | undefined);

function passOnDespawn(inst: Entity): void {
  for (const item of inst.components.container?.ordered() ?? []) item.PushEvent("player_despawn");
}

function refuseChange(): never {
  throw new Failure("an item went into or out of a read-only container");
}

/** The slots of a chest, a backpack or a pot, which players open. */
export class Container extends ContainerCursor {
  static readonly setters = {
    canbeopened: (self: Container, value: boolean): void => needReplica(self.inst, "container").SetCanBeOpened(value),
    skipopensnd: (self: Container, value: boolean): void => needReplica(self.inst, "container").SetSkipOpenSnd(value),
    skipclosesnd: (self: Container, value: boolean): void => needReplica(self.inst, "container").SetSkipCloseSnd(value),
  };
  static readonly aliases = { OnRemoveEntity: "Close", OnRemoveFromEntity: "Close" };

  declare canbeopened: boolean;
  declare skipopensnd: boolean;
  declare skipclosesnd: boolean;
  /** Set this to keep it open when the opener walks away. */
  declare skipautoclose?: boolean;
  declare stay_open_on_hide?: boolean;
  /** Whether rain reaches what is inside. */
  declare isexposed?: boolean;
  declare issidewidget: boolean;
  /** Its kind, such as `chest`, `pack` or `cooker`. A player has one of each kind open at most. */
  declare type?: string;
  declare widget?: ContainerWidget;
  /** Who has it open, as a set. */
  declare openlist: Dict<Entity, boolean>;
  declare opencount: number;
  /** How many may have it open at once. */
  declare openlimit?: number;
  /** A tag that a player needs to open it. */
  declare restrictedtag?: string;
  declare readonlycontainer_addedpreserver?: boolean;
  /** Called when the first opener opens it. */
  declare onopenfn?: OpenFn;
  /** Called when the last opener closes it. */
  declare onclosefn?: (inst: Entity, doer: Entity) => void;
  declare onanyopenfn?: OpenFn;
  declare onanyclosefn?: OpenFn;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.slots = {};
    this.openlist = {};
    this.numslots = this.opencount = 0;
    this.canbeopened = this.acceptsstacks = true;
    this.skipopensnd = this.skipclosesnd = this.usespecificslotsforitems = this.issidewidget = false;
    this.ignoresound = this.ignoreoverstacked = false;
    this.G.makereadonly(this, "infinitestacksize");
    this.G.makereadonly(this, "readonlycontainer");
    inst.ListenForEvent("player_despawn", passOnDespawn);
  }

  /** Gives it a layout: `layout`, or the one under `name` or its prefab's name in `containers.params`. */
  WidgetSetup(name?: string, layout?: Layout): void {
    for (const field of LAYOUT_FIELDS) this.G.removesetter(this, field);
    applyLayout(this, name, layout);
    needReplica(this.inst, "container").WidgetSetup(name, layout);
    for (const field of LAYOUT_FIELDS) this.G.makereadonly(this, field);
  }

  /** How it is drawn. */
  GetWidget(): ContainerWidget | undefined {
    return this.widget;
  }

  /** Whether it is drawn at the side of the screen, as a backpack is. */
  IsSideWidget(): boolean {
    return this.issidewidget;
  }

  /** Sets the number of slots, which can only grow. */
  SetNumSlots(count: number): void {
    if (count - this.numslots < 0)
      throw new Failure(`a container cannot shrink, from ${this.numslots} slots to ${count}`);
    this.numslots = count;
  }

  /** Opens it for `doer`, closing any other of its kind, and pushes `onopen`. */
  Open(doer?: Entity): void {
    if (!doer || get(this.openlist, doer)) return;
    const { inst } = this;
    if (!this.skipautoclose) inst.StartUpdatingComponent(this);
    const open = doer.components.inventory?.opencontainers;
    for (const [other] of open ? entries(open) : []) {
      const container = need(other, "container");
      if (other.prefab === inst.prefab || container.type === this.type) container.Close(doer);
    }
    if (open) set(open, inst, true);
    set(this.openlist, doer, true);
    this.opencount += 1;
    needReplica(inst, "container").AddOpener(doer);
    if (!this.showTo(doer, "open") && this.widget?.buttoninfo)
      asOpener(doer).components.playeractionpicker?.RegisterContainer(inst);
    inst.PushEvent("onopen", { doer });
    if (this.opencount === 1) this.onopenfn?.(inst, { doer });
    this.onanyopenfn?.(inst, { doer });
  }

  /** Closes it and the containers inside, for `doer` or for everybody, and pushes `onclose`. */
  Close(doer?: Entity): void {
    this.ForEachItem(closeInner, doer);
    if (!doer) return entries(this.openlist).forEach(([opener]) => this.Close(opener));
    if (!get(this.openlist, doer)) return;
    const { inst } = this;
    set(this.openlist, doer, undefined);
    this.opencount -= 1;
    inst.replica.container?.RemoveOpener(doer);
    if (this.opencount === 0) inst.StopUpdatingComponent(this);
    if (!this.showTo(doer, "close")) asOpener(doer).components.playeractionpicker?.UnregisterContainer(inst);
    const open = doer.components.inventory?.opencontainers;
    if (open) set(open, inst, undefined);
    if (this.opencount === 0) this.onclosefn?.(inst, doer);
    this.onanyclosefn?.(inst, { doer });
    inst.PushEvent("onclose", { doer });
  }

  /** Whether anybody has it open. */
  IsOpen(): boolean {
    return this.opencount > 0;
  }

  /** True if `viewer` has it open. */
  IsOpenedBy(viewer?: Entity): boolean | undefined {
    return get(this.openlist, viewer);
  }

  /** Whether anybody but `viewer` has it open. */
  IsOpenedByOthers(viewer?: Entity): boolean {
    return this.opencount > (get(this.openlist, viewer) ? 1 : 0);
  }

  /** Whether one more may open it. */
  CanOpen(): boolean {
    return this.opencount < (this.openlimit ?? Infinity);
  }

  /** Everybody who has it open. */
  GetOpeners(): List<Entity> {
    return this.list(dictKeys(this.openlist));
  }

  /** Whether `target` is a player who may not open it. */
  IsRestricted(target: Entity): boolean {
    return target.HasTag("player") && Boolean(this.restrictedtag && !target.HasTag(this.restrictedtag));
  }

  /** Sets whether its stacks may pass their usual limit. Turning that off drops the excess. */
  EnableInfiniteStackSize(enable?: Value): void {
    const on = truthy(enable);
    if (on === truthy(this.infinitestacksize)) return;
    storeQuietly(this, "infinitestacksize", on || undefined);
    for (const item of this.ordered()) {
      if (on) item.components.stackable?.SetIgnoreMaxSize(true);
      else this.restoreLimit(item, true);
    }
    needReplica(this.inst, "container").EnableInfiniteStackSize(on);
  }

  /** Sets whether its items can be seen but not moved. They neither spoil nor cool meanwhile. */
  EnableReadOnlyContainer(enable?: Value): void {
    const { inst } = this;
    const on = truthy(enable);
    if (on === truthy(this.readonlycontainer)) return;
    storeQuietly(this, "readonlycontainer", on || undefined);
    for (const event of ["itemget", "itemlose"])
      inst[on ? "ListenForEvent" : "RemoveEventCallback"](event, refuseChange);
    needReplica(inst, "container").EnableReadOnlyContainer(on);
    if (this.readonlycontainer_addedpreserver) inst.RemoveComponent("preserver");
    this.readonlycontainer_addedpreserver = (on && !inst.components.preserver) || undefined;
    if (!this.readonlycontainer_addedpreserver) return;
    inst.AddComponent("preserver");
    need(inst, "preserver").SetPerishRateMultiplier(0);
    need(inst, "preserver").SetTemperatureRateMultiplier(0);
  }

  /** Closes it for those who have gone away, or cannot see it. */
  OnUpdate(): void {
    const { inst, G } = this;
    if (this.opencount === 0) return inst.StopUpdatingComponent(this);
    const carrier = inst.components.inventoryitem?.GetGrandOwner();
    for (const [opener] of entries(this.openlist)) {
      const mount = asOpener(opener).components.rider?.GetMount();
      if (mount !== inst && !(carrier && (carrier === opener || carrier === mount))) {
        const near = !mount && opener.IsValid() && opener.IsNear(inst, G.CONTAINER_AUTOCLOSE_DISTANCE);
        if (!near || !G.CanEntitySeeTarget(opener, inst)) this.Close(opener);
      } else if ((mount === inst || inst.HasTag("portablestorage")) && !opener.sg?.HasStateTag("keep_pocket_rummage")) {
        this.Close(opener);
        opener.PushEventImmediate("ms_closeportablestorage", { item: inst });
      }
    }
  }

  OnSave(): Saved<{ items: Dict<number, ItemRecord> }> {
    const recorder = new Recorder();
    return [{ items: recorder.all(this.slots) }, recorder.references];
  }

  OnLoad(data: { items?: Dict<number, ItemRecord> }, newents?: Value): void {
    for (const [slot, record] of entries<number, ItemRecord>(data.items ?? {})) {
      const item = this.G.SpawnSaveRecord(record, newents as never);
      if (item) this.GiveItem(item, slot);
    }
  }

  /** Opens or closes it on `doer`'s screen, with its sound. Says whether `doer` has a screen here. */
  private showTo(doer: Entity, change: "open" | "close"): boolean {
    const { HUD } = asOpener(doer);
    if (!HUD) return false;
    const side = this.IsSideWidget();
    HUD[change === "open" ? "OpenContainer" : "CloseContainer"](this.inst, side);
    doer.PushEvent("refreshcrafting");
    if (this[`skip${change}snd`]) return true;
    const usual = side ? `dontstarve/wilson/backpack_${change}` : `dontstarve/HUD/Together_HUD/container_${change}`;
    this.G.TheFocalPoint?.SoundEmitter.PlaySound(this.widget?.[`${change}sound`] ?? usual);
    return true;
  }
}
