import { Failure } from "../errors.js";
import { formatNumber, parseNumber } from "../numbers.js";
import { typeName } from "../values.js";
import type { Realm } from "./realm.js";
import type { Parameter } from "./signature.js";
import type { Bound } from "./view.js";

/** The Lua type of a value on the TypeScript side. */
export function luaType(value: unknown): string {
  if (value === undefined || value === null) return "nil";
  if (typeof value !== "object" && typeof value !== "function") return typeof value;
  const raw = (value as Partial<Bound>).$raw;
  if (raw !== undefined) return typeName(raw);
  return typeof value === "function" ? "function" : "table";
}

/** The error for a wrong argument. Positions start at 1 and leave out `self`. */
export function badArgument(position: number, name: string, expected: string, value: unknown): Failure {
  return new Failure(`bad argument #${position} to '${name}' (${expected} expected, got ${luaType(value)})`);
}

type Check = (value: unknown) => unknown;

/** Checks and converts one argument. A literal becomes a table first, just as if Lua had been called. */
export class Converter {
  private readonly check: Check | undefined;
  private readonly keepsNumber: boolean;
  private readonly keepsString: boolean;
  private readonly keepsNil: boolean;

  constructor(name: string, position: number, parameter: Parameter, native: boolean) {
    this.check = checkFor(name, position, parameter, native);
    this.keepsNumber = this.check === undefined || parameter.kind === "number";
    this.keepsString = this.check === undefined || parameter.kind === "string";
    this.keepsNil = this.check === undefined || parameter.optional === true;
  }

  convert(value: unknown, realm: Realm): unknown {
    if (typeof value === "number") {
      if (this.keepsNumber) return value;
    } else if (value === undefined ? this.keepsNil : typeof value === "string" && this.keepsString) return value;
    if (typeof value === "object") value = realm.normalize(value);
    return this.check === undefined ? value : this.check(value);
  }
}

/**
 * Native code checks every number and string on entry. Code that stands for Lua fails only where it computes with a
 * wrong value, and takes `false` for nil wherever it would test the value rather than keep it.
 */
function checkFor(name: string, position: number, parameter: Parameter, native: boolean): Check | undefined {
  const { kind, optional = false, use } = parameter;
  const absent = (value: unknown): boolean => optional && (value === undefined || value === false);
  if (kind === "number" && (native || use === "arithmetic")) {
    return (value) => {
      if (typeof value === "number") return value;
      if (absent(value)) return undefined;
      const number = typeof value === "string" ? parseNumber(value) : undefined;
      if (number === undefined) throw badArgument(position, name, "number", value);
      return number;
    };
  }
  if (kind === "string" && native) {
    return (value) => {
      if (typeof value === "string") return value;
      if (typeof value === "number") return formatNumber(value);
      if (absent(value)) return undefined;
      throw badArgument(position, name, "string", value);
    };
  }
  if (kind === "object" && use === "indexed") {
    // JavaScript would read nil from a number or `true`. A nil, or a `false` for it, fails only where it is indexed.
    return (value) => {
      if (typeof value === "number" || value === true) throw badArgument(position, name, "table", value);
      return value === false ? undefined : value;
    };
  }
  if (kind === "any" || !optional || use === "stored") return undefined;
  return (value) => (value === false ? undefined : value);
}

/** Puts in Lua's words a `TypeError`, which is how TypeScript meets a nil where it needs a table or a function. */
export function explain(error: TypeError, name: string, parameters: Parameter[], args: unknown[]): Error {
  const key = /properties of (?:undefined|null) \((?:reading|setting) '(.*)'\)/.exec(error.message)?.[1];
  const callee = /(\w+)(?:\(\.\.\.\))? is not a function/.exec(error.message)?.[1];
  if (key === undefined && callee === undefined) return error;
  const at = parameters.findIndex(
    ({ kind, optional, use }, i) => kind !== "any" && !optional && use !== "stored" && args[i] === undefined,
  );
  if (at >= 0) {
    const { kind } = parameters[at];
    return badArgument(at + 1, name, kind !== "object" ? kind : key === undefined ? "function" : "table", undefined);
  }
  const attempt =
    key === undefined
      ? `call '${callee}' (not a function)`
      : `index a nil value${key.startsWith("$") ? "" : ` with '${key}'`}`;
  return new Failure(`attempt to ${attempt} in '${name}'`, { cause: error });
}
