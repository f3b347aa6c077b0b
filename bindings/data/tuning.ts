import { type Dict, get, type List, LuaTable, rawset, rawTable, set, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";

type Modifier = (base: Value) => Value;

declare module "../types.js" {
  interface Globals {
    /** For each computed entry of `TUNING`, its function and the value that the function is given. */
    TUNING_MODIFIERS: Dict<Value, List<Value>>;
    ORIGINAL_TUNING: Dict<string, Value>;
  }
}

/** Entries of `TUNING` that are computed each time they are read. */
export class TuningModifiers extends Functions {
  constructor(game: GameContext) {
    super(game);
    const { G } = game;
    G.TUNING_MODIFIERS = {};
    G.ORIGINAL_TUNING = {};
    const read = (_: object, key: Value): Value => {
      const entry = get(G.TUNING_MODIFIERS, key);
      return entry && (get(entry, 1) as Modifier)(get(entry, 2));
    };
    const write = (tuning: object, key: string, value: Value): void => {
      const entry = get(G.TUNING_MODIFIERS, key);
      if (entry) set(entry, 2, value);
      else rawset(tuning, key, value);
    };
    rawTable(G.TUNING).metatable = game.realm.toLua({ __index: read, __newindex: write }) as LuaTable;
  }

  /** From now on `TUNING[key]` is `modifier` of its value, or of `fallback` if it has none. A key takes one modifier. */
  AddTuningModifier(key: string, modifier?: Modifier, fallback?: Value): void {
    const { TUNING, TUNING_MODIFIERS } = this.G;
    if (truthy(get(TUNING_MODIFIERS, key)) || modifier === undefined) return;
    set(TUNING_MODIFIERS, key, [modifier, or(get(TUNING as object, key), fallback)]);
    set(TUNING as object, key, undefined);
  }
}
