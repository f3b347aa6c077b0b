import { insert, invoke, items, type List, truthy } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import { facts, watchGaps } from "../actions/facts.js";
import { part } from "../actions/parts.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import type { Asset, Prefab } from "../core/prefab.js";
import { once } from "../data/format.js";
import type { Data } from "../types.js";
import { addComponents, COMMON, isModelled, make, MASTER } from "./player/components.js";
import { becomeGhost, die, revive } from "./player/death.js";
import { commonFunctions, masterFunctions } from "./player/functions.js";
import { gymFunctions } from "./player/gym.js";
import { announceJoin, leave, takeOwner, wrapHooks } from "./player/lifecycle.js";
import type { Player, PlayerClassified } from "./player/types.js";
import { mirrorPlayer } from "./player_classified.js";

/** What sets one character apart. */
export interface Character {
  name: string;
  /** Runs on the server and on clients, before the entity is pristine. */
  common?: (inst: Player) => void;
  /** Runs on the server, once it has all the common components. */
  master?: (inst: Player) => void;
  startingItems?: List<string>;
}

const PARTS = [
  "Transform",
  "AnimState",
  "SoundEmitter",
  "DynamicShadow",
  "MiniMapEntity",
  "Light",
  "LightWatcher",
  "Network",
];
const HIDDEN_LAYERS = ["ARM_carry", "HAT", "HAIR_HAT", "HEAD_HAT", "HEAD_HAT_NOHELM", "HEAD_HAT_HELM"];
const TAGS = ["player", "scarytoprey", "character", "lightningtarget", "usesvegetarianequipment", "ghostlyelixirable"];
const UPGRADER_TAGS = ["waterplant_upgradeuser", "mast_upgradeuser", "chest_upgradeuser"];
/** The replicas that a client's copy has from the start. */
const REPLICATED = ["health", "hunger", "sanity", "builder", "combat", "moisture", "sheltered", "rider"];

function buildBody(inst: Player, name: string): void {
  for (const kind of PARTS) invoke(inst.entity, `Add${kind}`);
  const { AnimState, Light } = inst;
  inst.Transform.SetFourFaced();
  AnimState.SetBank("wilson");
  AnimState.SetBuild(name);
  AnimState.PlayAnimation("idle");
  for (const layer of HIDDEN_LAYERS) AnimState.Hide(layer);
  invoke(inst.DynamicShadow, "SetSize", 1.3, 0.6);
  invoke(inst.MiniMapEntity as object, "SetIcon", `${name}.png`);
  Light.SetIntensity(0.8);
  Light.SetRadius(0.5);
  Light.SetFalloff(0.65);
  Light.SetColour(1, 1, 236 / 255);
  Light.Enable(false);
  make(inst, "MakeCharacterPhysics", 75, 0.5);
  for (const tag of [...TAGS, ...UPGRADER_TAGS]) inst.AddTag(tag);
}

/** The unmodelled components and functions that a player has on clients too. */
const ON_CLIENTS = {
  components: "frostybreather playervision areaaware attuner inkable playeravatardata playerspeedmult",
  functions: "CanUseTouchStone CanSeePointOnMiniMap CanSeeTileOnMiniMap EnableBoatCamera IsTeetering SetGhostMode",
};
/** Recorded from Wilson, these are his own or are set only after a character's own code has run. */
const NOT_COMMON = /^(beard|reticule|EmptyBeard|On(Save|PreLoad|Load|NewSpawn|Despawn))$/;

/** Makes what the game's player has on this side, and ours lacks, unsupported. */
function markPlayerGaps(inst: Player): void {
  const { game } = inst;
  const lacking = (kind: keyof typeof ON_CLIENTS): (() => string) =>
    once(() => {
      const all = (game.G.TheWorld.ismastersim ? facts().names : ON_CLIENTS)[kind].split(" ");
      return all.filter((name) => !isModelled(name) && !NOT_COMMON.test(name)).join(" ");
    });
  watchGaps(game, inst.components, "A player's component ", lacking("components"));
  watchGaps(game, inst, "A player's ", lacking("functions"));
}

