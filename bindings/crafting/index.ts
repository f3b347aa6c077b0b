// The game's own recipes. Each table is filled when it is first used, so a game that crafts nothing pays nothing.
import { get, LuaTable, rawTable } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { Classes } from "../core/class.js";
import { subtable } from "../core/raw.js";
import { RecipeBook } from "./book.js";
import { CookingGlobals } from "./cooking.js";
import { fillFrom, type IngredientRow, recorded, type RecipeRow } from "./data.js";
import { Ingredient } from "./ingredient.js";
import { DeconstructRecipe, Recipe, Recipe2 } from "./recipe.js";

const CLASSES = { Ingredient, Recipe, Recipe2, DeconstructRecipe };

function ingredientOf(game: GameContext, [type, amount, rest]: IngredientRow): LuaTable {
  const table = LuaTable.from({ type, amount, ...rest });
  table.metatable = game.service(Classes).bind(Ingredient);
  return table;
}

/** The game's tables as they were before any mod ran, since its recipes were made from them then. */
interface Starting {
  tech: Map<unknown, unknown>;
  listOf: Map<unknown, string>;
}

function recipeOf(game: GameContext, name: string, row: RecipeRow, { tech, listOf }: Starting): LuaTable {
  const { class: type = "Recipe2", ingredients = [], level, ...fields } = row;
  const recipe = LuaTable.deferred((table) => {
    const defaults = game.service(RecipeBook).defaults(row.product ?? name);
    const all = { name, ...defaults, rpc_id: row.sortkey, is_deconstruction_recipe: false, ...fields };
    fillFrom(game, table, all, `AllRecipes.${name}`);
    for (const list of ["ingredients", "character_ingredients", "tech_ingredients"]) {
      const rows = ingredients.filter(([kind]) => (listOf.get(kind) ?? "ingredients") === list);
      table.set(list, LuaTable.of(rows.map((item) => ingredientOf(game, item))));
    }
    const none = Object.fromEntries(recorded("techs").available.map((branch) => [branch, 0]));
    table.set(
      "level",
      typeof level === "string" ? (tech.get(level) as LuaTable) : LuaTable.from({ ...none, ...level }),
    );
  });
  recipe.metatable = game.service(Classes).bind(CLASSES[type]);
  return recipe;
}

function filterOf(game: GameContext, fields: { name: string }): LuaTable {
  const { name } = fields;
  return LuaTable.deferred((table) => {
    const recipes = recorded("filterRecipes")[name] as string[] | "$f" | undefined;
    const names = Array.isArray(recipes) ? recipes : [];
    const places = recipes === "$f" ? recipes : Object.fromEntries(names.map((recipe, i) => [recipe, i + 1]));
    const lists = recipes === undefined ? {} : { recipes, default_sort_values: places };
    fillFrom(game, table, { ...fields, ...lists }, `CRAFTING_FILTERS.${name}`);
    table.set("atlas", game.realm.toLua(name === "CHARACTER" ? undefined : iconAtlas) ?? table.get("atlas"));
  });
  function iconAtlas(): string {
    return game.G.resolvefilepath(get(game.G, "CRAFTING_ICONS_ATLAS") as string);
  }
}

/** Defines the recipe classes, `AllRecipes` and the crafting menu's filters. */
export function installCrafting(game: GameContext): void {
  const { globals } = game.vm;
  game.service(RecipeBook);
  game.service(CookingGlobals);
  for (const [name, type] of Object.entries(CLASSES)) globals.set(name, game.service(Classes).bind(type));
  const kinds = (table: object, list: string): [unknown, string][] =>
    rawTable(table)
      .entries()
      .map(([, kind]) => [kind, list]);
  const starting: Starting = {
    tech: new Map(subtable(globals, "TECH")?.entries()),
    listOf: new Map([
      ...kinds(game.G.CHARACTER_INGREDIENT, "character_ingredients"),
      ...kinds(game.G.TECH_INGREDIENT, "tech_ingredients"),
    ]),
  };
  const lazily = (name: string, fill: (table: LuaTable) => void): void => globals.set(name, LuaTable.deferred(fill));
  lazily("AllRecipes", (table) => {
    for (const [name, row] of Object.entries(recorded("recipes"))) table.set(name, recipeOf(game, name, row, starting));
  });
  lazily("AllBuilderTaggedRecipes", (table) => fillFrom(game, table, recorded("taggedRecipes"), ""));
  lazily("CONSTRUCTION_PLANS", (table) => {
    for (const [name, rows] of Object.entries(recorded("plans")))
      table.set(name, LuaTable.of(Object.values(rows).map((row) => ingredientOf(game, row))));
  });
  const filters = recorded("filters").map((fields) => [fields.name, filterOf(game, fields)] as const);
  globals.set("CRAFTING_FILTER_DEFS", LuaTable.of(filters.map(([, filter]) => filter)));
  globals.set("CRAFTING_FILTERS", LuaTable.from(Object.fromEntries(filters)));
  globals.set("MOD_COOKBOOK_CATEGORY", "mod");
  globals.set("mod_protect_Recipe", true);
}
