import { Failure } from "../errors.js";
import { LuaTable } from "../table.js";
import { Thread } from "../thread.js";
import { allResults, Closure, firstResult, isFunction, Native, Userdata } from "../values.js";
import type { LuaFunction, LuaKey, LuaValue, Results } from "../values.js";
import type { Vm } from "../vm.js";
import { type Callable, CallbackNative } from "./callback.js";
import { LibraryNative } from "./library.js";
import { Properties } from "./member.js";
import type { Reads } from "./read-ahead.js";
import type { AnyClass } from "./signature.js";
import { ViewClass } from "./view-class.js";
import { type Bound, GlobalsView, PlainView, type View, type ViewType } from "./view.js";

/** One VM as TypeScript sees it. It turns values from either side into the other's, and keeps their identity. */
export class Realm {
  readonly globals: View;
  readonly properties: Properties;
  /** The Lua table of each bound class: the class itself for a view, the metatable for a native object. */
  readonly classTables = new Map<AnyClass, LuaTable>();
  /** Whatever the host wants every view to be able to reach. */
  context: unknown;
  /** Set while a `ReadAhead` wants to know what TypeScript reads. */
  reads: Reads | undefined = undefined;
  private readonly viewClasses = new WeakMap<LuaTable, ViewClass>();
  private readonly natives = new WeakMap<object, Native>();

  constructor(readonly vm: Vm) {
    this.properties = new Properties(vm);
    this.globals = vm.globals.view = new GlobalsView(vm.globals, this);
  }

  /** Primitives stay as they are. A table gives its view, and a function gives one that calls it. */
  toJs(value: LuaValue): unknown {
    if (typeof value !== "object") return value;
    // Tables have a line of their own so that V8 sees only one kind of object there.
    if (value instanceof LuaTable) return value.view ?? (value.view = this.viewOfTable(value));
    return (value.view ??= isFunction(value)
      ? this.bindFunction(value, value instanceof LibraryNative ? value.caller() : this.caller(value))
      : { $raw: value, $realm: this });
  }

  /** Views give what they stand for. An array, a `Map` or an object literal is copied into a new table. */
  toLua(value: unknown): LuaValue {
    if (typeof value === "object") return value === null ? undefined : ((value as Bound).$raw ?? this.copy(value));
    if (typeof value === "function") return (value as Partial<Bound>).$raw ?? this.nativeFor(value as Callable);
    return value as LuaValue;
  }

  /** The value as it would come back from Lua: a literal becomes the view of a new table. */
  normalize<T>(value: T): T {
    if (typeof value === "object" && (value as Partial<Bound> | null)?.$raw !== undefined) return value;
    return this.toJs(this.toLua(value)) as T;
  }

  /** A returned array is several results. */
  toResults(result: unknown): Results {
    if (!Array.isArray(result)) return this.toLua(result);
    // An empty one keeps its identity, which is how `vm.yield` is told from a return.
    return result.length === 0 ? result : result.map((value) => this.toLua(value));
  }

  /** All the results of a call, as TypeScript sees them. */
  fromResults(results: Results): unknown[] {
    return allResults(results).map((value) => this.toJs(value));
  }

  toArguments(args: readonly unknown[], self?: LuaKey): LuaValue[] {
    const values: LuaValue[] = self === undefined ? [] : [self];
    for (let i = 0; i < args.length; i++) values.push(this.toLua(args[i]));
    return values;
  }

  /** Calls any Lua value, and gives all its results. */
  callAll(fn: unknown, args: readonly unknown[]): unknown[] {
    return this.fromResults(this.vm.call(this.toLua(fn), this.toArguments(args)));
  }

  /** `object[name]`, where the host needs it to be there. If it is not, the suppliers on the way to it are told. */
  demand(object: LuaValue, name: string): LuaValue {
    const value = this.vm.index(object, name);
    if (value !== undefined) return value;
    const metatable = this.vm.metatableOf(object);
    for (const table of [object, metatable, metatable?.get("__index")]) {
      if (table instanceof LuaTable) table.supplier?.needed?.(name);
    }
    return undefined;
  }

  /** From now on, tables whose metatable is `table` get views of `type`. */
  viewAs(table: LuaTable, type: ViewType): void {
    this.viewClasses.set(table, ViewClass.of(type));
  }

  /** The type given to `viewAs` for this metatable. */
  viewTypeOf(table: LuaTable): ViewType | undefined {
    return this.viewClasses.get(table)?.type;
  }

  /** Marks `view` as standing for `raw`. */
  bindFunction<F extends object>(raw: LuaKey, view: F): F {
    return Object.assign(view, { $raw: raw, $realm: this });
  }

  /**
   * A function that passes the object it is called on as `self`, if `passSelf` is set and there is one. Where classes
   * disagree on whether the name gives `several` results, each call is judged by how many it gave.
   */
  methodView(fn: LuaFunction, passSelf: boolean, several: boolean | undefined): Callable {
    const call = (self: Bound | undefined, args: unknown[]): unknown => {
      const results = this.vm.call(fn, this.toArguments(args, passSelf ? self?.$raw : undefined));
      return (several ?? allResults(results).length > 1) ? this.fromResults(results) : this.toJs(firstResult(results));
    };
    return this.bindFunction(fn, function (this: Bound | undefined, ...args: unknown[]) {
      return call(this, args);
    });
  }

  private caller(fn: LuaKey): Callable {
    return (...args) => this.toJs(firstResult(this.vm.call(fn, this.toArguments(args))));
  }

  private viewOfTable(value: LuaTable): object {
    const { metatable } = value;
    if (metatable === undefined) return new PlainView(value, this);
    const Maker = this.viewClasses.get(metatable)?.make ?? PlainView;
    if (metatable.get("__call") === undefined) return new Maker(value, this);
    const callable = this.bindFunction(value, this.caller(value));
    Reflect.deleteProperty(callable, "name");
    Reflect.deleteProperty(callable, "length");
    return Object.setPrototypeOf(callable, Maker.prototype as object) as object;
  }

  private nativeFor(fn: Callable): Native {
    let native = this.natives.get(fn);
    if (native !== undefined) return native;
    this.natives.set(fn, (native = new CallbackNative(this, fn)));
    return native;
  }

  private copy(value: object): LuaKey {
    if (value instanceof LuaTable) return value;
    if (Array.isArray(value)) return LuaTable.of(this.toArguments(value));
    if (Object.getPrototypeOf(value) !== Object.prototype) return this.copyInstance(value);
    let shape = this.vm.rootShape;
    const values = Object.values(value) as unknown[];
    let from = 0;
    for (const name in value) {
      const item = this.toLua(values[from++]);
      if (item === undefined) continue;
      values[shape.size] = item;
      shape = shape.withConstant(name);
    }
    if (shape.size < values.length) values.length = shape.size;
    return LuaTable.shaped(shape, values as LuaValue[]);
  }

  private copyInstance(value: object): LuaKey {
    const isLua = [Closure, Native, Userdata, Thread].some((type) => value instanceof type);
    if (isLua) return value as LuaKey;
    if (!(value instanceof Map))
      throw new Failure(`a JavaScript ${value.constructor?.name ?? "object"} has no Lua value`);
    const table = new LuaTable();
    for (const [key, item] of value) this.vm.setIndex(table, this.toLua(key), this.toLua(item));
    return table;
  }
}
