import type { EngineObject } from "../base.js";
import { NativeEntity } from "./entity.js";
import { InputProxy } from "./input-proxy.js";
import { NET_CLASSES } from "./net-variables.js";
import { NetworkProxy } from "./net.js";
import { GameService, InventoryProxy, ItemServerProxy } from "./online.js";
import { PARTS } from "./parts.js";
import { ShadeRenderer } from "./rendering.js";
import { Haptics, ManifestManager, ShardProxy, SystemService } from "./services.js";
import { Sim } from "./sim.js";
import { TileGroupManager } from "./terrain.js";

/** The engine's objects of which there is one, by their globals. */
export const SINGLETONS = {
  TheSim: Sim,
  TheNet: NetworkProxy,
  TheShard: ShardProxy,
  TheInputProxy: InputProxy,
  TheInventory: InventoryProxy,
  TheItems: ItemServerProxy,
  TheSystemService: SystemService,
  TheGameService: GameService,
  TheHaptics: Haptics,
  ManifestManager,
  TileGroupManager,
  ShadeRenderer,
};

export type Singletons = { [K in keyof typeof SINGLETONS]: InstanceType<(typeof SINGLETONS)[K]> };

export interface EngineClass {
  /** What scripts call its objects: `TheSim`, `Entity`, `Transform` or `net_bool`. */
  name: string;
  /** The global that holds its table of methods, if one does. */
  global: string | undefined;
  type: abstract new (...args: never[]) => EngineObject;
}

const METHOD_TABLES: Partial<Record<string, string>> = {
  TheSim: "Sim",
  TheNet: "NetworkProxy",
  TheShard: "ShardProxy",
  TheInputProxy: "InputProxy",
  TheInventory: "InventoryProxy",
  TheItems: "ItemServerProxy",
};

/** Every class of the engine. */
export const ENGINE_CLASSES: readonly EngineClass[] = [
  ...Object.entries(SINGLETONS).map(([name, type]) => ({ name, type, global: METHOD_TABLES[name] })),
  { name: "Entity", type: NativeEntity, global: "Entity" },
  // The global `Image` is the scripts' widget.
  ...Object.entries(PARTS).map(([name, type]) => ({ name, type, global: name === "Image" ? undefined : name })),
  ...Object.entries(NET_CLASSES).map(([name, type]) => ({ name, type, global: undefined })),
];
