// The gym's timing game: a bell swings along a meter, and where it is decides what a click lifts.
import { get, invoke, type List, truthy } from "../../../lua/index.js";
import type { Action } from "../../actions/action.js";
import { ask, field, holds, part } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Data, Value } from "../../types.js";
import { localEffect } from "../effects/local.js";
import type { Player } from "../player/types.js";

type Ringer = Player & {
  /** The meter, which only the local player has. */
  bell?: Entity;
  /** How far along the meter the bell is, from 0 to 1. */
  bell_percent: number;
  bell_forward: boolean;
  bell_speed: number;
  updateset?: boolean;
  bell_SetPercent: (inst: Ringer, percent?: number) => void;
};

const TINTS: Record<string, [number, number, number] | undefined> = { fail: [1, 0, 0], succeed: [1, 1, 0] };

const levelOf = (inst: Player): number => (inst.player_classified?.inmightygym.value() ?? 0) + 1;
const liftsByItself = (inst: Player): boolean => holds(inst, "skilltreeupdater", "IsActivated", "wolfgang_autogym");

/** The lift that the bell's place earns. Light weights have no perfect zone. */
function liftAtBell(inst: Ringer): Action {
  const { ACTIONS, TUNING } = inst.G;
  const edge = (name: string): number => Number(get(TUNING as object, `BELL_${name}_${levelOf(inst)}`));
  const within = (zone: string): boolean =>
    !inst.HasTag("busy") && inst.bell_percent >= edge(`${zone}_MIN`) && inst.bell_percent <= edge(`${zone}_MAX`);
  if (within("SUCCESS")) return ACTIONS.LIFT_GYM_SUCCEED_PERFECT;
  return within("MID_SUCCESS") ? ACTIONS.LIFT_GYM_SUCCEED : ACTIONS.LIFT_GYM_FAIL;
}

/** The lift that a click stands for. Another machine's player has its own bell, and is taken at its word. */
function clickedLift(inst: Ringer): Action | undefined {
  const { G } = inst;
  if (inst === G.ThePlayer) return liftsByItself(inst) ? undefined : liftAtBell(inst);
  const { LIFT_GYM_SUCCEED_PERFECT, LIFT_GYM_SUCCEED, LIFT_GYM_FAIL } = G.ACTIONS;
  const requested = inst.$realm.toJs(inst.game.vm.globals.get("CLIENT_REQUESTED_ACTION"));
  return [LIFT_GYM_SUCCEED_PERFECT, LIFT_GYM_SUCCEED, LIFT_GYM_FAIL].find((lift) => lift === requested);
}

function liftInTime(inst: Ringer): void {
  const { ACTIONS, TUNING } = inst.G;
  const best = levelOf(inst) < TUNING.BELL_PERFECT_LEVEL_STARTING ? ACTIONS.LIFT_GYM_SUCCEED : undefined;
  const lift = liftAtBell(inst);
  if (lift === best || lift === ACTIONS.LIFT_GYM_SUCCEED_PERFECT)
    ask(
      inst,
      "playercontroller",
      "DoAction",
      inst.G.BufferedAction(inst, undefined, lift, undefined, inst.GetPosition()),
    );
}

function swing(player: Entity, dt: number): void {
  const inst = player as Ringer;
  if (liftsByItself(inst)) liftInTime(inst);
  const atEnd = (): boolean => (inst.bell_forward ? inst.bell_percent >= 1 : inst.bell_percent <= 0);
  if (atEnd()) inst.bell_forward = !inst.bell_forward;
  inst.bell_SetPercent(inst, inst.bell_percent + dt * inst.bell_speed * (inst.bell_forward ? 1 : -1));
  if (atEnd()) inst.SoundEmitter.PlaySound("wolfgang2/common/gym/rhythm");
}

function pause(inst: Ringer): void {
  inst.components.updatelooper?.RemoveOnUpdateFn(swing);
  inst.updateset = undefined;
}

