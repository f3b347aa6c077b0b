// Clears the world through the game's own tables and methods, so that it serves both sources of the game's scripts.
import { type Client, Connection, EngineClock, Entities, InputState } from "../../bindings/engine/index.js";
import { Queries } from "../../bindings/engine/web.js";
import { Closure, LuaTable, type LuaValue, Native } from "../../lua/index.js";
import { keysIn } from "../inspect.js";
import type { Session } from "../session.js";
import { unpack } from "./natives.js";

/** Removing an entity may spawn another. This many rounds of that are followed. */
const ROUNDS = 10;
const SCHEDULERS = ["scheduler", "staticScheduler"];
/** Globals that make entities of their own when they are first used. */
const FIXTURES = ["TheFrontEnd", "TheInput"];

function at(table: LuaValue, ...path: LuaValue[]): LuaValue {
  return path.reduce((outer, key) => (outer instanceof LuaTable ? outer.get(key) : undefined), table);
}

function tablesIn(table: LuaValue): LuaTable[] {
  return table instanceof LuaTable
    ? table.entries().flatMap(([, value]) => (value instanceof LuaTable ? [value] : []))
    : [];
}

/** The tasks that wait for a tick. */
function timedTasks({ vm }: Session, schedulers = SCHEDULERS): LuaTable[] {
  return schedulers.flatMap((name) => tablesIn(at(vm.globals, name, "attime")).flatMap(keysIn)) as LuaTable[];
}

/** Readies a game that has just started: what a mod has put off until the first tick is part of its loading. */
export function settle(session: Session): void {
  for (const name of FIXTURES) session.vm.globals.rawget(name);
  const isDue = (task: LuaTable): boolean => {
    const fn = task.get("fn");
    return (
      task.get("limit") === 1 &&
      task.get("period") === 0 &&
      fn instanceof Closure &&
      fn.proto.source.startsWith("@../mods/")
    );
  };
  for (let round = 0; round < ROUNDS && timedTasks(session).some(isDue); round++) session.step(1);
}

/** The world at one moment. `restore` takes away what has been added since. Use both where Lua may run. */
export class Checkpoint {
  private readonly entities: Map<number, LuaTable>;
  /** The tasks, threads, components, screens and input handlers. */
  private readonly things: Set<LuaValue>;
  /** What each list of listeners or watchers held. */
  private readonly lists = new Map<LuaTable, LuaValue[]>();
  /** Tasks that run only once, with the GUIDs of their entities. */
  private readonly deferred: Map<LuaTable, LuaValue>;
  private readonly users: Client[];
  private readonly undoControls: () => void;
  private readonly state: {
    player: LuaValue;
    season: LuaValue;
    phase: LuaValue;
    temperature: number | undefined;
    character: string;
  };
  private readonly worldTags: LuaValue[];

  constructor(private readonly session: Session) {
    const { game, vm, simulation } = session;
    const tasks = timedTasks(session);
    const { clients, local } = game.service(Connection);
    this.entities = this.liveEntities();
    const components = [...this.entities.values()].flatMap((inst) => tablesIn(inst.get("components")));
    this.things = new Set([
      ...tasks,
      ...this.threads().map(([task]) => task),
      ...components,
      ...this.screens(),
      ...this.handlerSets().flatMap(keysIn),
    ]);
    this.deferred = new Map(tasks.filter((task) => task.get("limit") === 1).map((task) => [task, task.get("id")]));
    for (const inst of this.entities.values()) this.eachList(inst, (list) => this.lists.set(list, unpack(list)));
    this.users = [...clients];
    this.undoControls = session.postern.mark();
    const [season, phase] = ["season", "phase"].map((name) => at(vm.globals, "TheWorld", "state", name));
    this.state = {
      player: vm.globals.get("ThePlayer"),
      season,
      phase,
      temperature: simulation.temperature,
      character: local.prefab,
    };
    this.worldTags = this.tagsOfWorld();
  }

  /** Says whether the game is fit for another test. */
  restore(): boolean {
    const { game, vm } = this.session;
    const world = vm.globals.get("TheWorld");
    if (![...this.entities].some(([guid, inst]) => inst === world && game.service(Entities).all.has(guid)))
      return false;
    // A tick that an error cut short has left tasks behind, which would never run.
    const { tick } = game.service(EngineClock);
    const isStranded = (task: LuaTable): boolean => this.things.has(task) && (task.get("nexttick") as number) <= tick;
    if (timedTasks(this.session, ["scheduler"]).some(isStranded)) return false;
    const movedOn = new Set([...this.deferred].filter(([task]) => task.get("fn") === undefined).map(([, id]) => id));
    // An entity that was here before has gone on with its own business, if a task of its own has run meanwhile.
    const stays = (fn: LuaValue, owner: LuaValue): boolean => movedOn.has(owner) && !this.isSpecCode(fn);
    this.dropCallbacks(stays);
    this.undoControls();
    this.dropInterface();
    const isEmptied = this.dropEntities();
    this.restoreWeather();
    this.dropCallbacks(stays);
    this.dropTasks(stays);
    this.restoreUsers();
    game.service(Queries).clear();
    return isEmptied;
  }

  private isSpecCode(fn: LuaValue): boolean {
    return fn instanceof Closure ? this.session.scripts.sources.has(fn.proto.source) : !(fn instanceof Native);
  }

