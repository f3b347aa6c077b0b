import { badArgument, entries, Failure, get, luaType, set, truthy } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { adoptCamera } from "../../page-only.js";
import type { Callback } from "../../types.js";
import type { ComponentTypes } from "../components.js";
import type { Entity } from "../entityscript.js";
import { postInitFns } from "../mod-hooks.js";
import { callGlobal, Hook } from "../raw.js";
import { EntityReplicas } from "./replicas.js";
import { unwatch, watch } from "./watchers.js";

/** The type of the component of that name. */
export type ComponentOf<N extends string> = N extends keyof ComponentTypes ? ComponentTypes[N] : object;

type ComponentClass = (inst: Entity) => object;

const ON_REMOVE_FROM_ENTITY = new Hook("OnRemoveFromEntity");

function WatchWorldState(component: { inst: Entity }, variable: string, fn: Callback): void {
  watch(component.inst, variable, fn, component);
}

function StopWatchingWorldState(component: { inst: Entity }, variable: string, fn: Callback): void {
  unwatch(component.inst, variable, fn, component);
}

/** The component classes that entities have asked for. */
export class ComponentClasses {
  private readonly loaded = new Map<string, ComponentClass>();

  constructor(private readonly game: GameContext) {}

  load(name: string): ComponentClass {
    let type = this.loaded.get(name);
    if (type !== undefined) return type;
    type = callGlobal(this.game, "require", `components/${name}`)[0] as ComponentClass;
    if (luaType(type) !== "table") throw new Failure(`components/${name} does not return a class`);
    set(type, "WatchWorldState", WatchWorldState);
    set(type, "StopWatchingWorldState", StopWatchingWorldState);
    this.loaded.set(name, type);
    return type;
  }
}

/** A component that Postern may not model but a mod may supply, as the caller knows it. */
export function componentOf<T>(inst: Entity, name: string): T | undefined {
  return (inst.components as Record<string, T | undefined>)[name];
}

/** Adding and removing components. */
export abstract class EntityComponents extends EntityReplicas {
  /** Adds the component that `components/<name>` defines, and gives it. One that is already there is kept. */
  AddComponent<N extends string>(this: Entity, name: N): ComponentOf<N> {
    if (typeof name !== "string") throw badArgument(1, "AddComponent", "string", name);
    const { game } = this;
    const lower = name.toLowerCase();
    if (get(this.lower_components_shadow, lower) !== undefined) {
      game.host.log(`${String(this)} already has the component ${name}`);
      return entries(this.components as object).find(
        ([key]) => String(key).toLowerCase() === lower,
      )?.[1] as ComponentOf<N>;
    }
    const type = game.service(ComponentClasses).load(name);
    this.ReplicateComponent(name);
    const [component] = game.realm.callAll(type, [this]);
    set(this.components, name, component);
    set(this.lower_components_shadow, lower, true);
    if (name === "followcamera") adoptCamera(this, type, component as object);
    for (const fn of postInitFns(game, "ComponentPostInit", name)) fn(component, this);
    this.RegisterComponentActions?.(name);
    return component as ComponentOf<N>;
  }

  /** Takes a component off, if it is there, and stops its updates. */
  RemoveComponent(this: Entity, name: string): void {
    const component = componentOf<object>(this, name);
    if (!truthy(component)) return;
    this.StopUpdatingComponent(component);
    this.StopWallUpdatingComponent(component);
    set(this.components, name, undefined);
    set(this.lower_components_shadow, name.toLowerCase(), undefined);
    ON_REMOVE_FROM_ENTITY.call(this.game, this.$realm.toLua(component));
    this.UnreplicateComponent(name);
    this.UnregisterComponentActions?.(name);
  }
}
