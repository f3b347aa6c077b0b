// Values between two games, each of which has a VM of its own.
import type { Entity } from "../../bindings/core/entityscript.js";
import {
  allResults,
  Closure,
  Failure,
  Halt,
  isFunction,
  LuaTable,
  type LuaValue,
  Native,
  Userdata,
} from "../../lua/index.js";
import { type LuaKey, type Thrown } from "../../lua/index.js";
import { Upvalue } from "../../lua/values.js";
import { inspect, isEntity } from "../inspect.js";
import type { Session } from "../session.js";

type Copies = Map<LuaKey, LuaValue>;

/**
 * Carries values from one game to another. Plain tables are copied. Anything else gets a stand-in, through which it
 * can be read, written and called, and which turns into the thing itself on the way back.
 */
export class Crossing {
  readonly back: Crossing;
  private readonly standIns = new WeakMap<object, LuaKey>();
  private readonly originals = new WeakMap<object, LuaKey>();
  private readonly metatable = new LuaTable();

  /** The script is in `from`, unless `back` is given. */
  constructor(
    private readonly from: Session,
    private readonly to: Session,
    back?: Crossing,
    private readonly isOutward = back === undefined,
  ) {
    this.back = back ?? new Crossing(to, from, this);
    const { vm } = from;
    const define = (name: string, work: (...args: LuaValue[]) => LuaValue): void =>
      this.metatable.set(
        name,
        new Native(name, (...args) => {
          const values = args.map((arg) => this.back.copy(arg));
          return this.refer(this.within(() => work(...values)));
        }),
      );
    define("__index", (object, key) => vm.index(object, key));
    define("__newindex", (object, key, value) => void vm.setIndex(object, key, value));
    define("__len", (object) => (object instanceof LuaTable ? object.length : 0));
    define("__tostring", (object) => inspect(vm, object, 1));
    this.metatable.set("__call", new Native("__call", (self, ...args) => this.call(this.back.copy(self), args)));
  }

  /** Runs `work` in the game that the values come from. An error there is raised here, with both stacks. */
  within<T>(work: () => T): T {
    const { from, to } = this;
    const outcome = from.drive(() => {
      try {
        return from.vm.protect(work);
      } catch (halt) {
        if (halt instanceof Halt) return halt;
        throw halt;
      }
    });
    if (outcome instanceof Halt) throw outcome;
    if (outcome.ok) return outcome.value;
    const error: Thrown = outcome.error;
    error.value = this.copy(error.value);
    error.stack = [...(error.stack ?? []), ...to.vm.stack()];
    throw error;
  }

  /** Calls a function of `from` with arguments of `to`. */
  call(fn: LuaValue, args: readonly LuaValue[]): LuaValue[] {
    const values = args.map((arg) => this.back.copy(arg));
    return allResults(this.within(() => this.from.vm.call(fn, values))).map((value) => this.copy(value));
  }

  /** A stand-in even for a plain table, so that writing to it has an effect. */
  refer(value: LuaValue): LuaValue {
    if (typeof value !== "object") return value;
    const known = this.back.originals.get(value) ?? this.standIns.get(value);
    if (known !== undefined) return known;
    if (value === this.from.postern.$raw && this.isOutward) return this.to.postern.$raw;
    if (isEntity(value) && this.isOutward) return this.counterpart(value);
    const standIn = isFunction(value)
      ? new Native("remote", (...args) => this.call(value, args))
      : new Userdata(this.metatable, undefined);
    this.standIns.set(value, standIn);
    this.originals.set(standIn, value);
    return standIn;
  }

  /** With `env`, a script's functions are rebuilt to run on the other side, with copies of the locals that they use. */
  copy(value: LuaValue, copies: Copies = new Map(), env?: LuaTable): LuaValue {
    if (typeof value !== "object") return value;
    if (copies.has(value)) return copies.get(value);
    if (env !== undefined && value instanceof Closure && this.from.scripts.sources.has(value.proto.source)) {
      const closure = new Closure(value.proto, [], env);
      copies.set(value, closure);
      for (const { values, index } of value.upvalues)
        closure.upvalues.push(new Upvalue([this.copy(values[index], copies, env)], 0));
      return closure;
    }
    if (!(value instanceof LuaTable) || value === this.from.postern.$raw) return this.refer(value);
    const isVector = value.metatable !== undefined && value.metatable === this.from.vm.globals.get("Vector3");
    if (value.metatable !== undefined && !isVector) return this.refer(value);
    const table = new LuaTable();
    copies.set(value, table);
    for (const [key, item] of value.entries())
      table.set(this.copy(key, copies, env) as LuaKey, this.copy(item, copies, env));
    if (isVector) table.metatable = this.to.vm.globals.rawget("Vector3") as LuaTable;
    return table;
  }

  private counterpart(inst: LuaTable): LuaValue {
    const { from, to } = this;
    if (inst === from.vm.globals.get("TheWorld")) return to.vm.globals.get("TheWorld");
    const isConnected = to.server !== undefined && to.server === from.server;
    const found = isConnected ? to.server?.counterpart(from.game.realm.toJs(inst) as Entity, to) : undefined;
    if (found !== undefined) return found.$raw;
    const hint = isConnected
      ? "A client gets a networked entity on the tick after it is spawned"
      : "Look for it there with 'find'";
    throw new Failure(`the other game does not have ${inspect(from.vm, inst)}. ${hint}`);
  }
}
