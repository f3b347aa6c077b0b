import { constants } from "node:buffer";
import { join } from "node:path";
import { GameContext } from "../bindings/context.js";
import type { Host } from "../bindings/host.js";
import { messageFor } from "../bindings/messages.js";
import { encodeText, Halt, type LuaTable, openLibraries, Realm, type Thrown, Vm } from "../lua/index.js";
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
import type { SessionOptions } from "./options.js";
import { Scripts } from "./scripts.js";
import { Watchdog } from "./watchdog.js";

/**
 * One Lua VM with its library, files and limits: all of a `Session` but the game, whose code it does not load.
 * Whatever runs Lua throws `LuaError`, after adding it to the findings. Input that cannot be used throws `UsageError`.
 */
export class Sandbox {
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
  private readonly written: Store;
  private isDriving = false;

  constructor(readonly options: SessionOptions) {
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
    this.game = new GameContext(new Realm(this.vm), gameHost(this), {
      hud: options.hud,
      role: options.role ?? "host",
      scripts,
    });
    options.observer?.attach?.(this.game);
    this.scripts = new Scripts(this.vm);
    openLibraries(this.vm, libraryHost(this));
    this.scripts.keepPrint();
    if (options.folder !== undefined) this.files.mount("", new FolderTree(options.folder, limits));
    mountMods(this.mods, this.files, warn);
  }

  get side(): "server" | "client" {
    return this.options.role === "client" ? "client" : "server";
  }

  /** How long the game has run. */
  get seconds(): number {
    return 0;
  }

  /** How long it had run before the save that it started from. */
  get earlierSeconds(): number {
    return 0;
  }

  /** Answers a web request. */
  answer(...request: Parameters<Host["query"]>): ReturnType<Host["query"]> {
    return this.options.query?.(...request);
  }

  /** Runs a chunk of the user's own, given as a Lua string. Its arguments and results are as the binder has them. */
  run(source: string, name = "chunk", args: readonly unknown[] = []): unknown[] {
    const { vm, realm } = this.game;
    const chunkname = `@${encodeText(name)}`;
    this.scripts.sources.set(chunkname, source);
    this.scripts.sharePrint();
    return this.drive(() => {
      const results = vm.call(vm.load(source, chunkname), realm.toArguments(args));
      return realm.fromResults(results);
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
