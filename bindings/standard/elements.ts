import { truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { Burnable } from "../components/burnable.js";
import type { Freezable } from "../components/freezable.js";
import type { Propagator } from "../components/propagator.js";
import type { Point } from "../components/shared/living.js";
import type { Entity } from "../core/entityscript.js";
import { random } from "../random.js";
import type { Value } from "../types.js";

declare module "../types.js" {
  interface Globals extends Omit<ElementHelpers, keyof Functions> {}
}

/** The least value, and how much more it may be at random. */
type Spread = [least: number, extra: number];

/** Makes entities able to burn, spread fire and freeze. */
export class ElementHelpers extends Functions {
  /** Makes `inst` burn for `seconds`, or 10, and leave ash or, as a `structure`, a ruin. */
  MakeSmallBurnable(inst: Entity, seconds?: number, offset?: Point, structure?: Value, symbol?: string): Burnable {
    return this.thing(inst, 2, seconds ?? 10, offset, structure, symbol);
  }

  /** Makes `inst` burn for `seconds`, or 20, and leave ash or, as a `structure`, a ruin. */
  MakeMediumBurnable(inst: Entity, seconds?: number, offset?: Point, structure?: Value, symbol?: string): Burnable {
    return this.thing(inst, 3, seconds ?? 20, offset, structure, symbol);
  }

  /** Makes `inst` burn for `seconds`, or 30, and leave ash or, as a `structure`, a ruin. */
  MakeLargeBurnable(inst: Entity, seconds?: number, offset?: Point, structure?: Value, symbol?: string): Burnable {
    return this.thing(inst, 4, seconds ?? 30, offset, structure, symbol);
  }

  /** Makes `inst` catch fire at a heat of 5 to 10, and spread it 3 to 5 units. */
  MakeSmallPropagator(inst: Entity): Propagator {
    return this.spreader(inst, [5, 5], [3, 2], [3, 2], 2);
  }

  /** Makes `inst` catch fire at a heat of 15 to 25, and spread it 5 to 7 units. */
  MakeMediumPropagator(inst: Entity): Propagator {
    return this.spreader(inst, [15, 10], [5, 2], [5, 3.5], 3);
  }

  /** Makes `inst` catch fire at a heat of 45 to 55, and spread it 6 to 8 units. */
  MakeLargePropagator(inst: Entity): Propagator {
    return this.spreader(inst, [45, 10], [6, 2], [6, 3.5], 3);
  }

  /** Makes a creature burn for 6 seconds once lit. Nearby fires do not light it. */
  MakeSmallBurnableCharacter(inst: Entity, symbol?: string, offset?: Point): [Burnable, Propagator] {
    return creature(this.body(inst, 1, 6, symbol, offset), this.MakeSmallPropagator(inst));
  }

  /** Makes a creature burn for 8 seconds once lit. Nearby fires do not light it. */
  MakeMediumBurnableCharacter(inst: Entity, symbol?: string, offset?: Point): [Burnable, Propagator] {
    return creature(this.body(inst, 2, 8, symbol, offset), this.MakeSmallPropagator(inst));
  }

  /** Makes a creature burn for 10 seconds once lit. Nearby fires do not light it. */
  MakeLargeBurnableCharacter(inst: Entity, symbol?: string, offset?: Point, scale?: number): [Burnable, Propagator] {
    return creature(this.body(inst, 3, 10, symbol, offset, scale), this.MakeLargePropagator(inst));
  }

  /** Makes a corpse burn for `seconds`, or 6, and erode. */
  MakeSmallBurnableCorpse(
    inst: Entity,
    seconds?: number,
    symbol?: string,
    offset?: Point,
    scale?: number,
  ): [Burnable, Propagator] {
    return [this.corpse(this.body(inst, 1, seconds ?? 6, symbol, offset, scale)), this.MakeSmallPropagator(inst)];
  }

  /** Makes a corpse burn for `seconds`, or 8, and erode. */
  MakeMediumBurnableCorpse(
    inst: Entity,
    seconds?: number,
    symbol?: string,
    offset?: Point,
    scale?: number,
  ): [Burnable, Propagator] {
    return [this.corpse(this.body(inst, 2, seconds ?? 8, symbol, offset, scale)), this.MakeSmallPropagator(inst)];
  }

  /** Makes a corpse burn for `seconds`, or 10, and erode. */
  MakeLargeBurnableCorpse(
    inst: Entity,
    seconds?: number,
    symbol?: string,
    offset?: Point,
    scale?: number,
  ): [Burnable, Propagator] {
    return [this.corpse(this.body(inst, 3, seconds ?? 10, symbol, offset, scale)), this.MakeMediumPropagator(inst)];
  }

  /** Makes a creature freeze at a coldness of 1, and shatter in tiny pieces. */
  MakeTinyFreezableCharacter(inst: Entity, symbol?: string, offset?: Point): Freezable {
    return this.freezer(inst, 1, symbol, offset);
  }

  /** Makes a creature freeze at a coldness of 1, and shatter in small pieces. */
  MakeSmallFreezableCharacter(inst: Entity, symbol?: string, offset?: Point): Freezable {
    return this.freezer(inst, 2, symbol, offset);
  }

  /** Makes a creature freeze at a coldness of 2, and shatter in medium pieces. */
  MakeMediumFreezableCharacter(inst: Entity, symbol?: string, offset?: Point): Freezable {
    return this.freezer(inst, 3, symbol, offset);
  }

  /** Makes a creature freeze at a coldness of 3, and shatter in large pieces. */
  MakeLargeFreezableCharacter(inst: Entity, symbol?: string, offset?: Point): Freezable {
    return this.freezer(inst, 4, symbol, offset);
  }

  /** Makes a creature freeze at a coldness of 4, and shatter in huge pieces. */
  MakeHugeFreezableCharacter(inst: Entity, symbol?: string, offset?: Point): Freezable {
    return this.freezer(inst, 5, symbol, offset);
  }

  private thing(
    inst: Entity,
    level: number,
    seconds: number,
    offset?: Point,
    structure?: Value,
    symbol?: string,
  ): Burnable {
    const { G } = this;
    const burnable = addBurnable(inst, level, seconds);
    burnable.AddBurnFX("fire", offset ?? G.Vector3(0, 0, 0), symbol);
    burnable.SetOnIgniteFn(G.DefaultBurnFn);
    burnable.SetOnExtinguishFn(G.DefaultExtinguishFn);
    burnable.SetOnBurntFn(truthy(structure) ? G.DefaultBurntStructureFn : G.DefaultBurntFn);
    return burnable;
  }

  private body(
    inst: Entity,
    level: number,
    seconds: number,
    symbol?: string,
    offset?: Point,
    scale?: number,
  ): Burnable {
    const burnable = addBurnable(inst, level, seconds);
    offset ??= symbol === undefined ? this.G.Vector3(0, 0.1, 0) : this.G.Vector3(0, 0, 0.1);
    burnable.AddBurnFX("character_fire", offset, symbol, undefined, scale);
    return burnable;
  }

  private corpse(burnable: Burnable): Burnable {
    burnable.SetOnExtinguishFn(this.G.DefaultExtinguishCorpseFn);
    burnable.SetOnBurntFn(this.G.DefaultBurntCorpseFn);
    return burnable;
  }

  private spreader(inst: Entity, flashpoint: Spread, range: Spread, output: Spread, damagerange: number): Propagator {
    const propagator = inst.AddComponent("propagator") as Propagator;
    const draw = ([least, extra]: Spread): number => least + random(this.game) * extra;
    propagator.SetOnFlashPoint(this.G.DefaultIgniteFn);
    Object.assign(propagator, { flashpoint: draw(flashpoint), propagaterange: draw(range), heatoutput: draw(output) });
    return Object.assign(propagator, { acceptsheat: true, damages: true, decayrate: 0.5, damagerange });
  }

  private freezer(inst: Entity, level: number, symbol?: string, offset?: Point): Freezable {
    const freezable = inst.AddComponent("freezable") as Freezable;
    freezable.SetShatterFXLevel(level);
    if (level > 2) freezable.SetResistance(level - 1);
    freezable.AddShatterFX("shatter", offset ?? this.G.Vector3(0, 0, 0), symbol);
    return freezable;
  }
}

function addBurnable(inst: Entity, level: number, seconds: number): Burnable {
  const burnable = inst.AddComponent("burnable") as Burnable;
  burnable.SetFXLevel(level);
  burnable.SetBurnTime(seconds);
  return burnable;
}

function creature(burnable: Burnable, propagator: Propagator): [Burnable, Propagator] {
  burnable.canlight = propagator.acceptsheat = false;
  return [burnable, propagator];
}
