import { type Dict, entries, get, len, type List, remove, set } from "../../../lua/index.js";
import { numeric, dictKeys } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { Helpers } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<Chances, "GetRandomItem" | "GetRandomKey" | "GetRandomWithVariance" | "GetRandomMinMax" | "UnitRand">,
      Pick<Chances, "weighted_random_choice" | "shuffleArray" | "PickSome" | "CalcDiminishingReturns"> {}
}

/** Random choices. Each draws from `math.random`, as often as the game does. */
export class Chances extends Helpers {
  /** One of a table's values, or nothing if it is nil or empty. */
  GetRandomItem<T>(table: List<T> | Dict<Value, T> | undefined): T | void {
    const all = table === undefined ? [] : entries(table as Dict<Value, T>);
    return all.length === 0 ? undefined : this.pick(all)[1];
  }

  /** One of a table's keys, and its value. */
  GetRandomItemWithIndex(table: object): [key: Value, value: Value] {
    return this.pick(entries(table));
  }

  /** One of a table's keys. */
  GetRandomKey<K>(table: Dict<K, Value>): K {
    return this.pick(entries(table))[0];
  }

  /** Takes `count` items out of `list`, and returns them. */
  PickSome<T>(count: number, list: List<T>): List<T> {
    return this.times(count, () => remove(list, this.random(len(list))) as T);
  }

  /** `count` items of `list`, which may repeat. */
  PickSomeWithDups<T>(count: number, list: List<T>): List<T> {
    return this.times(count, () => get(list, this.random(len(list))) as T);
  }

  /** A number within `variance` of `base`. */
  GetRandomWithVariance(base: number, variance: number): number {
    return base + (this.random() * 2 * variance - variance);
  }

  /** A number from `min` to `max`. */
  GetRandomMinMax(min: number, max: number): number {
    return min + this.random() * (max - min);
  }

  /** A number from -1 to 1. */
  UnitRand(): number {
    return this.random() * 2 - 1;
  }

  /** One of a table's keys, each as likely as its value is large. @lua */
  weighted_random_choice<K>(weights: Dict<K, number>): K | undefined {
    return this.weighted(weights);
  }

  /** A list of `count` weighted choices. @lua */
  weighted_random_choices<K>(weights: Dict<K, number>, count: number): List<K | undefined> {
    return this.times(count, () => this.weighted(weights));
  }

  /** Shuffles the list itself, and returns it. @lua */
  shuffleArray<T>(list: List<T>): List<T> {
    for (let last = len(list); last > 1; last--) {
      const other = this.random(1, last);
      const moved = get(list, last);
      set(list, last, get(list, other));
      set(list, other, moved);
    }
    return list;
  }

  /** A table's keys, as a shuffled list. @lua */
  shuffledKeys(table: object): List<Value> {
    return this.shuffleArray(this.list(dictKeys(table)));
  }

  /** `current` plus a random part of `delta`, which is smaller the larger `current` is. */
  CalcDiminishingReturns(current: number, delta: number): number {
    const share = (3 * delta) / (current + 3 * delta);
    return current + share * delta * 0.5 * (1 + this.random() * share);
  }

  /** A function that gives a point in the square of half-width `radius`. */
  CreateDiscEmitter(radius: number): () => number[] {
    return () => [this.UnitRand() * radius, this.UnitRand() * radius];
  }

  /** A function that gives a point within a circle. */
  CreateCircleEmitter(radius: number): () => number[] {
    return () => onCircle(radius * Math.sqrt(this.random()), 2 * Math.PI * this.random());
  }

  /** A function that gives a point on a circle. */
  CreateRingEmitter(radius: number): () => number[] {
    return () => {
      const x = this.UnitRand() * radius;
      return [x, Math.sqrt(radius * radius - x * x) * (this.UnitRand() > 0 ? 1 : -1)];
    };
  }

  /** A function that gives a point on a sphere. */
  CreateSphereEmitter(radius: number): () => number[] {
    return () => {
      const height = 2 * this.random() - 1;
      return [...onCircle(Math.sqrt(1 - height * height), 2 * Math.PI * this.random()), height].map((n) => radius * n);
    };
  }

  /** A function that gives a point near the first corner of a box, up to the box's size away on each axis. */
  CreateBoxEmitter(x1: number, y1: number, z1: number, x2: number, y2: number, z2: number): () => number[] {
    const sizes = [x2 - x1, y2 - y1, z2 - z1];
    return () => [x1, y1, z1].map((corner, axis) => corner + sizes[axis] * this.UnitRand());
  }

  private weighted<K>(weights: Dict<K, number>): K | undefined {
    const choices = entries(weights).map(([key, weight]) => ({ key, weight: numeric(weight, "weight") }));
    let left = this.random() * choices.reduce((total, { weight }) => total + weight, 0);
    return (choices.find(({ weight }) => (left -= weight) <= 0) ?? choices.at(-1))?.key;
  }

  private times<T>(count: number, draw: () => T): List<T> {
    const drawn: T[] = [];
    for (let left = numeric(count, "count"); left >= 1; left--, this.game.vm.work(1)) drawn.push(draw());
    return this.list(drawn);
  }
}

function onCircle(radius: number, angle: number): number[] {
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}
