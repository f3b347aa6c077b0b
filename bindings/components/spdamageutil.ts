import { type Dict, entries, Failure, get, isEmpty, LuaTable, set } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or } from "../lua-values.js";
import { comparable } from "./shared/living.js";

/** Amounts of damage that armour does not stop, by type, such as `planar`. */
export type SpecialDamage = Dict<string, number>;

interface DamageType {
  GetDamage?: (inst: Entity) => number | undefined;
  GetDefense?: (inst: Entity) => number | undefined;
}

/** Sums over the special types of damage. */
export class SpDamageUtil extends Functions {
  private readonly types: Dict<string, DamageType>;
  private readonly fallbacks: DamageType;

  constructor(game: GameContext) {
    super(game, new LuaTable());
    const planar: DamageType = {
      GetDamage: (inst) => inst.components.planardamage?.GetDamage() ?? 0,
      GetDefense: (inst) => inst.components.planardefense?.GetDefense() ?? 0,
    };
    this.types = game.table<object>({ planar });
    this.fallbacks = game.table({ GetDamage: () => 0, GetDefense: () => 0 });
    this.$raw.set("_SpTypeMap", game.realm.toLua(this.types));
    this.$raw.set("_Fallbacks", game.realm.toLua(this.fallbacks));
  }

  /** Adds a type, with the functions that give an entity's damage and defence. */
  DefineSpType(name: string, type: DamageType): void {
    if (get(this.types, name)) throw new Failure(`the damage type '${name}' is already defined`);
    set(this.types, name, type);
  }

  /** The damage of one type that `inst` deals. */
  GetSpDamageForType(inst: Entity, name: string): number {
    return this.ask(inst, name, "GetDamage");
  }

  /** The damage of one type that `inst` stops. */
  GetSpDefenseForType(inst: Entity, name: string): number {
    return this.ask(inst, name, "GetDefense");
  }

  /** Adds what `inst` deals to `damage`, which is made if need be. */
  CollectSpDamage(inst: Entity, damage?: SpecialDamage): SpecialDamage | undefined {
    for (const [name] of entries(this.types)) {
      const amount = comparable(this.GetSpDamageForType(inst, name));
      if (amount > 0) add((damage ??= this.game.table({})), name, amount);
    }
    return damage;
  }

  /** Adds `more` to `damage`. Either may be nil. */
  MergeSpDamage(damage?: SpecialDamage, more?: SpecialDamage): SpecialDamage | undefined {
    if (damage && more) for (const [name, amount] of entries(more)) add(damage, name, amount);
    return damage ?? more;
  }

  /** The sum over all types. */
  CalcTotalDamage(damage?: SpecialDamage): number {
    return damage ? entries(damage).reduce((sum, [name, amount]) => sum + numeric(amount, name), 0) : 0;
  }

  /** Scales each amount. It gives nil if none is left. */
  ApplyMult(damage: SpecialDamage | undefined, factor?: number): SpecialDamage | undefined {
    return rewrite(damage, (amount) => (factor === 0 ? undefined : amount * numeric(factor, "mult")));
  }

  /** Takes off what `inst` stops. It gives nil if none is left. */
  ApplySpDefense(inst: Entity, damage?: SpecialDamage): SpecialDamage | undefined {
    return rewrite(damage, (amount, name) => {
      const defence = this.GetSpDefenseForType(inst, name);
      if (defence <= 0) return amount;
      return amount > defence ? amount - defence : undefined;
    });
  }

  private ask(inst: Entity, name: string, question: keyof DamageType): number {
    const type = get(this.types, name);
    const answer = type && (type[question] ?? this.fallbacks[question]);
    return or(answer?.(inst), 0);
  }
}

function add(damage: SpecialDamage, name: string, amount: number): void {
  set(damage, name, (get(damage, name) ?? 0) + amount);
}

function rewrite(
  damage: SpecialDamage | undefined,
  change: (amount: number, name: string) => number | undefined,
): SpecialDamage | undefined {
  if (damage === undefined) return undefined;
  for (const [name, amount] of entries(damage)) set(damage, name, change(amount, name));
  return isEmpty(damage) ? undefined : damage;
}

export function spDamageUtil(game: GameContext): LuaTable {
  return game.service(SpDamageUtil).$raw;
}
