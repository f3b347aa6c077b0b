// Starts the game's own scripts on Postern's engine.
import { callScripts, GAME_BUILD, installEngine, Sim } from "../../bindings/engine/index.js";
import { compile } from "../../lua/compile.js";
import { encodeText, Failure, LuaTable, methodTableOf, NO_RESULTS } from "../../lua/index.js";
import type { Boot } from "../boot.js";
import type { Session } from "../session.js";
import { isKnownBuild } from "./build.js";
import { cacheFolder } from "../files/cache-folder.js";
import { Cache } from "./cache.js";
import { observeEvents } from "./events.js";
import { type GameCopy, openGame } from "./locate.js";
import { GameMods } from "./mods.js";
import { modIsRunning, wrapNative } from "./natives.js";
import { PrefabFiles } from "./prefab-files.js";
import { Progress } from "./progress.js";
import { SwallowedErrors } from "./swallowed-errors.js";
import { createGameWorld } from "./world.js";

const FILES_IN_A_STRETCH = 250;
const MOD_ERROR = /^(?:\S+\(\d+,1\) )?MOD ERROR: (.*?)\t?$/s;

export class GameBoot implements Boot {
  private readonly copy: GameCopy;
  private readonly cache: Cache;
  private readonly progress: Progress;
  private readonly errors: SwallowedErrors;
  private readonly gameMods: GameMods;
  private filesLoaded = 0;
  /** What the progress line says of the phase being run, if one is. */
  private doing: string | undefined = undefined;

  constructor(
    private readonly session: Session,
    path: string,
  ) {
    this.progress = new Progress(session.options.progress ? process.stderr : undefined);
    this.copy = openGame(path, session.limits);
    this.cache = new Cache(session.options.cache ?? cacheFolder());
    this.errors = new SwallowedErrors(session);
    this.gameMods = new GameMods(session);
    session.files.mount("scripts/", this.copy.tree);
  }

  install(): void {
    const { game, simulation, options } = this.session;
    installEngine(game);
    this.compileThroughCache();
    this.nameChunksAsTheGameDoes();
    this.sortLog();
    if (options.forest) simulation.temperature = undefined;
    simulation.hud = options.hud ?? options.forest ?? false;
    if (!isKnownBuild(this.copy.tree)) game.report("warning", "otherBuild", encodeText(this.copy.location), GAME_BUILD);
  }

  mods(): void {
    const { game, vm, files } = this.session;
    const { gameMods: mods } = this;
    this.phase("loading its scripts", () => {
      mods.prepare();
      this.keepSeed();
      const main = files.readSource("scripts/main.lua");
      if (main === undefined) throw new Failure("the game's main.lua cannot be read");
      vm.call(vm.load(main.source, main.chunkname), []);
      mods.review();
      observeEvents(game);
      callScripts(game, "Start");
    });
  }

  prefabs(): void {
    const { game } = this.session;
    const show = (share: number): void => {
      this.doing = `loading prefabs, ${Math.floor(100 * share)}%`;
    };
    this.phase("loading prefabs", () => {
      const files = new PrefabFiles(this.session, show);
      // A mod can see, and change, whatever a prefab file reads as it loads. So with mods, each loads in its turn.
      if (this.gameMods.areAnyHere) files.loadAll();
      else files.loadLazily(this.copy.tree, this.cache);
      game.G.ModManager.RegisterPrefabs();
      this.gameMods.reviewAssets();
    });
  }

  world(): void {
    const { game, simulation, options } = this.session;
    this.phase("building the world", () => {
      createGameWorld(game, options.forest ?? false, this.session.saves, () => simulation.holdTemperature());
    });
    this.errors.isStarting = false;
  }

  private phase(doing: string, work: () => void): void {
    this.doing = doing;
    try {
      work();
    } finally {
      this.doing = undefined;
      this.progress.clear();
    }
  }

  private compileThroughCache(): void {
    const { vm, files, watchdog } = this.session;
    const compileOther = vm.options.compile ?? compile;
    vm.options.compile = (source, chunkname) => {
      if (!chunkname.startsWith("@scripts/")) return compileOther(source, chunkname);
      if (this.doing !== undefined) {
        this.progress.show(`Starting the game: ${this.doing} (${++this.filesLoaded} files)`);
        // The time limit is for mods, and a slow machine may need longer than it for all the game's own files.
        if (this.filesLoaded % FILES_IN_A_STRETCH === 0 && !modIsRunning(vm)) watchdog.restart();
      }
      // `loadstring` can give any text such a name.
      return this.cache.compile(source, chunkname, () => source === files.sourceOf(chunkname));
    };
  }

  /** The engine names a file's chunk with no `@`, and mods compare `source` with such names. */
  private nameChunksAsTheGameDoes(): void {
    wrapNative(this.session.vm.globals.get("debug") as LuaTable, "getinfo", (getinfo, args) => {
      const info = getinfo(...args);
      const source = info instanceof LuaTable ? info.get("source") : undefined;
      if (typeof source === "string" && /^@(scripts|\.\.\/mods)\//.test(source))
        (info as LuaTable).set("source", source.slice(1));
      return info;
    });
  }

  /** Drops the game's own chatter as it starts, and makes a warning of each `moderror`. */
  private sortLog(): void {
    const { game, vm } = this.session;
    wrapNative(methodTableOf(game.realm, Sim), "LuaPrint", (print, args) => {
      const complaint = typeof args[1] === "string" ? MOD_ERROR.exec(args[1])?.[1] : undefined;
      if (complaint === undefined && this.doing !== undefined && !modIsRunning(vm)) return NO_RESULTS;
      this.progress.clear();
      if (complaint === undefined) return print(...args);
      game.report("warning", "modError", complaint);
      return NO_RESULTS;
    });
  }

  /** `main.lua` begins by seeding from the time of day. That one call gets the session's seed instead. */
  private keepSeed(): void {
    const math = this.session.vm.globals.get("math") as LuaTable;
    const original = math.get("randomseed");
    wrapNative(math, "randomseed", (seed) => {
      math.set("randomseed", original);
      return seed(this.session.options.seed ?? 1);
    });
  }
}
