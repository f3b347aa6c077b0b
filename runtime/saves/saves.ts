import type { NewEntities, SaveRecord } from "../../bindings/core/entity/saving.js";
import type { Entity } from "../../bindings/core/entityscript.js";
import type { Filling } from "../../bindings/core/world.js";
import { type Client, Connection, EngineClock, Entities, type NativeEntity } from "../../bindings/engine/index.js";
import type { Player } from "../../bindings/prefabs/player/types.js";
import type { Data } from "../../bindings/types.js";
import { decodeText, encodeText, entries, get, invoke, items, type List } from "../../lua/index.js";
import { UsageError } from "../errors.js";
import type { Session } from "../session.js";
import { formatSave, parseSave, type SavedEntity, type SavedGame, type SavedPlayer } from "./format.js";
import { resumeUpdates } from "./updates.js";
import { packString, type Saved, unpack } from "./values.js";
import { Writer } from "./writer.js";

/** Saves one game, and loads the save that it starts from. */
export class Saves implements Filling {
  /** The ticks that were played before the save was loaded. */
  readonly earlierTicks: number;
  private loaded: SavedGame | undefined;
  /** Saved entities whose prefabs are not loaded. They go into the next save as they are. */
  private readonly kept: SavedEntity[] = [];
  /** The world's data, which `LoadPostPass` gets as `SetPersistData` left it. */
  private worldData: Data | undefined;
  /** The record that each loaded entity came from. */
  private readonly sources = new WeakMap<NativeEntity, SavedEntity>();
  /** The players of users who are away, by user id. */
  private readonly away = new Map<string, SavedPlayer>();

  /** Throws `UsageError` if the session's save cannot be read. */
  constructor(private readonly session: Session) {
    const { options, storage, game } = session;
    if (options.save !== undefined) this.needServer("load a save");
    const loaded = (this.loaded = options.save === undefined ? undefined : parseSave(options.save));
    this.earlierTicks = loaded?.ticks ?? 0;
    for (const pair of loaded?.strings ?? []) {
      const [name, data] = pair.map((part) => String(unpack(part)));
      // What a storage folder holds may be newer than the save.
      if (storage.get(name) === undefined) storage.set(name, data);
    }
    for (const { userid } of loaded?.players ?? []) game.service(Connection).reserved.add(encodeText(userid));
  }

  /** The game as text. */
  write(): string {
    const { game, simulation, storage, mods } = this.session;
    this.needServer("save");
    const writer = new Writer(this.session);
    const { world, entities } = writer.world();
    const players = new Map(this.away);
    for (const player of items(game.G.AllPlayers as List<Player>)) {
      const saved = typeof player.userid === "string" && player.userid !== "" ? writer.entity(player) : undefined;
      if (saved) players.set(player.userid, { userid: decodeText(player.userid), present: true, ...saved });
    }
    return formatSave({
      mods: mods.map(({ source }) => source.name),
      ticks: this.earlierTicks + game.service(EngineClock).tick,
      temperature: Number.isFinite(simulation.temperature) ? simulation.temperature : undefined,
      world,
      tiles: [...(game.G.TheWorld.entity.parts.Map?.tiles ?? [])] as SavedGame["tiles"],
      entities: [...entities, ...this.kept],
      players: [...players.values()],
      strings: [...storage.entries].map(([name, data]) => [packString(name), packString(data)]),
    });
  }

  fillWorld(): void {
    const { game, simulation, mods } = this.session;
    const { loaded } = this;
    if (loaded === undefined) return;
    const gone = loaded.mods.filter((name) => !mods.some(({ source }) => source.name === name));
    for (const name of gone) game.report("warning", "savedModMissing", encodeText(name));
    if (simulation.temperature !== undefined) simulation.temperature = loaded.temperature ?? simulation.temperature;
    for (const [index, tile] of loaded.tiles) game.G.TheWorld.entity.parts.Map?.tiles.set(index, tile);
    this.restore(game.G.TheWorld, loaded.world.data);
  }

