import { Failure, firstResult, LuaTable, type LuaValue, Native, toNumber, truthy } from "../../../lua/index.js";
import { library, pack, unpack } from "../natives.js";
import type { Luassert } from "./index.js";
import { FILLERS, NEGATIONS, wordsOf } from "./words.js";

type Test = (value: LuaValue) => boolean;
type Maker = (args: LuaValue[]) => Test;

const OF_ONE_VALUE = "nil boolean number string table function userdata thread true false truthy falsy unique".split(
  " ",
);

/** The `match` table, whose matchers stand for arguments in `called_with` and its kin. */
export class Matchers {
  readonly table: LuaTable;
  private readonly makers = new Map<string, Maker>();
  private readonly metatable: LuaTable;

  constructor(private readonly luassert: Luassert) {
    this.metatable = library({
      __call: (self, value) => this.accepts(self as LuaTable, value),
      __tostring: (self) => {
        const [name, args] = ["name", "arguments"].map((key) => (self as LuaTable).get(key));
        return `match.${String(name)}${args ? `(${luassert.showList(unpack(args))})` : ""}`;
      },
    });
    this.table = this.chain([]);
    this.table.set(
      "_",
      this.make("_", undefined, () => true),
    );
    this.table.set("is_matcher", new Native("is_matcher", (value) => this.isMatcher(value)));
    this.table.set("is_ref_matcher", new Native("is_ref_matcher", (value) => this.isRef(value)));
    this.defineMakers();
  }

  isMatcher(value: LuaValue): value is LuaTable & { metatable: LuaTable } {
    return value instanceof LuaTable && value.metatable === this.metatable;
  }

  /** Whether this matcher wants the very argument, and not the copy that the spy made. */
  isRef(value: LuaValue): boolean {
    return this.isMatcher(value) && /(^|[._])ref$/.test(String(value.get("name")));
  }

  accepts(matcher: LuaTable, value: LuaValue): boolean {
    return truthy(firstResult(this.luassert.vm.call(matcher.get("callback"), [value])));
  }

  /** Adds a spec's own matcher: a function of the state and the arguments, which gives a test. */
  register(name: string, factory: LuaValue): void {
    const { vm } = this.luassert;
    this.makers.set(name, (args) => {
      const test = firstResult(vm.call(factory, [LuaTable.from({ mod: true }), pack(args), 1]));
      return (value) => truthy(firstResult(vm.call(test, [value])));
    });
  }

  unregister(name: string): void {
    this.makers.delete(name);
  }

  private defineMakers(): void {
    const { makers, luassert } = this;
    const holds = (name: string, args: LuaValue[]): boolean => luassert.holds(name, args);
    for (const name of OF_ONE_VALUE)
      makers.set(
        name,
        (args) => (value) => (name !== "unique" || value instanceof LuaTable) && holds(name, [value, ...args]),
      );
    for (const name of ["same", "equal", "equals"])
      makers.set(
        name,
        ([wanted]) =>
          (value) =>
            holds(name, [wanted, value]),
      );
    for (const name of ["match", "matches"]) {
      makers.set(name, ([pattern, ...rest]) => (value) => {
        const isText =
          typeof value === "string" ||
          typeof value === "number" ||
          luassert.vm.metamethod(value, "__tostring") !== undefined;
        return isText && holds(name, [pattern, value, ...rest]);
      });
    }
    makers.set(
      "near",
      ([wanted, margin]) =>
        (value) =>
          toNumber(value) !== undefined && holds("near", [wanted, value, margin]),
    );
    makers.set(
      "ref",
      ([wanted]) =>
        (value) =>
          value === wanted,
    );
    const counting = (name: string, isEnough: (count: number, of: number) => boolean): void =>
      void makers.set(name, (args) => {
        if (args.length === 0 || !args.every((arg) => this.isMatcher(arg)))
          throw new Failure(`'${name}' takes one or more matchers`);
        return (value) => isEnough(args.filter((arg) => this.accepts(arg, value)).length, args.length);
      });
    counting("all_of", (count, of) => count === of);
    counting("any_of", (count) => count > 0);
    counting("none_of", (count) => count === 0);
  }

  private chain(keys: readonly string[]): LuaTable {
    return library(
      {},
      {
        __index: (_, key) => this.chain([...keys, String(key)]),
        __call: (_, ...args) => {
          const isKnown = (name: string): boolean =>
            this.makers.has(name) || FILLERS.includes(name) || NEGATIONS.includes(name);
          const words = wordsOf(keys, isKnown, "matcher");
          const test = this.makers.get(words.at(-1) ?? "")?.(args);
          if (test === undefined) throw new Failure(`'match.${keys.join(".")}' names no matcher`);
          const isPositive = words.filter((word) => NEGATIONS.includes(word)).length % 2 === 0;
          return this.make(keys.join("."), pack(args), (value) => test(value) === isPositive);
        },
      },
    );
  }

  private make(name: string, args: LuaTable | undefined, test: Test): LuaTable {
    const matcher = LuaTable.from({ name, arguments: args, callback: new Native(name, test) });
    matcher.metatable = this.metatable;
    return matcher;
  }
}
