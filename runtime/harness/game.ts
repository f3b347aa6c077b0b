import type { Entity as Inst } from "../../bindings/core/entityscript.js";
import { Connection } from "../../bindings/engine/index.js";
import type { WebReply, WebRequest } from "../../bindings/host.js";
import { decodeText, encodeText, Failure, truthy } from "../../lua/index.js";
import { DEFAULT_TIMEOUT } from "../controls.js";
import { UsageError } from "../errors.js";
import type { Report } from "../findings.js";
import { type Happening as Recorded, History, type Recent } from "../history.js";
import type { SessionOptions } from "../options.js";
import { writeSaveFile } from "../saves/format.js";
import { Session } from "../session.js";
import type { ActionOptions, Client, Game, Happening, QueryHandler } from "./api.js";
import { Exposure } from "./exposure.js";
import { Failures } from "./failures.js";
import { isEntity, originOf } from "./handle.js";
import { Membrane } from "./membrane.js";
import { checkNames, checkNumber, type ClientOptions, type GameOptions, sessionOptionsFor } from "./options.js";
import type { Camera, Entity, Player, Prefabs, Spawned, World } from "./types.js";

type Hooks = Pick<SessionOptions, "observer" | "query" | "onFinding" | "onRepeat">;

/** Starts a game, with its mods loaded and its world made. */
export async function createGame(options: GameOptions = {}): Promise<Game> {
  const settings = sessionOptionsFor(options);
  return new RunningGame(new Failures(), settings.role === "client" ? "client" : "server", (hooks) => {
    const session = new Session({ ...settings, ...hooks }).start();
    session.reseed();
    return session;
  });
}

function text(value: unknown, name: string): string {
  if (typeof value !== "string") throw new UsageError(`${name} must be a string, not ${typeof value}`);
  return encodeText(value);
}

/** Its state is private to JavaScript too, so that a test runner that prints a game does not walk the VM. */
class RunningGame implements Client {
  readonly #session: Session;
  readonly #membrane: Membrane;
  readonly #exposure: Exposure;
  readonly #history = new History();
  readonly #failures: Failures;
  readonly #server: RunningGame | undefined;
  #answer: QueryHandler | undefined;

  constructor(failures: Failures, side: Session["side"], start: (hooks: Hooks) => Session, server?: RunningGame) {
    this.#failures = failures;
    this.#server = server;
    const onFinding = (report: Report): void => failures.note(report, side);
    this.#session = failures.watch(() =>
      start({ observer: this.#history, query: (request) => this.#query(request), onFinding, onRepeat: onFinding }),
    );
    this.#membrane = new Membrane(this.#session, failures);
    this.#exposure = new Exposure(this.#membrane);
  }

  get world(): World {
    return this.#global("TheWorld");
  }

  get camera(): Camera {
    return this.#global("TheCamera");
  }

  get player(): Player | undefined {
    return this.#global("ThePlayer");
  }

  get userid(): string {
    return decodeText(this.#session.game.service(Connection).local.userid);
  }

  get log(): string[] {
    return [...this.#session.log.lines];
  }

  get warnings(): string[] {
    return this.#session.findings.all
      .filter(({ severity }) => severity === "warning")
      .map(({ mod, file, line, message }) => (file ? `${mod ? `${mod}/` : ""}${file}:${line}: ${message}` : message));
  }

  spawn<N extends string>(prefab: N, x = 0, z = 0): Spawned<N> {
    this.#checkPlace(x, z);
    return this.#give(() => {
      const inst = this.#session.game.G.SpawnPrefab(text(prefab, "a prefab's name"));
      if (inst === undefined) throw new Failure(`there is no prefab '${encodeText(prefab)}'`);
      if (inst.Physics) inst.Physics.Teleport(x, 0, z);
      else inst.Transform?.SetPosition(x, 0, z);
      return inst;
    });
  }

  addPlayer(prefab = "wilson", x = 0, z = 0): Prefabs["wolfgang"] {
    this.#checkPlace(x, z);
    return this.#give(() => this.#session.addPlayer(text(prefab, "a prefab's name"), x, z));
  }

  run<T>(source: string, ...args: unknown[]): T {
    return this.runAll(source, ...args)[0] as T;
  }

  runAll<T extends unknown[]>(source: string, ...args: unknown[]): T {
    return this.#runWith(args, (values) => this.#session.run(text(source, "Lua source"), "chunk", values)) as T;
  }

  runFile<T>(path: string, ...args: unknown[]): T {
    return this.#runWith(args, (values) => this.#session.runFile(path, values))[0] as T;
  }

  copy<T>(table: unknown): T {
    const membrane = originOf(table)?.membrane ?? this.#membrane;
    return membrane.enter(() => membrane.copyOut(membrane.toLua(table))) as T;
  }

  expose(name: string, value: unknown): void {
    this.#membrane.enter(() =>
      this.#session.vm.globals.set(text(name, "a global's name"), this.#exposure.toLua(value)),
    );
  }

  onQuery(handler: QueryHandler | undefined): void {
    this.#answer = handler;
  }

  step(ticks = 1): void {
    checkNumber(ticks, "ticks", 0, true);
    this.#failures.watch(() => this.#session.step(ticks));
  }

  advance(seconds: number): void {
    checkNumber(seconds, "seconds", 0);
    this.#failures.watch(() => this.#session.advance(seconds));
  }

