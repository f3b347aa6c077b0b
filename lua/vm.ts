import { compile } from "./compile.js";
import { LimitExceeded, Thrown, type StackEntry } from "./errors.js";
import type { Field } from "./field.js";
import { formatNumber } from "./numbers.js";
import type { Proto } from "./proto.js";
import { Shape } from "./shape.js";
import { LuaTable } from "./table.js";
import { Thread, type Frame } from "./thread.js";
import { Closure, firstResult, typeName, Upvalue, Userdata } from "./values.js";
import type { LuaFunction, LuaType, LuaValue, Native, Results } from "./values.js";
import { call } from "./vm/calls.js";
import { Collector } from "./vm/collector.js";
import { resume, suspend } from "./vm/coroutines.js";
import { index, indexField, setIndex, setIndexField } from "./vm/indexing.js";
import { entriesOf, frameAt, kindOf, levelOf, positionOf, snapshot, type LevelKind } from "./vm/levels.js";
import { CURSOR_HINTS } from "./vm/loops.js";
import { arithmetic, concat, equals, Events, lessEqual, lessThan, type Arithmetic } from "./vm/operators.js";
import { protect } from "./vm/protect.js";
import type { Routine } from "./vm/routine.js";
import { warmUp } from "./vm/warm-up.js";

export { activeLines } from "./vm/coverage.js";
export type { Retainer } from "./vm/collector.js";

export interface VmOptions {
  /** Defaults to lua/compile.ts. The host may put a cache in front of it. */
  compile?: (source: string, chunkname: string) => Proto;
  /** Called every few thousand units of work. Throws `LimitExceeded` past a limit. */
  poll?: () => void;
  /** The longest string that may be made. Past it, the run ends with `LimitExceeded`. */
  maxStringLength?: number;
  /** The call depth past which "stack overflow" is raised. The default is 5.1's 20000. */
  maxDepth?: number;
  /** Told when Lua reads or sets upvalues of, or yields through, a native that stands for Lua. May throw. */
  onOpaque?: (fn: Native, attempt: "upvalues" | "yield") => void;
  /** Asked at each function's first call. The array it gives, indexed by line, counts the lines that run. */
  lineCounter?: (proto: Proto) => Int32Array | undefined;
  /** Whether to collect unasked. Safe only where TypeScript holds no Lua values that the collector cannot see. */
  autoCollect?: boolean;
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; error: Thrown };

/** The units of work between polls. A call or a turn of a loop is one. */
const POLL_INTERVAL = 4096;
/** The first comes early, so that the interpreter is warmed up before V8 starts to optimise it. */
const FIRST_POLL = 100;

/** One Lua 5.1 state, with no libraries. */
export class Vm {
  readonly globals = new LuaTable();
  /** Out of Lua's reach, and the place to anchor values for the collector. */
  readonly registry = new LuaTable();
  readonly rootShape = Shape.root();
  stringMetatable: LuaTable | undefined = undefined;
  readonly collector: Collector = new Collector(this);

  // The rest of the state is for lua/ alone.
  readonly mainThread = new Thread(this.globals, undefined);
  thread = this.mainThread;
  frame = this.thread.frame;
  /** The end of the last open list of results. */
  top = 0;
  /** The work left before `settle` is due. */
  budget = FIRST_POLL;
  objectsMade = 0;
  /** How many calls are nested on JavaScript's stack, and how many of them are error handlers. */
  nesting = 0;
  handlers = 0;
  yielded: readonly LuaValue[] | undefined = undefined;
  tracing = false;
  readonly traced = new Set<Routine>();
  readonly events = new Events();
  readonly cursors = new Int32Array(CURSOR_HINTS);
  readonly typeMetatables = new Map<LuaType, LuaTable | undefined>();
  readonly maxDepth: number;
  private readonly maxStringLength: number;
  /** The part of the budget that is set aside while tracing. */
  private held = 0;
  private readonly addresses = new WeakMap<object, number>();
  private lastAddress = 0x10000000;

  constructor(readonly options: VmOptions = {}) {
    this.maxDepth = options.maxDepth ?? 20000;
    this.maxStringLength = options.maxStringLength ?? 2 ** 28;
    this.mainThread.status = "running";
  }

  /** Compiles a chunk. Throws `Thrown` with the message of a syntax error. */
  load(source: string, chunkname: string, env: LuaTable = this.thread.env): Closure {
    if (source.startsWith("\x1b")) throw new Thrown("attempt to load a binary chunk");
    const proto = (this.options.compile ?? compile)(source, chunkname);
    this.budget -= source.length >> 4;
    const upvalues = proto.upvalues.map(() => new Upvalue([undefined], 0));
    return new Closure(proto, upvalues, env);
  }

  /** Calls a function, or a value with `__call`. Nothing can yield through it. Use it inside `protect`. */
  call(fn: LuaValue, args: readonly LuaValue[]): Results {
    return call(this, fn, args);
  }

  /**
   * Runs `body`, and turns whatever it throws into a Lua error, while the Lua frames are still in place. `handler`
   * runs there too, as in `xpcall`. A `Halt` gains its stack and passes on.
   */
  protect<T>(body: () => T, handler?: LuaValue): Outcome<T> {
    return protect(this, body, handler);
  }

  /** `object[key]`, with metamethods and suppliers. */
  index(object: LuaValue, key: LuaValue): LuaValue {
    return index(this, object, key);
  }

