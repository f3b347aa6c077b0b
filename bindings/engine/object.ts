import { EngineObject } from "../base.js";
import type { NativeEntity } from "./entity.js";

/** A name that the engine hashes, so that its hash serves as well and letter case does not matter. */
export type Name = string | number;

/** The fixed results of inert methods, by name. An array is several results, and `{}` a new table. */
export type Answers = Readonly<Record<string, unknown>>;

/** The same answer for each of the methods named. */
export function answering(answer: unknown, names: string): Answers {
  return Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, answer]));
}

/** An engine object that remembers the last arguments of each inert method. */
export abstract class Recorder extends EngineObject {
  static readonly answers: Answers = {};
  calls: Map<string, unknown[]> | undefined = undefined;

  $inert(name: string, args: unknown[]): unknown {
    (this.calls ??= new Map()).set(name, args);
    return (this.constructor as typeof Recorder).answers[name];
  }

  /** What an inert setter was last given, with `defaults` for what it was not. */
  protected given<T extends unknown[]>(setter: string, defaults: T): T {
    const args = this.calls?.get(setter);
    return args === undefined ? defaults : (defaults.map((value, i) => args[i] ?? value) as T);
  }
}

/** What an `Add…` method attaches to an entity. */
export abstract class Part extends Recorder {
  constructor(readonly entity: NativeEntity) {
    super(entity.game);
  }
}

/** The arguments of the last call of an inert method on an engine object, or nothing if there was none. */
export function lastCall(object: object, method: string): unknown[] | undefined {
  return object instanceof Recorder ? object.calls?.get(method) : undefined;
}
