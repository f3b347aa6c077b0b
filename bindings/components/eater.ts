import { get, insert, items, type List, remove, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric } from "../lua-values.js";
import type { Nothing, Value } from "../types.js";
import { need, setTag } from "./items/lookup.js";
import { others } from "./shared/others.js";

/** A list of `FOODTYPE` and `FOODGROUP` values. */
type Diet = List<string | { name: string; types: List<string> }>;

type EatFn = (inst: Entity, food: Entity, feeder: Entity) => void;

const typesOf = (diet: Diet): string[] =>
  items(diet).flatMap((entry) => (typeof entry === "object" ? items(entry.types) : entry));

function tagDiet(inst: Entity, diet: Diet | undefined, on: boolean): void {
  for (const entry of items(diet ?? [])) setTag(inst, `${typeof entry === "object" ? entry.name : entry}_eater`, on);
}

/** Lets an entity eat. */
export class Eater extends Component {
  static readonly setters = {
    caneat: ({ inst }: Eater, diet?: Diet, old?: Diet): void => {
      tagDiet(inst, old, false);
      tagDiet(inst, diet, true);
    },
  };

  /** What it is able to eat. Each entry also tags it. */
  declare caneat: Diet;
  /** What it is willing to eat. */
  declare preferseating: Diet;
  /** If set, it is willing to eat only food with one of these tags. */
  declare preferseatingtags?: List<string>;
  declare eater: boolean;
  declare strongstomach: boolean;
  declare eatsrawmeat?: boolean;
  declare ignoresspoilage: boolean;
  declare nospoiledfood?: boolean;
  declare eatwholestack: boolean;
  declare healthabsorption: number;
  declare hungerabsorption: number;
  declare sanityabsorption: number;
  declare stale_hunger?: number;
  declare stale_health?: number;
  declare spoiled_hunger?: number;
  declare spoiled_health?: number;
  declare lasteattime?: number;
  declare cacheedibletags?: List<string> | false;
  declare oneatfn?: EatFn;
  /** Gets `(inst, health, hunger, sanity, food, feeder)`, and gives the three amounts to use instead. */
  declare custom_stats_mod_fn?: (...args: never[]) => Value;

  _ctor(inst: Entity): void {
    const { OMNI } = this.G.FOODGROUP;
    this.inst = inst;
    this.eater = this.strongstomach = this.ignoresspoilage = this.eatwholestack = false;
    this.preferseating = [OMNI];
    this.caneat = [OMNI];
    this.healthabsorption = this.hungerabsorption = this.sanityabsorption = 1;
  }

  OnRemoveFromEntity(): void {
    tagDiet(this.inst, this.caneat, false);
  }

  /** Sets what it is able to eat, and what it is willing to, which is the same unless given. */
  SetDiet(able: Diet, willing?: Diet): void {
    this.caneat = able;
    this.preferseating = willing ?? able;
  }

  /** Scales the health, hunger and sanity that food gives it. */
  SetAbsorptionModifiers(health: number, hunger: number, sanity: number): void {
    this.healthabsorption = health;
    this.hungerabsorption = hunger;
    this.sanityabsorption = sanity;
  }

  /** Sets what to call when it eats. */
  SetOnEatFn(fn?: EatFn): void {
    this.oneatfn = fn;
  }

  /** Adds `HORRIBLE` food to its diet. */
  SetCanEatHorrible(): void {
    this.addToDiet(this.G.FOODTYPE.HORRIBLE);
  }

  /** Adds gears to its diet. */
  SetCanEatGears(): void {
    this.addToDiet(this.G.FOODTYPE.GEARS);
  }

  /** Adds `RAW` food to its diet. */
  SetCanEatRaw(): void {
    this.addToDiet(this.G.FOODTYPE.RAW);
  }

  /** Adds nitre to its diet, or takes it out. */
  SetCanEatNitre(can?: Value): void {
    const { NITRE } = this.G.FOODTYPE;
    if (truthy(can) === this.inst.HasTag(`${NITRE}_eater`)) return;
    if (truthy(can)) return this.addToDiet(NITRE);
    for (const diet of [this.preferseating, this.caneat]) remove(diet, items(diet).indexOf(NITRE) + 1);
    this.inst.RemoveTag(`${NITRE}_eater`);
  }

  /** Adds a tag to those of which its food must have one. */
  SetPrefersEatingTag(tag: string): void {
    if (this.preferseatingtags) insert(this.preferseatingtags, tag);
    else this.preferseatingtags = [tag];
  }

  /** Sets whether monster meat does it no harm. */
  SetStrongStomach(strong?: Value): void {
    this.setTrait("strongstomach", strong);
  }

  /** Sets whether raw meat does it no harm. */
  SetCanEatRawMeat(can?: Value): void {
    this.setTrait("eatsrawmeat", can);
  }

  /** Sets whether stale and spoiled food is as good to it as fresh. */
  SetIgnoresSpoilage(ignores?: Value): void {
    this.setTrait("ignoresspoilage", ignores);
  }

  /** Sets whether it turns down spoiled food. */
  SetRefusesSpoiledFood(refuses?: Value): void {
    this.setTrait("nospoiledfood", refuses);
  }

