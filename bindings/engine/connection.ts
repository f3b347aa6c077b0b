import type { GameContext } from "../context.js";
import type { NativeEntity } from "./entity.js";

/** A row of `TheNet:GetClientTable()`. */
export interface Client {
  userid: string;
  name: string;
  prefab: string;
  colour: number[];
  admin: boolean;
  playerage: number;
  userflags: number;
  /** Only the row of the machine that runs the server has this. */
  performance?: number;
  [field: string]: unknown;
}

export type RpcMethod = `Send${"" | "Mod"}RPCTo${"Server" | "Client" | "Shard"}`;

/** What carries messages between this game and others. */
export interface Link {
  /** Takes a call of one of TheNet's RPC methods, with its arguments. */
  send(method: RpcMethod, args: unknown[]): void;
}

/** The row of the `number`th user, from 1. */
export function newClient(number: number): Client {
  return {
    userid: `KU_postern${number}`,
    name: number === 1 ? "postern" : `postern${number}`,
    prefab: "",
    colour: [1, 1, 1, 1],
    admin: number === 1,
    friend: false,
    muted: false,
    playerage: 0,
    userflags: 0,
    netid: "",
    netscore: 0,
    lobbycharacter: "",
    ...Object.fromEntries(["base", "body", "hand", "legs", "feet"].map((part) => [`${part}_skin`, ""])),
    vanity: [],
    equip: [],
    skillselection: [0],
    eventlevel: 0,
  };
}

/** Who is in the game, and how to reach them. */
export class Connection {
  /** This machine's user. On a dedicated server, that is the server itself, which has no player. */
  local: Client;
  /** The client table. */
  clients: Client[];
  /** With none, RPCs are only remembered, and a client's entities replicate as soon as it spawns them. */
  link: Link | undefined = undefined;
  /** Whether the server is a dedicated one. */
  dedicated: boolean;
  private users: number;

  constructor({ settings: { role } }: GameContext) {
    this.dedicated = role === "server";
    this.users = this.dedicated ? 0 : 1;
    this.local = this.dedicated ? { ...newClient(0), name: "[Host]", admin: true } : newClient(1);
    if (role !== "client") this.local.performance = 0;
    this.clients = [this.local];
  }

  /** Adds a user to the client table: the next in number, unless one is given. */
  join(client: Client = newClient(++this.users)): Client {
    this.clients.push(client);
    return client;
  }

  leave(userid: string): void {
    this.clients = this.clients.filter((client) => client.userid !== userid);
  }

  /** Gives a player to a user: by default the local one if it has none yet, and otherwise a new one. */
  own(player: NativeEntity, client?: Client): Client {
    client ??= !this.dedicated && this.local.prefab === "" ? this.local : this.join();
    client.prefab = player.prefab ?? "";
    if (player.parts.Network !== undefined) player.parts.Network.owner = client;
    return client;
  }
}