  setIndex(object: LuaValue, key: LuaValue, value: LuaValue): void {
    setIndex(this, object, key, value);
  }

  indexField(object: LuaValue, field: Field): LuaValue {
    return indexField(this, object, field);
  }

  setIndexField(object: LuaValue, field: Field, value: LuaValue): void {
    setIndexField(this, object, field, value);
  }

  metatableOf(value: LuaValue): LuaTable | undefined {
    if (typeof value === "string") return this.stringMetatable;
    if (value instanceof LuaTable || value instanceof Userdata) return value.metatable;
    return this.typeMetatables.get(typeName(value));
  }

  /** Sets a value's metatable, or that of its whole type, whatever `__metatable` says. */
  setMetatable(value: LuaValue, metatable: LuaTable | undefined): void {
    if (typeof value === "string") this.stringMetatable = metatable;
    else if (value instanceof LuaTable || value instanceof Userdata) value.metatable = metatable;
    else this.typeMetatables.set(typeName(value), metatable);
  }

  /** A field of the value's metatable, by its full name, such as `__index`. */
  metamethod(value: LuaValue, name: string): LuaValue {
    return this.metatableOf(value)?.get(name);
  }

  lessThan(a: LuaValue, b: LuaValue): boolean {
    return lessThan(this, a, b);
  }

  lessEqual(a: LuaValue, b: LuaValue): boolean {
    return lessEqual(this, a, b);
  }

  equals(a: LuaValue, b: LuaValue): boolean {
    return equals(this, a, b);
  }

  arithmetic(op: Arithmetic, a: LuaValue, b: LuaValue): LuaValue {
    return arithmetic(this, op, a, op === "unm" ? a : b);
  }

  concat(a: LuaValue, b: LuaValue): LuaValue {
    return concat(this, a, b);
  }

  /** Lua's `tostring`. Addresses are numbered in the order they are asked for, so that runs repeat. */
  tostring(value: LuaValue): LuaValue {
    const handler = this.metamethod(value, "__tostring");
    if (handler !== undefined) return firstResult(call(this, handler, [value]));
    if (typeof value === "number") return formatNumber(value);
    if (typeof value !== "object") return value === undefined ? "nil" : String(value);
    return `${typeName(value)}: ${this.addressOf(value)}`;
  }

  addressOf(value: object): string {
    let address = this.addresses.get(value);
    if (address === undefined) this.addresses.set(value, (address = this.lastAddress += 16));
    return `0x${address.toString(16)}`;
  }

  /** `file:line: `, or nothing. Level 0 is the running native, and 1 its caller. */
  where(level: number): string {
    return positionOf(levelOf(frameAt(this.frame, level) ?? "tail"));
  }

  /** A thread's levels, innermost first. */
  stack(thread: Thread = this.thread): StackEntry[] {
    return entriesOf(snapshot(this.frameOf(thread)));
  }

  /** What runs at a level, or undefined past the end. */
  kindAt(level: number): LevelKind | undefined {
    const frame = frameAt(this.frame, level);
    return typeof frame === "object" ? kindOf(frame.fn) : frame;
  }

  /** The function at a level. Undefined for a lost tail call, and past the end. */
  functionAt(level: number): LuaFunction | undefined {
    const frame = frameAt(this.frame, level);
    return typeof frame === "object" ? frame.fn : undefined;
  }

  /** Charges for work done in a native's loop, and polls when that is due. */
  work(units: number): void {
    this.budget -= units < POLL_INTERVAL ? units | 0 : POLL_INTERVAL + 1;
    if (this.budget < 0) this.settle();
  }

  /** Ends the run if a string of this length may not be made. */
  checkLength(length: number): void {
    if (length <= this.maxStringLength) return;
    throw new LimitExceeded("memory", `a string grew past the limit of ${this.maxStringLength} bytes`);
  }

  createThread(fn: LuaFunction): Thread {
    const thread = new Thread(this.thread.env, fn);
    this.objectsMade++;
    return thread;
  }

  /** Runs a thread until it yields, returns or fails. One that failed keeps its frames, for a traceback. */
  resume(thread: Thread, args: readonly LuaValue[]): Outcome<readonly LuaValue[]> {
    return resume(this, thread, args);
  }

  /** `return vm.yield(values)`, from a native that Lua called, suspends the running coroutine. */
  yield(values: readonly LuaValue[]): Results {
    return suspend(this, values);
  }

  /** The running coroutine, or undefined on the main thread. */
  get running(): Thread | undefined {
    return this.thread === this.mainThread ? undefined : this.thread;
  }

  /** A thread's innermost frame. */
  frameOf(thread: Thread): Frame {
    return thread === this.thread ? this.frame : thread.frame;
  }

  /** Called when the budget is below zero. Polls, unless that was only because it is being held. */
  settle(): void {
    const left = this.budget + this.held;
    this.budget = left < 0 ? POLL_INTERVAL : left;
    this.held = 0;
    if (this.tracing) this.holdBudget();
    if (left >= 0) return;
    // A game whose work is all in TypeScript has no need of it.
    if (this.frame.fn instanceof Closure) warmUp(Vm);
    this.options.poll?.();
    this.collector.step(POLL_INTERVAL);
  }

  /** Sets the budget aside, so that the very next unit of work comes to `settle`. */
  holdBudget(): void {
    this.held += this.budget;
    this.budget = 0;
  }
}
