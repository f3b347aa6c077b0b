// How TypeScript calls a method: through the Lua table, so that it reaches a mod's override.
import type { LuaValue } from "../values.js";
import { Member } from "./member.js";
import { type Body, type Method, MethodNative } from "./method.js";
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
    return this.method.takesList ? listCallerOf(this, this.method) : callerOf(this, this.method);
  }
}

function callerOf(route: Route, method: Method): Body {
  return function (this: unknown, a, b, c, d, e, f, g) {
    const { $realm: realm, $raw: raw } = this as Bound;
    const found = route.find(realm, raw);
    if (found instanceof MethodNative && found.method === method) {
      const result = method.invoke(realm, this, a, b, c, d, e, f, g);
      return typeof result === "object" ? method.forHost(realm, result) : result;
    }
    // An override sees how many arguments there were.
    const args = [a, b, c, d, e, f, g].slice(0, arguments.length);
    return method.dispatch(realm, found, this, route.passesSelf ? raw : undefined, args);
  };
}

function listCallerOf(route: Route, method: Method): Body {
  return function (this: unknown, ...args) {
    const { $realm: realm, $raw: raw } = this as Bound;
    return method.dispatch(realm, route.find(realm, raw), this, route.passesSelf ? raw : undefined, args);
  };
}
