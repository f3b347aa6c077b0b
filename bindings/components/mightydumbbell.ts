import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { numeric } from "../lua-values.js";
import { warnPageOnly } from "../page-only.js";
import { formAt } from "./mightiness/forms.js";

/** The dumbbells that were given a consumption. The game's default is not the page's, so the others warn. */
class Configured {
  readonly dumbbells = new WeakSet<MightyDumbbell>();
}

/** Makes an item a weight that a strongman lifts, or fights with, to gain mightiness. */
export class MightyDumbbell extends Component {
  /** What a lift gives a wimpy user. */
  declare efficiency_wimpy: number;
  /** What a lift gives a normal user. */
  declare efficiency_normal: number;
  /** What a lift gives a mighty user. */
  declare efficiency_mighty: number;
  /** Who is working out with it. */
  declare strongman?: Entity;
  /** The uses that a lift costs. Starts at 0. */
  declare consumption?: number;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.efficiency_wimpy = this.efficiency_normal = this.efficiency_mighty = this.G.TUNING.DUMBBELL_EFFICIENCY_LOW;
    this.consumption = 0;
  }

  /** Whether `doer` is tagged `strongman` and has `mightiness`. */
  CanWorkout(doer: Entity): boolean {
    return doer.HasTag("strongman") && doer.components.mightiness !== undefined;
  }

  /** Whether `doer` is its user. */
  IsWorkingOut(doer?: Entity): boolean {
    return doer === this.strongman;
  }

  /** Makes `doer` its user, adds the tag `lifting`, and sets the user's rate scale. */
  StartWorkout(doer?: Entity): void {
    this.inst.AddTag("lifting");
    this.strongman = doer;
    this.CheckEfficiency();
  }

  /** Undoes `StartWorkout`, whoever `doer` is. */
  StopWorkout(_doer?: Entity): void {
    this.inst.RemoveTag("lifting");
    if (!this.strongman) return warnPageOnly(this.game, "idleStop");
    this.strongman.components.mightiness?.SetRateScale(this.G.RATE_SCALE.NEUTRAL);
    this.strongman = undefined;
  }

  /** Sets the uses that a lift costs. */
  SetConsumption(consumption?: number): void {
    this.consumption = consumption;
    this.game.service(Configured).dumbbells.add(this);
  }

  /** Sets what a lift gives in each state. */
  SetEfficiency(wimpy: number, normal: number, mighty: number): void {
    this.efficiency_wimpy = wimpy;
    this.efficiency_normal = normal;
    this.efficiency_mighty = mighty;
  }

  /** What a lift gives its user, whoever `doer` is, or 0. It sets that user's rate scale to match. */
  CheckEfficiency(_doer?: Entity): number {
    const mightiness = this.strongman?.components.mightiness;
    if (!mightiness) return 0;
    const { TUNING, RATE_SCALE } = this.G;
    const efficiency = this.efficiencyAt(mightiness.current);
    const grade = (["HIGH", "MED", "LOW"] as const).find((it) => TUNING[`DUMBBELL_EFFICIENCY_${it}`] === efficiency);
    mightiness.SetRateScale(grade && RATE_SCALE[`INCREASE_${grade}`]);
    return efficiency;
  }

  /** What a lift would give `doer`, or 0. */
  CheckAttackEfficiency(doer?: Entity): number {
    const mightiness = doer?.components.mightiness;
    return mightiness ? this.efficiencyAt(mightiness.current) : 0;
  }

  /** Gives `doer` the mightiness of one blow. */
  DoAttackWorkout(doer: Entity): void {
    const scale = this.G.TUNING.DUMBBELL_EFFICIENCY_ATTCK_SCALE;
    doer.components.mightiness?.DoDelta(numeric(this.CheckAttackEfficiency(doer), "efficiency") * scale);
  }

  /** Does one lift. It gives false if `doer` has no mightiness, or if the uses ran out, which ends the workout. */
  DoWorkout(doer: Entity): boolean {
    const { inst, game } = this;
    const { mightiness } = doer.components;
    if (!mightiness) {
      warnPageOnly(game, "feebleWorkout");
      return false;
    }
    mightiness.DoDelta(this.CheckEfficiency());
    const { finiteuses } = inst.components;
    if (!finiteuses) return true;
    if (this.consumption === 0 && !game.service(Configured).dumbbells.has(this)) warnPageOnly(game, "freeWorkout");
    finiteuses.Use(this.consumption);
    if (finiteuses.GetUses() !== 0) return true;
    this.StopWorkout();
    return false;
  }

  private efficiencyAt(mightiness: number): number {
    return this[`efficiency_${formAt(this.G, mightiness)}`];
  }
}
