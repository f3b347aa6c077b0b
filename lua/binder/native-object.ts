import { Failure } from "../errors.js";
import { Shape } from "../shape.js";
import { LuaTable } from "../table.js";
import { type LuaValue, Userdata } from "../values.js";
import { luaType } from "./arguments.js";
import { reroute } from "./declarations.js";
import { type Method, type MethodNative, ObjectMethodNative, type Receivers } from "./method.js";
import type { Realm } from "./realm.js";
import { Route } from "./route.js";
import type { AnyClass } from "./signature.js";
import type { Bound } from "./view.js";

const prepared = new Map<AnyClass, NativeClass>();

class MetatableRoute extends Route {
  find(realm: Realm, object: Bound["$raw"]): LuaValue {
    return this.member.readBeyond(realm.vm, realm.properties, object as Userdata);
  }
}

/** A subclass of `NativeObject`, prepared so that every call of its methods goes through the metatable. */
class NativeClass implements Receivers {
  private readonly methods: Method[];
  private readonly shape: Shape;

  static of(type: AnyClass): NativeClass {
    let nativeClass = prepared.get(type);
    if (nativeClass === undefined) prepared.set(type, (nativeClass = new NativeClass(type)));
    return nativeClass;
  }

  private constructor(private readonly type: AnyClass) {
    this.methods = reroute(type, true, MetatableRoute);
    this.shape = Shape.of(this.methods.map(({ name }) => name));
  }

  fill(realm: Realm, table: LuaTable): void {
    if (this.methods.length === 0) return;
    table.shape = this.shape;
    table.values = this.methods.map((method) => new ObjectMethodNative(realm, method, this, false));
  }

  receiverOf({ name, realm }: MethodNative, self: LuaValue): unknown {
    const { type } = this;
    if (self instanceof Userdata && self.view instanceof type) return self.view;
    throw new Failure(`calling '${name}' on bad self (${type.name} expected, got ${luaType(realm.toJs(self))})`);
  }
}

/** The metatable that all objects of `type` share in one VM. Its `__index` is the table of methods. */
export function metatableOf(realm: Realm, type: AnyClass): LuaTable {
  let metatable = realm.classTables.get(type);
  if (metatable !== undefined) return metatable;
  metatable = LuaTable.from({ __index: LuaTable.deferred((table) => NativeClass.of(type).fill(realm, table)) });
  realm.classTables.set(type, metatable);
  return metatable;
}

/** The table of `type`'s methods, which Lua may patch. */
export function methodTableOf(realm: Realm, type: AnyClass): LuaTable {
  return metatableOf(realm, type).get("__index") as LuaTable;
}

/**
 * An object that Lua sees as userdata. It is an ordinary class, with a constructor and private state. Calls of its
 * Lua methods go through the metatable, so an override cannot reach the method it hides with `super`.
 */
export abstract class NativeObject implements Bound {
  declare readonly $realm: Realm;
  declare readonly $raw: Userdata;

  constructor(realm: Realm) {
    NativeClass.of(new.target);
    const raw = new Userdata(metatableOf(realm, new.target), this);
    raw.view = this;
    this.$realm = realm;
    this.$raw = raw;
  }
}
