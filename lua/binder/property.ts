// How TypeScript reads and writes a field of a table through a view.
import type { Field } from "../field.js";
import { LuaTable } from "../table.js";
import { isFunction, type LuaValue, Userdata } from "../values.js";
import { Member } from "./member.js";
import type { Realm } from "./realm.js";
import { givesSeveral, mayGiveSeveral } from "./signature.js";
import type { View } from "./view.js";

export type Accessor = PropertyDescriptor & ThisType<View>;

export const enum Style {
  /** Follows metatables. */
  Field,
  /** The same, and reads `false` as nil. */
  NeverFalse,
  /** Follows metatables, and passes `self` to a function. */
  Method,
  /** Is read and written raw. */
  Global,
}

/**
 * One property of the views that share a prototype.
 *
 * `get` and `set` have their common cases written out, which also makes them too long for V8 to inline. That keeps the
 * accessors short enough to be inlined everywhere, and spares compiling the same code again in each function of a game.
 */
export class Property {
  private readonly member: Member;
  private readonly own: Field;

  constructor(
    private readonly name: string,
    private readonly style: Style,
  ) {
    this.member = new Member(name);
    this.own = this.member.own;
  }

  get(table: LuaTable, realm: Realm): unknown {
    const { own, style } = this;
    const slot = own.slotIn(table.shape);
    let value = slot < 0 ? undefined : table.values[slot];
    if (value === undefined) {
      const { metatable } = table;
      if (metatable === undefined || metatable.shape.indexSlot < 0 || style === Style.Global) return undefined;
      const index = metatable.values[metatable.shape.indexSlot];
      const isClass = index === metatable || index === realm.properties.index;
      if (!isClass || metatable.shape !== own.classShape || own.classSlot >= 0) {
        if (isClass) own.slotInClass(metatable.shape);
        value = this.member.readBeyond(realm.vm, realm.properties, table);
      } else {
        const cell = index === metatable ? undefined : this.member.cellOf(table, realm.reads);
        if (cell !== undefined) value = cell.array.length > 0 ? cell.array[0] : cell.getNumber(1);
        else if (metatable.metatable === undefined || metatable.metatable.shape.indexSlot < 0) return undefined;
        else value = this.member.readBeyond(realm.vm, realm.properties, table);
      }
    }
    if (typeof value !== "object") return value === false && style === Style.NeverFalse ? undefined : value;
    if (value instanceof LuaTable || value instanceof Userdata) {
      realm.reads?.add(value);
      return value.view ?? realm.toJs(value);
    }
    if (style < Style.Method || !isFunction(value)) return realm.toJs(value);
    const { name } = this;
    if (style === Style.Global) return givesSeveral(name) ? realm.methodView(value, false, true) : realm.toJs(value);
    return realm.methodView(value, true, givesSeveral(name) || (mayGiveSeveral(name) ? undefined : false));
  }

  set(table: LuaTable, realm: Realm, given: unknown): void {
    const value = typeof given === "object" || typeof given === "function" ? realm.toLua(given) : (given as LuaValue);
    const { own } = this;
    const slot = own.slotIn(table.shape);
    if (slot >= 0 && table.values[slot] !== undefined) table.values[slot] = value;
    else if (this.style === Style.Global) this.member.writeRaw(realm.vm, table, value);
    else this.member.write(realm.vm, realm.properties, table, value);
  }
}

export function accessorOf(property: Property): Accessor {
  return {
    get() {
      return property.get(this.$raw, this.$realm);
    },
    set(value: unknown) {
      return property.set(this.$raw, this.$realm, value);
    },
  };
}
