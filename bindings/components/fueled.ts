import { Failure, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, numeric, or, sprintf } from "../lua-values.js";
import { newModifierList, type SourceModifierList } from "../modules/sourcemodifierlist.js";
import type { Nothing, Value } from "../types.js";
import { setTag } from "./items/lookup.js";
import { others, type Others } from "./shared/others.js";

type SectionFn = (section: number, old: number, inst: Entity, doer?: Entity) => void;
type AcceptFn = (inst: Entity, item?: Entity, doer?: Entity) => Value;
type TakeItemFn = (inst: Entity, item: Entity, value: number, doer?: Entity) => void;

function fuelOf(item: Entity): Others["fueler"] {
  const fuel = item.components.fuel ?? others(item).fueler;
  if (!fuel) throw new Failure("attempt to index field 'fuel' (a nil value)");
  return fuel;
}

const retag = (self: Fueled): void => self.retag();
const burn = (_: Entity, self: Fueled, period: number): void => self.DoUpdate(period);

function changeType(self: Fueled, _type?: string, old?: string): void {
  if (old !== undefined && !self.types().includes(old)) self.inst.RemoveTag(self.tagFor(old));
  self.retag();
}

function changeLevel(self: Fueled): void {
  self.retag();
  const sewn = self.types().includes(self.G.FUELTYPE.USAGE) && !self.no_sewing;
  if (!sewn) others(self.inst).forgerepairable?.SetRepairable(self.currentfuel < self.maxfuel);
}

/** A store of fuel that burns down over time, or of wear that sewing mends. */
export class Fueled extends Component {
  static readonly setters = {
    fueltype: changeType,
    secondaryfueltype: changeType,
    accepting: retag,
    no_sewing: retag,
    maxfuel: changeLevel,
    currentfuel: (self: Fueled, fuel: number): void => {
      setTag(self.inst, "fueldepleted", numeric(fuel, "currentfuel") <= 0);
      changeLevel(self);
    },
  };
  static readonly aliases = { LongUpdate: "DoUpdate" };

