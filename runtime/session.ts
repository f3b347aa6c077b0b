import type { Entity } from "../bindings/core/entityscript.js";
import { EngineClock, TICK_TIME, TICKS_PER_SECOND } from "../bindings/engine/index.js";
import type { Host } from "../bindings/host.js";
import { type Boot, bootFor, type Phase, PHASES } from "./boot.js";
import { Controls } from "./controls.js";
import { LuaError, UsageError } from "./errors.js";
import { type ConnectOptions, Server } from "./network/server.js";
import type { SessionOptions } from "./options.js";
import { offerPosternModule, Postern } from "./postern-module.js";
import { Sandbox } from "./sandbox.js";
import { Saves } from "./saves/saves.js";
import { Simulation } from "./simulation.js";

/**
 * A sandbox with a game in it. Making one runs no Lua: `start` does, or `runPhase` a step at a time.
 * Whatever runs Lua throws `LuaError`, after adding it to the findings. Input that cannot be used throws `UsageError`.
 */
export class Session extends Sandbox {
  readonly simulation: Simulation;
  /** The module that scripts get from `require("postern")`. */
  readonly postern: Postern;
  readonly saves: Saves;
  readonly controls = new Controls(this);
  /** The server that this is, once a client has connected, or that this is a client of. */
  server: Server | undefined;
  private readonly boot: Boot | undefined;

  constructor(options: SessionOptions = {}) {
    super(options);
    this.simulation = new Simulation(this.game, this.watchdog);
    this.saves = new Saves(this);
    this.postern = new Postern(this);
    this.boot = options.bare ? undefined : bootFor(this);
  }

  /** A session that is yet to be started, with the options of this one but for `changes`. */
  sibling(changes: SessionOptions): Session {
    return new Session({ ...this.options, ...changes });
  }

  /** Runs every phase. */
  start(): this {
    for (const phase of PHASES) this.runPhase(phase);
    return this;
  }

  /** Runs one of `PHASES`. Unless the session recovers from errors, one that was only reported is thrown too. */
  runPhase(phase: Phase): void {
    const { boot } = this;
    if (boot === undefined) return;
    this.drive(() => boot[phase]());
    if (phase === "world") this.drive(() => this.saves.fillPlayers());
    if (phase === "install") offerPosternModule(this);
    const failure = this.findings.all.find((report) => report.severity === "error");
    if (failure !== undefined && !this.options.recover) throw new LuaError(failure, this.side);
  }

  /** Runs ticks on this game, and on all that are connected with it. */
  step(ticks = 1): void {
    if (this.server !== undefined) this.server.step(ticks);
    else this.drive(() => this.simulation.step(ticks));
  }

  advance(seconds: number): void {
    this.step(Math.round(seconds * TICKS_PER_SECOND));
  }

  /**
   * Adds a client with the same mods, and sends it the world. It has its own findings and log. `start` may start it
   * a phase at a time. If anything is thrown, the client is disconnected.
   */
  connect(options: ConnectOptions = {}, start = (client: Session): unknown => client.start()): Session {
    const server = this.server?.session === this ? this.server : new Server(this);
    const client = server.prepare((settings) => new Session(settings), options);
    this.server = server;
    try {
      start(client);
      server.admit(client, options);
      return client;
    } catch (error) {
      client.disconnect();
      throw error;
    }
  }

  /** On a client: leaves the server. */
  disconnect(): void {
    this.server?.disconnect(this);
  }

  /** The game as text, for the option `save`. Where the session recovers from errors, what failed is left out. */
  save(): string {
    return this.drive(() => this.saves.write());
  }

  /** `prefab` is a Lua string. */
  addPlayer(prefab = "wilson", x = 0, z = 0): Entity {
    if (this.side === "client" && this.server)
      throw new UsageError("a connected client cannot add players: the server does");
    return this.drive(() => this.simulation.addPlayer(prefab, x, z));
  }

  setTemperature(degrees: number): void {
    const master = this.server?.session ?? this;
    master.drive(() => master.simulation.setTemperature(degrees));
  }

  override get seconds(): number {
    return this.game.service(EngineClock).seconds;
  }

  override get earlierSeconds(): number {
    return this.saves.earlierTicks * TICK_TIME;
  }

  override answer(...request: Parameters<Host["query"]>): ReturnType<Host["query"]> {
    return super.answer(...request) ?? this.postern.answer(...request);
  }
}
