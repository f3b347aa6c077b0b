// The functions that every player has as fields. Each takes the player first.
import { entries, invoke, isEmpty, isTable, set, truthy } from "../../../lua/index.js";
import type { ClassifiedField } from "../../actions/facts.js";
import { ask, field, holds } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import type { Vector3 } from "../../core/vector3.js";
import { clamp, numeric } from "../../lua-values.js";
import type { Value } from "../../types.js";
import { configureLocomotor } from "./components.js";
import type { Player, PlayerClassified } from "./types.js";

/** Reads a variable of `player_classified`, or gives `fallback` on a client that does not own the player. */
function reads(name: ClassifiedField, fallback: Value): (inst: Player) => Value {
  return (inst) => inst.player_classified?.[name].value() ?? fallback;
}

/** Sets a variable so that its event fires even if the value is the same. */
function signal(inst: Player, name: ClassifiedField, value: Value): void {
  inst.player_classified?.[name].set_local(value);
  inst.player_classified?.[name].set(value);
}

function temperatureOf(inst: Player): number {
  const [own] = ask(inst, "temperature", "GetCurrent");
  return (own as number | undefined) ?? inst.player_classified?.currenttemperature ?? inst.G.TUNING.STARTING_TEMP;
}

function shakeCamera(
  inst: Player,
  mode: Value,
  duration: number,
  speed: number,
  scale: number,
  source?: Entity | Vector3,
  range?: number,
): void {
  const from =
    isTable(source) && field(source, "entity") ? (source as Entity).GetPosition() : (source as Vector3 | undefined);
  const faded = from && range !== undefined ? clamp(inst.GetDistanceSqToPoint(from) / range ** 2, 0, 1) : 0;
  // The three numbers travel as bytes, in these fractions of a unit.
  const packed = (value: number, name: string, parts: number): number =>
    Math.min(Math.floor(numeric(value, name) * parts + 0.5), 256);
  const [time, pace, size] = [
    packed(duration, "duration", 16),
    packed(speed, "speed", 256),
    packed(scale * (1 - faded) ** 2, "scale", 32),
  ];
  if (Math.min(time, pace, size) <= 1) return;
  const classified = inst.G.TheWorld.ismastersim ? inst.player_classified : undefined;
  if (classified) signal(inst, "camerashakemode", mode);
  classified?.camerashaketime.set(time - 1);
  classified?.camerashakespeed.set(pace - 1);
  classified?.camerashakescale.set(size - 1);
  if (inst.HUD) invoke(field<object>(inst.G, "TheCamera") as object, "Shake", mode, time / 16, pace / 256, size / 32);
}

/** On a client, gives the player a locomotor and a graph of its own, or takes them away. */
export function enableMovementPrediction(inst: Player, enable: Value): void {
  const entity: Entity = inst;
  if (inst.G.TheWorld.ismastersim || truthy(enable) === (entity.components.locomotor !== undefined)) return;
  if (truthy(enable)) {
    inst.AddComponent("locomotor").is_prediction_enabled = true;
    configureLocomotor(inst, false);
    inst.SetStateGraph("SGwilson_client");
  } else {
    inst.ClearBufferedAction();
    inst.ClearStateGraph();
    inst.RemoveComponent("locomotor");
  }
  if (inst.components.playercontroller) inst.components.playercontroller.locomotor = entity.components.locomotor;
}

function scaler(store: "_scalesource" | "_animscalesource", part: "Transform" | "AnimState") {
  return (inst: Player, source: Value, scale?: number): void => {
    if (source === undefined) return;
    inst[store] ??= {};
    set(inst[store], source, scale === 1 ? undefined : scale);
    const total = entries(inst[store]).reduce((product, [, factor]) => product * factor, 1);
    if (isEmpty(inst[store])) inst[store] = undefined;
    inst[part].SetScale(total, total, total);
  };
}

