import type { GameContext } from "../bindings/context.js";
import type { Entity } from "../bindings/core/entityscript.js";
import { type Client, Connection, tick } from "../bindings/engine/index.js";
import { Failure, invoke } from "../lua/index.js";
import type { Watchdog } from "./watchdog.js";

/** Moves one game on, through the Lua API alone, so that it serves both sources of the game's scripts. */
export class Simulation {
  /** The temperature at which the world is held. A world with weather of its own has none. */
  temperature: number | undefined = 20;
  /** Whether the local player is to have the HUD of the game's own scripts. */
  hud = false;

  constructor(
    private readonly game: GameContext,
    private readonly watchdog: Watchdog,
  ) {}

  step(ticks: number): void {
    for (let done = 1; done <= ticks; done++) {
      this.watchdog.restart();
      this.holdTemperature();
      tick(this.game);
      this.watchdog.restart();
    }
  }

  setTemperature(degrees: number): void {
    this.temperature = degrees;
    this.holdTemperature();
  }

  holdTemperature(): void {
    const world = this.game.G.TheWorld;
    if (this.temperature === undefined || !world || world.state.temperature === this.temperature) return;
    world.PushEvent("temperaturetick", this.temperature);
  }

  /** The first player is the local one, except on a dedicated server, which has none. */
  addPlayer(prefab: string, x: number, z: number, user?: Client): Entity {
    const player = this.game.G.SpawnPrefab(prefab);
    if (player === undefined) throw new Failure(`there is no player prefab '${prefab}'`);
    this.enterPlayer(player, [x, 0, z], user);
    return player;
  }

  /** Gives a player that has just been spawned to `user`, or else to the next user, and puts it in its place. */
  enterPlayer(player: Entity, position: [x: number, y: number, z: number], user?: Client): void {
    const { G, settings } = this.game;
    const connection = this.game.service(Connection);
    const isLocal = settings.role !== "server" && (user ? user === connection.local : G.ThePlayer === undefined);
    connection.own(player.entity, user);
    if (player.Physics) player.Physics.Teleport(...position);
    else player.Transform?.SetPosition(...position);
    if (settings.scripts === "game" && settings.role === "client") this.standInForServer(player);
    this.announceOwner(player, isLocal);
  }

  /** Tells a player that it has its user, and makes the local one `ThePlayer`. */
  announceOwner(player: Entity, isLocal: boolean): void {
    const { G, settings } = this.game;
    // The game builds the HUD for a player that is `ThePlayer` when it gets its owner, and activates that player itself.
    if (isLocal && (this.hud || settings.scripts === "built-in")) G.ThePlayer = player;
    player.PushEvent("setowner");
    if (isLocal && !this.hud) {
      G.ThePlayer = player;
      if (settings.scripts === "built-in") player.PushEvent("playeractivated");
      G.TheWorld.PushEvent("playeractivated", player);
    }
  }

  /** A client with no server makes for itself the entity through which the server would tell it of its player. */
  private standInForServer(player: Entity): void {
    if (this.game.service(Connection).link !== undefined) return;
    const classified = this.game.G.SpawnPrefab("player_classified");
    if (classified === undefined) return;
    classified.entity.SetParent(player.entity);
    invoke(classified, "OnEntityReplicated");
  }
}