  /** The seconds since it last ate, if it ever has. */
  TimeSinceLastEating(): number | undefined {
    return this.lasteattime === undefined ? undefined : this.G.GetTime() - this.lasteattime;
  }

  /** Whether it has gone `seconds` without eating. */
  HasBeen(seconds: number): boolean {
    const since = this.TimeSinceLastEating();
    return since === undefined || since >= numeric(seconds, "time");
  }

  /** The tags of the food that it can eat. The first answer is kept, unless `cacheedibletags` is `false`. */
  GetEdibleTags(): List<string> {
    const tags = this.cacheedibletags || this.game.table(typesOf(this.caneat).map((type) => `edible_${type}`));
    if (this.cacheedibletags !== false) this.cacheedibletags = tags;
    return tags;
  }

  /** Whether `food` is part of a diet. */
  TestFood(food: Entity | undefined, diet: Diet): true | Nothing {
    return (food?.components.edible && typesOf(diet).some((type) => food.HasTag(`edible_${type}`))) || undefined;
  }

  /** Whether it is able to eat `food`. */
  CanEat(food?: Entity): true | Nothing {
    return this.TestFood(food, this.caneat);
  }

  /** Whether it is willing to eat `food`. */
  PrefersToEat(food: Entity): boolean | Nothing {
    const refused =
      (food.prefab === "winter_food4" && this.inst.HasTag("player")) ||
      (this.nospoiledfood && food.components.perishable?.IsSpoiled()) ||
      (this.preferseatingtags && !items(this.preferseatingtags).some((tag) => food.HasTag(tag)));
    return refused ? false : this.TestFood(food, this.preferseating);
  }

  /** Whether the harm in `food` reaches it. */
  DoFoodEffects(food: Entity): boolean {
    const immune = (this.strongstomach && food.HasTag("monstermeat")) || (this.eatsrawmeat && food.HasTag("rawmeat"));
    return !immune && !others(this.inst).foodaffinity?.HasPrefabAffinity(food);
  }

  /** Eats `food`, if it is willing to, and pushes `oneat`. */
  Eat(food: Entity, feeder: Entity = this.inst): true | Nothing {
    if (!this.PrefersToEat(food)) return undefined;
    const { inst } = this;
    const edible = need(food, "edible");
    const helpings = this.eatwholestack ? edible.GetStackMultiplier() : 1;
    const [health, hunger, sanity] = this.nourishment(food, feeder).map(
      (amount) => numeric(amount, "delta") * helpings,
    );
    if (health !== 0) need(inst, "health").DoDelta(health, undefined, food.prefab);
    if (hunger !== 0) need(inst, "hunger").DoDelta(hunger);
    if (sanity !== 0) need(inst, "sanity").DoDelta(sanity);

    const carrier = feeder === inst ? undefined : inst.components.inventoryitem?.GetGrandOwner();
    if (carrier === feeder || carrier?.components.container?.IsOpenedBy(feeder)) feeder.PushEvent("feedincontainer");
    inst.PushEvent("oneat", { food, feeder });
    this.oneatfn?.(inst, food, feeder);
    edible.OnEaten(inst);
    edible.HandleEatRemove(this.eatwholestack);
    this.lasteattime = this.G.GetTime();
    if (!food.HasTag("potion")) others(inst).foodmemory?.RememberFood(food.prefab);
    return true;
  }

  OnSave(): { time_since_eat?: number } | undefined {
    return this.lasteattime === undefined ? undefined : { time_since_eat: this.TimeSinceLastEating() };
  }

  OnLoad(data: { time_since_eat?: number }): void {
    if (data.time_since_eat !== undefined) this.lasteattime = this.G.GetTime() - data.time_since_eat;
  }

  /** The health, hunger and sanity in one helping. */
  private nourishment(food: Entity, feeder: Entity): Value[] {
    const { inst } = this;
    const { health, hunger, sanity } = inst.components;
    const edible = need(food, "edible");
    const novelty = others(inst).foodmemory?.GetFoodMultiplier(food.prefab) ?? 1;
    const counts = (value: number): boolean => value >= 0 || this.DoFoodEffects(food);
    const amounts = [
      health && counts(edible.healthvalue) ? edible.GetHealth(inst) * novelty * this.healthabsorption : 0,
      hunger ? edible.GetHunger(inst) * novelty * this.hungerabsorption : 0,
      sanity && counts(edible.sanityvalue) ? edible.GetSanity(inst) * novelty * this.sanityabsorption : 0,
    ];
    if (!this.custom_stats_mod_fn) return amounts;
    const changed = this.$realm.callAll(get(this, "custom_stats_mod_fn"), [inst, ...amounts, food, feeder]);
    return amounts.map((_, at) => changed[at]);
  }

  private addToDiet(type: string): void {
    insert(this.preferseating, type);
    insert(this.caneat, type);
    this.inst.AddTag(`${type}_eater`);
  }

  private setTrait(trait: "strongstomach" | "eatsrawmeat" | "ignoresspoilage" | "nospoiledfood", on: Value): void {
    this[trait] = truthy(on);
    setTag(this.inst, trait, truthy(on));
  }
}
