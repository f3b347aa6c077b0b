import { Failure, isTable, luaType, rawget } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import { dictValues } from "../lua-values.js";
import { messageFor } from "../messages.js";
import { notifyScripts } from "./callbacks.js";
import { EngineClock } from "./clock.js";
import { Connection, type RpcMethod } from "./connection.js";
import { Entities } from "./entities.js";
import { NativeEntity } from "./entity.js";

const MAX_RPC_ARGUMENTS = 50;
/** The id of the one shard. */
const SHARD_ID = "0";

/** An argument of an RPC, free of any VM. An entity is its network id. */
export type RpcValue = undefined | boolean | number | string | { entity: number };

/** An RPC on its way. */
export interface Rpc {
  to: "Server" | "Client" | "Shard";
  /** The handler: its code, after its namespace if it is a mod's. */
  handler: (string | number)[];
  /** The users or shards that it is for, if it is not for all. */
  recipients: string[] | undefined;
  sender: string;
  tick: number;
  args: RpcValue[];
}

function recipientsIn(value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  const all = isTable(value) ? dictValues(value) : [value];
  return all.filter((item) => typeof item === "string" || typeof item === "number").map(String);
}

/** Checks and routes the RPCs that a game sends, and hands the scripts those that it gets, on the next tick. */
export class Rpcs {
  private readonly inbox: Rpc[] = [];
  private readonly connection: Connection;

  constructor(private readonly game: GameContext) {
    this.connection = game.service(Connection);
  }

  /** Takes a call of one of TheNet's RPC methods. */
  send(method: RpcMethod, given: unknown[]): void {
    const { connection, game } = this;
    const to = method.replace(/.*To/, "") as Rpc["to"];
    const args = [...given];
    const handler = args.splice(0, method.startsWith("SendMod") ? 2 : 1) as Rpc["handler"];
    const recipients = to === "Server" ? undefined : recipientsIn(args.shift());
    if (args.length > MAX_RPC_ARGUMENTS)
      throw new Failure(messageFor("rpcArgumentCount", [method, args.length, MAX_RPC_ARGUMENTS]));
    const rpc: Rpc = {
      ...{ to, handler, recipients, sender: connection.local.userid, tick: game.service(EngineClock).tick },
      args: args.map((value, at) => this.pack(value, method, at + 1)),
    };
    const { role } = game.settings;
    const isFor = (id: string): boolean => recipients?.includes(id) ?? true;
    if (to === "Shard" ? role !== "client" && isFor(SHARD_ID) : role === "host" && isFor(rpc.sender)) this.receive(rpc);
    if (to === (role === "client" ? "Server" : "Client")) connection.link?.send(rpc);
  }

  receive(rpc: Rpc): void {
    this.inbox.push(rpc);
  }

  /** An RPC that is sent meanwhile waits for the tick after. */
  deliver(): void {
    const { game, inbox } = this;
    for (let count = inbox.length; count > 0; count--) {
      const { to, handler, sender, tick, args } = inbox.shift() as Rpc;
      const from = {
        Server: () => [this.playerOf(sender) ?? sender],
        Shard: () => [Number(SHARD_ID)],
        Client: () => [],
      };
      const name = `Handle${to === "Server" ? "" : to}${handler.length > 1 ? "Mod" : ""}RPC`;
      const data = args.map((value) => (typeof value === "object" ? this.entityOf(value.entity)?.script : value));
      notifyScripts(game, name, ...game.realm.toArguments([...from[to](), tick, ...handler, data]));
    }
  }

  private pack(value: unknown, method: RpcMethod, position: number): RpcValue {
    if (typeof value !== "object" && typeof value !== "function") return value as RpcValue;
    const entity = isTable(value) ? rawget(value, "entity") : undefined;
    if (!(entity instanceof NativeEntity))
      throw new Failure(messageFor("rpcArgumentType", [method, position, luaType(value)]));
    if (entity.parts.Network !== undefined) return { entity: entity.parts.Network.id };
    this.game.report("warning", "rpcLocalEntity", method, position);
    return undefined;
  }

  private entityOf(id: number): NativeEntity | undefined {
    const { game } = this;
    return game.settings.role === "client" ? this.connection.copies.get(id) : game.service(Entities).all.get(id);
  }

  private playerOf(userid: string): unknown {
    return this.connection.playerOf(userid)?.script;
  }
}
