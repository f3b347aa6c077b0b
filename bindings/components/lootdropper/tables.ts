import { get, insert, items, type List, truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, dictValues } from "../../lua-values.js";
import { random } from "../../random.js";
import type { Value } from "../../types.js";
import { comparable } from "../shared/living.js";
import { others, recipeOf } from "../shared/others.js";

type Weighted = List<{ prefab: string; weight: number }>;
type Chance = { prefab: string; chance: number };

interface Recipe {
  ingredients: List<{ type: string; amount: number; deconstruct?: boolean }>;
}

const CHARCOAL_CHANCE = 0.4;

/** What it may drop, and the draw. */
export abstract class LootTables extends Component {
  /** What it always drops. */
  declare loot?: List<string>;
  /** How many times it draws from `randomloot`. */
  declare numrandomloot?: number;
  /** The chance that it draws from `randomloot` at all. */
  declare chancerandomloot?: number;
  declare randomloot?: Weighted;
  declare totalrandomweight?: number;
  declare randomhauntedloot?: Weighted;
  declare totalhauntedrandomweight?: number;
  declare chanceloot?: List<Chance>;
  /** Its key in `LootTables`. */
  declare chanceloottable?: string;
  declare ifnotchanceloot?: List<{ prefab: string }>;
  declare droppingchanceloot: boolean;
  /** Whether it drops part of its own recipe. */
  declare droprecipeloot: boolean;
  declare lootsetupfn?: (self: LootTables) => void;

  /** Sets what it always drops, and clears its own random and chance loot. */
  SetLoot(prefabs?: List<string>): void {
    this.loot = prefabs;
    this.chanceloot = this.randomloot = this.numrandomloot = undefined;
  }

  /** Uses a table that was given to `SetSharedLootTable`. */
  SetChanceLootTable(name?: string): void {
    this.chanceloottable = name;
  }

  /** Sets what runs, with this component, before each draw. */
  SetLootSetupFn(fn?: (self: LootTables) => void): void {
    this.lootsetupfn = fn;
  }

  /** Adds a prefab to the weighted draw. */
  AddRandomLoot(prefab: string, weight: number): void {
    this.totalrandomweight = (this.randomloot ? this.totalrandomweight! : 0) + weight;
    this.randomloot ??= [];
    insert(this.randomloot, { prefab, weight });
  }

  /** Adds a prefab to the weighted draw that is used while it is haunted. */
  AddRandomHauntedLoot(prefab: string, weight: number): void {
    this.totalhauntedrandomweight = (this.randomhauntedloot ? this.totalhauntedrandomweight! : 0) + weight;
    this.randomhauntedloot ??= [];
    insert(this.randomhauntedloot, { prefab, weight });
  }

  /** Empties the weighted draw. */
  ClearRandomLoot(): void {
    this.randomloot = this.totalrandomweight = this.numrandomloot = undefined;
  }

  /** Adds a prefab that drops with a chance from 0 to 1. */
  AddChanceLoot(prefab: string, chance: number): void {
    this.chanceloot ??= [];
    insert(this.chanceloot, { prefab, chance });
  }

  /** Adds a prefab that drops if no chance below 1 has come up. */
  AddIfNotChanceLoot(prefab: string): void {
    this.ifnotchanceloot ??= [];
    insert(this.ifnotchanceloot, { prefab });
  }

  /** The weighted draw in force. */
  GetRandomLootTable(): Weighted | undefined {
    return (truthy(this.inst.components.hauntable?.haunted) ? this.randomhauntedloot : undefined) ?? this.randomloot;
  }

  /** One prefab from the weighted draw. */
  PickRandomLoot(): string | void {
    const table = this.GetRandomLootTable();
    if (!table) return;
    const choices = dictValues(table ?? []);
    let roll = random(this.game) * choices.reduce((total, { weight }) => total + weight, 0);
    return choices.find(({ weight }) => (roll -= weight) <= 0)?.prefab;
  }

  /** Every ingredient of `recipe`. */
  GetFullRecipeLoot(recipe: Recipe): List<string> {
    return this.salvage(recipe, Math.floor, (inner) => this.GetFullRecipeLoot(inner));
  }

