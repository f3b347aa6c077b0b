import { type Dict, entries, get, isEmpty, items, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or, dictKeys } from "../../lua-values.js";
import { anyList, type SourceModifierList } from "../shared/modifiers.js";
import type { Value } from "../../types.js";
import { others } from "../shared/others.js";
import { SanityMind } from "./mind.js";

const AURA_TAGS = ["sanityaura"];
const NOT_AURA_TAGS = ["FX", "NOCLICK", "DECOR", "INLIMBO"];
/** The light that night vision amounts to. */
const NIGHT_VISION = 0.9;

/** What raises or drains sanity as time passes. */
export abstract class SanityRate extends SanityMind {
  /** The points gained in a second, at the last update. */
  declare rate: number;
  /** The rate as one of `RATE_SCALE`. */
  declare ratescale: number;
  /** Scales the whole rate. */
  declare rate_modifier: number;
  /** Its own dapperness, added to that of its equipment. */
  declare dapperness: number;
  declare dapperness_mult: number;
  declare get_equippable_dappernessfn?: (inst: Entity, equippable: object) => number | undefined;
  declare no_moisture_penalty?: boolean;
  /** Scales the drain of dusk and night. */
  declare night_drain_mult: number;
  /** Scales harmful auras. */
  declare neg_aura_mult: number;
  declare neg_aura_modifiers: SourceModifierList;
  /** If above 0, harmful auras heal instead, by this share. */
  declare neg_aura_absorb: number;
  declare ghost_drain_mult: number;
  /** Points a second, added to the rate. */
  declare externalmodifiers: SourceModifierList;
  /** Gives points a second, added to the rate. */
  declare custom_rate_fn?: (inst: Entity, dt: number) => number;
  declare sanity_aura_immunities?: Dict<string, SourceModifierList<boolean>>;
  declare neg_aura_immune_sources: SourceModifierList<boolean>;
  declare sanity_aura_immune_sources: SourceModifierList<boolean>;
  declare player_ghost_immune_sources: SourceModifierList<boolean>;
  declare light_drain_immune_sources: SourceModifierList<boolean>;

  /** Works out the rate, and applies `dt` seconds of it. */
  Recalc(dt: number): void {
    const surroundings = this.dappernessRate() + this.wetnessRate() + this.lightRate() + this.auraRate();
    this.RecalcGhostDrain();
    const ghosts = this.G.TUNING.SANITY_GHOST_PLAYER_DRAIN * this.ghost_drain_mult;
    this.rate = surroundings + ghosts + this.externalmodifiers.Get();
    if (this.custom_rate_fn) this.rate += numeric(this.custom_rate_fn(this.inst, dt), "custom_rate_fn");
    this.rate *= numeric(this.rate_modifier, "rate_modifier");
    this.ratescale = this.scaleOf(this.rate);
    this.DoDelta(this.rate * dt, true);
  }

  /** Works out how much the world's ghost players drain it. */
  RecalcGhostDrain(): void {
    const { TheWorld, TUNING } = this.G;
    const { shard } = TheWorld as { shard?: Entity };
    const drains = shard && truthy(others(TheWorld).worldsettings?.GetSetting("ghost_sanity_drain"));
    const players = drains && !this.player_ghost_immune_sources.Get() ? others(shard).shard_players : undefined;
    const [ghosts, alive] = [players?.GetNumGhosts() ?? 0, players?.GetNumAlive() ?? 0];
    const comfort = alive > ghosts ? 1 - ghosts / alive : 0;
    this.ghost_drain_mult = Math.min(ghosts, TUNING.MAX_SANITY_GHOST_PLAYER_DRAIN_MULT) * (1 - comfort ** 2);
  }

  /** The rate as one of `RATE_SCALE`. */
  GetRateScale(): number {
    return this.ratescale;
  }

  /** All the factors for harmful auras together. */
  GetAuraMultipliers(): number {
    return numeric(this.neg_aura_mult, "neg_aura_mult") * this.neg_aura_modifiers.Get();
  }

  /** Makes it ignore the auras of entities with `tag`. */
  AddSanityAuraImmunity(tag: string, source?: Value): void {
    this.sanity_aura_immunities ??= {};
    const all = this.sanity_aura_immunities;
    if (!get(all, tag)) set(all, tag, anyList(this.inst));
    get(all, tag)!.SetModifier(or(source, this.inst), true);
  }

  /** Takes back what `source` gave with `AddSanityAuraImmunity`. */
  RemoveSanityAuraImmunity(tag: string, source?: Value): void {
    if (this.sanity_aura_immunities) get(this.sanity_aura_immunities, tag)?.RemoveModifier(or(source, this.inst));
    this.ignoredAuraTags();
  }

