import { LuaTable, methodTableOf, Native, NO_RESULTS } from "../../lua/index.js";
import { watchEngine } from "../catalog/engine-gaps.js";
import type { GameContext } from "../context.js";
import { Bit } from "./bit.js";
import { ENGINE_CLASSES, SINGLETONS, type Singletons } from "./classes.js";
import { GlobalFunctions } from "./functions.js";
import { NetConstructors } from "./net-constructors.js";
import type { NetKind } from "./net-variables.js";
import { PhysicsWaker } from "./physics.js";
import { Utf8Functions } from "./utf8.js";

/** The build of the game that Postern follows. */
export const GAME_BUILD = "714014";

const CONSTANTS = {
  APP_ARCHITECTURE: "x64",
  APP_BUILD_DATE: "0",
  APP_BUILD_TIME: "0",
  APP_OS_ARCHITECTURE: "x64",
  APP_REGION: "NONE",
  APP_VERSION: GAME_BUILD as string,
  BRANCH: "release",
  CONFIGURATION: "PRODUCTION",
  CONSOLE_ENABLED: true,
  CWD: "",
  DIST_PLATFORM: "Steam",
  IS_STEAM_DECK: false,
  MODS_ENABLED: true,
  MODS_ROOT: "../mods/",
  PLATFORM: "WIN32_STEAM",
  PRINT_TEXTURE_INFO: false,
  RUN_GLOBAL_INIT: true,
  TRUE_DEDICATED_SERVER: false,
  USE_SESSION_METADATA: false,
  // An action that the scripts do not know, so that they open neither a menu nor a saved world.
  json_settings: '{"reset_action":"postern","save_slot":1}',
};

type EngineGlobals = typeof CONSTANTS &
  Singletons &
  Pick<NetConstructors, NetKind> &
  Pick<GlobalFunctions, "hash" | "smallhash" | "perlin" | "anglediff" | "kleiloadlua" | "kleifileexists"> &
  Pick<Utf8Functions, Extract<keyof Utf8Functions, `utf8${string}`>>;

declare module "../types.js" {
  interface Globals extends EngineGlobals {}
}

/** Defines all the engine's globals. The standard library must be open. */
export function installEngine(game: GameContext): void {
  const { realm, vm } = game;
  const { globals } = vm;
  for (const [name, value] of Object.entries(CONSTANTS)) globals.set(name, value);
  globals.set("TRUE_DEDICATED_SERVER", game.settings.role === "server");
  for (const { global, type } of ENGINE_CLASSES)
    if (global !== undefined) globals.set(global, methodTableOf(realm, type));
  for (const [name, Type] of Object.entries(SINGLETONS))
    globals.set(name, game.service<Singletons[keyof Singletons]>(Type).$raw);
  // The one method that is called with no object.
  methodTableOf(realm, PhysicsWaker).set("SetMaxPhysicsRadius", new Native("SetMaxPhysicsRadius", () => NO_RESULTS));
  watchEngine(game, ENGINE_CLASSES);
  game.service(GlobalFunctions);
  game.service(Utf8Functions);
  game.service(NetConstructors);
  const bit = new Bit(game, new LuaTable()).$raw;
  globals.set("bit", bit);
  const packages = globals.get("package");
  const loaded = packages instanceof LuaTable ? packages.get("loaded") : undefined;
  if (loaded instanceof LuaTable) loaded.set("bit", bit);
}
