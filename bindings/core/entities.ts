import { type Dict, get, type List, set } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { GameContext } from "../context.js";
import type { Value } from "../types.js";
import { classOf, type LuaClass } from "./class.js";
import { type Entity, EntityScript } from "./entityscript.js";
import { Hook } from "./raw.js";

/** Hears that an entity's body has hit another's, or the ground. */
export type CollisionCallback = (inst: Entity, other: Entity | undefined, ...contact: number[]) => void;

declare module "../types.js" {
  interface Globals extends Pick<Entities, "CreateEntity" | "OnRemoveEntity" | "RemoveEntity" | "ReplicateEntity"> {
    EntityScript: LuaClass<Entity>;
    /** Every entity that has not been removed, by GUID. */
    Ents: Dict<number, Entity>;
    NumEnts: number;
    PhysicsCollisionCallbacks: Dict<number, CollisionCallback>;
    /** The players in the world. */
    AllPlayers: List<Entity>;
    /** The player at this machine. A dedicated server has none. */
    ThePlayer: Entity | undefined;
    /** An entity that outlives the world. */
    TheGlobalInstance: Entity;
  }
}

const ON_ENTITY_SLEEP = new Hook("OnEntitySleep");
const ON_ENTITY_WAKE = new Hook("OnEntityWake");
const ON_PHYSICS_SLEEP = new Hook("OnPhysicsSleep");
const ON_PHYSICS_WAKE = new Hook("OnPhysicsWake");
const ON_REMOVE_ENTITY = new Hook("OnRemoveEntity");

/** Making entities, and what the engine tells the scripts about them. */
export class Entities extends Functions {
  constructor(game: GameContext) {
    super(game);
    this.G.EntityScript = classOf(game, EntityScript);
    Object.assign(this.G, { Ents: {}, AwakeEnts: {}, NumEnts: 0, AllPlayers: [] });
    this.G.PhysicsCollisionCallbacks ??= {};
  }

  /** A new entity, with no transform and no components. */
  CreateEntity(name?: string): Entity {
    const inst = this.G.EntityScript(this.G.TheSim.CreateEntity());
    inst.name = name ?? inst.name;
    set(this.G.Ents, inst.GUID, inst);
    this.G.NumEnts++;
    return inst;
  }

  /** The first step of a removal: takes the entity out of `Ents`, and stops its stategraph and threads. */
  OnRemoveEntity(guid: number): void {
    const { G, game } = this;
    set(G.PhysicsCollisionCallbacks, guid, undefined);
    const inst = get(G.Ents, guid);
    if (inst === undefined) return;
    ON_REMOVE_ENTITY.call(game, game.vm.globals.get("BrainManager"), inst);
    G.SGManager.OnRemoveEntity(inst);
    inst.KillTasks();
    G.NumEnts--;
    for (const list of [G.Ents, G.UpdatingEnts, G.StaticUpdatingEnts, G.WallUpdatingEnts]) set(list, guid, undefined);
  }

  /** Removes an entity for the engine, as when the server has removed it. */
  RemoveEntity(guid: number): void {
    const inst = get(this.G.Ents, guid);
    if (inst && get(inst, "delayclientdespawn")) set(inst, "delayclientdespawn_attempted", true);
    else inst?.Remove();
  }

  /** Makes a client's replicas for an entity that has arrived from the server. */
  ReplicateEntity(guid: number): void {
    get(this.G.Ents, guid)?.ReplicateEntity();
  }

  /** Pushes an event on the entity with that GUID, if there is one. */
  PushEntityEvent(guid: number, event: string, data?: Value): void {
    get(this.G.Ents, guid)?.PushEvent(event, data);
  }

  /** The display name of the entity with that GUID, or `""`. */
  GetEntityDisplayName(guid: number): string {
    return get(this.G.Ents, guid)?.GetDisplayName() ?? "";
  }

  /** The debug string of the entity with that GUID, or `""`. */
  GetEntityString(guid: number): string {
    return get(this.G.Ents, guid)?.GetDebugString() ?? "";
  }

  /** Tells an entity that it has fallen asleep: `entitysleep`, its own hook, then its components'. */
  OnEntitySleep(guid: number): void {
    const inst = get(this.G.Ents, guid);
    if (inst === undefined) return;
    inst.PushEvent("entitysleep");
    inst.OnEntitySleep?.(inst);
    inst._DisableBrain_Internal();
    if (inst.sg) this.G.SGManager.Hibernate(inst.sg);
    if (inst.emitter) this.G.EmitterManager.Hibernate(inst.emitter);
    inst.sleepstatepending = undefined;
    ON_ENTITY_SLEEP.callEach(this.game, inst.components);
  }

  /** Tells an entity that it has woken: `entitywake`, its own hook, then its components'. */
  OnEntityWake(guid: number): void {
    const inst = get(this.G.Ents, guid);
    if (inst === undefined) return;
    inst.PushEvent("entitywake");
    inst.OnEntityWake?.(inst);
    if (!inst.IsInLimbo()) {
      inst._EnableBrain_Internal();
      if (inst.sg) this.G.SGManager.Wake(inst.sg);
    }
    if (inst.emitter) this.G.EmitterManager.Wake(inst.emitter);
    inst.sleepstatepending = undefined;
    ON_ENTITY_WAKE.callEach(this.game, inst.components);
  }

  /** Tells an entity and its components that its body has come to rest. */
  OnPhysicsSleep(guid: number): void {
    this.tell(guid, ON_PHYSICS_SLEEP);
  }

  /** Tells an entity and its components that its body is moving again. */
  OnPhysicsWake(guid: number): void {
    this.tell(guid, ON_PHYSICS_WAKE);
  }

  /** Calls the collision callbacks of two entities that have met, each with itself first. */
  OnPhysicsCollision(first: number, second?: number, ...contact: number[]): void {
    const { Ents, PhysicsCollisionCallbacks: callbacks } = this.G;
    const [a, b] = [get(Ents, first), get(Ents, second)];
    const quiet = (other?: Entity): boolean | undefined => other?.HasTag("no_collision_callback_for_other");
    // The contact is a point on each body, the normal, and its age in frames.
    const [onA, onB, normal, age] = [0, 3, 6, 9].map((at) => contact.slice(at, at + 3));
    if (a && !quiet(b)) get(callbacks, first)?.(a, b, ...contact);
    if (b && !quiet(a)) get(callbacks, second)?.(b, a, ...onB, ...onA, ...normal.map((part) => -part), ...age);
  }

  private tell(guid: number, hook: Hook): void {
    const inst = get(this.G.Ents, guid);
    hook.call(this.game, inst?.$raw);
    hook.callEach(this.game, inst?.components);
  }
}
