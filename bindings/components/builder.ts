import { type Dict, entries, Failure, get, invoke, items, type List, set } from "../../lua/index.js";
import { ask, field, holds } from "../actions/parts.js";
import type { Entity } from "../core/entityscript.js";
import { callGlobal } from "../core/raw.js";
import type { Vector3 } from "../core/vector3.js";
import { recorded } from "../crafting/data.js";
import type { Recipe } from "../crafting/recipe.js";
import type { Levels } from "../crafting/tech.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { BuilderBuilding } from "./builder/building.js";
import { discounted } from "./builder/rules.js";

interface Saved {
  buffered_builds?: Dict<string, boolean>;
  recipes?: List<string>;
  hungrytime?: number;
  hungrypt?: { x: number; y: number; z: number };
  tempbonuses?: Levels;
  temptechbonus_count?: number;
}

type Setter = (self: Builder, value: never) => void;

const bonusSetters = recorded("techs").bonus.flatMap((branch): [string, Setter][] => {
  const tech = branch.toLowerCase();
  return [
    [`${tech}_bonus`, (self, level: number) => self.replica.SetTechBonus(tech, level)],
    [`${tech}_tempbonus`, (self, level?: number) => self.replica.SetTempTechBonus(tech, level ?? 0)],
  ];
});

/** Lets a character learn recipes and craft them. */
export class Builder extends BuilderBuilding {
  static override readonly setters: Record<string, Setter> = {
    ingredientmod(self: Builder, factor: number): void {
      if (get(self.G.INGREDIENT_MOD, factor) === undefined)
        throw new Failure(`ingredientmod must be a key of INGREDIENT_MOD, not ${tostring(factor)}`);
      self.replica.SetIngredientMod(factor);
    },
    freebuildmode: (self: Builder, free: boolean) => self.replica.SetIsFreeBuildMode(free),
    current_prototyper: (self: Builder, station?: Entity) => self.replica.SetCurrentPrototyper(station),
    ...Object.fromEntries(bonusSetters),
  };

  /** The level of science that it has with no station. Other branches have fields like it. */
  declare science_bonus: number;
  declare magic_bonus: number;
  declare ancient_bonus: number;

  _ctor(inst: Entity): void {
    const { techs } = this;
    this.inst = inst;
    this.recipes = [];
    this.station_recipes = {};
    this.accessible_tech_trees = techs.create();
    this.accessible_tech_trees_no_temp = techs.create();
    this.old_accessible_tech_trees = {};
    inst.StartUpdatingComponent(this);
    this.buffered_builds = {};
    for (const tech of techs.withBonus) set(this, techs.keysOf(tech).BONUS, 0);
    this.ingredientmod = 1;
    this.freebuildmode = false;
    this.replica.SetTechTrees(this.accessible_tech_trees);
    const owners = entries(this.G.CUSTOM_RECIPETABS as object).flatMap(
      ([, tab]) => field<string>(tab as object, "owner_tag") ?? [],
    );
    this.exclude_tags = ["INLIMBO", "fire", ...owners.filter((tag) => !inst.HasTag(tag))];
  }

  /** Has the character go and build, if it can pay. Gives whether it set off. */
  MakeRecipe(recipe?: Recipe, point?: Vector3, rotation?: number, skin?: string, onsuccess?: () => void): boolean {
    const { inst, G } = this;
    if (!recipe || ["drowning", "falling", "floating"].some((tag) => inst.sg?.HasStateTag(tag))) return false;
    inst.PushEvent("makerecipe", { recipe });
    if (!this.IsBuildBuffered(recipe.name) && !this.HasIngredients(recipe)) return false;
    ask(inst, "locomotor", "Stop");
    const where = [point ?? inst.GetPosition(), recipe.name, recipe.build_distance, undefined, rotation];
    const act = callGlobal(
      this.game,
      "BufferedAction",
      inst,
      undefined,
      G.ACTIONS.BUILD,
      undefined,
      ...where,
    )[0] as object;
    set(act, "skin", skin);
    if (onsuccess) invoke(act, "AddSuccessAction", onsuccess);
    ask(inst, "locomotor", "PushAction", act, true);
    return true;
  }

  /** What a click in the crafting menu does: crafts an item, or else the ingredients that it is short of. */
  MakeRecipeFromMenu(recipe: Recipe, skin?: string): void {
    const { inst, G } = this;
    if (!this.hasMenu()) return;
    if (this.HasIngredients(recipe)) return void (recipe.placer === undefined && this.craft(recipe, skin));
    for (const item of items(recipe.ingredients)) {
      const inner = G.GetValidRecipe(item.type);
      if (!inner || holds(inst, "inventory", "Has", item.type, discounted(inst, item, this.ingredientmod), true))
        continue;
      const others = items(inner.forward_ingredients ?? []).flatMap((name) => G.GetValidRecipe(name) ?? []);
      const usable = [inner, ...others].find((candidate) => this.lessonOf(candidate));
      if (usable && this.HasIngredients(usable)) this.craft(usable);
    }
  }