const bellFunctions = {
  updatebell: swing,
  Pausebell: pause,
  bell_SetPercent(inst: Ringer, percent: number = inst.bell_percent): void {
    inst.bell?.AnimState.SetPercent("meter_move", percent);
    inst.bell_percent = percent;
  },
  Startbell(inst: Ringer): void {
    if (inst !== inst.G.ThePlayer || inst.updateset) return;
    inst.components.updatelooper?.AddOnUpdateFn(swing);
    inst.updateset = true;
  },
  ResetBell(inst: Ringer): void {
    inst.bell_forward = true;
    inst.bell_SetPercent(inst, 0);
  },
  Stopbell(inst: Ringer): void {
    pause(inst);
    invoke(inst, "ResetBell");
  },
};

function ding(bell: Entity, result?: string): void {
  const flash = localEffect(bell.game, "mighty_gym", "gym_bell_fx", ["NOCLICK"]);
  flash.AnimState.SetFinalOffset(1);
  flash.Transform.SetPosition(...bell.Transform.GetWorldPosition());
  flash.AnimState.SetMultColour(...(TINTS[result!] ?? [1, 1, 1]), 1);
  flash.ListenForEvent("animover", () => flash.Remove());
}

function makeMeter(player: Ringer): Entity {
  const bell = localEffect(player.game, "mighty_gym", "meter_move", ["CLASSIFIED", "NOCLICK"]);
  bell.AnimState.SetPercent("meter_move", 0);
  bell.AnimState.SetFinalOffset(2);
  bell.entity.SetParent(player.entity);
  return Object.assign(bell, { ding });
}

function offer(inst: Ringer, action: Action | false | undefined, point?: Vector3): Value {
  return action && inst.HasTag("ingym") ? ask(inst, "playeractionpicker", "SortActionList", [action], point)[0] : {};
}

/** What the mouse and the action button do on the gym, by component. */
const CONTROLS = {
  playeractionpicker: {
    leftclickoverride: (inst: Ringer, _target: Value, point?: Vector3): Value => offer(inst, clickedLift(inst), point),
    rightclickoverride: (inst: Ringer): Value =>
      offer(inst, !inst.HasTag("busy") && inst.G.ACTIONS.LEAVE_GYM, inst.GetPosition()),
    pointspecialactionsfn(inst: Ringer, _point: Value, _item: Value, right: Value): List<Action> {
      const action = truthy(right) ? inst.G.ACTIONS.LEAVE_GYM : clickedLift(inst);
      return inst.game.table(action && holds(inst, "playercontroller", "IsEnabled") ? [action] : []);
    },
  },
  playercontroller: {
    actionbuttonoverride(inst: Ringer): Value {
      const lift = clickedLift(inst);
      return lift && inst.G.BufferedAction(inst, undefined, lift, undefined, inst.GetPosition());
    },
  },
};

function followGym(inst: Ringer, onGym: boolean): void {
  if (!onGym) {
    invoke(inst, "Stopbell");
    inst.bell?.Remove();
    inst.bell = undefined;
  } else if (inst === inst.G.ThePlayer) inst.bell ??= makeMeter(inst);
  for (const [name, overrides] of Object.entries(CONTROLS))
    for (const [key, fn] of Object.entries(overrides))
      Object.assign(part(inst, name) ?? {}, { [key]: onGym ? fn : undefined });
}

/** Gives a character the bell, on the server and on clients. */
export function addBell(player: Player): void {
  const inst = Object.assign(player, bellFunctions, { bell_percent: 0, bell_forward: true, bell_speed: 0.9 }) as Ringer;
  if (!inst.components.updatelooper) inst.AddComponent("updatelooper");
  inst.ListenForEvent("inmightygym", (_inst, data) => followGym(inst, Number((data as Data).ingym) > 1));
  inst.ListenForEvent("onremove", () => inst.bell?.Remove());
  if (!truthy(inst.G.TheNet.IsDedicated()))
    inst.ListenForEvent(
      "lift_gym",
      (_inst, data) => field(data as Data, "result") === "fail" && invoke(inst, "Pausebell"),
    );
}
