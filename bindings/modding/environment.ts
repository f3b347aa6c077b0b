import { type LuaKey, type LuaValue, rawTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { ModActions } from "./actions.js";
import { ModBasics } from "./basics.js";
import { ModCharacters } from "./characters.js";
import { ModHooks } from "./hooks.js";
import type { ModEnvironment, ModFunctions } from "./mod-functions.js";
import type { ModInfo } from "./modinfo.js";
import { COPIED_GLOBALS, DATA_KINDS, ENVIRONMENT_FUNCTIONS, HOOK_KINDS } from "./names.js";
import { modRoot } from "./paths.js";
import { ModRpcs } from "./rpcs.js";
import { WorldgenHooks } from "./worldgen-hooks.js";
import { ModRecipes } from "./recipes.js";
import { ModExtras } from "./extras.js";

/** The functions of the mod environment. A new group needs only its line here. */
export const ENVIRONMENT_PARTS: (new (game: GameContext, env: ModEnvironment) => ModFunctions)[] = [
  ModBasics,
  ModHooks,
  ModActions,
  ModRecipes,
  ModCharacters,
  ModRpcs,
  WorldgenHooks,
  ModExtras,
];

/** The table in which a mod's entry files run. It has the game's names for it and no others, so not even `pcall`. */
export function createEnvironment(game: GameContext, modname: string): ModEnvironment {
  const { globals } = game.vm;
  const emptyLists = (kinds: string[]): object => Object.fromEntries(kinds.map((kind) => [kind, {}]));
  const env = game.table({
    modname,
    MODROOT: modRoot(modname),
    modinfo: game.G.KnownModIndex.GetModInfo(modname) as ModInfo,
    GLOBAL: game.G,
    ReleaseID: game.G.ReleaseID.IDs,
    postinitfns: emptyLists(HOOK_KINDS),
    postinitdata: emptyLists(DATA_KINDS),
    cookerrecipes: {},
  }) as unknown as ModEnvironment;
  const table = rawTable(env);
  env.env = env;
  for (const name of COPIED_GLOBALS) table.set(name, globals.get(name));
  for (const Part of ENVIRONMENT_PARTS) new Part(game, env);

  const absent = new Set<LuaKey>(
    [...COPIED_GLOBALS, ...ENVIRONMENT_FUNCTIONS, "CHARACTERLIST"].filter((name) => table.get(name) === undefined),
  );
  table.supplier = {
    missing(key) {
      if (!absent.has(key)) return undefined;
      const value = lateValue(game, key as string) ?? game.unsupported(key as string);
      absent.delete(key);
      table.set(key, value);
      return value;
    },
  };
  return env;
}

/** A global may be made only at its first use, so it is not there to be copied at the start. */
function lateValue({ vm, realm }: GameContext, name: string): LuaValue {
  if (COPIED_GLOBALS.includes(name)) return vm.globals.rawget(name);
  const list = name === "CHARACTERLIST" ? vm.globals.rawget("GetActiveCharacterList") : undefined;
  return list === undefined ? undefined : realm.toLua(realm.callAll(list, [])[0]);
}
