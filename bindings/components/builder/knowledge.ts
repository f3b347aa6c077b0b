import {
  type Dict,
  entries,
  get,
  insert,
  isEmpty,
  items,
  type List,
  rawTable,
  remove,
  set,
  truthy,
} from "../../../lua/index.js";
import { ask, part } from "../../actions/parts.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import type { Recipe } from "../../crafting/recipe.js";
import { type Levels, reaches, Techs } from "../../crafting/tech.js";
import type { Value } from "../../types.js";
import type { BuilderReplica } from "../builder_replica.js";
import { craftingState } from "./classified.js";
import { knows, qualifies, recipeFor } from "./rules.js";

/** What a builder knows: by nature, by learning, and from the station beside it. */
export abstract class BuilderKnowledge extends Component {
  /** The names of the recipes that it has learned. */
  declare recipes: List<string>;
  /** The recipes that the current station offers. */
  declare station_recipes: Dict<string, Value>;
  /** Its levels, with those of the station. */
  declare accessible_tech_trees: Levels;
  declare accessible_tech_trees_no_temp: Levels;
  declare old_accessible_tech_trees: Levels;
  /** The station that it is using. */
  declare current_prototyper?: Entity;
  declare override_current_prototyper?: Entity;
  /** Stations with any of these tags are passed over. */
  declare exclude_tags: List<string>;
  /** Whether everything is known and costs nothing. */
  declare freebuildmode: boolean;
  /** How many more things the temporary bonuses are good for. */
  declare temptechbonus_count?: number;

  get replica(): BuilderReplica {
    return this.inst.replica.builder as BuilderReplica;
  }

  get techs(): Techs {
    return this.game.service(Techs);
  }

  OnUpdate(): void {
    this.EvaluateTechTrees();
  }

  /** Turns free crafting on, or off again. */
  GiveAllRecipes(): void {
    this.freebuildmode = !this.freebuildmode;
    this.inst.PushEvent("unlockrecipe");
  }

  /** Learns a recipe quietly. */
  AddRecipe(name: string): void {
    if (!this.hasLearned(name)) insert(this.recipes, name);
    this.replica.AddRecipe(name);
  }

  /** Forgets a recipe. */
  RemoveRecipe(name: string): void {
    remove(this.recipes, items(this.recipes).indexOf(name) + 1);
    this.replica.RemoveRecipe(name);
  }

  /** Learns a recipe, and gains sanity for it. */
  UnlockRecipe(name?: string): void {
    const recipe = this.G.GetValidRecipe(name);
    if (name === undefined || !recipe || recipe.nounlock) return;
    ask(this.inst, "sanity", "DoDelta", this.G.TUNING.SANITY_MED);
    this.AddRecipe(name);
    this.inst.PushEvent("unlockrecipe", { recipe: name });
  }

  /** Learns every recipe that `levels` are enough for. */
  UnlockRecipesForTech(levels: Levels): void {
    for (const [, { name, level }] of entries(this.G.AllRecipes))
      if (this.G.IsRecipeValid(name) && reaches(level, levels)) this.UnlockRecipe(name);
  }

  /** Whether it can craft a recipe, or the recipe of that name, without learning it first. */
  KnowsRecipe(recipe?: Value, ignoreTemporary?: Value, cache?: Dict<Levels, boolean>): boolean {
    return knows(this.inst, recipeFor(this.inst, recipe), {
      free: this.freebuildmode,
      learned: (name) => truthy(get(this.station_recipes, name)) || this.hasLearned(name),
      bonus: (tech) =>
        (this.bonus(tech, "BONUS") ?? 0) + (truthy(ignoreTemporary) ? 0 : (this.bonus(tech, "TEMPBONUS") ?? 0)),
      cache,
    });
  }

  /** Whether this character is one that may learn the recipe. */
  CanLearn(name?: string): boolean {
    const recipe = this.G.GetValidRecipe(name);
    return recipe !== undefined && qualifies(this.inst, recipe);
  }

  /** The levels that it has with no station, temporary ones included. */
  GetTechBonuses(): Levels {
    return this.bonuses(["BONUS", "TEMPBONUS"]);
  }

  /** Its temporary levels. */
  GetTempTechBonuses(): Levels {
    return this.bonuses(["TEMPBONUS"]);
  }

  /** Lends it levels for one more recipe. */
  GiveTempTechBonus(levels: Levels): void {
    for (const [tech, level] of entries(levels)) set(this, this.techs.keysOf(tech).TEMPBONUS, level);
    this.temptechbonus_count = (this.temptechbonus_count ?? 0) + 1;
  }

  /** Uses the temporary levels once. */
  ConsumeTempTechBonuses(): void {
    if (this.temptechbonus_count === undefined || --this.temptechbonus_count >= 1) return;
    for (const tech of this.techs.withBonus)
      if (this.bonus(tech, "TEMPBONUS") !== undefined) set(this, this.techs.keysOf(tech).TEMPBONUS, undefined);
    this.temptechbonus_count = undefined;
  }

  /** Tells the current station that it was used for a recipe. */
  ActivateCurrentResearchMachine(recipe?: Recipe): void {
    if (this.current_prototyper?.IsValid()) ask(this.current_prototyper, "prototyper", "Activate", this.inst, recipe);
  }