  fillEntities(): void {
    const { game } = this.session;
    const { loaded } = this;
    if (loaded === undefined) return;
    const world = game.G.TheWorld;
    this.restore(world.net, loaded.world.net);
    this.restore(get(world, "shard") as Entity | undefined, loaded.world.shard);
    const created: NewEntities = game.table({});
    for (const saved of loaded.entities) {
      const record = Object.assign(this.open<SaveRecord>(saved.record), {
        prefab: encodeText(saved.prefab),
        id: saved.id,
      });
      if (!this.spawning(saved, () => this.note(game.G.SpawnSaveRecord(record, created), saved))) this.kept.push(saved);
    }
    // The GUIDs in a kept record must not come to mean other entities.
    if (this.kept.length > 0) for (const { id = 0 } of loaded.entities) game.service(Entities).skipTo(id);
    for (const [, { entity, data }] of entries(created)) game.guard(() => entity.LoadPostPass(created, data));
    game.guard(() => world.LoadPostPass(created, this.worldData));
    this.worldData = undefined;
  }

  /** The last step of loading: brings back the players who were in the world. */
  fillPlayers(): void {
    const connection = this.session.game.service(Connection);
    const players = this.loaded?.players ?? [];
    for (const saved of players) this.away.set(encodeText(saved.userid), { ...saved, present: false });
    for (const { userid, present } of players) if (present) this.resume(connection.userFor(encodeText(userid)));
    const { game } = this.session;
    if (this.loaded === undefined) return;
    const worlds = [game.G.TheWorld.entity, game.G.TheWorld.net?.entity];
    resumeUpdates(game, ({ root, prefab }) => {
      const saved = this.sources.get(root);
      return saved === undefined ? worlds.includes(root) && this.earlierTicks > 0 : !saved.starting?.includes(prefab);
    });
    this.loaded = undefined;
  }

  /** Despawns a player whose user is leaving, and keeps its record. */
  setAside(player: Entity, userid: string): void {
    if (get(player, "OnDespawn")) this.session.game.guard(() => void invoke(player, "OnDespawn"));
    const saved = new Writer(this.session).entity(player);
    if (saved !== undefined) this.away.set(userid, { userid: decodeText(userid), present: false, ...saved });
  }

  /** Drops the players of the users who have left. */
  forgetAbsent(): void {
    this.away.clear();
  }

  /** Gives a user the player that was kept for them, and says whether there was one. */
  resume(user: Client): boolean {
    const { game, simulation } = this.session;
    const saved = this.away.get(user.userid);
    if (saved === undefined) return false;
    const { x = 0, y = 0, z = 0, age, data } = this.open<SaveRecord>(saved.record);
    return this.spawning(saved, () => {
      const player = game.G.SpawnPrefab(encodeText(saved.prefab));
      if (player === undefined) return;
      this.away.delete(user.userid);
      this.note(player, saved);
      simulation.enterPlayer(player, [x, y, z], game.service(Connection).join(user));
      player.Network?.SetPlayerAge(age);
      player.SetPersistData(data ?? game.table({}));
    });
  }

  private note(inst: Entity | undefined, saved: SavedEntity): void {
    if (inst !== undefined) this.sources.set(inst.entity, saved);
  }

  private restore(inst: Entity | undefined, saved: Saved | undefined): void {
    const { game } = this.session;
    if (inst === undefined || saved === undefined) return;
    const data = this.open<Data>(saved);
    if (inst === game.G.TheWorld) this.worldData = data;
    game.guard(() => inst.SetPersistData(data));
  }

  /** Runs `spawn`, warns of each prefab that it lacked, and says whether the saved entity's own was there. */
  private spawning(saved: SavedEntity, spawn: () => void): boolean {
    const { game, watchdog } = this.session;
    const [entities, own] = [game.service(Entities), encodeText(saved.prefab)];
    const missing = (entities.missing = new Set<string>());
    watchdog.restart();
    try {
      game.guard(spawn);
    } finally {
      entities.missing = undefined;
    }
    for (const prefab of missing) {
      if (prefab === own) game.report("warning", "savedPrefabKept", prefab);
      else game.report("warning", "savedPrefabLost", prefab, own);
    }
    return !missing.has(own);
  }

  private open<T>(saved: Saved): T {
    return this.session.game.realm.toJs(unpack(saved)) as T;
  }

  private needServer(to: string): void {
    if (this.session.options.bare) throw new UsageError(`there is no game, so it cannot ${to}`);
    if (this.session.side === "client") throw new UsageError(`only a server can ${to}, and this is a client`);
  }
}
