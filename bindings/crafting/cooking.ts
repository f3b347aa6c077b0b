import { type Dict, entries, get, insert, items, type List, LuaTable, set, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { callGlobal } from "../core/raw.js";
import { numeric } from "../lua-values.js";
import { random } from "../random.js";
import type { Data, Value } from "../types.js";
import { fillFrom, recorded } from "./data.js";
import { type Dish, type Dishes, Spices } from "./dishes.js";

const POTS = ["cookpot", "portablecookpot", "archive_cookpot"];
/** Each module of dishes, and the prefabs that cook them. */
const MENUS = {
  preparedfoods: POTS,
  preparedfoods_warly: ["portablecookpot"],
  spicedfoods: ["portablespicer"],
  preparednonfoods: POTS,
};
const ALIASES = new Map(["meat", "smallmeat", "monstermeat"].map((meat) => [`cooked${meat}`, `${meat}_cooked`]));

function shelf(game: GameContext, shelves: Dict<string, Dishes>, name: string): Dishes {
  if (get(shelves, name) === undefined) set(shelves, name, game.table({}));
  return get(shelves, name) as Dishes;
}

/** The `cooking` module. */
export class Cooking extends Functions {
  readonly dishes = this.game.table<Dict<string, Dishes>>({});
  readonly cookbook = this.game.table<Dict<string, Dishes>>({});
  readonly cards = this.game.table<List<Data>>([]);
  readonly official = new Set<Value>();
  readonly values: Dict<string, { tags: Dict<string, number> }>;
  readonly module: object;

  constructor(game: GameContext, table = new LuaTable()) {
    super(game, table);
    this.values = game.realm.toJs(
      LuaTable.deferred((all) => fillFrom(game, all, recorded("cookingIngredients"), "")),
    ) as object;
    const fields = {
      recipes: this.dishes,
      ingredients: this.values,
      cookbook_recipes: this.cookbook,
      recipe_cards: this.cards,
    };
    for (const [name, value] of Object.entries(fields)) table.set(name, game.realm.toLua(value));
    this.module = game.realm.toJs(table) as object;
  }

  /** Whether a prefab can go in a pot. */
  IsCookingIngredient(prefab?: string): boolean {
    return get(this.values, ALIASES.get(prefab ?? "") ?? prefab) !== undefined;
  }

  /** The dish of that name, if `cooker` makes it. */
  GetRecipe(cooker?: string, product?: string): Dish | undefined {
    return get(get(this.dishes, cooker) ?? {}, product);
  }

  /** What `cooker` makes of these prefabs, and how long it takes. It draws by weight among those of the top priority. */
  CalculateRecipe(cooker: string, prefabs: List<string>): [product?: string, cooktime?: number] {
    const [names, tags] = [0, 1].map(() => this.game.table<Record<string, number>>({}));
    for (const [, prefab] of entries(prefabs)) {
      const name = ALIASES.get(prefab) ?? prefab;
      set(names, name, (get(names, name) ?? 0) + 1);
      for (const [tag, value] of entries(get(this.values, name)?.tags ?? {}))
        set(tags, tag, (get(tags, tag) ?? 0) + value);
    }
    const possible = entries(get(this.dishes, cooker) ?? {})
      .map(([, dish]) => dish)
      .filter((dish) => truthy(dish.test(cooker, names, tags)));
    const top = Math.max(...possible.map(({ priority }) => priority ?? 0));
    const best = possible
      .filter(({ priority }) => (priority ?? 0) === top)
      .sort((a, b) => (b.weight ?? 1) - (a.weight ?? 1));
    let left = random(this.game) * best.reduce((sum, { weight }) => sum + (weight ?? 1), 0);
    const chosen = best.find(({ weight }) => (left -= numeric(weight, "weight")) <= 0);
    return chosen ? [chosen.name, chosen.cooktime ?? 1] : [];
  }

  /** Whether any mod has put a dish in the cookbook. */
  HasModCookerFood(): boolean {
    return get(this.cookbook, "mod") !== undefined;
  }

  /** Whether a prefab is none of the game's dishes. */
  IsModCookerFood(prefab?: string): boolean {
    return !this.official.has(prefab);
  }
}

/** The globals that are about cooking. */
export class CookingGlobals extends Functions {
  /** Adds a dish to those that the prefab `cooker` makes. */
  AddCookerRecipe(cooker: string, dish: Dish, fromMod?: Value): void {
    file(loaded(this.game), cooker, dish, truthy(fromMod));
  }

  /** Gives prefabs their food values, and their `_cooked` and `_dried` forms too if asked. */
  AddIngredientValues(names: List<string>, tags: Dict<string, number>, cooked?: Value, dried?: Value): void {
    const forms: [string, string?][] = [[""]];
    if (truthy(cooked)) forms.push(["_cooked", "precook"]);
    if (truthy(dried)) forms.push(["_dried", "dried"]);
    for (const [, name] of entries(names)) {
      for (const [suffix, extra] of forms) {
        const own = entries(tags);
        if (extra !== undefined && own.length > 0) own.unshift([extra, 1]);
        set(loaded(this.game).values, name + suffix, { tags: new Map(own) as object });
      }
    }
  }

  /** Adds a dish to those that a recipe card may show. */
  AddRecipeCard(cooker: string | undefined, dish: Dish): void {
    insert(loaded(this.game).cards, { recipe_name: dish.name, cooker_name: cooker });
  }

  /** Whether a mod added the dish to that cooker. */
  IsModCookingProduct(cooker?: string, product?: string): boolean {
    const { ModManager } = this.G;
    return items(ModManager.GetEnabledModNames()).some((name) => {
      const own = get(ModManager.GetMod(name) as object, "cookerrecipes") as Dict<string, List<string>> | undefined;
      return items(get(own ?? {}, cooker) ?? []).some((dish) => dish === product);
    });
  }

  /** Seasons dishes, with each spice, and adds them to the `spicedfoods` module. */
  GenerateSpicedFoods(dishes: Dishes): void {
    callGlobal(this.game, "require", "spicedfoods");
    this.game.service(Spices).seasonAll(dishes);
  }
}

function loaded(game: GameContext): Cooking {
  callGlobal(game, "require", "cooking");
  return game.service(Cooking);
}

function file(cooking: Cooking, cooker: string, dish: Dish, fromMod: boolean): void {
  const { game } = cooking;
  const { name } = dish;
  if (fromMod) dish.cookbook_category = "mod";
  else {
    cooking.official.add(name);
    dish.cookbook_atlas = `images/cookbook_${name}.xml`;
  }
  set(shelf(game, cooking.dishes, cooker), name, dish);
  if (cooker === "portablespicer" || truthy(dish.no_cookbook)) return;
  const chapter = shelf(game, cooking.cookbook, dish.cookbook_category as string);
  if (get(chapter, name) === undefined) set(chapter, name, dish);
}

export function cookingModule(game: GameContext): object {
  const cooking = game.service(Cooking);
  for (const [menu, cookers] of Object.entries(MENUS)) {
    // The game filed its dishes before any mod ran, so none that a mod has since added to their tables is filed here.
    const own = (dish: Dish): boolean => isRecorded((get(dish, "basename") as string | undefined) ?? dish.name);
    for (const [, dish] of entries(callGlobal(game, "require", menu)[0] as Dishes).filter(([, dish]) => own(dish))) {
      for (const cooker of cookers) file(cooking, cooker, dish, false);
      if (menu === "preparedfoods" && truthy(dish.card_def))
        insert(cooking.cards, { recipe_name: dish.name, cooker_name: "cookpot" });
    }
  }
  return cooking.module;
}

function isRecorded(dish: string): boolean {
  return (["preparedfoods", "preparedfoods_warly", "preparednonfoods"] as const).some((menu) =>
    Object.hasOwn(recorded(menu), dish),
  );
}

/** Calls a function of the `cooking` module, or what a mod has put in its place. */
export function askCooking(game: GameContext, name: string, ...args: Value[]): Value[] {
  return game.realm.callAll(get(callGlobal(game, "require", "cooking")[0] as object, name), args);
}
