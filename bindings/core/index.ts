// The stand-in for the game's foundation scripts.
import { items } from "../../lua/index.js";
import { installActions } from "../actions/index.js";
import { modRoot } from "../modding/paths.js";
import { TemperatureLookups } from "../components/temperatureoverrider.js";
import type { GameContext } from "../context.js";
import { installPageForms } from "../page-only.js";
import { builtInModules, isPrefabFile, runModule } from "../registry.js";
import { installStandard } from "../standard/index.js";
import { PlacingPrefabs } from "../modules/prefabutil.js";
import { installCommonStates } from "../stategraphs/commonstates.js";
import { installInput } from "../widgets/install.js";
import { Classes } from "./class.js";
import { Entities } from "./entities.js";
import { Replicas } from "./entity/replicas.js";
import { installMap } from "./map.js";
import { NetEvent } from "./net-event.js";
import type { Prefab, PrefabFile } from "./prefab.js";
import { PrefabLoading } from "./prefab-loading.js";
import { Spawning } from "./spawning.js";
import { StateGraphFunctions } from "./stategraph.js";
import { StrictGlobals } from "./strict.js";
import { Threads } from "./threads.js";
import { Time } from "./time.js";
import { Updates } from "./update.js";
import { installUtil } from "./util/index.js";
import { VectorFunctions } from "./vector3.js";
import { installCrafting } from "../crafting/index.js";
import { installBrains } from "../brains/index.js";

export { createWorld, prepareWorld } from "./world.js";

/** Globals that the game declares, and leaves nil at least while mods load. */
const NIL_AT_FIRST = [
  ...["MAIN", "WORLDGEN_MAIN", "TheWorld", "ThePlayer", "TheFocalPoint", "TheCamera", "TheGlobalInstance", "Roads"],
  ...["ShadowManager", "RoadManager", "EnvelopeManager", "PostProcessor", "FontManager", "MapLayerManager"],
  ...["prefabs", "POPULATING", "CREATING_SCRAPBOOK_DATA", "Lavaarena_CommunityProgression"],
];

/** Defines the core's globals and registers the built-in prefabs. The engine and the data must be there first. */
export function installCore(game: GameContext): void {
  const strict = game.service(StrictGlobals);
  game.service(Classes);
  installUtil(game);
  for (const Service of [Time, VectorFunctions, Threads, Entities, Updates, StateGraphFunctions])
    game.service<object>(Service);
  installMap(game);
  installActions(game);
  installCrafting(game);
  installBrains(game);
  installCommonStates(game);
  game.service(PlacingPrefabs);
  game.vm.globals.set("net_event", game.service(Classes).bind(NetEvent));
  installStandard(game);
  game.service(TemperatureLookups);
  installInput(game);
  installPageForms(game);
  game.G.inGamePlay = false;

  const { names, lacking } = game.service(Replicas);
  for (const name of names) if (!builtInModules.has(`components/${name}_replica`)) lacking.add(name);

  const spawning = game.service(Spawning);
  for (const [name, definition] of builtInModules) {
    if (!isPrefabFile(name)) continue;
    const { builders } = definition as PrefabFile;
    if (builders) for (const prefab in builders) spawning.deferBuiltIn(prefab, builders[prefab]);
    else for (const prefab of [runModule(game, definition)].flat()) spawning.addBuiltIn(prefab as Prefab);
  }

  strict.global(...NIL_AT_FIRST);
  strict.declareDefined();
}

/** A mod's file of the same name as a built-in prefab file is loaded in its place, whether or not the mod lists it. */
export function loadReplacedPrefabFiles(game: GameContext): void {
  game.service(PrefabLoading).finish();
  const roots = items(game.G.ModManager.GetEnabledModNames()).map(modRoot);
  for (const name of builtInModules.keys()) {
    if (name.startsWith("prefabs/") && roots.some((root) => game.host.files.exists(`${root}scripts/${name}.lua`))) {
      game.guard(() => void game.G.LoadPrefabFile(name));
    }
  }
}
