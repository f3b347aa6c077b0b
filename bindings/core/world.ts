import type { Dict, List } from "../../lua/index.js";
import type { WorldVariables } from "../components/worldstate/variables.js";
import type { GameContext } from "../context.js";
import { MAP_SIZE } from "../engine/map.js";
import type { Data } from "../types.js";
import type { ComponentTypes } from "./components.js";
import type { Entity } from "./entityscript.js";
import type { WorldMap } from "./map.js";
import { callGlobal } from "./raw.js";
import { Spawning } from "./spawning.js";
import { StrictGlobals } from "./strict.js";

/** An area of the map. */
export interface TopologyNode {
  tags?: List<string>;
}

/** What the world has beyond what any entity has. */
export interface WorldFields {
  /** Whether this machine is the server. */
  ismastersim: boolean;
  ismastershard: boolean;
  /** The time of day, the season and the weather. */
  state: WorldVariables;
  components: Pick<ComponentTypes, "worldstate">;
  Map: WorldMap;
  /** The world's networked entity. */
  net: Entity;
  minimap: Entity;
  /** The areas of the map. The default world has none. */
  topology: { ids: List<string>; nodes: List<TopologyNode> } & Data;
  meta: Data;
  /** The prefab that it was spawned as. Its `prefab` is always `world`. */
  worldprefab: string;
  has_ocean: boolean;
  generated: Data;
  PocketDimensionContainers: Dict<string, Entity>;
  /** Runs once everything is in the world. From TypeScript, pass the world. */
  PostInit: (world: World) => void;
}

export type World = Entity & WorldFields;

declare module "../types.js" {
  interface Globals {
    /** The world. It is nil while mods load. */
    TheWorld: World;
    /** Whether the world is still being filled. */
    POPULATING: boolean;
    inGamePlay: boolean;
  }
}

const TOPOLOGY_LISTS = [
  "colours",
  "edges",
  "edgeToNodes",
  "flattenedEdges",
  "flattenedPoints",
  "overrides",
  "story_depths",
];

function createGlobalInstance({ G }: GameContext): void {
  const inst = (G.TheGlobalInstance = G.CreateEntity("TheGlobalInstance"));
  inst.entity.AddTransform();
  inst.entity.SetCanSleep(false);
  inst.persists = false;
  inst.AddTag("CLASSIFIED");
  const { entity } = inst;
  Object.assign(G, {
    ShadowManager: entity.AddShadowManager(),
    RoadManager: entity.AddRoadManager(),
    EnvelopeManager: entity.AddEnvelopeManager(),
    PostProcessor: entity.AddPostProcessor(),
    FontManager: entity.AddFontManager(),
    MapLayerManager: entity.AddMapLayerManager(),
  });
}

/** What the game does once the mods' main files have run, and before their hooks do. It runs once. */
export function prepareWorld(game: GameContext): void {
  if (game.G.TheGlobalInstance !== undefined) return;
  game.service(StrictGlobals).declareDefined();
  const make = <T>(module: string): T => (callGlobal(game, "require", module)[0] as () => T)();
  game.G.Lavaarena_CommunityProgression = make("lavaarena_communityprogression");
  game.G.Lavaarena_CommunityProgression.Load();
  game.G.TheCamera = make("cameras/followcamera");
  createGlobalInstance(game);
}

/** Puts what a save holds into a world that is being made. */
export interface Filling {
  /** Runs once the world stands, before its network entity does. */
  fillWorld(): void;
  /** Runs last, while the world is still `POPULATING`. */
  fillEntities(): void;
}

/** Makes the default world: flat land on an autumn day, with no clock, weather or player. */
export function createWorld(game: GameContext, filling?: Filling): void {
  const { G } = game;
  prepareWorld(game);
  game.service(Spawning).settleHooks();
  G.POPULATING = true;
  G.SpawnPrefab("forest");
  const world = G.TheWorld;
  world.worldprefab = "forest";
  world.has_ocean = false;
  world.generated = { densities: {} };
  world.topology = {
    ids: [],
    nodes: [],
    level_type: "SURVIVAL",
    ...Object.fromEntries(TOPOLOGY_LISTS.map((name) => [name, {}])),
  };
  world.meta = {
    session_identifier: G.TheNet.GetSessionIdentifier(),
    build_version: G.APP_VERSION,
    seed: 1,
    level_id: "SURVIVAL_TOGETHER",
    saveversion: 5,
  };
  world.PushEvent("worldmapsetsize", { width: MAP_SIZE, height: MAP_SIZE });
  filling?.fillWorld();
  G.SpawnPrefab("forest_network");
  filling?.fillEntities();
  G.POPULATING = false;
}
