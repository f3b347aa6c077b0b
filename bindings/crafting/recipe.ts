import { entries, Failure, get, isTable, type List, luaType, set, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import { or } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import { RecipeBook } from "./book.js";
import type { Ingredient } from "./ingredient.js";
import { type Levels, Techs } from "./tech.js";
import { runRecipeHooks } from "./hooks.js";

/** The settings that `Recipe` takes as arguments after its placer, and `Recipe2` by name. */
const POSITIONAL = [
  ...["min_spacing", "nounlock", "numtogive", "builder_tag", "atlas", "image", "testfn", "product", "build_mode"],
  "build_distance",
];

/** The settings that become fields as they are. */
const COPIED = `placer filter nameoverride description layeredimagefn fxover canbuild unlocks_from_skin
  override_numtogive_fn builder_skill no_builder_tag no_builder_skill forward_ingredients no_deconstruction
  decon_ignores_finiteuses require_special_event always_allow_buffered_placer dropitem actionstr hint_msg force_hint
  manufactured station_tag limitedamount source_recipename`.split(/\s+/);

/** How to craft something. Making one adds it to `AllRecipes`. One with no `tab` is only for taking things apart. */
export class Recipe extends Script {
  declare name: string;
  /** The items that it costs. */
  declare ingredients: List<Ingredient>;
  /** The health and sanity that it costs. */
  declare character_ingredients: List<Ingredient>;
  /** What the crafting station must hold. */
  declare tech_ingredients: List<Ingredient>;
  /** The prefab that it makes. */
  declare product: string;
  declare tab?: Value;
  declare image: string;
  declare imagefn?: Value;
  declare atlas?: string;
  declare sortkey: number;
  /** How a client names it to the server. */
  declare rpc_id: number;
  /** The knowledge that it takes to learn. */
  declare level: Levels;
  /** The prefab that shows where a structure will go. */
  declare placer?: string;
  declare min_spacing: number;
  declare testfn?: (point: object, rotation?: number) => Value;
  /** Has the last word on whether it can be built, and may give a reason. */
  declare canbuild?: Value;
  /** Whether it can never be learned, and so needs its station each time. */
  declare nounlock: boolean;
  declare numtogive: number;
  declare override_numtogive_fn?: (recipe: Recipe, builder: Entity) => number | undefined;
  /** The tag that its builder must have. */
  declare builder_tag?: string;
  declare builder_skill?: string;
  declare no_builder_tag?: string;
  declare no_builder_skill?: string;
  declare forward_ingredients?: List<string>;
  declare sg_state?: Value;
  declare build_mode: number;
  declare build_distance: number;
  declare require_special_event?: string;
  declare always_allow_buffered_placer?: boolean;
  /** Whether the product falls to the ground. */
  declare dropitem?: boolean;
  /** Whether the station makes the product, in its `onactivate`. */
  declare manufactured?: boolean;
  declare unlocks_from_skin?: Value;
  declare chooseskin?: string;
  declare is_deconstruction_recipe: boolean;

  _ctor(name?: Value, ingredients?: Value, tab?: Value, level?: Value, placer?: Value, ...rest: Value[]): void {
    const { G, game } = this;
    if (name === undefined) throw new Failure("a recipe needs a name");
    if (!isTable(ingredients)) throw new Failure(`a recipe's ingredients must be a table, not ${luaType(ingredients)}`);
    if (truthy(level) && !isTable(level)) throw new Failure(`a recipe's level must be a table, not ${luaType(level)}`);
    const settings = (isTable(placer) ? placer : { placer }) as Data;
    const given = Object.fromEntries(POSITIONAL.map((key, i) => [key, or(rest[i], undefined)])) as Partial<Recipe>;
    const book = game.service(RecipeBook);
    this.name = name as string;
    Object.assign(this, book.sortIngredients(entries(ingredients).map(([, item]) => item as Ingredient)));
    for (const key of COPIED) if (settings[key] !== undefined) set(this, key, settings[key]);
    Object.assign(this, book.defaults(given.product ?? this.name));
    for (const [key, value] of Object.entries(given)) {
      if (value !== undefined) set(this, key === "image" && typeof value === "function" ? "imagefn" : key, value);
    }
    if (given.atlas !== undefined) this.atlas = G.resolvefilepath(given.atlas);
    if (truthy(settings.unlocks_from_skin)) set(this, "nounlock", settings.unlocks_from_skin);
    this.tab = tab;
    this.sortkey = this.rpc_id = book.nextKey();
    this.level = game.service(Techs).create(level as Levels);
    this.sg_state = or(settings.sg_state, or(settings.buildingstate, undefined));
    this.is_deconstruction_recipe = tab === undefined;
    if (truthy(settings.limitedamount)) callGlobal(game, "DeclareLimitedCraftingRecipe", name);
    set(G.AllRecipes, this.name, this);
    const owner = this.builder_tag ?? this.builder_skill;
    if (owner !== undefined && settings.allowautopick === undefined) set(G.AllBuilderTaggedRecipes, this.name, owner);
    runRecipeHooks(game, this);
  }

  /** The atlas that has its image. */
  GetAtlas(): string {
    return (this.atlas ??= this.G.resolvefilepath(this.G.GetInventoryItemAtlas(this.image) as string));
  }

  /** Gives it an id that does not depend on the order in which mods load. */
  SetModRPCID(): void {
    this.rpc_id = callGlobal(this.game, "smallhash", this.name)[0] as number;
  }
}

/** A recipe whose settings are in one table. */
export class Recipe2 extends Recipe {
  override _ctor(name?: Value, ingredients?: Value, level?: Value, config?: Value): void {
    const rest = config === undefined ? [] : POSITIONAL.map((key) => get(config as object, key));
    super._ctor(name, ingredients, undefined, level, config, ...rest);
    this.is_deconstruction_recipe = false;
  }
}

/** What something gives when it is taken apart. It cannot be crafted. */
export class DeconstructRecipe extends Recipe {
  override _ctor(name?: Value, ingredients?: Value, config?: Value): void {
    super._ctor(name, ingredients, undefined, this.G.TECH.NONE, config);
    this.nounlock = true;
  }
}
