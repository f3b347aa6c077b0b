import { Field } from "../field.js";
import { LuaTable } from "../table.js";
import { type LuaValue, Native, NO_RESULTS, type Userdata } from "../values.js";
import type { Vm } from "../vm.js";
import type { Reads } from "./read-ahead.js";

const PROPERTIES = "_";

/**
 * Properties with setters. An object keeps each as `{ value, setter }` in its table `_`, and its class has these two
 * functions as `__index` and `__newindex`. Mods reach into that layout, so it is fixed.
 */
export class Properties {
  readonly index: Native;
  readonly newindex: Native;
  readonly field = new Field(PROPERTIES);

  constructor(private readonly vm: Vm) {
    this.index = new Native("__index", (object, key) => {
      const cell = vm.index(this.cellsOf(object), key);
      return cell === undefined ? vm.index(vm.metatableOf(object), key) : vm.index(cell, 1);
    });
    this.newindex = new Native("__newindex", (object, key, value) => {
      const cell = vm.index(this.cellsOf(object), key);
      if (cell instanceof LuaTable) this.assign(object, cell, value);
      else if (key === undefined || Number.isNaN(key)) vm.setIndex(new LuaTable(), key, value);
      else (object as LuaTable).set(key, value);
      return NO_RESULTS;
    });
  }

  assign(object: LuaValue, cell: LuaTable, value: LuaValue): void {
    const old = cell.getNumber(1);
    cell.set(1, value);
    this.vm.call(cell.getNumber(2), [object, value, old]);
  }

  private cellsOf(object: LuaValue): LuaValue {
    return object instanceof LuaTable ? object.getField(this.field) : undefined;
  }
}

/**
 * A name as TypeScript reads and writes it on one kind of object. It follows metatables as Lua does, but asks no
 * supplier: the host looking for an optional member is not a mod using it.
 */
export class Member {
  readonly own: Field;
  // There are thousands of members, and few ever need these.
  private property: Field | undefined = undefined;
  private inherited: Field | undefined = undefined;
  private cells: Field | undefined = undefined;

  constructor(readonly name: string) {
    this.own = new Field(name);
  }

  readRaw(table: LuaTable): LuaValue {
    return table.getField(this.own);
  }

  read(vm: Vm, properties: Properties, table: LuaTable): LuaValue {
    const value = table.getField(this.own);
    return value !== undefined || table.metatable === undefined ? value : this.readBeyond(vm, properties, table);
  }

  /** Reads what the metatable offers. */
  readBeyond(vm: Vm, properties: Properties, object: LuaTable | Userdata): LuaValue {
    const { metatable } = object;
    if (metatable === undefined || metatable.shape.indexSlot < 0) return undefined;
    let next = metatable.values[metatable.shape.indexSlot];
    if (next === properties.index && object instanceof LuaTable) {
      const cell = this.cellOf(object);
      if (cell !== undefined) return cell.getNumber(1);
      next = metatable;
    }
    if (!(next instanceof LuaTable)) return next === undefined ? undefined : vm.indexField(object, this.own);
    const inherited = (this.inherited ??= new Field(this.name));
    const value = next.getField(inherited);
    if (value !== undefined || next.metatable === undefined || next.metatable.shape.indexSlot < 0) return value;
    return vm.indexField(next, inherited);
  }

  write(vm: Vm, properties: Properties, table: LuaTable, value: LuaValue): void {
    const { metatable } = table;
    const slot = metatable === undefined ? -1 : metatable.shape.newindexSlot;
    if (slot >= 0 && table.getField(this.own) === undefined) {
      if (metatable?.values[slot] !== properties.newindex) return vm.setIndexField(table, this.own, value);
      const cell = this.cellOf(table);
      if (cell !== undefined) return properties.assign(table, cell, value);
      // A subclass that declares no properties inherits this metamethod without the table that it needs.
      if (table.getField(properties.field) === undefined) return vm.setIndexField(table, this.own, value);
    }
    this.writeRaw(vm, table, value);
  }

  writeRaw(vm: Vm, table: LuaTable, value: LuaValue): void {
    table.setField(this.own, value, vm.rootShape);
  }

  cellOf(table: LuaTable, reads?: Reads): LuaTable | undefined {
    const cells = table.getField((this.cells ??= new Field(PROPERTIES)));
    if (!(cells instanceof LuaTable)) return undefined;
    const cell = cells.getField((this.property ??= new Field(this.name)));
    if (cell === undefined || !(cell instanceof LuaTable)) return undefined;
    reads?.add(cells).add(cell);
    return cell;
  }
}
