import {
  allResults,
  Failure,
  firstResult,
  LuaTable,
  type LuaValue,
  NO_RESULTS,
  type Results,
  truthy,
  type Vm,
} from "../../../lua/index.js";
import { inspect } from "../../inspect.js";
import { anchor, AssertionFailed, type Body, isCallable, library, pack, unpack } from "../natives.js";
import { type Assertion, valueAssertions } from "./assertions.js";
import { same } from "./compare.js";
import { Matchers } from "./matchers.js";
import { Spies } from "./spies.js";
import { mockLibrary, stubLibrary } from "./stubs.js";
import { FILLERS, NEGATIONS, wordsOf } from "./words.js";

type Modifier = (state: LuaTable, args: LuaValue[]) => unknown;

const DEFAULT_DEPTH = 3;
/** What a `TableFormatLevel` below 0, which asks for everything, comes to. */
const FULL_DEPTH = 20;

/** The forms of luassert, for one VM. */
export class Luassert {
  /** `assert`, `spy`, `stub`, `mock` and `match`. */
  readonly globals: Record<string, LuaTable>;
  /** What `require` gives for each of luassert's names. */
  readonly modules: Record<string, LuaTable>;
  /** The string library's searches, out of the reach of stubs. */
  readonly strings: LuaTable;
  readonly matchers: Matchers;
  readonly spies: Spies;
  private readonly assertions: Map<string, Assertion>;
  private readonly modifiers = new Map<string, Modifier>();
  private readonly phrases = new Map<LuaValue, LuaValue>();
  private parameters = new Map<LuaValue, LuaValue>([["TableFormatLevel", DEFAULT_DEPTH]]);
  private formatters: LuaValue[] = [];
  /** The keys by which each link of a chain, such as `assert.is_not`, was reached. */
  private readonly paths = new WeakMap<LuaTable, string[]>();
  private readonly link = library({
    __index: (state, key) => this.follow(state as LuaTable, key),
    __call: (state, ...args) => this.perform(state as LuaTable, args),
  });

  constructor(readonly vm: Vm) {
    const string = vm.globals.get("string") as LuaTable;
    this.strings = LuaTable.from({ find: string.get("find"), match: string.get("match") });
    this.matchers = new Matchers(this);
    this.spies = new Spies(this);
    this.assertions = new Map(Object.entries({ ...valueAssertions(this), ...this.spies.assertions() }));
    this.defineModifiers();
    const assert = library(this.methods(), {
      __index: (_, key) => this.follow(LuaTable.from({ mod: true }), key),
      __call: (_, ...args) => (truthy(args[0]) ? args : this.fail(args[1] ?? "assertion failed!")),
    });
    this.globals = {
      assert,
      spy: this.spies.table,
      stub: stubLibrary(this),
      mock: mockLibrary(this),
      match: this.matchers.table,
    };
    const parts = Object.entries({ ...this.globals, util: this.utilities() });
    this.modules = {
      luassert: assert,
      say: this.say(),
      ...Object.fromEntries(parts.map(([name, part]) => [`luassert.${name}`, part])),
    };
  }

  get depth(): number {
    const level = this.parameters.get("TableFormatLevel");
    return typeof level !== "number" ? DEFAULT_DEPTH : level < 0 ? FULL_DEPTH : level;
  }

  get hasFormatters(): boolean {
    return this.formatters.length > 0;
  }

  show(value: LuaValue): string {
    for (const formatter of this.formatters) {
      const text = firstResult(this.vm.call(formatter, [value]));
      if (typeof text === "string") return text;
    }
    return this.spies.isSpy(value) ? "<spy>" : inspect(this.vm, value, this.depth);
  }

  showList(values: readonly LuaValue[]): string {
    return values.map((value) => this.show(value)).join(", ");
  }

  holds(assertion: string, args: LuaValue[]): boolean {
    return this.assertions.get(assertion)?.(args, new LuaTable()).holds ?? false;
  }

  fail(message: LuaValue): never {
    throw new AssertionFailed(typeof message === "string" ? this.vm.where(1) + message : message);
  }

  private defineModifiers(): void {
    const { modifiers } = this;
    for (const name of FILLERS) modifiers.set(name, () => {});
    for (const name of NEGATIONS) modifiers.set(name, (state) => state.set("mod", !state.get("mod")));
    modifiers.set("message", (state, [message]) => state.set("failure_message", message));
    for (const name of ["spy", "stub", "array"]) {
      modifiers.set(name, (state, [subject, message]) => {
        state.set("payload", subject);
        if (message !== undefined) state.set("failure_message", message);
      });
    }
  }

  /** Each link is a copy, so that one kept in a local can be used again. */
  private extend(state: LuaTable, path: string[]): LuaTable {
    const next = new LuaTable();
    for (const [key, value] of state.entries()) next.set(key, value);
    next.metatable = this.link;
    this.paths.set(next, path);
    return next;
  }

  private follow(state: LuaTable, key: LuaValue): LuaValue {
    if (typeof key !== "string" || key === "payload" || key === "failure_message") return undefined;
    return this.extend(state, [...(this.paths.get(state) ?? []), key]);
  }

