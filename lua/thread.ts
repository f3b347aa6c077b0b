import type { LuaTable } from "./table.js";
import type { LuaFunction, LuaValue, Upvalue } from "./values.js";

export type ThreadStatus = "suspended" | "running" | "normal" | "dead";

/** One active call. A thread's frames form a list that only grows, so that a call allocates nothing. */
export class Frame {
  /** Undefined only in a thread's bottom frame, which stands for the host. */
  fn: LuaFunction | undefined = undefined;
  next: Frame | undefined = undefined;
  /** The stack index where the function was, and where its results go. */
  func = 0;
  /** The stack index of register 0. A vararg function's extra arguments lie just below it. */
  base = 0;
  /** The first stack index that a call from TypeScript may use. */
  top = 0;
  /** One past the running instruction. The interpreter saves it before anything that may look. */
  pc = 0;
  /** How many results the caller takes, or a `Wanted`. */
  wanted = 0;
  /** How many calls this frame has replaced. Each still counts as a level. */
  tailCalls = 0;
  /** The instruction that the line hook saw last. */
  tracedPc = -1;
  readonly previous: Frame;
  readonly depth: number;

  constructor(previous?: Frame) {
    this.previous = previous ?? this;
    this.depth = previous === undefined ? 0 : previous.depth + 1;
  }
}

/** What `debug.sethook` was given. */
export interface Hook {
  fn: LuaValue;
  onCall: boolean;
  onReturn: boolean;
  onLine: boolean;
  /** The hook runs after this many instructions, or never if 0. */
  count: number;
  countdown: number;
}

/** A coroutine, or the main thread. */
export class Thread {
  view: object | undefined = undefined;
  status: ThreadStatus = "suspended";
  readonly stack: LuaValue[] = [undefined];
  /** The innermost frame while the thread is not running. The running thread's is `Vm.frame`. */
  frame = new Frame();
  /** The upvalues that still point into the stack, by rising index. */
  readonly open: Upvalue[] = [];
  /** The thread that is waiting for this one. */
  resumer: Thread | undefined = undefined;
  /** `Vm.nesting` when the thread was resumed. It can yield only from there. */
  nesting = -1;
  hook: Hook | undefined = undefined;
  inHook = false;

  constructor(
    /** The environment of the chunks that this thread loads. */
    public env: LuaTable,
    /** The function to run, until the first resume. */
    public body: LuaFunction | undefined,
  ) {}
}
