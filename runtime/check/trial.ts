import { posternHas } from "../../bindings/catalog/index.js";
import type { Entity } from "../../bindings/core/entityscript.js";
import { Connection, Entities } from "../../bindings/engine/index.js";
import { checkWords as words } from "../../bindings/messages/check.js";
import { reportAbout } from "../../bindings/modding/paths.js";
import { decodeText, encodeText, invoke, rawget, set, truthy } from "../../lua/index.js";
import { LuaError } from "../errors.js";
import type { SessionOptions } from "../options.js";
import { Session } from "../session.js";
import { Journal, type Step } from "./journal.js";
import { sourcesOf } from "./needs.js";
import { nothingExercised } from "./report.js";
import { environmentsOf, type Subjects, subjectsOf } from "./subjects.js";

const SECONDS = 5;
const BRIEF_SECONDS = 2;
/** Entities stand this far apart, out of one another's reach. */
const SPACING = 20;
const IN_A_ROW = 30;
const CHEST = "treasurechest";
const ITEM = "log";
const TICKS_OPEN = 10;
const CHECKING: SessionOptions = { role: "server", recover: true, expectForest: true, hollowClasses: true };

export interface TrialOptions {
  session: SessionOptions;
  /** The folder names of the mods on trial. */
  mods: readonly string[];
  /** Prefabs and characters to leave out. */
  without?: ReadonlySet<string>;
  /** Subjects to take in place of those that the mods suggest. */
  subjects?: Subjects;
  onStep?: (doing: string) => void;
}

/** Ends a trial that cannot go on. */
class Stop extends Error {}

/** One play-through: a dedicated server and its clients, from loading to leaving. It judges nothing. */
export class Trial {
  readonly journal = new Journal();
  readonly exercised = nothingExercised();
  readonly server: Session;
  /** The server and each client that began to load. */
  readonly sessions: Session[] = [];
  subjects: Subjects = { characters: [], players: [], prefabs: [], skipped: [] };
  /** Every prefab of which there was an entity when play ended. */
  readonly seen = new Set<string | undefined>();
  private readonly spawned: { session: Session; name: string; inst: Entity }[] = [];
  private readonly clients: Session[] = [];
  private readonly players: Entity[] = [];

  constructor(private readonly options: TrialOptions) {
    this.sessions.push((this.server = this.makeServer()));
  }

  run(): this {
    try {
      this.start(this.server);
      this.populate();
      this.play(this.server, SECONDS);
      this.exercised.seconds = SECONDS;
      for (const { game } of this.sessions)
        for (const { spawnedAs } of game.service(Entities).all.values()) this.seen.add(spawnedAs);
      if (this.options.subjects || environmentsOf(this.server).size > 0) this.reload();
      this.clear();
      this.host();
      this.exercised.finished = true;
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
    }
    return this;
  }

  private makeServer(settings: SessionOptions = {}): Session {
    const listeners = this.listeners(() => server);
    const server: Session = new Session({ ...this.options.session, ...CHECKING, ...settings, ...listeners });
    // Making it may already have found something, such as a mod that is wrapped.
    for (const report of server.findings.all) this.journal.add(report, server);
    listeners.begin();
    return server;
  }

  private listeners(session: () => Session): Pick<SessionOptions, "onFinding" | "onRepeat"> & { begin(): void } {
    let hasBegun = false;
    return {
      begin: () => void (hasBegun = true),
      onFinding: (report) => void (hasBegun && this.journal.add(report, session())),
      onRepeat: (report) => this.journal.repeat(report),
    };
  }

