import { invoke, isTable } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { Player } from "../prefabs/player/types.js";
import type { Value } from "../types.js";

interface Call {
  method: "CallRPC" | "CallClientRPC" | "CallShardRPC";
  args: Value[];
}

/** The RPCs that have arrived, and wait for their handlers. */
export class RpcQueue extends Functions {
  /** How many RPCs one player may have waiting. */
  limit = 20;
  /** The handlers that get a user's id in place of the player. */
  readonly byUserId = new Set<Value>();
  private readonly calls: Call[] = [];
  private readonly counts = new Map<Value, number>();

  add(method: Call["method"], handler: Value, ...args: Value[]): void {
    if (handler !== undefined) this.calls.push({ method, args: [handler, ...args] });
  }

  /** `sender` is a player, or the id of a user who has none. */
  addFromUser(handler: Value, sender: Value, data: Value): void {
    if (this.byUserId.has(handler)) sender = isTable(sender) ? (sender as Player).userid : sender;
    else if (!isTable(sender)) return this.game.host.log("Dropped an RPC from a user who has no player");
    const count = this.counts.get(sender) ?? 0;
    if (count >= this.limit) return this.game.report("warning", "rpcFlood", this.limit);
    this.counts.set(sender, count + 1);
    this.add("CallRPC", handler, sender, data);
  }

  /** Runs the handlers of the RPCs that have arrived. */
  HandleRPCQueue(): void {
    if (this.calls.length === 0) return;
    this.counts.clear();
    for (let count = this.calls.length; count > 0; count--) {
      const { method, args } = this.calls.shift() as Call;
      if (method === "CallRPC" && isTable(args[1]) && !(args[1] as Player).IsValid()) continue;
      invoke(this.G.TheNet, method, ...args);
    }
  }
}
