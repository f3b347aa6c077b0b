import * as cameras from "./cameras/index.js";
import * as components from "./components/index.js";
import type { GameContext } from "./context.js";
import { classOf, isScriptType, type ScriptType } from "./core/class.js";
import * as modules from "./modules/index.js";
import * as prefabs from "./prefabs/index.js";
import * as stategraphs from "./stategraphs/index.js";
import * as widgets from "./widgets/index.js";
import * as screens from "./widgets/screens/index.js";

/** A built-in Lua module: a class, or a function that gives what the file would return. An array is several results. */
export type ModuleDefinition = ScriptType | ((game: GameContext) => unknown);

const FOLDERS: Record<string, object> = { cameras, components, prefabs, screens, stategraphs, widgets };

/** The built-in modules, by the name that `require` takes, in lower case as the game's files ignore case. */
export const builtInModules: ReadonlyMap<string, ModuleDefinition> = new Map(
  [
    ...Object.entries(modules),
    ...Object.entries(FOLDERS).flatMap(([folder, index]) =>
      Object.entries(index).map(([name, definition]) => [`${folder}/${name}`, definition]),
    ),
  ].map(([name, definition]) => [(name as string).toLowerCase(), definition as ModuleDefinition]),
);

/** Whether a built-in module gives prefabs. Some in that folder give only what prefabs are made from. */
export function isPrefabFile(module: string): boolean {
  return module.startsWith("prefabs/") && !/(_common|defs?)$/.test(module);
}

/** Runs a built-in module, as loading its file would. */
export function runModule(game: GameContext, definition: ModuleDefinition): unknown {
  return isScriptType(definition) ? classOf(game, definition) : definition(game);
}
