import { Failure } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Entity } from "../../core/entityscript.js";

export interface Replicated<T> {
  value(): T;
  set(value: T): void;
}

/** The entries of `player_classified` that hold a player's health, hunger, sanity and combat. */
export interface Vitals {
  SetValue: (inst: Entity, name: string, value: number) => void;
  currenthealth: Replicated<number>;
  maxhealth: Replicated<number>;
  healthpenalty: Replicated<number>;
  istakingfiredamage: Replicated<boolean>;
  istakingfiredamagelow: Replicated<boolean>;
  lunarburnflags: Replicated<number>;
  currenthunger: Replicated<number>;
  maxhunger: Replicated<number>;
  currentsanity: Replicated<number>;
  maxsanity: Replicated<number>;
  sanitypenalty: Replicated<number>;
  sanityratescale: Replicated<number>;
  issanityghostdrain: Replicated<boolean>;
  lastcombattarget: Replicated<Entity | undefined>;
  minattackperiod: Replicated<number>;
  canattack: Replicated<boolean>;
}

/** A penalty travels as a whole number of these parts. */
export const PENALTY_STEPS = 200;

export function sendPenalty(variable: Replicated<number>, penalty: number): void {
  if (!(penalty >= 0 && penalty <= 1)) throw new Failure(`a player's penalty must be from 0 to 1, not ${penalty}`);
  variable.set(Math.floor(penalty * PENALTY_STEPS + 0.5));
}

/** A replica that, on a player, sends its numbers to that player's client through `player_classified`. */
export abstract class PlayerReplica extends Script {
  declare inst: Entity;
  /** The player's `player_classified`. Other entities have none. */
  declare classified?: Entity & Vitals;
  declare ondetachclassified?: () => void;

  protected connect(inst: Entity): void {
    this.inst = inst;
    const { player_classified: classified } = inst as { player_classified?: Entity & Vitals };
    if (this.G.TheWorld.ismastersim) this.classified = classified;
    else if (classified) this.AttachClassified(classified);
  }

  /** On a client, starts reading from `classified`, until it is removed. */
  AttachClassified(classified: Entity & Vitals): void {
    this.classified = classified;
    this.ondetachclassified = () => this.DetachClassified();
    this.inst.ListenForEvent("onremove", this.ondetachclassified, classified);
    this.classifiedChanged(true);
  }

  /** Stops reading from `player_classified`. */
  DetachClassified(): void {
    this.classified = undefined;
    this.ondetachclassified = undefined;
    this.classifiedChanged(false);
  }

  protected classifiedChanged(_attached: boolean): void {}
}
