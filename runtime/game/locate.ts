// Finds the user's copy of the game's scripts.
import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { reasonOf, UsageError } from "../errors.js";
import { ArchiveTree } from "../files/archive.js";
import { FolderTree } from "../files/folder.js";
import { subtree, type Tree } from "../files/tree.js";
import type { Limits } from "../limits.js";

export interface GameCopy {
  /** The folder or archive that holds the scripts. */
  location: string;
  /** The scripts, with `main.lua` at the root. */
  tree: Tree;
}

export interface Computer {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
}

const ARCHIVE = join("data", "databundles", "scripts.zip");
/** On macOS, `data` is inside the application. */
const BUNDLES = [
  "",
  "Contents",
  ...["steam", "dedicated_server_nullrenderer"].map((name) => join(`dontstarve_${name}.app`, "Contents")),
];
const PLACES = [
  "",
  ...BUNDLES.map((bundle) => join(bundle, ARCHIVE)),
  join("databundles", "scripts.zip"),
  "scripts.zip",
  "scripts",
  join("data", "scripts"),
];
const INSTALLS = ["Don't Starve Together", "Don't Starve Together Dedicated Server"];

/** Opens the scripts at `path`, or with `auto` in Steam's folders. Throws `UsageError` if there are none. */
export function openGame(path: string, limits: Limits, computer: Computer = thisComputer()): GameCopy {
  try {
    return path === "auto" ? openInstalled(limits, computer) : openPath(path, limits);
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(`cannot read the game at ${path}: ${reasonOf(error)}`);
  }
}

function thisComputer(): Computer {
  return { platform: process.platform, home: homedir(), env: process.env };
}

function openPath(path: string, limits: Limits): GameCopy {
  const exists = statSync(path, { throwIfNoEntry: false }) !== undefined;
  const copy = exists ? search(path, limits) : undefined;
  if (copy !== undefined) return copy;
  throw new UsageError(
    `${path} ${exists ? "does not hold the game's scripts" : "does not exist"}. --game takes scripts.zip, ` +
      "a scripts folder with main.lua and mainfunctions.lua, an install folder with data/databundles/scripts.zip, or auto",
  );
}

function openInstalled(limits: Limits, computer: Computer): GameCopy {
  const libraries = [...new Set(steamFolders(computer).flatMap((steam) => [steam, ...otherLibraries(steam)]))];
  const shelves = libraries.map((library) => join(library, "steamapps", "common"));
  for (const folder of INSTALLS.flatMap((name) => shelves.map((shelf) => join(shelf, name)))) {
    const copy = search(folder, limits);
    if (copy !== undefined) return copy;
  }
  throw new UsageError(
    `--game auto found neither "${INSTALLS.join('" nor "')}" in ${shelves.join(", ")}. Give the game's folder instead`,
  );
}

function steamFolders({ platform, home, env }: Computer): string[] {
  if (platform === "darwin") return [join(home, "Library", "Application Support", "Steam")];
  if (platform === "win32") {
    const programs = [env["ProgramFiles(x86)"] ?? "C:\\Program Files (x86)", env.ProgramFiles ?? "C:\\Program Files"];
    return programs.map((folder) => join(folder, "Steam"));
  }
  const shared = join(".local", "share", "Steam");
  const flatpak = join(".var", "app", "com.valvesoftware.Steam", shared);
  return [join(".steam", "steam"), shared, flatpak, join("snap", "steam", "common", shared), "Steam"].map((folder) =>
    join(home, folder),
  );
}

/** The libraries on other drives that Steam lists. */
function otherLibraries(steam: string): string[] {
  try {
    const list = readFileSync(join(steam, "steamapps", "libraryfolders.vdf"), "utf8");
    return [...list.matchAll(/"path"\s+"((?:[^"\\]|\\.)*)"/g)].map(([, path]) => path.replace(/\\(.)/g, "$1"));
  } catch {
    return [];
  }
}

function search(root: string, limits: Limits): GameCopy | undefined {
  for (const location of PLACES.map((place) => (place === "" ? root : join(root, place)))) {
    const tree = scriptsAt(location, limits);
    if (tree !== undefined) return { location, tree };
  }
  return undefined;
}

function scriptsAt(location: string, limits: Limits): Tree | undefined {
  let stats;
  try {
    stats = statSync(location);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
  if (stats.isDirectory()) return [new FolderTree(location, limits)].find(holdsScripts);
  if (!stats.isFile() || /\.lua$/i.test(location)) return undefined;
  const archive = new ArchiveTree(location, limits);
  const tree = [archive, ...archive.list("").map((folder) => subtree(archive, folder))].find(holdsScripts);
  if (tree !== undefined) archive.unpack((file) => /\.lua$/i.test(file));
  return tree;
}

function holdsScripts(tree: Tree): boolean {
  return tree.find("main.lua") !== undefined && tree.find("mainfunctions.lua") !== undefined;
}
