import { type Dict, entries, isEmpty, set, truthy } from "../../../lua/index.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp, numeric, or } from "../../lua-values.js";
import type { SourceModifierList } from "../shared/modifiers.js";
import type { Value } from "../../types.js";

/** No penalty leaves fewer points than this. */
const LEAST_MAXIMUM = 5;

/** The amount of sanity, and the state of mind that follows from it. */
export abstract class SanityMind extends Component {
  /** Starts at 100. */
  declare max: number;
  /** The points, whatever is induced. */
  declare current: number;
  /** `SANITY_MODE_INSANITY` or `SANITY_MODE_LUNACY`. */
  declare mode: number;
  /** Whether the points alone leave it sane. */
  declare sane: boolean;
  /** The share of the maximum that is out of reach. */
  declare penalty: number;
  declare sanity_penalties: Dict<Value, number>;
  declare inducedinsanity?: boolean;
  declare inducedinsanity_sources?: Dict<Value, true>;
  declare inducedlunacy?: boolean;
  declare inducedlunacy_sources?: Dict<Value, true>;
  /** Makes it ignore every change. */
  declare ignore?: boolean;
  /** Takes every change, in place of the mind. */
  declare redirect?: (inst: Entity, delta: number, overtime: Value) => void;
  declare onSane?: (inst: Entity) => void;
  declare onInsane?: (inst: Entity) => void;
  declare onEnlightened?: (inst: Entity) => void;
  declare _lunacy_sources: SourceModifierList<boolean>;
  declare _oldissane: boolean;
  declare _oldpercent: number;
  declare _oldmode: number;

  /** Adds points. Pushes `sanitydelta`, and `gosane`, `goinsane` or `goenlightened` on a change of state. */
  DoDelta(delta: number, overtime?: Value): void {
    if (this.redirect) return void this.redirect(this.inst, delta, overtime);
    if (truthy(this.ignore)) return;
    const max = numeric(this.max, "max");
    this.current = clamp(this.current + numeric(delta, "delta"), 0, max - max * this.penalty);
    if (this.hasCrossedThreshold()) this.sane = !this.sane;
    const [oldpercent, newpercent] = [this._oldpercent, this.GetPercent()];
    this.inst.PushEvent("sanitydelta", { oldpercent, newpercent, overtime, sanitymode: this.mode });
    this._oldpercent = this.GetPercent();
    const sane = this.IsSane();
    if (sane !== this._oldissane || (!sane && this.mode !== this._oldmode)) this.announce(sane);
    this._oldmode = this.mode;
  }

  /** Sets the points to a share of the maximum. */
  SetPercent(percent: number, overtime?: Value): void {
    this.DoDelta(percent * this.max - this.current, overtime);
  }

  /** Sets the maximum, and fills up to it. */
  SetMax(amount: number): void {
    this.max = amount;
    this.current = amount;
    this.DoDelta(0);
  }

  /** Whether it is neither insane nor enlightened. */
  IsSane(): boolean {
    return this.seemsSane();
  }

  /** Whether it is insane, by its points or by inducement. */
  IsInsane(): boolean | undefined {
    return this.isInsanityMode() && (!this.sane || this.inducedinsanity) && !this.inducedlunacy;
  }

  /** Whether it is enlightened, by its points or by inducement. */
  IsEnlightened(): boolean | undefined {
    return !this.isInsanityMode() && (!this.sane || this.inducedlunacy) && !this.inducedinsanity;
  }

  /** An older name for `IsInsane`. */
  IsCrazy(): boolean | undefined {
    return this.IsInsane();
  }

  /** Whether low sanity is the danger. */
  IsInsanityMode(): boolean {
    return this.isInsanityMode();
  }

  /** Whether high sanity is the danger. */
  IsLunacyMode(): boolean {
    return this.mode === this.G.SANITY_MODE_LUNACY;
  }

  /** `SANITY_MODE_INSANITY` or `SANITY_MODE_LUNACY`. */
  GetSanityMode(): number {
    return this.mode;
  }

  /** Does nothing, as in the game. Use `EnableLunacy`. */
  SetSanityMode(_mode?: number): void {}

  /** Sets whether `source` holds it in lunacy mode. */
  EnableLunacy(enable: boolean, source?: Value): void {
    this._lunacy_sources.SetModifier(this.inst, enable, source);
    this.UpdateMode_Internal();
  }

