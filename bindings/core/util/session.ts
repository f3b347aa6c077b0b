import { get, invoke, items, type List, toNumber, truthy } from "../../../lua/index.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { Helpers, upper } from "./helpers.js";

interface Client {
  userid: string;
  name: string;
  /** Only the server's own entry has this. */
  performance?: number;
}

/** The running session: who is in it, and its shard, which is the only one. */
export class SessionHelpers extends Helpers {
  private isPaused = false;

  /** Whether a menu has paused the local player. The world goes on. */
  IsPaused(): boolean {
    return this.isPaused;
  }

  /** Notes that a menu has paused the local player, or let them go. */
  SetPause(paused: boolean): void {
    this.isPaused = paused;
  }

  /** Whether the main menu is running, and not a world. It never is. */
  IsInFrontEnd(): boolean {
    return false;
  }

  /** Whether the world has finished loading. */
  InGamePlay(): boolean {
    return this.G.inGamePlay;
  }

  /** Whether this is the master shard. */
  Shard_IsMaster(): boolean {
    const { TheShard, TheNet } = this.G;
    return truthy(invoke(TheShard, "IsMaster")[0]) || (TheNet.GetIsMasterSimulation() && !TheShard.IsSecondary());
  }

  /** Whether the shard with this ID can be reached. */
  Shard_IsWorldAvailable(id?: Value): boolean {
    return id !== undefined && id === invoke(this.G.TheShard, "GetShardId")[0];
  }

  /** The other shards, by ID. There are none. */
  Shard_GetConnectedShards(): object {
    return {};
  }

  /** The entries of `TheNet:GetClientTable` that are players. */
  GetPlayerClientTable(): List<Client> {
    return this.list(this.clients());
  }

  /** The name of a user who is given by place in the list, by ID or by name. */
  UserToName(user: Value): string | undefined {
    return this.client(user)?.name;
  }

  /** The ID of a user who is given by place in the list, by ID or by name. */
  UserToClientID(user: Value): string | undefined {
    return this.client(user)?.userid;
  }

  /** The player of a user who is given by place in the list, by ID or by name. */
  UserToPlayer(user: Value): Entity | void {
    const userid = this.UserToClientID(user);
    return userid === undefined ? undefined : this.G.LookupPlayerInstByUserID(userid);
  }

  private clients(): Client[] {
    const { TheNet } = this.G;
    const all = items((invoke(TheNet, "GetClientTable")[0] as List<Client> | undefined) ?? []);
    const hostPlays = truthy(invoke(TheNet, "GetServerIsClientHosted")[0]);
    return all.filter((client) => hostPlays || get(client, "performance") === undefined);
  }

  private client(user: Value): Client | undefined {
    if (typeof user !== "string" && typeof user !== "number") return undefined;
    const clients = this.clients();
    return (
      clients[(toNumber(user) ?? 0) - 1] ??
      clients.find(({ userid }) => userid === user) ??
      clients.find(({ name }) => name === user) ??
      clients.find(({ name }) => typeof user === "string" && upper(name) === upper(user))
    );
  }
}
