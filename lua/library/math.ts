import { BadArgument, Failure } from "../errors.js";
import { power } from "../numbers.js";
import { NO_RESULTS, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import { checkInt, checkNumber } from "./arguments.js";
import { defineLibrary } from "./define.js";
import { Random } from "./random.js";

const DEGREE = Math.PI / 180;

export function openMath(vm: Vm, seed: number): void {
  const generator = new Random(seed);
  // Each function is spelled out, since V8 would compile the products of one factory as a single slow function.
  const library = defineLibrary(vm, "math", {
    abs: (...args) => Math.abs(checkNumber(args, 1)),
    acos: (...args) => Math.acos(checkNumber(args, 1)),
    asin: (...args) => Math.asin(checkNumber(args, 1)),
    atan: (...args) => Math.atan(checkNumber(args, 1)),
    atan2: (...args) => Math.atan2(checkNumber(args, 1), checkNumber(args, 2)),
    ceil: (...args) => Math.ceil(checkNumber(args, 1)),
    cos: (...args) => Math.cos(checkNumber(args, 1)),
    cosh: (...args) => Math.cosh(checkNumber(args, 1)),
    deg: (...args) => checkNumber(args, 1) / DEGREE,
    exp: (...args) => Math.exp(checkNumber(args, 1)),
    floor: (...args) => Math.floor(checkNumber(args, 1)),
    fmod: (...args) => checkNumber(args, 1) % checkNumber(args, 2),
    frexp: (...args) => frexp(checkNumber(args, 1)),
    ldexp: (...args) => ldexp(checkNumber(args, 1), checkInt(args, 2)),
    log: (...args) => Math.log(checkNumber(args, 1)),
    log10: (...args) => Math.log10(checkNumber(args, 1)),
    max,
    min,
    modf: (...args) => modf(checkNumber(args, 1)),
    pow: (...args) => power(checkNumber(args, 1), checkNumber(args, 2)),
    rad: (...args) => checkNumber(args, 1) * DEGREE,
    sin: (...args) => Math.sin(checkNumber(args, 1)),
    sinh: (...args) => Math.sinh(checkNumber(args, 1)),
    sqrt: (...args) => Math.sqrt(checkNumber(args, 1)),
    tan: (...args) => Math.tan(checkNumber(args, 1)),
    tanh: (...args) => Math.tanh(checkNumber(args, 1)),
    random(...args) {
      // A call that fails still uses up a number.
      const fraction = generator.next();
      if (args.length === 0) return fraction;
      if (args.length > 2) throw new Failure("wrong number of arguments");
      const low = args.length === 1 ? 1 : checkInt(args, 1);
      const high = checkInt(args, args.length);
      if (low > high) throw new BadArgument(args.length, "interval is empty");
      return Math.floor(fraction * ((high - low + 1) | 0)) + low;
    },
    randomseed(...args) {
      generator.seed(checkInt(args, 1));
      return NO_RESULTS;
    },
  });
  library.set("mod", library.get("fmod"));
  library.set("pi", Math.PI);
  library.set("huge", Infinity);
}

// Unlike JavaScript's, these two pass over a NaN that is not the first argument.
function max(...args: LuaValue[]): Results {
  let largest = checkNumber(args, 1);
  for (let position = 2; position <= args.length; position++) {
    const number = checkNumber(args, position);
    if (number > largest) largest = number;
  }
  return largest;
}

function min(...args: LuaValue[]): Results {
  let least = checkNumber(args, 1);
  for (let position = 2; position <= args.length; position++) {
    const number = checkNumber(args, position);
    if (number < least) least = number;
  }
  return least;
}

function modf(number: number): Results {
  return [Math.trunc(number), Math.abs(number) === Infinity ? 1 / number : number % 1];
}

function frexp(number: number): [fraction: number, exponent: number] {
  if (number === 0 || !Number.isFinite(number)) return [number, 0];
  // The logarithm may be out by one next to a power of two.
  let exponent = Math.floor(Math.log2(Math.abs(number))) + 1;
  const size = Math.abs(scale(number, -exponent));
  if (size >= 1) exponent++;
  else if (size < 0.5) exponent--;
  return [scale(number, -exponent), exponent];
}

function ldexp(number: number, exponent: number): number {
  const [fraction, own] = frexp(number);
  return scale(fraction, Math.min(Math.max(own + exponent, -1100), 1100));
}

/** Multiplies by a power of two in two steps, since the power may be out of range where the product is not. */
function scale(number: number, exponent: number): number {
  const half = exponent >> 1;
  return number * 2 ** half * 2 ** (exponent - half);
}
