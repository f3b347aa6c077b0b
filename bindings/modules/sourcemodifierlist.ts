import { type Dict, entries, get, isEmpty, isTable, rawTable, set, truthy } from "../../lua/index.js";
import { Script } from "../base.js";
import type { GameContext } from "../context.js";
import { classOf } from "../core/class.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, or, dictValues } from "../lua-values.js";
import type { Value } from "../types.js";

type Combine<T> = (total: T, modifier: T) => T;

interface Source<T> {
  modifiers: Dict<Value, T>;
  onremove?: (source: Entity) => void;
}

/** A value that several sources modify at once. An entity's modifiers go when it is removed. */
export class SourceModifierList<T = number> extends Script {
  declare inst: Entity;
  declare _modifiers: Dict<Value, Source<T>>;
  /** The present value. */
  declare _modifier: T;
  /** The value with no modifiers. */
  declare _base: T;
  declare _fn: Combine<T>;
  declare _dirtycb?: (inst: Entity, value: T) => void;

  /** The ways to combine modifiers. */
  static override members(): Record<string, unknown> {
    return {
      multiply: (a: Value, b: Value) => numeric(a, "a") * numeric(b, "b"),
      additive: (a: Value, b: Value) => numeric(a, "a") + numeric(b, "b"),
      boolean: (a: Value, b: Value) => or(a, b),
    };
  }

  _ctor(inst: Entity, base?: T, combine?: Combine<T>, onChange?: (inst: Entity, value: T) => void): void {
    this.inst = inst;
    this._modifiers = {};
    this._modifier = this._base = base ?? (1 as T);
    this._fn = or(combine, undefined) ?? combiner(this.game, "multiply");
    this._dirtycb = onChange;
  }

  /** The present value. */
  Get(): T {
    return this._modifier;
  }

  /** Whether nothing modifies the value. */
  IsEmpty(): boolean {
    return isEmpty(this._modifiers);
  }

  /** Whether anything modifies the value. */
  HasAnyModifiers(): boolean {
    return !isEmpty(this._modifiers);
  }

  /** Whether `source` has a modifier under `key`. */
  HasModifier(source: Value, key: Value): boolean {
    const entry = get(this._modifiers, source);
    return entry !== undefined && get(entry.modifiers, key) !== undefined;
  }

  /** Works out the value afresh. */
  RecalculateModifier(): void {
    this._modifier = this.combined(entries(this._modifiers).flatMap(([, entry]) => valuesOf(entry)));
    this._dirtycb?.(this.inst, this._modifier);
  }

  /** Sets one of `source`'s modifiers. nil, or the base value, removes it. */
  SetModifier(source: Value, modifier?: T, key: Value = "key"): void {
    if (source === undefined) return;
    if (modifier === undefined || modifier === this._base) return this.RemoveModifier(source, key);
    const entry = get(this._modifiers, source) ?? this.addSource(source);
    if (get(entry.modifiers, key) === modifier) return;
    set(entry.modifiers, key, modifier);
    this.RecalculateModifier();
  }

  /** Removes `source`'s modifier under `key`, or all of its modifiers. */
  RemoveModifier(source: Value, key?: Value): void {
    const entry = get(this._modifiers, source);
    if (entry === undefined) return;
    if (key !== undefined) set(entry.modifiers, key, undefined);
    if (key === undefined || isEmpty(entry.modifiers)) {
      if (entry.onremove) this.inst.RemoveEventCallback("onremove", entry.onremove, source as Entity);
      set(this._modifiers, source, undefined);
    }
    this.RecalculateModifier();
  }

  /** What the value would be with `source` alone, or that source's modifier under `key`. */
  CalculateModifierFromSource(source: Value, key?: Value): T {
    const entry = get(this._modifiers, source);
    if (entry === undefined) return this._base;
    return key === undefined ? this.combined(valuesOf(entry)) : or(get(entry.modifiers, key), this._base);
  }

  /** What the value would be with only the modifiers under `key`. */
  CalculateModifierFromKey(key: Value): T {
    const modifiers = entries(this._modifiers).map(([, entry]) => get(entry.modifiers, key));
    return this.combined(modifiers.filter((modifier) => modifier !== undefined));
  }

  private combined(modifiers: T[]): T {
    return modifiers.reduce((total, modifier) => this._fn(total, modifier), this._base);
  }

  private addSource(source: Value): Source<T> {
    const entry = this.game.table<Source<T>>({ modifiers: {} });
    set(this._modifiers, source, entry);
    const isEntity = get(this.G.EntityScript as object, "is_instance") as (value: Value) => Value;
    if (isTable(source) && truthy(isEntity(source))) {
      entry.onremove = (removed): void => {
        set(this._modifiers, removed, undefined);
        this.RecalculateModifier();
      };
      this.inst.ListenForEvent("onremove", entry.onremove, source as Entity);
    }
    return entry;
  }
}

function valuesOf<T>(entry: Source<T>): T[] {
  return dictValues(entry.modifiers);
}

function combiner<T>(game: GameContext, name: string): Combine<T> {
  return game.realm.toJs(rawTable(classOf(game, SourceModifierList)).get(name)) as Combine<T>;
}

/** A new list for `inst`. It starts at 1 and multiplies, unless told otherwise. */
export function newModifierList<T = number>(
  inst: Entity,
  base?: T,
  way: "multiply" | "additive" | "boolean" = "multiply",
  onChange?: (inst: Entity, value: T) => void,
): SourceModifierList<T> {
  return classOf(inst.game, SourceModifierList<T>)(inst, base, combiner(inst.game, way), onChange);
}

/** The module, which defines the global too. */
export function sourceModifierList(game: GameContext): object {
  const type = classOf(game, SourceModifierList);
  game.vm.globals.set("SourceModifierList", rawTable(type));
  return type;
}
