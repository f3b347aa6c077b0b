import type { StackEntry, Thrown } from "../lua/index.js";
import type { GameContext } from "./context.js";
import type { Entity } from "./core/entityscript.js";

/** `host` is a server with a player of its own, and `server` is a dedicated one. */
export type Role = "host" | "server" | "client";

/** Something worth telling the mod's author. */
export interface Finding {
  severity: "error" | "unsupported" | "warning";
  /** Its entry in the catalogue of messages. */
  code: string;
  message: string;
  /** The Lua stack at the time, innermost first. */
  stack: StackEntry[];
}

/** Files under the game's own paths: `scripts/…` and `../mods/<folder>/…`. Paths and contents are Lua strings. */
export interface Files {
  read(path: string): string | undefined;
  /** A Lua file's source, ready to compile, and the name of its chunk. */
  readSource(path: string): { source: string; chunkname: string } | undefined;
  exists(path: string): boolean;
}

/** Persistent strings. */
export interface Storage {
  get(name: string): string | undefined;
  set(name: string, data: string): void;
  delete(name: string): boolean;
}

export interface WebRequest {
  url: string;
  method: string;
  body: string | undefined;
}

export interface WebReply {
  body: string;
  status: number;
}

/** Hears what a test may want to read back. Entities are given by GUID. */
export interface Observer {
  /** Called once, before any other. */
  attach?(game: GameContext): void;
  event?(guid: number, name: string, data: unknown, inst?: Entity): void;
  sound?(guid: number, path: string, name: string | undefined): void;
  animation?(guid: number, name: string, loop: boolean): void;
}

/** All that the game's API can reach of the world outside. The runtime implements it. */
export interface Host {
  readonly files: Files;
  readonly storage: Storage;
  readonly observer: Observer;
  /** The folder names of the mods to load, under `../mods/`. */
  readonly modNames: readonly string[];
  /** A line of the game's log, as a Lua string. */
  log(line: string): void;
  report(finding: Finding): void;
  /** Answers a web request. Nothing means that it failed. */
  query(request: WebRequest): WebReply | undefined;
  /** Where this is set, an error in a task, an update or a mod's hook comes here, and the game goes on. */
  readonly recover?: (error: Thrown) => void;
}
