// What a stategraph file is made of. In TypeScript: `G.State({ name, timeline: [G.FrameEvent(3, (inst) => …)] })`.
import {
  badArgument,
  type Dict,
  Failure,
  get,
  invoke,
  isTable,
  items,
  type List,
  set,
  truthy,
} from "../../../lua/index.js";
import { Script } from "../../base.js";
import { dictValues } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Action } from "../../actions/action.js";
import type { BufferedAction } from "../../actions/buffered-action.js";
import type { Entity } from "../entityscript.js";
import { postInitData, postInitFns } from "../mod-hooks.js";
import { callGlobal } from "../raw.js";
import type { StateGraphInstance } from "./instance.js";

/** An entity that is running a stategraph. */
export type Actor = Entity & { sg: StateGraphInstance };

/** A callback of a state. Being a method, it lets its author name a narrower entity, and the type of the data. */
export type StateFn<A extends unknown[] = [], R = unknown> = { fn(inst: Actor, ...args: A): R }["fn"];

/** What `State` takes. */
export interface StateOptions {
  name: string;
  tags?: List<string>;
  onenter?: StateFn<[params: Value]>;
  onexit?: StateFn<[next: string]>;
  onupdate?: StateFn<[dt: number]>;
  ontimeout?: StateFn;
  timeline?: List<TimeEvent>;
  events?: List<EventHandler>;
  server_states?: List<string>;
  forward_server_states?: boolean;
  no_predict_fastforward?: boolean;
}

/** The `file:line` of the Lua code that is making `object`. */
function definitionLine({ game }: Script): string {
  for (let level = 1; level <= 4; level++) {
    const place = game.vm.where(level);
    if (place !== "") return place.replace(/: ?$/, "");
  }
  return "[built in]:0";
}

function checked<T>(values: T[], type: object, name: string): T[] {
  const isOne = (value: T): boolean =>
    isTable(value) && truthy(get(value, "is_a")) && truthy(invoke(value, "is_a", type)[0]);
  if (!values.every(isOne)) throw new Failure(`a stategraph's list holds something that is no ${name}`);
  return values;
}

function keyed<K, T>(values: T[], keyOf: (value: T) => K): Dict<K, T> {
  return new Map(values.map((value) => [keyOf(value), value])) as Dict<K, T>;
}

/** Says which state performs an action. */
export class ActionHandler extends Script {
  declare action: Action;
  /** Gives the state's name, or nil to refuse. With no such function, the action is performed at once. */
  declare deststate?: StateFn<[action: BufferedAction], string | undefined>;
  declare condition?: StateFn<[], Value>;

  _ctor(
    action: Action,
    state?: string | StateFn<[action: BufferedAction], string | undefined>,
    condition?: StateFn<[], Value>,
  ): void {
    this.action = action;
    this.deststate = typeof state === "string" ? () => state : state;
    this.condition = condition;
  }
}

/** Handles an event, in one state or in all. A state's handler returns true to keep the event from the graph's. */
export class EventHandler extends Script {
  /** The event, in lower case. */
  declare name: string;
  declare fn: StateFn<[data: Value]>;
  declare defline: string;

  _ctor(name: string, fn: StateFn<[data: Value]>): void {
    if (typeof name !== "string") throw badArgument(1, "EventHandler", "string", name);
    if (typeof fn !== "function") throw badArgument(2, "EventHandler", "function", fn);
    this.defline = definitionLine(this);
    this.name = name.toLowerCase();
    this.fn = fn;
  }
}

/** Something that happens a set time into a state. */
export class TimeEvent extends Script {
  declare time: number;
  declare fn: StateFn;
  declare defline: string;

  _ctor(time: number, fn: StateFn): void {
    if (typeof time !== "number") throw badArgument(1, "TimeEvent", "number", time);
    if (typeof fn !== "function") throw badArgument(2, "TimeEvent", "function", fn);
    this.defline = definitionLine(this);
    this.time = time;
    this.fn = fn;
  }
}

