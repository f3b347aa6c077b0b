import { firstResult, insert, type List, type LuaTable, type LuaValue, Native, NO_RESULTS } from "../../lua/index.js";
import { Failure, type Results, set, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import { Gaps } from "../catalog/gaps.js";
import { HollowClasses } from "../catalog/hollow-classes.js";
import { gameHas } from "../catalog/names.js";
import type { GameContext } from "../context.js";
import { builtInModules, type ModuleDefinition, runModule } from "../registry.js";
import type { Value } from "../types.js";
import { STARTUP_MODULES } from "./names.js";
import { MODS_ROOT } from "./paths.js";

interface Package {
  path: string;
  assetpath: List<{ path: string }>;
  loaders: List<Value>;
}

/** Finds modules along `package.path`, where each mod's `scripts` comes before the built-in ones, the last loaded first. */
export class Modules extends Functions {
  readonly package: Package;
  private readonly library: LuaTable;
  private readonly scripts = new Map<string, Value>();

  constructor(game: GameContext) {
    super(game);
    this.library = game.vm.globals.get("package") as LuaTable;
    this.package = game.realm.toJs(this.library) as Package;
    this.package.path = "scripts\\?.lua;scriptlibs\\?.lua";
    this.package.assetpath = [{ path: "" }];
    set(this.package.loaders, 2, new Native("loader", (name) => this.findForRequire(String(name)), true));
  }

  /**
   * Finds a file as `require` would, and gives it as a function without running it. On failure it gives the reason.
   * @lua
   */
  loadfile(filename: string): Value {
    const outcome = this.game.vm.protect(() => this.search(moduleOf(filename)));
    return this.$realm.toJs(outcome.ok ? outcome.value : outcome.error.value);
  }

  /** Runs a file under `scripts/` once, and gives what it returned. */
  LoadScript(filename: string): Value {
    if (truthy(this.scripts.get(filename))) return this.scripts.get(filename);
    const chunk = this.search(moduleOf(filename));
    if (typeof chunk === "string") throw new Failure(`cannot find the script '${filename}':${chunk}`);
    this.scripts.set(filename, this.$realm.callAll(chunk, [])[0]);
    return this.scripts.get(filename);
  }

  /** Loads a file with `LoadScript`, and calls what it returned, if anything. */
  RunScript(filename: string): void {
    const result = this.LoadScript(filename);
    if (truthy(result)) this.$realm.callAll(result, []);
  }

  /** Puts a mod's scripts and assets ahead of all others. */
  addMod(modname: string): void {
    this.package.path = `${MODS_ROOT}${modname}\\scripts\\?.lua;${this.package.path}`;
    insert(this.package.assetpath, { path: `${MODS_ROOT}${modname}\\` });
  }

  /** Whether the game has this module, and neither Postern nor a mod does. */
  isGap(name: string): boolean {
    const has = (table: string): boolean => truthy((this.library.get(table) as LuaTable).get(name));
    if (has("loaded") || has("preload")) return false;
    return !this.isHere(name) && gameHas("module", pathOf(name));
  }

  /** Whether a mod, Postern or the game has this file, as `loadfile` would look for it. */
  exists(filename: string): boolean {
    const name = moduleOf(filename);
    return this.isHere(name) || gameHas("module", pathOf(name));
  }

  private isHere(name: string): boolean {
    return this.candidates(name).some((path) => this.game.host.files.exists(path) || builtInModules.has(keyOf(path)));
  }

  private findForRequire(name: string): LuaValue {
    if (!STARTUP_MODULES.includes(name)) return this.search(name);
    const inMods = this.candidates(name).filter((path) => path.startsWith(MODS_ROOT));
    if (inMods.some((path) => this.game.host.files.exists(path))) this.game.report("warning", "shadowedModule", name);
    return this.search(name, [`scripts/${name}.lua`]);
  }

  /** Gives a function, or else the places that it tried. A syntax error is thrown. */
  private search(name: string, paths = this.candidates(name)): LuaValue {
    const { game } = this;
    const { vm } = game;
    for (const path of paths) {
      const file = game.host.files.readSource(path);
      if (file !== undefined) return vm.load(file.source, file.chunkname, vm.globals);
      const definition = builtInModules.get(keyOf(path));
      if (definition !== undefined) return new Native(name, () => this.run(keyOf(path), definition), true);
    }
    // All that such a file does is define globals, and each of those that Postern lacks is reported when it is read.
    if (gameHas("script", pathOf(name).toLowerCase())) return new Native(name, () => NO_RESULTS, true);
    const hollow = game.service(HollowClasses).loaderOf(pathOf(name));
    if (hollow !== undefined) return hollow;
    if (gameHas("module", pathOf(name))) game.unsupported(`The module ${pathOf(name)}`);
    return paths.map((path) => `\n\tno file '${path}'`).join("");
  }

  private run(name: string, definition: ModuleDefinition): Results {
    const results = this.$realm.toResults(runModule(this.game, definition));
    this.game.service(Gaps).watchModule(name, firstResult(results));
    return results;
  }

  private candidates(name: string): string[] {
    const templates = String(this.package.path)
      .split(";")
      .filter((template) => template !== "");
    return templates.map((template) => template.split("?").join(pathOf(name)).replaceAll("\\", "/"));
  }
}

function moduleOf(filename: string): string {
  return filename.replace(/\.lua$/, "").replaceAll("scripts/", "");
}

function pathOf(name: string): string {
  return String(name)
    .replace(/[./\\]+/g, "/")
    .replace(/^\//, "");
}

/** The name under which a file of the game's would be built in. */
function keyOf(path: string): string {
  return /^scripts\/(.*)\.lua$/.exec(path.toLowerCase())?.[1] ?? "";
}
