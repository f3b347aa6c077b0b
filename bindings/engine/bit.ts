import { badArgument, type LuaValue, toNumber } from "../../lua/index.js";
import { EngineFunctions } from "../base.js";

function fold(name: string, values: unknown[], combine: (a: number, b: number) => number): number {
  const words = values.map((value, i) => {
    const number = typeof value === "object" ? undefined : toNumber(value as LuaValue);
    if (number === undefined) throw badArgument(i + 1, name, "number", value);
    return Math.floor(number);
  });
  return words.reduce(combine) >>> 0;
}

/** The `bit` library. Results are unsigned 32-bit numbers. */
export class Bit extends EngineFunctions {
  /** The bits set in all. @lua */
  band(first: number, ...others: number[]): number {
    return fold("band", [first, ...others], (a, b) => a & b);
  }

  /** The bits set in any. @lua */
  bor(first: number, ...others: number[]): number {
    return fold("bor", [first, ...others], (a, b) => a | b);
  }

  /** The bits set in an odd number. @lua */
  bxor(first: number, ...others: number[]): number {
    return fold("bxor", [first, ...others], (a, b) => a ^ b);
  }

  /** The bits not set. @lua */
  bnot(value: number): number {
    return ~Math.floor(value) >>> 0;
  }

  /** Shifts left. @lua */
  lshift(value: number, places: number): number {
    return places >= 32 ? 0 : (Math.floor(value) << places) >>> 0;
  }

  /** Shifts right, filling with zeros. @lua */
  rshift(value: number, places: number): number {
    return places >= 32 ? 0 : Math.floor(value) >>> places;
  }

  /** Shifts right, filling with the top bit. @lua */
  arshift(value: number, places: number): number {
    return (Math.floor(value) >> Math.min(places, 31)) >>> 0;
  }
}
