import { get, invoke, items, type List, truthy } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import type { ActionId } from "../actions/facts.js";
import { ask, field, heldItem } from "../actions/parts.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import { ControllerStatus } from "./playercontroller/status.js";

const OUT_OF_REACH = ["FX", "NOCLICK", "DECOR", "INLIMBO"];
/** How far the action and attack buttons look for a target. */
const [ACTION_RANGE, ATTACK_RANGE] = [6, 6];
/** Actions that leave the item where it is. Any other puts a hand item into the hands first. */
const NOT_EQUIPPING = new Set(
  "DROP COMBINESTACK STORE BUNDLESTORE EQUIP GIVETOPLAYER GIVEALLTOPLAYER GIVE ADDFUEL ADDWETFUEL DEPLOY CONSTRUCT".split(
    " ",
  ),
);

/** Turns a player's input into actions. A client's requests to its server are unsupported. */
export class PlayerController extends ControllerStatus {
  declare map: Value;
  declare directwalking: boolean;
  declare dragwalking: boolean;
  declare predictwalking: boolean;
  declare remote_predicting: boolean;
  declare isclientcontrollerattached: boolean;
  declare deploy_mode: boolean;
  /** What a left click would do now. */
  declare LMBaction?: BufferedAction;
  /** What a right click would do now. */
  declare RMBaction?: BufferedAction;
  /** Gives the action button's action and, as a second result, whether to go on to the usual one if there is none. */
  declare actionbuttonoverride?: (inst: Entity, target?: Entity) => Value;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.map = this.G.TheWorld.Map;
    this.ismastersim = this.G.TheWorld.ismastersim;
    this.locomotor = inst.components.locomotor;
    this.classified = inst.player_classified;
    this.remote_controls = {};
    this.directwalking = this.dragwalking = this.predictwalking = false;
    this.remote_predicting = this.isclientcontrollerattached = false;
    this.deploy_mode = true;
    if (this.ismastersim) this.is_map_enabled = this.can_use_map = true;
    if (this.ismastersim) inst.StartUpdatingComponent(this);
    inst.ListenForEvent("playeractivated", () => this.Activate());
    inst.ListenForEvent("playerdeactivated", () => this.Deactivate());
  }

  OnRemoveFromEntity(): void {
    this.Deactivate();
  }

  /** Starts listening to `TheInput`, if this is the local player's. */
  Activate(): void {
    if (this.handler || this.inst !== this.G.ThePlayer) return;
    this.handler = this.input("AddGeneralControlHandler", (control: number, down: boolean) =>
      this.OnControl(control, down),
    ) as this["handler"];
    this.inst.StartUpdatingComponent(this);
  }

  /** Stops listening to `TheInput`. */
  Deactivate(): void {
    this.handler?.Remove();
    this.handler = this.LMBaction = this.RMBaction = undefined;
  }

  OnUpdate(_dt: number): void {
    if (!this.handler) return;
    const choices = this.IsEnabled() ? ask(this.inst, "playeractionpicker", "DoGetMouseActions") : [];
    [this.LMBaction, this.RMBaction] = choices as (BufferedAction | undefined)[];
  }

  /** Acts on a control that was pressed or let go. */
  OnControl(control: number, down?: boolean): void {
    const { G } = this;
    if (!this.IsEnabled()) return;
    if (control === G.CONTROL_PRIMARY) this.OnLeftClick(down);
    else if (control === G.CONTROL_SECONDARY) this.OnRightClick(down);
    else if (truthy(down) && control === G.CONTROL_ACTION) this.DoActionButton();
    else if (truthy(down) && control === G.CONTROL_ATTACK) this.DoAttackButton();
  }

  /** Does the left button's action, or else walks to the mouse. */
  OnLeftClick(down?: boolean): void {
    if (!truthy(down) || !this.IsEnabled() || this.input("GetHUDEntityUnderMouse")) return;
    const { G, inst } = this;
    const walk = (): BufferedAction =>
      G.BufferedAction(inst, undefined, G.ACTIONS.WALKTO, undefined, this.input("GetWorldPosition") as undefined);
    this.DoAction(this.GetLeftMouseAction() ?? walk());
  }

  /** Does the right button's action. */
  OnRightClick(down?: boolean): void {
    if (truthy(down) && this.IsEnabled()) this.DoAction(this.GetRightMouseAction());
  }

  /** What a left click would do now. */
  GetLeftMouseAction(): BufferedAction | undefined {
    return this.LMBaction;
  }

  /** What a right click would do now. */
  GetRightMouseAction(): BufferedAction | undefined {
    return this.RMBaction;
  }

  /** What the action button would do: to `target`, or else to the nearest thing that can be worked, picked or picked up. */
  GetActionButtonAction(target?: Entity): BufferedAction | undefined {
    const { G, inst } = this;
    if (!this.IsEnabled() || this.IsBusy()) return undefined;
    const [own, goOn] = this.actionbuttonoverride
      ? this.$realm.callAll(this.actionbuttonoverride, [inst, target])
      : [undefined, true];
    if (own || !truthy(goOn)) return own as BufferedAction | undefined;
    const tool = heldItem(inst);
    for (const candidate of this.IsDoingOrWorking() ? [] : target ? [target] : this.nearby(ACTION_RANGE)) {
      const id = this.plainActionOn(candidate, tool);
      if (id) return G.BufferedAction(inst, candidate, G.ACTIONS[id], id === "SMOTHER" ? undefined : tool);
    }
    return undefined;
  }

  /** Does what `GetActionButtonAction` gives. */
  DoActionButton(): void {
    this.DoAction(this.GetActionButtonAction());
  }

  /** Whom the attack button would attack. Unless forced, that is only something hostile. */
  GetAttackTarget(force?: boolean, target?: Entity): Entity | undefined {
    const { inst } = this;
    const { combat } = inst.replica;
    if (!combat || inst.HasTag("playerghost") || this.IsBusy()) return undefined;
    const isThreat = (foe: Entity): boolean => foe.HasTag("hostile") || foe.replica.combat?.GetTarget() === inst;
    return (target ? [target] : this.nearby(ATTACK_RANGE + combat.GetAttackRangeWithWeapon())).find(
      (foe) => combat.CanTarget(foe) && !combat.IsAlly(foe) && (truthy(force) || isThreat(foe)),
    );
  }

  /** Attacks what `GetAttackTarget` gives. */
  DoAttackButton(target?: Entity): void {
    const foe = this.GetAttackTarget(this.IsControlPressed(this.G.CONTROL_FORCE_ATTACK), target);
    if (foe) this.DoAction(this.G.BufferedAction(this.inst, foe, this.G.ACTIONS.ATTACK));
  }

  /** Sets the player off on an action, unless it is busy or is already doing that. */
  DoAction(act?: BufferedAction): void {
    if (!act || [act.doer, act.target, act.invobject].some((party) => party && !party.IsValid()) || this.IsBusy())
      return;
    const current = this.inst.GetBufferedAction();
    const [here, there] = [current?.GetActionPoint(), act.GetActionPoint()];
    if (current?.action === act.action && current.target === act.target && here?.x === there?.x && here?.z === there?.z)
      return;
    this.DoActionAutoEquip(act);
    if (this.ismastersim) this.locomotor?.PushAction(act, true);
    else if (this.CanLocomote()) this.locomotor?.PreviewAction(act, true);
  }

  /** Puts the action's item into the hands, if it is used from there. */
  DoActionAutoEquip(act: BufferedAction): void {
    const item = act.invobject;
    const { inventory } = this.inst.components;
    const equippable = item?.components.equippable;
    if (!item || !inventory || !equippable || NOT_EQUIPPING.has(act.action.id)) return;
    if (equippable.equipslot !== this.G.EQUIPSLOTS.HANDS || equippable.IsRestricted(this.inst)) return;
    if (!equippable.IsEquipped()) inventory.Equip(item);
    act.autoequipped = true;
  }

  /** The best thing to do with an item by itself, other than examining it. */
  GetItemSelfAction(item?: Entity): BufferedAction | undefined {
    const best = (right: boolean): BufferedAction | undefined =>
      get(
        (ask(this.inst, "playeractionpicker", "GetInventoryActions", item, right)[0] ?? []) as List<BufferedAction>,
        1,
      );
    const act = item && !(this.handler && this.deploy_mode) ? (best(true) ?? best(false)) : undefined;
    return act?.action === this.G.ACTIONS.LOOKAT ? undefined : act;
  }

  /** Turns the camera a step to the left. */
  RotLeft(): void {
    this.turnCamera(-45);
  }

  /** Turns the camera a step to the right. */
  RotRight(): void {
    this.turnCamera(45);
  }

  private turnCamera(degrees: number): void {
    const camera = field<object>(this.G, "TheCamera");
    if (camera && truthy(invoke(camera, "CanControl")[0]))
      invoke(camera, "SetHeadingTarget", (invoke(camera, "GetHeadingTarget")[0] as number) + degrees);
  }

  private nearby(range: number): Entity[] {
    const [found] = invoke(
      this.G.TheSim,
      "FindEntities",
      ...this.inst.Transform.GetWorldPosition(),
      range,
      undefined,
      OUT_OF_REACH,
    );
    return items(found as List<Entity>).filter((other) => other !== this.inst && other.entity.IsVisible());
  }

  private plainActionOn(target: Entity, tool: Entity | undefined): ActionId | undefined {
    if (this.inst.HasTag("playerghost"))
      return target.HasActionComponent("hauntable") && !target.HasTag("haunted") ? "HAUNT" : undefined;
    if (target.HasTag("smolder")) return "SMOTHER";
    const work = (["CHOP", "MINE"] as const).find(
      (id) => tool?.HasTag(`${id}_tool`) && target.HasTag(`${id}_workable`),
    );
    if (work || target.HasTag("fire")) return work;
    if (target.HasTag("inactive") && !target.replica.inventoryitem) return "ACTIVATE";
    if (target.replica.inventoryitem?.CanBePickedUp(this.inst) && !target.HasTag("heavy")) return "PICKUP";
    return target.HasTag("pickable") ? "PICK" : undefined;
  }
}
