import { Failure } from "../errors.js";
import type { LuaTable } from "../table.js";
import type { Thread } from "../thread.js";
import type { LuaFunction, Userdata } from "../values.js";
import { type Accessor, accessorOf, Property, Style } from "./property.js";
import type { Realm } from "./realm.js";

/** The TypeScript side of a Lua object. `$` cannot be part of a Lua name, so these hide no field. */
export interface Bound {
  readonly $raw: LuaTable | Userdata | LuaFunction | Thread;
  readonly $realm: Realm;
}

export type ViewType<T extends View = View> = abstract new () => T;

/**
 * A typed view of a Lua table, which holds all the state. Subclasses `declare` their fields and have no constructor.
 * Reading or writing any property reads or writes the table, with its metamethods.
 */
export abstract class View implements Bound {
  declare readonly $raw: LuaTable;
  declare readonly $realm: Realm;
  /** @internal */
  declare readonly $kind: ViewKind;

  /** A view does not inherit from its class's prototype, but takes from it what it needs. */
  static [Symbol.hasInstance](value: unknown): boolean {
    const type = (value as Partial<View> | undefined)?.$kind?.type;
    return type !== undefined && (type === this || Object.prototype.isPrototypeOf.call(this, type));
  }

  [Symbol.toPrimitive](hint: string): unknown {
    if (hint === "string") return this.$realm.vm.tostring(this.$raw);
    throw new Failure("attempt to compute with a table value");
  }
}

export type ViewMaker = new (raw: LuaTable, realm: Realm) => View;

/** Computed names could otherwise grow a prototype without end. */
const MOST_NAMES = 8192;
/** Each addition makes V8 copy the prototype's layout and forget what it knew of it, so a name must earn its place. */
const USES_TO_SETTLE = 8;
/** The milliseconds after which V8 may have optimised code that relies on a prototype, and would drop it at a change. */
const OPEN_TIME = 50;
const MOST_LAYERS = 64;

function emptyLayer(): object {
  const layer = Object.create(View.prototype) as object;
  // V8 keeps a new prototype as a dictionary, whose accessors it never inlines, until something is looked up through it.
  for (const name in Object.create(layer)) void name;
  return layer;
}

/**
 * The views that share a prototype. That starts out bare, and gains each name once it is in use. Latecomers go into
 * further layers behind it, so that those in front stay as they are.
 */
export class ViewKind {
  readonly make: ViewMaker;
  private readonly asked = new Map<string, { accessor: Accessor; uses: number }>();
  private layer: object;
  private layers = 1;
  private openUntil = Infinity;

  constructor(
    readonly type: ViewType,
    private readonly describe: (name: string) => Accessor,
  ) {
    function Maker(this: { $raw: LuaTable; $realm: Realm }, raw: LuaTable, realm: Realm): void {
      this.$raw = raw;
      this.$realm = realm;
    }
    const members = { $kind: { value: this }, $raw: { writable: true }, $realm: { writable: true } };
    Maker.prototype = this.layer = Object.create(emptyLayer(), members) as object;
    this.make = Maker as unknown as ViewMaker;
  }

  /** How to read and write a name that is not on the prototype yet. */
  accessorOf(name: string): Accessor {
    let entry = this.asked.get(name);
    if (entry === undefined) {
      entry = { accessor: this.describe(name), uses: 0 };
      if (this.asked.size < MOST_NAMES) this.asked.set(name, entry);
    }
    if (++entry.uses === USES_TO_SETTLE) Object.defineProperty(this.openLayer(), name, entry.accessor);
    return entry.accessor;
  }

  /** There is always an empty layer after the open one, since adding that is a change too. */
  private openLayer(): object {
    const now = Date.now();
    if (now > this.openUntil && this.layers < MOST_LAYERS) {
      this.layer = Object.getPrototypeOf(this.layer) as object;
      Object.setPrototypeOf(this.layer, emptyLayer());
      this.layers++;
      this.openUntil = Infinity;
    }
    this.openUntil = Math.min(this.openUntil, now + OPEN_TIME);
    return this.layer;
  }
}

for (const name of ["$raw", "$realm", "$kind"]) Object.defineProperty(View.prototype, name, { writable: true });

Object.setPrototypeOf(
  View.prototype,
  new Proxy(Object.create(null) as object, {
    get(_, name, view: View): unknown {
      if (typeof name === "symbol" || view.$raw === undefined) return undefined;
      const accessor = view.$kind.accessorOf(name);
      return accessor.get === undefined ? accessor.value : accessor.get.call(view);
    },
    set(_, name, value, view: View): boolean {
      const set = typeof name === "symbol" ? undefined : view.$kind.accessorOf(name).set;
      set?.call(view, value);
      return set !== undefined;
    },
  }),
);

/** A table with no TypeScript class. A capital letter marks a method. */
export const PlainView = new ViewKind(View, (name) =>
  accessorOf(new Property(name, /^[A-Z]/.test(name) ? Style.Method : Style.Field)),
).make;

export const GlobalsView = new ViewKind(View, (name) => accessorOf(new Property(name, Style.Global))).make;
