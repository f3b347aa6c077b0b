import { Field } from "../field.js";
import type { LuaTable } from "../table.js";
import { type Method, MethodNative } from "./method.js";
import { prepare } from "./native-object.js";
import type { Realm } from "./realm.js";
import type { Bound } from "./view.js";

function throughTable(method: Method): unknown {
  const field = new Field(method.name);
  return function (this: Library, ...args: unknown[]): unknown {
    return method.dispatch(this.$realm, this.$raw.getField(field), this, undefined, args);
  };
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
    for (const method of prepare(new.target, native, throughTable)) {
      const fn = new MethodNative(method, (...args) => method.runForLua($realm, this, args), !native);
      fn.view = $realm.bindFunction(fn, (...args: unknown[]) => method.runForHost($realm, this, args));
      $raw.set(method.name, fn);
    }
  }
}
