import { entries, get, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Entity } from "../entityscript.js";
import { Hook } from "../raw.js";
import { EntityBehaviour } from "./behaviour.js";
import { allReplicas } from "./replicas.js";
import { NORMAL, STATIC, stopUpdates, WALL } from "./updates.js";

const ON_REMOVE_ENTITY = new Hook("OnRemoveEntity");

/** Visibility, limbo, sleep and removal. */
export abstract class EntityLifecycle extends EntityBehaviour {
  /** False once it has been removed. */
  IsValid(): boolean {
    return this.entity.IsValid();
  }

  /** Whether the engine has put it to sleep. */
  IsAsleep(): boolean {
    return !this.entity.IsAwake();
  }

  /** Makes it invisible. */
  Hide(): void {
    this.entity.Hide(false);
  }

  /** Makes it visible. */
  Show(): void {
    this.entity.Show(false);
  }

  /** Whether it is out of the scene, as an item in a pocket is. */
  IsInLimbo(): boolean {
    return this.inlimbo;
  }

  /** Sets whether the engine treats it as in the scene even while it is in limbo. */
  ForceOutOfLimbo(forced?: boolean): void {
    this.forcedoutoflimbo = or(forced, undefined);
    this.entity.SetInLimbo(this.IsInLimbo() && !truthy(forced));
  }

  /** Puts it in limbo: hidden, tagged `INLIMBO`, with its brain, stategraph and physics stopped. */
  RemoveFromScene(): void {
    this.entity.AddTag("INLIMBO");
    this.entity.SetInLimbo(!this.forcedoutoflimbo);
    this.inlimbo = true;
    this.entity.Hide();
    this._DisableBrain_Internal();
    this.sg?.Stop();
    this.setPartsActive(false);
    this.PushEvent("enterlimbo");
  }

  /** Brings it back from limbo. Its light comes on, whether or not it was on before. */
  ReturnToScene(this: Entity): void {
    this.entity.RemoveTag("INLIMBO");
    this.entity.SetInLimbo(false);
    this.inlimbo = false;
    this.entity.Show();
    this.setPartsActive(true);
    if (this.brainfn && !this.IsAsleep() && !this.sleepstatepending) this._EnableBrain_Internal();
    this.sg?.Start(this.IsAsleep());
    this.PushEvent("exitlimbo");
  }

  /** Destroys it and its children, with their tasks, threads, listeners and updates. It pushes `onremove`. */
  Remove(this: Entity): void {
    const { game } = this;
    this.parent?.RemoveChild(this);
    this.platform?.RemovePlatformFollower(this);
    this.G.OnRemoveEntity(this.GUID);
    this.PushEvent("onremove");
    this.StopAllWatchingWorldStates();
    this.RemoveAllEventCallbacks();
    this.CancelAllPendingTasks();
    ON_REMOVE_ENTITY.callEach(game, this.components);
    ON_REMOVE_ENTITY.callEach(game, allReplicas(this));
    for (const kind of [NORMAL, STATIC, WALL]) stopUpdates(this, kind);
    const { children = {}, platformfollowers = {} } = this;
    for (const [child] of entries<Entity, boolean>(children)) {
      // One child's removal may already have removed another.
      if (get(children, child) === undefined) continue;
      child.parent = undefined;
      child.Remove();
    }
    for (const [follower] of entries<Entity, boolean>(platformfollowers)) follower.platform = undefined;
    this.OnRemoveEntity?.(this);
    this.persists = false;
    this.entity.Retire();
  }

  protected setPartsActive(active: boolean): void {
    this.Physics?.SetActive(active);
    if (active || this.Light?.GetDisableOnSceneRemoval()) this.Light?.Enable(active);
    if (active) this.AnimState?.Resume();
    else this.AnimState?.Pause();
    this.DynamicShadow?.Enable(active);
    this.MiniMapEntity?.SetEnabled(active);
  }
}
