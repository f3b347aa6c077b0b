import { entries, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { clamp, sprintf } from "../lua-values.js";
import { productList, sumList } from "./shared/modifiers.js";
import type { HealthReplica } from "./health_replica.js";
import { HealthBurns } from "./health/burns.js";
import { comparable } from "./shared/living.js";
import { others } from "./shared/others.js";

interface SavedHealth {
  health?: number;
  maxhealth?: number;
  penalty?: number;
  percent?: number;
  invincible?: boolean;
}

const replica = (self: Health): HealthReplica => self.inst.replica.health!;

/** Runs the setter of `panic_thresh`, which compares it with health. */
function refreshPanic({ inst }: Health): void {
  const { combat } = inst.components;
  const threshold = combat?.panic_thresh;
  if (combat) combat.panic_thresh = threshold;
}

function amountChanged(self: Health): void {
  others(self.inst).repairable?.SetHealthRepairable((self.currenthealth ?? self.maxhealth) < self.maxhealth);
  refreshPanic(self);
}

/** Hit points: damage, healing, fire and death. */
export class Health extends HealthBurns {
  /** Whether a player may kill it from the inventory. */
  declare canmurder: boolean;
  /** Whether healing items work on it. */
  declare canheal: boolean;
  /** Whether a save records `maxhealth`. */
  declare save_maxhealth?: boolean;

  static readonly setters = {
    maxhealth(self: Health, max: number): void {
      replica(self).SetMax(max);
      amountChanged(self);
    },
    currenthealth(self: Health, current: number): void {
      replica(self).SetCurrent(current);
      replica(self).SetIsDead(comparable(current) <= 0);
      amountChanged(self);
    },
    takingfiredamage: (self: Health, taking: boolean) => replica(self).SetIsTakingFireDamage(taking),
    takingfiredamagelow: (self: Health, low?: boolean) => replica(self).SetIsTakingFireDamageLow(low === true),
    lunarburnflags: (self: Health, flags?: number) => replica(self).SetLunarBurnFlags(flags ?? 0),
    penalty: (self: Health, penalty: number) => replica(self).SetPenalty(penalty),
    canmurder: (self: Health, can: boolean) => replica(self).SetCanMurder(can),
    canheal: (self: Health, can: boolean) => replica(self).SetCanHeal(can),
    invincible(self: Health, invincible: boolean): void {
      if ((self.G as { CHEATS_ENABLED?: boolean }).CHEATS_ENABLED) self.inst.AddOrRemoveTag("invincible", invincible);
    },
  };

  _ctor(inst: Entity): void {
    const { TUNING } = this.G;
    this.inst = inst;
    this.maxhealth = 100;
    this.currenthealth = 100;
    this.minhealth = this.penalty = this.absorb = this.playerabsorb = 0;
    this.invincible = this.nofadeout = this.takingfiredamage = false;
    this.canmurder = this.canheal = true;
    this.takingfiredamagetime = this.firedamageinlastsecond = this.firedamagecaptimer = 0;
    this.fire_damage_scale = this.fire_timestart = 1;
    this.externalfiredamagemultipliers = productList(inst);
    this.externalabsorbmodifiers = sumList(inst);
    this.externalreductionmodifiers = sumList(inst);
    this.disable_penalty = !truthy(TUNING.HEALTH_PENALTY_ENABLED);
    this.nonlethal_temperature = TUNING.NONLETHAL_TEMPERATURE;
    this.nonlethal_hunger = TUNING.NONLETHAL_HUNGER;
    this.nonlethal_pct = TUNING.NONLETHAL_PERCENT;
  }

  OnRemoveFromEntity(): void {
    this.StopRegen();
    if (this.regensources) for (const [source] of entries(this.regensources)) this.RemoveRegenSource(source);
    this.endLunarBurn();
    refreshPanic(this);
  }

  /** Sets the maximum, and fills up to it. */
  SetMaxHealth(amount: number): void {
    this.maxhealth = amount;
    this.currenthealth = amount;
    this.ForceUpdateHUD(true);
  }

  /** Sets health with no limit and no event. */
  SetCurrentHealth(amount: number): void {
    this.currenthealth = amount;
  }

  /** Sets the floor under its health. */
  SetMinHealth(amount: number): void {
    this.minhealth = amount;
  }

  /** Limits the damage of one hit. nil lifts the limit. */
  SetMaxDamageTakenPerHit(most?: number): void {
    this.maxdamagetakenperhit = most === undefined ? undefined : -Math.abs(most);
  }

  /** Sets whether it ignores changes, and pushes `invincibletoggle`. */
  SetInvincible(invincible: boolean): void {
    this.invincible = invincible;
    this.inst.PushEvent("invincibletoggle", { invincible });
  }

  /** Sets the share of damage that is ignored. */
  SetAbsorptionAmount(share: number): void {
    this.absorb = share;
  }

  /** Sets the further share that is ignored of damage from players. */
  SetAbsorptionAmountFromPlayer(share: number): void {
    this.playerabsorb = share;
  }

  /** Puts a share of the maximum out of reach, up to `TUNING.MAXIMUM_HEALTH_PENALTY`. */
  SetPenalty(penalty: number): void {
    if (!truthy(this.disable_penalty)) this.penalty = clamp(penalty, 0, this.G.TUNING.MAXIMUM_HEALTH_PENALTY);
  }

  /** Changes the penalty, and holds health to the new limit. */
  DeltaPenalty(delta: number): void {
    this.SetPenalty(this.penalty + delta);
    this.ForceUpdateHUD(false);
  }

  /** The share of the maximum that is out of reach. */
  GetPenaltyPercent(): number {
    return this.penalty;
  }

  /** Does nothing, as in the game, which keeps it for old mods. */
  RecalculatePenalty(): void {}

  /** Gives another entity the same share of health, and the same exposure to fire. */
  TransferComponent(heir: Entity): void {
    const health = heir.components.health!;
    health.SetPercent(this.GetPercent());
    health.takingfiredamage = this.takingfiredamage;
    if (this.takingfiredamage) {
      health.takingfiredamagestarttime = this.takingfiredamagestarttime;
      health.takingfiredamagelow = this.takingfiredamagelow;
      health.announceFire();
    }
    health.lastfiredamagetime = this.lastfiredamagetime;
  }

  OnSave(): SavedHealth {
    return {
      health: this.currenthealth,
      penalty: this.penalty > 0 ? this.penalty : undefined,
      maxhealth: truthy(this.save_maxhealth) ? this.maxhealth : undefined,
    };
  }

  OnLoad(data: SavedHealth): void {
    const { health, maxhealth, penalty = 0, percent, invincible } = data;
    const penalized = penalty > 0 && penalty < 1;
    if (maxhealth !== undefined) this.maxhealth = maxhealth;
    if (penalized) this.SetPenalty(penalty);
    if (invincible !== undefined) this.invincible = invincible;
    if (health === undefined && percent !== undefined) return this.SetPercent(percent, true, "file_load");
    if (health !== undefined) this.SetVal(health, "file_load");
    if (health !== undefined || penalized) this.ForceUpdateHUD(true);
  }

  GetDebugString(): string {
    const regen = this.regen ? sprintf(", regen %.2f every %.2fs", this.regen.amount, this.regen.period) : "";
    return sprintf("%2.2f / %2.2f", this.currenthealth, this.GetMaxWithPenalty()) + regen;
  }
}
