import { get, invoke, LuaTable, type LuaValue, Native, rawget, set, truthy } from "../../../lua/index.js";
import { Functions } from "../../base.js";
import { or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { callGlobal, subtable } from "../raw.js";
import { EntityUpdates } from "./updates.js";

declare module "../../types.js" {
  interface Globals extends Pick<Replicas, "AddReplicableComponent"> {}
}

/** The game's components that have a replica. */
const GAME_REPLICAS: readonly string[] = [
  ...["builder", "combat", "container", "constructionsite", "equippable", "fishingrod", "follower", "health"],
  ...["hunger", "inventory", "inventoryitem", "moisture", "named", "oceanfishingrod", "rider", "sanity"],
  ...["sheltered", "stackable", "writeable"],
];

/** Which components have a replica. */
export class Replicas extends Functions {
  readonly names = new Set(GAME_REPLICAS);
  /** The game's replicas that Postern has no class for. Their tags are kept, and reading one is unsupported. */
  readonly lacking = new Set<Value>();
  private readonly classes = new Map<string, (inst: Entity) => object>();
  private readonly metatable = LuaTable.from({
    __index: new Native("__index", (table, name) => this.read(table as LuaTable, name), true),
  });

  /** Says that a component has a replica, in `components/<name>_replica`. */
  AddReplicableComponent(name: string): void {
    this.names.add(name);
  }

  /** A new entity's `replica`. */
  tableFor(inst: Entity): object {
    const table = this.$realm.toLua({ _: {}, inst }) as LuaTable;
    table.metatable = this.metatable;
    return table;
  }

  make(name: string, inst: Entity): object {
    let type = this.classes.get(name);
    type ??= callGlobal(this.game, "require", `components/${name}_replica`)[0] as (inst: Entity) => object;
    this.classes.set(name, type);
    return type(inst);
  }

  private read(table: LuaTable, name: LuaValue): LuaValue {
    if (typeof name !== "string") return undefined;
    const inst = this.$realm.toJs(table.get("inst")) as Entity;
    const replica = this.$realm.toJs(subtable(table, "_")?.get(name)) as object | undefined;
    if (replica === undefined && this.lacking.has(name) && inst.HasTag(`_${name}`)) {
      this.game.unsupported(`components/${name}_replica`);
    }
    return this.$realm.toLua(inst.ValidateReplicaComponent(name, replica));
  }
}

/** An entity's replicas, including those whose component has been removed. */
export function allReplicas(inst: Entity): Record<string, object | undefined> {
  return rawget(inst.replica, "_") as Record<string, object | undefined>;
}

/** A component's replica, or on a server the component itself where Postern has no replica for it. */
export function replicaOrComponent<T>(inst: Entity, name: string): T | undefined {
  return get(inst.game.service(Replicas).lacking.has(name) ? inst.components : inst.replica, name) as T | undefined;
}

/** Replicas. The tag `_name` says that one is in use, and `__name` that it exists but its component does not. */
export abstract class EntityReplicas extends EntityUpdates {
  /** Gives `replica` back if the entity has the component now, and nil if not. */
  ValidateReplicaComponent(name: string, replica?: object): object | undefined {
    return this.HasTag(`_${name}`) ? or(replica, undefined) : undefined;
  }

  /** Makes the replica of a component, if it is of a kind that has one. */
  ReplicateComponent(this: Entity, name: string): void {
    const replicas = this.game.service(Replicas);
    if (!replicas.names.has(name)) return;
    if (this.G.TheWorld.ismastersim) {
      this.AddTag(`_${name}`);
      if (this.HasTag(`__${name}`)) return this.RemoveTag(`__${name}`);
    }
    if (replicas.lacking.has(name)) return;
    if (truthy(get(allReplicas(this), name))) this.game.host.log(`${String(this)} gets a second ${name} replica`);
    set(allReplicas(this), name, replicas.make(name, this));
  }

  /** Hides a replica, on the server and its clients. It is kept in case the component comes back. */
  UnreplicateComponent(this: Entity, name: string): void {
    const lacking = this.game.service(Replicas).lacking.has(name) && this.HasTag(`_${name}`);
    if ((get(allReplicas(this), name) === undefined && !lacking) || !this.G.TheWorld.ismastersim) return;
    this.RemoveTag(`_${name}`);
    this.AddTag(`__${name}`);
  }

  /** Makes a hidden replica, for a component that will be added later. */
  PrereplicateComponent(this: Entity, name: string): void {
    this.ReplicateComponent(name);
    this.UnreplicateComponent(name);
  }

  /** On a client, makes the replicas that the server's tags call for. */
  ReplicateEntity(this: Entity): void {
    for (const name of this.game.service(Replicas).names) {
      if (this.HasTag(`_${name}`) || this.HasTag(`__${name}`)) this.ReplicateComponent(name);
    }
    this.OnEntityReplicated?.(this);
  }

  /** Hands a classified entity to a replica, and says whether there was one. */
  TryAttachClassifiedToReplicaComponent(this: Entity, classified: Entity, name: string): boolean {
    const replica = get(allReplicas(this), name);
    if (replica) invoke(replica, "AttachClassified", classified);
    return Boolean(replica);
  }
}
