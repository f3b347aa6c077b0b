// The types that a test sees: those of the bindings, less what only the bindings may use.
import type { FollowCamera } from "../../bindings/cameras/followcamera.js";
import type { ComponentTypes, ReplicaTypes } from "../../bindings/core/components.js";
import type { EntityScript } from "../../bindings/core/entityscript.js";
import type { Periodic } from "../../bindings/core/periodic.js";
import type { WorldFields } from "../../bindings/core/world.js";
import type { EngineObject, Script } from "../../bindings/base.js";
import type { Player as PlayerScript } from "../../bindings/prefabs/player/types.js";
import type { Dict } from "../../lua/index.js";

/** A Lua list. As in Lua, its first item is `list[1]`. `[...list]` gives an array. */
export interface LuaList<T> extends Iterable<T> {
  [position: number]: T;
  readonly length: number;
}

/** Any Lua table whose fields a test has not declared. */
export interface Table {
  [key: string]: unknown;
}

type Fn = (...args: never[]) => unknown;
type IsLuaName<K> = K extends `$${string}` | "G" | "game" | symbol
  ? false
  : K extends `${"_" | UpperCase}${string}` | "value" | "set" | "set_local" | "push"
    ? true
    : "field";
// prettier-ignore
type UpperCase = "A" | "B" | "C" | "D" | "E" | "F" | "G" | "H" | "I" | "J" | "K" | "L" | "M" | "N" | "O" | "P" | "Q" | "R" | "S" | "T" | "U" | "V" | "W" | "X" | "Y" | "Z";

/** A lower-case method is the bindings' own, as is all the state of an engine object. */
type Visible<T, K extends keyof T> =
  IsLuaName<K> extends "field"
    ? T extends EngineObject
      ? never
      : T extends Script
        ? T[K] extends Fn
          ? never
          : K
        : K
    : IsLuaName<K> extends true
      ? K
      : never;

type Fields<T> = { [K in keyof T as Visible<T, K>]: Lua<T[K]> };
type Each<T> = { [K in keyof T]: Lua<T[K]> };
type Inputs<T> = { [K in keyof T]: Input<T[K]> };

/** What a test gets for a value that the bindings declare as `T`. */
export type Lua<T> = unknown extends T
  ? unknown
  : T extends string | number | boolean | undefined | void
    ? T
    : T extends { readonly GUID: number; readonly lower_components_shadow: unknown }
      ? Entity
      : T extends (...args: infer A) => infer R
        ? (...args: Inputs<A>) => [R] extends [unknown[]] ? Each<R> : Lua<R>
        : T extends readonly (infer Item)[] | { readonly $item: infer Item }
          ? LuaList<Lua<Item>>
          : "$entry" extends keyof T
            ? T extends Dict<infer K, infer V>
              ? Record<unknown extends K ? string : K & (string | number), Lua<V> | undefined>
              : never
            : Fields<T>;

/** What a test may give for it. */
type Input<T> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? readonly Input<Item>[]
    : T extends (...args: infer A) => unknown
      ? (...args: Each<A>) => unknown
      : Lua<T>;

/** The built-in components, by name. Add a mod's own with `declare module "postern"`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface can be added to
export interface Components extends Each<ComponentTypes> {}

type Generic =
  | "components"
  | "replica"
  | "AddComponent"
  | "ListenForEvent"
  | "RemoveEventCallback"
  | "DoTaskInTime"
  | "DoPeriodicTask";

/** An entity: the `inst` of the game's scripts. Add a mod's own fields with `declare module "postern"`. */
export interface Entity extends Omit<Fields<EntityScript>, Generic> {
  components: Partial<Components>;
  replica: Partial<Each<ReplicaTypes>>;
  AddComponent<N extends string>(name: N): N extends keyof Components ? Components[N] : Table;
  ListenForEvent<D = Table>(event: string, fn: (source: Entity, data: D) => unknown, source?: Entity): void;
  RemoveEventCallback<D>(event: string, fn: (source: Entity, data: D) => unknown, source?: Entity): void;
  DoTaskInTime(delay: number, fn: (inst: Entity) => unknown): Lua<Periodic>;
  DoPeriodicTask(period: number, fn: (inst: Entity) => unknown, delay?: number): Lua<Periodic>;
}

/** An entity that is known to have these components. */
export type EntityWith<N extends string> = Entity & {
  components: Pick<Components, N & keyof Components>;
  replica: Pick<Each<ReplicaTypes>, N & keyof ReplicaTypes>;
};

type Item = "inventoryitem" | "inspectable";
type Chest = "container" | "inspectable" | "lootdropper" | "workable";
type Living = "health" | "hunger" | "sanity" | "combat" | "inventory" | "temperature" | "moisture" | "eater";
type Acting = "locomotor" | "talker" | "builder" | "leader" | "playercontroller" | "playeractionpicker" | "inspectable";

export type Player<N extends string = never> = EntityWith<Living | Acting | N> &
  Fields<Pick<PlayerScript, "userid" | "Network" | "Physics" | "sg">>;

/** The entity of each prefab. Add a mod's own with `declare module "postern"`. */
export interface Prefabs {
  heatrock: EntityWith<Item | "temperature" | "heater" | "fueled" | "tradable">;
  backpack: EntityWith<Item | "equippable" | "container">;
  treasurechest: EntityWith<Chest>;
  icebox: EntityWith<Chest>;
  wilson: Player;
  wolfgang: Player<"mightiness" | "strongman">;
}

/** Of a prefab that `Prefabs` does not list, a test may use any component. */
export type Spawned<N extends string> = N extends keyof Prefabs ? Prefabs[N] : EntityWith<keyof Components>;

export type World = Entity & Fields<Omit<WorldFields, "components" | "PostInit">> & EntityWith<"worldstate">;
export type Camera = Lua<FollowCamera>;