  /** Pays for a structure, to be placed with `MakeRecipeAtPoint`. */
  BufferBuild(name?: string): void {
    const recipe = this.hasMenu() ? this.G.GetValidRecipe(name) : undefined;
    if (recipe?.placer === undefined || this.IsBuildBuffered(name) || !this.HasIngredients(recipe)) return;
    const learn = this.lessonOf(recipe);
    const [materials = {}, saved] = this.GetIngredients(name);
    if (this.foundMimic(materials, saved)) {
      ask(
        this.inst,
        "talker",
        "Say",
        callGlobal(this.game, "GetActionFailString", this.inst, "GENERIC", "ITEMMIMIC")[0],
      );
    } else if (learn) {
      learn();
      this.RemoveIngredients(materials, name, saved);
      this.setBuffered(recipe.name, true);
    }
  }

  /** Places a structure that is paid for, if there is room. */
  MakeRecipeAtPoint(recipe: Recipe, point: Vector3, rotation?: number, skin?: string): void {
    if (!this.hasMenu() || recipe.placer === undefined || !this.IsBuildBuffered(recipe.name)) return;
    if (!recipe.always_allow_buffered_placer && !this.KnowsRecipe(recipe)) return;
    if (this.replica.CanBuildAtPoint(point, recipe, rotation)) this.MakeRecipe(recipe, point, rotation, skin);
  }

  LongUpdate(dt: number): void {
    if (this.last_hungry_build !== undefined) this.last_hungry_build -= dt;
  }

  OnSave(): Value {
    const { G, last_hungry_build_pt: at } = this;
    const since = Math.ceil(G.GetTime() - (this.last_hungry_build ?? -Infinity));
    return {
      buffered_builds: this.buffered_builds,
      recipes: this.recipes,
      hungrytime: since < G.TUNING.HUNGRY_BUILDER_RESET_TIME ? since : undefined,
      hungrypt: at && this.isWhereLastBuilt() ? { x: at.x, y: at.y, z: at.z } : undefined,
      tempbonuses: this.GetTempTechBonuses(),
      temptechbonus_count: this.temptechbonus_count,
    };
  }

  OnLoad(data: Saved): void {
    const { G } = this;
    for (const [name] of entries(data.buffered_builds ?? {})) if (G.IsRecipeValid(name)) this.setBuffered(name, true);
    for (const name of items(data.recipes ?? [])) if (G.IsRecipeValid(name)) this.AddRecipe(name);
    if (data.hungrytime !== undefined) this.last_hungry_build = G.GetTime() - data.hungrytime;
    if (data.hungrypt) this.last_hungry_build_pt = G.Vector3(data.hungrypt.x, data.hungrypt.y, data.hungrypt.z);
    if (!data.tempbonuses) return;
    this.GiveTempTechBonus(data.tempbonuses);
    this.temptechbonus_count = data.temptechbonus_count;
  }

  private hasMenu(): boolean {
    return holds(this.inst, "inventory", "IsOpenedBy", this.inst);
  }

  private craft(recipe: Recipe, skin?: string): void {
    const learn = this.lessonOf(recipe);
    const allowed = this.G.ValidateRecipeSkinRequest(field(this.inst, "userid"), recipe.product, skin);
    if (learn) this.MakeRecipe(recipe, undefined, undefined, allowed, learn);
  }

  /** What making a recipe now would teach, as a function to call once it is made. Nothing if it is out of reach. */
  private lessonOf(recipe: Recipe): (() => void) | undefined {
    const { name, level } = recipe;
    const within = (levels: Levels): boolean => this.G.CanPrototypeRecipe(level, levels);
    const [knownForGood, taught] = [this.KnowsRecipe(recipe, true), within(this.accessible_tech_trees_no_temp)];
    const [learnable, known] = [this.CanLearn(name), this.KnowsRecipe(recipe)];
    if (!known && !(learnable && within(this.accessible_tech_trees))) return undefined;
    return () => {
      if (!knownForGood && !taught) this.ConsumeTempTechBonuses();
      if (known && this.freebuildmode) {
        const offered =
          within(this.accessible_tech_trees) || holds(this.current_prototyper, "craftingstation", "KnowsRecipe", name);
        if (offered && !this.hasLearned(name)) this.ActivateCurrentResearchMachine(recipe);
      } else if (!known || (!knownForGood && taught && learnable)) {
        this.ActivateCurrentResearchMachine(recipe);
        this.UnlockRecipe(name);
      } else if (!recipe.nounlock) this.AddRecipe(name);
      else if (recipe.placer === undefined) this.ActivateCurrentResearchMachine(recipe);
    };
  }
}
