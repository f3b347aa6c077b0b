import type { GameContext } from "../../bindings/context.js";
import { allResults, decodeText, encodeText, firstResult, fromBytes, isFunction } from "../../lua/index.js";
import { type LuaKey, LuaTable, type LuaValue, Native, NO_RESULTS, type Results, type Vm } from "../../lua/index.js";
import { UsageError } from "../errors.js";
import type { Session } from "../session.js";
import { conventionFor, PLAIN_CALL } from "./calls.js";
import { fieldsOf, isEntity, makeHandle, originOf } from "./handle.js";
import type { Failures } from "./failures.js";

type Callback = (...args: unknown[]) => unknown;

/** Turns a test's values into one game's and back, and keeps their identity. */
export class Membrane {
  readonly vm: Vm;
  readonly game: GameContext;
  private readonly outside = new WeakMap<object, object>();
  private readonly inside = new WeakMap<object, LuaKey>();
  /** The name under which each function was last read from a table. */
  private readonly names = new WeakMap<object, string>();

  constructor(
    private readonly session: Session,
    readonly failures: Failures,
  ) {
    this.vm = session.vm;
    this.game = session.game;
  }

  /** Runs `work` under the game's limits, and throws whatever went wrong in it. */
  enter<T>(work: () => T): T {
    return this.failures.watch(() => this.session.attempt(work));
  }

  toJs(value: LuaValue): unknown {
    if (typeof value !== "object") return typeof value === "string" ? decodeText(value) : value;
    let handle = this.outside.get(value);
    if (handle === undefined) this.outside.set(value, (handle = makeHandle(this, value)));
    return handle;
  }

  /** As `toJs`, for a value that the binder gave. */
  fromView<T>(value: unknown): T {
    return this.toJs(this.game.realm.toLua(value)) as T;
  }

  /** As `toLua`, for the binder. */
  toView<T>(value: unknown): T {
    return this.game.realm.toJs(this.toLua(value)) as T;
  }

  /** As `toJs`, for a value that was read from a table, and may be about to be called as its method. */
  member(value: LuaKey, name: string): unknown {
    if (isFunction(value)) this.names.set(value, name);
    return this.toJs(value);
  }

  /** An array, a `Map` or a plain object is copied, once however often it appears in `value`. */
  toLua(value: unknown, copies = new Map<object, LuaTable>()): LuaValue {
    if (value === undefined || value === null) return undefined;
    if (typeof value === "string") return encodeText(value);
    if (typeof value === "number" || typeof value === "boolean") return value;
    if (typeof value !== "object" && typeof value !== "function")
      throw new UsageError(`a ${typeof value} has no Lua value`);
    const origin = originOf(value);
    if (origin !== undefined && origin.membrane !== this)
      throw new UsageError("that value belongs to another game. For an entity, find() gives this side's own");
    const known = origin?.raw ?? this.inside.get(value) ?? copies.get(value);
    if (known !== undefined) return known;
    if (typeof value === "function") return this.pair(value, this.nativeFor(value as Callback));
    return value instanceof Uint8Array ? fromBytes(value) : this.copyIn(value, copies);
  }

  toArguments(values: readonly unknown[]): LuaValue[] {
    const copies = new Map<object, LuaTable>();
    return Array.from(values, (value) => this.toLua(value, copies));
  }

  /** From now on, each stands for the other. */
  pair<T extends LuaKey & object>(value: object, raw: T): T {
    this.inside.set(value, raw);
    this.outside.set(raw, value);
    return raw;
  }

  call(fn: LuaKey, self: unknown, given: unknown[]): unknown {
    return this.enter(() => {
      const args = this.toArguments(given);
      const origin = originOf(self);
      const name = origin?.membrane === this ? this.names.get(fn as object) : undefined;
      const { passSelf, several } =
        origin && name !== undefined ? conventionFor(this.game, origin.raw, name, fn, args[0]) : PLAIN_CALL;
      const results = this.vm.call(fn, passSelf ? [origin?.raw, ...args] : args);
      const wantsAll = several === "if so" ? allResults(results).length > 1 : several;
      return wantsAll ? allResults(results).map((value) => this.toJs(value)) : this.toJs(firstResult(results));
    });
  }

  /** A deep copy in arrays, plain objects and `Map`s. Entities, functions and userdata stay as they are. */
  copyOut(value: LuaValue, copies = new Map<LuaTable, object>()): unknown {
    if (!(value instanceof LuaTable) || isEntity(value)) return this.toJs(value);
    const known = copies.get(value);
    if (known !== undefined) return known;
    const fields = fieldsOf(value);
    const isList = fields.every(
      ([key]) => Number.isInteger(key) && (key as number) >= 1 && (key as number) <= fields.length,
    );
    const copy = isList ? [] : fields.every(([key]) => typeof key === "string") ? {} : new Map<unknown, unknown>();
    copies.set(value, copy);
    for (const field of fields) {
      const [key, item] = field.map((part) => this.copyOut(part, copies));
      if (copy instanceof Map) copy.set(key, item);
      else if (Array.isArray(copy)) (copy as unknown[])[(key as number) - 1] = item;
      else
        Object.defineProperty(copy, key as string, {
          value: item,
          writable: true,
          enumerable: true,
          configurable: true,
        });
    }
    return copy;
  }

  private nativeFor(fn: Callback): Native {
    const body = (...args: LuaValue[]): Results => {
      const result = this.failures.callOut(() => fn(...args.map((value) => this.toJs(value))));
      if (result instanceof Promise)
        throw new UsageError("Lua cannot wait, so a function that it calls cannot be async");
      if (Array.isArray(result)) return this.toArguments(result);
      return result === undefined ? NO_RESULTS : this.toLua(result);
    };
    return new Native(fn.name || "?", body);
  }

  private copyIn(value: object, copies: Map<object, LuaTable>): LuaTable {
    const prototype = Object.getPrototypeOf(value) as object | null;
    // A test runner may run tests in a context of its own, which has another `Object.prototype`.
    const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
    const isMap = Object.prototype.toString.call(value) === "[object Map]";
    if (!isPlain && !isMap && !Array.isArray(value))
      throw new UsageError(
        `a JavaScript ${value.constructor.name} has no Lua value. To hand it over as it is, use expose()`,
      );
    const table = new LuaTable();
    copies.set(value, table);
    const pairs = Array.isArray(value)
      ? Array.from(value, (item: unknown, at) => [at + 1, item])
      : isMap
        ? (value as Map<unknown, unknown>)
        : Object.entries(value).map(([key, item]: [string, unknown]) => [
            /^(0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key,
            item,
          ]);
    for (const [key, item] of pairs) this.vm.setIndex(table, this.toLua(key, copies), this.toLua(item, copies));
    return table;
  }
}
