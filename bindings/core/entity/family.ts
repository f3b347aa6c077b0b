import { type Dict, Failure, get, set } from "../../../lua/index.js";
import type { Entity } from "../entityscript.js";
import { EntityComponents } from "./components.js";

/** Children and platforms. */
export abstract class EntityFamily extends EntityComponents {
  /** If set, the prefab that each name given to `SpawnChild` stands for. */
  declare prefabs?: Dict<string, string>;
  declare OnAddPlatformFollower?: (inst: Entity, follower: Entity) => void;
  declare OnRemovePlatformFollower?: (inst: Entity, follower: Entity) => void;

  /** Makes `child` move with it, and be removed with it. */
  AddChild(this: Entity, child: Entity): void {
    child.platform = undefined;
    child.parent?.RemoveChild(child);
    child.parent = this;
    set((this.children ??= this.game.table({})), child, true);
    child.entity.SetParent(this.entity);
  }

  /** Lets a child go, without removing it. */
  RemoveChild(child: Entity): void {
    child.parent = undefined;
    if (this.children) set(this.children, child, undefined);
    child.entity.SetParent(undefined);
  }

  /** Spawns a prefab as its child. */
  SpawnChild(this: Entity, name: string): Entity {
    const prefab = this.prefabs ? get(this.prefabs, name) : name;
    const child = prefab === undefined ? undefined : this.G.SpawnPrefab(prefab);
    if (child === undefined) throw new Failure(`cannot spawn the child '${name}'`);
    this.AddChild(child);
    return child;
  }

  /** Puts `follower` aboard this platform. */
  AddPlatformFollower(this: Entity, follower: Entity): void {
    follower.parent = undefined;
    follower.platform?.RemovePlatformFollower(follower);
    follower.platform = this;
    set((this.platformfollowers ??= this.game.table({})), follower, true);
    follower.entity.SetPlatform(this.entity);
    this.OnAddPlatformFollower?.(this, follower);
  }

  /** Takes `follower` off this platform, if it is aboard. */
  RemovePlatformFollower(this: Entity, follower: Entity): void {
    if (follower.platform !== this) return;
    follower.platform = undefined;
    if (this.platformfollowers) set(this.platformfollowers, follower, undefined);
    follower.entity.SetPlatform(undefined);
    this.OnRemovePlatformFollower?.(this, follower);
  }

  /** The set of entities aboard, or nil if there never were any. */
  GetPlatformFollowers(): Dict<Entity, boolean> | undefined {
    return this.platformfollowers;
  }

  /** The platform that it, or its parent, stands on. */
  GetCurrentPlatform(): Entity | undefined {
    if (this.G.TheWorld.ismastersim) return this.parent?.GetCurrentPlatform() ?? this.platform;
    const parent = this.entity.GetParent() as Entity | undefined;
    return parent?.GetCurrentPlatform() ?? (this.entity.GetPlatform() as Entity | undefined);
  }

  /** Whether `other` is valid, and is no one else's child. */
  CanInteractWith(this: Entity, other: Entity): boolean {
    return other.IsValid() && (other.entity.GetParent() ?? this) === this;
  }
}
