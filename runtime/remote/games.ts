import { Closure, Failure, isFunction, LuaTable, type LuaValue, Native, NO_RESULTS } from "../../lua/index.js";
import type { Configuration } from "../configuration.js";
import { History } from "../history.js";
import type { ConnectOptions } from "../network/server.js";
import type { Session } from "../session.js";
import { Crossing } from "./crossing.js";

/** The other games that a script has opened: its clients, and those loaded from its saves. */
export class OtherGames {
  /** Gives the globals of the code that a script runs in another game. */
  environment = (other: Session): LuaTable => other.vm.globals;
  readonly all: Session[] = [];

  constructor(private readonly session: Session) {}

  connect(options: ConnectOptions): LuaTable {
    const { session } = this;
    const { onLog, onFinding } = session.options;
    const client = session.connect({ ...options, onLog, onFinding, observer: new History() });
    const handle = this.handleFor(client);
    const player = client.game.G.ThePlayer && session.server?.counterpart(client.game.G.ThePlayer, session);
    handle.set("player", player?.$raw);
    handle.set("disconnect", new Native("disconnect", () => (client.disconnect(), NO_RESULTS)));
    return handle;
  }

  /** Starts a game with the same mods. `config` is for the last of them. */
  load(save: string, config: Configuration): LuaTable {
    const { session } = this;
    const mods = session.mods.map((mod) =>
      mod === session.mods.at(-1) ? { ...mod, config: { ...mod.config, ...config } } : mod,
    );
    const other = session.sibling({ mods, save, observer: new History() });
    other.postern.queryHandler = session.postern.queryHandler;
    return this.handleFor(other.start());
  }

  /** Closes all but the first `count`. */
  closeAfter(count: number): void {
    for (const other of this.all.splice(count)) if (other.side === "client") other.disconnect();
  }

  /** A table with `run`, `G`, and that game's own `postern` functions. Each may be called with a dot or a colon. */
  private handleFor(other: Session): LuaTable {
    const { session } = this;
    const crossing = new Crossing(session, other);
    const { back } = crossing;
    const handle = new LuaTable();
    const method = (name: string, body: (args: LuaValue[]) => LuaValue[]): Native =>
      new Native(name, (...args) => body(args[0] === handle ? args.slice(1) : args));
    const env = other.drive(() => this.environment(other));
    this.all.push(other);
    other.postern.games.environment = this.environment;
    other.scripts.sharePrint();
    handle.set("G", back.refer(other.vm.globals));
    handle.set(
      "entity",
      method("entity", ([inst]) => [back.refer(crossing.refer(inst))]),
    );
    handle.set(
      "run",
      method("run", ([code, ...args]) => {
        for (const [name, source] of session.scripts.sources) other.scripts.sources.set(name, source);
        if (typeof code === "string") {
          other.scripts.sources.set("@run", code);
          return back.call(
            back.within(() => other.vm.load(code, "@run", env)),
            args,
          );
        }
        if (!(code instanceof Closure)) throw new Failure("'run' needs a Lua function, or a string of code");
        const rebuilt = crossing.copy(code, new Map(), env);
        if (!(rebuilt instanceof Closure)) throw new Failure("'run' needs a function of the script's own");
        const before = rebuilt.upvalues.map(({ values }) => values[0]);
        const results = back.call(rebuilt, args);
        code.upvalues.forEach(({ values, index }, at) => {
          const [value] = rebuilt.upvalues[at].values;
          if (value !== before[at]) values[index] = back.copy(value);
        });
        return results;
      }),
    );
    const lookUp = (_: LuaValue, name: LuaValue): LuaValue => {
      const fn = other.postern.$raw.rawget(name);
      return isFunction(fn) ? method(String(name), (args) => back.call(fn, args)) : undefined;
    };
    handle.metatable = LuaTable.from({ __index: new Native("__index", lookUp) });
    return handle;
  }
}
