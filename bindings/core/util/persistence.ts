import { invoke, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Callback, Value } from "../../types.js";
import { Dumper, isName } from "./dumper.js";
import { Helpers, text } from "./helpers.js";

declare module "../../types.js" {
  interface Globals extends Pick<
    Persistence,
    "DataDumper" | "RunInSandbox" | "RunInSandboxSafe" | "RunInEnvironment"
  > {}
}

/** Turns data into source code and back, and stores it. */
export class Persistence extends Helpers {
  private sandbox: object | undefined;

  /** Source code that returns `value`, or assigns it to `name`. `compact` leaves out spaces and metatables. */
  DataDumper(value: Value, name?: string, compact?: boolean, indent?: number): string {
    const prefix = name === undefined ? "return " : isName(text(name)) ? `${name} = ` : name;
    const [dumper, raw] = [new Dumper(this.game), this.$realm.toLua(value)];
    return truthy(compact) ? prefix + dumper.compact(raw) : dumper.readable(raw, prefix, indent ?? 0);
  }

  /** Calls `fn` with `env` as its globals. Gives what `xpcall` gives, with a traceback for an error. */
  RunInEnvironment(fn: Value, env: object): Value[] {
    return this.runIn(fn, env, this.index(this.index(this.G, "debug"), "traceback"));
  }

  /** Like `RunInEnvironment`, but prints an error and gives `""` for it. */
  RunInEnvironmentSafe(fn: Value, env: object): Value[] {
    return this.runIn(fn, env, (error: Value) => {
      this.print(error);
      return "";
    });
  }

  /** Runs source code with no access to the globals. Gives what `xpcall` gives, or nil and a syntax error. */
  RunInSandbox(source: string): Value[] {
    return this.runSource(source, (fn) => this.RunInEnvironment(fn, (this.sandbox ??= this.game.table({}))));
  }

  /** Like `RunInSandbox`, with fresh globals. An error becomes whatever `handler` makes of it. */
  RunInSandboxSafe(source: string, handler?: Callback): Value[] {
    return this.runSource(source, (fn) => this.runIn(fn, {}, handler ?? ((): void => {})));
  }

  /** Like `RunInSandboxSafe`. An endless loop meets Postern's own time limit. */
  RunInSandboxSafeCatchInfiniteLoops(source: string, handler?: Callback): Value[] {
    return this.RunInSandboxSafe(source, handler);
  }

  /** Stores a persistent string, then calls `done`. */
  SavePersistentString(name: string, data: string, encode?: boolean, done?: Callback): void {
    this.sim("SetPersistentString", name, data, or(encode, false), done);
  }

  /** Removes a persistent string, then calls `done`. */
  ErasePersistentString(name: string, done?: Callback): void {
    this.sim("ErasePersistentString", name, done);
  }

  /** `data` as compressed text. */
  ZipAndEncodeString(data: Value): string {
    return this.sim("ZipAndEncodeString", this.DataDumper(data, undefined, true)) as string;
  }

  /** `data` as compressed text, under the key `str`. */
  ZipAndEncodeSaveData(data: Value): { str: string } {
    return { str: this.ZipAndEncodeString(data) };
  }

  /** Undoes `ZipAndEncodeString`. Damaged text gives an empty table. */
  DecodeAndUnzipString(encoded: Value): Value | void {
    if (typeof encoded !== "string") return undefined;
    const [ok, data] = this.RunInSandboxSafe(this.sim("DecodeAndUnzipString", encoded) as string);
    return truthy(ok) ? data : {};
  }

  /** Undoes `ZipAndEncodeSaveData`. */
  DecodeAndUnzipSaveData(data?: { str?: string }): Value | void {
    return this.DecodeAndUnzipString(data?.str);
  }

  private sim(method: string, ...args: Value[]): Value {
    return invoke(this.G.TheSim, method, ...args)[0];
  }

  private runIn(fn: Value, env: object, handler: Value): Value[] {
    this.library("setfenv", fn, env);
    return this.library("xpcall", fn, handler);
  }

  private runSource(source: string, run: (fn: Value) => Value[]): Value[] {
    if (text(source).startsWith("\x1b")) return [undefined, "binary bytecode prohibited"];
    const [fn, problem] = this.library("loadstring", source);
    return truthy(fn) ? run(fn) : [undefined, problem];
  }
}
