import { truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf } from "../lua-values.js";
import { anyList, productList, sumList } from "./shared/modifiers.js";
import type { SanityReplica } from "./sanity_replica.js";
import { SanityRate } from "./sanity/rate.js";
import { isTeleporting } from "./shared/living.js";

interface SavedSanity {
  current?: number;
  sane?: boolean;
  mode?: number;
}

const replica = (self: Sanity): SanityReplica => self.inst.replica.sanity!;
const sendState = (self: Sanity): void => replica(self).SetIsSane(self.seemsSane());

function sendPoints(self: Sanity): void {
  const seeming = truthy(self.inducedlunacy) ? self.max * (1 - self.penalty) : self.current;
  replica(self).SetCurrent(truthy(self.inducedinsanity) ? 0 : seeming);
}

function sendInduced(self: Sanity): void {
  sendState(self);
  sendPoints(self);
}

/** Peace of mind, which follows clothing, wetness, light and nearby auras. */
export class Sanity extends SanityRate {
  declare fxtime: number;

  static readonly aliases = { LongUpdate: "OnUpdate" };
  static readonly setters = {
    max(self: Sanity, max: number): void {
      replica(self).SetMax(max);
      if (self.inducedlunacy) sendPoints(self);
    },
    penalty(self: Sanity, penalty: number): void {
      replica(self).SetPenalty(penalty);
      if (self.inducedlunacy) sendPoints(self);
    },
    mode(self: Sanity, mode: number): void {
      replica(self).SetSanityMode(mode);
      sendState(self);
    },
    current: sendPoints,
    sane: sendState,
    inducedinsanity: sendInduced,
    inducedlunacy: sendInduced,
    ratescale: (self: Sanity, scale: number) => replica(self).SetRateScale(scale),
    ghost_drain_mult: (self: Sanity, factor: number) => replica(self).SetGhostDrainMult(factor),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.max = 100;
    this.current = 100;
    this.mode = this._oldmode = this.G.SANITY_MODE_INSANITY;
    this.sane = this._oldissane = true;
    this.ratescale = this.G.RATE_SCALE.NEUTRAL;
    this.rate = this.fxtime = this.dapperness = this.neg_aura_absorb = this.penalty = 0;
    this.rate_modifier = this.night_drain_mult = this.neg_aura_mult = this.dapperness_mult = this._oldpercent = 1;
    this.sanity_penalties = {};
    this.externalmodifiers = sumList(inst);
    this.neg_aura_modifiers = productList(inst);
    this._lunacy_sources = anyList(inst);
    this.neg_aura_immune_sources = anyList(inst);
    this.sanity_aura_immune_sources = anyList(inst);
    this.player_ghost_immune_sources = anyList(inst);
    this.light_drain_immune_sources = anyList(inst);
    inst.StartUpdatingComponent(this);
    this.RecalcGhostDrain();
  }

  OnUpdate(dt: number): void {
    const { inst } = this;
    this.UpdateMode_Internal();
    const resting =
      truthy(inst.components.health!.IsInvincible()) ||
      inst.HasTag("spawnprotection") ||
      inst.sg!.HasStateTag("sleeping") ||
      isTeleporting(inst) ||
      (truthy(this.ignore) && !this.redirect);
    if (!resting) return this.Recalc(dt);
    this.RecalcGhostDrain();
    this.rate = 0;
    this.ratescale = this.G.RATE_SCALE.NEUTRAL;
  }

  /** Gives another entity the same share of sanity. */
  TransferComponent(heir: Entity): void {
    heir.components.sanity!.SetPercent(this.GetPercent());
  }

  OnSave(): SavedSanity {
    return { current: this.current, sane: this.sane, mode: this.mode };
  }

  OnLoad(data: SavedSanity): void {
    if (data.sane !== undefined) this.sane = data.sane;
    this.mode = data.mode ?? 0;
    if (data.current === undefined) return;
    this.current = data.current;
    this.DoDelta(0);
  }

  GetDebugString(): string {
    const mode = this.mode === this.G.SANITY_MODE_INSANITY ? "INSANITY" : "LUNACY";
    return sprintf(
      "%2.2f / %2.2f at %2.4f. Penalty %2.2f, Mode %s",
      this.current,
      this.max,
      this.rate,
      this.penalty,
      mode,
    );
  }
}
