import { Failure } from "../errors.js";
import { LuaTable } from "../table.js";
import type { LuaValue, Results } from "../values.js";
import { luaType } from "./arguments.js";
import { ancestry, define, methodsOf, ownMethods } from "./declarations.js";
import { Member } from "./member.js";
import { type Method, MethodNative } from "./method.js";
import type { Realm } from "./realm.js";
import { type AnyClass, descriptionOf } from "./signature.js";
import { type View, viewMaker, type ViewMaker } from "./view.js";

export type ViewType<T extends View = View> = abstract new () => T;

const prepared = new WeakMap<AnyClass, ViewClass>();
const routes = new Map<Method, PropertyDescriptor>();

/** A subclass of `View`, prepared so that every call of its methods goes through the Lua table. */
export class ViewClass {
  readonly make: ViewMaker;
  /** The nearest ancestor that is a Lua class too. */
  readonly base: ViewType | undefined;
  /** What this class adds to its base. */
  readonly ownMethods: Method[];
  private isBase = false;

  static of(type: ViewType): ViewClass {
    let viewClass = prepared.get(type);
    if (viewClass === undefined) prepared.set(type, (viewClass = new ViewClass(type)));
    return viewClass;
  }

  private constructor(readonly type: ViewType) {
    const types = ancestry(type);
    const baseAt = types.findIndex((other, i) => i > 0 && descriptionOf(other)?.abstract === false);
    this.base = types[baseAt] as ViewType | undefined;
    const own = methodsOf(baseAt < 0 ? types : types.slice(0, baseAt), false);
    this.ownMethods = [...own.values()].filter((method) => method.body !== undefined);

    const falseIsNil = new Set(types.flatMap((other) => descriptionOf(other)?.falseIsNil ?? []));
    this.make = viewMaker(type.prototype as object, { style: "class", falseIsNil });
    methodsOf(types, false).forEach((method, name) => {
      Object.defineProperty(this.make.prototype, name, routeOf(method));
    });
    if (this.base !== undefined) ViewClass.of(this.base).becomeBase();
  }

  /** Makes the Lua function for one of the class's methods. */
  nativeFor(realm: Realm, method: Method): MethodNative {
    const body = (self: LuaValue, ...args: LuaValue[]): Results => {
      if (self instanceof LuaTable) return method.runForLua(realm, this.viewOf(realm, self), args);
      if (method.signature.ignoresSelf) return method.runForLua(realm, undefined, args);
      throw new Failure(`calling '${method.name}' on bad self (table expected, got ${luaType(realm.toJs(self))})`);
    };
    return new MethodNative(method, body, true);
  }

  /** A table of another class may borrow a method. It then gets a second view, for that call alone. */
  private viewOf(realm: Realm, table: LuaTable): View {
    const view = realm.toJs(table) as View;
    return view.$access === (this.make.prototype as View).$access || view instanceof this.type
      ? view
      : new this.make(table, realm);
  }

  private becomeBase(): void {
    if (this.isBase) return;
    this.isBase = true;
    methodsOf(ancestry(this.type), false).forEach((method) => method.body && this.routeSuperCalls(method));
  }

  /** `super.Method()` in a subclass is Lua's `Base.Method(self)`. */
  private routeSuperCalls(method: Method): void {
    const { type } = this;
    define(type.prototype as object, method.name, function (this: View, ...args: unknown[]) {
      const table = this.$realm.classTables.get(type);
      if (table === undefined) return method.runForHost(this.$realm, this, args);
      return method.dispatch(this.$realm, table.get(method.name), this, this.$raw, args);
    });
  }
}

/** The accessor by which views call a method. The classes that inherit the method share it. */
function routeOf(method: Method): PropertyDescriptor {
  let route = routes.get(method);
  if (route !== undefined) return route;
  const member = new Member(method.name);
  function call(this: View, ...args: unknown[]): unknown {
    const { $realm: realm, $raw: table } = this;
    return method.dispatch(realm, member.read(realm.vm, realm.properties, table), this, table, args);
  }
  route = {
    // A hook reads as nil until somebody defines it, so that `self.OnSave?.()` works.
    get:
      method.body === undefined || isHook(method.owner, method.name)
        ? function (this: View) {
            return member.read(this.$realm.vm, this.$realm.properties, this.$raw) ? call : undefined;
          }
        : () => call,
    set(this: View, value: unknown) {
      const realm = this.$realm;
      member.write(realm.vm, realm.properties, this.$raw, realm.toLua(value));
    },
  };
  routes.set(method, route);
  return route;
}

function isHook(type: AnyClass, name: string): boolean {
  return ancestry(type).some((other) => ownMethods(other, false).get(name)?.signature.body === "hook");
}
