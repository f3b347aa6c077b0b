import type { GameContext } from "../context.js";
import type { NativeEntity } from "./entity.js";
import type { Rpc } from "./rpcs.js";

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
  send(rpc: Rpc): void;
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
  /** With none, RPCs reach only this machine, and a client's entities replicate as soon as it spawns them. */
  link: Link | undefined = undefined;
  /** Whether the server is a dedicated one. */
  dedicated: boolean;
  /** On a client: its entities, by the server's GUIDs. */
  readonly copies = new Map<number, NativeEntity>();
  /** On a client of a server: the folders of that server's mods. */
  serverMods: string[] | undefined = undefined;
  /** The ids that a new user does not get. */
  readonly reserved = new Set<string>();
  private readonly players = new Map<string, NativeEntity>();
  private users: number;

  constructor({ settings: { role } }: GameContext) {
    this.dedicated = role === "server";
    this.users = this.dedicated ? 0 : 1;
    this.local = this.dedicated ? { ...newClient(0), name: "[Host]", admin: true } : newClient(1);
    if (role !== "client") this.local.performance = 0;
    this.clients = [this.local];
  }

  /** Adds a user to the client table: the next in number, unless one is given. */
  join(client: Client = this.userFor()): Client {
    if (!this.clients.includes(client)) this.clients.push(client);
    return client;
  }

  /** The row of a user. It is a new one, which is not in the table yet, unless the user is there. */
  userFor(userid?: string): Client {
    const known = this.clients.find((client) => client.userid === userid);
    if (known !== undefined) return known;
    if (userid !== undefined) {
      this.reserved.add(userid);
      const number = /^KU_postern(\d+)$/.exec(userid)?.[1];
      return number === undefined ? { ...newClient(0), userid, name: userid } : newClient(Number(number));
    }
    const client = newClient(++this.users);
    return this.reserved.has(client.userid) ? this.userFor() : client;
  }

  /** On a server: a user's player, if it is in the world. */
  playerOf(userid: string): NativeEntity | undefined {
    const player = this.players.get(userid);
    return player?.valid ? player : undefined;
  }

  leave(userid: string): void {
    this.clients = this.clients.filter((client) => client.userid !== userid);
    this.players.delete(userid);
  }

  /** Gives a player to a user: by default the local one if it has none yet, and otherwise a new one. */
  own(player: NativeEntity, client?: Client): Client {
    client ??= !this.dedicated && this.local.prefab === "" ? this.local : this.join();
    this.players.set(client.userid, player);
    player.touch();
    client.prefab = player.prefab ?? "";
    if (player.parts.Network !== undefined) player.parts.Network.owner = client;
    return client;
  }
}
