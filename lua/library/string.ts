import { fromBytes, toBytes } from "../bytes.js";
import { BadArgument, Failure } from "../errors.js";
import { LuaTable } from "../table.js";
import type { LuaValue, Results } from "../values.js";
import type { Vm } from "../vm.js";
import { checkFunction, checkInt, checkLong, checkString, optionalLong, type Arguments } from "./arguments.js";
import { MAX_VALUES } from "./base.js";
import { cached } from "./cache.js";
import { define, defineLibrary } from "./define.js";
import { fillTemplate, parseTemplate } from "./format.js";
import { patternFunctions } from "./pattern/functions.js";

/** JavaScript would change the case of these bytes too, as if they were Latin-1. */
const HIGH_BYTE = /[\x80-\xff]/;

export function openString(vm: Vm): void {
  const templateOf = cached((text) => parseTemplate(vm, text));
  /** The first argument, for a function that goes through all of it. */
  const whole = (args: Arguments): string => {
    const text = checkString(args, 1);
    if (text.length > 64) vm.work(text.length >> 4);
    return text;
  };

  const library = defineLibrary(vm, "string", {
    byte,
    char,
    sub,
    len: (...args) => checkString(args, 1).length,
    format: (...args) => fillTemplate(vm, templateOf(whole(args)), args),
    reverse: (...args) => fromBytes(toBytes(whole(args)).reverse()),
    lower(...args) {
      const text = whole(args);
      return HIGH_BYTE.test(text) ? flipCase(text, "A") : text.toLowerCase();
    },
    upper(...args) {
      const text = whole(args);
      return HIGH_BYTE.test(text) ? flipCase(text, "a") : text.toUpperCase();
    },
    rep(...args) {
      const text = checkString(args, 1);
      const count = Math.max(checkInt(args, 2), 0);
      vm.checkLength(text.length * count);
      vm.work((text.length * count) >>> 4);
      return text.repeat(count);
    },
    dump(...args) {
      checkFunction(args, 1);
      throw new Failure("unable to dump given function (Postern has no bytecode)");
    },
  });
  define(library, patternFunctions(vm));
  library.set("gfind", library.get("gmatch"));
  vm.stringMetatable = LuaTable.from({ __index: library });
}

/** Changes the case of the 26 letters from `first` on. */
function flipCase(text: string, first: "a" | "A"): string {
  const low = first.charCodeAt(0);
  return fromBytes(toBytes(text).map((code) => (code >= low && code < low + 26 ? code ^ 32 : code)));
}

/** A position that may count from the end, as one that counts from the start. */
function absolute(position: number, text: string): number {
  return position < 0 ? Math.max(text.length + position + 1, 0) : position;
}

function sub(...args: LuaValue[]): Results {
  const text = checkString(args, 1);
  const first = absolute(checkLong(args, 2), text);
  return text.slice(Math.max(first, 1) - 1, absolute(optionalLong(args, 3, -1), text));
}

function byte(...args: LuaValue[]): Results {
  const text = checkString(args, 1);
  const position = absolute(optionalLong(args, 2, 1), text);
  const first = Math.max(position, 1);
  const last = Math.min(absolute(optionalLong(args, 3, position), text), text.length);
  if (first === last) return text.charCodeAt(first - 1);
  if (last - first + 1 + args.length > MAX_VALUES) throw new Failure("stack overflow (string slice too long)");
  const codes: number[] = [];
  for (let at = first - 1; at < last; at++) codes.push(text.charCodeAt(at));
  return codes;
}

function char(...args: LuaValue[]): Results {
  let text = "";
  for (let position = 1; position <= args.length; position++) {
    const code = checkInt(args, position);
    if (code < 0 || code > 255) throw new BadArgument(position, "invalid value");
    text += String.fromCharCode(code);
  }
  return text;
}
