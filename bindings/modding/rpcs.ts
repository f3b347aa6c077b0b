import type { Callback, Value } from "../types.js";
import { ModFunctions } from "./mod-functions.js";
import type { ModRpc } from "./rpc-channel.js";

/** A mod's own RPCs. Each function calls the global of its name. */
export class ModRpcs extends ModFunctions {
  /** Adds an RPC to the server. The handler gets the sending player, then the values. */
  AddModRPCHandler(namespace: string, name: string, fn?: Value): void {
    this.G.AddModRPCHandler(namespace, name, fn);
  }

  /** What names an RPC to the server, for `SendModRPCToServer`. */
  GetModRPC(namespace: string, name: string): ModRpc | undefined {
    return this.G.GetModRPC(namespace, name);
  }

  /** The handler of an RPC to the server. */
  GetModRPCHandler(namespace: string, name: string): Callback | undefined {
    return this.G.GetModRPCHandler(namespace, name);
  }

  /** Has the server handle an RPC, on the next tick. */
  SendModRPCToServer(rpc?: ModRpc, ...values: Value[]): void {
    this.G.SendModRPCToServer(rpc, ...values);
  }

  /** Adds an RPC to clients. The handler gets the values. */
  AddClientModRPCHandler(namespace: string, name: string, fn?: Value): void {
    this.G.AddClientModRPCHandler(namespace, name, fn);
  }

  /** What names an RPC to clients, for `SendModRPCToClient`. */
  GetClientModRPC(namespace: string, name: string): ModRpc | undefined {
    return this.G.GetClientModRPC(namespace, name);
  }

  /** The handler of an RPC to clients. */
  GetClientModRPCHandler(namespace: string, name: string): Callback | undefined {
    return this.G.GetClientModRPCHandler(namespace, name);
  }

  /** Sends an RPC to clients, which handle it on the next tick. The first value is a user's id, a list of them, or nil for all. */
  SendModRPCToClient(rpc?: ModRpc, ...values: Value[]): void {
    this.G.SendModRPCToClient(rpc, ...values);
  }

  /** Adds an RPC to shards. The handler gets the sending shard's id, then the values. */
  AddShardModRPCHandler(namespace: string, name: string, fn?: Value): void {
    this.G.AddShardModRPCHandler(namespace, name, fn);
  }

  /** What names an RPC to shards, for `SendModRPCToShard`. */
  GetShardModRPC(namespace: string, name: string): ModRpc | undefined {
    return this.G.GetShardModRPC(namespace, name);
  }

  /** The handler of an RPC to shards. */
  GetShardModRPCHandler(namespace: string, name: string): Callback | undefined {
    return this.G.GetShardModRPCHandler(namespace, name);
  }

  /** Sends an RPC to shards, which handle it on the next tick. The first value is a shard's id, a list of them, or nil for all. */
  SendModRPCToShard(rpc?: ModRpc, ...values: Value[]): void {
    this.G.SendModRPCToShard(rpc, ...values);
  }
}
