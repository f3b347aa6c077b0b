import { type Dict, entries, get, invoke, items, set, truthy } from "../../../lua/index.js";
import { ask, field, holds, part } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import { callGlobal, notifyGlobal } from "../../core/raw.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Ingredient } from "../../crafting/ingredient.js";
import type { Recipe } from "../../crafting/recipe.js";
import type { Value } from "../../types.js";
import { BuilderKnowledge } from "./knowledge.js";
import { canPay, discounted, personalSupply, recipeFor, techSupply } from "./rules.js";

/** For each kind of ingredient, the items to use and how many of each. */
export type Materials = Dict<string, Dict<Entity, number>>;

const stacksIn = (materials: Materials): [Entity, number][] =>
  entries(materials).flatMap(([, stacks]) => entries(stacks));

/** Paying for a recipe, and making its product. */
export abstract class BuilderBuilding extends BuilderKnowledge {
  /** Scales what recipes cost. It must be a key of `INGREDIENT_MOD`. */
  declare ingredientmod: number;
  /** The set of structures that are paid for and not yet placed. */
  declare buffered_builds: Dict<string, boolean>;
  /** Runs with each thing that it makes. */
  declare onBuild?: (inst: Entity, product: Entity) => void;
  declare last_hungry_build?: number;
  declare last_hungry_build_pt?: Vector3;

  /** Whether a structure is paid for and not yet placed. */
  IsBuildBuffered(name?: string): boolean | undefined {
    return get(this.buffered_builds, name);
  }

  /** Whether it can pay for a recipe, or the recipe of that name. */
  HasIngredients(wanted?: Value): boolean {
    const { inst } = this;
    const recipe = recipeFor(inst, wanted);
    const has = (item: Ingredient): boolean =>
      holds(inst, "inventory", "Has", item.type, discounted(inst, item, this.ingredientmod), true);
    return recipe !== undefined && (this.freebuildmode || canPay(this, recipe, has));
  }

  /** The older name of `HasIngredients`. */
  CanBuild(name?: string): boolean {
    return this.HasIngredients(this.G.GetValidRecipe(name));
  }

  /** Whether it can pay a cost in health or sanity, and how much it has. */
  HasCharacterIngredient(ingredient: Ingredient): [enough: boolean, amount: number] {
    const { health, sanity } = this.inst.components;
    return personalSupply(
      this.inst,
      ingredient,
      health && { points: () => health.currenthealth, penalty: () => health.GetPenaltyPercent() },
      sanity && { points: () => sanity.current, penalty: () => sanity.GetPenaltyPercent() },
    );
  }

  /** Whether the station holds an ingredient, and how much of it. */
  HasTechIngredient(ingredient: Ingredient): [enough: boolean, amount: number] {
    return techSupply(this.inst, ingredient, this.accessible_tech_trees);
  }

  /** The items that a recipe would use up, and whether a discount saved any. */
  GetIngredients(name?: string): [materials?: Materials, discounted?: boolean] {
    const recipe = get(this.G.AllRecipes, name);
    if (!recipe) return [];
    const materials = this.game.table<Materials>({});
    let saved = false;
    for (const item of items(recipe.ingredients).filter(({ amount }) => amount > 0)) {
      const count = discounted(this.inst, item, this.ingredientmod);
      set(materials, item.type, ask(this.inst, "inventory", "GetCraftingIngredient", item.type, count)[0] as object);
      saved ||= count < item.amount;
    }
    return [materials, saved];
  }

  /** The moisture of all the materials, added up. */
  GetIngredientWetness(materials: Materials): number {
    const wetness = (item: Entity): number =>
      item.components.inventoryitem?.GetMoisture() ?? (part(item, "rainimmunity") ? 0 : this.G.TheWorld.state.wetness);
    return stacksIn(materials).reduce((sum, [item, count]) => sum + wetness(item) * count, 0);
  }

  /** Wakes a mimic among the materials, and gives whether there was one. */
  CheckIngredientsForMimic(materials: Materials): boolean {
    return this.wakeMimic(stacksIn(materials).map(([item]) => item));
  }

  /** Wakes a mimic that is worn as a construction amulet. */
  CheckDiscountEquipsForMimic(): boolean | undefined {
    const worn = entries<Entity>((this.inst.components.inventory?.equipslots ?? {}) as Record<string, Entity>);
    return this.wakeMimic(worn.map(([, item]) => item).filter(({ prefab }) => prefab === "greenamulet")) || undefined;
  }

