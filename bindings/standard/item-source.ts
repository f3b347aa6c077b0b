import { Functions } from "../base.js";
import type { Entity } from "../core/entityscript.js";

declare module "../types.js" {
  interface Globals extends Omit<ItemSources, keyof Functions> {}
}

type Listener = (item: Entity, holder?: Entity) => void;

/** A component that is told who carries an item. */
interface Watcher {
  inst: Entity;
  itemsource_owner?: Entity;
  itemsource_container?: Entity;
  itemsource_topocket?: Listener;
  itemsource_toground?: Listener;
  itemsource_onremove?: Listener;
  itemsource_oncontainerownerchanged?: Listener;
  itemsource_oncontainerremoved?: Listener;
  OnItemSourceNewOwner?(owner: Entity): void;
  OnItemSourceRemoved?(owner: Entity): void;
}

const ITEM_EVENTS = {
  onputininventory: "itemsource_topocket",
  ondropped: "itemsource_toground",
  onremove: "itemsource_onremove",
} as const;

const CONTAINER_EVENTS = {
  onputininventory: "itemsource_oncontainerownerchanged",
  ondropped: "itemsource_oncontainerownerchanged",
  onremove: "itemsource_oncontainerremoved",
} as const;

function listen(
  watcher: Watcher,
  events: typeof ITEM_EVENTS | typeof CONTAINER_EVENTS,
  source: Entity,
  on: boolean,
): void {
  for (const [event, field] of Object.entries(events)) {
    watcher.inst[on ? "ListenForEvent" : "RemoveEventCallback"](event, watcher[field]!, source);
  }
}

function setContainer(watcher: Watcher, container: Entity | undefined): void {
  const old = watcher.itemsource_container;
  if (old === container) return;
  if (old) listen(watcher, CONTAINER_EVENTS, old, false);
  watcher.itemsource_container = container;
  if (container) listen(watcher, CONTAINER_EVENTS, container, true);
}

function setOwner(watcher: Watcher, owner: Entity | undefined): void {
  const old = watcher.itemsource_owner;
  if (old === owner) return;
  if (old) watcher.OnItemSourceRemoved?.(old);
  watcher.itemsource_owner = owner;
  if (owner) watcher.OnItemSourceNewOwner?.(owner);
}

function setHolder(watcher: Watcher, holder: Entity | undefined): void {
  setContainer(watcher, holder?.components.container && holder);
  setOwner(watcher, holder?.components.inventoryitem?.GetGrandOwner() ?? holder);
}

/** Lets a component follow who carries an item, through any bag. */
export class ItemSources extends Functions {
  /** Calls the component's `OnItemSourceNewOwner` and `OnItemSourceRemoved` as `item`, or its own entity, changes hands. */
  MakeComponentAnInventoryItemSource(watcher: Watcher, item?: Entity): void {
    const source = item ?? watcher.inst;
    watcher.itemsource_topocket = (_, holder) => setHolder(watcher, holder);
    watcher.itemsource_toground = () => setHolder(watcher, undefined);
    watcher.itemsource_onremove = () => setOwner(watcher, undefined);
    watcher.itemsource_oncontainerownerchanged = (container) => setHolder(watcher, container);
    watcher.itemsource_oncontainerremoved = () => setContainer(watcher, undefined);
    setHolder(watcher, source.components.inventoryitem!.owner);
    listen(watcher, ITEM_EVENTS, source, true);
  }

  /** Takes back `MakeComponentAnInventoryItemSource`. */
  RemoveComponentInventoryItemSource(watcher: Watcher, item?: Entity): void {
    listen(watcher, ITEM_EVENTS, item ?? watcher.inst, false);
    setHolder(watcher, undefined);
    for (const field of [...Object.values(ITEM_EVENTS), ...Object.values(CONTAINER_EVENTS)]) watcher[field] = undefined;
  }
}