/** One state of a stategraph. */
export class State extends Script {
  declare name: string;
  /** The set of its tags. */
  declare tags: Dict<string, boolean>;
  declare onenter?: StateFn<[params: Value]>;
  declare onexit?: StateFn<[next: string]>;
  declare onupdate?: StateFn<[dt: number]>;
  declare ontimeout?: StateFn;
  /** Its timed events, earliest first. */
  declare timeline: List<TimeEvent>;
  /** Its handlers, by event. */
  declare events: Dict<string, EventHandler>;
  /** On a client, the set of hashes of the server's states that it stands for. */
  declare server_states?: Dict<number, boolean>;
  declare forward_server_states?: boolean;
  declare no_predict_fastforward?: boolean;
  declare defline: string;

  _ctor(options: StateOptions): void {
    const { G, game } = this;
    if (!truthy(options.name)) throw new Failure("a State needs a name");
    this.defline = definitionLine(this);
    this.name = options.name;
    this.onenter = options.onenter;
    this.onexit = options.onexit;
    this.onupdate = options.onupdate;
    this.ontimeout = options.ontimeout;
    this.tags = {};
    for (const tag of items(options.tags || [])) set(this.tags, tag, true);
    if (options.server_states) {
      this.server_states = {};
      for (const name of items(options.server_states)) set(this.server_states, callGlobal(game, "hash", name)[0], true);
      this.forward_server_states = options.forward_server_states;
    } else this.no_predict_fastforward = options.no_predict_fastforward;
    this.events = keyed(checked(dictValues(options.events ?? []), G.EventHandler, "EventHandler"), ({ name }) => name);
    this.timeline = checked(items(options.timeline ?? []), G.TimeEvent, "TimeEvent");
    // Lua's own sort, which is not stable, decides the order of events at the same time.
    const sort = get(game.realm.toJs(game.vm.globals.get("table")) as object, "sort");
    game.realm.callAll(sort, [this.timeline, isEarlier]);
  }

  /** Runs its handler for an event, unless the event was queued in another state, and gives what that returns. */
  HandleEvent(sg: StateGraphInstance, event: string, data: Value): Value {
    const queuedIn = isTable(data) ? (data as { state?: Value }).state : undefined;
    const handler = queuedIn === undefined || queuedIn === this.name ? get(this.events, event) : undefined;
    return handler ? handler.fn(sg.inst, data) : false;
  }
}

function isEarlier(a: TimeEvent, b: TimeEvent): boolean {
  return a.time < b.time;
}

/** The states that a kind of entity can be in. Mods' additions are made when it is built. */
export class StateGraph extends Script {
  /** The name that mods hook it by. */
  declare name: string;
  declare defaultstate: string;
  /** Its states, by name. */
  declare states: Dict<string, State>;
  /** The handlers that apply in every state, by event. */
  declare events: Dict<string, EventHandler>;
  /** Its action handlers, by action. */
  declare actionhandlers: Dict<Action, ActionHandler>;
  declare defline: string;

  _ctor(
    name: string,
    states: List<State>,
    events: List<EventHandler>,
    defaultstate: string,
    actions?: List<ActionHandler>,
    prepare?: (graph: StateGraph) => void,
  ): void {
    const { G, game } = this;
    if (typeof name !== "string") throw badArgument(1, "StateGraph", "string", name);
    if (!isTable(states)) throw badArgument(2, "StateGraph", "table", states);
    if (!isTable(events)) throw badArgument(3, "StateGraph", "table", events);
    const withMods = <T>(
      own: List<T> | undefined,
      hook: string,
      type: "ActionHandler" | "EventHandler" | "State",
    ): T[] => checked([...dictValues(own ?? []), ...postInitData<T>(game, hook, name)], G[type], type);
    this.defline = definitionLine(this);
    this.name = name;
    this.defaultstate = defaultstate;
    this.actionhandlers = keyed(withMods(actions, "StategraphActionHandler", "ActionHandler"), (one) => one.action);
    this.events = keyed(withMods(events, "StategraphEvent", "EventHandler"), (one) => one.name);
    this.states = keyed(withMods(states, "StategraphState", "State"), (one) => one.name);
    // A built-in graph marks what it lacks before any mod looks at it.
    if (typeof prepare === "function") prepare(this);
    for (const fn of postInitFns(game, "StategraphPostInit", name)) fn(this);
  }

  __tostring(): string {
    return `Stategraph : ${this.name}`;
  }
}
