import {
  type Dict,
  entries,
  invoke,
  items,
  LuaTable,
  type LuaValue,
  Member,
  rawTable,
  ReadAhead,
  truthy,
} from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";
import { componentOf } from "./entity/components.js";
import { NORMAL, STATIC, type UpdateKind, WALL } from "./entity/updates.js";
import type { Entity } from "./entityscript.js";
import { Hook, isDrained, notifyGlobal } from "./raw.js";

declare module "../types.js" {
  interface Globals
    extends Record<UpdateKind["active" | "joining"], Dict<number, Entity>>, Pick<Updates, "LongUpdate"> {
    /** The components that have been stopped since the last pass, each with its entity. */
    StopUpdatingComponents: Dict<object, Entity>;
    num_updating_ents: number;
  }
}

interface Pass {
  kind: UpdateKind;
  components: Member;
  hook: Hook;
}

const UPDATE: Pass = { kind: NORMAL, components: new Member(NORMAL.field), hook: new Hook("OnUpdate") };
const STATIC_UPDATE: Pass = { kind: STATIC, components: new Member(NORMAL.field), hook: new Hook("OnStaticUpdate") };
const WALL_UPDATE: Pass = { kind: WALL, components: new Member(WALL.field), hook: new Hook("OnWallUpdate") };
const MANAGER_UPDATE = new Hook("Update");
/** The updates of more entities than this may not fit a processor's cache. */
const CROWD = 128;

function followsPlayer(inst: Entity): boolean {
  return componentOf<{ GetLeader(): Entity | undefined }>(inst, "follower")?.GetLeader()?.HasTag("player") ?? false;
}

/** Whether it is a player, follows one, or is carried by either. */
function goesWithPlayer(inst: Entity): boolean {
  const carrier = componentOf<{ GetGrandOwner(): Entity | undefined }>(inst, "inventoryitem")?.GetGrandOwner();
  if (carrier && (carrier.HasTag("player") || (componentOf(carrier, "container") && followsPlayer(carrier))))
    return true;
  return inst.HasTag("player") || followsPlayer(inst);
}

/** What the engine calls each tick. */
export class Updates extends Functions {
  private readonly readAhead = new ReadAhead(this.$realm);
  private lastTick = -1;
  private lastStaticTick = -1;
  private readonly classUpdates = new Map<Value, (dt: number) => void>();
  private readonly classLongUpdates = new Map<Value, (dt: number) => void>();

  constructor(game: GameContext) {
    super(game);
    for (const { active, joining } of [NORMAL, STATIC, WALL]) Object.assign(this.G, { [active]: {}, [joining]: {} });
    Object.assign(this.G, { StopUpdatingEnts: {}, StopUpdatingComponents: {}, num_updating_ents: 0 });
  }

  /** One tick: timed tasks, threads, component updates, stategraphs, then their events. */
  Update(dt: number): void {
    const { G, game } = this;
    const [first, last] = [this.lastTick + 1, G.TheSim.GetTick()];
    if (last < first) return;
    for (let tick = first; tick <= last; tick++) G.RunScheduler(tick);
    for (const update of this.classUpdates.values()) game.guard(() => update(dt));
    this.updateComponents(dt);
    this.dropStopped();
    for (let tick = first; tick <= last; tick++) {
      G.SGManager.Update(tick);
      MANAGER_UPDATE.call(game, game.vm.globals.get("BrainManager"), tick);
    }
    this.lastTick = last;
  }

  /** One tick of the clock that ignores pauses. While paused, it also runs `OnStaticUpdate` and stategraph events. */
  StaticUpdate(_dt: number): void {
    const { G } = this;
    const last = G.TheSim.GetStaticTick();
    if (last <= this.lastStaticTick) return;
    for (let tick = this.lastStaticTick + 1; tick <= last; tick++) G.RunStaticScheduler(tick);
    this.lastStaticTick = last;
    notifyGlobal(this.game, "TickRPCQueue");
    if (!this.isPaused()) return;
    this.run(STATIC_UPDATE, 0);
    this.dropStopped();
    G.SGManager.UpdateEvents();
  }

