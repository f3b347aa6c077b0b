// The game's recipes and dishes as names and numbers, which scripts/catalog/crafting.lua records.
import { LuaTable, type LuaValue, Native } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import file from "../data/crafting.json?buckets" with { type: "text" };
import { type Json, luaKey, Sections } from "../data/format.js";

export type Fields = Record<string, Json>;
export type IngredientRow = [type: string, amount: number, rest?: { image?: string; deconstruct?: boolean }];

/** A recipe, less the fields that have their default. Its level is a key of `TECH`, or the levels above 0. */
export interface RecipeRow {
  class?: "Recipe" | "DeconstructRecipe";
  ingredients?: IngredientRow[];
  level: string | Record<string, number>;
  product?: string;
  sortkey: number;
}

export type Menu = "preparedfoods" | "preparedfoods_warly" | "preparednonfoods";

interface Recorded extends Record<Menu, Record<string, Fields>> {
  techs: { available: string[]; bonus: string[] };
  filters: (Fields & { name: string })[];
  filterRecipes: Record<string, string[]>;
  plans: Record<string, IngredientRow[]>;
  taggedRecipes: Record<string, string>;
  recipes: Record<string, RecipeRow>;
  cookingIngredients: Fields;
  skinAffinities: Fields;
  plants: Fields;
  weeds: Fields;
  fish: Fields;
  fertilizers: Fields;
  moduleKeys: Record<string, string[]>;
  layouts: string[];
  terrainFilter: Fields;
  vegetables: Fields;
  blockerSets: Fields;
}

const sections = new Sections<unknown>(file);

export function recorded<Name extends keyof Recorded>(name: Name): Recorded[Name] {
  return sections.get(name) as Recorded[Name];
}

/** Stores recorded fields in `table`. A function of the game's can be read and wrapped, and is unsupported when called. */
export function fillFrom(game: GameContext, table: LuaTable, fields: object, path: string): LuaTable {
  const revive = (value: Json, key: string): LuaValue => {
    if (value === "$f") return new Native(key, () => game.unsupported(`${path}.${key}`), true);
    return typeof value === "object" ? fillFrom(game, new LuaTable(), value, `${path}.${key}`) : value;
  };
  for (const [key, value] of Object.entries(fields as Fields))
    table.set(Array.isArray(fields) ? Number(key) + 1 : luaKey(key), revive(value, key));
  return table;
}
