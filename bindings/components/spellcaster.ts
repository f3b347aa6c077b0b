import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { hasDied, inState, type Point } from "./shared/living.js";
import { recipeOf } from "./shared/others.js";
import { tagSetters } from "./shared/tag-setters.js";

type SpellFn = (inst: Entity, target?: Entity, point?: Point, caster?: Entity) => void;
type CastTest = (caster: Entity, target: Entity | undefined, point: Point | undefined, inst: Entity) => Value;

const TARGET_LIMITS = [
  "canonlyuseonrecipes",
  "canonlyuseonlocomotors",
  "canonlyuseonlocomotorspvp",
  "canonlyuseonworkable",
  "canonlyuseoncombat",
] as const;
const USES = [
  "canusefrominventory",
  "canuseontargets",
  "canuseonpoint",
  "canuseonpoint_water",
  ...TARGET_LIMITS,
] as const;

/** The tags that tell a client how it may be cast. */
function tagsOf(self: SpellCaster): Record<string, Value> {
  const aimed = truthy(self.canuseontargets);
  return {
    castfrominventory: self.canusefrominventory,
    castontargets: aimed && !TARGET_LIMITS.some((limit) => truthy(self[limit])),
    castonrecipes: aimed && self.canonlyuseonrecipes,
    castonlocomotors: aimed && !self.canonlyuseonlocomotorspvp && self.canonlyuseonlocomotors,
    castonlocomotorspvp: aimed && self.canonlyuseonlocomotorspvp,
    castonworkable: aimed && self.canonlyuseonworkable,
    castoncombat: aimed && self.canonlyuseoncombat,
    castonpoint: self.canuseonpoint,
  };
}

function retag(self: SpellCaster): void {
  const { inst, spell } = self;
  for (const [tag, on] of Object.entries(tagsOf(self))) inst.AddOrRemoveTag(tag, !!spell && truthy(on));
  if (spell) inst.AddOrRemoveTag("castonpointwater", self.canuseonpoint_water);
}

/** An item that casts a spell: from the inventory, on a target or at a point. */
export class SpellCaster extends Component {
  declare spell?: SpellFn;
  declare onspellcast?: SpellFn;
  declare can_cast_fn?: CastTest;
  /** If set, only casters tagged with it and `_spelluser` may cast. */
  declare spelltype?: string;
  declare canusefrominventory: boolean;
  declare canuseontargets: boolean;
  declare canuseondead: boolean;
  declare canonlyuseonrecipes: boolean;
  declare canonlyuseonlocomotors: boolean;
  declare canonlyuseonlocomotorspvp: boolean;
  declare canonlyuseonworkable: boolean;
  declare canonlyuseoncombat: boolean;
  declare canuseonpoint: boolean;
  declare canuseonpoint_water: boolean;
  declare quickcast: boolean;
  declare veryquickcast: boolean;

  static readonly setters = {
    ...Object.fromEntries(["spell", ...USES].map((name) => [name, retag])),
    ...tagSetters({ quickcast: "quickcast", veryquickcast: "veryquickcast" }),
    spelltype(self: SpellCaster, type?: string, old?: string): void {
      if (old) self.inst.RemoveTag(`${old}_spellcaster`);
      if (type) self.inst.AddTag(`${type}_spellcaster`);
    },
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    for (const use of USES) this[use] = false;
    this.canuseondead = this.quickcast = this.veryquickcast = false;
  }

  OnRemoveFromEntity(): void {
    for (const tag of [...Object.keys(tagsOf(this)), "quickcast", "veryquickcast"]) this.inst.RemoveTag(tag);
  }

  /** Sets the spell. */
  SetSpellFn(fn?: SpellFn): void {
    this.spell = fn;
  }

  /** Sets what runs after the spell. */
  SetOnSpellCastFn(fn?: SpellFn): void {
    this.onspellcast = fn;
  }

  /** Sets a test that can refuse a point, or allow a target. */
  SetCanCastFn(fn?: CastTest): void {
    this.can_cast_fn = fn;
  }

  /** Sets the kind of caster that it needs. */
  SetSpellType(type?: string): void {
    this.spelltype = type;
  }

  /** Runs the spell, with no checks. */
  CastSpell(target?: Entity, point?: Point, caster?: Entity): void {
    if (!this.spell) return;
    this.spell(this.inst, target, point, caster);
    this.onspellcast?.(this.inst, target, point, caster);
  }

  /** Whether `caster` may cast on a target, at a point, or with neither. A refused point may come with a reason. */
  CanCast(caster: Entity, target?: Entity, point?: Point): [can: Value, reason?: Value] {
    const { inst, can_cast_fn: test } = this;
    if (!this.spell || (this.spelltype !== undefined && !caster.HasTag(`${this.spelltype}_spelluser`))) return [false];
    if (target) {
      if (!this.isOpen(target) || !this.canuseontargets) return [false];
      return [this.fitsLimits(caster, target) || (test ? test(caster, target, point, inst) : false)];
    }
    if (!point) return [this.canusefrominventory];
    const [can, reason] = test ? this.$realm.callAll(test, [caster, undefined, point, inst]) : [true];
    return truthy(can) ? [this.reaches(point)] : [can, reason];
  }

  private reaches(point: Point): boolean {
    const { Map } = this.G.TheWorld;
    const water = this.canuseonpoint_water;
    const fits = this.canuseonpoint
      ? Map.IsAboveGroundAtPoint(...point.Get(), water)
      : water && Map.IsOceanAtPoint(...point.Get());
    return fits && !Map.IsGroundTargetBlocked(point);
  }

  private isOpen(target: Entity): boolean {
    if (target.IsInLimbo() || !target.entity.IsVisible() || (hasDied(target) && !this.canuseondead)) return false;
    return (
      target.sg?.currentstate?.name !== "death" &&
      !["flight", "invisible", "nospellcasting"].some((tag) => inState(target, tag))
    );
  }

  private fitsLimits(caster: Entity, target: Entity): boolean {
    const { G } = this;
    const { locomotor, workable } = target.components;
    const recipe = this.canonlyuseonrecipes
      ? recipeOf<{ no_deconstruction: Value }>(this.game, target.prefab)
      : undefined;
    const fixed = recipe?.no_deconstruction;
    if (recipe && !truthy(typeof fixed === "function" ? fixed(target) : fixed)) return true;
    const fair = target === caster || G.TheNet.GetPVPEnabled() || !(target.HasTag("player") && caster.HasTag("player"));
    if (locomotor && (this.canonlyuseonlocomotorspvp ? fair : this.canonlyuseonlocomotors)) return true;
    const work = this.canonlyuseonworkable && workable?.CanBeWorked() ? workable.GetWorkAction()?.id : undefined;
    if (work !== undefined && ["CHOP", "DIG", "HAMMER", "MINE"].includes(work)) return true;
    return this.canonlyuseoncombat && truthy(caster.components.combat?.CanTarget(target));
  }
}
