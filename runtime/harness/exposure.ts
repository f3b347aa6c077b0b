import { exposeValue } from "../../lua/interop.js";
import { type LuaTable, type LuaValue, Native, type Userdata } from "../../lua/index.js";
import { originOf } from "./handle.js";
import type { Membrane } from "./membrane.js";

type Host = Record<string, unknown>;
type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Hands JavaScript objects to Lua as fengari-interop's userdata. Interop takes the first argument of every call for
 * `this`, and gives JavaScript wrappers of its own, so reading and writing are rerouted through the membrane.
 */
export class Exposure {
  private readonly rerouted = new Set<LuaTable>();
  private readonly methods = new WeakMap<object, Map<Method, Native>>();

  constructor(private readonly membrane: Membrane) {}

  toLua(value: unknown): LuaValue {
    const { membrane } = this;
    if (typeof value !== "object" || value === null || originOf(value) !== undefined) return membrane.toLua(value);
    const userdata = membrane.pair(value, exposeValue(membrane.vm, value) as Userdata);
    if (userdata.metatable !== undefined && !this.rerouted.has(userdata.metatable)) this.reroute(userdata.metatable);
    return userdata;
  }

  private reroute(metatable: LuaTable): void {
    const { membrane } = this;
    const { failures } = membrane;
    const open = (values: LuaValue[]): [Host, string, unknown] =>
      values.map((value) => membrane.toJs(value)) as [Host, string, unknown];
    const read = (...args: LuaValue[]): LuaValue => {
      const [host, key] = open(args);
      const value = failures.callOut(() => host[key]);
      return typeof value === "function" && !originOf(value) ? this.methodOf(host, value as Method) : this.toLua(value);
    };
    const write = (...args: LuaValue[]): undefined => {
      const [host, key, value] = open(args);
      failures.callOut(() => (value === undefined ? delete host[key] : (host[key] = value)));
    };
    this.rerouted.add(metatable);
    metatable.set("__index", new Native("__index", read));
    metatable.set("__newindex", new Native("__newindex", write));
  }

  /** `host:method(x)` and `host.method(x)` are the same call. */
  private methodOf(host: Host, method: Method): Native {
    const { membrane } = this;
    const known = this.methods.get(host) ?? new Map<Method, Native>();
    const call = (...values: LuaValue[]): LuaValue => {
      const args = values.map((value) => membrane.toJs(value));
      return this.toLua(membrane.failures.callOut(() => method.apply(host, args[0] === host ? args.slice(1) : args)));
    };
    const native = known.get(method) ?? new Native(method.name || "?", call);
    this.methods.set(host, known.set(method, native));
    return native;
  }
}