/** What a player has on the server and on clients. */
export const commonFunctions = {
  AttachClassified(inst: Player, classified: PlayerClassified): void {
    inst.player_classified = classified;
    inst.ListenForEvent("onremove", () => invoke(inst, "DetachClassified"), classified);
  },
  DetachClassified: (inst: Player): void => void (inst.player_classified = undefined),
  GetTemperature: temperatureOf,
  IsFreezing: (inst: Player): boolean =>
    inst.components.temperature ? holds(inst, "temperature", "IsFreezing") : temperatureOf(inst) < 0,
  IsOverheating: (inst: Player): boolean =>
    inst.components.temperature
      ? holds(inst, "temperature", "IsOverheating")
      : temperatureOf(inst) > inst.G.TUNING.OVERHEAT_TEMP,
  GetMoisture: (inst: Player): Value => ask(inst, "moisture", "GetMoisture")[0] ?? reads("moisture", 0)(inst),
  GetMaxMoisture: (inst: Player): Value =>
    ask(inst, "moisture", "GetMaxMoisture")[0] ?? reads("maxmoisture", 100)(inst),
  GetMoistureRateScale: (inst: Player): Value =>
    ask(inst, "moisture", "GetRateScale")[0] ?? reads("moistureratescale", 0)(inst),
  GetStormLevel: reads("stormlevel", 0),
  IsInMiasma: reads("isinmiasma", false),
  IsInAnyStormOrCloud: reads("isinmiasma", false),
  IsCarefulWalking: reads("iscarefulwalking", false),
  IsChannelCasting: reads("ischannelcasting", false),
  IsChannelCastingItem: reads("ischannelcastingitem", false),
  IsActionsVisible: reads("isactionsvisible", false),
  EnableMovementPrediction: enableMovementPrediction,
  ShakeCamera: shakeCamera,
};

function fadeScreen(inst: Player, fadeIn: Value, seconds?: number, white?: boolean): void {
  const tenths = seconds === undefined ? 0 : Math.min(31, Math.floor(seconds * 10 + 0.5));
  signal(inst, "fadetime", tenths + (white ? 32 : 0));
  inst.player_classified?.isfadein.set(fadeIn);
}

function flashScreen(inst: Player, intensity: number): void {
  const eighths = Math.floor(Math.min(intensity, 1) * 8 + 0.5);
  if (eighths < 1) return;
  signal(inst, "screenflash", eighths - 1);
  if (inst.HUD) inst.G.TheWorld.PushEvent("screenflash", eighths / 8);
}

/** Puts away what is in its hands for the night. */
function sleepIn(inst: Player): void {
  wakeUp(inst);
  inst._sleepinghandsitem = ask(inst, "inventory", "Unequip", inst.G.EQUIPSLOTS.HANDS)[0] as Entity | undefined;
  inst._sleepinghandsitem?.Hide();
}

function wakeUp(inst: Player): void {
  const item = inst._sleepinghandsitem;
  inst._sleepinghandsitem = undefined;
  item?.Show();
  if (item) ask(inst, "inventory", "Equip", item);
}

/** What a player has only on the server. */
export const masterFunctions = {
  IsHUDVisible: reads("ishudvisible", true),
  ShowHUD: (inst: Player, show: Value): void => inst.player_classified?.ishudvisible.set(show),
  ShowActions: (inst: Player, show: Value): void => inst.player_classified?.isactionsvisible.set(show),
  SetCameraDistance: (inst: Player, distance?: number): void =>
    inst.player_classified?.cameradistance.set(distance ?? 0),
  SetCameraZoomed: (inst: Player, zoomed: Value): void => inst.player_classified?.iscamerazoomed.set(zoomed),
  SnapCamera: (inst: Player, resetHeading: Value): void => signal(inst, "camerasnap", resetHeading === true),
  ResetMinimapOffset: (inst: Player): void => signal(inst, "minimapcenter", false),
  CloseMinimap: (inst: Player): void => signal(inst, "minimapclose", false),
  ScreenFade: fadeScreen,
  ScreenFlash: flashScreen,
  ApplyScale: scaler("_scalesource", "Transform"),
  ApplyAnimScale: scaler("_animscalesource", "AnimState"),
  ApplySkinOverrides(inst: Player): void {
    inst.AnimState.SetBank("wilson");
    ask(
      inst,
      "skinner",
      "SetSkinMode",
      field(inst, "overrideskinmode") ?? "normal_skin",
      field(inst, "overrideskinmodebuild"),
    );
  },
  IsActing: (inst: Player): boolean => inst.HasTag("acting"),
  OnSleepIn: sleepIn,
  OnWakeUp: wakeUp,
};
