import type { Tree } from "../files/tree.js";

const MAX_DEPTH = 12;

/** The paths of the Lua files under a folder of a mod. */
export function luaFilesIn(tree: Tree, folder: string, depth = 0): string[] {
  if (depth > MAX_DEPTH) return [];
  return tree.list(folder).flatMap((name) => {
    const path = folder === "" ? name : `${folder}/${name}`;
    if (name.startsWith(".")) return [];
    return /\.lua$/i.test(name) ? [path] : luaFilesIn(tree, path, depth + 1);
  });
}

/** The name by which `require` finds a file under `scripts/`. */
export function moduleOf(path: string): string {
  return path.slice("scripts/".length, -".lua".length);
}
