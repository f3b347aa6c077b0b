import { Failure } from "../errors.js";
import { LuaTable } from "../table.js";
import type { LuaValue } from "../values.js";
import { luaType } from "./arguments.js";
import { ancestry, methodsOf, ownMethods } from "./declarations.js";
import { type Method, type MethodNative, ObjectMethodNative, type Receivers } from "./method.js";
import { type Accessor, accessorOf, Property, Style } from "./property.js";
import type { Realm } from "./realm.js";
import { Route } from "./route.js";
import { type AnyClass, descriptionOf, lists } from "./signature.js";
import { type Bound, type View, ViewKind, type ViewMaker, type ViewType } from "./view.js";

const prepared = new Map<AnyClass, ViewClass>();

class ViewRoute extends Route {
  find(realm: Realm, table: Bound["$raw"]): LuaValue {
    return this.member.read(realm.vm, realm.properties, table as LuaTable);
  }

  accessor(): Accessor {
    const { member, method } = this;
    const caller = this.caller();
    return {
      // A hook reads as nil until somebody defines it, so that `self.OnSave?.()` works.
      get: hookNamesOf(method.owner).has(method.name)
        ? function (this: View) {
            return member.read(this.$realm.vm, this.$realm.properties, this.$raw) ? caller : undefined;
          }
        : () => caller,
      set(value: unknown) {
        const realm = this.$realm;
        member.write(realm.vm, realm.properties, this.$raw, realm.toLua(value));
      },
    };
  }
}

const hookNames = new Map<AnyClass, ReadonlySet<string>>();
const NO_NAMES: ReadonlySet<string> = new Set();

/** The methods that `type`, or a class that it extends, declares as optional. */
function hookNamesOf(type: AnyClass | undefined): ReadonlySet<string> {
  if (type === undefined) return NO_NAMES;
  let names = hookNames.get(type);
  if (names === undefined) {
    const inherited = hookNamesOf(ancestry(type)[1]);
    const own = ownMethods(type, false).filter((method) => method.isHook);
    names = own.length === 0 ? inherited : new Set([...inherited, ...own.map(({ name }) => name)]);
    hookNames.set(type, names);
  }
  return names;
}

/** A subclass of `View`, prepared so that every call of its methods goes through the Lua table. */
export class ViewClass implements Receivers {
  readonly make: ViewMaker;
  /** The nearest ancestor that is a Lua class too. */
  readonly base: ViewType | undefined;
  private readonly kind: ViewKind;
  /** What this class adds to its base. */
  private readonly methods: Map<string, Method>;
  private readonly routedForSubclasses: string[] = [];

  static of(type: ViewType): ViewClass {
    let viewClass = prepared.get(type);
    if (viewClass === undefined) prepared.set(type, (viewClass = new ViewClass(type)));
    return viewClass;
  }

  private constructor(readonly type: ViewType) {
    const types = ancestry(type);
    const baseAt = types.findIndex((other, i) => i > 0 && descriptionOf(other)?.abstract === false);
    const parts = baseAt < 0 ? types : types.slice(0, baseAt);
    this.base = baseAt < 0 ? undefined : (types[baseAt] as ViewType);
    this.methods = methodsOf(parts, false);
    this.kind = new ViewKind(type, (name) => this.describe(name));
    this.make = this.kind.make;
    if (this.base === undefined) return;
    const base = ViewClass.of(this.base);
    for (const part of parts)
      for (const name of descriptionOf(part)?.supers.split(" ") ?? []) base.routeSuperCalls(name);
  }

  /** Gives the class's Lua table a function for each method that the class adds to its base. */
  fill(realm: Realm, table: LuaTable): void {
    this.methods.forEach((method, name) => {
      if (!method.isHook) table.set(name, new ObjectMethodNative(realm, method, this, true));
    });
  }

  /** A table of another class may borrow a method. It then gets a second view, for that call alone. */
  receiverOf({ realm, method }: MethodNative, self: LuaValue): unknown {
    if (self instanceof LuaTable) {
      const view = realm.toJs(self) as View;
      return view.$kind === this.kind || view instanceof this.type ? view : new this.make(self, realm);
    }
    if (method.signature.ignoresSelf) return undefined;
    throw new Failure(`calling '${method.name}' on bad self (table expected, got ${luaType(realm.toJs(self))})`);
  }

  private methodNamed(name: string): Method | undefined {
    return this.methods.get(name) ?? (this.base && ViewClass.of(this.base).methodNamed(name));
  }

  /** A name is one of Lua's methods, a member that only TypeScript sees, or else a field of the table. */
  private describe(name: string): Accessor {
    const method = this.methodNamed(name);
    if (method !== undefined) return new ViewRoute(method).accessor();
    const types = ancestry(this.type);
    if (name in this.type.prototype) {
      const owner = types.find((type) => Object.hasOwn(type.prototype as object, name)) as AnyClass;
      return Object.getOwnPropertyDescriptor(owner.prototype, name) as Accessor;
    }
    const falseIsNil = types.some((type) => lists(descriptionOf(type)?.falseIsNil, name));
    return accessorOf(new Property(name, falseIsNil ? Style.NeverFalse : Style.Field));
  }

  /** `super.Method()` in a subclass is Lua's `Base.Method(self)`. */
  private routeSuperCalls(name: string): void {
    const method = this.methodNamed(name);
    if (method === undefined || method.isHook || this.routedForSubclasses.includes(name)) return;
    this.routedForSubclasses.push(name);
    method.keepBody();
    const { type } = this;
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      value(this: View, ...args: unknown[]) {
        const table = this.$realm.classTables.get(type);
        if (table === undefined) return method.runForHost(this.$realm, this, args);
        return method.dispatch(this.$realm, table.get(name), this, this.$raw, args);
      },
    });
  }
}
