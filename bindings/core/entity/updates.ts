import { get, isEmpty, set, truthy } from "../../../lua/index.js";
import type { Entity } from "../entityscript.js";
import { Hook, keysOf, tableOf } from "../raw.js";
import { EntityTasks } from "./tasks.js";

/** One kind of update: the entity's set of components, and the globals that list such entities. */
export interface UpdateKind {
  field: "updatecomponents" | "updatestaticcomponents" | "wallupdatecomponents";
  active: "UpdatingEnts" | "StaticUpdatingEnts" | "WallUpdatingEnts";
  /** Those that join the active ones after the next pass. */
  joining: `New${UpdateKind["active"]}`;
}

export const NORMAL: UpdateKind = { field: "updatecomponents", active: "UpdatingEnts", joining: "NewUpdatingEnts" };
export const STATIC: UpdateKind = {
  field: "updatestaticcomponents",
  active: "StaticUpdatingEnts",
  joining: "NewStaticUpdatingEnts",
};
export const WALL: UpdateKind = {
  field: "wallupdatecomponents",
  active: "WallUpdatingEnts",
  joining: "NewWallUpdatingEnts",
};

const LONG_UPDATE = new Hook("LongUpdate");

function join(inst: Entity, kind: UpdateKind, component: object): void {
  let components = inst[kind.field];
  if (components === undefined) {
    inst[kind.field] = components = inst.game.table({});
    set(inst.G[kind.joining], inst.GUID, inst);
    if (kind === NORMAL) inst.G.num_updating_ents++;
  }
  set(components, component, nameOf(inst, component));
}

function leave(inst: Entity, kind: UpdateKind, component: object): void {
  const components = inst[kind.field];
  if (components === undefined) return;
  set(components, component, undefined);
  if (isEmpty(components)) stopUpdates(inst, kind);
}

/** Takes an entity out of one kind of update altogether. */
export function stopUpdates(inst: Entity, kind: UpdateKind): void {
  if (inst[kind.field] === undefined) return;
  inst[kind.field] = undefined;
  set(inst.G[kind.active], inst.GUID, undefined);
  set(inst.G[kind.joining], inst.GUID, undefined);
  if (kind === NORMAL) inst.G.num_updating_ents--;
}

function nameOf(inst: Entity, component: object): string {
  const [components, wanted] = [tableOf(inst.components), inst.$realm.toLua(component)];
  return (keysOf(components).find((name) => components?.get(name) === wanted) as string | undefined) ?? "component";
}

/** Which components are updated each tick. */
export abstract class EntityUpdates extends EntityTasks {
  /** Has the component's `OnUpdate` called each tick. An entity that was idle misses one tick first. */
  StartUpdatingComponent(this: Entity, component: object, whilePaused?: boolean): void {
    if (!this.IsValid()) return;
    const stopping = this.G.StopUpdatingComponents;
    if (get(stopping, component) === this) set(stopping, component, undefined);
    join(this, NORMAL, component);
    if (truthy(whilePaused)) join(this, STATIC, component);
  }

  /** Stops the component's updates at once. */
  StopUpdatingComponent(this: Entity, component: object): void {
    if (this.updatecomponents ?? this.updatestaticcomponents) set(this.G.StopUpdatingComponents, component, this);
  }

  /** Takes a stopped component off the lists, once the pass is over. */
  StopUpdatingComponent_Deferred(this: Entity, component: object): void {
    leave(this, NORMAL, component);
    leave(this, STATIC, component);
  }

  /** Has the component's `OnWallUpdate` called each frame, paused or not. */
  StartWallUpdatingComponent(this: Entity, component: object): void {
    if (this.IsValid()) join(this, WALL, component);
  }

  /** Stops the component's wall updates. */
  StopWallUpdatingComponent(this: Entity, component: object): void {
    leave(this, WALL, component);
  }

  /** The name that it has the component under, or `"component"`. */
  GetComponentName(this: Entity, component: object): string {
    return nameOf(this, component);
  }

  /** Lets it and its components catch up with `dt` seconds at once. The clock does not move. */
  LongUpdate(this: Entity, dt: number): void {
    this.OnLongUpdate?.(this, dt);
    LONG_UPDATE.callEach(this.game, this.components, dt);
  }
}
