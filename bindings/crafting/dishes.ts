import { type Dict, entries, get, items, type List, LuaTable, set } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Value } from "../types.js";
import { fillFrom, type Menu, recorded } from "./data.js";
import { type DishTest, testFor } from "./dish-rules.js";

/** Something that a pot can cook. */
export interface Dish {
  name: string;
  test: DishTest;
  priority?: number;
  weight?: number;
  cooktime?: number;
  perishtime?: number;
  cookpot_perishtime?: number;
  stacksize?: number;
  temperature?: number;
  temperatureduration?: number;
  prefabs?: List<string>;
  oneatenfn?: (inst: Entity, eater: Entity) => void;
  card_def?: Value;
  no_cookbook?: Value;
  cookbook_category?: string;
  cookbook_atlas?: string;
}

export type Dishes = Dict<string, Dish>;

function menu(name: Menu): (game: GameContext) => Value {
  return (game) => {
    const dishes = new LuaTable();
    for (const [dish, fields] of Object.entries(recorded(name))) {
      const table = fillFrom(game, new LuaTable(), fields, `${name}.${dish}`);
      table.set("test", game.realm.toLua(testFor(dish)) ?? table.get("test"));
      dishes.set(dish, table);
    }
    return game.realm.toJs(dishes);
  };
}

export const preparedFoods = menu("preparedfoods");
export const warlyFoods = menu("preparedfoods_warly");
export const preparedNonFoods = menu("preparednonfoods");

/** Each spice, and the buff that it gives. */
const SPICES = {
  garlic: "buff_playerabsorption",
  sugar: "buff_workeffectiveness",
  chili: "buff_attack",
  salt: undefined,
};

/** The seasoned dishes. */
export class Spices {
  readonly dishes: Dishes;

  constructor(private readonly game: GameContext) {
    this.dishes = game.table({});
  }

  seasonAll(dishes: Dishes): void {
    for (const [base, dish] of entries(dishes)) {
      for (const [flavour, buff] of Object.entries(SPICES)) {
        const spiced = this.season(base, dish, `spice_${flavour}`);
        if (flavour === "chili") this.heat(spiced);
        if (buff !== undefined) addBuff(spiced, buff);
        set(this.dishes, spiced.name, spiced);
      }
    }
  }

  private season(basename: string, dish: Dish, spice: string): Dish {
    const isFallback = basename === "wetgoop";
    const test: DishTest = (_cooker, names) =>
      (isFallback ? [spice] : [spice, basename]).every((name) => get(names, name) !== undefined);
    return Object.assign(callGlobal(this.game, "shallowcopy", dish)[0] as Dish, {
      name: `${basename}_${spice}`,
      basename,
      spice: spice.toUpperCase(),
      test,
      priority: isFallback ? -10 : 100,
      cooktime: 0.12,
      stacksize: undefined,
      floater: ["med", undefined, [0.85, 0.7, 0.85]],
      official: true,
      cookbook_category: dish.cookbook_category && `spiced_${dish.cookbook_category}`,
    });
  }

  private heat(dish: Dish): void {
    const { HOT_FOOD_BONUS_TEMP, FOOD_TEMP_LONG } = this.game.G.TUNING;
    const { temperature, temperatureduration = 0 } = dish;
    if (temperature !== undefined && temperature <= 0) return;
    const duration = Math.max(temperature === undefined ? 0 : temperatureduration, FOOD_TEMP_LONG);
    Object.assign(dish, {
      temperature: temperature ?? HOT_FOOD_BONUS_TEMP,
      temperatureduration: duration,
      nochill: true,
    });
  }
}

function addBuff(dish: Dish, buff: string): void {
  const { oneatenfn } = dish;
  dish.prefabs = [...new Set([...items(dish.prefabs ?? []), buff])];
  dish.oneatenfn = (inst, eater) => {
    eater.AddDebuff(buff, buff);
    oneatenfn?.(inst, eater);
  };
}

export function spicedFoods(game: GameContext): Dishes {
  const spices = game.service(Spices);
  for (const name of ["preparedfoods", "preparedfoods_warly"])
    spices.seasonAll(callGlobal(game, "require", name)[0] as Dishes);
  return spices.dishes;
}
