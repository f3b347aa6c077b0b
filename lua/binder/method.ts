import { Failure } from "../errors.js";
import { firstResult, Native, NO_RESULTS } from "../values.js";
import type { LuaKey, LuaValue, Results } from "../values.js";
import { Converter, explain } from "./arguments.js";
import type { Realm } from "./realm.js";
import { type AnyClass, isHookCode, isListCode, isWrittenCode, type Signature, signatureFor } from "./signature.js";

export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** An object with inert methods, which have a declaration and no body, says here what becomes of their calls. */
export interface Inert {
  $inert(name: string, args: unknown[]): unknown;
}

/** The arguments of a method that takes no list. They are passed one by one, which saves making an array for each call. */
export type Few<T> = [a?: T, b?: T, c?: T, d?: T, e?: T, f?: T, g?: T];

/**
 * A declared method, ready to be run for Lua or for TypeScript. It belongs to the code, and to no one VM. Most are
 * never called, so each of its parts is made when first wanted.
 */
export class Method {
  private decoded: Signature | undefined = undefined;
  private written: Body | undefined = undefined;
  private madeConverters: Converter[] | undefined = undefined;

  constructor(
    readonly name: string,
    /** Its signature, as the build encoded it. */
    private readonly code: string,
    private readonly native: boolean,
    /** The class that declares it. */
    readonly owner: AnyClass,
  ) {}

  get signature(): Signature {
    return (this.decoded ??= signatureFor(this.code));
  }

  /** Whether it is optional and has no body. */
  get isHook(): boolean {
    return isHookCode(this.code);
  }

  /** Whether it must get its arguments as an array: their number matters, or is more than a `Few`. */
  get takesList(): boolean {
    return isListCode(this.code);
  }

  /** The body as written. Hooks and inert methods have none. */
  get body(): Body | undefined {
    this.keepBody();
    return this.written;
  }

  get converters(): Converter[] {
    return (this.madeConverters ??= this.signature.parameters.map(
      (parameter, i) => new Converter(this.name, i + 1, parameter, this.native),
    ));
  }

  /** Call this before putting anything else in the body's place on its prototype. */
  keepBody(): void {
    if (this.written === undefined && isWrittenCode(this.code))
      this.written = (this.owner.prototype as Record<string, Body>)[this.name];
  }

  /** Checks the arguments and runs the body, unless the method `takesList`. */
  invoke(
    realm: Realm,
    self: unknown,
    a?: unknown,
    b?: unknown,
    c?: unknown,
    d?: unknown,
    e?: unknown,
    f?: unknown,
    g?: unknown,
  ): unknown {
    const converters = this.madeConverters ?? this.converters;
    const count = converters.length;
    if (count > 0) a = converters[0].convert(a, realm);
    if (count > 1) b = converters[1].convert(b, realm);
    if (count > 2) c = converters[2].convert(c, realm);
    if (count > 3) d = converters[3].convert(d, realm);
    if (count > 4) e = converters[4].convert(e, realm);
    if (count > 5) f = converters[5].convert(f, realm);
    if (count > 6) g = converters[6].convert(g, realm);
    try {
      return (this.written ?? (this.body as Body)).call(self, a, b, c, d, e, f, g);
    } catch (error) {
      throw this.explained(error, [a, b, c, d, e, f, g]);
    }
  }

  /** Runs the body for a caller in Lua. */
  runForLua(realm: Realm, self: unknown, ...args: Few<LuaValue>): Results;
  runForLua(
    realm: Realm,
    self: unknown,
    a?: unknown,
    b?: unknown,
    c?: unknown,
    d?: unknown,
    e?: unknown,
    f?: unknown,
    g?: unknown,
  ): Results {
    if (typeof a === "object") a = realm.toJs(a as LuaValue);
    if (typeof b === "object") b = realm.toJs(b as LuaValue);
    if (typeof c === "object") c = realm.toJs(c as LuaValue);
    if (typeof d === "object") d = realm.toJs(d as LuaValue);
    if (typeof e === "object") e = realm.toJs(e as LuaValue);
    if (typeof f === "object") f = realm.toJs(f as LuaValue);
    if (typeof g === "object") g = realm.toJs(g as LuaValue);
    return this.forLua(realm, this.invoke(realm, self, a, b, c, d, e, f, g));
  }

