import {
  allResults,
  Failure,
  firstResult,
  LuaTable,
  type LuaValue,
  toNumber,
  truthy,
  typeName,
} from "../../../lua/index.js";
import { isCallable } from "../natives.js";
import { diff, same, showBoth } from "./compare.js";
import type { Luassert } from "./index.js";

export interface Verdict {
  holds: boolean;
  /** Why it failed. `not` is `"not "` if the assertion was negated. */
  explain(not: string): string;
  /** The message that the spec gave. */
  note?: LuaValue;
  /** What the assertion returns, if not its arguments. */
  results?: readonly LuaValue[];
}

/** `state` has what the modifiers before it left, such as the spy in `payload`. */
export type Assertion = (args: LuaValue[], state: LuaTable) => Verdict;

const TYPES = ["nil", "boolean", "number", "string", "table", "function", "userdata", "thread"];

function need(name: string, count: number, args: LuaValue[]): LuaValue[] {
  if (args.length < count) throw new Failure(`'${name}' needs at least ${count} argument(s), and got ${args.length}`);
  return args;
}

function wrong(name: string, position: number, expected: string, value: LuaValue): never {
  throw new Failure(`bad argument #${position} to '${name}' (${expected} expected, got ${typeName(value)})`);
}

/** The assertions about values, by name. */
export function valueAssertions(luassert: Luassert): Record<string, Assertion> {
  const { vm } = luassert;
  const show = (value: LuaValue): string => luassert.show(value);
  const being =
    (what: string, holds: (value: LuaValue) => boolean, least = 0): Assertion =>
    (args) => {
      const [value, note] = need(what, least, args);
      return { holds: holds(value), note, explain: (not) => `Expected ${show(value)} ${not}to be ${what}.` };
    };
  const comparing =
    (name: string, what: string, test: (a: LuaValue, b: LuaValue) => boolean): Assertion =>
    (args) => {
      const [expected, actual, note] = need(name, 2, args);
      const explain = (not: string): string => {
        const head = `Expected the values ${not}to be ${what}.`;
        if (not) return `${head}\nBoth are: ${show(actual)}`;
        if (!(expected instanceof LuaTable && actual instanceof LuaTable)) {
          const [was, is] = luassert.hasFormatters
            ? [show(expected), show(actual)]
            : showBoth(vm, expected, actual, luassert.depth);
          return `${head}\nExpected: ${was}\nActual:   ${is}`;
        }
        if (!same(vm, expected, actual)) return `${head}\n${diff(vm, expected, actual, luassert.depth)}`;
        return `${head}\nThey are two tables with the same contents, which 'same' accepts: ${show(actual)}`;
      };
      return { holds: test(expected, actual), note, explain };
    };
  const equal = comparing("equal", "equal", (a, b) => vm.equals(a, b));

  const textOf = (value: LuaValue): string | undefined => {
    const isText = typeof value === "string" || typeof value === "number" || vm.metamethod(value, "__tostring");
    return isText ? String(vm.tostring(value)) : undefined;
  };
  /** Takes the pattern's optional start and plain flag, either of which may be the message instead. */
  const search = (text: string | undefined, pattern: LuaValue, rest: LuaValue[]): Omit<Verdict, "explain"> => {
    const hasStart = rest[0] === undefined || toNumber(rest[0]) !== undefined;
    const [start, plain, note] = hasStart ? rest : [undefined, undefined, rest[0]];
    if (text === undefined) return { holds: false, note };
    const found = allResults(
      vm.call(luassert.strings.get(truthy(plain) ? "find" : "match"), [text, pattern, start, plain]),
    );
    return { holds: found[0] !== undefined, note, results: truthy(plain) ? [pattern] : found };
  };
  const matches: Assertion = (args) => {
    const [pattern, actual, ...rest] = need("matches", 2, args);
    if (typeof pattern !== "string") wrong("matches", 1, "string", pattern);
    const text = textOf(actual) ?? wrong("matches", 2, "string", actual);
    return {
      ...search(text, pattern, rest),
      explain: (not) => `Expected ${show(text)} ${not}to match ${show(pattern)}.`,
    };
  };

  /** Calls `fn`, and gives its error with no position, or else its first result. */
  const attempt = (name: string, fn: LuaValue): { failed: boolean; value: LuaValue; whole: LuaValue } => {
    if (!isCallable(vm, fn)) wrong(name, 1, "function", fn);
    const outcome = vm.protect(() => firstResult(vm.call(fn, [])));
    if (outcome.ok) return { failed: false, value: outcome.value, whole: undefined };
    const { value: whole } = outcome.error;
    return { failed: true, whole, value: typeof whole === "string" ? whole.replace(/^.*?:\d+: /s, "") : whole };
  };
  const explainError =
    (failed: boolean, caught: LuaValue, expected: LuaValue) =>
    (not: string): string => {
      if (not) return `Expected no ${expected === undefined ? "" : "such "}error, but caught: ${show(caught)}`;
      if (!failed)
        return `Expected an error${expected === undefined ? "" : ` like ${show(expected)}`}, but there was none.`;
      return `Expected a different error.\nExpected: ${show(expected)}\nCaught:   ${show(caught)}`;
    };
  const error: Assertion = ([fn, expected, note]) => {
    const { failed, value, whole } = attempt("has_error", fn);
    const isText = typeof expected === "string" || typeof expected === "number";
    const fits = expected === undefined || (isText ? textOf(value) === textOf(expected) : same(vm, expected, value));
    const results = [typeof expected === "string" ? (textOf(value) ?? value) : value, expected];
    return { holds: failed && fits, note, results, explain: explainError(failed, whole, expected) };
  };
  const errorMatches: Assertion = (args) => {
    const [fn, pattern, ...rest] = need("error_matches", 2, args);
    if (pattern !== undefined && typeof pattern !== "string") wrong("error_matches", 2, "string", pattern);
    const { failed, value, whole } = attempt("error_matches", fn);
    const explain = explainError(failed, whole, pattern);
    if (pattern === undefined) return { holds: failed, results: [value], explain };
    return { ...search(failed ? textOf(value) : undefined, pattern, rest), explain };
  };

  return {
    ...Object.fromEntries(
      TYPES.map((type) => [type, being(type === "nil" ? type : `a ${type}`, (v) => typeName(v) === type)]),
    ),
    true: being("true", (value) => value === true),
    false: being("false", (value) => value === false),
    truthy: being("truthy", truthy, 1),
    falsy: being("falsy", (value) => !truthy(value), 1),
    same: comparing("same", "the same", (a, b) => same(vm, a, b)),
    ...{ equal, equals: equal, matches, match: matches, error, errors: error },
    ...{
      error_matches: errorMatches,
      error_match: errorMatches,
      matches_error: errorMatches,
      match_error: errorMatches,
    },
    near(args) {
      const numbers = need("near", 3, args).slice(0, 3);
      const [expected, actual, margin] = numbers.map(
        (arg, at) => toNumber(arg) ?? wrong("near", at + 1, "number", arg),
      );
      return {
        holds: actual >= expected - margin && actual <= expected + margin,
        note: args[3],
        explain: (not) => `Expected ${show(actual)} ${not}to be within ${show(margin)} of ${show(expected)}.`,
      };
    },
    unique([list, deep, note]) {
      if (!(list instanceof LuaTable)) wrong("unique", 1, "table", list);
      const values = list.entries().map(([, value]) => value);
      const alike = (a: LuaValue, b: LuaValue): boolean => (deep === true ? same(vm, a, b) : vm.equals(a, b));
      return {
        holds: values.every((a, at) => !values.slice(0, at).some((b) => alike(a, b))),
        note: typeof deep === "boolean" ? note : (deep ?? note),
        explain: (not) => `Expected the values of ${show(list)} ${not}to be unique.`,
      };
    },
    returned_arguments: ([count, ...values]) => ({
      holds: count === values.length,
      explain: (not) => `Expected ${not}to get ${show(count)} value(s), and got ${values.length}.`,
    }),
    holes([length], state) {
      const list = state.get("payload");
      if (!(list instanceof LuaTable)) throw new Failure("'holes' must come after 'array(list)'");
      const last =
        toNumber(length) ??
        list.entries().reduce((max, [key]) => (Number.isInteger(key) ? Math.max(max, key as number) : max), 0);
      let at = 1;
      while (at <= last && list.getNumber(at) !== undefined) at++;
      const explain = (not: string): string =>
        `Expected ${show(list)} to have ${not ? `no hole, but [${at}] is one` : "a hole"}.`;
      return { holds: at <= last, results: [at <= last ? at : undefined], explain };
    },
  };
}
