import { Failure } from "../errors.js";
import { Shape } from "../shape.js";
import { LuaTable } from "../table.js";
import { type LuaValue, type Results, Userdata } from "../values.js";
import { luaType } from "./arguments.js";
import { ancestry, define, methodsOf } from "./declarations.js";
import { Member } from "./member.js";
import { type Method, MethodNative } from "./method.js";
import type { Realm } from "./realm.js";
import type { AnyClass } from "./signature.js";
import type { Bound } from "./view.js";

const prepared = new WeakMap<AnyClass, Method[]>();
const shapes = new WeakMap<AnyClass, Shape>();

/** Reroutes a class's methods, once, so that TypeScript calls them through `route`. */
export function prepare(type: AnyClass, native: boolean, route: (method: Method) => unknown): Method[] {
  let methods = prepared.get(type);
  if (methods === undefined) {
    methods = [...methodsOf(ancestry(type), native).values()];
    for (const method of methods) define(type.prototype as object, method.name, route(method));
    prepared.set(type, methods);
  }
  return methods;
}

function throughMetatable(method: Method): unknown {
  const member = new Member(method.name);
  return function (this: NativeObject, ...args: unknown[]): unknown {
    const { $realm: realm, $raw: raw } = this;
    return method.dispatch(realm, member.readBeyond(realm.vm, realm.properties, raw), this, raw, args);
  };
}

function nativeFor(realm: Realm, type: AnyClass, method: Method): MethodNative {
  const body = (self: LuaValue, ...args: LuaValue[]): Results => {
    if (self instanceof Userdata && self.view instanceof type) return method.runForLua(realm, self.view, args);
    throw new Failure(`calling '${method.name}' on bad self (${type.name} expected, got ${luaType(realm.toJs(self))})`);
  };
  return new MethodNative(method, body, false);
}

function fillMethods(realm: Realm, type: AnyClass, table: LuaTable): void {
  const methods = prepare(type, true, throughMetatable);
  if (methods.length === 0) return;
  if (!shapes.has(type)) shapes.set(type, Shape.of(methods.map(({ name }) => name)));
  table.shape = shapes.get(type) as Shape;
  table.values = methods.map((method) => nativeFor(realm, type, method));
}

/** The metatable that all objects of `type` share in one VM. Its `__index` is the table of methods. */
export function metatableOf(realm: Realm, type: AnyClass): LuaTable {
  let metatable = realm.classTables.get(type);
  if (metatable !== undefined) return metatable;
  metatable = LuaTable.from({ __index: LuaTable.deferred((table) => fillMethods(realm, type, table)) });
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
  readonly $raw: Userdata;

  constructor(readonly $realm: Realm) {
    prepare(new.target, true, throughMetatable);
    this.$raw = new Userdata(metatableOf($realm, new.target), this);
    this.$raw.view = this;
  }
}
