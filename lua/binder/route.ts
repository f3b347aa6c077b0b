// How TypeScript calls a method: through the Lua table, so that it reaches a mod's override.
import type { LuaValue } from "../values.js";
import { Member } from "./member.js";
import { type Body, type Few, type Method, MethodNative } from "./method.js";
import type { Realm } from "./realm.js";
import type { Bound } from "./view.js";

/** The way to one method from the objects of one class. */
export abstract class Route {
  protected readonly member: Member;

  constructor(protected readonly method: Method) {
    this.member = new Member(method.name);
  }

  get passesSelf(): boolean {
    return true;
  }

  /** What Lua has under the method's name. */
  abstract find(realm: Realm, raw: Bound["$raw"]): LuaValue;

  /** The function that TypeScript calls. */
  caller(): Body {
    return this.method.takesList ? listCallerOf(this, this.method) : callerOf(this);
  }

  /** Calls the method on `self` with `count` arguments, unless it `takesList`. */
  call(self: unknown, realm: Realm, raw: Bound["$raw"], count: number, ...args: Few<unknown>): unknown;
  call(
    self: unknown,
    realm: Realm,
    raw: Bound["$raw"],
    count: number,
    a?: unknown,
    b?: unknown,
    c?: unknown,
    d?: unknown,
    e?: unknown,
    f?: unknown,
    g?: unknown,
  ): unknown {
    const { method } = this;
    const found = this.find(realm, raw);
    if (found instanceof MethodNative && found.method === method) {
      const result = method.invoke(realm, self, a, b, c, d, e, f, g);
      return typeof result === "object" ? method.forHost(realm, result) : result;
    }
    const args = [a, b, c, d, e, f, g].slice(0, count);
    return method.dispatch(realm, found, self, this.passesSelf ? raw : undefined, args);
  }
}

/** Short enough for V8 to inline, and it then knows the class of `this`. An override sees how many arguments there were. */
function callerOf(route: Route): Body {
  return function (this: unknown, a, b, c, d, e, f, g) {
    return route.call(this, (this as Bound).$realm, (this as Bound).$raw, arguments.length, a, b, c, d, e, f, g);
  };
}

function listCallerOf(route: Route, method: Method): Body {
  return function (this: unknown, ...args) {
    const { $realm: realm, $raw: raw } = this as Bound;
    return method.dispatch(realm, route.find(realm, raw), this, route.passesSelf ? raw : undefined, args);
  };
}
