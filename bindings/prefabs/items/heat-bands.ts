// What the heat rock and the heat dumbbell share: five bands of temperature, a glow, and wear from each full cycle.
import { type Dict, entries, get } from "../../../lua/index.js";
import { need } from "../../components/items/lookup.js";
import type { Entity } from "../../core/entityscript.js";
import { clamp } from "../../lua-values.js";
import { pushPageEvent } from "../../page-only.js";

/** An item that stores heat. */
export type HeatStore = Entity & {
  /** Its band, from 1 (frozen) to 5 (hot). */
  currentTempRange: number;
  /** The most that it reached in band 5, until it has paid for that. */
  highTemp?: number;
  /** The least that it reached in band 1, until it has paid for that. */
  lowTemp?: number;
  _light: Entity & { Light: NonNullable<Entity["Light"]> };
  /** Itself and the items that it is inside, as a set. */
  _owners: Dict<Entity, boolean>;
  _onownerchange: () => void;
};

interface Extremes {
  highTemp?: number;
  lowTemp?: number;
}

/** What differs between the items that store heat. */
export interface HeatStoreKind {
  /** Shows a band: the animation and the icon. */
  show(inst: HeatStore, band: number): void;
  /** Takes the wear of one cycle. */
  wear(inst: HeatStore): void;
}

export const [FROZEN, NEUTRAL, HOT] = [1, 3, 5];

/** The heat given off in each band. */
const HEATS = [-10, 10, 25, 40, 60];

/** The band of a temperature. Its edges are 10 and 30 degrees either side of the air's. */
function bandOf(degrees: number, air: number): number {
  if (degrees > air + 10) return degrees > air + 30 ? HOT : 4;
  return degrees > air - 10 ? NEUTRAL : degrees > air - 30 ? 2 : FROZEN;
}

/** The heat that it gives off. Asking also sets which way its heater works. */
function emittedHeat(inst: Entity): number {
  const band = bandOf(need(inst, "temperature").GetCurrent(), inst.G.GetLocalTemperature(inst));
  need(inst, "heater").SetThermics(band > NEUTRAL, band < NEUTRAL);
  return HEATS[band - 1];
}

function saveExtremes({ highTemp, lowTemp }: HeatStore, data: Extremes): void {
  if (highTemp !== undefined) data.highTemp = Math.ceil(highTemp);
  else if (lowTemp !== undefined) data.lowTemp = Math.floor(lowTemp);
}

function loadExtremes(inst: HeatStore, data?: Extremes): void {
  if (data?.highTemp !== undefined) record(inst, data.highTemp, undefined);
  else if (data?.lowTemp !== undefined) record(inst, undefined, data.lowTemp);
}

function record(inst: HeatStore, high: number | undefined, low: number | undefined): void {
  inst.highTemp = high;
  inst.lowTemp = low;
}

/** Keeps the extreme that it reached, until the air has moved so far that it would no longer be one. */
function trackExtremes(inst: HeatStore, band: number, degrees: number, air: number): void {
  const { highTemp: high, lowTemp: low } = inst;
  if (band === HOT) record(inst, high !== undefined && high >= degrees ? high : Math.ceil(degrees), undefined);
  else if (band === FROZEN) record(inst, undefined, low !== undefined && low <= degrees ? low : Math.floor(degrees));
  else if (low !== undefined && bandOf(low, air) >= NEUTRAL) inst.lowTemp = undefined;
  else if (low === undefined && high !== undefined && bandOf(high, air) <= NEUTRAL) inst.highTemp = undefined;
}

function enterBand(inst: HeatStore, band: number, kind: HeatStoreKind): void {
  inst.currentTempRange = band;
  kind.show(inst, band);
  if (band === HOT) inst.AnimState.SetBloomEffectHandle("shaders/anim.ksh");
  else inst.AnimState.ClearBloomEffectHandle();
  inst._light.Light.Enable(band === HOT);
}

