import { Gaps } from "../bindings/catalog/gaps.js";
import { HollowClasses } from "../bindings/catalog/hollow-classes.js";
import { HollowFunctions } from "../bindings/catalog/hollow-functions.js";
import { createWorld, installCore, loadReplacedPrefabFiles, prepareWorld } from "../bindings/core/index.js";
import { installData } from "../bindings/data/index.js";
import { installEngine } from "../bindings/engine/index.js";
import { installModding } from "../bindings/modding/index.js";
import { installVegetables } from "../bindings/modules/definitions.js";
import { builtInModules } from "../bindings/registry.js";
import { startFrontEnd } from "../bindings/widgets/install.js";
import { encodeText } from "../lua/index.js";
import { configure } from "./configuration.js";
import { GameBoot } from "./game/boot.js";
import type { Session } from "./session.js";

/** The steps of starting a game, in order. A mod has loaded once `prefabs` is over. */
export const PHASES = ["install", "mods", "prefabs", "world"] as const;
export type Phase = (typeof PHASES)[number];

/** What each phase does, for one source of the game's scripts. */
export type Boot = Record<Phase, () => void>;

/** Chooses the boot. That of the game's own scripts mounts them in `session.files`, under `scripts/`. */
export function bootFor(session: Session): Boot {
  const { game } = session.options;
  return game === undefined ? builtInBoot(session) : new GameBoot(session, game);
}

function builtInBoot(session: Session): Boot {
  const { game, simulation } = session;
  const { G } = game;
  return {
    install() {
      installEngine(game);
      installData(game);
      installCore(game);
      installModding(game);
      game.service(Gaps).standsForForest = session.options.expectForest ?? false;
      game.service(HollowClasses).isOn = session.options.hollowClasses ?? false;
      game.service(HollowFunctions).isOn = game.service(HollowClasses).isOn;
      game.service(Gaps).install(builtInModules);
    },
    mods() {
      G.KnownModIndex.UpdateModInfo();
      for (const { source, config } of session.mods) {
        const name = encodeText(source.name);
        const info = G.KnownModIndex.GetModInfo(name);
        if (info && !info.failed) configure(source.name, info.configuration_options, config);
      }
      G.ModManager.LoadMods();
      G.TranslateStringTable(G.STRINGS);
      game.service(Gaps).arePrefabsLoaded = true;
      prepareWorld(game);
      startFrontEnd(game);
      G.ModManager.SetPostEnv();
    },
    prefabs() {
      installVegetables(game);
      loadReplacedPrefabFiles(game);
      G.ModManager.RegisterPrefabs();
    },
    world() {
      createWorld(game, session.saves);
      simulation.holdTemperature();
      G.ModManager.SimPostInit();
      G.TheWorld.PostInit(G.TheWorld);
      G.inGamePlay = true;
    },
  };
}
