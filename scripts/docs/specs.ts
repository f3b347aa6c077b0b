// The globals of a spec. They are built from closures and metatables, which have no declarations to read, so the
// runner gives the names and this file gives the signatures.
import type { Vm } from "../../lua/index.js";
import { Forms } from "../../runtime/specs/blocks.js";
import { valueAssertions } from "../../runtime/specs/luassert/assertions.js";
import { Luassert } from "../../runtime/specs/luassert/index.js";
import { FILLERS } from "../../runtime/specs/luassert/words.js";
import { byName, type Member, type Parameter, type Shape } from "./model.js";
import { namedEntries } from "./values.js";

const NAME: Parameter = { name: "name", type: "string", optional: false };
const BODY: Parameter = { name: "body", type: "fun()", optional: false };
const TEST = [NAME, { ...BODY, optional: true }];

/** Each line has names, their parameters or their type, and what they do. */
const GLOBALS: [string, Parameter[] | string, string][] = [
  ["describe context", [NAME, BODY], "Groups tests."],
  ["insulate", [NAME, BODY], "Groups tests, and undoes their changes to globals and modules."],
  ["expose", [NAME, BODY], "Groups tests, and keeps their changes to globals and modules."],
  ["it spec test", TEST, "Declares a test. With no body, it is pending."],
  ["pending", TEST, "Declares a test that does not run or, within a test, ends it as pending."],
  ["setup strict_setup", [BODY], "Runs once before the block's tests."],
  ["teardown strict_teardown", [BODY], "Runs once after the block's tests."],
  ["lazy_setup", [BODY], "Like `setup`, if any of the block's tests runs."],
  ["lazy_teardown", [BODY], "Like `teardown`, if any of the block's tests ran."],
  ["before_each", [BODY], "Runs before each test of the block."],
  ["after_each", [BODY], "Runs after each test of the block."],
  ["finally", [BODY], "Runs when the present test ends, however it ends."],
  ["randomize", [], "Does nothing: tests run in the order written."],
  ["assert", "spec.Assert", "Lua's `assert`, and the start of each assertion, as in `assert.are.same(a, b)`."],
  ["spy", "spec.Spies", "Makes functions that record their calls."],
  ["stub", "spec.Stubs", "Replaces a function with one that only records its calls."],
  ["mock", "spec.Mocks", "Spies on, or stubs, every function of a table."],
  ["match", "spec.Match", "Makes matchers, which stand for arguments in `called_with`."],
];

const ASSERTIONS: [RegExp, string][] = [
  [/^(same|equals?)$/, "fun(expected: any, actual: any, message?: string)"],
  [/^near$/, "fun(expected: number, actual: number, margin: number, message?: string)"],
  [/^match(es)?$/, "fun(pattern: string, actual: any, ...: any)"],
  [/^errors?$/, "fun(fn: function, expected?: any, message?: string)"],
  [/error/, "fun(fn: function, pattern: string, ...: any)"],
  [/_with$|^(returned_arguments|holes|unique)$/, "fun(...: any)"],
  [/^called/, "fun(times?: number)"],
];

const fields = (types: Record<string, string>): Member[] =>
  Object.entries(types).map(([name, type]) => ({ kind: "field", name, doc: "", type }));
const each = (names: string[], type: string): Member[] => fields(Object.fromEntries(names.map((name) => [name, type])));

function shapes(vm: Vm): Shape[] {
  const luassert = new Luassert(vm);
  const assertions = Object.keys({ ...valueAssertions(luassert), ...luassert.spies.assertions() }).flatMap((name) => {
    const type = ASSERTIONS.find(([pattern]) => pattern.test(name))?.[1] ?? "fun(value: any, message?: string)";
    const filler = /error/.test(name)
      ? "has"
      : /^(called|returned)/.test(name)
        ? "was"
        : /^(same|equal)/.test(name)
          ? "are"
          : "is";
    return each([name, `${filler}_${name}`, `${filler}_${filler === "has" ? "no" : "not"}_${name}`], type);
  });
  const links = [...FILLERS, ...FILLERS.map((word) => `${word}_${word === "has" ? "no" : "not"}`)];
  const newSpy = "fun(fn?: function): spec.Spy";
  const newStub = "fun(object?: table, key?: any, ...: any): spec.Stub";
  const newMock = "fun(object: table, stubs?: boolean): table";
  const matchers =
    "same equals matches near ref all_of any_of none_of is_nil is_boolean is_number is_string is_table is_function";
  return [
    {
      name: "spec.Assert",
      doc: "A chain of words that ends in an assertion. Words may be joined by `.` or `_`.",
      call: "fun(value: any, message?: any, ...: any): any",
      members: byName([
        ...assertions,
        ...each(links, "spec.Assert"),
        ...each(["spy", "stub", "array", "message"], "fun(value: any): spec.Assert"),
      ]),
    },
    {
      name: "spec.Spies",
      doc: "The global `spy`.",
      call: newSpy,
      members: fields({ new: newSpy, on: "fun(object: table, key: any): spec.Spy" }),
    },
    { name: "spec.Stubs", doc: "The global `stub`.", call: newStub, members: fields({ new: newStub }) },
    {
      name: "spec.Mocks",
      doc: "The global `mock`.",
      call: newMock,
      members: [...fields({ new: newMock }), ...each(["clear", "revert"], "fun(object: table): table")],
    },
    {
      name: "spec.Match",
      doc: "The global `match`. `match._` stands for any value.",
      members: [
        ...fields({ _: "table" }),
        ...each(links, "spec.Match"),
        ...each(matchers.split(" "), "fun(...: any): table"),
      ],
    },
    {
      name: "spec.Spy",
      doc: "A function that records its calls.",
      call: "fun(...: any): any",
      members: [
        ...fields({ calls: "table[]", returnvals: "table[]" }),
        ...each(["clear", "revert"], "fun(self: spec.Spy)"),
      ],
    },
    {
      name: "spec.Stub",
      doc: "A spy whose answers the spec chooses.",
      base: "spec.Spy",
      members: [
        ...fields({ by_default: "spec.Stub" }),
        ...each(["returns", "invokes", "on_call_with"], "fun(...: any): spec.Stub"),
      ],
    },
  ];
}

export function describeSpecs(vm: Vm): { globals: Member[]; shapes: Shape[] } {
  const globals = namedEntries(new Forms(vm, "").env).map(([name]): Member => {
    const [, type, doc = ""] = GLOBALS.find(([names]) => names.split(" ").includes(name)) ?? [];
    if (type === undefined) throw new Error(`the spec global '${name}' needs a line in scripts/docs/specs.ts`);
    if (typeof type === "string") return { kind: "field", name, doc, type };
    return { kind: "function", name, doc, isMethod: false, status: "modelled", parameters: type, results: [] };
  });
  return { globals: byName(globals), shapes: shapes(vm) };
}