  /** Uses up the materials, and the health and sanity that the recipe costs. */
  RemoveIngredients(materials: Materials, name?: string, wasDiscounted?: Value): void {
    if (this.freebuildmode) return;
    const { inst } = this;
    for (const [stack, count] of stacksIn(materials)) {
      for (let taken = 0; taken < count; taken++) {
        const item = ask(inst, "inventory", "RemoveItem", stack, false, true)[0] as Entity;
        ask(item, "container", "DropEverything", inst.GetPosition());
        item.Remove();
      }
    }
    const { HEALTH, MAX_HEALTH, SANITY } = this.G.CHARACTER_INGREDIENT;
    for (const { type, amount } of items(get(this.G.AllRecipes, name)?.character_ingredients ?? [])) {
      if (type === HEALTH || type === MAX_HEALTH) inst.PushEvent("consumehealthcost");
      if (type === HEALTH) ask(inst, "health", "DoDelta", -amount, false, "builder", true, undefined, true);
      if (type === MAX_HEALTH) ask(inst, "health", "DeltaPenalty", amount);
      if (type === SANITY) ask(inst, "sanity", "DoDelta", -amount);
    }
    inst.PushEvent("consumeingredients", { discounted: wasDiscounted });
  }

  /** Makes the product at once, if it can pay. It does not ask whether the recipe is known. */
  DoBuild(name?: string, point?: Vector3, rotation?: number, skin?: string): [built?: boolean, reason?: Value] {
    const { inst, G } = this;
    const recipe = G.GetValidRecipe(name);
    if (name === undefined || !recipe || !(this.IsBuildBuffered(name) || this.HasIngredients(recipe))) return [];
    if (truthy(get(G.PREFAB_SKINS_SHOULD_NOT_SELECT, skin))) return [];
    const refusal = this.refusal(recipe, point, rotation, skin);
    if (refusal) return refusal;
    const prepaid = get(this.buffered_builds, name) !== undefined;
    if (prepaid) this.setBuffered(name, false);
    if (inst.HasTag("hungrybuilder")) this.workUpHunger();
    inst.PushEvent("refreshcrafting");
    const [materials = {}, saved] = this.GetIngredients(name);
    if (this.foundMimic(materials, saved)) return [false, "ITEMMIMIC"];
    const pay = (): void => this.RemoveIngredients(materials, name, saved);
    if (recipe.manufactured) {
      pay();
      return [true];
    }
    const product = G.SpawnPrefab(recipe.product, recipe.chooseskin ?? skin, undefined, field(inst, "userid"));
    if (!product) return [];
    const at = point ?? inst.GetPosition();
    const news = { item: product, recipe, skin };
    if (!product.components.inventoryitem) {
      if (!prepaid) pay();
      product.Transform.SetPosition(...this.landing(recipe, product, at));
      product.Transform.SetRotation(rotation ?? 0);
      inst.PushEvent("buildstructure", news);
      product.PushEvent("onbuilt", { builder: inst, pos: at });
    } else if (inst.components.inventory) {
      const wetness = this.GetIngredientWetness(materials);
      if (wetness > 0) ask(product, "inventoryitem", "InheritMoisture", wetness, inst.GetIsWet());
      if (field(product, "onPreBuilt")) invoke(product, "onPreBuilt", inst, materials, recipe);
      pay();
      inst.PushEvent("builditem", { ...news, prototyper: this.current_prototyper });
      if (this.current_prototyper?.IsValid()) this.current_prototyper.PushEvent("builditem", news);
      this.deliver(recipe, product, at);
    } else {
      product.Remove();
      return [];
    }
    notifyGlobal(this.game, "ProfileStatsAdd", `build_${product.prefab}`);
    this.onBuild?.(inst, product);
    product.OnBuilt(inst);
    return [true];
  }

  protected setBuffered(name: string, buffered: boolean): void {
    set(this.buffered_builds, name, buffered || undefined);
    this.replica.SetIsBuildBuffered(name, buffered);
  }

  protected foundMimic(materials: Materials, saved?: boolean): boolean {
    return this.CheckIngredientsForMimic(materials) || (saved === true && this.CheckDiscountEquipsForMimic() === true);
  }

