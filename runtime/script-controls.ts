import type { Entity } from "../bindings/core/entityscript.js";
import type { WebReply, WebRequest } from "../bindings/host.js";
import type { Data, Value } from "../bindings/types.js";
import { type Bound, decodeText, entries, Failure, get, type List, truthy } from "../lua/index.js";
import type { Configuration } from "./configuration.js";
import { type ActionDetails, DEFAULT_TIMEOUT } from "./controls.js";
import { type Happening, History, type Recent } from "./history.js";
import { InterfaceFunctions } from "./interface-functions.js";
import { OtherGames } from "./remote/games.js";

type QueryHandler = (url: string, method: string, body?: string) => Value;

function configurationIn(table: Data | undefined): Configuration {
  const pairs = entries<Value>(table ?? {}).map(([key, value]) => {
    if (typeof value === "string") return [decodeText(String(key)), decodeText(value)];
    if (typeof value === "number" || typeof value === "boolean") return [decodeText(String(key)), value];
    throw new Failure(`the option ${String(key)} needs a string, a number or a boolean`);
  });
  return Object.fromEntries(pairs) as Configuration;
}

/** The functions of `require("postern")` that match the TypeScript harness. */
export abstract class ScriptControls extends InterfaceFunctions {
  queryHandler: QueryHandler | undefined;
  /** What `configure` does. Only a spec has one. */
  onConfigure: ((config: Configuration) => void) | undefined;
  private others: OtherGames | undefined;

  get games(): OtherGames {
    return (this.others ??= new OtherGames(this.session));
  }

  /**
   * Spawns a prefab at a point, by default the origin, and returns it. It is an error if there is no such prefab.
   * @lua
   */
  spawn(prefab: string, x?: number, z?: number): Entity {
    const inst = this.G.SpawnPrefab(prefab);
    if (inst === undefined) throw new Failure(`there is no prefab '${prefab}'`);
    if (inst.Physics) inst.Physics.Teleport(x ?? 0, 0, z ?? 0);
    else inst.Transform?.SetPosition(x ?? 0, 0, z ?? 0);
    return inst;
  }

  /**
   * Returns the oldest entity of a prefab, or nil.
   * @lua
   */
  find(prefab: string): Entity | undefined {
    const all = entries<number, Entity>(this.G.Ents).sort(([a], [b]) => a - b);
    return all.find(([, inst]) => inst.prefab === prefab)?.[1];
  }

  /**
   * Steps until the function returns a true value, and returns the seconds that took. It is an error if `timeout` seconds, or 60, pass first.
   * @lua
   */
  waituntil(condition: () => Value, timeout?: number): number {
    if (typeof condition !== "function") throw new Failure("'waituntil' needs a function");
    const seconds = this.session.controls.waitUntil(() => truthy(condition()), timeout);
    if (seconds === undefined)
      throw new Failure(`the condition did not hold within ${timeout ?? DEFAULT_TIMEOUT} s of game time`);
    return seconds;
  }

  /**
   * Starts a season: autumn, winter, spring or summer.
   * @lua
   */
  setseason(season: string): void {
    this.session.controls.setSeason(season);
  }

  /**
   * Starts a phase of the day: day, dusk or night.
   * @lua
   */
  setphase(phase: string): void {
    this.session.controls.setPhase(phase);
  }

  /**
   * Has a player walk up and do an action, and returns whether it succeeded, and any reason why not. `details` is the target, or a table of `target`, `item`, `x`, `z`, `recipe` and `timeout`.
   * @lua
   */
  perform(player: Entity, action: Value, details?: Data): [success: boolean, reason: Value] {
    if (typeof action !== "string" && typeof action !== "object")
      throw new Failure("'perform' needs an action, or its id");
    const given = (details && get(details, "GUID") !== undefined ? { target: details } : details) as
      ActionDetails | undefined;
    const outcome = this.session.controls.perform(player, action as string | object, given);
    if (outcome === undefined)
      throw new Failure(`the action did not end within ${given?.timeout ?? DEFAULT_TIMEOUT} s of game time`);
    return [outcome.success, outcome.reason];
  }

  /**
   * Presses and releases a key, given as a `KEY_` constant or by name. With `down`, it is `setkey`.
   * @lua
   */
  presskey(key: Value, down?: boolean): void {
    if (down !== undefined) return this.setkey(key, down);
    this.session.controls.pressKey(key as number | string);
  }

  /**
   * Holds a key down, or lets it go.
   * @lua
   */
  setkey(key: Value, down: boolean): void {
    this.session.controls.setKey(key as number | string, truthy(down));
  }

  /**
   * Lists the events pushed, oldest first, each with `inst`, `name`, `data` and `time`. Either filter may be nil.
   * @lua
   */
  events(inst?: Entity, name?: string): List<Data> {
    return this.recall("events", inst, name);
  }

  /**
   * Lists the sounds played, each with `inst`, `name`, `channel` and `time`.
   * @lua
   */
  sounds(inst?: Entity, name?: string): List<Data> {
    return this.recall("sounds", inst, name);
  }

  /**
   * Lists the animations played, each with `inst`, `name`, `loop` and `time`.
   * @lua
   */
  animations(inst?: Entity, name?: string): List<Data> {
    return this.recall("animations", inst, name);
  }

  /**
   * Answers web requests. The handler gets the URL, method and body, and returns a body and a status, or nil to fail.
   * @lua
   */
  onquery(handler?: QueryHandler): void {
    this.queryHandler = handler;
  }

  /**
   * In a spec, sets the mod's options for the rest of the file, block or test, which starts again in a fresh game.
   * @lua
   */
  configure(options: Data): void {
    if (this.onConfigure === undefined)
      throw new Failure("'configure' is for specs. Use --config, or give the options to 'reload'");
    this.onConfigure(configurationIn(options));
  }

  /**
   * Saves the game, and returns a second one that is loaded from the save, with any of the mod's options changed.
   * @lua
   */
  reload(options?: Data): Data {
    return this.$realm.toJs(this.games.load(this.session.save(), configurationIn(options))) as Data;
  }

  /**
   * Connects and returns a client, whose player is by default Wilson at the origin.
   * @lua
   */
  connect(prefab?: string, x?: number, z?: number): Data {
    return this.$realm.toJs(this.games.connect({ prefab, x, z })) as Data;
  }

  /** A client with no handler of its own uses its server's. */
  answer({ url, method, body }: WebRequest): WebReply | undefined {
    const owner = this.queryHandler ? this : this.session.server?.session.postern;
    if (owner?.queryHandler === undefined) return undefined;
    const handler = owner.queryHandler as QueryHandler & Bound;
    const [reply, status] = handler.$realm.callAll(handler, [url, method, body]);
    return truthy(reply) ? { body: String(reply), status: typeof status === "number" ? status : 200 } : undefined;
  }

  /** Forgets what has happened so far. The function that it gives undoes what scripts set up from now on. */
  mark(): () => void {
    const { queryHandler, games } = this;
    const { observer } = this.session.options;
    const { length } = games.all;
    if (observer instanceof History) observer.clear();
    return () => {
      this.queryHandler = queryHandler;
      games.closeAfter(length);
    };
  }

  private recall(kind: "events" | "sounds" | "animations", inst?: Entity, name?: string): List<Data> {
    const { observer } = this.session.options;
    if (!(observer instanceof History)) throw new Failure(`this game keeps no record of ${kind}`);
    const all = (observer[kind] as Recent<Happening>).all();
    const found = all.filter((item) => (inst ?? item.inst) === item.inst && (name ?? item.name) === item.name);
    return this.game.table(found.map((item): Data => ({ ...item })));
  }
}
