import { Functions } from "../base.js";
import type { Callback, Value } from "../types.js";
import { type ModRpc, RpcChannel } from "./rpc-channel.js";
import { RpcQueue } from "./rpc-queue.js";

declare module "../types.js" {
  interface Globals extends Pick<ModRpcGlobals, Extract<keyof ModRpcGlobals, `${"Add" | "Get" | "Send"}${string}`>> {}
}

/** How many more RPCs a player may send in a tick, for each handler that mods add. */
const RPCS_FOR_EACH_HANDLER = 5;

/** The globals for mods' RPCs. Add the same handlers in the same order on every side: an RPC travels as its number. */
export class ModRpcGlobals extends Functions {
  private readonly server = new RpcChannel(this.game, "", "SendModRPCToServer");
  private readonly client = new RpcChannel(this.game, "CLIENT_", "SendModRPCToClient");
  private readonly shard = new RpcChannel(this.game, "SHARD_", "SendModRPCToShard");
  private readonly queue = this.game.service(RpcQueue);

  /** Adds an RPC to the server. The handler gets the sending player, then the values. */
  AddModRPCHandler(namespace: string, name: string, fn?: Value): void {
    this.server.add(namespace, name, fn);
    this.queue.limit += RPCS_FOR_EACH_HANDLER;
  }

  /** What names an RPC to the server, for `SendModRPCToServer`. */
  GetModRPC(namespace: string, name: string): ModRpc | undefined {
    return this.server.find(namespace, name);
  }

  /** The handler of an RPC to the server. */
  GetModRPCHandler(namespace: string, name: string): Callback | undefined {
    return this.server.handlerNamed(namespace, name);
  }

  /** Has the server handle an RPC, on the next tick. */
  SendModRPCToServer(rpc?: ModRpc, ...values: Value[]): void {
    this.server.send(rpc, values);
  }

  /** Adds an RPC to clients. The handler gets the values. */
  AddClientModRPCHandler(namespace: string, name: string, fn?: Value): void {
    this.client.add(namespace, name, fn);
  }

  /** What names an RPC to clients, for `SendModRPCToClient`. */
  GetClientModRPC(namespace: string, name: string): ModRpc | undefined {
    return this.client.find(namespace, name);
  }

  /** The handler of an RPC to clients. */
  GetClientModRPCHandler(namespace: string, name: string): Callback | undefined {
    return this.client.handlerNamed(namespace, name);
  }

  /** Sends an RPC to clients, which handle it on the next tick. The first value is a user's id, a list of them, or nil for all. */
  SendModRPCToClient(rpc?: ModRpc, ...values: Value[]): void {
    this.client.send(rpc, values);
  }

  /** Adds an RPC to shards. The handler gets the sending shard's id, then the values. */
  AddShardModRPCHandler(namespace: string, name: string, fn?: Value): void {
    this.shard.add(namespace, name, fn);
  }

  /** What names an RPC to shards, for `SendModRPCToShard`. */
  GetShardModRPC(namespace: string, name: string): ModRpc | undefined {
    return this.shard.find(namespace, name);
  }

  /** The handler of an RPC to shards. */
  GetShardModRPCHandler(namespace: string, name: string): Callback | undefined {
    return this.shard.handlerNamed(namespace, name);
  }

  /** Sends an RPC to shards, which handle it on the next tick. The first value is a shard's id, a list of them, or nil for all. */
  SendModRPCToShard(rpc?: ModRpc, ...values: Value[]): void {
    this.shard.send(rpc, values);
  }

  /** Lets an RPC to the server come from a user who has no player. Its handler then gets the user's id. */
  MarkUserIDRPC(namespace: string, name?: string): void {
    if (name === undefined) this.game.unsupported(`RPC.${namespace}`);
    this.queue.byUserId.add(this.G.GetModRPCHandler(namespace, name));
  }

  /** Takes a mod's RPC from the engine, on the server. */
  HandleModRPC(sender: Value, _tick: Value, namespace: string, id: Value, data: Value): void {
    this.queue.addFromUser(this.server.arrived(namespace, id), sender, data);
  }

  /** Takes a mod's RPC from the engine, on a client. */
  HandleClientModRPC(_tick: Value, namespace: string, id: Value, data: Value): void {
    this.queue.add("CallClientRPC", this.client.arrived(namespace, id), data);
  }

  /** Takes a mod's RPC from the engine, on a shard. */
  HandleShardModRPC(sender: Value, _tick: Value, namespace: string, id: Value, data: Value): void {
    this.queue.add("CallShardRPC", this.shard.arrived(namespace, id), sender, data);
  }
}