  protected isWhereLastBuilt(): boolean {
    const last = this.last_hungry_build_pt;
    return (
      last !== undefined &&
      (invoke(this.inst, "GetDistanceSqToPoint", last)[0] as number) <= this.G.TUNING.HUNGRY_BUILDER_RESET_DISTANCE_SQ
    );
  }

  private wakeMimic(candidates: Entity[]): boolean {
    const mimic = candidates.find((item) => part(item, "itemmimic"));
    ask(mimic, "itemmimic", "TurnEvil", this.inst);
    return mimic !== undefined;
  }

  private refusal(recipe: Recipe, point?: Vector3, rotation?: number, skin?: string): [false, Value?] | undefined {
    const { inst, current_prototyper: station } = this;
    if (recipe.placer !== undefined && holds(inst, "rider", "IsRiding")) return [false, "MOUNTED"];
    if ((get(recipe.level, "ORPHANAGE") ?? 0) > 0) {
      if (!part(inst, "petleash")) this.game.unsupported("The component petleash");
      if (holds(inst, "petleash", "IsFull") || holds(inst, "petleash", "HasPetWithTag", "critter"))
        return [false, "HASPET"];
    }
    if (recipe.manufactured) {
      const trees = station?.IsValid() ? station.components.prototyper?.trees : undefined;
      const able =
        trees &&
        (this.G.CanPrototypeRecipe(recipe.level, trees) ||
          holds(station, "craftingstation", "KnowsRecipe", recipe.name));
      if (!able) return [false];
    }
    if (!truthy(recipe.canbuild)) return undefined;
    const [allowed, reason] = this.$realm.callAll(recipe.canbuild, [recipe, inst, point, rotation, station, skin]);
    return truthy(allowed) ? undefined : [false, reason];
  }

  private workUpHunger(): void {
    const { inst, G } = this;
    const { sg } = inst;
    if (!sg || sg.HasStateTag("slowaction") || sg.HasStateTag("giving")) return;
    const rested = G.GetTime() > (this.last_hungry_build ?? -Infinity) + G.TUNING.HUNGRY_BUILDER_RESET_TIME;
    const startsAfresh = rested && !this.isWhereLastBuilt();
    set(sg.mem, "dohungryfastbuildtalk", startsAfresh || undefined);
    if (startsAfresh) {
      ask(inst, "hunger", "DoDelta", G.TUNING.HUNGRY_BUILDER_DELTA);
      inst.PushEvent("hungrybuild");
    }
    this.last_hungry_build = G.GetTime();
    this.last_hungry_build_pt = inst.GetPosition();
  }

  /** Where the product goes: at the point, or just in front of the builder if the recipe drops it. */
  private landing(recipe: Recipe, product: Entity, { x, y, z }: Vector3): [number, number, number] {
    if (!recipe.dropitem) return [x, y, z];
    const degrees =
      this.inst.Transform.GetRotation() + (callGlobal(this.game, "GetRandomMinMax", -65, 65)[0] as number);
    const angle = (degrees * Math.PI) / 180;
    const distance = product.GetPhysicsRadius(0.5) + this.inst.GetPhysicsRadius(0.5) + 0.1;
    return [x + distance * Math.cos(angle), y, z - distance * Math.sin(angle)];
  }

  private deliver(recipe: Recipe, product: Entity, at: Vector3): void {
    const { inst } = this;
    const { equippable, stackable } = product.components;
    const count = recipe.override_numtogive_fn?.(recipe, inst) ?? recipe.numtogive;
    const hand = (item?: Entity): void => {
      if (!recipe.dropitem || !item) return void ask(inst, "inventory", "GiveItem", item, undefined, at);
      item.Transform.SetPosition(...this.landing(recipe, item, at));
      ask(item, "inventoryitem", "OnDropped");
    };
    const wearable =
      equippable && !recipe.dropitem && !holds(inst, "inventory", "GetEquippedItem", equippable.equipslot);
    if (count > 1) stackable?.SetStackSize(count);
    if (wearable && !equippable.IsRestricted(inst)) ask(inst, "inventory", "Equip", product);
    else hand(product);
    for (let made = 2; !stackable && made <= count; made++) hand(this.G.SpawnPrefab(recipe.product));
  }
}