  /** The same for a method that `takesList`. It takes over `args`. */
  runListForLua(realm: Realm, self: unknown, args: unknown[]): Results {
    for (let i = 0; i < args.length; i++) args[i] = realm.toJs(args[i] as LuaValue);
    return this.forLua(realm, this.invokeList(realm, self, args));
  }

  /** Runs the body for a caller in TypeScript, whose literals become tables just as if Lua had been called. */
  runForHost(realm: Realm, self: unknown, args: unknown[]): unknown {
    for (let i = this.converters.length; i < args.length; i++)
      if (typeof args[i] === "object") args[i] = realm.normalize(args[i]);
    return this.forHost(realm, this.invokeList(realm, self, args));
  }

  /** What the body gave, as it would come back from Lua. */
  forHost(realm: Realm, result: unknown): unknown {
    if (typeof result !== "object") return result;
    if (!Array.isArray(result)) return realm.normalize(result);
    for (let i = 0; i < result.length; i++) if (typeof result[i] === "object") result[i] = realm.normalize(result[i]);
    return result;
  }

  /**
   * Calls `found`, which is what Lua has under this method's name, for a caller in TypeScript. While that is still the
   * method as written, the VM is skipped. `raw` is the `self` that Lua would get, if it gets one.
   */
  dispatch(realm: Realm, found: LuaValue, self: unknown, raw: LuaKey | undefined, args: unknown[]): unknown {
    if (found instanceof MethodNative && found.method === this) return this.runForHost(realm, self, args);
    if (found === undefined) throw new Failure(`attempt to call method '${this.name}' (a nil value)`);
    const results = realm.vm.call(found, realm.toArguments(args, raw));
    if (this.signature.results !== "several") return realm.toJs(firstResult(results));
    return realm.fromResults(results);
  }

  /** What to throw for an error from the body. */
  explained(error: unknown, args: unknown[]): unknown {
    return error instanceof TypeError ? explain(error, this.name, this.signature.parameters, args) : error;
  }

  private forLua(realm: Realm, result: unknown): Results {
    return result === undefined && this.signature.results === "none" ? NO_RESULTS : realm.toResults(result);
  }

  private invokeList(realm: Realm, self: unknown, args: unknown[]): unknown {
    const { converters, body } = this;
    for (let i = 0; i < converters.length; i++) {
      const converted = converters[i].convert(args[i], realm);
      if (converted !== args[i]) args[i] = converted;
    }
    try {
      return body === undefined ? (self as Inert).$inert(this.name, args) : body.apply(self, args);
    } catch (error) {
      throw this.explained(error, args);
    }
  }
}

/**
 * The Lua function of a method. While a table still holds it, a call from TypeScript need not enter the VM.
 * A game has thousands, so they share their bodies, which find the rest in `this`.
 */
export abstract class MethodNative extends Native {
  constructor(
    readonly realm: Realm,
    readonly method: Method,
    body: (this: never, ...args: LuaValue[]) => Results,
    standsForLua: boolean,
  ) {
    super(method.name, body, standsForLua);
  }
}

function callOnSelf(
  this: ObjectMethodNative,
  self: LuaValue,
  a?: LuaValue,
  b?: LuaValue,
  c?: LuaValue,
  d?: LuaValue,
  e?: LuaValue,
  f?: LuaValue,
  g?: LuaValue,
): Results {
  return this.method.runForLua(this.realm, this.receivers.receiverOf(this, self), a, b, c, d, e, f, g);
}

function callListOnSelf(this: ObjectMethodNative, self: LuaValue, ...args: LuaValue[]): Results {
  return this.method.runListForLua(this.realm, this.receivers.receiverOf(this, self), args);
}

/** Gives the `this` of a method for the `self` that Lua passed, or throws. */
export interface Receivers {
  receiverOf(fn: MethodNative, self: LuaValue): unknown;
}

/** The Lua function of a method that takes `self`. */
export class ObjectMethodNative extends MethodNative {
  constructor(
    realm: Realm,
    method: Method,
    readonly receivers: Receivers,
    standsForLua: boolean,
  ) {
    super(realm, method, method.takesList ? callListOnSelf : callOnSelf, standsForLua);
  }
}
