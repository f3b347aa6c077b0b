import type { Entity } from "../core/entityscript.js";
import { PENALTY_STEPS, PlayerReplica, type Replicated, sendPenalty } from "./shared/player-replica.js";

const lostEvent = (self: SanityReplica): string => (self._oldisinsanitymode ? "goinsane" : "goenlightened");

function onStateDirty(inst: Entity): void {
  const self = inst.replica.sanity;
  if (!self || self._oldissane === self._issane.value()) return;
  inst.PushEvent(self._oldissane ? lostEvent(self) : "gosane");
  self._oldissane = !self._oldissane;
}

function onModeDirty(inst: Entity): void {
  const self = inst.replica.sanity;
  if (!self || self._oldisinsanitymode === self._isinsanitymode.value()) return;
  self._oldisinsanitymode = !self._oldisinsanitymode;
  inst.PushEvent("sanitymodechanged", { mode: self._oldisinsanitymode });
  if (!self._oldissane) inst.PushEvent(lostEvent(self));
  self.classified?.PushEvent("sanitydirty");
}

/** Sanity as both sides see it. A client knows the numbers only of its own player. */
export class SanityReplica extends PlayerReplica {
  declare _issane: Replicated<boolean>;
  declare _isinsanitymode: Replicated<boolean>;
  declare _oldissane: boolean;
  declare _oldisinsanitymode: boolean;

  _ctor(inst: Entity): void {
    this._oldissane = this._oldisinsanitymode = true;
    this._issane = this.G.net_bool(inst.GUID, "sanity._issane", "issanedirty");
    this._isinsanitymode = this.G.net_bool(inst.GUID, "sanity._isinsanitymode", "isinsanitymodedirty");
    this.connect(inst);
  }

  /** Sends the points. */
  SetCurrent(current: number): void {
    this.classified?.SetValue(this.classified, "currentsanity", current);
  }

  /** Sends the maximum. */
  SetMax(max: number): void {
    this.classified?.SetValue(this.classified, "maxsanity", max);
  }

  /** Sends the penalty. */
  SetPenalty(penalty: number): void {
    if (this.classified) sendPenalty(this.classified.sanitypenalty, penalty);
  }

  /** Sends the rate, as one of `RATE_SCALE`. */
  SetRateScale(scale: number): void {
    this.classified?.sanityratescale.set(scale);
  }

  /** Sends whether ghost players drain it. */
  SetGhostDrainMult(factor: number): void {
    this.classified?.issanityghostdrain.set(factor > 0);
  }

  /** Sends the mode. */
  SetSanityMode(mode: number): void {
    this._isinsanitymode.set(mode === this.G.SANITY_MODE_INSANITY);
  }

  /** Sends whether it is sane. */
  SetIsSane(sane: boolean): void {
    this._issane.set(sane);
  }

  /** The maximum, or 100 where it is unknown. */
  Max(): number {
    return this.inst.components.sanity?.max ?? this.classified?.maxsanity.value() ?? 100;
  }

  /** The most points that the penalty leaves. */
  MaxWithPenalty(): number {
    return this.inst.components.sanity?.GetMaxWithPenalty() ?? this.Max() * (1 - this.GetPenaltyPercent());
  }

  /** The points, or 100 where they are unknown. */
  GetCurrent(): number {
    return this.inst.components.sanity?.current ?? this.classified?.currentsanity.value() ?? 100;
  }

  /** The share of the maximum that it seems to have. */
  GetPercent(): number {
    return this.inst.components.sanity?.GetPercent() ?? this.GetPercentNetworked();
  }

  /** The share of the maximum, from the rounded numbers that were sent. */
  GetPercentNetworked(): number {
    return this.classified ? this.classified.currentsanity.value() / this.classified.maxsanity.value() : 1;
  }

  /** The share that it seems to have of what the penalty leaves. */
  GetPercentWithPenalty(): number {
    return this.inst.components.sanity?.GetPercentWithPenalty() ?? this.GetCurrent() / this.MaxWithPenalty();
  }

  /** The share of the maximum that is out of reach. */
  GetPenaltyPercent(): number {
    const sent = this.classified?.sanitypenalty.value() ?? 0;
    return this.inst.components.sanity?.GetPenaltyPercent() ?? sent / PENALTY_STEPS;
  }

  /** The rate as one of `RATE_SCALE`. */
  GetRateScale(): number {
    const sent = this.classified?.sanityratescale.value();
    return this.inst.components.sanity?.GetRateScale() ?? sent ?? this.G.RATE_SCALE.NEUTRAL;
  }

  /** Whether it is neither insane nor enlightened. */
  IsSane(): boolean {
    return this._issane.value();
  }

  /** Whether it is insane. */
  IsInsane(): boolean {
    return this._isinsanitymode.value() && !this._issane.value();
  }

  /** Whether it is enlightened. */
  IsEnlightened(): boolean {
    return !this._isinsanitymode.value() && !this._issane.value();
  }

  /** An older name for `IsInsane`. */
  IsCrazy(): boolean {
    return this.IsInsane();
  }

  /** `SANITY_MODE_INSANITY` or `SANITY_MODE_LUNACY`. */
  GetSanityMode(): number {
    return this._isinsanitymode.value() ? this.G.SANITY_MODE_INSANITY : this.G.SANITY_MODE_LUNACY;
  }

  /** Whether low sanity is the danger. */
  IsInsanityMode(): boolean {
    return this._isinsanitymode.value();
  }

  /** Whether high sanity is the danger. */
  IsLunacyMode(): boolean {
    return !this._isinsanitymode.value();
  }

  /** Whether ghost players drain it. */
  IsGhostDrain(): boolean {
    return this.classified?.issanityghostdrain.value() ?? false;
  }

  protected classifiedChanged(attached: boolean): void {
    const { inst } = this;
    for (const [event, handler] of [
      ["isinsanitymodedirty", onModeDirty],
      ["issanedirty", onStateDirty],
    ] as const) {
      if (!attached) inst.RemoveEventCallback(event, handler);
      else {
        inst.ListenForEvent(event, handler);
        handler(inst);
      }
    }
  }
}
