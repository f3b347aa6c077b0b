import { BadArgument, Failure } from "../../errors.js";
import { LuaTable } from "../../table.js";
import { firstResult, isFunction, Native, NO_RESULTS, truthy, typeName } from "../../values.js";
import type { LuaFunction, LuaValue, Results } from "../../values.js";
import type { Vm } from "../../vm.js";
import { asString, beforeZero, checkString, optionalInt, optionalLong, type Arguments } from "../arguments.js";
import { cached } from "../cache.js";
import type { Functions } from "../define.js";
import { findText } from "./find-text.js";
import { Pattern } from "./pattern.js";

const SPECIAL = /^[^\0]*?[$%(*+.?[^-]/;

/** `find`, `match`, `gmatch` and `gsub`. */
export function patternFunctions(vm: Vm): Functions {
  const compile = cached((source) => new Pattern(vm, beforeZero(source)));
  return {
    find(...args) {
      const subject = checkString(args, 1);
      const source = checkString(args, 2);
      const from = startOffset(args, subject);
      if (truthy(args[3]) || !SPECIAL.test(source)) {
        const start = findText(vm, subject, source, from);
        vm.work(((start < 0 ? subject.length : start) - from) >> 4);
        return start < 0 ? undefined : [start + 1, start + source.length];
      }
      const pattern = compile(source);
      if (!pattern.search(subject, from)) return undefined;
      const results: LuaValue[] = [pattern.start + 1, pattern.end];
      for (let index = 0; index < pattern.captureCount; index++) results.push(pattern.capture(subject, index));
      return results;
    },
    match(...args) {
      const subject = checkString(args, 1);
      const pattern = compile(checkString(args, 2));
      return pattern.search(subject, startOffset(args, subject)) ? matched(pattern, subject) : undefined;
    },
    gmatch(...args) {
      const subject = checkString(args, 1);
      const source = checkString(args, 2);
      // Here a leading ^ is no anchor, and stands for itself.
      const pattern = compile(source.startsWith("^") ? "%" + source : source);
      let from = 0;
      return new Native("gmatch", () => {
        if (!pattern.search(subject, from)) return NO_RESULTS;
        from = Math.max(pattern.end, pattern.start + 1);
        return matched(pattern, subject);
      });
    },
    gsub(...args) {
      const subject = checkString(args, 1);
      const pattern = compile(checkString(args, 2));
      const limit = optionalInt(args, 4, subject.length + 1);
      const replacement = asString(args[2]) ?? args[2];
      if (typeof replacement === "string" || replacement instanceof LuaTable || isFunction(replacement)) {
        return substitute(vm, subject, pattern, replacement, pattern.anchored ? Math.min(limit, 1) : limit);
      }
      throw new BadArgument(3, "string/function/table expected");
    },
  };
}

function startOffset(args: Arguments, subject: string): number {
  const position = optionalLong(args, 3, 1);
  return position < 0 ? Math.max(subject.length + position, 0) : Math.min(Math.max(position - 1, 0), subject.length);
}

function matched(pattern: Pattern, subject: string): Results {
  return pattern.captureCount > 1 ? pattern.captures(subject) : pattern.capture(subject, 0);
}

function substitute(
  vm: Vm,
  subject: string,
  pattern: Pattern,
  replacement: string | LuaTable | LuaFunction,
  limit: number,
): Results {
  const isPlain = typeof replacement === "string" && !replacement.includes("%");
  let text = "";
  let copied = 0;
  let count = 0;
  for (let from = 0; count < limit && pattern.search(subject, from); count++) {
    const { start, end } = pattern;
    from = Math.max(end, start + 1);
    let piece: string | undefined;
    if (typeof replacement !== "string") piece = lookUp(vm, subject, pattern, replacement);
    else piece = isPlain ? replacement : expand(vm, subject, pattern, replacement);
    if (piece === undefined) continue;
    vm.checkLength(text.length + start - copied + piece.length);
    text += subject.slice(copied, start) + piece;
    copied = end;
  }
  vm.checkLength(text.length + subject.length - copied);
  return [text + subject.slice(copied), count];
}

/** A replacement string with its `%1` and the like filled in. */
function expand(vm: Vm, subject: string, pattern: Pattern, template: string): string {
  vm.work(template.length >> 2);
  let text = "";
  let copied = 0;
  for (let at = template.indexOf("%"); at >= 0; at = template.indexOf("%", copied)) {
    const character = template[at + 1] ?? "\0";
    text += template.slice(copied, at);
    if (character === "0") text += subject.slice(pattern.start, pattern.end);
    else if (character >= "1" && character <= "9") text += pattern.capture(subject, Number(character) - 1);
    else text += character;
    vm.checkLength(text.length);
    copied = at + 2;
  }
  return text + template.slice(copied);
}

/** What a table or a function puts in the place of the latest match, or undefined to keep it. */
function lookUp(vm: Vm, subject: string, pattern: Pattern, source: LuaTable | LuaFunction): string | undefined {
  const value =
    source instanceof LuaTable
      ? vm.index(source, pattern.capture(subject, 0))
      : firstResult(vm.call(source, pattern.captures(subject)));
  const text = asString(value);
  if (text === undefined && truthy(value)) throw new Failure(`invalid replacement value (a ${typeName(value)})`);
  return text;
}