  private call(object: LuaValue, method: string, ...args: LuaValue[]): void {
    const { vm } = this.session;
    vm.call(vm.index(object, method), [object, ...args]);
  }

  private liveEntities(): Map<number, LuaTable> {
    const entities = this.session.game.service(Entities);
    const pairs = [...entities.all.keys()].map((guid) => [guid, entities.tableOf(guid)] as const);
    return new Map(pairs.filter((pair): pair is [number, LuaTable] => pair[1] instanceof LuaTable));
  }

  private threads(): [task: LuaTable, scheduler: LuaValue][] {
    const schedulers = SCHEDULERS.map((name) => this.session.vm.globals.get(name));
    return schedulers.flatMap((owner) =>
      tablesIn(at(owner, "tasks")).map((task): [LuaTable, LuaValue] => [task, owner]),
    );
  }

  private screens(): LuaValue[] {
    return unpack(at(this.session.vm.globals, "TheFrontEnd", "screenstack"));
  }

  private handlerSets(): LuaTable[] {
    return tablesIn(this.session.vm.globals.get("TheInput")).flatMap((processor) => tablesIn(processor.get("events")));
  }

  private tagsOfWorld(): LuaValue[] {
    return [...this.session.game.G.TheWorld.entity.tags].map(({ name }) => name);
  }

  /** Visits an entity's lists of callbacks, each with the entity that listens and, for watchers, the variable. */
  private eachList(inst: LuaTable, visit: (list: LuaTable, listener: LuaValue, variable?: LuaValue) => unknown): void {
    for (const byListener of tablesIn(inst.get("event_listeners"))) {
      for (const [listener, list] of byListener.entries()) if (list instanceof LuaTable) visit(list, listener);
    }
    for (const list of tablesIn(inst.get("event_listening")).flatMap(tablesIn)) visit(list, inst);
    const watching = inst.get("worldstatewatching");
    for (const variable of keysIn(watching)) visit(at(watching, variable) as LuaTable, inst, variable);
  }

  private dropCallbacks(stays: (fn: LuaValue, owner: LuaValue) => boolean): void {
    const worldstate = at(this.session.vm.globals, "TheWorld", "components", "worldstate");
    for (const inst of this.liveEntities().values()) {
      this.eachList(inst, (list, listener, variable) => {
        const [before, now, owner] = [[...(this.lists.get(list) ?? [])], unpack(list), at(listener, "GUID")];
        // A new entity's own callbacks go with it, since it may need them to clean up.
        const isNew = !this.entities.has(owner as number);
        const kept = now.filter((fn) => {
          if (before.includes(fn)) return before.splice(before.indexOf(fn), 1);
          return isNew ? !this.isSpecCode(fn) : stays(fn, owner);
        });
        if (kept.length === now.length) return;
        for (let index = now.length; index > 0; index--) list.set(index, kept[index - 1]);
        if (variable === undefined) return;
        for (const fn of now) if (!kept.includes(fn)) this.call(worldstate, "RemoveWatcher", variable, inst, fn);
      });
    }
  }

  private dropInterface(): void {
    const { vm, game } = this.session;
    for (const set of this.handlerSets())
      for (const key of keysIn(set)) if (!this.things.has(key)) set.set(key, undefined);
    for (const screen of this.screens().reverse()) {
      if (!this.things.has(screen)) this.call(vm.globals.get("TheFrontEnd"), "PopScreen", screen);
    }
    game.service(InputState).keys.clear();
  }

  private dropEntities(): boolean {
    const { all } = this.session.game.service(Entities);
    for (const [guid, inst] of this.entities) {
      const components = inst.get("components");
      for (const name of all.has(guid) ? keysIn(components) : []) {
        if (!this.things.has(at(components, name))) this.call(inst, "RemoveComponent", name);
      }
    }
    for (let round = 0; round < ROUNDS; round++) {
      const added = [...this.liveEntities()].filter(([guid]) => !this.entities.has(guid));
      if (added.length === 0) return true;
      for (const [guid, inst] of added) if (all.has(guid)) this.call(inst, "Remove");
    }
    return false;
  }

  private dropTasks(stays: (fn: LuaValue, owner: LuaValue) => boolean): void {
    const isNew = (task: LuaTable): boolean => !this.things.has(task) && !stays(task.get("fn"), task.get("id"));
    for (const task of timedTasks(this.session)) if (isNew(task)) this.call(task, "Cancel");
    for (const [task, scheduler] of this.threads()) if (isNew(task)) this.call(scheduler, "KillTask", task);
  }

  private restoreWeather(): void {
    const { vm, controls, simulation } = this.session;
    const { season, phase, temperature } = this.state;
    const world = vm.globals.get("TheWorld");
    if (at(world, "state", "season") !== season) controls.setSeason(String(season));
    if (at(world, "state", "phase") !== phase) controls.setPhase(String(phase));
    simulation.temperature = temperature;
    simulation.holdTemperature();
    for (const tag of this.tagsOfWorld()) if (!this.worldTags.includes(tag)) this.call(world, "RemoveTag", tag);
  }

  private restoreUsers(): void {
    const { game, vm, saves } = this.session;
    const connection = game.service(Connection);
    for (const user of connection.clients) if (!this.users.includes(user)) connection.leave(user.userid);
    connection.local.prefab = this.state.character;
    saves.forgetAbsent();
    if (vm.globals.get("ThePlayer") !== this.state.player) vm.globals.set("ThePlayer", this.state.player);
  }
}
