// The rules of crafting that the server and a client both apply, each to what it knows.
import { type Dict, get, items, set, truthy } from "../../../lua/index.js";
import { holds } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal } from "../../core/raw.js";
import type { Ingredient } from "../../crafting/ingredient.js";
import type { Recipe } from "../../crafting/recipe.js";
import { type Levels, Techs } from "../../crafting/tech.js";
import { numeric } from "../../lua-values.js";
import type { Value } from "../../types.js";

/** Whether there is enough of something, and how much there is. */
export type Supply = [enough: boolean, amount: number];

export function recipeFor({ G }: Entity, recipe: Value): Recipe | undefined {
  return typeof recipe === "string" ? G.GetValidRecipe(recipe) : (recipe as Recipe | undefined);
}

/** How many items an ingredient takes after a discount. */
export function discounted({ game }: Entity, { amount }: Ingredient, factor: number): number {
  return Math.max(1, callGlobal(game, "RoundBiasedUp", numeric(amount, "amount") * factor)[0] as number);
}

/** Whether the character has the tags and skills for a recipe. */
export function qualifies(inst: Entity, recipe: Recipe): boolean {
  const skilled = (skill: string): boolean => holds(inst, "skilltreeupdater", "IsActivated", skill);
  const fits = (test: (name: string) => boolean, needed?: string, barred?: string): boolean =>
    (needed === undefined || test(needed)) && (barred === undefined || !test(barred));
  return (
    fits((tag) => inst.HasTag(tag), recipe.builder_tag, recipe.no_builder_tag) &&
    fits(skilled, recipe.builder_skill, recipe.no_builder_skill)
  );
}

interface Knowledge {
  free: boolean;
  learned(name: string): boolean;
  bonus(tech: string): number;
  cache?: Dict<Levels, boolean>;
}

export function knows(inst: Entity, recipe: Recipe | undefined, mind: Knowledge): boolean {
  if (recipe === undefined) return false;
  if (mind.free && !truthy(get(inst.G.PREFAB_SKINS_SHOULD_NOT_SELECT, recipe.product))) return true;
  if (!qualifies(inst, recipe)) return false;
  if (mind.learned(recipe.name)) return true;
  const { level } = recipe;
  const reached = (tech: string): boolean => numeric(get(level, tech), `level.${tech}`) <= mind.bonus(tech);
  const innate = (mind.cache && get(mind.cache, level)) ?? inst.game.service(Techs).all.every(reached);
  if (mind.cache) set(mind.cache, level, innate);
  return innate;
}

interface Payer {
  inst: Entity;
  HasCharacterIngredient(ingredient: Ingredient): Supply;
  HasTechIngredient(ingredient: Ingredient): Supply;
}

export function canPay(payer: Payer, recipe: Recipe, has: (ingredient: Ingredient) => boolean): boolean {
  return (
    items(recipe.ingredients).every(has) &&
    items(recipe.character_ingredients).every((item) => payer.HasCharacterIngredient(item)[0]) &&
    items(recipe.tech_ingredients).every((item) => payer.HasTechIngredient(item)[0])
  );
}

interface Stat {
  points(): number;
  penalty(): number;
}

export function personalSupply(inst: Entity, { type, amount }: Ingredient, health?: Stat, sanity?: Stat): Supply {
  const { TUNING, CHARACTER_INGREDIENT: KINDS } = inst.G;
  const spare = (penalty: number, limit: number): Supply => [penalty + amount <= limit, 1 - penalty];
  if (health && type === KINDS.MAX_HEALTH) return spare(health.penalty(), TUNING.MAXIMUM_HEALTH_PENALTY);
  if (sanity && type === KINDS.MAX_SANITY) return spare(sanity.penalty(), TUNING.MAXIMUM_SANITY_PENALTY);
  const stat = type === KINDS.HEALTH ? health : type === KINDS.SANITY ? sanity : undefined;
  if (stat === undefined) return [false, 0];
  const points = Math.ceil(stat.points());
  if (stat === sanity) return [points >= amount, points];
  return [points > (inst.HasTag("health_as_oldage") ? Math.ceil(amount * TUNING.OLDAGE_HEALTH_SCALE) : amount), points];
}

export function techSupply({ G }: Entity, { type, amount }: Ingredient, levels: Levels): Supply {
  const tech = G.IsTechIngredient(type) ? /^(.*)_material$/.exec(type)?.[1] : undefined;
  if (tech === undefined) return [false, 0];
  const level = get(levels, tech.toUpperCase()) ?? 0;
  return [level >= amount, level];
}
