import type { LuaTable } from "../table.js";
import type { LuaValue, Results } from "../values.js";
import { reroute } from "./declarations.js";
import { type Method, MethodNative } from "./method.js";
import type { Realm } from "./realm.js";
import { Route } from "./route.js";
import type { AnyClass } from "./signature.js";
import type { Bound } from "./view.js";

const rerouted = new Map<AnyClass, Method[]>();

class TableRoute extends Route {
  override get passesSelf(): boolean {
    return false;
  }

  find(_: Realm, table: Bound["$raw"]): LuaValue {
    return this.member.readRaw(table as LuaTable);
  }
}

function call(
  this: LibraryNative,
  a?: LuaValue,
  b?: LuaValue,
  c?: LuaValue,
  d?: LuaValue,
  e?: LuaValue,
  f?: LuaValue,
  g?: LuaValue,
): Results {
  return this.method.runForLua(this.realm, this.library, a, b, c, d, e, f, g);
}

function callList(this: LibraryNative, ...args: LuaValue[]): Results {
  return this.method.runListForLua(this.realm, this.library, args);
}

/** The Lua function of a library's method. */
export class LibraryNative extends MethodNative {
  constructor(
    readonly library: Library,
    method: Method,
    standsForLua: boolean,
  ) {
    super(library.$realm, method, method.takesList ? callList : call, standsForLua);
  }

  /** A function by which TypeScript runs it, with no trip through the VM. */
  caller(): (...args: unknown[]) => unknown {
    const { realm, library, method } = this;
    if (method.takesList) return (...args) => method.runForHost(realm, library, args);
    return (a, b, c, d, e, f, g) => method.forHost(realm, method.invoke(realm, library, a, b, c, d, e, f, g));
  }
}

/**
 * Functions that take no `self`: globals, or the members of a module. Making the object puts its Lua methods into
 * `table`. It is an ordinary class otherwise, with a constructor and private state.
 */
export abstract class Library implements Bound {
  /** Whether these stand for native functions, which check their arguments on entry, and not for Lua ones. */
  static readonly native: boolean = false;

  constructor(
    readonly $realm: Realm,
    readonly $raw: LuaTable,
  ) {
    const { native } = new.target;
    let methods = rerouted.get(new.target);
    if (methods === undefined) rerouted.set(new.target, (methods = reroute(new.target, native, TableRoute)));
    for (let i = 0; i < methods.length; i++) $raw.set(methods[i].name, new LibraryNative(this, methods[i], !native));
  }
}
