import { DirtyVariables } from "../../bindings/engine/net-variables.js";
import { callScripts, type Client, Connection, Entities, type NativeEntity } from "../../bindings/engine/index.js";
import { invoke } from "../../lua/index.js";
import { LuaError } from "../errors.js";
import type { Session } from "../session.js";
import { Copy } from "./copy.js";
import { WorldMirror } from "./world-mirror.js";

/** One client, as its server keeps it up to date. The work of a tick follows what changed in it. */
export class Peer {
  /** The server's entities that have changed since this client last heard. */
  readonly pending = new Set<NativeEntity>();
  /** Whether the client has started, and been sent the world. */
  isAdmitted = false;
  private readonly copies = new Map<NativeEntity, Copy>();
  private readonly originals = new Map<NativeEntity, NativeEntity>();
  private readonly waiting = new Set<NativeEntity>();
  /** Entities that the client failed to build. */
  private readonly failed = new WeakSet<NativeEntity>();
  private readonly declaring = new Set<NativeEntity>();
  private readonly connection: Connection;
  private readonly world: WorldMirror;
  /** Entities that have gone out of this client's sight. */
  private readonly hidden = new WeakSet<NativeEntity>();
  private failure: LuaError | undefined;

  constructor(
    private readonly server: Session,
    readonly client: Session,
    readonly user: Client,
  ) {
    this.connection = client.game.service(Connection);
    this.world = new WorldMirror(server, client);
    client.game.service(Entities).declaring = this.declaring;
  }

  /** Sends a client that has just started all that there is. */
  welcome(): void {
    const { server, client } = this;
    const [original, entity] = [server, client].map(({ game }) => game.G.TheWorld.net?.entity);
    for (const each of server.game.service(Entities).all.values()) this.pending.add(each);
    this.sync(original && entity ? [this.adopt(original, entity)] : []);
    this.isAdmitted = true;
    client.drive(() => client.game.service(DirtyVariables).flush());
  }

  /** Sends what has changed. If something fails, the rest is still sent, and the first error is thrown after. */
  sync(arrived: Copy[] = []): void {
    this.connection.clients = this.server.game.service(Connection).clients;
    this.client.drive(() => {
      this.attempt(() => this.world.update());
      this.sendEntities(arrived);
    });
    const { failure } = this;
    this.failure = undefined;
    if (failure !== undefined) throw failure;
  }

  private sendEntities(arrived: Copy[]): void {
    const { pending, copies, declaring, waiting } = this;
    for (const entity of declaring)
      if (this.originals.has(entity)) pending.add(this.originals.get(entity) as NativeEntity);
    declaring.clear();
    if (pending.size === 0) return;
    const changed = [...pending].sort((a, b) => a.guid - b.guid);
    pending.clear();
    for (const original of changed) if (copies.has(original) && !this.sees(original)) this.remove(original);
    for (const original of changed) {
      if (copies.has(original) || !this.sees(original) || this.failed.has(original)) continue;
      this.failed.add(original);
      this.attempt(() => arrived.push(...this.build(original)));
    }
    // Any entity may refer to one that has come back into sight.
    const referring = arrived.some(({ original }) => this.hidden.delete(original)) ? copies.keys() : waiting;
    const due = [...new Set([...changed, ...(arrived.length > 0 ? referring : [])])]
      .flatMap((original) => copies.get(original) ?? [])
      .filter(({ entity }) => entity.valid);
    for (const copy of due) copy.update();
    for (const copy of arrived) {
      this.attempt(() => void callScripts(this.client.game, "ReplicateEntity", copy.entity.guid));
      // Its replicas have declared more variables.
      copy.update();
    }
    for (const copy of due) this.settle(copy);
  }

  private sees({ valid, parts: { Network } }: NativeEntity): boolean {
    if (!valid || Network === undefined) return false;
    return Network.classifiedTarget === undefined || Network.classifiedTarget.parts.Network?.owner === this.user;
  }

  private build(original: NativeEntity): Copy[] {
    const { game } = this.client;
    for (const prefab of new Set([original.spawnedAs, original.prefab])) {
      const [guid] = prefab === undefined ? [] : invoke(game.G.TheSim, "SpawnPrefab", prefab);
      const entity = game.service(Entities).all.get(guid as number);
      if (entity === undefined) continue;
      this.failed.delete(original);
      return [this.adopt(original, entity)];
    }
    if (original.spawnedAs !== undefined) game.report("warning", "netNoPrefab", original.spawnedAs);
    return [];
  }

  private adopt(original: NativeEntity, entity: NativeEntity): Copy {
    const known = this.connection.copies;
    const copy = new Copy(original, entity, (guid) => known.get(guid), !this.isAdmitted);
    this.copies.set(original, copy);
    this.originals.set(entity, original);
    known.set(original.guid, entity);
    return copy;
  }

  private remove(original: NativeEntity): void {
    const { entity } = this.copies.get(original) as Copy;
    this.copies.delete(original);
    this.originals.delete(entity);
    this.waiting.delete(original);
    this.connection.copies.delete(original.guid);
    if (original.valid) this.hidden.add(original);
    if (entity.valid) this.attempt(() => void callScripts(this.client.game, "RemoveEntity", entity.guid));
  }

  private settle(copy: Copy): void {
    const { original, entity } = copy;
    for (const { game, finding } of copy.judge()) {
      const session = game === this.client.game ? this.client : this.server;
      const report = session.findings.add(finding);
      if (finding.severity === "error") this.fail(new LuaError(report, session.side));
    }
    if (copy.isSuspect) this.pending.add(original);
    if (copy.isWaiting) this.waiting.add(original);
    else this.waiting.delete(original);
    const [owner, network] = [original.parts.Network?.owner, entity.parts.Network];
    const player = network === undefined || network.owner === owner ? undefined : entity.script;
    if (network === undefined || player === undefined) return;
    network.owner = owner;
    this.attempt(() => this.client.simulation.announceOwner(player, owner === this.user));
  }

  private attempt(work: () => unknown): void {
    const { client } = this;
    try {
      if (client.options.recover) client.game.guard(work);
      else client.attempt(work);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      this.fail(error);
    }
  }

  private fail(error: LuaError): void {
    if (!this.server.options.recover) this.failure ??= error;
  }
}
