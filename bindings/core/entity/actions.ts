import { get, invoke, isEmpty, set, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Action } from "../../actions/action.js";
import type { BufferedAction } from "../../actions/buffered-action.js";
import type { Entity } from "../entityscript.js";
import { Hook } from "../raw.js";
import { componentOf } from "./components.js";
import { EntityComponentActions } from "../../actions/component-actions.js";
import { replicaOrComponent } from "./replicas.js";

interface Holder {
  GetActiveItem(): Entity | undefined;
  GetEquippedItem(slot: string): Entity | undefined;
}

const ON_BUILT = new Hook("OnBuilt");
const ON_USED_AS_ITEM = new Hook("OnUsedAsItem");

/** Whether the entity is already busy with just this action. */
function isUnderWay({ bufferedaction: current }: Entity, next: BufferedAction, idle: boolean | undefined): boolean {
  if (current === undefined || idle) return false;
  return current.action === next.action && current.target === next.target && current.invobject === next.invobject;
}

function isWalk(inst: Entity, { action }: BufferedAction): boolean {
  const actions = inst.game.vm.globals.rawget("ACTIONS");
  return actions !== undefined && inst.$realm.toJs(inst.game.vm.index(actions, "WALKTO")) === action;
}

function faceTarget(inst: Entity, { target }: BufferedAction): void {
  if (target?.Transform) inst.FacePoint(...target.Transform.GetWorldPosition());
}

function performAtOnce(inst: Entity, action: BufferedAction, how: "Succeed" | "Do"): void {
  inst.PushEvent("performaction", { action });
  invoke(action, how);
  inst.bufferedaction = undefined;
}

function abandon(inst: Entity): void {
  inst.bufferedaction?.Fail();
  inst.bufferedaction = undefined;
}

/** The action that an entity is performing, and those that it can. */
export abstract class EntityActions extends EntityComponentActions {
  /** Runs when a player has built it, after its components' `OnBuilt`. */
  declare OnBuiltFn?: (inst: Entity, builder: Entity) => void;

  /** Starts an action, in place of the current one: at once if it is instant, or else through the stategraph. */
  PushBufferedAction(this: Entity, action: BufferedAction): void {
    if (isUnderWay(this, action, this.sg?.HasStateTag("idle"))) return;
    abandon(this);
    const [allowed, reason] = invoke(action, "TestForStart");
    if (!truthy(allowed)) return this.PushEvent("actionfailed", { action, reason });
    if (isWalk(this, action)) return performAtOnce(this, action, "Succeed");
    if (truthy(action.action.instant) || truthy(action.options.instant)) {
      if (this.sg?.HasStateTag("canrotate") ?? true) faceTarget(this, action);
      return performAtOnce(this, action, "Do");
    }
    this.bufferedaction = action;
    if (this.sg === undefined) this.PushEvent("startaction", { action });
    else if (!this.sg.StartAction(action)) {
      this.PushEvent("performaction", { action });
      abandon(this);
    }
  }

  /** Carries out the current action, and gives true if it worked. */
  PerformBufferedAction(this: Entity): true | void {
    if (this.bufferedaction === undefined) return;
    if (this.bufferedaction.target?.IsValid()) faceTarget(this, this.bufferedaction);
    this.PushEvent("performaction", { action: this.bufferedaction });
    const action = this.bufferedaction;
    if (this.HasTag("player")) {
      const theme = or(action.action.theme_music, undefined) ?? action.action.theme_music_fn?.(action as never);
      if (truthy(theme)) this.PushEvent("play_theme_music", { theme });
    }
    const [worked, reason] = invoke(action, "Do");
    if (!truthy(worked)) {
      this.PushEvent("actionfailed", { action, reason });
      action.Fail();
    }
    if (this.bufferedaction === action) this.bufferedaction = undefined;
    if (truthy(worked)) return true;
  }

  /** Fails and drops the current action. */
  ClearBufferedAction(this: Entity): void {
    abandon(this);
  }

  /** The same as `ClearBufferedAction`. */
  InterruptBufferedAction(this: Entity): void {
    this.ClearBufferedAction();
  }

  /** The current action, or else the one that it is walking to. */
  GetBufferedAction(this: Entity): BufferedAction | undefined {
    return this.bufferedaction ?? componentOf<{ bufferedaction?: BufferedAction }>(this, "locomotor")?.bufferedaction;
  }

  /** On a client, starts to act out an action before the server has agreed. */
  PreviewBufferedAction(this: Entity, action: BufferedAction): void {
    const { sg } = this;
    if (isUnderWay(this, action, sg?.HasStateTag("idle") && this.HasTag("idle"))) return;
    const instant = truthy(action.options.instant) || (sg === undefined && truthy(action.action.instant));
    this.bufferedaction = !isWalk(this, action) && (instant || sg) ? action : undefined;
    if (this.bufferedaction === undefined) return;
    if (instant) this.PerformPreviewBufferedAction();
    else if (!sg?.PreviewAction(action)) this.bufferedaction = undefined;
  }

  /** On a client, asks the server for the action being previewed, once. */
  PerformPreviewBufferedAction(this: Entity): void {
    const action = this.bufferedaction;
    if (action === undefined || action.ispreviewing) return;
    const controller = componentOf<object>(this, "playercontroller");
    if (controller) invoke(controller, "RemoteBufferedAction", action);
    action.ispreviewing = true;
  }

  /** Lets it do an action with no tool. */
  AddInherentAction(action: Action): void {
    set((this.inherentactions ??= this.game.table({})), action, true);
  }

  /** Undoes `AddInherentAction`. */
  RemoveInherentAction(action: Action): void {
    if (this.inherentactions === undefined) return;
    set(this.inherentactions, action, undefined);
    if (isEmpty(this.inherentactions)) this.inherentactions = undefined;
  }

  /** Sets the action that a click on it offers. */
  SetInherentSceneAction(action?: Action): void {
    this.inherentsceneaction = action;
  }

  /** Sets the action that a right click on it offers. */
  SetInherentSceneAltAction(action?: Action): void {
    this.inherentscenealtaction = action;
  }

  /** True if it can do an action: by nature, as a tool, or with the tool that it holds. */
  CanDoAction(this: Entity, action: Action): true | void {
    if ((this.inherentactions && get(this.inherentactions, action)) || this.HasTag(`${action.id}_tool`)) return true;
    const holder = replicaOrComponent<Holder>(this, "inventory");
    if (holder?.GetActiveItem()?.CanDoAction(action)) return true;
    if (holder?.GetEquippedItem(this.G.EQUIPSLOTS.HANDS)?.CanDoAction(action)) return true;
  }

  /** Tells its components, then `OnBuiltFn`, who has built it. */
  OnBuilt(this: Entity, builder: Entity): void {
    ON_BUILT.callEach(this.game, this.components, builder);
    this.OnBuiltFn?.(this, builder);
  }

  /** Tells its components that it has served for an action. */
  OnUsedAsItem(action: Value, doer?: Entity, target?: Entity): void {
    ON_USED_AS_ITEM.callEach(this.game, this.components, action, doer, target);
  }
}
