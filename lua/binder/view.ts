import { Failure } from "../errors.js";
import type { LuaTable } from "../table.js";
import type { Thread } from "../thread.js";
import { isFunction, type LuaFunction, type Userdata } from "../values.js";
import { Member } from "./member.js";
import type { Realm } from "./realm.js";
import { givesSeveral, mayGiveSeveral } from "./signature.js";

/** The TypeScript side of a Lua object. `$` cannot be part of a Lua name, so these hide no field. */
export interface Bound {
  readonly $raw: LuaTable | Userdata | LuaFunction | Thread;
  readonly $realm: Realm;
}

/** How the views that share a prototype treat the names that are none of their methods. */
export interface Access {
  /** `plain` tables have no TypeScript class, so a capital letter marks a method. `globals` are read raw. */
  style: "class" | "plain" | "globals";
  falseIsNil: ReadonlySet<string>;
}

/**
 * A typed view of a Lua table, which holds all the state. Subclasses `declare` their fields and have no constructor.
 * Reading or writing any property reads or writes the table, with its metamethods.
 */
export abstract class View implements Bound {
  declare readonly $raw: LuaTable;
  declare readonly $realm: Realm;
  /** @internal */
  declare readonly $access: Access;

  [Symbol.toPrimitive](hint: string): unknown {
    if (hint === "string") return this.$realm.vm.tostring(this.$raw);
    throw new Failure("attempt to compute with a table value");
  }
}

/** One property of the views that share a prototype. */
class Property extends Member {
  private readonly isMethod: boolean;
  private readonly falseIsNil: boolean;

  constructor(name: string, { style, falseIsNil }: Access) {
    super(name);
    this.isMethod = style === "plain" && /^[A-Z]/.test(name);
    this.falseIsNil = falseIsNil.has(name);
  }

  get(table: LuaTable, realm: Realm): unknown {
    const value = this.read(realm.vm, realm.properties, table);
    if (typeof value !== "object") return value === false && this.falseIsNil ? undefined : value;
    if (!this.isMethod || !isFunction(value)) return realm.toJs(value);
    return realm.methodView(value, true, givesSeveral(this.name) || (mayGiveSeveral(this.name) ? undefined : false));
  }

  set(table: LuaTable, realm: Realm, value: unknown): void {
    this.write(realm.vm, realm.properties, table, realm.toLua(value));
  }
}

class Global extends Member {
  private readonly several = givesSeveral(this.name);

  get(table: LuaTable, realm: Realm): unknown {
    const value = this.readRaw(table);
    return this.several && isFunction(value) ? realm.methodView(value, false, true) : realm.toJs(value);
  }

  set(table: LuaTable, realm: Realm, value: unknown): void {
    this.writeRaw(realm.vm, table, realm.toLua(value));
  }
}

/** These are short enough for V8 to inline everywhere, and it then knows where the view keeps its two fields. */
function accessorOf(property: Property | Global): PropertyDescriptor & ThisType<View> {
  return {
    get() {
      return property.get(this.$raw, this.$realm);
    },
    set(value: unknown) {
      property.set(this.$raw, this.$realm, value);
    },
  };
}

/** Computed names could otherwise grow a prototype without end. */
const MOST_ACCESSORS = 8192;
/** Each addition makes V8 copy the prototype's layout and forget what it knew of it, so a name must earn its place. */
const USES_TO_SETTLE = 4;

/** What has been asked of each prototype's views, and how often. */
const asked = new Map<Access, Map<string, { property: Property | Global; uses: number }>>();

/** Makes the property for a name. Once that is in use, its accessor goes on the prototype, where V8 can inline it. */
function propertyOf(view: View, name: string): Property | Global {
  const { $access: access } = view;
  let names = asked.get(access);
  if (names === undefined) asked.set(access, (names = new Map()));
  let entry = names.get(name);
  if (entry === undefined) {
    entry = { property: access.style === "globals" ? new Global(name) : new Property(name, access), uses: 0 };
    if (names.size < MOST_ACCESSORS) names.set(name, entry);
  }
  if (++entry.uses === USES_TO_SETTLE)
    Object.defineProperty(Object.getPrototypeOf(view), name, accessorOf(entry.property));
  return entry.property;
}

for (const name of ["$raw", "$realm", "$access"]) Object.defineProperty(View.prototype, name, { writable: true });

Object.setPrototypeOf(
  View.prototype,
  new Proxy(Object.create(null) as object, {
    get(_, name, view: View): unknown {
      return typeof name === "symbol" || view.$raw === undefined
        ? undefined
        : propertyOf(view, name).get(view.$raw, view.$realm);
    },
    set(_, name, value, view: View): boolean {
      if (typeof name === "symbol") return false;
      propertyOf(view, name).set(view.$raw, view.$realm, value);
      return true;
    },
  }),
);

export type ViewMaker = new (raw: LuaTable, realm: Realm) => View;

/** A constructor of views that inherit from `parent`. */
export function viewMaker(parent: object, access: Access): ViewMaker {
  function Maker(this: { $raw: LuaTable; $realm: Realm }, raw: LuaTable, realm: Realm): void {
    this.$raw = raw;
    this.$realm = realm;
  }
  Maker.prototype = Object.create(parent, { $access: { value: access } }) as object;
  return Maker as unknown as ViewMaker;
}

export const PlainView = viewMaker(View.prototype, { style: "plain", falseIsNil: new Set() });
export const GlobalsView = viewMaker(View.prototype, { style: "globals", falseIsNil: new Set() });
