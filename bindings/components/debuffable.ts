import { type Dict, entries, get, invoke, isEmpty, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import type { ItemRecord } from "./items/lookup.js";
import type { Point } from "./shared/living.js";

interface SavedDebuffs {
  debuffs?: Dict<Value, ItemRecord>;
  add_component_if_missing?: true;
}

/** Carries effects by name. Each is an entity with a `debuff` component. */
export class Debuffable extends Component {
  /** Whether it takes effects. It is tagged `debuffable` while so. */
  declare enable: boolean;
  declare debuffs: Dict<Value, { inst: Entity; onremove: (effect: Entity) => void }>;
  declare followsymbol: string;
  declare followoffset: Point;
  declare ondebuffadded?: (inst: Entity, name: Value, effect: Entity, data?: Value, giver?: Entity) => void;
  declare ondebuffremoved?: (inst: Entity, name: Value, effect: Entity) => void;

  static readonly setters = {
    enable: (self: Debuffable, enable: boolean) => self.inst.AddOrRemoveTag("debuffable", enable),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.enable = true;
    this.followsymbol = "";
    this.followoffset = this.G.Vector3(0, 0, 0);
    this.debuffs = {};
  }

  /** Whether it takes effects. */
  IsEnabled(): boolean {
    return this.enable;
  }

  /** Sets whether it takes effects. Turning it off removes them all. */
  Enable(enable: boolean): void {
    this.enable = enable;
    if (!truthy(enable)) for (const [name] of entries(this.debuffs)) this.RemoveDebuff(name);
  }

  /** Removes the effects that are not marked `keepondespawn`. */
  RemoveOnDespawn(): void {
    for (const [name, { inst }] of entries(this.debuffs))
      if (!inst.components.debuff?.keepondespawn) this.RemoveDebuff(name);
  }

  /** Sets the symbol that effects follow, and their offset from it. */
  SetFollowSymbol(symbol: string, x: number, y: number, z: number): void {
    this.followsymbol = symbol;
    Object.assign(this.followoffset, { x, y, z });
    for (const [, { inst }] of entries(this.debuffs))
      inst.components.debuff?.ChangeFollowSymbol(symbol, this.followoffset);
  }

  /** Whether it carries an effect of that name. */
  HasDebuff(name: Value): boolean {
    return get(this.debuffs, name) !== undefined;
  }

  /** The effect of that name. */
  GetDebuff(name: Value): Entity | undefined {
    return get(this.debuffs, name)?.inst;
  }

  /** Spawns `prefab` and carries it under `name`, or extends the effect already there. It gives the effect. */
  AddDebuff(name: Value, prefab: string, data?: Value, giver?: Entity): Entity | void {
    if (!truthy(this.enable)) return;
    const known = get(this.debuffs, name)?.inst;
    if (!known) return this.carry(name, this.G.SpawnPrefab(prefab), data, giver);
    known.components.debuff!.Extend(this.followsymbol, this.followoffset, data, giver);
    return known;
  }

  /** Takes off the effect of that name. */
  RemoveDebuff(name: Value): void {
    const known = get(this.debuffs, name);
    if (!known) return;
    const { inst: effect, onremove } = known;
    this.inst.RemoveEventCallback("onremove", onremove, effect);
    this.forget(name, effect);
    if (effect.components.debuff) effect.components.debuff.OnDetach();
    else effect.Remove();
  }

  /** Gives another entity copies of its effects. */
  TransferComponent(heir: Entity): void {
    const data = this.OnSave();
    if (!data) return;
    if (!heir.components.debuffable) heir.AddComponent("debuffable");
    heir.components.debuffable!.OnLoad(data);
  }

  OnSave(): SavedDebuffs | void {
    if (isEmpty(this.debuffs)) return;
    const records = entries(this.debuffs).map(([name, { inst }]) => [name, invoke(inst, "GetSaveRecord")[0]] as const);
    return { debuffs: new Map(records) as object, add_component_if_missing: true };
  }

  OnLoad(data?: SavedDebuffs): void {
    for (const [name, record] of entries<Value, ItemRecord>(data?.debuffs ?? {})) {
      if (!get(this.debuffs, name)) this.carry(name, this.G.SpawnSaveRecord(record));
    }
  }

  GetDebugString(): string {
    const lines = entries(this.debuffs).map(([, { inst }]) => `\n  ${tostring(inst.prefab)}`);
    return `Num Buffs: ${lines.length}${lines.join("")}`;
  }

  private carry(name: Value, effect: Entity | undefined, data?: Value, giver?: Entity): Entity | undefined {
    const debuff = effect?.components.debuff;
    if (!debuff) effect?.Remove();
    else {
      const onremove = (): void => this.forget(name, effect);
      set(this.debuffs, name, { inst: effect, onremove });
      this.inst.ListenForEvent("onremove", onremove, effect);
      effect.persists = false;
      debuff.AttachTo(name, this.inst, this.followsymbol, this.followoffset, data, giver);
      this.ondebuffadded?.(this.inst, name, effect, data, giver);
    }
    return effect;
  }

  private forget(name: Value, effect: Entity): void {
    set(this.debuffs, name, undefined);
    this.ondebuffremoved?.(this.inst, name, effect);
  }
}
