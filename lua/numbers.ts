import type { LuaValue } from "./values.js";

const DIGITS = 14;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;
const SPECIAL = /^([+-]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)$/i;

/** A number as Lua prints it, which is C's `%.14g`. */
export function formatNumber(n: number): string {
  const size = Math.abs(n);
  if (size < 1e14 && Number.isInteger(n)) return Object.is(n, -0) ? "-0" : String(n);
  if (n !== n) return "nan";
  const sign = n < 0 ? "-" : "";
  if (size === Infinity) return `${sign}inf`;
  const scientific = roundToEven(size);
  const exponent = Number(scientific.slice(DIGITS + 2));
  if (exponent >= -4 && exponent < DIGITS) return sign + String(Number(scientific));
  const mantissa = String(Number(scientific.slice(0, DIGITS + 1)));
  return `${sign}${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** `toExponential` with 14 digits, except that an exact tie goes to the even digit, as in C. */
function roundToEven(size: number): string {
  const longer = size.toExponential(DIGITS);
  const mayTie = longer[DIGITS + 1] === "5" && Number(longer[DIGITS]) % 2 === 0;
  if (mayTie && /^0+e/.test(size.toExponential(60).slice(DIGITS + 2))) {
    return longer.slice(0, DIGITS + 1) + longer.slice(DIGITS + 2);
  }
  return size.toExponential(DIGITS - 1);
}

/** The number that a string spells, as Lua reads it with C's `strtod`. */
export function parseNumber(text: string): number | undefined {
  const numeral = trimmed(text);
  if (DECIMAL.test(numeral)) return Number(numeral);
  const hex = HEXADECIMAL.exec(numeral);
  if (hex) {
    const [, sign, whole, fraction = "", exponent = "0"] = hex;
    const digits = Number(`0x${whole}${fraction}`);
    const size = digits === 0 ? 0 : digits * 2 ** (Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -size : size;
  }
  const special = SPECIAL.exec(numeral);
  if (!special) return undefined;
  if (!special[2]) return NaN;
  return special[1] === "-" ? -Infinity : Infinity;
}

/** The text up to its first zero byte, less what C counts as white space at either end. */
function trimmed(text: string): string {
  let start = 0;
  let end = text.indexOf("\0");
  if (end < 0) end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

function isSpace(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** A number, or a string that spells one. */
export function toNumber(value: LuaValue): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseNumber(value) : undefined;
}

/** Lua's `%`, which takes the divisor's sign. */
export function modulo(a: number, b: number): number {
  return a - Math.floor(a / b) * b;
}

/** C's `pow`. JavaScript's differs on a base of 1 or -1, and misses some powers of ten by a bit. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return Number(`1e${exponent}`);
  return base ** exponent;
}