  /** Sets whether it ignores all auras. */
  SetFullAuraImmunity(immune: boolean, source?: Value): void {
    this.sanity_aura_immune_sources.SetModifier(or(source, this.inst), immune);
  }

  /** Sets whether it ignores harmful auras. */
  SetNegativeAuraImmunity(immune: boolean, source?: Value): void {
    this.neg_aura_immune_sources.SetModifier(or(source, this.inst), immune);
  }

  /** Sets whether it ignores ghost players. */
  SetPlayerGhostImmunity(immune: boolean, source?: Value): void {
    this.player_ghost_immune_sources.SetModifier(or(source, this.inst), immune);
  }

  /** Sets whether it ignores light and darkness. */
  SetLightDrainImmune(immune: boolean, source?: Value): void {
    this.light_drain_immune_sources.SetModifier(or(source, this.inst), immune);
  }

  private dappernessRate(): number {
    const { inst } = this;
    if (this.dapperness_mult === 0) return 0;
    let total = numeric(this.dapperness, "dapperness");
    for (const [, item] of entries(inst.components.inventory!.equipslots)) {
      const { equippable } = item.components;
      if (!equippable) continue;
      const own = this.get_equippable_dappernessfn?.(inst, equippable);
      total += numeric(truthy(own) ? own : equippable.GetDapperness(inst, this.no_moisture_penalty), "dapperness");
    }
    return total * numeric(this.dapperness_mult, "dapperness_mult") * this.G.TUNING.SANITY_DAPPERNESS;
  }

  private wetnessRate(): number {
    if (truthy(this.no_moisture_penalty)) return 0;
    const moisture = this.inst.components.moisture!;
    const angle = (moisture.GetMoisture() / moisture.GetMaxMoisture()) * (Math.PI / 2);
    const worst = this.G.TUNING.MOISTURE_SANITY_PENALTY_MAX;
    return worst - worst * Math.cos(angle);
  }

  private lightRate(): number {
    const { inst, G } = this;
    const { TUNING, TheWorld } = G;
    if (this.light_drain_immune_sources.Get()) return 0;
    const prefix = this.mode === G.SANITY_MODE_LUNACY ? "SANITY_LUNACY" : "SANITY";
    if (TheWorld.state.isday && !TheWorld.HasTag("cave")) return TUNING[`${prefix}_DAY_GAIN`];
    const light = G.CanEntitySeeInDark(inst) ? NIGHT_VISION : inst.LightWatcher!.GetLightValue();
    const level = light > TUNING.SANITY_HIGH_LIGHT ? "LIGHT" : light < TUNING.SANITY_LOW_LIGHT ? "DARK" : "MID";
    return TUNING[`${prefix}_NIGHT_${level}`] * numeric(this.night_drain_mult, "night_drain_mult");
  }

  private auraRate(): number {
    const { inst, G } = this;
    let total = 0;
    if (!this.sanity_aura_immune_sources.Get()) {
      const [x, y, z] = inst.Transform.GetWorldPosition();
      const near = G.TheSim.FindEntities(x, y, z, G.TUNING.SANITY_AURA_SEACH_RANGE, AURA_TAGS, NOT_AURA_TAGS);
      for (const source of items(near)) {
        if (source !== inst && !this.ignoredAuraTags().some((tag) => source.HasTag(tag))) total += this.feel(source);
      }
    }
    const rider = inst.components.rider!;
    const mount = rider.IsRiding() ? rider.GetMount() : undefined;
    return mount ? total + this.feel(mount) : total;
  }

  private feel(source: Entity): number {
    const aura = source.components.sanityaura?.GetAura(this.inst) ?? 0;
    if (aura >= 0) return aura;
    const felt = (this.neg_aura_absorb > 0 ? this.neg_aura_absorb * -aura : aura) * this.GetAuraMultipliers();
    return felt < 0 && this.neg_aura_immune_sources.Get() ? 0 : felt;
  }

  /** Also forgets each tag whose sources have all gone. */
  private ignoredAuraTags(): string[] {
    const all = this.sanity_aura_immunities;
    if (!all) return [];
    for (const [tag, sources] of entries(all)) if (!sources.Get()) set(all, tag, undefined);
    if (isEmpty(all)) this.sanity_aura_immunities = undefined;
    return dictKeys(all);
  }

  private scaleOf(rate: number): number {
    const scale = this.G.RATE_SCALE;
    if (rate > 0.01) return rate > 0.2 ? scale.INCREASE_HIGH : rate > 0.1 ? scale.INCREASE_MED : scale.INCREASE_LOW;
    if (rate < -0.02) return rate < -0.3 ? scale.DECREASE_HIGH : rate < -0.1 ? scale.DECREASE_MED : scale.DECREASE_LOW;
    return scale.NEUTRAL;
  }
}
