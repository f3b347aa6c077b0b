import { get, rawget, rawTable, set } from "../../lua/index.js";
import { Gaps } from "../catalog/gaps.js";
import { forestNames } from "../catalog/names.js";
import { watch } from "../catalog/watcher.js";
import * as components from "../components/index.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { Hook } from "../core/raw.js";
import type { World } from "../core/world.js";
import { offerSpawnPrefab } from "../page-only.js";

/** The components that the game's every world has, by the machines that have them. */
const EVERYWHERE = ["groundcreep", "walkableplatformmanager", "waterphysics"];
const WITH_A_SCREEN = ["oceancolor", "nutrients_visual_manager", "hudindicatablemanager"];
const ON_THE_SERVER = [
  ...["shardtransactionsteps", "klaussackloot", "undertile", "worldsettingstimer", "timer", "farming_manager"],
  ...["dockmanager", "vinebridgemanager", "worldroutes", "playerspawner", "nightlightmanager"],
  ...["winonateleportpadmanager", "corpsepersistmanager", "skeletonsweeper", "uniqueprefabids"],
];

const POST_INIT = new Hook("PostInit");
const ON_POST_INIT = new Hook("OnPostInit");

/** Adds those of the components that are built in. Reading any of the others is unsupported, where nil would mislead. */
function addComponents(world: World, names: string[]): void {
  const { game } = world;
  const inForest = game.service(Gaps).standsForForest;
  const lacking = new Set(inForest ? forestNames("world", "components", game.settings.role === "client") : []);
  for (const name of names) {
    if (name in components) world.AddComponent(name);
    else lacking.add(name);
  }
  watch(world.game, rawTable(world.components), {
    keys: () => lacking,
    describe: (name) => `TheWorld.components.${name}`,
  });
}

function PostInit(world: World): void {
  POST_INIT.call(world.game, world.net?.$raw);
  world.LongUpdate(0);
  ON_POST_INIT.callEach(world.game, world.components);
}

function OnRemoveEntity({ G, minimap }: World): void {
  minimap.Remove();
  (rawget(G, "TheFocalPoint") as Entity | undefined)?.Remove();
  Object.assign(G, { TheWorld: undefined, TheFocalPoint: undefined });
}

const POCKET_DIMENSIONS = {
  SetPocketDimensionContainer: (world: World, name: string, container?: Entity): void =>
    set(world.PocketDimensionContainers, name, container),
  GetPocketDimensionContainer: (world: World, name: string): Entity | undefined =>
    get(world.PocketDimensionContainers, name),
};

function CanFlyingCrossBarriers(world: World): unknown {
  return world.has_ocean || get(world, "cancrossbarriers_flying");
}

/** Builds the one world, with any further tags. Whatever it is spawned as, its `prefab` is `world`. */
export function buildWorld(game: GameContext, ...tags: string[]): World | undefined {
  const { G } = game;
  if (G.TheWorld !== undefined) return void game.host.log("There is a world already");
  const world = (G.TheWorld = G.CreateEntity() as World);
  world.ismastersim = G.TheNet.GetIsMasterSimulation();
  world.ismastershard = world.ismastersim && !G.TheShard.IsSecondary();
  for (const tag of ["NOCLICK", "CLASSIFIED", ...tags]) world.AddTag(tag);
  world.persists = false;
  world.entity.SetCanSleep(false);
  for (const part of ["Transform", "Map", "Pathfinder", "GroundCreep", "SoundEmitter"] as const)
    world.entity[`Add${part}`]();
  Object.assign(world, { PostInit, OnRemoveEntity, CanFlyingCrossBarriers });
  world.AddComponent("worldsettings");
  world.state = world.AddComponent("worldstate").data;
  world.minimap = G.SpawnPrefab("minimap") as Entity;
  G.TheFocalPoint = G.SpawnPrefab("focalpoint") as Entity;
  G.TheCamera.SetTarget(G.TheFocalPoint);
  offerSpawnPrefab(world);
  world.SetPrefabName("world");
  addComponents(world, [
    ...EVERYWHERE,
    ...(G.TheNet.IsDedicated() ? [] : WITH_A_SCREEN),
    ...(world.ismastersim ? ON_THE_SERVER : []),
  ]);
  if (world.ismastersim) Object.assign(world, { PocketDimensionContainers: {}, ...POCKET_DIMENSIONS });
  return world;
}

/** A world of no particular kind. */
export const world = prefabFile({ world: (game) => buildWorld(game) });
