import { Failure, get, insert, invoke, isTable, len, type List, LuaTable, type LuaValue } from "../../lua/index.js";
import { Native, NO_RESULTS, set } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { tostring } from "../lua-values.js";
import { messageFor } from "../messages.js";
import type { Callback, Value } from "../types.js";

/** What names a mod's RPC to the functions that send it. */
export interface ModRpc {
  namespace: string;
  id: number;
}

function lowered(key: LuaValue): string {
  if (typeof key === "string" || typeof key === "number") return String(key).replace(/[A-Z]/g, (c) => c.toLowerCase());
  throw new Failure(`an RPC's namespace and name must be strings, not ${key === undefined ? "nil" : "other values"}`);
}

/** A table whose keys ignore letter case. */
function caseless(game: GameContext, contents: object = {}): object {
  const table = game.realm.toLua(contents) as LuaTable;
  const write = (self: LuaValue, key: LuaValue, value: LuaValue): typeof NO_RESULTS => {
    (self as LuaTable).set(lowered(key), value);
    return NO_RESULTS;
  };
  table.metatable = LuaTable.from({
    __index: new Native("__index", (self, key) => (self as LuaTable).get(lowered(key)), true),
    __newindex: new Native("__newindex", write, true),
  });
  return game.realm.toJs(table) as object;
}

/** The mods' RPCs of one direction. The state is in two globals, such as `MOD_RPC` and `MOD_RPC_HANDLERS`. */
export class RpcChannel {
  private readonly names: string;
  private readonly handlers: string;

  constructor(
    private readonly game: GameContext,
    prefix: "" | "CLIENT_" | "SHARD_",
    private readonly method: string,
  ) {
    this.names = `${prefix}MOD_RPC`;
    this.handlers = `${this.names}_HANDLERS`;
    for (const name of [this.names, this.handlers]) game.vm.globals.set(name, game.realm.toLua(caseless(game)));
  }

  add(namespace: string, name: string, fn: Value): void {
    const { game } = this;
    if (this.within(this.names, namespace) === undefined) {
      for (const table of [this.names, this.handlers]) set(get(game.G, table) as object, namespace, caseless(game));
    }
    const handlers = this.within(this.handlers, namespace) as List<Value>;
    insert(handlers, fn);
    set(this.within(this.names, namespace) as object, name, caseless(game, { namespace, id: len(handlers) }));
  }

  find(namespace: string, name: string): ModRpc | undefined {
    const known = this.within(this.names, namespace);
    if (known === undefined) throw new Failure(`${this.names} has no namespace '${namespace}'`);
    return get(known, name) as ModRpc | undefined;
  }

  handlerNamed(namespace: string, name: string): Callback | undefined {
    const rpc = this.find(namespace, name);
    if (rpc === undefined) throw new Failure(`${this.names} has no '${name}' in the namespace '${namespace}'`);
    return this.handlerOf(namespace, rpc.id);
  }

  /** The handler of an RPC that has arrived. */
  arrived(namespace: string, id: Value): Callback | undefined {
    const handler = this.handlerOf(namespace, id);
    if (handler === undefined) this.game.report("warning", "rpcNoHandler", namespace, tostring(id));
    return handler;
  }

  send(rpc: ModRpc | undefined, args: Value[]): void {
    if (!isTable(rpc) || rpc.namespace === undefined || this.handlerOf(rpc.namespace, rpc.id) === undefined)
      throw new Failure(messageFor("rpcUnknown", [this.method]));
    invoke(this.game.G.TheNet, this.method, rpc.namespace, rpc.id, ...args);
  }

  private handlerOf(namespace: string, id: Value): Callback | undefined {
    const handlers = this.within(this.handlers, namespace);
    return handlers && (get(handlers, id) as Callback | undefined);
  }

  private within(table: string, namespace: string): object | undefined {
    return get(get(this.game.G, table) as object, namespace) as object | undefined;
  }
}