function complain(inst: Player, data: Data): void {
  const { action, autoequipped } = data.action as BufferedAction;
  const explained = data.reason !== undefined;
  if (truthy(action.silent_fail) || (!explained && truthy(action.silent_generic_fail))) return;
  if (explained || !truthy(autoequipped) || !part(inst, "inventory")?.activeitem)
    inst.components.talker.Say(inst.G.GetActionFailString(inst, action.id, data.reason as string | undefined));
}

/** A listener that sets a field of the player, where the event's `key` is another player or no key is given. */
function notes(flag: string, key?: string): (inst: Player, data?: Data) => void {
  return (inst, data) =>
    void ((!key || (data?.[key] as Entity | undefined)?.HasTag("player")) && Object.assign(inst, { [flag]: true }));
}

const MASTER_LISTENERS: Record<string, (inst: Player, data: Data) => void> = {
  death: die,
  makeplayerghost: becomeGhost,
  respawnfromghost: revive,
  actionfailed: complain,
  wonteatfood: (inst) => inst.components.talker.Say(inst.G.GetString(inst, "ANNOUNCE_EAT", "YUCKY")),
  onattackother: notes("hasAttackedPlayer", "target"),
  killed: notes("hasKilledPlayer", "victim"),
};

function buildMaster(inst: Player, character: Character): void {
  const { G } = inst;
  inst.persists = false;
  for (const name of REPLICATED) inst.RemoveTag(`_${name}`);
  const classified = G.SpawnPrefab("player_classified") as PlayerClassified;
  classified.entity.SetParent(inst.entity);
  classified._parent = inst;
  inst.player_classified = classified;
  addComponents(inst, MASTER);
  for (const id of ["PICK", "SLEEPIN", "CHANGEIN"] as const) inst.AddInherentAction(G.ACTIONS[id]);
  Object.assign(inst, masterFunctions, gymFunctions);
  inst.SetStateGraph("SGwilson");
  for (const [event, listener] of Object.entries(MASTER_LISTENERS)) inst.ListenForEvent(event, listener);
  inst.starting_inventory ??= character.startingItems;
  inst.skeleton_prefab = "skeleton_player";
  character.master?.(inst);
  wrapHooks(inst);
  mirrorPlayer(inst);
  G.TheWorld.PushEvent("ms_playerspawn", inst);
}

/** Builds a player's entity. */
export function buildPlayer(game: GameContext, character: Character): Player {
  const { G } = game;
  const inst = G.CreateEntity() as Player;
  insert(G.AllPlayers, inst);
  buildBody(inst, character.name);
  Object.assign(inst, commonFunctions, {
    OnRemoveEntity: leave,
    isplayer: true,
    playercolour: G.DEFAULT_PLAYER_COLOUR,
  });
  inst.ghostenabled = G.GetGhostEnabled();
  inst.jointask = inst.DoTaskInTime(0, () => announceJoin(inst));
  inst.ListenForEvent("setowner", () => takeOwner(inst));
  addComponents(inst, COMMON);
  markPlayerGaps(inst);
  character.common?.(inst);
  for (const tag of ["trader", "debuffable", "stageactor", ...REPLICATED.map((name) => `_${name}`)]) inst.AddTag(tag);
  inst.userid = "";
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) buildMaster(inst, character);
  return inst;
}

/** Gives `MakePlayerCharacter`, which makes a character's prefab. */
export function playerCommon(game: GameContext): (...args: never[]) => Prefab {
  return function MakePlayerCharacter(
    name: string,
    prefabs?: List<string>,
    assets?: List<Asset>,
    common?: Character["common"],
    master?: Character["master"],
    startingItems?: List<string>,
  ) {
    const dependencies = new Set(["player_classified", ...items(startingItems ?? []), ...items(prefabs ?? [])]);
    const build = (): Entity => buildPlayer(game, { name, common, master, startingItems });
    return game.G.Prefab(name, build, items(assets ?? []), [...dependencies]);
  };
}
