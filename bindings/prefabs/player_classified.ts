import { Failure, get, invoke, set } from "../../lua/index.js";
import { type ClassifiedField, facts, watchGaps } from "../actions/facts.js";
import type { GameContext } from "../context.js";
import { prefabFile } from "../core/prefab.js";
import { clamp } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import { relayGym } from "./player/gym.js";
import type { Player, PlayerClassified } from "./player/types.js";
import { declareCraftingState } from "../components/builder/classified.js";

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

/** The stats whose change a client pushes as `<stat>delta`. The server marks a sudden change with a pulse. */
const STATS = ["health", "hunger", "sanity"] as const;

/** On the server, tells the player's client of its state and of sudden changes to its stats. */
export function mirrorPlayer(player: Player): void {
  for (const stat of STATS) {
    player.ListenForEvent(`${stat}delta`, (_inst, data) => {
      const { overtime, oldpercent, newpercent } = data as {
        overtime?: boolean;
        oldpercent: number;
        newpercent: number;
      };
      if (overtime || oldpercent === newpercent) return;
      const pulse = player.player_classified?.[`is${stat}pulse${newpercent > oldpercent ? "up" : "down"}`];
      pulse?.set_local(true);
      pulse?.set(true);
    });
  }
  player.ListenForEvent("newstate", (_inst, data) =>
    player.player_classified?.currentstate.set((data as Data).statename),
  );
}

function attach(inst: PlayerClassified): void {
  const player = (inst._parent = inst.entity.GetParent() as Player | undefined);
  if (!player) return;
  invoke(player, "AttachClassified", inst);
  for (const name of [...STATS, "builder", "combat"]) player.TryAttachClassifiedToReplicaComponent(inst, name);
}

function followStat(inst: PlayerClassified, stat: (typeof STATS)[number]): void {
  let oldpercent = 1;
  inst.ListenForEvent(`${stat}dirty`, () => {
    const [up, down] = [inst[`is${stat}pulseup`], inst[`is${stat}pulsedown`]];
    const newpercent = inst[`current${stat}`].value() / inst[`max${stat}`].value();
    const sudden = newpercent !== oldpercent && (newpercent > oldpercent ? up : down).value();
    const data = { oldpercent, newpercent, overtime: !sudden };
    oldpercent = newpercent;
    for (const pulse of [up, down]) pulse.set_local(false);
    inst._parent?.PushEvent(`${stat}delta`, data);
    if (stat === "hunger" && data.oldpercent > 0 !== newpercent > 0)
      inst._parent?.PushEvent(newpercent > 0 ? "stopstarving" : "startstarving");
  });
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
  declareCraftingState(inst);
  inst.currenttemperature = G.TUNING.STARTING_TEMP;
  watchGaps(game, inst, "player_classified.", () => facts().names.classified);
  relayGym(inst);
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) return Object.assign(inst, serverFunctions, { persists: false });
  inst.OnEntityReplicated = () => attach(inst);
  for (const stat of STATS) followStat(inst, stat);
  inst.ListenForEvent("temperaturedirty", () => followTemperature(inst));
  return inst;
}

export const playerClassified = prefabFile({ player_classified: build });
