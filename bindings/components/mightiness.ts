import { invoke, set, truthy } from "../../lua/index.js";
import { ask, field, holds } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, sprintf, tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { applyManner, applyStrength, formAt, type FormName, formOf } from "./mightiness/forms.js";
import { comparable, hasDied, inState } from "./shared/living.js";
import { productList, type SourceModifierList } from "./shared/modifiers.js";

interface Skin {
  skin_mode: string;
  default_build: string;
}

/** How fast it drains, by the least share of a full stomach. */
const DRAINS = [
  [0.75, "SLOW"],
  [0.5, "NORMAL"],
  [0.25, "FAST"],
  [Number.MIN_VALUE, "FASTEST"],
] as const;

/** The frames into a transformation at which a delayed skin shows. */
const SKIN_DELAY = 88;

const rescale = (inst: Entity, scale: number): void => void invoke(inst, "ApplyAnimScale", "mightiness", scale);

/** Strength that exercise builds and time drains. It makes a character wimpy, normal or mighty. */
export class Mightiness extends Component {
  declare max: number;
  /** Starts at half the maximum. */
  declare current: number;
  /** How far past the maximum a gym can take it. */
  declare overmaxmax?: number;
  /** `wimpy`, `normal` or `mighty`. */
  declare state: FormName;
  /** The points lost in a second, before any factor. */
  declare rate: number;
  /** The factor for the drain that hunger sets. */
  declare drain_multiplier: number;
  /** Further factors for the drain. */
  declare ratemodifiers: SourceModifierList;
  /** The arrow on its badge: one of `RATE_SCALE`. */
  declare ratescale: number;
  /** False while paused. */
  declare draining: boolean;
  /** The time before which it does not drain. */
  declare drain_delay: number;
  declare invincible?: boolean;

  static readonly setters = {
    current: ({ inst, max }: Mightiness, current: number) =>
      inst.player_classified?.currentmightiness.set(Math.ceil((100 * numeric(current, "current")) / max)),
    ratescale: ({ inst }: Mightiness, scale: number) => inst.player_classified?.mightinessratescale.set(scale),
  };

  _ctor(inst: Entity): void {
    const { TUNING, RATE_SCALE } = this.G;
    this.inst = inst;
    this.max = TUNING.MIGHTINESS_MAX;
    this.current = this.max / 2;
    this.state = "normal";
    this.rate = TUNING.MIGHTINESS_DRAIN_RATE;
    this.drain_multiplier = TUNING.MIGHTINESS_DRAIN_MULT_NORMAL;
    this.ratemodifiers = productList(inst);
    this.ratescale = RATE_SCALE.NEUTRAL;
    this.draining = true;
    this.drain_delay = 0;
    inst.AddTag("mightiness_normal");
    inst.DoPeriodicTask(1, () => void (this.isDelayed() || this.DoDec(1)));
    inst.ListenForEvent("hungerdelta", (_inst, data) => this.OnHungerDelta(data as { newpercent?: number }));
    inst.ListenForEvent("invincibletoggle", (_inst, data) => this.OnSetInvincible(data as { invincible?: boolean }));
    inst.ListenForEvent("mounted", () => rescale(inst, 1));
    inst.ListenForEvent("dismounted", () => rescale(inst, this.GetScale()));
  }

  /** `wimpy`, `normal` or `mighty`. */
  GetState(): FormName {
    return this.state;
  }

  /** Whether the state is `mighty`. */
  IsMighty(): boolean {
    return this.state === "mighty";
  }

  /** Whether the state is `normal`. */
  IsNormal(): boolean {
    return this.state === "normal";
  }

  /** Whether the state is `wimpy`. */
  IsWimpy(): boolean {
    return this.state === "wimpy";
  }

  /** How large the state draws the character. */
  GetScale(): number {
    return formOf(this.GetState()).scale;
  }

  /** The state's skin mode. */
  GetSkinMode(): string {
    return `${this.state}_skin`;
  }

  /** The points that it has. */
  GetCurrent(): number {
    return this.current;
  }

  /** The most points that it can have outside a gym. */
  GetMax(): number {
    return this.max;
  }

  /** Sets the maximum, and fills up to it. The state follows at the next change. */
  SetMax(amount: number): void {
    this.max = amount;
    this.current = amount;
  }

  /** How far past the maximum a gym can take it: 0 unless set. */
  GetOverMax(): number {
    return this.overmaxmax ?? 0;
  }

  /** Sets how far past the maximum a gym can take it. */
  SetOverMax(amount?: number): void {
    this.overmaxmax = amount;
  }

  /** Its share of the maximum. */
  GetPercent(): number {
    return numeric(this.current, "current") / numeric(this.max, "max");
  }

  /** Changes it to a share of the maximum, through `DoDelta`. */
  SetPercent(percent: number, silent?: Value, delaySkin?: Value, forceSound?: Value): void {
    this.DoDelta(percent * this.max - this.current, silent, delaySkin, forceSound);
  }

  /** The arrow on its badge. */
  GetRateScale(): number {
    return this.ratescale;
  }

  /** Sets the arrow on its badge, which is neutral if none is given. */
  SetRateScale(scale?: number): void {
    this.ratescale = scale ?? this.G.RATE_SCALE.NEUTRAL;
  }

  /** Sets the points lost in a second. */
  SetRate(rate: number): void {
    this.rate = rate;
  }

  /** Stops the drain. */
  Pause(): void {
    this.draining = false;
  }

  /** Starts the drain again. */
  Resume(): void {
    this.draining = true;
  }

  /** Whether the drain is stopped. */
  IsPaused(): boolean {
    return !truthy(this.draining);
  }

