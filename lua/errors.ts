import type { LuaValue } from "./values.js";

/** One level of a call stack, as it stood at some moment. */
export interface StackEntry {
  /** The chunk's name, such as `@scripts/main.lua`, or `=[C]` for a function written in TypeScript. */
  source: string;
  /** The line being run, or -1. */
  line: number;
  /** The level's line of a traceback, such as `main.lua:3: in function 'f'`. */
  text: string;
}

/** A Lua error on its way to a `pcall`. It is no `Error`, since a JavaScript stack would only cost time. */
export class Thrown {
  /** The Lua stack where it was raised, innermost first. `Vm.protect` fills it in. */
  stack: StackEntry[] | undefined = undefined;

  constructor(public value: LuaValue) {}
}

/** A Lua error from code that has no VM at hand. Its message gains the position of the nearest Lua caller. */
export class Failure extends Error {}

/** A wrong argument to the running native: `bad argument #1 to 'name' (problem)`. The first argument is 1. */
export class BadArgument extends Failure {
  constructor(
    readonly position: number,
    readonly problem: string,
  ) {
    super(`bad argument #${position} (${problem})`);
  }
}

/** Ends the run. No `pcall` or `coroutine.resume` catches it. */
export class Halt extends Error {
  /** The Lua stack where it was raised, innermost first. */
  luaStack: StackEntry[] | undefined = undefined;
}

/** A time or memory limit was passed. */
export class LimitExceeded extends Halt {
  constructor(
    readonly limit: "time" | "memory",
    message: string,
  ) {
    super(message);
  }
}
