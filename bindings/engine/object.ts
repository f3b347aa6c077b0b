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
  // The latest call stays out of the map, since an object often gets the same one on every tick.
  private latest: string | undefined = undefined;
  private latestArgs: unknown[] | undefined = undefined;
  private earlier: Map<string, unknown[] | undefined> | undefined = undefined;

  $inert(name: string, args: unknown[]): unknown {
    if (this.latest !== name && this.latest !== undefined)
      (this.earlier ??= new Map()).set(this.latest, this.latestArgs);
    this.latest = name;
    this.latestArgs = args;
    return (this.constructor as typeof Recorder).answers[name];
  }

  /** The arguments of the last call of an inert method, if there was one. */
  argumentsOf(method: string): unknown[] | undefined {
    return method === this.latest ? this.latestArgs : this.earlier?.get(method);
  }

  /** What an inert setter was last given, with `defaults` for what it was not. */
  protected given<T extends unknown[]>(setter: string, defaults: T): T {
    const args = this.argumentsOf(setter);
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
  return object instanceof Recorder ? object.argumentsOf(method) : undefined;
}
