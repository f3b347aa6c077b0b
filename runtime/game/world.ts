// The game loads a world from a save. These make one from its prefabs instead: flat, empty, and all grass.
import type { GameContext } from "../../bindings/context.js";
import type { Entity } from "../../bindings/core/entityscript.js";
import type { Filling } from "../../bindings/core/world.js";
import { GAME_BUILD, MAP_SIZE, SESSION_ID } from "../../bindings/engine/index.js";
import type { Data } from "../../bindings/types.js";
import { entries, get, invoke, set } from "../../lua/index.js";

const TOPOLOGY = "ids nodes edges colours edgeToNodes flattenedEdges flattenedPoints story_depths overrides".split(" ");

/** Calls one of the scripts' globals, and gives its first result. */
function call<T>({ G, realm }: GameContext, name: string, ...args: unknown[]): T {
  return realm.callAll(get(G, name), args)[0] as T;
}

/** Puts the game's base world under the forest's name, with a network entity that has no clock, seasons or weather. */
function registerBareWorld(game: GameContext): void {
  const buildNetwork = (): Entity => {
    const inst = call<Entity>(game, "CreateEntity");
    set(get(game.G, "TheWorld") as Data, "net", inst);
    invoke(inst.entity, "AddNetwork");
    invoke(inst, "AddTag", "CLASSIFIED");
    return Object.assign(inst, { persists: false, PostInit: () => {} });
  };
  const world = call(game, "MakeWorld", "forest", {}, {}, undefined, undefined, ["forest"]);
  call(game, "RegisterPrefabs", world, call(game, "Prefab", "forest_network", buildNetwork));
}

/** Sets every world setting of a stage to its default, which is what allows ghosts, for one. */
function applySettings(game: GameContext, stage: "Pre" | "Post"): void {
  const setters = entries(get(call<Data>(game, "require", "worldsettings_overrides"), stage) as Data);
  for (const [, setter] of setters.sort(([a], [b]) => (a < b ? -1 : 1))) game.realm.callAll(setter, ["default"]);
}

/** Builds `TheWorld`. `beforeHooks` runs once it stands, before the mods hear of it. */
export function createGameWorld(game: GameContext, forest: boolean, filling: Filling, beforeHooks: () => void): void {
  const { G, vm } = game;
  for (const name of ["equipslotutil", "worldtiledefs"]) {
    game.realm.callAll(get(call<Data>(game, "require", name), "Initialize"), []);
  }
  if (!forest) registerBareWorld(game);
  vm.setIndex(vm.globals, "POPULATING", true);
  if (forest) applySettings(game, "Pre");
  const world = Object.assign(call<Entity>(game, "SpawnPrefab", "forest"), {
    worldprefab: "forest",
    has_ocean: false,
    // Components convert the tile ids that they saved through this, and keep those that it lacks.
    tile_id_conversion_map: {},
    generated: { densities: {} },
    topology: { ...Object.fromEntries(TOPOLOGY.map((name) => [name, {}])), level_type: "SURVIVAL" },
    meta: {
      session_identifier: SESSION_ID,
      build_version: GAME_BUILD,
      seed: 1,
      level_id: "SURVIVAL_TOGETHER",
      saveversion: 5,
    },
  });
  invoke(world, "PushEvent", "worldmapsetsize", { width: MAP_SIZE, height: MAP_SIZE });
  filling.fillWorld();
  call(game, "SpawnPrefab", "forest_network");
  if (forest && game.settings.role !== "client") call(game, "SpawnPrefab", "shard_network");
  filling.fillEntities();
  if (forest) applySettings(game, "Post");
  vm.setIndex(vm.globals, "POPULATING", false);
  beforeHooks();
  invoke(G.ModManager, "SimPostInit");
  invoke(world, "PostInit");
  vm.setIndex(vm.globals, "inGamePlay", true);
}
