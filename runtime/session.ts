import { constants } from "node:buffer";
import { join } from "node:path";
import { GameContext } from "../bindings/context.js";
import type { Entity } from "../bindings/core/entityscript.js";
import { TICKS_PER_SECOND } from "../bindings/engine/index.js";
import { messageFor } from "../bindings/messages.js";
import { allResults, encodeText, Halt, type LuaTable, openLibraries, Realm, type Thrown, Vm } from "../lua/index.js";
import { type Boot, bootFor, type Phase, PHASES } from "./boot.js";
import { Controls } from "./controls.js";
import { LuaError, Passing, UsageError } from "./errors.js";
import { findingFor } from "./failures.js";
import { FolderTree } from "./files/folder.js";
import { readScript } from "./files/script.js";
import { Store } from "./files/store.js";
import { VirtualFiles, type Warn } from "./files/virtual-files.js";
import { Findings } from "./findings.js";
import { gameHost, libraryHost } from "./hosts.js";
import { type Limits, limitsFor, MEGABYTE } from "./limits.js";
import { Log } from "./log.js";
import { type Mod, mountMods, openMods } from "./mods.js";
import { type ConnectOptions, Server } from "./network/server.js";
import type { SessionOptions } from "./options.js";
import { offerPosternModule, Postern } from "./postern-module.js";
import { Saves } from "./saves/saves.js";
import { Scripts } from "./scripts.js";
import { Simulation } from "./simulation.js";
import { Watchdog } from "./watchdog.js";

/**
 * One Lua VM with its files, limits and game. Making one runs no Lua: `start` does, or `runPhase` a step at a time.
 * Whatever runs Lua throws `LuaError`, after adding it to the findings. Input that cannot be used throws `UsageError`.
 */
export class Session {
  readonly limits: Limits;
  readonly mods: readonly Mod[];
  readonly log: Log;
  readonly findings: Findings;
  readonly files: VirtualFiles;
  /** Persistent strings. */
  readonly storage: Store;
  readonly watchdog: Watchdog;
  readonly vm: Vm;
  readonly game: GameContext;
  readonly scripts: Scripts;
  readonly simulation: Simulation;
  /** The module that scripts get from `require("postern")`. */
  readonly postern: Postern;
  readonly saves: Saves;
  readonly controls = new Controls(this);
  /** The server that this is, once a client has connected, or that this is a client of. */
  server: Server | undefined;
  private readonly written: Store;
  private readonly boot: Boot | undefined;
  private isDriving = false;

  constructor(readonly options: SessionOptions = {}) {
    const limits = (this.limits = limitsFor(options));
    const warn: Warn = (code, args, stack = this.vm.stack()) => {
      this.findings.add({ severity: "warning", code, message: messageFor(code, args), stack });
    };
    this.mods = openMods(options.mods, limits);
    this.log = new Log(options.onLog);
    this.storage = new Store(limits, options.storage && join(options.storage, "persistent"));
    this.written = new Store(limits, options.storage && join(options.storage, "files"));
    this.files = new VirtualFiles(this.written, limits, warn);
    const sourceOf = (name: string): string | undefined => this.scripts.sources.get(name) ?? this.files.sourceOf(name);
    this.findings = new Findings(sourceOf, options.onFinding, options.onRepeat);
    this.watchdog = new Watchdog(limits);
    this.vm = new Vm({
      compile: options.compile,
      lineCounter: options.lineCounter,
      poll: () => {
        if (!this.isDriving) return;
        options.poll?.();
        this.watchdog.poll();
      },
      maxStringLength: Math.min((limits.memory * MEGABYTE) / 4, constants.MAX_STRING_LENGTH),
      maxDepth: limits.recursion,
      autoCollect: options.bare,
      onOpaque: (fn, attempt) => this.game.unsupported(messageFor("opaque", [fn.name, attempt])),
    });
    const scripts = options.game === undefined ? "built-in" : "game";
    this.game = new GameContext(new Realm(this.vm), gameHost(this), { role: options.role ?? "host", scripts });
    options.observer?.attach?.(this.game);
    this.scripts = new Scripts(this.vm);
    this.simulation = new Simulation(this.game, this.watchdog);
    this.saves = new Saves(this);
    this.postern = new Postern(this);
    openLibraries(this.vm, libraryHost(this));
    this.scripts.keepPrint();
    if (options.folder !== undefined) this.files.mount("", new FolderTree(options.folder, limits));
    mountMods(this.mods, this.files, warn);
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

  get side(): "server" | "client" {
    return this.options.role === "client" ? "client" : "server";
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

  /** Runs a chunk of the user's own, given as a Lua string. Its arguments and results are as the binder has them. */
  run(source: string, name = "chunk", args: readonly unknown[] = []): unknown[] {
    const { vm, realm } = this.game;
    const chunkname = `@${encodeText(name)}`;
    this.scripts.sources.set(chunkname, source);
    this.scripts.sharePrint();
    return this.drive(() => {
      const results = vm.call(vm.load(source, chunkname), realm.toArguments(args));
      return allResults(results).map((value) => realm.toJs(value));
    });
  }

  runFile(path: string, args: readonly unknown[] = []): unknown[] {
    return this.run(readScript(path, this.limits, this.options.bare), path, args);
  }

  /** Starts the random numbers afresh, so that a script's do not depend on how many were drawn while loading. */
  reseed(): void {
    const math = (this.vm.registry.get("_LOADED") as LuaTable).get("math");
    this.drive(() => this.vm.call(this.vm.index(math, "randomseed"), [this.options.seed ?? 1]));
  }

  /** Runs `work`, which may call Lua, as one stretch under the limits. Within another `drive`, it only runs it. */
  drive<T>(work: () => T): T {
    if (this.isDriving) return work();
    this.isDriving = true;
    this.watchdog.enter();
    try {
      return this.protect(work);
    } finally {
      this.isDriving = false;
      this.watchdog.leave();
      this.log.flush();
      this.storage.flush();
      this.written.flush();
    }
  }

  /** As `drive`, but a failure is thrown as a `LuaError` even within another `drive`. */
  attempt<T>(work: () => T): T {
    return this.isDriving ? this.protect(work) : this.drive(work);
  }

  private protect<T>(work: () => T): T {
    let refusal: UsageError | LuaError | Passing | undefined;
    let failure: Thrown | Halt;
    try {
      const outcome = this.vm.protect(() => {
        try {
          return work();
        } catch (error) {
          if (error instanceof UsageError || error instanceof LuaError || error instanceof Passing) refusal = error;
          throw error;
        }
      });
      if (outcome.ok) return outcome.value;
      failure = outcome.error;
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      failure = error;
    }
    if (refusal !== undefined) throw refusal instanceof Passing ? refusal.thrown : refusal;
    throw new LuaError(this.findings.add(findingFor(this.vm, failure)), this.side);
  }
}
