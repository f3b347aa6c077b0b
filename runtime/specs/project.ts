import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { encodeText } from "../../lua/index.js";
import type { Configuration } from "../configuration.js";
import { reasonOf, UsageError } from "../errors.js";
import { FolderTree } from "../files/folder.js";
import { type ModSource, openMod } from "../files/mod-source.js";
import { FileTooLarge, fold, partsOf, type Tree } from "../files/tree.js";
import type { Limits } from "../limits.js";
import { type Settings, SettingsReader } from "./settings.js";

const BUSTED_PATH = "./src/?.lua;./src/?/?.lua;./src/?/init.lua";
const OTHER_PEOPLES = /^(\..*|node_modules|lua_modules)$/;
/** A link can lead back to a folder above it. */
const MAX_DEPTH = 16;

export interface ProjectOptions extends Settings {
  bare?: boolean;
  /** The task of the `.busted` file. */
  run?: string;
  config?: Configuration;
}

/** The folder of the project that `path` is, or is a spec or a folder of specs in. */
export function projectFolder(path: string): string {
  const isProject = (folder: string): boolean =>
    ["modinfo.lua", ".busted", "spec"].some((name) => existsSync(join(folder, name)));
  const isFile = /\.lua$/i.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  if (!isFile && (isProject(path) || !existsSync(path) || !partsOf(resolve(path)).includes("spec"))) return path;
  for (let folder = dirname(resolve(path)); folder !== dirname(folder); folder = dirname(folder)) {
    if (isProject(folder)) return folder;
  }
  return isFile ? dirname(path) : path;
}

/** A mod, or with `bare` any folder, with its specs and their settings. */
export class Project {
  readonly mod: ModSource | undefined;
  readonly folder: string;
  readonly tree: Tree;
  readonly config: Configuration;
  /** The spec files to run, in order. Paths are relative to the project, and use `/`. */
  readonly specs: string[];
  /** The file to run before each of them. */
  readonly helper: string | undefined;
  /** The templates by which specs find modules. */
  readonly searchPath: string[];
  private readonly roots: string[];
  private readonly settings: Settings;
  private readonly reader = new SettingsReader();

  /** Throws `UsageError` if it cannot be read, or has no specs. */
  constructor(
    path: string,
    options: ProjectOptions,
    private readonly limits: Limits,
  ) {
    const folder = projectFolder(path);
    this.mod = options.bare ? undefined : openMod(folder, limits);
    this.folder = this.mod?.location ?? resolve(folder);
    this.tree = this.mod?.tree ?? openFolder(folder, limits);
    this.config = options.config ?? {};
    const settings = (this.settings = this.reader.read(this.read(".busted"), options.run, options));
    this.roots = (settings.roots ?? ["spec"]).map((root) => partsOf(root).join("/"));
    this.searchPath = [...(settings.lpath ?? [BUSTED_PATH]), "./?.lua;./?/init.lua"]
      .flatMap((part) => part.split(";"))
      .filter(Boolean);
    this.helper = settings.helper && this.findHelper(settings.helper[0]);
    const places = folder === path ? this.roots : [partsOf(relative(folder, path)).join("/")];
    const found = places.flatMap(
      (place) => this.tree.find(place) ?? this.luaFiles(place).filter((file) => this.isSpec(file)),
    );
    this.specs = [...new Set(found)];
    if (found.length > 0) return;
    const wanted = settings.pattern ? `Lua files that match ${settings.pattern.join(" or ")}` : "*_spec.lua";
    throw new UsageError(
      `no specs found: looked for ${wanted} under ${places.map((place) => join(this.folder, place)).join(", ")}`,
    );
  }

  get isFiltered(): boolean {
    const { tags, excludeTags, filter, filterOut } = this.settings;
    return [tags, excludeTags, filter, filterOut].some((list) => list?.length);
  }

  read(path: string): Uint8Array | undefined {
    const file = this.tree.find(path);
    try {
      return file === undefined ? undefined : this.tree.read(file);
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
      throw new UsageError(
        `${path} is over the file size limit of ${this.limits.fileSize} MB (--file-size-limit changes it)`,
      );
    }
  }

  /** The Lua files in a folder and all below it, in order, less hidden folders and installed packages. */
  luaFiles(folder: string): string[] {
    if (partsOf(folder).length > MAX_DEPTH || folder.startsWith("..")) return [];
    const names = this.tree.list(folder).filter((name) => !OTHER_PEOPLES.test(name));
    return names.sort().flatMap((name) => {
      const path = folder === "" ? name : `${folder}/${name}`;
      if (this.tree.find(path) === undefined) return this.luaFiles(path);
      return /\.lua$/i.test(name) ? [path] : [];
    });
  }

  /** Whether a file is a spec or something that specs share, and so no part of the mod. */
  isTestCode(file: string): boolean {
    const isUnder = (root: string): boolean => root !== "" && fold(file).startsWith(fold(`${root}/`));
    return (
      file === this.helper ||
      this.specs.includes(file) ||
      ["spec", ...this.roots].some(isUnder) ||
      /_spec\.lua$/i.test(file)
    );
  }

  /** Whether the tags and filters let a test run, or leave a block worth entering. `names` are Lua strings. */
  selects(names: readonly string[], isTest: boolean): boolean {
    const { tags = [], excludeTags = [], filter = [], filterOut = [] } = this.settings;
    const title = names.join(" ");
    const hasTag = (wanted: string[]): boolean =>
      wanted
        .flatMap((list) => list.split(","))
        .some((tag) => `${title} `.replace(/[\t\n]/g, " ").includes(`#${encodeText(tag.trim().replace(/^#/, ""))} `));
    if (hasTag(excludeTags) || this.reader.matches(filterOut, title)) return false;
    return (
      !isTest || ((tags.length === 0 || hasTag(tags)) && (filter.length === 0 || this.reader.matches(filter, title)))
    );
  }

  private isSpec(file: string): boolean {
    const { pattern, excludePattern = [] } = this.settings;
    const name = encodeText(basename(file));
    return (
      (pattern ? this.reader.matches(pattern, name) : /_spec\.lua$/i.test(name)) &&
      !this.reader.matches(excludePattern, name)
    );
  }

  /** A helper is given by its path, or as a module. */
  private findHelper(name: string): string {
    const paths = [name, ...this.searchPath.map((template) => template.split("?").join(name.replaceAll(".", "/")))];
    const file = paths.map((path) => this.tree.find(partsOf(path).join("/"))).find((found) => found !== undefined);
    if (file === undefined) throw new UsageError(`cannot find the helper ${name} in ${this.folder}`);
    return file;
  }
}

function openFolder(folder: string, limits: Limits): Tree {
  try {
    return new FolderTree(folder, limits);
  } catch (error) {
    throw new UsageError(`cannot read ${folder}: ${reasonOf(error)}`);
  }
}
