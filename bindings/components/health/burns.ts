import { type Dict, entries, get, isEmpty, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric, or } from "../../lua-values.js";
import { isEntity, type SourceModifierList } from "../shared/modifiers.js";
import type { Value } from "../../types.js";
import { comparable } from "../shared/living.js";
import { HealthRegen } from "./regen.js";

/** The seconds with no fire after which it counts as out. */
const FIRE_LINGERS = 0.5;

/** Damage by fire, and the record of lunar burns. */
export abstract class HealthBurns extends HealthRegen {
  declare takingfiredamage: boolean;
  declare takingfiredamagelow?: boolean;
  declare takingfiredamagetime: number;
  declare takingfiredamagestarttime: number;
  declare lastfiredamagetime: number;
  /** Scales fire damage. Starts at 1. */
  declare fire_damage_scale: number;
  /** Further factors for fire damage. */
  declare externalfiredamagemultipliers: SourceModifierList;
  /** The seconds in fire before it starts to hurt. */
  declare fire_timestart: number;
  declare firedamageinlastsecond: number;
  declare firedamagecaptimer: number;
  /** If false, nearby fires do it no harm. */
  declare vulnerabletoheatdamage?: boolean;
  declare lunarburns?: Dict<Value, number>;
  declare lunarburnflags?: number;
  declare lastlunarburnpulsetick?: number;
  declare _onremovelunarburn?: (source: Entity) => void;

  /** All the factors for fire damage together. */
  GetFireDamageScale(): number {
    const controlled = this.inst.components.burnable?.GetControlledBurn()?.damage;
    const scale = numeric(this.fire_damage_scale, "fire_damage_scale");
    return scale * this.externalfiredamagemultipliers.Get() * or(controlled, 1);
  }

  /** Exposes it to fire, which hurts after `fire_timestart` unless `instant`, and only so much in a second. */
  DoFireDamage(amount: number, doer?: Entity, instant?: Value): void {
    const scale = this.GetFireDamageScale();
    const atOnce = truthy(instant);
    if (truthy(this.IsInvincible()) || (atOnce && scale <= 0)) return;
    const now = this.G.GetTime();
    if (!this.takingfiredamage) {
      this.takingfiredamage = true;
      this.takingfiredamagestarttime = now;
      if (scale <= 0 || (!atOnce && this.fire_timestart > 1)) this.takingfiredamagelow = true;
      this.announceFire();
    }
    this.lastfiredamagetime = now;
    if (!atOnce && now - this.takingfiredamagestarttime <= this.fire_timestart) return;
    if (comparable(amount) <= 0) return;
    const low = scale <= 0;
    if (low !== truthy(this.takingfiredamagelow)) {
      this.takingfiredamagelow = low || undefined;
      this.inst.PushEvent("changefiredamage", { low });
    }
    if (!low) this.scorch(amount, scale, doer);
  }

  OnUpdate(): void {
    if (this.G.GetTime() - this.lastfiredamagetime <= FIRE_LINGERS) return;
    this.takingfiredamage = false;
    if (this.takingfiredamagelow) this.takingfiredamagelow = undefined;
    this.inst.StopUpdatingComponent(this);
    this.inst.PushEvent("stopfiredamage");
  }

  /** The kinds of lunar burn that it suffers, as bits. */
  GetLunarBurnFlags(): number {
    return this.lunarburnflags ?? 0;
  }

  /** The bits of all its sources of lunar burn together. */
  CalcLunarBurnFlags(): number {
    return entries(this.lunarburns!).reduce((all, [, flags]) => all | flags, 0);
  }

  /** Records a source of lunar burn. Pushes `startlunarburn` if that changes the flags. */
  RegisterLunarBurnSource(source: Value, flags: number): void {
    const first = this.lunarburns === undefined;
    if (first) {
      this._onremovelunarburn = (removed) => this.UnregisterLunarBurnSource(removed);
      this.lunarburns = {};
    }
    if (get(this.lunarburns!, source) === undefined && isEntity(this.game, source)) {
      this.inst.ListenForEvent("onremove", this._onremovelunarburn!, source);
    }
    set(this.lunarburns!, source, flags);
    const all = this.CalcLunarBurnFlags();
    if (all === this.lunarburnflags) return;
    this.lunarburnflags = all;
    if (all !== 0 || !first) this.inst.PushEvent("startlunarburn", all);
  }

  /** Forgets a source of lunar burn. Pushes `stoplunarburn` once no flag is left. */
  UnregisterLunarBurnSource(source: Value): void {
    const burns = this.lunarburns;
    if (!burns || get(burns, source) === undefined) return;
    this.dropLunarSource(source);
    if (isEmpty(burns)) return this.endLunarBurn();
    const all = this.CalcLunarBurnFlags();
    if (all === this.lunarburnflags) return;
    this.lunarburnflags = all;
    if (all === 0) this.inst.PushEvent("stoplunarburn");
    else this.inst.PushEvent("startlunarburn", all);
  }

  announceFire(): void {
    this.inst.StartUpdatingComponent(this);
    this.inst.PushEvent("startfiredamage", { low: this.takingfiredamagelow });
  }

  protected endLunarBurn(): void {
    if (!this.lunarburns) return;
    for (const [source] of entries(this.lunarburns)) this.dropLunarSource(source);
    this.lunarburns = this.lunarburnflags = this.lastlunarburnpulsetick = this._onremovelunarburn = undefined;
    this.inst.PushEvent("stoplunarburn");
  }

  private dropLunarSource(source: Value): void {
    if (isEntity(this.game, source)) this.inst.RemoveEventCallback("onremove", this._onremovelunarburn!, source);
    set(this.lunarburns!, source, undefined);
  }

  private scorch(amount: number, scale: number, doer?: Entity): void {
    const { G } = this;
    if (this.firedamagecaptimer <= G.GetTime()) {
      this.firedamageinlastsecond = 0;
      this.firedamagecaptimer = G.GetTime() + 1;
    }
    const damage = Math.min(amount, G.TUNING.MAX_FIRE_DAMAGE_PER_SECOND - this.firedamageinlastsecond);
    this.DoDelta(-damage * scale, false, doer?.nameoverride ?? doer?.prefab ?? "fire", undefined, doer);
    this.inst.PushEvent("firedamage");
    this.firedamageinlastsecond += damage;
  }
}