  /** The share of the ingredients of `recipe` that hammering gives, which is less if it is worn or burnt. */
  GetRecipeLoot(recipe: Recipe): List<string> {
    const { inst, G } = this;
    const share = inst.HasTag("burnt") ? G.TUNING.BURNT_HAMMER_LOOT_PERCENT : G.TUNING.HAMMER_LOOT_PERCENT;
    const condition = inst.components.finiteuses?.GetPercent() ?? 1;
    return this.salvage(
      recipe,
      (amount) => Math.ceil(amount * share * condition),
      (inner) => this.GetRecipeLoot(inner),
    );
  }

  /** Who killed it or last worked it. */
  GetLuckyUser(): Entity | void {
    const { health, workable } = this.inst.components;
    return [health?.causeofdeath, workable?.lastworker].find((one) => one?.IsValid());
  }

  /** `chance`, as that one's luck changes it. Only a luck of 0 is modelled. */
  GetChance(chance: number): number {
    const user = chance < 1 ? this.GetLuckyUser() : undefined;
    return user && others(user).luckuser?.GetLuck() ? this.game.unsupported("LuckFormulas") : chance;
  }

  /** Draws the names of the prefabs for one drop. */
  GenerateLoot(): List<string> {
    const { inst, game } = this;
    const drawn: (string | void)[] = [];
    this.lootsetupfn?.(this);
    const draws = this.numrandomloot;
    if (draws !== undefined && random(game) <= this.GetChance(this.chancerandomloot ?? 1)) {
      for (let i = 1; i <= draws; i++) drawn.push(this.PickRandomLoot());
    }
    for (const { prefab, chance } of this.chances()) if (this.comesUp(comparable(chance))) drawn.push(prefab);
    if (this.consoles()) inst.PushEvent("ifnotchanceloot");
    drawn.push(...this.certainties());
    const recipe = truthy(this.droprecipeloot) ? recipeOf<Recipe>(this.game, inst.prefab) : undefined;
    if (recipe) drawn.push(...items(this.GetRecipeLoot(recipe)));
    if (inst.HasTag("burnt") && random(game) < CHARCOAL_CHANCE) drawn.push("charcoal");
    return game.table(drawn.filter((prefab): prefab is string => prefab !== undefined));
  }

  /** Every prefab that it might drop, as keys. */
  GetAllPossibleLoot(setUp?: Value): Record<string, true> {
    if (truthy(setUp)) this.lootsetupfn?.(this);
    const drawn = [
      ...dictValues(this.randomhauntedloot ?? []),
      ...dictValues(this.randomloot ?? []),
      ...this.chances(),
    ];
    const all = [...drawn.map(({ prefab }) => prefab), ...this.certainties(), this.feastLoot()?.special];
    return Object.fromEntries(all.flatMap((prefab) => (prefab === undefined ? [] : [[prefab, true]])));
  }

  protected feastLoot(prefab = this.inst.prefab!): { basic: number; special?: string } | undefined {
    const { GetWintersFeastOrnaments: own } = this as { GetWintersFeastOrnaments?: (inst: Entity) => never };
    return (
      own?.(this.inst) ?? (get(this.G.TUNING.WINTERS_FEAST_TREE_DECOR_LOOT as object, prefab.toUpperCase()) as never)
    );
  }

  private salvage(
    recipe: Recipe,
    count: (amount: number) => number,
    inner: (recipe: Recipe) => List<string>,
  ): List<string> {
    const parts: string[] = [];
    for (const { type, amount, deconstruct } of items(recipe.ingredients)) {
      for (let left = count(numeric(amount, "amount")); left > 0; left--) {
        parts.push(...(deconstruct ? items(inner(recipeOf<Recipe>(this.game, type)!)) : [type]));
      }
    }
    return this.game.table(parts);
  }

  private chances(): Chance[] {
    const shared = items(get(this.G.LootTables, this.chanceloottable) ?? []);
    return [
      ...dictValues(this.chanceloot ?? []),
      ...shared.map((row) => ({ prefab: get(row, 1), chance: get(row, 2) }) as Chance),
    ];
  }

  private comesUp(chance: number): boolean {
    if (chance >= 1) return true;
    const lucky = random(this.game) <= this.GetChance(chance);
    if (lucky) this.droppingchanceloot = true;
    return lucky;
  }

  private consoles(): boolean {
    return !this.droppingchanceloot && this.ifnotchanceloot !== undefined;
  }

  private certainties(): string[] {
    const consolation = this.consoles() ? dictValues(this.ifnotchanceloot ?? []) : [];
    return [...consolation.map(({ prefab }) => prefab), ...items(this.loot ?? [])];
  }
}
