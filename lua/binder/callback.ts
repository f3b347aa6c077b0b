import { type LuaValue, Native, type Results } from "../values.js";
import { explain } from "./arguments.js";
import type { Realm } from "./realm.js";

export type Callable = (...args: unknown[]) => unknown;

/** Short lists are spelled out, so that V8 need not make the array. */
function run(this: CallbackNative, ...args: LuaValue[]): Results {
  const { realm, fn } = this;
  try {
    switch (args.length) {
      case 1:
        return realm.toResults(fn(realm.toJs(args[0])));
      case 2:
        return realm.toResults(fn(realm.toJs(args[0]), realm.toJs(args[1])));
      case 3:
        return realm.toResults(fn(realm.toJs(args[0]), realm.toJs(args[1]), realm.toJs(args[2])));
    }
    const values: unknown[] = [];
    for (let i = 0; i < args.length; i++) values.push(realm.toJs(args[i]));
    return realm.toResults(fn(...values));
  } catch (error) {
    throw error instanceof TypeError ? explain(error, this.name, [], []) : error;
  }
}

/** The Lua function of a plain TypeScript one, such as a listener or a setter. */
export class CallbackNative extends Native {
  constructor(
    readonly realm: Realm,
    readonly fn: Callable,
  ) {
    super(fn.name || "?", run, true);
    this.view = fn;
  }
}
