import { entries, Failure, get, insert, isTable, items, len, type List, remove } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Value } from "../types.js";

interface Choice {
  item: Value;
  weight: number;
  /** Where its weight is in the list. The item comes next. */
  at: number;
}

/** Things to choose among, each with a weight. The object's own list holds each weight and then its item. */
export class WeightedList extends Script {
  declare _totalWeight: number;

  /** Takes a list of `{ item, weight }`, or weights by item. */
  _ctor(choices?: List<Value>): void {
    this._totalWeight = 0;
    if (choices === undefined) return;
    const pairs = isTable(get(choices, 1))
      ? items(choices as List<List<Value>>).map((pair) => [get(pair, 1), get(pair, 2)])
      : entries(choices);
    for (const [item, weight] of pairs) this.addChoice(item, weight as number);
  }

  /**
   * The sum of the weights.
   * @lua
   */
  getTotalWeight(): number {
    return this._totalWeight;
  }

  /**
   * The number of choices.
   * @lua
   */
  getCount(): number {
    return len(this.cells()) / 2;
  }

  /**
   * Adds a choice, whose weight must be above 0.
   * @lua
   */
  addChoice(item: Value, weight: number): void {
    if (!(weight > 0)) throw new Failure("a choice needs a weight above 0");
    for (const cell of [weight, item]) insert(this.cells(), cell);
    this._totalWeight += weight;
  }

  /**
   * Adds all the choices of another such list.
   * @lua
   */
  addList(other: WeightedList): void {
    this._totalWeight += other.getTotalWeight();
    for (const cell of items(other.cells())) insert(this.cells(), cell);
  }

  /**
   * The item at which the running sum of the weights reaches `roll`, and the position of its weight.
   * @lua
   */
  getChoice(roll: number): [item: Value, position?: number] {
    const choice = this.reachedBy(roll);
    return choice ? [choice.item, choice.at] : [undefined];
  }

  /**
   * Takes out what `getChoice` gives, and gives it with its weight.
   * @lua
   */
  removeChoice(roll: number): [item?: Value, weight?: number] {
    const choice = this.reachedBy(roll);
    return choice ? this.take(choice) : [undefined, undefined];
  }

  /**
   * Takes out the first of the heaviest items, and gives it with its weight.
   * @lua
   */
  removeHighest(): [item?: Value, weight?: number] {
    const [heaviest] = this.choices().sort((a, b) => b.weight - a.weight);
    return heaviest ? this.take(heaviest) : [];
  }

  private cells(): List<Value> {
    return this as unknown as List<Value>;
  }

  private choices(): Choice[] {
    const cells = items(this.cells());
    return cells.flatMap((weight, i) => (i % 2 ? [] : [{ item: cells[i + 1], weight: weight as number, at: i + 1 }]));
  }

  private reachedBy(roll: number): Choice | undefined {
    return this.choices().find(({ weight }) => (roll -= weight) <= 0);
  }

  private take({ item, weight, at }: Choice): [Value, number] {
    for (const position of [at + 1, at]) remove(this.cells(), position);
    this._totalWeight -= weight;
    return [item, weight];
  }
}