  /** Holds off the drain for at least this long. */
  DelayDrain(seconds: number): void {
    this.drain_delay = Math.max(this.drain_delay, this.G.GetTime() + seconds);
  }

  /** Adds points, pushes `mightinessdelta`, and changes state to match. Only a gym's points pass the maximum. */
  DoDelta(delta: number, silent?: Value, delaySkin?: Value, forceSound?: Value, fromGym?: Value): void {
    const { inst, G, max, current: old } = this;
    if (comparable(delta) >= 0) this.DelayDrain(G.TUNING.WOLFGANG_MIGHTINESS_DRAIN_DELAY);
    if (delta <= 0) this.current = Math.max(0, old + delta);
    else if (truthy(fromGym)) this.current = Math.min(old + delta, max + this.GetOverMax());
    else if (old <= max) this.current = Math.min(old + delta, max);
    const now = this.current;
    inst.PushEvent("mightinessdelta", { oldpercent: old / max, newpercent: now / max, delta: now - old });
    const form = formAt(G, this.current);
    if (form !== this.state || truthy(silent)) this.BecomeState(form, silent, delaySkin, forceSound);
  }

  /** Applies `dt` seconds of drain. Running with a dumbbell in hand holds it off. */
  DoDec(dt: number, _harmless?: Value): void {
    const { inst } = this;
    if (!truthy(this.draining) || truthy(this.invincible)) return;
    if (inState(inst, "moving") && holds(inst, "inventory", "EquipHasTag", "dumbbell")) return this.DelayDrain(2);
    this.DoDelta(-numeric(this.rate, "rate") * dt * this.drain_multiplier * this.ratemodifiers.Get());
  }

  /** Whether it can change to a state now: not while dead, nor in a state tagged `nomorph`. */
  CanTransform(state?: FormName): boolean {
    const { inst } = this;
    return state !== this.state && !inState(inst, "nomorph") && !inst.HasTag("playerghost") && !hasDied(inst);
  }

  /** Changes state if it can, with the transformation unless `silent`, and pushes `mightiness_statechange`. */
  BecomeState(state: FormName, silent?: Value, delaySkin?: Value, forceSound?: Value): void {
    const { inst, state: previous } = this;
    if (!inst.IsValid() || !truthy(this.CanTransform(state))) return;
    const { rank, suffix, scale } = formOf(state);
    const grows = rank > formOf(previous).rank;
    const seen = !truthy(silent) && !inState(inst, "silentmorph") && inst.entity.IsVisible();
    this.UpdateSkinMode({ skin_mode: `${state}_skin`, default_build: `wolfgang${suffix}` }, delaySkin);
    ask(inst.components.strongman?.gym, "mightygym", "SetSkinModeOnGym", inst, `${state}_skin`);
    if (seen) {
      inst.sg?.PushEvent(grows ? "powerup" : "powerdown");
      const change = `${state === "normal" ? previous : "normal"}to${state}`.toUpperCase();
      ask(inst, "talker", "Say", this.G.GetString(inst, `ANNOUNCE_${change}`));
    }
    ask(inst, "coach", "Disable");
    if (seen || truthy(forceSound))
      inst.SoundEmitter?.PlaySound(`wolfgang2/characters/wolfgang/${grows ? "mighty" : "wimpy"}`);
    applyStrength(inst, state);
    if (!inst.HasTag("ingym") && !holds(inst, "rider", "IsRiding")) rescale(inst, scale);
    inst.RemoveTag(`mightiness_${previous}`);
    inst.AddTag(`mightiness_${state}`);
    applyManner(inst, state);
    this.state = state;
    inst.PushEvent("mightiness_statechange", { previous_state: previous, state });
  }

  /** Puts on a state's skin, at once or partway through the transformation. */
  UpdateSkinMode(skin: Skin, delay?: Value): void {
    const { inst, G } = this;
    const due = truthy(delay) ? field<Skin>(inst, "queued_skindata") : skin;
    if (due) ask(inst, "skinner", "SetSkinMode", due.skin_mode, due.default_build);
    set(inst, "queued_skindata", truthy(delay) ? skin : undefined);
    if (truthy(delay))
      set(
        inst,
        "updateskindatatask",
        inst.DoTaskInTime(SKIN_DELAY * G.FRAMES, () => this.UpdateSkinMode(skin)),
      );
  }

  /** Drains faster the hungrier the character is. */
  OnHungerDelta(data?: { newpercent?: number }): void {
    const fullness = data?.newpercent;
    if (fullness === undefined) return;
    const pace = DRAINS.find(([least]) => fullness >= least)?.[1] ?? "STARVING";
    this.drain_multiplier = this.G.TUNING[`MIGHTINESS_DRAIN_MULT_${pace}`];
  }

  /** Does not drain while the character is invincible. */
  OnSetInvincible(data?: { invincible?: boolean }): void {
    this.invincible = data?.invincible;
  }

  LongUpdate(dt: number): void {
    this.DoDec(dt, true);
  }

  OnSave(): { mightiness: number } {
    return { mightiness: this.current };
  }

  OnLoad({ mightiness }: { mightiness?: number }): void {
    if (mightiness === undefined || mightiness === this.current) return;
    this.current = mightiness;
    this.DoDelta(0, true);
  }

  GetDebugString(): string {
    const still = this.isDelayed() || !truthy(this.draining) || truthy(this.invincible);
    const rate = sprintf("%2.2f * %2.2f * %2.2f", this.rate, this.drain_multiplier, this.ratemodifiers.Get());
    return sprintf("%2.2f / %2.2f, rate: (%s) Paused: %s", this.current, this.max, rate, tostring(still));
  }

  private isDelayed(): boolean {
    return this.drain_delay > this.G.GetTime();
  }
}
