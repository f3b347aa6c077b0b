import { gameOf } from "../../bindings/context.js";
import type { Entity } from "../../bindings/core/entityscript.js";
import { Connection, Entities, type NativeEntity, type Rpc, Rpcs } from "../../bindings/engine/index.js";
import { items } from "../../lua/index.js";
import { UsageError } from "../errors.js";
import type { SessionOptions } from "../options.js";
import type { Session } from "../session.js";
import { Peer } from "./peer.js";

export interface ConnectOptions extends Pick<
  SessionOptions,
  "observer" | "query" | "onOutput" | "onLog" | "onFinding" | "onRepeat"
> {
  /** The character to play, by default Wilson, as a Lua string. With `false`, the user has no player. */
  prefab?: string | false;
  x?: number;
  z?: number;
  /** The id of the user. One who has been here before, or is in the save, gets their own player back. */
  userid?: string;
}

/** A server and its clients, which are stepped together. */
export class Server {
  private readonly peers = new Map<Session, Peer>();
  private readonly changed = new Set<NativeEntity>();
  private readonly connection: Connection;

  constructor(readonly session: Session) {
    this.connection = session.game.service(Connection);
  }

  get clients(): Session[] {
    return [...this.peers.keys()];
  }

  /** Makes a client that is yet to be started. `admit` brings it in. */
  prepare(make: (options: SessionOptions) => Session, given: ConnectOptions): Session {
    const { session, connection } = this;
    const { options } = session;
    if (options.bare) throw new UsageError("there is no game to connect to");
    if (session.side === "client") throw new UsageError("only a server can be connected to, and this is a client");
    const { userid, observer, query = options.query, onOutput = options.onOutput, onLog, onFinding, onRepeat } = given;
    if (userid === "") throw new UsageError("a user's id cannot be empty");
    const isTaken =
      userid === connection.local.userid || [...this.peers.values()].some((p) => p.user.userid === userid);
    if (isTaken) throw new UsageError(`the user ${userid} is connected already`);
    const client = make({
      ...options,
      ...{ role: "client", mods: session.mods, storage: undefined, save: undefined, hud: options.hud ?? true },
      ...{ observer, query, onOutput, onLog, onFinding, onRepeat },
    });
    const local = connection.userFor(userid);
    const link = { send: (rpc: Rpc): void => void (this.peers.has(client) && session.game.service(Rpcs).receive(rpc)) };
    const clients = [...new Set([...connection.clients, local])];
    const serverMods = session.drive(() => items(session.game.G.ModManager.GetEnabledServerModNames()));
    Object.assign(client.game.service(Connection), {
      local,
      link,
      clients,
      serverMods,
      dedicated: connection.dedicated,
    });
    client.simulation.temperature = session.simulation.temperature;
    this.peers.set(client, new Peer(session, client, local));
    client.server = this;
    return client;
  }

  /** Brings in a client that has started: gives its user a player, and sends it the world. */
  admit(client: Session, { prefab = "wilson", x = 0, z = 0 }: ConnectOptions): void {
    const { session, connection } = this;
    const peer = this.peers.get(client) as Peer;
    const { user } = peer;
    client.simulation.temperature = undefined;
    connection.link ??= { send: (rpc) => this.broadcast(rpc) };
    session.game.service(Entities).changed = this.changed;
    session.drive(() => {
      connection.join(user);
      session.game.G.TheWorld.PushEvent("ms_clientauthenticationcomplete", { userid: user.userid });
      if (prefab === false || connection.playerOf(user.userid) !== undefined) return;
      if (!session.saves.resume(user)) session.simulation.addPlayer(prefab, x, z, user);
    });
    peer.welcome();
  }

  /** Takes a client out. Its player is saved for its return, and removed. */
  disconnect(client: Session): void {
    const { session, connection } = this;
    const peer = this.peers.get(client);
    if (peer === undefined) return;
    const { userid } = peer.user;
    this.peers.delete(client);
    client.server = undefined;
    if (this.peers.size === 0) session.game.service(Entities).changed = undefined;
    if (!connection.clients.includes(peer.user)) return;
    try {
      session.drive(() => {
        const player = connection.playerOf(userid)?.script;
        if (player !== undefined) this.despawn(player, userid);
        session.game.G.TheWorld.PushEvent("ms_clientdisconnected", { userid });
      });
    } finally {
      connection.leave(userid);
    }
  }

  /** In each tick the server runs, the clients hear what it did, and then they run. */
  step(ticks: number): void {
    const { session, peers } = this;
    for (let done = 1; done <= ticks; done++) {
      session.drive(() => session.simulation.step(1));
      this.replicate();
      for (const { client, isAdmitted } of [...peers.values()])
        if (isAdmitted) client.drive(() => client.simulation.step(1));
    }
  }

  /** Tells the clients what has changed on the server. */
  replicate(): void {
    const { peers, changed } = this;
    const admitted = [...peers.values()].filter((peer) => peer.isAdmitted);
    for (const { pending } of admitted) for (const entity of changed) if (entity.parts.Network) pending.add(entity);
    changed.clear();
    for (const peer of admitted) peer.sync();
  }

  /** The entity that stands on `side` for one of the server's or of any client's, if that side has it. */
  counterpart(inst: Entity, side: Session): Entity | undefined {
    const game = gameOf(inst);
    if (game === side.game) return inst;
    if (inst === game.G.TheWorld) return side.game.G.TheWorld;
    const { Network } = inst.entity.parts;
    const isClients = game !== this.session.game;
    if (!Network || (isClients && game.service(Connection).copies.get(Network.id) !== inst.entity)) return undefined;
    const known = side === this.session ? side.game.service(Entities).all : side.game.service(Connection).copies;
    return known.get(Network.id)?.script;
  }

  private despawn(player: Entity, userid: string): void {
    const { game, saves } = this.session;
    game.G.TheWorld.PushEvent("ms_playerdisconnected", { player, wasExpected: true });
    game.G.TheWorld.PushEvent("ms_playerdespawn", player);
    if (!player.IsValid()) return;
    saves.setAside(player, userid);
    player.Remove();
  }

  private broadcast(rpc: Rpc): void {
    for (const { client, user } of this.peers.values()) {
      if (rpc.recipients?.includes(user.userid) ?? true) client.game.service(Rpcs).receive(rpc);
    }
  }
}