  waitUntil(condition: () => unknown, timeout = DEFAULT_TIMEOUT): number {
    const holds = (): boolean => {
      const result = condition();
      if (result instanceof Promise) throw new UsageError("the condition of waitUntil cannot be async");
      return Boolean(result);
    };
    const seconds = this.#failures.watch(() => this.#session.controls.waitUntil(holds, timeout));
    if (seconds === undefined) throw new Error(`the condition did not hold within ${timeout} s of game time`);
    return seconds;
  }

  setTemperature(degrees: number): void {
    checkNumber(degrees, "degrees");
    this.#failures.watch(() => this.#session.setTemperature(degrees));
  }

  setSeason(season: string): void {
    this.#failures.watch(() => this.#session.controls.setSeason(season));
  }

  setPhase(phase: string): void {
    this.#failures.watch(() => this.#session.controls.setPhase(phase));
  }

  perform(player: Entity, action: string, options: ActionOptions = {}): { success: boolean; reason?: string } {
    checkNames(options, ["target", "item", "x", "z", "recipe", "timeout"], "option");
    const [target, item] = [options.target, options.item].map((inst) => inst && this.#own(inst));
    const details = { ...options, target, item, recipe: options.recipe && encodeText(options.recipe) };
    const outcome = this.#failures.watch(() => this.#session.controls.perform(this.#own(player), action, details));
    if (outcome === undefined)
      throw new Error(`${action} did not end within ${options.timeout ?? DEFAULT_TIMEOUT} s of game time`);
    const { success, reason } = outcome;
    return truthy(reason) ? { success, reason: decodeText(String(reason)) } : { success };
  }

  pressKey(key: string | number): void {
    this.#failures.watch(() => this.#session.controls.pressKey(key));
  }

  events<D>(inst?: Entity, name?: string): (Happening & { data: D })[] {
    return this.#recall(this.#history.events, inst, name);
  }

  sounds(inst?: Entity, name?: string): (Happening & { channel: string | undefined })[] {
    return this.#recall(this.#history.sounds, inst, name);
  }

  animations(inst?: Entity, name?: string): (Happening & { loop: boolean })[] {
    return this.#recall(this.#history.animations, inst, name);
  }

  async connect(options: ClientOptions = {}): Promise<Client> {
    checkNames(options, ["prefab", "x", "z", "userid"], "option");
    const { prefab = "wilson", x = 0, z = 0, userid } = options;
    this.#checkPlace(x, z);
    const user = { prefab: prefab !== false && text(prefab, "prefab"), x, z, userid: userid && text(userid, "userid") };
    return new RunningGame(this.#failures, "client", (hooks) => this.#session.connect({ ...user, ...hooks }), this);
  }

  disconnect(): void {
    if (this.#server === undefined) throw new UsageError("only a client that connect() gave can disconnect");
    this.#failures.watch(() => this.#session.disconnect());
  }

  find<E extends Entity>(inst: E): E | undefined {
    const session = this.#session;
    const view = this.#viewOf(inst);
    if (view.game === session.game) return inst;
    const { server } = session;
    const isConnected = server && [server.session, ...server.clients].some(({ game }) => game === view.game);
    if (!isConnected) throw new UsageError("that entity belongs to a game that this one is not connected with");
    return this.#membrane.fromView(server.counterpart(view.inst, session));
  }

  save(path?: string): string {
    const saved = this.#failures.watch(() => this.#session.save());
    if (path !== undefined) writeSaveFile(path, saved);
    return saved;
  }

  #global<T>(name: string): T {
    return this.#membrane.toJs(this.#session.vm.globals.get(name)) as T;
  }

  #give<T>(work: () => unknown): T {
    return this.#membrane.fromView(this.#membrane.enter(work));
  }

  #runWith(args: unknown[], run: (values: unknown[]) => unknown[]): unknown[] {
    const membrane = this.#membrane;
    const views = (): unknown[] => membrane.toArguments(args).map((value) => membrane.game.realm.toJs(value));
    return membrane.enter(() => run(views())).map((value) => membrane.fromView(value));
  }

  #viewOf(handle: Entity): { game: Session["game"]; inst: Inst } {
    const origin = originOf(handle);
    if (origin === undefined || !isEntity(origin.raw))
      throw new UsageError(`expected an entity, and got ${String(handle)}`);
    const { game } = origin.membrane;
    return { game, inst: game.realm.toJs(origin.raw) as Inst };
  }

  #own(handle: Entity): Inst {
    this.#viewOf(handle);
    return this.#membrane.toView(handle);
  }

  #checkPlace(x: number, z: number): void {
    checkNumber(x, "x");
    checkNumber(z, "z");
  }

  #recall<T>(list: Recent<Recorded>, handle: Entity | undefined, name: string | undefined): T[] {
    const [inst, wanted] = [handle && this.#own(handle), name && encodeText(name)];
    const open = ([key, value]: [string, unknown]): [string, unknown] => [key, this.#membrane.fromView(value)];
    return list
      .all()
      .filter((item) => (inst ?? item.inst) === item.inst && (wanted ?? item.name) === item.name)
      .map((item) => Object.fromEntries(Object.entries(item).map(open)) as T);
  }

  #query({ url, method, body }: WebRequest): WebReply | undefined {
    const answer = this.#answer ?? (this.#server && this.#server.#answer);
    const reply = this.#failures.callOut(() =>
      answer?.({ url: decodeText(url), method, body: body && decodeText(body) }),
    );
    if (reply instanceof Promise) throw new UsageError("the handler of onQuery cannot be async");
    if (reply === undefined || reply === null) return undefined;
    const { body: content = "", status = 200 } = typeof reply === "string" ? { body: reply } : reply;
    return { body: text(content, "the body of a reply"), status };
  }
}