  /** Gives whether `work` ran to its end. */
  private attempt(step: Step, work: () => void): boolean {
    const { journal } = this;
    const outer = journal.step;
    journal.step = step;
    this.options.onStep?.(step.doing);
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      if (journal.isHalted) throw new Stop();
      return false;
    } finally {
      journal.step = outer;
    }
  }

  private need(step: Step, work: () => void): void {
    if (!this.attempt(step, work)) throw new Stop();
  }

  private start(session: Session): void {
    const loading = { doing: words.loading(), isLoading: true };
    const stopIfAll = (isFatal: (severity: string) => boolean): void => {
      const { mods } = this.options;
      const isBroken = (mod: string): boolean =>
        this.journal.loadFailures(mod).some(({ report }) => isFatal(report.severity));
      if (mods.length > 0 && mods.every(isBroken)) throw new Stop();
    };
    const known = this.journal.entries.length;
    this.need(loading, () => session.runPhase("install"));
    this.need(loading, () => session.runPhase("mods"));
    // Nothing can be learned from a mod whose modmain is half run. One bad prefab file still leaves the others.
    if (this.journal.entries.slice(known).some(({ report }) => report.severity !== "warning")) stopIfAll(() => true);
    this.need(loading, () => session.runPhase("prefabs"));
    stopIfAll((severity) => severity === "unsupported");
    this.need({ doing: words.world() }, () => session.runPhase("world"));
  }

  private populate(): void {
    const { server, exercised, options } = this;
    const onServer = options.subjects ?? subjectsOf(server);
    for (const name of new Set(["wilson", ...onServer.characters])) this.join(name);
    const [client] = this.clients;
    const onClient = client === undefined ? onServer : subjectsOf(client);
    const both = (list: keyof Subjects): string[] => [...new Set([...onServer[list], ...onClient[list]])];
    this.subjects = { characters: [], players: both("players"), prefabs: both("prefabs"), skipped: both("skipped") };
    exercised.skipped = this.subjects.skipped.map(decodeText);
    const isWanted = (name: string): boolean => !options.without?.has(name);
    for (const name of this.subjects.players.filter(isWanted)) {
      if (name !== "wilson" && has(server, name)) this.spawn(server, name, true);
    }
    for (const name of this.subjects.prefabs.filter(isWanted)) {
      const session = [server, client].find((side) => side !== undefined && has(side, name));
      if (session !== undefined) this.spawn(session, name, false);
    }
    if (client !== undefined && isWanted(CHEST)) this.openChest();
  }

  /** Gives hooks on every prefab, on replicas and on the container's widget an item and a chest to work on. */
  private openChest(): void {
    const { server } = this;
    const player = this.players[0];
    const step = { doing: words.opening(), subject: CHEST };
    this.building(server, step, () => {
      const container = server.drive(() => {
        const [chest, item] = [CHEST, ITEM].map((name) => server.game.G.SpawnPrefab(name));
        const component = chest?.components.container;
        if (!chest || !item || !component || !player?.entity.valid) return undefined;
        this.spawned.push({ session: server, name: CHEST, inst: chest });
        chest.Transform.SetPosition(1, 0, 0);
        invoke(component, "GiveItem", item);
        invoke(component, "Open", player);
        return component;
      });
      server.step(TICKS_OPEN);
      if (container !== undefined) server.drive(() => invoke(container, "Close"));
    });
  }

  /** A mod that clients do not load can still change the screen of a player who hosts the game. */
  private host(): void {
    const onClients = new Set(this.clients.flatMap((client) => [...environmentsOf(client).keys()]));
    const hooksScreen = (text: string): boolean => /ClassPostConstruct\W+(widgets|screens)\b/.test(text);
    const unseen = this.server.mods.filter(({ source }) => !onClients.has(source.name));
    if (!unseen.some(({ source }) => [...sourcesOf(source)].some(hooksScreen))) return;
    const host = this.makeServer({ role: "host" });
    this.sessions.push(host);
    const hasStarted = this.attempt({ doing: words.hosting() }, () => void host.start().addPlayer());
    if (hasStarted) this.play(host, BRIEF_SECONDS, words.hosting());
  }

  /** Each character has a client of its own, since much of its code runs only for the local player. */
  private join(name: string): void {
    const { server } = this;
    if (name !== "wilson" && this.options.without?.has(name)) return;
    const step = { doing: words.joining(decodeText(name)), subject: name };
    if (!has(server, name)) {
      const mod = encodeText(this.options.mods[0]);
      const place: [string, string] = [`../mods/${mod}/modmain.lua`, "AddModCharacter"];
      return void this.attempt(step, () => reportAbout(server.game, place, "warning", "characterMissing", name));
    }
    let client: Session;
    const listeners = this.listeners(() => client);
    const start = (session: Session): void => {
      this.sessions.push((client = session));
      listeners.begin();
      this.start(session);
    };
    const hasJoined = this.building(server, step, () => {
      this.clients.push(server.connect({ prefab: name, z: -SPACING * this.clients.length, ...listeners }, start));
    });
    if (!hasJoined) return;
    this.exercised.players.push(decodeText(name));
    this.attempt(step, () => {
      const player = server.game.service(Connection).playerOf(client.game.service(Connection).local.userid)?.script;
      if (player === undefined) return;
      this.players.push(player);
      server.drive(() => spawnAfresh(player));
    });
    this.attempt(step, () => server.step(2));
  }

  private spawn(session: Session, name: string, isPlayer: boolean): void {
    const at = this.spawned.length;
    const [x, z] = [2 + (at % IN_A_ROW), 2 + Math.floor(at / IN_A_ROW)].map((cell) => cell * SPACING);
    (isPlayer ? this.exercised.players : this.exercised.prefabs).push(decodeText(name));
    const step = { doing: words.spawning(decodeText(name)), subject: name };
    this.building(session, step, () =>
      session.drive(() => {
        const inst = isPlayer ? session.addPlayer(name, x, z) : session.game.G.SpawnPrefab(name);
        if (inst === undefined || !inst.entity.valid) return;
        this.spawned.push({ session, name, inst });
        if (isPlayer) spawnAfresh(inst);
        else if (inst.entity.GetParent() === undefined) inst.entity.parts.Transform?.SetPosition(x, 0, z);
      }),
    );
    // Clients hear of it at once, so that what goes wrong for them is put down to this prefab.
    if (session === this.server) this.attempt(step, () => session.server?.replicate());
  }

  /** Takes away what a failed step has left half built, which would only fail again in other ways. */
  private building(session: Session, step: Step, work: () => void): boolean {
    const { all } = session.game.service(Entities);
    const before = new Set(all.keys());
    if (this.attempt(step, work)) return true;
    this.journal.isMuted = true;
    try {
      for (const [guid, { script }] of [...all]) {
        if (!before.has(guid) && script) this.attempt(step, () => session.drive(() => discard(script)));
      }
    } finally {
      this.journal.isMuted = false;
    }
    return false;
  }

  private play(server: Session, seconds: number, doing = words.running()): void {
    for (let second = 0; second < seconds; second++) this.attempt({ doing }, () => server.advance(1));
  }

  private reload(): void {
    let save: string | undefined;
    if (!this.attempt({ doing: words.saving() }, () => void (save = this.server.save()))) return;
    const later = this.makeServer({ save });
    if (!this.attempt({ doing: words.reloading() }, () => later.start())) return;
    this.play(later, BRIEF_SECONDS, words.afterReload());
    this.exercised.reloaded = true;
  }

  private clear(): void {
    for (const { session, name, inst } of this.spawned) {
      const step = { doing: words.removing(decodeText(name)), subject: name };
      this.attempt(step, () => session.drive(() => void (inst.entity.valid && inst.Remove())));
    }
    this.play(this.server, 1, words.afterRemoval());
    for (const client of this.clients) this.attempt({ doing: words.leaving() }, () => client.disconnect());
    this.exercised.removed = true;
  }
}

function has({ game }: Session, prefab: string): boolean {
  return posternHas(game, "prefab", prefab);
}

/** Gives a player what a new one starts with. */
function spawnAfresh(player: Entity): void {
  if (truthy(rawget(player, "OnNewSpawn"))) invoke(player, "OnNewSpawn");
  set(player, "OnNewSpawn", undefined);
}

function discard(inst: Entity): void {
  inst.persists = false;
  inst.CancelAllPendingTasks();
  if (inst.entity.valid) inst.Remove();
}
