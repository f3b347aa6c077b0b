import {
  type Dict,
  get,
  insert,
  invoke,
  isEmpty,
  items,
  len,
  type List,
  remove,
  set,
  truthy,
} from "../../lua/index.js";
import type { Action } from "../actions/action.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import { ask, field, heldItem, holds } from "../actions/parts.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Vector3 } from "../core/vector3.js";
import type { Value } from "../types.js";

type Choices = List<BufferedAction>;
type Filter = (inst: Entity, action: Action) => Value;
/** Gives the actions of a click and, as a second result, whether to go on to the usual ones if there are none. */
type ClickOverride = (inst: Entity, target: Entity | undefined, position: Vector3) => Value;

const byPriority = (a: Action, b: Action): boolean => a.priority > b.priority;

/** Works out which actions a player is offered. Each list has the best first. */
export class PlayerActionPicker extends Component {
  declare map: Value;
  declare containers: Dict<Entity, () => void>;
  declare leftclickoverride?: ClickOverride;
  declare rightclickoverride?: ClickOverride;
  /** Gives the character's own actions on a point. */
  declare pointspecialactionsfn?: (inst: Entity, point: Vector3, item?: Entity, right?: boolean) => List<Action>;
  declare disable_right_click?: boolean;
  declare actionfilterstack: List<{ fn: Filter; priority: number }>;
  /** The filter in force: the latest of those with the highest priority. */
  declare actionfilter?: Filter;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.map = this.G.TheWorld.Map;
    this.containers = {};
    this.actionfilterstack = [];
  }

  /** Notes that a container's widget is open. */
  RegisterContainer(container?: Entity): void {
    if (!container || get(this.containers, container)) return;
    const forget = (): void => this.UnregisterContainer(container);
    set(this.containers, container, forget);
    this.inst.ListenForEvent("onremove", forget, container);
  }

  /** Undoes `RegisterContainer`. */
  UnregisterContainer(container?: Entity): void {
    const forget = get(this.containers, container);
    if (!container || !forget) return;
    this.inst.RemoveEventCallback("onremove", forget, container);
    set(this.containers, container, undefined);
  }

  /** Whether any container's widget is open. */
  HasContainerWidgetAction(): boolean {
    return !isEmpty(this.containers);
  }

  /** Adds a test that actions must pass. */
  PushActionFilter(fn: Filter, priority?: number): void {
    insert(this.actionfilterstack, { fn, priority: priority ?? 0 });
    this.OnUpdateActionFilterStack();
  }

  /** Takes away a filter, or with none given the latest. */
  PopActionFilter(fn?: Filter): void {
    remove(this.actionfilterstack, items(this.actionfilterstack).findLastIndex((entry) => !fn || entry.fn === fn) + 1);
    this.OnUpdateActionFilterStack();
  }

  /** Picks the filter in force. */
  OnUpdateActionFilterStack(): void {
    this.actionfilter = items(this.actionfilterstack)
      .sort((a, b) => a.priority - b.priority)
      .at(-1)?.fn;
  }

  /** Sorts and filters actions, and makes an attempt of each on `target`, which is an entity or a point. */
  SortActionList(actions: List<Action>, target?: Entity | Vector3, item?: Entity): Choices {
    const { G, inst } = this;
    const list = this.game.table(actions);
    this.$realm.callAll(get(get(G, "table") as object, "sort"), [list, byPriority]);
    const [entity, point] = field(target, "entity") ? [target as Entity] : [undefined, target as Vector3 | undefined];
    const allowed = items(list).filter((action) => !this.actionfilter || truthy(this.actionfilter(inst, action)));
    const range = (action: Action): Value =>
      action === G.ACTIONS.CASTAOE ? ask(item, "aoetargeting", "GetRange")[0] : undefined;
    return this.game.table(
      allowed.map((action) => G.BufferedAction(inst, entity, action, item, point, undefined, range(action) as number)),
    );
  }

  /** What can be done to an entity with empty hands. */
  GetSceneActions(target: Entity, right?: boolean): Choices {
    const { inst } = this;
    const actions = this.collect(target, "SCENE", [], right);
    const inherent = truthy(right) ? target.inherentscenealtaction : target.inherentsceneaction;
    if (inherent && target !== inst) insert(actions, inherent);
    const choices = this.SortActionList(actions, target);
    const walks =
      len(choices) === 0 &&
      this.canExamine(target) &&
      !(truthy(right) && holds(inst, "playercontroller", "HasAOETargeting"));
    return walks ? this.SortActionList([this.G.ACTIONS.WALKTO], target) : choices;
  }

  /** What can be done to `target` with an item on the cursor. */
  GetUseItemActions(target: Entity, item: Entity, right?: boolean): Choices {
    return this.SortActionList(this.collect(item, "USEITEM", [target], right), target, item);
  }

  /** What can be done to `target` with an item in the hands. */
  GetEquippedItemActions(target: Entity, item: Entity, right?: boolean): Choices {
    return this.SortActionList(this.collect(item, "EQUIPPED", [target], right), target, item);
  }

  /** What can be done at a point with an item. */
  GetPointActions(point: Vector3, item: Entity, right?: boolean, target?: Entity): Choices {
    return this.dropWholeStack(this.SortActionList(this.collect(item, "POINT", [point], right, target), point, item));
  }

  /** The character's own actions on a point. */
  GetPointSpecialActions(point: Vector3, item?: Entity, right?: boolean): Choices {
    return this.SortActionList(this.pointspecialactionsfn?.(this.inst, point, item, right) ?? [], point, item);
  }

  /** What can be done with an item in the inventory. */
  GetInventoryActions(item: Entity, right?: boolean): Choices {
    const actions = this.isPressed(this.G.CONTROL_FORCE_TRADE)
      ? [this.G.ACTIONS.DROP]
      : this.collect(item, "INVENTORY", [], right);
    return this.dropWholeStack(this.SortActionList(actions, undefined, item));
  }

  /** What a left click at a point, or on an entity there, could do. */
  GetLeftClickActions(position: Vector3, target?: Entity): Choices {
    const decided = this.overridden(this.leftclickoverride, position, target) ?? this.withCursorItem(position, target);
    if (decided) return decided;
    const held = heldItem(this.inst);
    if (target === this.inst) return this.game.table([]);
    if (target)
      return this.firstOf(
        () => this.forcedOn(target) ?? (held && this.GetEquippedItemActions(target, held)),
        () => this.GetSceneActions(target),
      );
    const withHeld = (item: Entity): Choices =>
      items(this.GetPointActions(position, item)).filter(({ action }) => action !== this.G.ACTIONS.DROP);
    return this.firstOf(
      () => held && withHeld(held),
      () => this.GetPointSpecialActions(position, undefined, false),
    );
  }

  /** What a right click at a point, or on an entity there, could do. */
  GetRightClickActions(position: Vector3, target?: Entity, spellbook?: Entity): Choices {
    if (truthy(this.disable_right_click)) return this.game.table([]);
    const overridden = this.overridden(this.rightclickoverride, position, target);
    if (overridden) return overridden;
    if (target && get(this.containers, target)) return this.GetSceneActions(target, true);
    const held = heldItem(this.inst);
    const cursor = this.withCursorItem(position, target, true);
    if (target)
      return (
        cursor ??
        this.firstOf(
          () => held && this.GetEquippedItemActions(target, held, true),
          () => this.GetSceneActions(target, true),
        )
      );
    const item = spellbook ?? held;
    return this.firstOf(
      () => cursor ?? (item && this.GetPointActions(position, item, true)),
      () => this.GetPointSpecialActions(position, this.cursorItem(), true),
    );
  }

  /** The best action of each mouse button, at a point or else under the mouse. */
  DoGetMouseActions(
    position?: Vector3,
    target?: Entity,
    spellbook?: Entity,
  ): [left?: BufferedAction, right?: BufferedAction] {
    const mouse = (question: string): Value => invoke(get(this.G, "TheInput") as object, question)[0];
    if (!position && mouse("GetHUDEntityUnderMouse")) return [];
    const point = position ?? (mouse("GetWorldPosition") as Vector3);
    const entity = target ?? (position ? undefined : (mouse("GetWorldEntityUnderMouse") as Entity | undefined));
    const left = get(this.GetLeftClickActions(point, entity), 1);
    const right = get(this.GetRightClickActions(point, entity, spellbook), 1);
    return [left, right?.action === left?.action ? undefined : right];
  }

  private collect(source: Entity, kind: string, before: Value[], ...after: Value[]): List<Action> {
    const actions = this.game.table<List<Action>>([]);
    source.CollectActions(kind, this.inst, ...before, actions, ...after);
    return actions;
  }

  private firstOf(preferred: () => Choices | undefined, fallback: () => Choices): Choices {
    const choices = preferred();
    return this.game.table(choices && len(choices) > 0 ? choices : fallback());
  }

  private overridden(override: ClickOverride | undefined, position: Vector3, target?: Entity): Choices | undefined {
    if (!override) return undefined;
    const [given, goOn] = this.$realm.callAll(override, [this.inst, target, position]);
    const choices = this.game.table((given || []) as Choices);
    return truthy(goOn) && len(choices) === 0 ? undefined : choices;
  }

  private cursorItem(): Entity | undefined {
    return this.inst.replica.inventory?.GetActiveItem();
  }

  private withCursorItem(position: Vector3, target?: Entity, right?: boolean): Choices | undefined {
    const item = this.cursorItem();
    if (!item) return undefined;
    if (target === this.inst) return this.GetInventoryActions(item, right);
    return target && !target.HasTag("ignoremouseover")
      ? this.GetUseItemActions(target, item, right)
      : this.GetPointActions(position, item, right, target);
  }

  /** Examining or attacking, where a held key or a hostile target decides that. */
  private forcedOn(target: Entity): Choices | undefined {
    const { ACTIONS, CONTROL_FORCE_INSPECT, CONTROL_FORCE_ATTACK } = this.G;
    if (this.isPressed(CONTROL_FORCE_INSPECT) && this.canExamine(target))
      return this.SortActionList([ACTIONS.LOOKAT], target);
    const attacks = (this.isPressed(CONTROL_FORCE_ATTACK) || target.HasTag("hostile")) && target.replica.combat;
    return attacks && this.inst.replica.combat?.CanTarget(target)
      ? this.SortActionList([ACTIONS.ATTACK], target)
      : undefined;
  }

  private canExamine(target: Entity): boolean {
    const { inst } = this;
    if (target === inst || !target.HasTag("inspectable") || !(inst.HasTag("moving") || inst.HasTag("idle")))
      return false;
    return field(inst, "CanExamine") === undefined || truthy(invoke(inst, "CanExamine")[0]);
  }

  private isPressed(control: number): boolean {
    return holds(this.inst, "playercontroller", "IsControlPressed", control);
  }

  private dropWholeStack(choices: Choices): Choices {
    const drop = items(choices).find(({ action }) => action === this.G.ACTIONS.DROP);
    if (drop && !this.isPressed(this.G.CONTROL_FORCE_STACK)) drop.options.wholestack = true;
    return choices;
  }
}
