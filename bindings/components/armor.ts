import { type Dict, entries, isEmpty, items, type List, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, tostring } from "../lua-values.js";
import { newModifierList, type SourceModifierList } from "../modules/sourcemodifierlist.js";
import type { Value } from "../types.js";
import { others } from "./shared/others.js";

function onWear(inst: Entity, { percent }: { percent?: number }): void {
  if (!inst.components.armor || percent === undefined) return;
  others(inst).forgerepairable?.SetRepairable(percent < 1);
  if (percent <= 0) inst.components.inventoryitem?.owner?.PushEvent("armorbroke", { armor: inst });
}

const comesWith = (tag: string, attacker: Entity, weapon?: Entity): boolean =>
  attacker.HasTag(tag) || weapon?.HasTag(tag) === true;

/** Takes a share of the damage meant for its wearer, and wears out by as much. */
export class Armor extends Component {
  /** The damage that it can still take. Starts at 100. */
  declare condition: number;
  declare maxcondition: number;
  /** The share of each blow that it takes, from 0 to 1. */
  declare absorb_percent?: number;
  declare indestructible?: boolean;
  declare keeponfinished?: boolean;
  /** If set, it works only against attackers or weapons with one of these tags. */
  declare tags?: List<string>;
  /** The further wear that attackers or weapons with each tag cause. */
  declare weakness?: Dict<string, number>;
  declare conditionlossmultipliers: SourceModifierList;
  declare onfinished?: (inst: Entity) => void;
  declare ontakedamage?: (inst: Entity, amount: number) => void;
  declare onrepair?: (inst: Entity, amount: number) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.condition = this.maxcondition = 100;
    this.conditionlossmultipliers = newModifierList(inst);
    inst.ListenForEvent("percentusedchange", onWear);
  }

  /** Makes it new, with the damage that it can take in all and its share of each blow. */
  InitCondition(condition: number, absorption?: number): void {
    this.condition = condition;
    this.maxcondition = condition;
    this.absorb_percent = absorption;
  }

  /** Makes it never wear out, and sets its share of each blow. */
  InitIndestructible(absorption?: number): void {
    this.indestructible = true;
    this.absorb_percent = absorption;
  }

  /** Sets its share of each blow. */
  SetAbsorption(absorption?: number): void {
    this.absorb_percent = absorption;
  }

  /** Sets what to call when it is worn out. */
  SetOnFinished(fn?: (inst: Entity) => void): void {
    this.onfinished = fn;
  }

  /** Sets whether it stays once worn out. Only `false` turns that off. */
  SetKeepOnFinished(keep?: Value): void {
    this.keeponfinished = keep !== false;
  }

  /** Limits it to attackers or weapons with one of `tags`. */
  SetTags(tags?: List<string>): void {
    this.tags = tags;
  }

  /** Makes attackers or weapons with `tag` wear it by `extra` more. */
  AddWeakness(tag: string, extra: number): void {
    if (Math.sign(extra) <= 0) return this.RemoveWeakness(tag);
    if (!this.weakness) this.weakness = {};
    set(this.weakness, tag, extra);
  }

  /** Undoes `AddWeakness`. */
  RemoveWeakness(tag: string): void {
    if (!this.weakness) return;
    set(this.weakness, tag, undefined);
    if (isEmpty(this.weakness)) this.weakness = undefined;
  }

  /** Whether it never wears out. */
  IsIndestructible(): boolean {
    return this.indestructible === true;
  }

  /** Whether it has any wear. */
  IsDamaged(): boolean {
    return this.condition < this.maxcondition;
  }

  /** The share of its condition that is left. */
  GetPercent(): number {
    return numeric(this.condition, "condition") / numeric(this.maxcondition, "maxcondition");
  }

  /** Sets the share of its condition that is left. */
  SetPercent(share: number): void {
    this.SetCondition(this.maxcondition * share);
  }

  /** Sets its condition, and pushes `percentusedchange`. At 0 it is removed, unless it is to be kept. */
  SetCondition(condition: number): void {
    if (this.indestructible) return;
    const { inst } = this;
    this.condition = Math.min(condition, this.maxcondition);
    inst.PushEvent("percentusedchange", { percent: this.GetPercent() });
    if (this.condition > 0) return;
    this.condition = 0;
    this.onfinished?.(inst);
    if (!this.keeponfinished) inst.Remove();
  }

  /** Whether it works against this attack. */
  CanResist(attacker?: Entity, weapon?: Entity): boolean {
    return !this.tags || (attacker !== undefined && items(this.tags).some((tag) => comesWith(tag, attacker, weapon)));
  }

  /** Its share of this attack, if it works against it. */
  GetAbsorption(attacker?: Entity, weapon?: Entity): number | undefined {
    return this.CanResist(attacker, weapon) ? this.absorb_percent : undefined;
  }

  /** The further wear that this attack causes, by its worst weakness. */
  GetBonusDamage(attacker?: Entity, weapon?: Entity): number {
    if (!this.weakness || !attacker) return 0;
    return Math.max(0, ...entries(this.weakness).map(([tag, extra]) => (comesWith(tag, attacker, weapon) ? extra : 0)));
  }

  /** Wears it by `damage`, and pushes `armordamaged`. */
  TakeDamage(damage: number): void {
    const wear = damage * this.conditionlossmultipliers.Get();
    this.SetCondition(this.condition - wear);
    this.ontakedamage?.(this.inst, wear);
    this.inst.PushEvent("armordamaged", wear);
  }

  /** Mends it by `amount`. */
  Repair(amount: number): void {
    this.SetCondition(this.condition + amount);
    this.onrepair?.(this.inst, amount);
  }

  OnSave(): { condition: number } | undefined {
    return this.condition === this.maxcondition ? undefined : { condition: this.condition };
  }

  OnLoad(data: { condition?: number }): void {
    if (data.condition !== undefined) this.SetCondition(data.condition);
  }

  GetDebugString(): string {
    return `${tostring(this.condition)}/${tostring(this.maxcondition)}`;
  }
}
