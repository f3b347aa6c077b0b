import { type Dict, get, invoke, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import type { Ingredient } from "../crafting/ingredient.js";
import type { Recipe } from "../crafting/recipe.js";
import { type Levels, Techs } from "../crafting/tech.js";
import type { Value } from "../types.js";
import type { Builder } from "./builder.js";
import { type CraftingState, craftingState, levelVariable, readLevels } from "./builder/classified.js";
import { canPay, discounted, knows, personalSupply, qualifies, recipeFor, techSupply } from "./builder/rules.js";
import { PlayerReplica, type Replicated } from "./shared/player-replica.js";

const namesIn = (list?: Replicated<string>): string[] =>
  (list?.value() ?? "").split("\n").filter((name) => name !== "");

function mark(list: Replicated<string> | undefined, name: string, present: boolean): void {
  list?.set([...namesIn(list).filter((other) => other !== name), ...(present ? [name] : [])].sort().join("\n"));
}

/** Crafting as both sides see it. A client knows only of its own player's, and asks the server to act. */
export class BuilderReplica extends PlayerReplica {
  private get builder(): Builder | undefined {
    return this.inst.components.builder;
  }

  private get state(): CraftingState | undefined {
    return craftingState(this.classified);
  }

  _ctor(inst: Entity): void {
    this.connect(inst);
  }

  /** Sends the level that the character has in a branch with no station. */
  SetTechBonus(tech: string, level: number): void {
    levelVariable(this.classified, `${tech.toLowerCase()}bonus`)?.set(level);
  }

  /** Sends a temporary level. */
  SetTempTechBonus(tech: string, level: number): void {
    levelVariable(this.classified, `${tech.toLowerCase()}tempbonus`)?.set(level);
  }

  /** The levels that it has with no station. */
  GetTechBonuses(): Levels {
    const techs = this.state ? this.game.service(Techs).withBonus : [];
    return (
      this.builder?.GetTechBonuses() ??
      this.game.table(Object.fromEntries(techs.map((tech) => [tech, this.bonus(tech)])))
    );
  }

  /** Sends the factor on what recipes cost. */
  SetIngredientMod(factor: number): void {
    this.state?.ingredientmod.set(get(this.G.INGREDIENT_MOD, factor) as number);
  }

  /** The factor on what recipes cost. */
  IngredientMod(): number {
    const sent =
      this.state && (get(this.G.INGREDIENT_MOD_LOOKUP as object, this.state.ingredientmod.value()) as number);
    return this.builder?.ingredientmod ?? sent ?? 1;
  }

  /** Sends whether crafting is free. */
  SetIsFreeBuildMode(free: boolean): void {
    this.state?.isfreebuildmode.set(free);
  }

  /** Whether crafting is free. */
  IsFreeBuildMode(): boolean | undefined {
    return this.state?.isfreebuildmode.value();
  }

  /** Sends the station in use. */
  SetCurrentPrototyper(station?: Entity): void {
    this.state?.current_prototyper.set(station);
  }

  /** The station in use. */
  GetCurrentPrototyper(): Entity | undefined {
    return this.builder ? this.builder.current_prototyper : this.state?.current_prototyper.value();
  }

  /** Tells the client to open its crafting menu. */
  OpenCraftingMenu(): void {
    this.state?.opencraftingmenuevent.push();
  }

  /** Sends its levels. */
  SetTechTrees(levels: Levels): void {
    const techs = this.game.service(Techs);
    for (const tech of techs.all)
      levelVariable(this.classified, techs.keysOf(tech).LEVEL_CLASSIFIED)?.set(get(levels, tech) ?? 0);
  }

  /** Its levels, with those of the station. */
  GetTechTrees(): Levels {
    return this.builder?.accessible_tech_trees ?? this.state?.techtrees ?? (this.G.TECH.NONE as Levels);
  }

  /** The same, less any temporary levels. */
  GetTechTreesNoTemp(): Levels {
    return this.builder?.accessible_tech_trees_no_temp ?? this.state?.techtrees_no_temp ?? (this.G.TECH.NONE as Levels);
  }

  /** Sends that a recipe is known. */
  AddRecipe(name: string): void {
    mark(this.state?.knownrecipes, name, true);
  }

  /** Sends that a recipe is no longer known. */
  RemoveRecipe(name: string): void {
    mark(this.state?.knownrecipes, name, false);
  }

  /** Sends whether a structure is paid for. */
  SetIsBuildBuffered(name: string, buffered: boolean): void {
    mark(this.state?.bufferedrecipes, name, buffered);
  }

  /** Whether a structure is paid for and not yet placed. */
  IsBuildBuffered(name?: string): boolean | undefined {
    if (this.builder) return this.builder.IsBuildBuffered(name);
    return namesIn(this.state?.bufferedrecipes).some((other) => other === name);
  }

  /** Whether it can pay a cost in health or sanity, and how much it has. */
  HasCharacterIngredient(ingredient: Ingredient): [enough: boolean, amount: number] {
    const stats = [this.inst.replica.health, this.inst.replica.sanity].map(
      (stat) => this.state && stat && { points: () => stat.GetCurrent(), penalty: () => stat.GetPenaltyPercent() },
    );
    return (
      this.builder?.HasCharacterIngredient(ingredient) ?? personalSupply(this.inst, ingredient, stats[0], stats[1])
    );
  }

  /** Whether the station holds an ingredient, and how much of it. */
  HasTechIngredient(ingredient: Ingredient): [enough: boolean, amount: number] {
    return this.builder?.HasTechIngredient(ingredient) ?? techSupply(this.inst, ingredient, this.GetTechTrees());
  }

  /** Whether it can craft a recipe without learning it first. */
  KnowsRecipe(wanted?: Value, ignoreTemporary?: Value, cache?: Dict<Levels, boolean>): boolean {
    const { builder, state, inst } = this;
    const recipe = recipeFor(inst, wanted);
    if (builder || !state) return builder?.KnowsRecipe(recipe, ignoreTemporary, cache) ?? false;
    return knows(inst, recipe, {
      free: state.isfreebuildmode.value(),
      learned: (name) => namesIn(state.knownrecipes).includes(name),
      bonus: (tech) => this.bonus(tech, truthy(ignoreTemporary)),
      cache,
    });
  }

  /** Whether it can pay for a recipe. */
  HasIngredients(wanted?: Value): boolean {
    const { builder, state, inst } = this;
    if (builder || !state) return builder?.HasIngredients(wanted) ?? false;
    const recipe = recipeFor(inst, wanted);
    const has = (item: Ingredient): boolean =>
      truthy(
        invoke(
          inst.replica.inventory as object,
          "Has",
          item.type,
          discounted(inst, item, this.IngredientMod()),
          true,
        )[0],
      );
    return recipe !== undefined && (state.isfreebuildmode.value() || canPay(this, recipe, has));
  }

  /** The older name of `HasIngredients`. */
  CanBuild(name?: string): boolean {
    return this.HasIngredients(this.G.GetValidRecipe(name));
  }

  /** Whether this character is one that may learn the recipe. */
  CanLearn(name?: string): boolean {
    const recipe = this.state && this.G.GetValidRecipe(name);
    return this.builder?.CanLearn(name) ?? (recipe !== undefined && qualifies(this.inst, recipe));
  }

  /** Whether there is room for a structure. */
  CanBuildAtPoint(point: Vector3, recipe: Recipe, rotation?: number): boolean {
    return truthy(invoke(this.G.TheWorld.Map, "CanDeployRecipeAtPoint", point, recipe, rotation)[0]);
  }

  /** Pays for a structure. */
  BufferBuild(name?: string): void {
    if (this.builder) return this.builder.BufferBuild(name);
    const recipe = this.G.GetValidRecipe(name);
    if (recipe && this.HasIngredients(recipe)) this.request("BufferBuild", recipe.rpc_id);
  }

  /** Crafts an item, as a click in the menu does. */
  MakeRecipeFromMenu(recipe: Recipe, skin?: string): void {
    if (this.builder) this.builder.MakeRecipeFromMenu(recipe, skin);
    else this.request("MakeRecipeFromMenu", recipe.rpc_id);
  }

  /** Places a structure that is paid for. */
  MakeRecipeAtPoint(recipe: Recipe, point: Vector3, rotation?: number, skin?: string): void {
    if (this.builder) this.builder.MakeRecipeAtPoint(recipe, point, rotation, skin);
    else this.request("MakeRecipeAtPoint", recipe.rpc_id, point.x, point.z, rotation);
  }

  /** Whether the inventory is waiting on the server. Postern's never is, since it predicts nothing. */
  IsBusy(): boolean {
    return false;
  }

  protected override classifiedChanged(attached: boolean): void {
    if (attached) readLevels(this.state as Entity & CraftingState);
  }

  private bonus(tech: string, lastingOnly = false): number {
    const level = (kind: string): number => levelVariable(this.classified, tech.toLowerCase() + kind)?.value() ?? 0;
    return level("bonus") + (lastingOnly ? 0 : level("tempbonus"));
  }

  private request(name: string, ...args: Value[]): void {
    callGlobal(this.game, "SendRPCToServer", get(get(this.G, "RPC") as object, name), ...args);
  }
}
