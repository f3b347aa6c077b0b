import {
  Failure,
  firstResult,
  LuaTable,
  type LuaValue,
  Native,
  NO_RESULTS,
  toNumber,
  typeName,
} from "../../../lua/index.js";
import { isEntity } from "../../inspect.js";
import { isCallable, library, pack, unpack } from "../natives.js";
import type { Assertion } from "./assertions.js";
import { same } from "./compare.js";
import type { Luassert } from "./index.js";

/** In Lua, so that a function which is spied on can still yield. */
const CALL = `
local called, returned = ...
return function(spy, ...)
  called(spy, ...)
  return returned(spy, spy.callback(...))
end`;
const CALLS_SHOWN = 5;
const COUNTS: Record<string, (calls: number, wanted: number) => boolean> = {
  at_least: (calls, wanted) => calls >= wanted,
  at_most: (calls, wanted) => calls <= wanted,
  more_than: (calls, wanted) => calls > wanted,
  less_than: (calls, wanted) => calls < wanted,
};

type Log = "calls" | "returnvals";

/** `spy`, and the assertions about spies. A spy is a callable table that keeps its calls in `calls`. */
export class Spies {
  readonly table: LuaTable;
  /** For each open snapshot, the spies made since. */
  readonly snapshots: LuaTable[][] = [];
  private readonly metatable = new LuaTable();
  private readonly methods: LuaTable;

  constructor(private readonly luassert: Luassert) {
    const { vm } = luassert;
    const recorder = (log: Log): Native =>
      new Native(log, (spy, ...values) => this.record(spy as LuaTable, log, values));
    this.metatable.set(
      "__call",
      firstResult(vm.call(vm.load(CALL, "=spy"), [recorder("calls"), recorder("returnvals")])),
    );
    const finder =
      (log: Log) =>
      (spy: LuaValue, values: LuaValue): LuaValue[] => {
        const found = this.find(spy as LuaTable, log, unpack(values));
        return [found !== undefined, found?.get("vals")];
      };
    this.methods = library({
      clear: (spy) => this.clear(spy),
      called: (spy, times) => {
        const { length } = this.entries(spy as LuaTable, "calls");
        return [times === undefined ? length > 0 : length === times, length];
      },
      called_with: finder("calls"),
      returned_with: finder("returnvals"),
    });
    this.table = library(
      { new: (fn) => this.create(fn), on: (object, key) => this.on(object, key), is_spy: (value) => this.isSpy(value) },
      { __call: (_, fn) => this.create(fn) },
    );
  }

  isSpy(value: LuaValue): value is LuaTable & { metatable: LuaTable } {
    return value instanceof LuaTable && value.metatable === this.metatable;
  }

  /** `undo` runs at the first `revert`, which gives what the spy stood for. */
  create(callback: LuaValue = new Native("spy", () => NO_RESULTS), undo?: () => void): LuaTable {
    if (!isCallable(this.luassert.vm, callback))
      throw new Failure(`cannot spy on a ${typeName(callback)}: it cannot be called`);
    const spy = LuaTable.from({ callback, original: callback });
    for (const [name, method] of this.methods.entries()) spy.set(name, method);
    const revert = new Native("revert", () => {
      undo?.();
      undo = undefined;
      return spy.get("original");
    });
    spy.set("revert", revert);
    spy.metatable = this.metatable;
    this.snapshots.at(-1)?.push(spy);
    return this.clear(spy);
  }

  /** Puts a spy in the place of `object[key]`. It calls `callback`, or else what was there. */
  on(object: LuaValue, key: LuaValue, callback?: LuaValue): LuaTable {
    const { vm } = this.luassert;
    const original = vm.index(object, key);
    const spy = this.create(callback ?? original, () => vm.setIndex(object, key, original));
    spy.set("original", original);
    vm.setIndex(object, key, spy);
    return spy;
  }

  clear(spy: LuaValue): LuaTable {
    if (!this.isSpy(spy)) throw new Failure("call 'clear' on a spy, with a colon");
    for (const log of ["calls", "returnvals"]) spy.set(log, new LuaTable());
    return spy;
  }

