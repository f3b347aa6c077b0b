import { get, insert, items, len, type List, remove, set, truthy } from "../../lua/index.js";
import { callGlobal } from "../core/raw.js";
import type { Filter } from "../crafting/book.js";
import type { Recipe } from "../crafting/recipe.js";
import { tostring } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";

/** A mod's own recipes and dishes. */
export class ModRecipes extends ModFunctions {
  /** Adds a recipe, and lists it under `filters`, and under MODS or, if it cannot be learned, CRAFTING_STATION. */
  AddRecipe2(name?: Value, ingredients?: Value, tech?: Value, config?: Data, filters?: List<string>): Recipe {
    const recipe = this.G.Recipe2(name, ingredients, tech, config);
    return this.file(recipe, [truthy(config?.nounlock) ? "CRAFTING_STATION" : "MODS", ...items(filters ?? [])]);
  }

  /** Like `AddRecipe2`, and lists it under CHARACTER if it needs a tag or a skill. */
  AddCharacterRecipe(name?: Value, ingredients?: Value, tech?: Value, config?: Data, filters?: List<string>): Recipe {
    const recipe = this.G.Recipe2(name, ingredients, tech, config);
    const owned = (config?.builder_tag ?? config?.builder_skill) !== undefined;
    return this.file(recipe, [owned ? "CHARACTER" : "MODS", ...items(filters ?? [])]);
  }

  /** Says what a prefab gives when it is taken apart. */
  AddDeconstructRecipe(name?: Value, ingredients?: Value): Recipe {
    return this.file(this.G.DeconstructRecipe(name, ingredients), []);
  }

  /** The older form of `AddRecipe2`, with the arguments of `Recipe`. */
  AddRecipe(...args: Value[]): Recipe {
    const recipe = callGlobal(this.game, "Recipe", ...args)[0] as Recipe;
    if ((recipe.builder_tag ?? recipe.builder_skill) !== undefined) return this.file(recipe, ["CHARACTER"]);
    return this.file(recipe, recipe.is_deconstruction_recipe ? [] : ["MODS"]);
  }

  /** The oldest name of `AddRecipe`. */
  Recipe(...args: Value[]): Recipe {
    return this.AddRecipe(...args);
  }

  /** Adds a group to the crafting menu, at `index` or last. One with no name, atlas or image is left out. */
  AddRecipeFilter(filter?: Filter, index?: number): void {
    if (filter?.name !== undefined)
      filter.name = tostring(filter.name).replace(/[a-z]+/g, (text) => text.toUpperCase());
    const lacking = (["name", "atlas", "image"] as const).find((key) => filter?.[key] === undefined);
    if (filter === undefined || lacking) return this.game.report("warning", "badFilter", lacking ?? "name");
    filter.recipes = [];
    filter.default_sort_values = {};
    insert(this.G.CRAFTING_FILTER_DEFS, filter, index);
    set(this.G.CRAFTING_FILTERS, filter.name, filter);
  }

  /** Lists a recipe last in a group of the crafting menu, unless it is there. */
  AddRecipeToFilter(name?: Value, filterName?: Value): void {
    const filter = get(this.G.CRAFTING_FILTERS, filterName as string);
    if (!filter || get(filter.default_sort_values, name as string) !== undefined) return;
    insert(filter.recipes, name as string);
    set(filter.default_sort_values, name as string, len(filter.recipes));
  }

  /** Takes a recipe out of a group of the crafting menu. */
  RemoveRecipeFromFilter(name?: Value, filterName?: Value): void {
    const filter = get(this.G.CRAFTING_FILTERS, filterName as string);
    if (!filter || get(filter.default_sort_values, name as string) === undefined) return;
    remove(filter.recipes, items(filter.recipes).indexOf(name as string) + 1);
    filter.default_sort_values = new Map(items(filter.recipes).map((recipe, i) => [recipe, i + 1])) as object;
  }

  /** Makes a tab for `AddRecipe`. The menu no longer shows tabs. */
  AddRecipeTab(str: Value, sort?: Value, atlas?: Value, icon?: Value, ownerTag?: Value, station?: Value): Data {
    const tab = this.game.table({ str, sort, icon_atlas: atlas, icon, owner_tag: ownerTag, crafting_station: station });
    set(this.G.CUSTOM_RECIPETABS as object, str, tab);
    set(this.G.STRINGS.TABS as object, str, str);
    return tab;
  }

  /** Says how the crafting menu shows a station. */
  AddPrototyperDef(prefab?: Value, definition?: Value): void {
    if (prefab !== undefined) set(get(this.G, "PROTOTYPER_DEFS") as object, prefab, definition);
  }

  /** Lets prefabs go in a cooking pot, with the food values in `tags`. It can add their cooked and dried forms too. */
  AddIngredientValues(names?: Value, tags?: Value, cooked?: Value, dried?: Value): void {
    callGlobal(this.game, "require", "cooking");
    callGlobal(this.game, "AddIngredientValues", names, tags, cooked, dried);
  }

  /** Adds a dish to those that the prefab `cooker` can make. */
  AddCookerRecipe(cooker: string, dish: Data): void {
    callGlobal(this.game, "require", "cooking");
    callGlobal(this.game, "AddCookerRecipe", cooker, dish, true);
    const own = get(this.env, "cookerrecipes") as object;
    if (get(own, cooker) === undefined) set(own, cooker, []);
    insert(get(own, cooker) as List<Value>, dish.name);
  }

  private file(recipe: Recipe, filters: string[]): Recipe {
    for (const filter of filters) this.AddRecipeToFilter(recipe.name, filter);
    recipe.SetModRPCID();
    return recipe;
  }
}