  declare currentfuel: number;
  declare maxfuel: number;
  /** One of `FUELTYPE`. Starts as `BURNABLE`. */
  declare fueltype?: string;
  declare secondaryfueltype?: string;
  /** Whether it takes fuel items. */
  declare accepting: boolean;
  declare no_sewing?: boolean;
  declare consuming: boolean;
  /** The fuel that it burns each second. Starts at 1. */
  declare rate: number;
  declare rate_modifiers: SourceModifierList;
  /** The seconds between burns. Starts at 1. */
  declare period: number;
  declare sections: number;
  /** Scales the value of fuel items. */
  declare bonusmult: number;
  declare firstperiod?: number;
  declare firstperiodfull?: number;
  declare firstperioddt?: number;
  declare task?: { Cancel(): void };
  declare sectionfn?: SectionFn;
  declare depleted?: (inst: Entity) => void;
  declare updatefn?: (inst: Entity) => void;
  declare multfn?: (inst: Entity, fuel: Entity) => number | undefined;
  declare cantakefuelitemfn?: AcceptFn;
  declare ontakefuelitemfn?: TakeItemFn;
  declare ontakefuelfn?: (inst: Entity, value: number) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.consuming = this.accepting = false;
    this.currentfuel = this.maxfuel = 0;
    this.rate = this.sections = this.period = this.bonusmult = 1;
    this.rate_modifiers = newModifierList(inst);
    this.fueltype = this.G.FUELTYPE.BURNABLE;
  }

  OnRemoveFromEntity(): void {
    this.StopConsuming();
    for (const type of this.types()) this.inst.RemoveTag(this.tagFor(type));
    this.inst.RemoveTag("fueldepleted");
  }

  /** Sets how many equal sections its range has. */
  SetSections(sections: number): void {
    this.sections = sections;
  }

  /** Sets what to call when the fuel passes into another section. */
  SetSectionCallback(fn?: SectionFn): void {
    this.sectionfn = fn;
  }

  /** Sets what to call when it runs out. */
  SetDepletedFn(fn?: (inst: Entity) => void): void {
    this.depleted = fn;
  }

  /** Sets what to call after each burn. */
  SetUpdateFn(fn?: (inst: Entity) => void): void {
    this.updatefn = fn;
  }

  /** Sets a function that scales the value of each fuel item. */
  SetMultiplierFn(fn?: (inst: Entity, fuel: Entity) => number | undefined): void {
    this.multfn = fn;
  }

  /** Sets a further test for fuel items. */
  SetCanTakeFuelItemFn(fn?: AcceptFn): void {
    this.cantakefuelitemfn = fn;
  }

  /** Sets what to call just before a fuel item is used up. */
  SetTakeFuelItemFn(fn?: TakeItemFn): void {
    this.ontakefuelitemfn = fn;
  }

  /** Sets what to call once it has taken fuel. */
  SetTakeFuelFn(fn?: (inst: Entity, value: number) => void): void {
    this.ontakefuelfn = fn;
  }

  /** Sets the seconds of fuel that starting to burn costs, and the cost when full. */
  SetFirstPeriod(seconds?: number, whenFull?: number): void {
    this.firstperiod = seconds;
    this.firstperiodfull = whenFull;
  }

  /** Whether it has no fuel. */
  IsEmpty(): boolean {
    return this.currentfuel <= 0;
  }

  /** Whether it has all the fuel that it holds. */
  IsFull(): boolean {
    return this.maxfuel > 0 && this.currentfuel >= this.maxfuel;
  }

  /** The share of its fuel that is left. */
  GetPercent(): number {
    return this.maxfuel > 0 ? clamp(this.currentfuel / this.maxfuel, 0, 1) : 0;
  }

  /** Sets the share of its fuel that is left. */
  SetPercent(share: number): void {
    this.DoDelta(this.maxfuel * share - this.currentfuel);
  }

  /** The section that the fuel is in, from 1 up. 0 when empty. */
  GetCurrentSection(): number {
    if (this.IsEmpty()) return 0;
    const sections = numeric(this.sections, "sections");
    return Math.min(1 + Math.floor(this.GetPercent() * sections), sections);
  }

  /** How full the current section is. */
  GetSectionPercent(): number {
    return this.GetPercent() * this.sections - this.GetCurrentSection() + 1;
  }

  /** Changes the fuel by `count` sections, less one unit. */
  ChangeSection(count: number): void {
    this.DoDelta((count * this.maxfuel) / this.sections - 1);
  }

  /** Takes away all its fuel. */
  MakeEmpty(): void {
    if (this.currentfuel > 0) this.DoDelta(-this.currentfuel);
  }

  /** Sets the fuel, raising `maxfuel` to it if need be. */
  InitializeFuelLevel(fuel: number): void {
    const section = this.GetCurrentSection();
    if (this.maxfuel - fuel < 0) this.maxfuel = fuel;
    this.currentfuel = fuel;
    this.leftSection(section);
  }

  /** Changes the fuel, within its range, and pushes `percentusedchange`. */
  DoDelta(amount: number, doer?: Entity): void {
    const section = this.GetCurrentSection();
    this.currentfuel = Math.max(Math.min(this.currentfuel + amount, this.maxfuel), 0);
    if (this.leftSection(section, doer) && this.currentfuel <= 0) this.depleted?.(this.inst);
    this.inst.PushEvent("percentusedchange", { percent: this.GetPercent() });
  }

  /** Whether it takes fuel now, and of `item`'s type. */
  CanAcceptFuelItem(item?: Entity): boolean {
    return Boolean(this.accepting && item && [this.fueltype, this.secondaryfueltype].includes(fuelOf(item).fueltype));
  }

  /** Uses up `item` as fuel, and pushes `takefuel`. With no item, `doer` is the fuel, and stays. */
  TakeFuelItem(item?: Entity, doer?: Entity): true | Nothing {
    const { inst } = this;
    const source = item ?? doer;
    if (!this.CanAcceptFuelItem(source) || !source) return undefined;
    if (this.cantakefuelitemfn && !truthy(this.cantakefuelitemfn(inst, item, doer))) return undefined;
    const fuel = fuelOf(source);
    const value = [
      this.bonusmult,
      this.multfn?.(inst, source),
      source.GetIsWet() && this.G.TUNING.WET_FUEL_PENALTY,
      doer && others(doer).fuelmaster?.GetBonusMult(source, inst),
    ].reduce<number>((product, factor) => product * or(factor, 1), numeric(fuel.fuelvalue, "fuelvalue"));
    this.DoDelta(value, doer);
    fuel.Taken(inst);
    if (item) this.ontakefuelitemfn?.(inst, item, value, doer);
    item?.Remove();
    this.ontakefuelfn?.(inst, value);
    inst.PushEvent("takefuel", { fuelvalue: value });
    return true;
  }

  /** Starts burning fuel. */
  StartConsuming(): void {
    this.consuming = true;
    if (this.task) return;
    this.task = this.inst.DoPeriodicTask(this.period, burn, undefined, this, this.period);
    if (this.firstperiod === undefined) return;
    this.firstperioddt = or(this.currentfuel >= this.maxfuel && this.firstperiodfull, this.firstperiod);
    this.inst.StartWallUpdatingComponent(this);
  }

  /** Stops burning fuel. */
  StopConsuming(): void {
    this.consuming = false;
    this.task?.Cancel();
    this.task = undefined;
    this.takeFirstPeriod();
  }

  /** Burns `dt` seconds of fuel, if it is burning. */
  DoUpdate(dt: number): void {
    if (this.consuming) this.DoDelta(-numeric(dt, "dt") * numeric(this.rate, "rate") * this.rate_modifiers.Get());
    if (this.IsEmpty()) this.StopConsuming();
    this.updatefn?.(this.inst);
  }

  OnWallUpdate(): void {
    if (!this.G.TheNet.IsServerPaused()) this.DoUpdate(this.takeFirstPeriod() ?? 0);
  }

  OnSave(): { fuel: number } | Nothing {
    return this.currentfuel === this.maxfuel ? undefined : { fuel: this.currentfuel };
  }

  OnLoad(data: { fuel?: number }): void {
    if (data.fuel !== undefined) this.InitializeFuelLevel(Math.max(data.fuel, 0));
  }

  GetDebugString(): string {
    const level = sprintf("%2.2f/%2.2f", this.currentfuel, this.maxfuel);
    const drain = sprintf("(-%2.2f, -%2.2f)", this.rate * this.rate_modifiers.Get(), this.GetPercent());
    const section = sprintf("%d/%d %2.2f", this.GetCurrentSection(), this.sections, this.GetSectionPercent());
    return `${this.consuming ? "ON" : "OFF"} ${level} ${drain} : section ${section}`;
  }

  types(): string[] {
    return [this.fueltype, this.secondaryfueltype].filter((type) => type !== undefined);
  }

  tagFor(type: string): string {
    return type === this.G.FUELTYPE.USAGE ? "needssewing" : `${type}_fueled`;
  }

  /** Its tags say what it would take now: sewing, or fuel of each of its types. */
  retag(): void {
    for (const type of this.types()) {
      const sewn = type === this.G.FUELTYPE.USAGE;
      setTag(
        this.inst,
        this.tagFor(type),
        sewn ? !this.no_sewing && this.currentfuel < this.maxfuel : truthy(this.accepting),
      );
    }
  }

  private takeFirstPeriod(): number | undefined {
    const seconds = this.firstperioddt;
    this.firstperioddt = undefined;
    if (seconds !== undefined) this.inst.StopWallUpdatingComponent(this);
    return seconds;
  }

  /** Announces that the fuel is no longer in the section `old`, if it is not. */
  private leftSection(old: number, ...cause: [doer?: Entity]): boolean {
    const section = this.GetCurrentSection();
    if (section === old) return false;
    this.sectionfn?.(section, old, this.inst, ...cause);
    this.inst.PushEvent("onfueldsectionchanged", { newsection: section, oldsection: old, doer: cause[0] });
    return true;
  }
}
