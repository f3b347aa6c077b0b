import { statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { reasonOf, UsageError } from "../errors.js";
import { DEFAULT_LIMITS, type Limits } from "../limits.js";
import { ArchiveTree } from "./archive.js";
import { FolderTree } from "./folder.js";
import { subtree, type Tree } from "./tree.js";

/** A mod's files. They are only read, so several games may share them. */
export interface ModSource {
  /** The name of its folder under `../mods/`. */
  name: string;
  /** Its folder on disk, or the archive that holds it. */
  location: string;
  tree: Tree;
  /** How it was wrapped, if the game would not find it as it was given. */
  wrapping?: "archive" | "folder";
}

/** Opens a mod's folder, a zip of it, or either with the mod one level down. Throws `UsageError` for anything else. */
export function openMod(path: string, limits: Limits = DEFAULT_LIMITS): ModSource {
  const tree = openTree(path, limits);
  const isArchive = tree instanceof ArchiveTree;
  const location = resolve(path);
  if (tree.find("modinfo.lua") !== undefined) {
    if (!isArchive) return { name: basename(location), location, tree };
    return { name: basename(location).replace(/(?<=.)\.zip$/i, ""), location, tree, wrapping: "archive" };
  }
  const inner = tree.list("").filter((name) => tree.find(`${name}/modinfo.lua`) !== undefined);
  if (inner.length === 0) throw new UsageError(`${path} is not a mod: it has no modinfo.lua, nor has any folder in it`);
  if (inner.length > 1)
    throw new UsageError(`${path} has no modinfo.lua, but holds mods. Name one: ${inner.join(", ")}`);
  const [name] = inner;
  if (isArchive) return { name, location, tree: subtree(tree, name), wrapping: "archive" };
  return { name, location: join(location, name), tree: openTree(join(location, name), limits), wrapping: "folder" };
}

function openTree(path: string, limits: Limits): Tree {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return new FolderTree(path, limits);
    if (!stats.isFile() || /\.lua$/i.test(path)) throw new UsageError(`${path} is not a mod's folder, or a zip of one`);
    const archive = new ArchiveTree(path, limits);
    archive.unpack((file) => /\.lua$/i.test(file));
    return archive;
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(`cannot read the mod ${path}: ${reasonOf(error)}`);
  }
}