  private perform(link: LuaTable, args: LuaValue[]): Results {
    const { assertions, modifiers } = this;
    const words = wordsOf(
      this.paths.get(link) ?? [],
      (name) => assertions.has(name) || modifiers.has(name),
      "assertion",
    );
    const assertion = words
      .map((word) => assertions.get(word))
      .filter((found) => found !== undefined)
      .at(-1);
    const state = this.extend(link, []);
    words.forEach((word, at) =>
      modifiers.get(word)?.(state, assertion === undefined && at === words.length - 1 ? args : []),
    );
    if (assertion === undefined) return state;
    const verdict = assertion(args, state);
    const isPositive = truthy(state.get("mod"));
    if (verdict.holds === isPositive) return verdict.results ?? args;
    const note = verdict.note ?? state.get("failure_message");
    const head = note === undefined ? "" : `${typeof note === "string" ? note : this.show(note)}\n`;
    return this.fail(head + verdict.explain(isPositive ? "" : "not "));
  }

  /** An assertion of the spec's own, whose messages are phrases of `say`. */
  private custom(callback: LuaValue, positive: LuaValue, negative: LuaValue): Assertion {
    return (args, state) => {
      const list = pack(args);
      const [holds, results] = allResults(this.vm.call(callback, [state, list, 1]));
      const explain = (not: string): string =>
        this.phrase(not ? negative : positive, this.format(list)) ?? "assertion failed!";
      return { holds: truthy(holds), results: results instanceof LuaTable ? unpack(results) : undefined, explain };
    };
  }

  private format(list: LuaValue): LuaTable {
    const plain = list instanceof LuaTable ? list.get("nofmt") : undefined;
    return pack(
      unpack(list).map((value, at) =>
        plain instanceof LuaTable && plain.getNumber(at + 1) ? value : this.show(value),
      ),
    );
  }

  private phrase(key: LuaValue, values: LuaValue): string | undefined {
    const [text, rest] = [this.phrases.get(key), unpack(values)];
    if (typeof text !== "string") return undefined;
    return text.replace(/%[%sd]/g, (slot) => (slot === "%%" ? "%" : String(this.vm.tostring(rest.shift()))));
  }

  private say(): LuaTable {
    const ignore: Body = () => NO_RESULTS;
    return library(
      { set: (_, key, text) => void this.phrases.set(key, text), set_namespace: ignore, set_fallback: ignore },
      { __call: (_, key, values) => this.phrase(key, values), __index: (_, key) => this.phrases.get(key) },
    );
  }

  private methods(): Record<string, Body> {
    const { vm, assertions, modifiers, matchers } = this;
    return {
      register: (_, kind, given, callback, positive, negative) => {
        const name = String(given).toLowerCase();
        anchor(vm, callback);
        if (kind === "assertion") assertions.set(name, this.custom(callback, positive, negative));
        else if (kind === "modifier") modifiers.set(name, (state, args) => vm.call(callback, [state, pack(args), 1]));
        else if (kind === "matcher") matchers.register(name, callback);
        else throw new Failure(`cannot register a ${this.show(kind)}: the kinds are assertion, modifier and matcher`);
        return NO_RESULTS;
      },
      unregister: (_, kind, name) => {
        if (kind === "matcher") matchers.unregister(String(name));
        else (kind === "modifier" ? modifiers : assertions).delete(String(name));
        return NO_RESULTS;
      },
      set_parameter: (_, name, value) => void this.parameters.set(name, value),
      get_parameter: (_, name) => this.parameters.get(name),
      add_formatter: (_, fn) => void (this.formatters = [fn, ...this.formatters]),
      remove_formatter: (_, fn) => void (this.formatters = this.formatters.filter((other) => other !== fn)),
      format: (_, list) => this.format(list),
      snapshot: () => this.snapshot(),
    };
  }

  /** Its `revert` undoes the spies, parameters and formatters that came after it. */
  private snapshot(): LuaTable {
    const { spies, formatters } = this;
    const [parameters, made]: [Map<LuaValue, LuaValue>, LuaTable[]] = [new Map(this.parameters), []];
    spies.snapshots.push(made);
    return library({
      revert: () => {
        const at = spies.snapshots.indexOf(made);
        if (at < 0) return NO_RESULTS;
        for (const spy of spies.snapshots.splice(at).flat().reverse()) spies.revert(spy);
        Object.assign(this, { parameters, formatters });
        return NO_RESULTS;
      },
    });
  }

  private utilities(): LuaTable {
    const { vm } = this;
    const splice = (list: LuaValue, at: LuaValue, removed: number, ...added: LuaValue[]): LuaValue => {
      if (!(list instanceof LuaTable)) throw new Failure("a table was expected");
      const values = unpack(list);
      const [gone] = values.splice(typeof at === "number" ? at - 1 : values.length - removed, removed, ...added);
      for (let index = 0; index <= values.length; index++) list.set(index + 1, values[index]);
      if (list.get("n") !== undefined) list.set("n", values.length);
      return gone;
    };
    return library({
      deepcompare: (a, b) => same(vm, a, b),
      deepcopy: (value) => this.spies.copy(value),
      callable: (value) => isCallable(vm, value),
      pack: (...values) => pack(values),
      unpack: (list) => unpack(list),
      tinsert: (list, ...rest) => splice(list, rest.length > 1 ? rest[0] : undefined, 0, rest.at(-1)),
      tremove: (list, at) => splice(list, at, 1),
    });
  }
}