  /** Prefers one station to those that are nearer. */
  UsePrototyper(station?: Entity): [used: boolean, reason?: string] {
    if (!this.canCraft()) return [false];
    if (station && !this.mayUse(station)) return [false, station.components.prototyper?.restrictedtag?.toUpperCase()];
    this.override_current_prototyper = station;
    if (station && station === this.current_prototyper) this.replica.OpenCraftingMenu();
    return [true];
  }

  /** Finds the station to use, and works out its levels anew. It runs each tick. */
  EvaluateTechTrees(): void {
    const { inst, current_prototyper: previous, station_recipes: offered } = this;
    const [station, ...rest] = this.stationsInReach();
    station?.components.prototyper?.TurnOn(inst);
    for (const other of rest) other?.components.prototyper?.TurnOff(inst);
    if (station !== previous) this.current_prototyper = station;
    const levelsChanged = this.updateLevels(station?.components.prototyper?.trees);
    if (previous !== station && previous?.IsValid()) previous.components.prototyper?.TurnOff(inst);
    if (this.updateOffers(station, offered) || levelsChanged) {
      inst.PushEvent("techtreechange", { level: this.accessible_tech_trees });
      this.replica.SetTechTrees(this.accessible_tech_trees);
    }
    if (this.override_current_prototyper !== station) this.override_current_prototyper = undefined;
    else if (station && station !== previous) this.replica.OpenCraftingMenu();
  }

  protected hasLearned(name: string): boolean {
    return items(this.recipes).includes(name);
  }

  private bonus(tech: string, kind: "BONUS" | "TEMPBONUS"): number | undefined {
    return get(this, this.techs.keysOf(tech)[kind]) as number | undefined;
  }

  private bonuses(kinds: ("BONUS" | "TEMPBONUS")[]): Levels {
    const levels: Record<string, number> = {};
    for (const tech of this.techs.withBonus) {
      const parts = kinds.flatMap((kind) => this.bonus(tech, kind) ?? []);
      if (parts.length > 0) levels[tech] = parts.reduce((sum, level) => sum + level);
    }
    return this.game.table(levels);
  }

  private canCraft(): boolean {
    return craftingState(this.inst.player_classified)?.iscraftingenabled.value() ?? true;
  }

  private mayUse(station: Entity): boolean {
    const needed = station.components.prototyper?.restrictedtag;
    const barred = items(this.exclude_tags).some((tag) => station.HasTag(tag));
    return station.HasTag("prototyper") && !barred && (needed === undefined || this.inst.HasTag(needed));
  }

  private stationsInReach(): (Entity | undefined)[] {
    const { inst, G, override_current_prototyper: chosen } = this;
    if (!this.canCraft()) return [];
    const reach = G.TUNING.RESEARCH_MACHINE_DIST;
    if (chosen?.IsValid() && this.mayUse(chosen) && inst.IsNear(chosen, reach)) return [chosen];
    if (chosen) this.override_current_prototyper = undefined;
    const [x, y, z] = inst.Transform.GetWorldPosition();
    const near = items(G.TheSim.FindEntities(x, y, z, reach, ["prototyper"], this.exclude_tags)) as Entity[];
    return near.filter((station) => station.components.prototyper && this.mayUse(station));
  }

  /** Gives whether any level changed. At a station, only the branches in `BONUS_TECH` count a bonus. */
  private updateLevels(lent: Levels | undefined): boolean {
    const { techs } = this;
    const tables = [this.accessible_tech_trees, this.accessible_tech_trees_no_temp, this.old_accessible_tech_trees];
    const [now, lasting, old] = tables.map(rawTable);
    const own = rawTable(this);
    const { withBonus } = techs;
    let changed = false;
    for (const tech of techs.all) {
      const keys = techs.keysOf(tech);
      const counts =
        withBonus.includes(tech) || (!lent && (own.get(keys.BONUS) ?? own.get(keys.TEMPBONUS)) !== undefined);
      const base = ((lent && get(lent, tech)) ?? 0) + ((counts ? this.bonus(tech, "BONUS") : 0) ?? 0);
      const level = base + ((counts ? this.bonus(tech, "TEMPBONUS") : 0) ?? 0);
      const before = now.get(tech) ?? 0;
      changed ||= before !== level;
      old.set(tech, before);
      lasting.set(tech, base);
      now.set(tech, level);
    }
    return changed;
  }

  /** Gives whether the station's own recipes changed. */
  private updateOffers(station: Entity | undefined, before: Dict<string, Value>): boolean {
    if (!part(station, "craftingstation") && isEmpty(before)) return false;
    const offers = new Map<string, Value>();
    for (const name of items((ask(station, "craftingstation", "GetRecipes", this.inst)[0] ?? []) as List<string>)) {
      if (this.G.GetValidRecipe(name)?.nounlock)
        offers.set(name, ask(station, "craftingstation", "GetRecipeCraftingLimit", name)[0] ?? true);
    }
    this.station_recipes = offers as object;
    const gone = entries(before).filter(([name]) => !offers.has(name));
    const fresh = [...offers].filter(([name, limit]) => get(before, name) !== limit);
    for (const [name] of fresh) this.replica.AddRecipe(name);
    for (const [name] of gone) this.replica.RemoveRecipe(name);
    return gone.length + fresh.length > 0;
  }
}
