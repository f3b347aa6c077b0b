import { type Dict, entries, Failure, get, items, type List, set, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { LuaClass } from "../core/class.js";
import { callGlobal } from "../core/raw.js";
import { once } from "../data/format.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { recorded } from "./data.js";
import type { Ingredient } from "./ingredient.js";
import type { DeconstructRecipe, Recipe, Recipe2 } from "./recipe.js";
import { type Levels, reaches } from "./tech.js";
import type { AssetPaths } from "../modding/assets.js";

/** A group in the crafting menu. */
export interface Filter {
  name: string;
  atlas?: Value;
  image?: Value;
  recipes: List<string>;
  /** The place of each recipe in `recipes`. */
  default_sort_values: Dict<string, number>;
}

declare module "../types.js" {
  interface Globals
    extends
      Pick<RecipeBook, "GetValidRecipe" | "IsRecipeValid" | "CanPrototypeRecipe">,
      Pick<RecipeBook, "IsCharacterIngredient" | "IsTechIngredient" | "ValidateRecipeSkinRequest"> {
    resolvefilepath: AssetPaths["resolvefilepath"];
    Ingredient: LuaClass<Ingredient>;
    Recipe: LuaClass<Recipe>;
    Recipe2: LuaClass<Recipe2>;
    DeconstructRecipe: LuaClass<DeconstructRecipe>;
    /** Every recipe, by name. */
    AllRecipes: Dict<string, Recipe>;
    /** The tag or skill that each character's recipe needs. */
    AllBuilderTaggedRecipes: Dict<string, string>;
    CRAFTING_FILTERS: Dict<string, Filter>;
    CRAFTING_FILTER_DEFS: List<Filter>;
    /** What each construction site needs. */
    CONSTRUCTION_PLANS: Dict<string, List<Ingredient>>;
  }
}

const firstFreeKey = once(() => 1 + Math.max(...Object.values(recorded("recipes")).map(({ sortkey }) => sortkey)));

/** The globals that are about recipes. */
export class RecipeBook extends Functions {
  private count: number | undefined;

  /** The recipe of that name, if it can be crafted in this game mode and season. */
  GetValidRecipe(name?: Value): Recipe | undefined {
    const { game, G } = this;
    const recipe = get(G.AllRecipes, name as string);
    if (!recipe || recipe.is_deconstruction_recipe) return undefined;
    if (!truthy(callGlobal(game, "IsRecipeValidInGameMode", G.TheNet.GetServerGameMode(), name)[0])) return undefined;
    const event = recipe.require_special_event;
    return event === undefined || truthy(callGlobal(game, "IsSpecialEventActive", event)[0]) ? recipe : undefined;
  }

  /** Whether `GetValidRecipe` finds it. */
  IsRecipeValid(name?: Value): boolean {
    return this.G.GetValidRecipe(name) !== undefined;
  }

  /** Forgets every recipe, the game's own too. */
  RemoveAllRecipes(): void {
    this.G.AllRecipes = {};
    this.G.AllBuilderTaggedRecipes = {};
    this.count = 0;
  }

  /** Whether a kind of ingredient is health or sanity. */
  IsCharacterIngredient(type?: Value): boolean {
    return entries(this.G.CHARACTER_INGREDIENT).some(([, known]) => known === type);
  }

  /** Whether a kind of ingredient is something that a station holds. */
  IsTechIngredient(type?: Value): boolean {
    return entries(this.G.TECH_INGREDIENT).some(([, known]) => known === type);
  }

  /** Whether the levels in `have` are enough for those in `needed`. */
  CanPrototypeRecipe(needed: Levels, have: Levels): boolean {
    return reaches(needed, have);
  }

  /** Gives `skin` if the player may craft the prefab with it. */
  ValidateRecipeSkinRequest(userid?: Value, prefab?: string, skin?: string): string | undefined {
    if (skin === undefined || skin === "") return undefined;
    const inventory = get(this.G, "TheInventory") as { CheckClientOwnership(user: Value, skin: string): boolean };
    const owned = inventory.CheckClientOwnership(userid, skin);
    return owned && items(get(this.G.PREFAB_SKINS, prefab) ?? []).includes(skin) ? skin : undefined;
  }

  /** Numbers a recipe of which a station has only so many. */
  DeclareLimitedCraftingRecipe(name: string): void {
    const { G } = this;
    if (get(G.CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS, name) !== undefined)
      throw new Failure(`the recipe ${name} has been declared as limited already`);
    set(G.CRAFTINGSTATION_LIMITED_RECIPES, ++G.CRAFTINGSTATION_LIMITED_RECIPES_COUNT, name);
    set(G.CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS, name, G.CRAFTINGSTATION_LIMITED_RECIPES_COUNT);
  }

  nextKey(): number {
    this.count ??= firstFreeKey();
    return this.count++;
  }

  defaults(product: string): Partial<Recipe> {
    const { LAND } = this.G.BUILDMODE;
    const image = `${tostring(product)}.tex`;
    return { product, image, min_spacing: 3.2, nounlock: false, numtogive: 1, build_mode: LAND, build_distance: 1 };
  }

  /** A recipe's three lists of ingredients. */
  sortIngredients(all: Ingredient[]): Partial<Recipe> {
    const [ingredients, personal, tech]: Ingredient[][] = [[], [], []];
    for (const item of all) {
      if (this.G.IsCharacterIngredient(item.type)) personal.push(item);
      else (this.G.IsTechIngredient(item.type) ? tech : ingredients).push(item);
    }
    return { ingredients, character_ingredients: personal, tech_ingredients: tech };
  }
}