  revert(spy: LuaTable): LuaValue {
    return firstResult(this.luassert.vm.call(spy.get("revert"), [spy]));
  }

  /** Whether `values` are what `wanted` asks for. `refs` are the values themselves, where `values` are copies. */
  fit(wanted: readonly LuaValue[], values: readonly LuaValue[], refs = values): boolean {
    const { vm, matchers } = this.luassert;
    const judge = (a: LuaValue, b: LuaValue): boolean | undefined => {
      if (matchers.isMatcher(a)) return matchers.accepts(a, b);
      return a instanceof LuaTable && vm.metamethod(a, "__eq") !== undefined ? vm.equals(a, b) : undefined;
    };
    return (
      wanted.length === values.length &&
      wanted.every((a, at) => same(vm, a, (matchers.isRef(a) ? refs : values)[at], judge))
    );
  }

  /** A deep copy, so that a later change does not rewrite a call. Entities, spies and the globals stand for themselves. */
  copy(value: LuaValue, copies = new Map<LuaTable, LuaTable>()): LuaValue {
    const { vm, matchers } = this.luassert;
    if (
      !(value instanceof LuaTable) ||
      isEntity(value) ||
      this.isSpy(value) ||
      matchers.isMatcher(value) ||
      value === vm.globals
    )
      return value;
    let copy = copies.get(value);
    if (copy !== undefined) return copy;
    copies.set(value, (copy = new LuaTable()));
    for (const [key, item] of value.entries()) copy.set(key, this.copy(item, copies));
    copy.metatable = value.metatable;
    return copy;
  }

  assertions(): Record<string, Assertion> {
    const { luassert } = this;
    const spyIn = (state: LuaTable): LuaTable => {
      const spy = state.get("payload");
      if (this.isSpy(spy)) return spy;
      throw new Failure(`assert.spy needs a spy or a stub, and got ${luassert.show(spy)}`);
    };
    const counting =
      (phrase: string, test: (calls: number, wanted: number) => boolean): Assertion =>
      ([times], state) => {
        const { length } = this.entries(spyIn(state), "calls");
        const wanted = toNumber(times);
        if (wanted === undefined && phrase !== "") throw new Failure(`'called ${phrase.trim()}' needs a number`);
        const count = wanted === undefined ? "" : ` ${phrase}${wanted} time(s)`;
        return {
          holds: wanted === undefined ? length > 0 : test(length, wanted),
          explain: (not) => `Expected the spy ${not}to be called${count}, but it was called ${length} time(s).`,
        };
      };
    const having =
      (log: Log, verb: string): Assertion =>
      (args, state) => {
        const spy = spyIn(state);
        const explain = (not: string): string => {
          const all = this.entries(spy, log).map((entry) => `\n  (${luassert.showList(unpack(entry.get("vals")))})`);
          const seen =
            all.length === 0
              ? "It was never called."
              : `The latest of ${all.length}:${all.slice(-CALLS_SHOWN).join("")}`;
          return `Expected the spy ${not}to ${verb} (${luassert.showList(args)}).\n${seen}`;
        };
        return { holds: this.find(spy, log, args) !== undefined, explain };
      };
    return {
      called: counting("", (calls, wanted) => calls === wanted),
      ...Object.fromEntries(
        Object.entries(COUNTS).map(([name, test]) => [`called_${name}`, counting(`${name.replace("_", " ")} `, test)]),
      ),
      called_with: having("calls", "be called with"),
      returned_with: having("returnvals", "return"),
    };
  }

  private record(spy: LuaTable, log: Log, values: LuaValue[]): LuaValue[] {
    const copies = new Map<LuaTable, LuaTable>();
    const vals = pack(values.map((value) => this.copy(value, copies)));
    (spy.get(log) as LuaTable).push(LuaTable.from({ vals, refs: pack(values) }));
    return values;
  }

  private entries(spy: LuaTable, log: Log): LuaTable[] {
    return unpack(spy.get(log)) as LuaTable[];
  }

  private find(spy: LuaTable, log: Log, wanted: LuaValue[]): LuaTable | undefined {
    return this.entries(spy, log).find((entry) =>
      this.fit(wanted, unpack(entry.get("vals")), unpack(entry.get("refs"))),
    );
  }
}
