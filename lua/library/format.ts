import { BadArgument, Failure } from "../errors.js";
import { formatNumber } from "../numbers.js";
import type { LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { beforeZero, checkNumber, checkString, toLong, type Arguments } from "./arguments.js";
import { fixed, general, scientific } from "./decimal.js";

/** One `%` directive, with the plain text before it. */
interface Directive {
  before: string;
  flags: string;
  width: number;
  /** -1 where none is given. */
  precision: number;
  conversion: string;
  /** What is wrong with it. That is an error only once the directives before it have been served. */
  problem: string | undefined;
}

export interface Template {
  directives: Directive[];
  after: string;
}

const SLICE = 1 << 16;
const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\\n", "\r": "\\r", "\0": "\\000" };

/** `string.format`. With a VM, the result is held to its limits. */
export function format(vm: Vm | undefined, template: string, args: readonly LuaValue[]): string {
  return fillTemplate(vm, parseTemplate(vm, template), [template, ...args]);
}

export function parseTemplate(vm: Vm | undefined, text: string): Template {
  const directives: Directive[] = [];
  let before = "";
  let end = 0;
  for (const found of text.matchAll(/%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/gs)) {
    vm?.work(1);
    const [whole, flags, width, , conversion] = found;
    const precision = found.at(3);
    before += text.slice(end, found.index);
    end = found.index + whole.length;
    if (whole === "%%") {
      before += "%";
      continue;
    }
    directives.push({
      before,
      flags,
      width: Number(width),
      precision: precision === undefined ? -1 : Number(precision),
      conversion,
      problem: problemWith(flags, Math.max(width.length, precision?.length ?? 0), conversion),
    });
    before = "";
  }
  return { directives, after: before + text.slice(end) };
}

/** `args` are all the arguments of `string.format`, so the values start at the second. */
export function fillTemplate(vm: Vm | undefined, { directives, after }: Template, args: Arguments): string {
  let text = "";
  for (let i = 0; i < directives.length; i++) {
    const directive = directives[i];
    if (i + 2 > args.length) throw new BadArgument(i + 2, "no value");
    if (directive.problem !== undefined) throw new Failure(directive.problem);
    const piece = convert(directive, args, i + 2);
    vm?.checkLength(text.length + directive.before.length + piece.length + after.length);
    text += directive.before + piece;
  }
  vm?.work(text.length >> 4);
  return text + after;
}

function problemWith(flags: string, digits: number, conversion: string): string | undefined {
  if (flags.length > 5) return "invalid format (repeated flags)";
  if (digits > 2) return "invalid format (width or precision too long)";
  return /[cdiouxXeEfgGqs]/.test(conversion) ? undefined : `invalid option '%${beforeZero(conversion)}' to 'format'`;
}

function convert(directive: Directive, args: Arguments, position: number): string {
  switch (directive.conversion) {
    case "s":
      return string(directive, checkString(args, position));
    case "d":
    case "i":
      return signed(directive, toLong(checkNumber(args, position)));
    case "f":
    case "g":
    case "e":
      return float(directive, checkNumber(args, position));
    case "G":
    case "E":
      return float(directive, checkNumber(args, position)).toUpperCase();
    case "q":
      return quoted(checkString(args, position));
    case "c": {
      const code = checkNumber(args, position);
      return beforeZero(pad(directive, "", String.fromCharCode(Math.abs(code) < 2 ** 31 ? code & 255 : 0), false));
    }
    default:
      return unsigned(directive, checkNumber(args, position));
  }
}

function string(directive: Directive, text: string): string {
  const { precision } = directive;
  // 5.1 keeps long strings away from printf, so only they keep their zero bytes.
  if (precision < 0 && text.length >= 100) return text;
  return pad(directive, "", beforeZero(precision < 0 ? text : text.slice(0, precision)), false);
}

function quoted(text: string): string {
  let body = "";
  // In slices, since V8 lists every match first, and aborts on a list that is too long.
  for (let at = 0; at < text.length; at += SLICE) {
    body += text.slice(at, at + SLICE).replace(/["\\\n\r\0]/g, (character) => ESCAPES[character]);
  }
  return `"${body}"`;
}

function signed(directive: Directive, number: number): string {
  const size = Math.abs(number);
  const digits = size <= Number.MAX_SAFE_INTEGER ? String(size) : BigInt(size).toString();
  return pad(directive, sign(directive, number < 0), atLeast(directive.precision, digits), directive.precision < 0);
}

function unsigned(directive: Directive, number: number): string {
  const { conversion, precision } = directive;
  // As x86-64 casts to `unsigned long`.
  const bits = number >= 2 ** 64 ? 0n : BigInt.asUintN(64, BigInt(number >= 2 ** 63 ? number : toLong(number)));
  let digits = atLeast(precision, bits.toString(conversion === "o" ? 8 : conversion === "u" ? 10 : 16));
  let prefix = "";
  if (directive.flags.includes("#")) {
    if (conversion === "o") digits = digits.startsWith("0") ? digits : "0" + digits;
    else if (conversion !== "u" && bits !== 0n) prefix = "0x";
  }
  const text = pad(directive, prefix, digits, precision < 0);
  return conversion === "X" ? text.toUpperCase() : text;
}

function float(directive: Directive, number: number): string {
  if (!Number.isFinite(number)) {
    const name = formatNumber(number);
    return pad(directive, sign(directive, name.startsWith("-")), name.slice(-3), false);
  }
  const { conversion } = directive;
  const precision = directive.precision < 0 ? 6 : directive.precision;
  const alternate = directive.flags.includes("#");
  const size = Math.abs(number);
  let digits: string;
  if (conversion === "f") digits = fixed(size, precision);
  else if (conversion === "e" || conversion === "E") digits = scientific(size, precision);
  else digits = general(size, precision, alternate);
  if (alternate && !digits.includes(".")) digits = digits.replace(/e|$/, ".$&");
  return pad(directive, sign(directive, number < 0 || Object.is(number, -0)), digits, true);
}

function atLeast(precision: number, digits: string): string {
  if (precision < 0) return digits;
  return precision === 0 && digits === "0" ? "" : digits.padStart(precision, "0");
}

function sign({ flags }: Directive, negative: boolean): string {
  if (negative) return "-";
  if (flags === "") return "";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function pad({ flags, width }: Directive, prefix: string, body: string, allowZeros: boolean): string {
  if (width <= prefix.length + body.length) return prefix + body;
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (allowZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}
