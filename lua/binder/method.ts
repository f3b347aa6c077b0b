import { Failure } from "../errors.js";
import { allResults, firstResult, Native, NO_RESULTS } from "../values.js";
import type { LuaKey, LuaValue, NativeBody, Results } from "../values.js";
import { type Check, checkFor, explain } from "./arguments.js";
import type { Realm } from "./realm.js";
import type { AnyClass, Signature } from "./signature.js";

export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** Quicker than `Function.prototype.apply` for the few arguments that most calls have. */
function apply(body: Body, self: unknown, args: unknown[]): unknown {
  switch (args.length) {
    case 0:
      return body.call(self);
    case 1:
      return body.call(self, args[0]);
    case 2:
      return body.call(self, args[0], args[1]);
    case 3:
      return body.call(self, args[0], args[1], args[2]);
    default:
      return body.apply(self, args);
  }
}

/** A declared method, ready to be run for Lua or for TypeScript. It belongs to the code, and to no one VM. */
export class Method {
  /** Made at the first call, which for most methods never comes. */
  private checks: (Check | undefined)[] | undefined = undefined;

  constructor(
    readonly name: string,
    readonly signature: Signature,
    readonly body: Body | undefined,
    private readonly native: boolean,
    /** The class that declares it. */
    readonly owner: AnyClass,
  ) {}

  /** Runs the body for a caller in Lua. It takes over `args`. */
  runForLua(realm: Realm, self: unknown, args: unknown[]): Results {
    for (let i = 0; i < args.length; i++) args[i] = realm.toJs(args[i] as LuaValue);
    const result = this.run(self, args);
    return result === undefined && this.signature.results === "none" ? NO_RESULTS : realm.toResults(result);
  }

  /** Runs the body for a caller in TypeScript, whose literals become tables just as if Lua had been called. */
  runForHost(realm: Realm, self: unknown, args: unknown[]): unknown {
    for (let i = 0; i < args.length; i++) if (typeof args[i] === "object") args[i] = realm.normalize(args[i]);
    const result = this.run(self, args);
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
    return allResults(results).map((value) => realm.toJs(value));
  }

  private run(self: unknown, args: unknown[]): unknown {
    const checks = this.checks ?? this.makeChecks();
    for (let i = 0; i < checks.length; i++) {
      const check = checks[i];
      if (check === undefined) continue;
      const checked = check(args[i]);
      if (checked !== args[i]) args[i] = checked;
    }
    try {
      return apply(this.body as Body, self, args);
    } catch (error) {
      throw error instanceof TypeError ? explain(error, this.name, this.signature.parameters, args) : error;
    }
  }

  private makeChecks(): (Check | undefined)[] {
    const checks = this.signature.parameters.map((parameter, i) => checkFor(this.name, i + 1, parameter, this.native));
    while (checks.length > 0 && checks.at(-1) === undefined) checks.pop();
    return (this.checks = checks);
  }
}

/** The Lua function of a method. While a table still holds it, a call from TypeScript need not enter the VM. */
export class MethodNative extends Native {
  constructor(
    readonly method: Method,
    body: NativeBody,
    standsForLua: boolean,
  ) {
    super(method.name, body, standsForLua);
  }
}
