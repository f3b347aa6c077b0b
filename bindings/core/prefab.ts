import { badArgument, type List } from "../../lua/index.js";
import { Script } from "../base.js";
import type { GameContext } from "../context.js";
import { or } from "../lua-values.js";
import { offerEntity } from "../page-only.js";
import type { Value } from "../types.js";
import type { Entity } from "./entityscript.js";

/** A prefab's name without the folders that old mods put before it. */
export function baseName(name: string, method: string): string {
  if (typeof name !== "string" && typeof name !== "number") throw badArgument(1, method, "string", name);
  return String(name).slice(String(name).lastIndexOf("/") + 1);
}

/** A file that a prefab needs. */
export class Asset extends Script {
  /** Its kind, such as `ANIM` or `ATLAS`. */
  declare type: string;
  declare file: string;
  declare param: Value;

  _ctor(type: string, file: string, param?: Value): void {
    this.type = type;
    this.file = file;
    this.param = param;
  }
}

/** A recipe for an entity. */
export class Prefab extends Script {
  declare name: string;
  declare desc: string;
  /** Builds the entity. */
  declare fn?: (sim?: Value) => Entity | undefined;
  declare assets: List<Asset>;
  /** The names of the prefabs that it may spawn. */
  declare deps: List<string>;
  declare force_path_search: boolean;
  declare search_asset_first_path?: string;

  _ctor(
    name: string,
    fn?: () => Entity | undefined,
    assets?: List<Asset>,
    deps?: List<string>,
    forcePathSearch?: boolean,
  ): void {
    this.name = baseName(name, "Prefab");
    this.desc = "";
    this.fn = fn;
    this.assets = assets ?? [];
    this.deps = deps ?? [];
    this.force_path_search = or(forcePathSearch, false);
    offerEntity(this);
  }

  __tostring(): string {
    return `Prefab ${this.name} - ${this.desc}`;
  }
}

export type Builder = (game: GameContext) => Entity | undefined;

/** A module that gives prefabs. With `builders`, a game can register them without running it. */
export type PrefabFile = ((game: GameContext) => Prefab[]) & { readonly builders?: Record<string, Builder> };

/**
 * A built-in prefab file, for `prefabs/index.ts`: each prefab's name, with the function that builds its entity.
 * `export const rocks = prefabFile({ rock: (game) => { const inst = game.G.CreateEntity(); …; return inst; } })`.
 */
export function prefabFile(builders: Record<string, Builder>): PrefabFile {
  const load = (game: GameContext): Prefab[] =>
    Object.keys(builders).map((name) => game.G.Prefab(name, () => builders[name](game)));
  return Object.assign(load, { builders });
}
