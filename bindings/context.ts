import { type Bound, Halt, type Realm, type Vm } from "../lua/index.js";
import type { Finding, Host, Role } from "./host.js";
import { type MessageArguments, type MessageCode, messageFor } from "./messages.js";
import type { Globals } from "./types.js";

/** Stops code that has touched something that Postern lacks. It has been reported, and `pcall` does not catch it. */
export class Unsupported extends Halt {}

export interface Settings {
  role: Role;
  /** Whose code runs above the engine: ours, or the game's own scripts. */
  scripts: "built-in" | "game";
  /** False leaves the local player without the built-in HUD. */
  hud?: boolean;
}

/** One running game: a VM, its host, and the state that the API keeps on the TypeScript side. */
export class GameContext {
  readonly vm: Vm;
  readonly G: Globals;
  private readonly services = new Map<unknown, unknown>();

  constructor(
    readonly realm: Realm,
    readonly host: Host,
    readonly settings: Settings,
  ) {
    this.vm = realm.vm;
    this.G = realm.globals as unknown as Globals;
    realm.context = this;
  }

  /** This game's one instance of `Service`, made at first use. */
  service<T>(Service: new (game: GameContext) => T): T {
    let service = this.services.get(Service) as T | undefined;
    if (service === undefined) this.services.set(Service, (service = new Service(this)));
    return service;
  }

  /** A new Lua table with the contents of a literal. Unlike the literal, it can be changed after it is handed over. */
  table<T extends object>(literal: T): T {
    return this.realm.normalize(literal);
  }

  /** Reports a finding at the Lua line being run. The host merges repeats. */
  report<C extends MessageCode>(severity: Finding["severity"], code: C, ...args: MessageArguments<C>): void {
    this.host.report({ severity, code, message: messageFor(code, args), stack: this.vm.stack() });
  }

  /** Reports that the game has `name` and Postern does not, and stops the code that wanted it. */
  unsupported(name: string): never {
    const message = messageFor(this.settings.scripts === "game" ? "unsupportedInEngine" : "unsupported", [name]);
    this.host.report({ severity: "unsupported", code: "unsupported", message, stack: this.vm.stack() });
    throw new Unsupported(message);
  }

  /** Runs one independent piece of work, such as a task. If the host recovers from errors, only that piece fails. */
  guard(work: () => void): void {
    const { recover } = this.host;
    if (recover === undefined) return work();
    try {
      const outcome = this.vm.protect(work);
      if (!outcome.ok) recover(outcome.error);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
    }
  }
}

/** The game that a view, an engine object or a Lua function belongs to. */
export function gameOf(view: object): GameContext {
  return (view as Bound).$realm.context as GameContext;
}
