// Reading and writing `t[k]`, with suppliers, `__index` and `__newindex`.
import { OperationFailure } from "../errors.js";
import type { Field } from "../field.js";
import { LuaTable } from "../table.js";
import { firstResult, isFunction, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { call } from "./calls.js";
import { typeError } from "./names.js";

/** How many tables a chain of `__index` or `__newindex` may pass through. */
const MAX_CHAIN = 100;

function indexHandler(metatable: LuaTable | undefined): LuaValue {
  if (metatable === undefined) return undefined;
  const slot = metatable.shape.indexSlot;
  return slot < 0 ? undefined : metatable.values[slot];
}

function newindexHandler(metatable: LuaTable | undefined): LuaValue {
  if (metatable === undefined) return undefined;
  const slot = metatable.shape.newindexSlot;
  return slot < 0 ? undefined : metatable.values[slot];
}

/** The value that a table without `field` gets from its class, if the field has met that class. Else undefined. */
export function inherited(table: LuaTable, field: Field): LuaValue {
  const { metatable } = table;
  if (metatable === undefined || metatable.shape.indexSlot < 0) return undefined;
  if (table.supplier !== undefined && table.supplier.afterClass !== true) return undefined;
  const parent = metatable.values[metatable.shape.indexSlot];
  if (!(parent instanceof LuaTable) || parent.shape !== field.classShape || field.classSlot < 0) return undefined;
  return parent.values[field.classSlot];
}

export function indexField(vm: Vm, object: LuaValue, field: Field): LuaValue {
  for (let depth = 0; depth < MAX_CHAIN; depth++) {
    let handler: LuaValue;
    if (object instanceof LuaTable) {
      const slot = depth === 1 ? field.slotInClass(object.shape) : field.slotIn(object.shape);
      let value = slot < 0 ? undefined : object.values[slot];
      if (value === undefined && object.supplier !== undefined) value = object.supplier.missing(field.name);
      if (value !== undefined) return value;
      handler = indexHandler(object.metatable);
      if (handler === undefined) return undefined;
    } else {
      handler = indexHandler(vm.metatableOf(object));
      if (handler === undefined) throw typeError(vm, object, "index");
    }
    if (!(handler instanceof LuaTable) && isFunction(handler)) {
      return firstResult(call(vm, handler, [object, field.name]));
    }
    object = handler;
  }
  throw new OperationFailure("loop in gettable");
}

export function index(vm: Vm, object: LuaValue, key: LuaValue): LuaValue {
  for (let depth = 0; depth < MAX_CHAIN; depth++) {
    let handler: LuaValue;
    if (object instanceof LuaTable) {
      const value = object.rawget(key);
      if (value !== undefined) return value;
      handler = indexHandler(object.metatable);
      if (handler === undefined) return undefined;
    } else {
      handler = indexHandler(vm.metatableOf(object));
      if (handler === undefined) throw typeError(vm, object, "index");
    }
    if (isFunction(handler)) return firstResult(call(vm, handler, [object, key]));
    object = handler;
  }
  throw new OperationFailure("loop in gettable");
}

export function setIndexField(vm: Vm, object: LuaValue, field: Field, value: LuaValue): void {
  if (object instanceof LuaTable) {
    const handler = newindexHandler(object.metatable);
    if (handler === undefined || object.getField(field) !== undefined) {
      return object.setField(field, value, vm.rootShape);
    }
    if (isFunction(handler)) return void call(vm, handler, [object, field.name, value]);
  }
  setIndex(vm, object, field.name, value);
}

export function setIndex(vm: Vm, object: LuaValue, key: LuaValue, value: LuaValue): void {
  for (let depth = 0; depth < MAX_CHAIN; depth++) {
    let handler: LuaValue;
    if (object instanceof LuaTable) {
      if (key === undefined) throw new OperationFailure("table index is nil");
      if (typeof key === "number" && key !== key) throw new OperationFailure("table index is NaN");
      handler = newindexHandler(object.metatable);
      if (handler === undefined || object.get(key) !== undefined) return object.set(key, value, vm.rootShape);
    } else {
      handler = newindexHandler(vm.metatableOf(object));
      if (handler === undefined) throw typeError(vm, object, "index");
    }
    if (isFunction(handler)) return void call(vm, handler, [object, key, value]);
    object = handler;
  }
  throw new OperationFailure("loop in settable");
}