/** Hangs the light on the outermost owner, and watches each item between for a change of hands. */
function followOwners(inst: HeatStore): void {
  const chain = new Set<Entity>();
  let outermost: Entity = inst;
  for (let at: Entity | undefined = inst; at; at = at.components.inventoryitem?.owner) {
    outermost = at;
    if (at.components.inventoryitem) chain.add(at);
  }
  const { _owners: watched, _onownerchange: listener, _light: light } = inst;
  for (const event of ["onputininventory", "ondropped"]) {
    for (const item of chain) if (!get(watched, item)) inst.ListenForEvent(event, listener, item);
    for (const [item] of entries(watched))
      if (!chain.has(item) && item.IsValid()) inst.RemoveEventCallback(event, listener, item);
  }
  inst._owners = new Map([...chain].map((item) => [item, true])) as Dict<Entity, boolean>;

  const hidden = outermost.HasTag("pocketdimension_container") || outermost.HasTag("buried");
  light.entity.SetParent((hidden ? inst : outermost).entity);
  if (hidden && !light.IsInLimbo()) light.RemoveFromScene();
  else if (!hidden && light.IsInLimbo()) light.ReturnToScene();
}

/**
 * Gives a function that makes an item store heat: it adds `temperature` and `heater`, spawns the light, and sets
 * `OnSave`, `OnLoad` and `OnRemoveEntity`. The item must already have `inventoryitem`.
 */
export function heatStore(kind: HeatStoreKind): (item: Entity) => HeatStore {
  function onTemperatureDelta(inst: HeatStore, data?: { hasrate?: boolean }): void {
    const air = inst.G.GetLocalTemperature(inst);
    const degrees = (inst.components.temperature ?? need(inst, "temperature")).GetCurrent();
    const band = bandOf(degrees, air);
    inst._light.Light.SetIntensity(band === HOT ? clamp((degrees - air - 30) / 100, 0, 0.5) : 0);
    trackExtremes(inst, band, degrees, air);
    if (band === inst.currentTempRange) return;
    enterBand(inst, band, kind);
    const spent = (inst.lowTemp !== undefined && band >= NEUTRAL) || (inst.highTemp !== undefined && band <= NEUTRAL);
    if (!spent || !data?.hasrate) return;
    record(inst, undefined, undefined);
    kind.wear(inst);
  }

  return (item) => {
    const inst = item as HeatStore;
    const { TUNING, TheWorld } = inst.G;
    inst.AddComponent("temperature");
    const temperature = need(inst, "temperature");
    temperature.current = TheWorld.state.temperature;
    temperature.inherentinsulation = temperature.inherentsummerinsulation = TUNING.INSULATION_MED;
    temperature.IgnoreTags("heatrock");

    inst.AddComponent("heater");
    const heater = need(inst, "heater");
    heater.heatfn = heater.carriedheatfn = emittedHeat;
    heater.carriedheatmultiplier = TUNING.HEAT_ROCK_CARRIED_BONUS_HEAT_FACTOR;
    heater.SetThermics(false, false);

    inst.ListenForEvent("temperaturedelta", onTemperatureDelta);
    inst.ListenForEvent("onremove", announceRemoval);
    inst._light = inst.G.SpawnPrefab("heatrocklight") as HeatStore["_light"];
    inst._owners = {};
    inst._onownerchange = () => followOwners(inst);
    enterBand(inst, NEUTRAL, kind);
    followOwners(inst);
    Object.assign(inst, { OnSave: saveExtremes, OnLoad: loadExtremes, OnRemoveEntity: removeLight });
    return inst;
  };
}

function removeLight(inst: HeatStore): void {
  inst._light.Remove();
}

/** By the time `OnRemoveEntity` runs, nobody is listening any more. */
function announceRemoval(inst: Entity): void {
  pushPageEvent(inst, "removeEntityEvent", "onremoveentity");
}
