import type { Proto } from "./proto.js";
import { LuaTable } from "./table.js";
import { Thread } from "./thread.js";
import { Routine } from "./vm/routine.js";

/** A Lua value. nil is `undefined`, every number is a double, and a string holds one byte in each code unit. */
export type LuaValue = LuaKey | undefined;
export type LuaKey = boolean | number | string | LuaTable | LuaFunction | Userdata | Thread;
export type LuaFunction = Closure | Native;
export type LuaType = "nil" | "boolean" | "number" | "string" | "table" | "function" | "userdata" | "thread";

/** What a call gives: one value, or an array of any number of them. Nobody changes such an array. */
export type Results = LuaValue | readonly LuaValue[];
export const NO_RESULTS: readonly LuaValue[] = [];

/** A variable that closures share: a slot of a thread's stack while open, and of its own array once closed. */
export class Upvalue {
  constructor(
    public values: LuaValue[],
    public index: number,
  ) {}
}

/** A function written in Lua. */
export class Closure {
  view: object | undefined = undefined;

  constructor(
    readonly proto: Proto,
    readonly upvalues: Upvalue[],
    public env: LuaTable,
    readonly routine: Routine = new Routine(proto),
  ) {}
}

export type NativeBody = (...args: LuaValue[]) => Results;

/** The iterators whose work a `for` loop does by itself, with no call. */
export const enum Intrinsic {
  None,
  Next,
  Ipairs,
}

/** A function written in TypeScript. */
export class Native {
  view: object | undefined = undefined;
  intrinsic = Intrinsic.None;
  /** Whether messages use `name` where the call gives none, in place of 5.1's `?`. */
  reportsName: boolean;
  /** Set only by `debug.setfenv`. */
  env: LuaTable | undefined = undefined;
  /** Lists the Lua values that `body` holds, for the collector. */
  retained: (() => Iterable<LuaValue>) | undefined = undefined;

  constructor(
    readonly name: string,
    /** It is called as a method, so a subclass may share one body among its objects. */
    readonly body: NativeBody,
    /** Whether the program being imitated has this function in Lua, where it has upvalues and can be yielded through. */
    readonly standsForLua: boolean = false,
  ) {
    this.reportsName = standsForLua;
  }
}

export class Userdata<T = unknown> {
  view: object | undefined = undefined;
  env: LuaTable | undefined = undefined;

  constructor(
    public metatable: LuaTable | undefined,
    public data: T,
  ) {}
}

export function isFunction(value: unknown): value is LuaFunction {
  return value instanceof Closure || value instanceof Native;
}

export function typeName(value: LuaValue): LuaType {
  switch (typeof value) {
    case "undefined":
      return "nil";
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
  }
  if (value instanceof LuaTable) return "table";
  if (value instanceof Userdata) return "userdata";
  return value instanceof Thread ? "thread" : "function";
}

/** Lua's truth: everything but nil and false, so `0` and `""` too. */
export function truthy<T>(value: T): value is Exclude<T, undefined | false> {
  return value !== undefined && value !== false;
}

export function firstResult(results: Results): LuaValue {
  return Array.isArray(results) ? (results[0] as LuaValue) : (results as LuaValue);
}

export function allResults(results: Results): readonly LuaValue[] {
  return Array.isArray(results) ? results : [results as LuaValue];
}
