import { entries, type List } from "../../lua/index.js";
import type { Callback, Value } from "../types.js";
import { EngineClock } from "./clock.js";
import { type Client, Connection, type RpcMethod } from "./connection.js";
import { Lobby } from "./lobby.js";
import type { Name } from "./object.js";
import { Rpcs } from "./rpcs.js";

/** `TheNet`: this machine's part in the game, and who else is in it. */
export class NetworkProxy extends Lobby {
  private readonly connection = this.game.service(Connection);
  private readonly isServer = this.game.settings.role !== "client";

  /** Whether this is the server, hosted or dedicated. */
  GetIsServer(): boolean {
    return this.isServer;
  }

  /** Whether this machine runs the simulation. */
  GetIsMasterSimulation(): boolean {
    return this.isServer;
  }

  /** Whether this machine hosts the game. */
  GetIsHosting(): boolean {
    return this.isServer;
  }

  /** Whether a user, by default the local one, owns the server. */
  GetIsServerOwner(userid?: Name): boolean {
    return this.isServer && (userid === undefined || userid === this.connection.local.userid);
  }

  /** Whether this is a client of another machine. */
  GetIsClient(): boolean {
    return !this.isServer;
  }

  /** Whether this is a dedicated server, which has no screen and no player. */
  IsDedicated(): boolean {
    return this.game.settings.role === "server";
  }

  /** Whether the server is a dedicated one. */
  GetServerIsDedicated(): boolean {
    return this.connection.dedicated;
  }

  /** Whether a player hosts the server. */
  GetServerIsClientHosted(): boolean {
    return !this.connection.dedicated;
  }

  /** Whether the local user is an administrator. */
  GetIsServerAdmin(): boolean {
    return this.connection.local.admin;
  }

  /** Whether any user is an administrator. */
  GetServerHasPresentAdmin(): boolean {
    return this.players().some((client) => client.admin);
  }

  /** The local user's id. */
  GetUserID(): string {
    return this.connection.local.userid;
  }

  /** The local user's name. */
  GetLocalUserName(): string {
    return this.connection.local.name;
  }

  /** A row for each user. A dedicated server has the first. */
  GetClientTable(): List<Client> {
    return this.game.table(this.connection.clients);
  }

  /** One user's row. */
  GetClientTableForUser(userid?: Name): Client | undefined {
    return this.connection.clients.find((client) => client.userid === userid);
  }

  /** The number of users. */
  GetPlayerCount(): number {
    return this.players().length;
  }

  /** The folders of the server's mods. */
  GetServerModNames(): List<string> {
    return this.game.table(this.connection.serverMods ?? this.game.host.modNames);
  }

  /** Whether the server has mods. */
  GetServerModsEnabled(): boolean {
    return (this.connection.serverMods ?? this.game.host.modNames).length > 0;
  }

  /** The number of network updates so far, one to a tick. */
  GetNetUpdates(): number {
    return this.game.service(EngineClock).tick;
  }

  /** Sends one of the game's RPCs to the server. */
  SendRPCToServer(...args: Value[]): void {
    this.send("SendRPCToServer", args);
  }

  /** Sends one of the game's RPCs to clients. */
  SendRPCToClient(...args: Value[]): void {
    this.send("SendRPCToClient", args);
  }

  /** Sends one of the game's RPCs to shards. */
  SendRPCToShard(...args: Value[]): void {
    this.send("SendRPCToShard", args);
  }

  /** Sends a mod's RPC to the server. */
  SendModRPCToServer(...args: Value[]): void {
    this.send("SendModRPCToServer", args);
  }

  /** Sends a mod's RPC to clients. */
  SendModRPCToClient(...args: Value[]): void {
    this.send("SendModRPCToClient", args);
  }

  /** Sends a mod's RPC to shards. */
  SendModRPCToShard(...args: Value[]): void {
    this.send("SendModRPCToShard", args);
  }

  /** Runs the handler of an RPC from a client. `data` holds its arguments. */
  CallRPC(handler: Callback, sender: Value, data?: List<Value>): void {
    this.handle(handler, [sender, ...argumentsIn(data)]);
  }

  /** Runs the handler of an RPC from the server. */
  CallClientRPC(handler: Callback, data?: List<Value>): void {
    this.handle(handler, argumentsIn(data));
  }

  /** Runs the handler of an RPC from a shard. */
  CallShardRPC(handler: Callback, sender: Value, data?: List<Value>): void {
    this.handle(handler, [sender, ...argumentsIn(data)]);
  }

  private handle(handler: Callback, args: unknown[]): void {
    this.game.guard(() => void this.$realm.callAll(handler, args));
  }

  private send(method: RpcMethod, args: unknown[]): void {
    this.$inert(method, args);
    this.game.service(Rpcs).send(method, args);
  }

  private players(): Client[] {
    const { clients, dedicated } = this.connection;
    return clients.filter((client) => !dedicated || client.performance === undefined);
  }
}

/** The items of a list that may have holes. */
function argumentsIn(data: List<Value> | undefined): unknown[] {
  const found: unknown[] = [];
  for (const [key, value] of data === undefined ? [] : entries(data))
    if (key >= 1 && key <= 255) found[key - 1] = value;
  return Array.from(found);
}
