import { Failure, get, items, type List, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import { isGameAsset } from "../catalog/names.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";
import type { ModAsset } from "./mod-functions.js";
import { tablesIn } from "./modinfo.js";
import type { Modules } from "./modules.js";
import { reportAbout } from "./paths.js";

/** Assets of these types name an image within an atlas, and not a file. */
const NOT_FILES: Value[] = ["INV_IMAGE", "MINIMAP_IMAGE"];

/** Finds assets: in the mods, the last loaded first, and then among the game's own. */
export class AssetPaths extends Functions {
  /**
   * The full path of an asset, or nil if there is none. `first` is a folder to try before all others.
   * @lua
   */
  softresolvefilepath(path: string, _force?: Value, first?: string): string | undefined {
    const exists = (candidate: string): boolean =>
      truthy(this.$realm.callAll(get(this.G, "kleifileexists"), [candidate])[0]);
    return placesOf(this.game, path, first).find(exists);
  }

  /**
   * The same as `softresolvefilepath`.
   * @lua
   */
  resolvefilepath_soft(path: string, force?: Value, first?: string): string | undefined {
    return this.softresolvefilepath(path, force, first);
  }

  /**
   * The full path of an asset. It is an error if there is none.
   * @lua
   */
  resolvefilepath(path: string, force?: Value, first?: string): string {
    const found = this.softresolvefilepath(path, force, first);
    if (found === undefined) throw new Failure(`cannot find the asset ${path}`);
    return found;
  }
}

/** Warns of each asset that no loaded mod has. `declaredIn` is the file that lists them. */
export function checkAssets(game: GameContext, assets: List<ModAsset> | undefined, declaredIn: string): void {
  for (const { type, file } of tablesIn(assets)) {
    if (typeof file !== "string" || NOT_FILES.includes(type) || (type === "PKGREF" && file.endsWith(".dyn"))) continue;
    if (placesOf(game, file).some((path) => game.host.files.exists(path))) continue;
    if (isGameAsset(file)) continue;
    reportAbout(game, [declaredIn, file], "warning", "missingAsset", file);
  }
}

function placesOf(game: GameContext, path: string, first?: string): string[] {
  const { assetpath = [] } = game.realm.toJs(game.vm.globals.get("package")) as Partial<Modules["package"]>;
  const folders = items(assetpath).map((entry) => entry.path);
  if (first !== undefined) folders.push(first);
  return folders.reverse().map((folder) => (folder + path.replace(/^\//, "")).replaceAll("\\", "/"));
}
