import { Failure, get, set } from "../../lua/index.js";
import { type ClassifiedField, facts, markGaps } from "../actions/facts.js";
import { field, part } from "../actions/parts.js";
import type { GameContext } from "../context.js";
import { prefabFile } from "../core/prefab.js";
import { clamp } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import type { Player, PlayerClassified } from "./player/types.js";

/** Temperature travels in a byte: in quarter degrees between these limits, and in whole degrees beyond them. */
const [FINE_FROM, FINE_TO, ZERO] = [-11, 6, 138];

function packTemperature(degrees: number): number {
  const fine = clamp(degrees, FINE_FROM, FINE_TO);
  return ZERO + Math.floor(fine * 4 + (degrees - fine) + 0.5);
}

function unpackTemperature(byte: number): number {
  const fine = clamp(byte - ZERO, FINE_FROM * 4, FINE_TO * 4);
  return fine / 4 + (byte - ZERO - fine);
}

const serverFunctions = {
  SetValue(inst: PlayerClassified, name: ClassifiedField, value: number): void {
    if (!(value >= 0 && value <= 65535)) throw new Failure(`a player's ${name} must be from 0 to 65535, not ${value}`);
    inst[name].set(Math.ceil(value));
  },
  SetTemperature: (inst: PlayerClassified, degrees: number): void =>
    inst.currenttemperaturedata.set(packTemperature(degrees)),
  SetGhostMode: (inst: PlayerClassified, ghost: Value): void => inst.isghostmode.set(ghost),
  ShowHUD: (inst: PlayerClassified, show: Value): void => inst.ishudvisible.set(show),
  ShowActions: (inst: PlayerClassified, show: Value): void => inst.isactionsvisible.set(show),
  EnableMapControls: (inst: PlayerClassified, enable: Value): void => inst.ismapcontrolsvisible.set(enable),
  PushPausePredictionFrames(inst: PlayerClassified, frames: number): void {
    inst.pausepredictionframes.set_local(frames);
    inst.pausepredictionframes.set(frames);
  },
};

/** For each event of the player, the component that changed and which of its fields go to which variables. */
const MIRRORED: Record<string, [component: string, variables: Partial<Record<ClassifiedField, string>>]> = {
  healthdelta: ["health", { currenthealth: "currenthealth", maxhealth: "maxhealth" }],
  hungerdelta: ["hunger", { currenthunger: "current", maxhunger: "max" }],
  sanitydelta: ["sanity", { currentsanity: "current", maxsanity: "max" }],
  moisturedelta: ["moisture", { moisture: "moisture", maxmoisture: "maxmoisture" }],
};

/** Keeps a player's `player_classified` up to date with its stats and its state. */
export function mirrorPlayer(player: Player): void {
  for (const [event, [name, variables]] of Object.entries(MIRRORED)) {
    const copy = (): void => {
      const component = part(player, name) as Data | undefined;
      for (const [variable, source] of component ? Object.entries(variables) : [])
        player.player_classified?.[variable as ClassifiedField].set(Math.ceil(Number(component?.[source]) || 0));
    };
    copy();
    player.ListenForEvent(event, copy);
  }
  player.ListenForEvent("newstate", (_inst, data) =>
    player.player_classified?.currentstate.set((data as Data).statename),
  );
}

function attach(inst: PlayerClassified): void {
  const player = (inst._parent = inst.entity.GetParent() as Player | undefined);
  field<(player: Player, classified: PlayerClassified) => void>(player, "AttachClassified")?.(player as Player, inst);
}

function followTemperature(inst: PlayerClassified): void {
  const last = inst.currenttemperature;
  const now = (inst.currenttemperature = unpackTemperature(inst.currenttemperaturedata.value()));
  const { OVERHEAT_TEMP } = inst.G.TUNING;
  if (last < 0 !== now < 0) inst._parent?.PushEvent(now < 0 ? "startfreezing" : "stopfreezing");
  if (last > OVERHEAT_TEMP !== now > OVERHEAT_TEMP)
    inst._parent?.PushEvent(now > OVERHEAT_TEMP ? "startoverheating" : "stopoverheating");
  if (last !== now) inst._parent?.PushEvent("temperaturedelta", { last, new: now });
}

function build(game: GameContext): PlayerClassified {
  const { G } = game;
  const inst = G.CreateEntity() as PlayerClassified;
  inst.entity.AddTransform();
  inst.entity.AddMapExplorer();
  inst.entity.AddNetwork();
  inst.entity.Hide();
  inst.AddTag("CLASSIFIED");
  for (const [key, [declaration, initial]] of Object.entries(facts().classified)) {
    const [kind, name, event] = declaration.split(" ");
    set(inst, key, game.realm.callAll(get(G, `net_${kind}`), [inst.GUID, name, event])[0]);
    if (initial !== undefined) inst[key as ClassifiedField].set(initial);
  }
  inst.currenttemperature = G.TUNING.STARTING_TEMP;
  markGaps(game, inst, "player_classified.", facts().names.classified);
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) return Object.assign(inst, serverFunctions, { persists: false });
  inst.OnEntityReplicated = () => attach(inst);
  inst.ListenForEvent("temperaturedirty", () => followTemperature(inst));
  return inst;
}

export const playerClassified = prefabFile({ player_classified: build });