  /** Runs after physics and animation have moved on. */
  PostUpdate(_dt: number): void {
    this.G.EmitterManager.PostUpdate();
    this.game.guard(() => notifyGlobal(this.game, "UpdateLooper_PostUpdate"));
  }

  /** One frame: remote calls, wall updates, the camera, then input and widgets. */
  WallUpdate(dt: number): void {
    const { game } = this;
    notifyGlobal(game, "HandleRPCQueue");
    this.run(WALL_UPDATE, dt);
    const camera = game.vm.globals.get("TheCamera");
    if (camera !== undefined) game.guard(() => MANAGER_UPDATE.call(game, camera, dt, this.isPaused()));
    game.guard(() => this.G.TheInput.OnUpdate());
    game.guard(() => this.G.TheFrontEnd?.Update(dt));
  }

  /** Lets every entity catch up with `dt` seconds at once, but for players and what goes with them if `sparePlayers`. */
  LongUpdate(dt: number, sparePlayers?: boolean): void {
    for (const update of this.classLongUpdates.values()) update(dt);
    const spared = truthy(sparePlayers);
    const beards = spared
      ? items(this.G.AllPlayers).flatMap((player) => componentOf<{ pause?: true }>(player, "beard") ?? [])
      : [];
    for (const beard of beards) beard.pause = true;
    for (const [, inst] of entries(this.G.Ents))
      if (inst.IsValid() && !(spared && goesWithPlayer(inst))) inst.LongUpdate(dt);
    for (const beard of beards) beard.pause = undefined;
  }

  /** Has `fn(dt)` called once each tick, before any component's update. */
  RegisterStaticComponentUpdate(name: string, fn: (dt: number) => void): void {
    if (truthy(fn)) this.classUpdates.set(name, fn);
    else this.classUpdates.delete(name);
  }

  /** Has `fn(dt)` called at each `LongUpdate` of the world. */
  RegisterStaticComponentLongUpdate(name: string, fn: (dt: number) => void): void {
    if (truthy(fn)) this.classLongUpdates.set(name, fn);
    else this.classLongUpdates.delete(name);
  }

  private isPaused(): boolean {
    return truthy(invoke(this.G.TheNet, "IsServerPaused")[0]);
  }

  private updateComponents(dt: number): void {
    const { readAhead } = this;
    const places = rawTable(this.G[NORMAL.active]).values.length;
    const isCrowded = places > CROWD;
    readAhead.forget(isCrowded ? places : 0);
    try {
      this.run(UPDATE, dt, isCrowded ? readAhead : undefined);
    } finally {
      readAhead.endTurn();
    }
  }

  /** Entities only leave the list during a pass, so it can be walked in place. */
  private run({ kind, components: field, hook }: Pass, dt: number, readAhead?: ReadAhead): void {
    const { G, game, $realm: realm } = this;
    const active = rawTable(G[kind.active]);
    const stopped = kind === WALL ? undefined : rawTable(G.StopUpdatingComponents);
    let component: LuaValue;
    const update = (): void => {
      const fn = hook.find(game, component);
      if (fn !== undefined) game.vm.call(fn, [component, dt]);
    };
    for (let at = active.advance(0); at !== 0; at = active.advance(at)) {
      const inst = active.valueAt(at) as LuaTable;
      if (at < 0) readAhead?.turn(-at - 1, inst);
      const components = field.readRaw(inst);
      if (!(components instanceof LuaTable)) continue;
      for (let next = components.advance(0); next !== 0; next = components.advance(next)) {
        component = components.keyAt(next);
        realm.reads?.add(components).add(component as LuaTable);
        if (stopped?.get(component) === undefined) game.guard(update);
      }
    }
    const joining = rawTable(G[kind.joining]);
    if (joining.values.length === 0) return;
    for (const [guid, inst] of joining.entries()) active.set(guid, inst);
    G[kind.joining] = {};
  }

  private dropStopped(): void {
    const stopped = this.G.StopUpdatingComponents;
    if (isDrained(rawTable(stopped))) return;
    this.G.StopUpdatingComponents = {};
    for (const [component, inst] of entries(stopped)) inst.StopUpdatingComponent_Deferred(component);
  }
}
