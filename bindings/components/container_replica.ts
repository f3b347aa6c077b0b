import { isEmpty, items, type List, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { applyLayout, containersOf, type ContainerWidget, type Layout } from "../modules/containers.js";
import type { Nothing, Value } from "../types.js";
import type { Container } from "./container.js";
import type { SlotTest } from "./container/contents.js";
import { HolderReplica, type SlotVariable } from "./items/holder-replica.js";
import { Classified, net, type Net } from "./items/net.js";
import { firstSlot } from "./items/stacks.js";

/** How many openers clients are told of. */
const MOST_OPENERS = 6;

/** What a client knows of a container. */
export class ContainerReplica extends HolderReplica {
  /** The net variables that the game keeps on `container_classified`. */
  declare classified: {
    infinitestacksize: Net<boolean>;
    readonlycontainer: Net<boolean>;
    _openers: List<SlotVariable>;
  };
  declare _cannotbeopened: Net<boolean>;
  declare _skipopensnd: Net<boolean>;
  declare _skipclosesnd: Net<boolean>;
  declare _numslots: number;
  declare acceptsstacks: boolean;
  declare usespecificslotsforitems: boolean;
  declare issidewidget: boolean;
  declare type?: string;
  declare widget?: ContainerWidget;
  declare itemtestfn?: SlotTest;
  declare priorityfn?: SlotTest;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._cannotbeopened = net(inst, "bool", "container._cannotbeopened");
    this._skipopensnd = net(inst, "bool", "container._skipopensnd");
    this._skipclosesnd = net(inst, "bool", "container._skipclosesnd");
    this._numslots = 0;
    this.acceptsstacks = true;
    this.usespecificslotsforitems = this.issidewidget = false;
    this.classified = this.game.service(Classified).standIn("container_classified", {
      infinitestacksize: net<boolean>(inst, "bool", "container.infinitestacksize"),
      readonlycontainer: net<boolean>(inst, "bool", "container.readonlycontainer"),
      _openers: Array.from({ length: MOST_OPENERS }, (_, at): SlotVariable =>
        net(inst, "entity", `container._openers[${at + 1}]`),
      ),
    });
    this.declareSlots("container", containersOf(this.game).MAXITEMSLOTS);
    if (!this.G.TheWorld.ismastersim) this.WidgetSetup(inst.prefab);
  }

  holder(): Container | undefined {
    return this.inst.components.container;
  }

  /** Gives it a layout, as the component's method does. A client calls this itself for a layout not named after the prefab. */
  WidgetSetup(name?: string, layout?: Layout): void {
    applyLayout(this, name, layout);
  }

  /** How it is drawn. */
  GetWidget(): ContainerWidget | undefined {
    return this.widget;
  }

  /** Sets the number of slots, on this side. */
  SetNumSlots(count: number): void {
    this._numslots = count;
  }

  /** The number of slots. */
  GetNumSlots(): number {
    return this._numslots;
  }

  /** Whether a slot may hold more than one item. */
  AcceptsStacks(): boolean {
    return this.acceptsstacks;
  }

  /** Whether it is drawn at the side of the screen. */
  IsSideWidget(): boolean {
    return this.issidewidget;
  }

  /** Tells clients whether it can be opened. */
  SetCanBeOpened(can: Value): void {
    this._cannotbeopened.set(!truthy(can));
  }

  /** Whether it can be opened. */
  CanBeOpened(): boolean {
    return !this._cannotbeopened.value();
  }

  /** Tells clients whether it opens without the usual sound. */
  SetSkipOpenSnd(skip: boolean): void {
    this._skipopensnd.set(skip);
  }

  /** Whether it opens without the usual sound. */
  ShouldSkipOpenSnd(): boolean {
    return this._skipopensnd.value();
  }

  /** Tells clients whether it closes without the usual sound. */
  SetSkipCloseSnd(skip: boolean): void {
    this._skipclosesnd.set(skip);
  }

  /** Whether it closes without the usual sound. */
  ShouldSkipCloseSnd(): boolean {
    return this._skipclosesnd.value();
  }

  /** Tells clients whether its stacks may pass their usual limit. */
  EnableInfiniteStackSize(enable: boolean): void {
    this.classified.infinitestacksize.set(enable);
  }

  /** Whether its stacks may pass their usual limit. */
  IsInfiniteStackSize(): boolean {
    return this.classified.infinitestacksize.value();
  }

  /** Tells clients whether its items can be moved. */
  EnableReadOnlyContainer(enable: boolean): void {
    this.classified.readonlycontainer.set(enable);
  }

  /** Whether its items can be seen but not moved. */
  IsReadOnlyContainer(): boolean {
    return this.classified.readonlycontainer.value();
  }

  /** Tells clients that `opener` has it open. */
  AddOpener(opener: Entity): void {
    this.openerVariable(undefined)?.set(opener);
  }

  /** Tells clients that `opener` has closed it. */
  RemoveOpener(opener: Entity): void {
    this.openerVariable(opener)?.set(undefined);
  }

  /** A true value if `viewer` has it open. */
  IsOpenedBy(viewer?: Entity): boolean | undefined {
    const holder = this.holder();
    return holder ? holder.IsOpenedBy(viewer) : viewer !== undefined && this.openerVariable(viewer) !== undefined;
  }

  /** Opens it for `doer`, on the server. */
  Open(doer?: Entity): void {
    (this.server() as Container).Open(doer);
  }

  /** Closes it for everybody, on the server. */
  Close(): void {
    this.holder()?.Close();
  }

  /** Whether a client must wait before it moves items, as it must while the container is closed. */
  IsBusy(): boolean {
    return !this.holder() && !this.IsOpenedBy(this.G.ThePlayer);
  }

  /** Whether it holds nothing. */
  IsEmpty(): boolean {
    return isEmpty(this.GetItems());
  }

  /** A true value if `item` is allowed in, or in one slot. */
  CanTakeItemInSlot(item?: Entity, slot?: number): Value {
    if (!item || !this.admits(item)) return false;
    return this.itemtestfn ? this.itemtestfn(this, item, slot) : true;
  }

  /** A true value if `item` goes here before it goes to the wearer's pockets. */
  ShouldPrioritizeContainer(item?: Entity): Value {
    return this.priorityfn && item && this.admits(item) ? this.priorityfn(this, item) : false;
  }

  /** The slot that `item` belongs in, if its slots are for specific items. */
  GetSpecificSlotForItem(item: Entity): number | Nothing {
    const { itemtestfn: test } = this;
    if (!test || !this.usespecificslotsforitems || this.IsReadOnlyContainer()) return undefined;
    return firstSlot(this.GetNumSlots(), (slot) => truthy(test(this, item, slot)));
  }

  private openerVariable(opener: Entity | undefined): SlotVariable | undefined {
    return items(this.classified._openers).find((variable) => variable.value() === opener);
  }

  private admits(item: Entity): boolean {
    const flags = item.replica.inventoryitem;
    if (!flags?.CanGoInContainer() || flags.CanOnlyGoInPocket() || this.IsReadOnlyContainer()) return false;
    if (flags.CanOnlyGoInPocketOrPocketContainers() && !this.inst.replica.inventoryitem?.CanOnlyGoInPocket())
      return false;
    return !(truthy(this.G.GetGameModeProperty("non_item_equips")) && item.replica.equippable);
  }
}
