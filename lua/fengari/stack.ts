import { decodeText, encodeText } from "../bytes.js";
import { BadArgument, Failure, Thrown } from "../errors.js";
import { LuaTable } from "../table.js";
import { allResults, Native, typeName, Userdata, type LuaType, type LuaValue } from "../values.js";
import type { Vm } from "../vm.js";

/** A function in the style of Lua's C API: it finds its arguments on the stack, and says how many results it pushed. */
export type StackFunction = (stack: Stack) => number;

/** The Lua stack that fengari-interop works on, over our values. Indexes count from 1, or back from -1. */
export class Stack {
  /** Turns a JavaScript value, given as light userdata, into the Lua error that throwing it raises. */
  onThrow: StackFunction | undefined = undefined;
  /** The registry, which is ours alone: `debug.getregistry` shows nothing of it. */
  readonly registry = new Map<unknown, LuaValue>();
  readonly proxies = new WeakSet<object>();
  private values: LuaValue[] = [];
  private readonly light = new Map<unknown, Userdata>();

  constructor(readonly vm: Vm) {}

  get top(): number {
    return this.values.length;
  }

  set top(top: number) {
    this.values.length = top;
  }

  at(index: number): LuaValue {
    return this.values.at(index > 0 ? index - 1 : index);
  }

  push(value: LuaValue): void {
    this.values.push(value);
  }

  pop(): LuaValue {
    return this.values.pop();
  }

  typeAt(index: number): LuaType | "light" {
    const value = this.at(index);
    return value instanceof Userdata && this.light.get(value.data) === value ? "light" : typeName(value);
  }

  textAt(index: number): string {
    return decodeText(this.at(index) as string);
  }

  pushText(text: string): void {
    this.push(encodeText(text));
  }

  pushTable(): void {
    this.push(new LuaTable());
  }

  pushUserdata(data: object): void {
    this.push(new Userdata(undefined, data));
  }

  /** Light userdata are equal when their data is. */
  pushLight(data: unknown): void {
    if (!this.light.has(data)) this.light.set(data, new Userdata(undefined, data));
    this.push(this.light.get(data));
  }

  pushFunction(body: StackFunction, name = "?"): void {
    this.push(new Native(name, (...args) => this.enter(body, args)));
  }

  /** The data of the userdata at `index`, if it has the metatable registered as `kind`. */
  dataAt(index: number, kind: string): unknown {
    const value = this.at(index);
    return value instanceof Userdata && value.metatable === this.registry.get(kind) ? value.data : undefined;
  }

  reject(index: number, expected: string): never {
    throw new BadArgument(
      index,
      `${expected} expected, got ${index > this.top ? "no value" : typeName(this.at(index))}`,
    );
  }

  fail(message: string): never {
    throw new Failure(message);
  }

  /** Calls the function that lies under `count` arguments, leaving `wanted` results, or all if that is negative. */
  call(count: number, wanted: number): void {
    const [fn, ...args] = this.values.splice(-count - 1);
    const results = allResults(this.vm.call(fn, args));
    for (let i = 0; i < (wanted < 0 ? results.length : wanted); i++) this.push(results[i]);
  }

  /** As `call`, but an error leaves its value and gives false. */
  protectedCall(count: number, wanted: number): boolean {
    const outcome = this.vm.protect(() => this.call(count, wanted));
    if (!outcome.ok) this.push(outcome.error.value);
    return outcome.ok;
  }

  /** Runs `body` on a stack of its own that holds `args`, and gives its results. */
  enter(body: StackFunction, args: LuaValue[]): LuaValue[] {
    const outer = this.values;
    this.values = args;
    try {
      const count = body(this);
      return args.slice(args.length - count);
    } catch (thrown) {
      // The VM reports an Error at the Lua caller's line. Anything else is a value, such as a callback's Lua error.
      if (thrown instanceof Error || thrown instanceof Thrown || this.onThrow === undefined) throw thrown;
      this.pushLight(thrown);
      const [value] = this.enter(this.onThrow, [this.pop()]);
      if (typeof thrown !== "symbol") this.light.delete(thrown);
      throw new Thrown(value);
    } finally {
      this.values = outer;
    }
  }
}
