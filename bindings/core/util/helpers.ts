import { Failure, type List, luaType, type LuaValue, truthy } from "../../../lua/index.js";
import { Functions } from "../../base.js";
import type { Value } from "../../types.js";

/** Helper functions. They reach Lua's own library as the game's do, through the globals, where mods may replace it. */
export abstract class Helpers extends Functions {
  /** Calls a function of the standard library, such as `string.find`, and gives all its results. */
  protected library(path: string, ...args: Value[]): Value[] {
    const { vm, realm } = this.game;
    const fn = path.split(".").reduce<LuaValue>((table, name) => realm.demand(table, name), vm.globals);
    return realm.fromResults(vm.call(fn, realm.toArguments(args)));
  }

  /** `math.random`. */
  protected random(...bounds: number[]): number {
    return this.library("math.random", ...bounds)[0] as number;
  }

  /** One of `choices`, drawn with `math.random`. */
  protected pick<T>(choices: readonly T[]): T {
    return choices[this.random(choices.length) - 1];
  }

  protected print(...values: Value[]): void {
    this.library("print", ...values);
  }

  /** Lua's `==`, with metamethods. */
  protected same(a: Value, b: Value): boolean {
    if (a === b) return true;
    return (
      typeof a === "object" && typeof b === "object" && this.game.vm.equals(this.$realm.toLua(a), this.$realm.toLua(b))
    );
  }

  /** Lua's `value[key]`, for a value of any type. */
  protected index(value: Value, key: Value): Value {
    return this.$realm.toJs(this.game.vm.index(this.$realm.toLua(value), this.$realm.toLua(key)));
  }

  protected list<T>(values: T[]): List<T> {
    return this.game.table(values);
  }

  /** `values` in the order that `table.sort` gives. */
  protected sorted<T>(values: T[], comparison?: Value): List<T> {
    const list = this.list(values);
    this.library("table.sort", ...(truthy(comparison) ? [list, comparison] : [list]));
    return list;
  }
}

/** The arguments up to the first nil, which is all that `ipairs({...})` visits. */
export function untilNil<T>(values: (T | undefined)[]): T[] {
  const end = values.indexOf(undefined);
  return (end < 0 ? values : values.slice(0, end)) as T[];
}

/** An argument that the game calls string methods on. */
export function text(value: Value): string {
  if (typeof value !== "string") throw new Failure(`string expected, got ${luaType(value)}`);
  return value;
}

/** `string.upper`, which changes only ASCII. */
export function upper(value: Value): string {
  return (typeof value === "number" ? String(value) : text(value)).replace(/[a-z]+/g, (run) => run.toUpperCase());
}
