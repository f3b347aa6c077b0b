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
  /** The JavaScript exception that this error was made from, if it was no deliberate `Failure`. */
  cause: unknown = undefined;
  private entries: StackEntry[] | (() => StackEntry[]) | undefined = undefined;

  constructor(public value: LuaValue) {}

  /** The Lua stack where it was raised, innermost first. `Vm.protect` fills it in. */
  get stack(): StackEntry[] | undefined {
    if (typeof this.entries === "function") this.entries = this.entries();
    return this.entries;
  }

  set stack(entries: StackEntry[] | undefined) {
    this.entries = entries;
  }

  get hasStack(): boolean {
    return this.entries !== undefined;
  }

  /** Most errors are caught by a `pcall` that never looks at the stack, so its text is made on demand. */
  deferStack(make: () => StackEntry[]): void {
    this.entries = make;
  }
}

/** A Lua error from code that has no VM at hand. Its message gains the position of the nearest Lua caller. */
export class Failure extends Error {
  constructor(message?: string, options?: ErrorOptions) {
    // Nobody reads its JavaScript stack, and capturing one takes far longer than the rest of a caught error.
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    super(message, options);
    Error.stackTraceLimit = limit;
  }
}

/** A failure of one of Lua's own operations. Inside a C function it gains no position, as in 5.1. */
export class OperationFailure extends Failure {}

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