  /** Brings the mode into line with its sources, and pushes `sanitymodechanged` if it moved. */
  UpdateMode_Internal(): void {
    const mode = truthy(this._lunacy_sources.Get()) ? this.G.SANITY_MODE_LUNACY : this.G.SANITY_MODE_INSANITY;
    if (mode === this.mode) return;
    this.mode = mode;
    this.inst.PushEvent("sanitymodechanged", { mode });
    this.DoDelta(0);
  }

  /** Puts a share of the maximum out of reach, under `key`. */
  AddSanityPenalty(key: Value, share?: number): void {
    set(this.sanity_penalties, key, share);
    this.RecalculatePenalty();
  }

  /** Lifts the penalty under `key`. */
  RemoveSanityPenalty(key: Value): void {
    set(this.sanity_penalties, key, undefined);
    this.RecalculatePenalty();
  }

  /** Adds the penalties up, and holds the points to the new limit. */
  RecalculatePenalty(): void {
    const total = entries(this.sanity_penalties).reduce((sum, [, share]) => sum + numeric(share, "penalty"), 0);
    this.penalty = Math.min(total, 1 - LEAST_MAXIMUM / this.max);
    this.DoDelta(0);
  }

  /** The share of the maximum that is out of reach. */
  GetPenaltyPercent(): number {
    return this.penalty;
  }

  /** The most points that the penalty leaves. */
  GetMaxWithPenalty(): number {
    return this.max - this.max * this.penalty;
  }

  /** The points as a share of the maximum, whatever is induced. */
  GetRealPercent(): number {
    return this.current / this.max;
  }

  /** The share of the maximum that it seems to have. */
  GetPercent(): number {
    if (truthy(this.inducedinsanity)) return 0;
    return truthy(this.inducedlunacy) ? 1 - this.penalty : this.GetRealPercent();
  }

  /** The share that it seems to have of what the penalty leaves. */
  GetPercentWithPenalty(): number {
    if (truthy(this.inducedinsanity)) return 0;
    return truthy(this.inducedlunacy) ? 1 : this.current / (this.max - this.max * this.penalty);
  }

  /** Sets whether `source` makes it seem to have no sanity. */
  SetInducedInsanity(source: Value, induce?: boolean): void {
    this.induce("inducedinsanity", source, induce);
  }

  /** Sets whether `source` makes it seem to have full sanity. */
  SetInducedLunacy(source: Value, induce?: boolean): void {
    this.induce("inducedlunacy", source, induce);
  }

  seemsSane(): boolean {
    const [low, high] = [truthy(this.inducedinsanity), truthy(this.inducedlunacy)];
    const [danger, cure] = this.isInsanityMode() ? [low, high] : [high, low];
    return cure || (truthy(this.sane) && !danger);
  }

  private isInsanityMode(): boolean {
    return this.mode === this.G.SANITY_MODE_INSANITY;
  }

  private hasCrossedThreshold(): boolean {
    const { TUNING } = this.G;
    const share = this.current / this.max;
    if (this.isInsanityMode()) {
      return this.sane ? share <= TUNING.SANITY_BECOME_INSANE_THRESH : share >= TUNING.SANITY_BECOME_SANE_THRESH;
    }
    if (this.sane) return share >= TUNING.SANITY_BECOME_ENLIGHTENED_THRESH;
    return share <= TUNING.SANITY_LOSE_ENLIGHTENMENT_THRESH;
  }

  private announce(sane: boolean): void {
    this._oldissane = sane;
    const state = sane ? "Sane" : this.isInsanityMode() ? "Insane" : "Enlightened";
    this[`on${state}`]?.(this.inst);
    this.inst.PushEvent(`go${state.toLowerCase()}`);
  }

  private induce(state: "inducedinsanity" | "inducedlunacy", source: Value, value?: boolean): void {
    const field = `${state}_sources` as const;
    if (truthy(value)) this[field] ??= {};
    const sources = this[field];
    if (sources) {
      set(sources, source, truthy(value) || undefined);
      if (isEmpty(sources)) this[field] = value = undefined;
      else value = or(value, true);
    }
    if (this[state] === value) return;
    this[state] = value;
    this.DoDelta(0);
    this.inst.PushEvent(state, value);
  }
}
