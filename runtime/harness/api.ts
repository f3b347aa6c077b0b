// What a test can do with a game. docs/testing-from-typescript.md is the guide.
import type { ClientOptions } from "./options.js";
import type { Camera, Entity, Player, Prefabs, Spawned, Table, World } from "./types.js";

/** An event, a sound or an animation. */
export interface Happening {
  inst: Entity;
  name: string;
  /** The game time, in seconds. */
  time: number;
}

export interface ActionOptions {
  target?: Entity;
  /** The item that the action is done with. */
  item?: Entity;
  /** The point on the ground that it is done at. */
  x?: number;
  z?: number;
  recipe?: string;
  /** The seconds of game time to wait. The default is 60. */
  timeout?: number;
}

/** Answers a web request with a body, or with a body and a status. Nothing makes the request fail. */
export type QueryHandler = (request: {
  url: string;
  method: string;
  body: string | undefined;
}) => string | { body?: string; status?: number } | undefined;

/** A running game: a server, or one client. Whatever runs Lua throws `LuaError` if that fails. */
export interface Game {
  /** `TheWorld`. */
  readonly world: World;
  /** `TheCamera`. */
  readonly camera: Camera;
  /** `ThePlayer`. */
  readonly player: Player | undefined;
  /** The latest lines that were printed. */
  readonly log: string[];
  /** Each different warning, after its file and line. */
  readonly warnings: string[];

  /** Spawns a prefab on the ground. */
  spawn<N extends keyof Prefabs | (string & {})>(prefab: N, x?: number, z?: number): Spawned<N>;
  /** Adds a player, by default Wilson. The first is `ThePlayer`, except on a dedicated server. */
  addPlayer(prefab: "wolfgang", x?: number, z?: number): Prefabs["wolfgang"];
  addPlayer(prefab?: string, x?: number, z?: number): Player;
  /** Runs Lua source, whose `...` is `args`, and gives its first result. */
  run<T = unknown>(source: string, ...args: unknown[]): T;
  /** As `run`, and gives all the results. */
  runAll<T extends unknown[] = unknown[]>(source: string, ...args: unknown[]): T;
  /** As `run`, for a file. */
  runFile<T = unknown>(path: string, ...args: unknown[]): T;
  /** Copies a table and all within it, as arrays, plain objects and `Map`s. */
  copy<T = unknown>(table: unknown): T;
  /** Makes a JavaScript object or function a global. Code that can reach it is out of the sandbox. */
  expose(name: string, value: unknown): void;
  /** Sets what answers this game's `TheSim:QueryServer`. A client with no handler uses its server's. */
  onQuery(handler: QueryHandler | undefined): void;

  /** Runs that many ticks, or one, on the server and all its clients. */
  step(ticks?: number): void;
  /** Runs that much game time, to the nearest tick. */
  advance(seconds: number): void;
  /** Steps until `condition` gives a true value, and gives the seconds that took. It throws after `timeout` seconds, by default 60. */
  waitUntil(condition: () => unknown, timeout?: number): number;

  /** Sets the world's temperature, and holds it there. */
  setTemperature(degrees: number): void;
  setSeason(season: "autumn" | "winter" | "spring" | "summer"): void;
  setPhase(phase: "day" | "dusk" | "night"): void;
  /** Has a player walk up and do an action, such as `"PICKUP"`, and steps until it has succeeded or failed. */
  perform(player: Entity, action: string, options?: ActionOptions): { success: boolean; reason?: string };
  /** Presses and releases a key: its code, or its name, such as `"F5"` or `"g"`. */
  pressKey(key: string | number): void;

  /** The latest events, oldest first: all of them, those of one entity, or those of one name too. */
  events<D = Table>(inst?: Entity, name?: string): (Happening & { data: D })[];
  /** The latest sounds, likewise. `channel` is the name that a sound was given, to stop it by. */
  sounds(inst?: Entity, name?: string): (Happening & { channel: string | undefined })[];
  /** The latest animations, likewise. */
  animations(inst?: Entity, name?: string): (Happening & { loop: boolean })[];

  /** Adds a client: another VM with the same mods, which sees only what is replicated. */
  connect(options?: ClientOptions): Promise<Client>;
  /** This side's entity for one of the server's or of a client's, if it has one. */
  find<E extends Entity>(inst: E): E | undefined;
  /** The game as a string, for `createGame({ save })`. With `path`, it is written to that file too. */
  save(path?: string): string;
}

/** A client of a server. */
export interface Client extends Game {
  readonly userid: string;
  /** Leaves the server, which keeps the player for the user's return. */
  disconnect(): void;
}
