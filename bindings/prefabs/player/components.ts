// Which components a player has, and how each is set up. One that Postern does not model is left out, and is
// unsupported when a mod reads it from the player.
import { get, set } from "../../../lua/index.js";
import { ask, field, type Part } from "../../actions/parts.js";
import type { Entity } from "../../core/entityscript.js";
import { builtInModules } from "../../registry.js";
import type { Value } from "../../types.js";
import type { Player } from "./types.js";

/** Components in the game's order. A string is names that need no setting up. */
type Plan = (string | [name: string, configure: (component: Part, inst: Player) => void])[];

export const isModelled = (name: string): boolean => builtInModules.has(`components/${name}`);

export function addComponents(inst: Player, plan: Plan): void {
  for (const entry of plan) {
    const [names, configure] = typeof entry === "string" ? [entry] : entry;
    for (const name of names.split(/\s+/).filter(isModelled)) {
      // The standard helpers add these two themselves, with their effects.
      const component = name === "burnable" || name === "freezable" ? {} : inst.AddComponent(name);
      configure?.(component as Part, inst);
    }
  }
}

/** Calls one of the standard `Make…` helpers, through the global that a mod may have wrapped. */
export function make(inst: Entity, helper: string, ...args: Value[]): void {
  inst.$realm.callAll(get(inst.G, helper) ?? inst.game.unsupported(helper), [inst, ...args]);
}

export function configureLocomotor(inst: Player, ghost: boolean): void {
  const { locomotor } = inst.components;
  const { TUNING } = inst.G;
  locomotor.SetSlowMultiplier(0.6);
  locomotor.pathcaps = { player: true, ignorecreep: true } as object;
  locomotor.walkspeed = TUNING.WILSON_WALK_SPEED;
  locomotor.runspeed = TUNING.WILSON_RUN_SPEED;
  locomotor.fasteronroad = !ghost;
  locomotor.pusheventwithdirection = true;
  if (!ghost) locomotor.SetFasterOnCreep(inst.HasTag("spiderwhisperer"));
  locomotor.SetTriggersCreep(!ghost && !inst.HasTag("spiderwhisperer"));
  locomotor.SetAllowPlatformHopping(!ghost);
}

function configureCombat(combat: Part, { G: { TUNING } }: Player): void {
  combat.SetDefaultDamage?.(TUNING.UNARMED_DAMAGE);
  combat.SetAttackPeriod?.(TUNING.WILSON_ATTACK_PERIOD);
  combat.SetRange?.(TUNING.DEFAULT_ATTACK_RANGE);
  combat.hiteffectsymbol = "torso";
  combat.pvp_damagemod = TUNING.PVP_DAMAGE_MOD;
  set(combat, "GetGiveUpString", ({ inst }: { inst: Player }, target: Entity) =>
    inst.G.GetString(inst, "COMBAT_QUIT", target.HasTag("prey") && !target.HasTag("hostile") ? "PREY" : undefined),
  );
  set(combat, "GetBattleCryString", ({ inst }: { inst: Player }, target?: Entity) => {
    if (!target?.IsValid()) return undefined;
    const kind =
      target.HasTag("prey") && !target.HasTag("hostile") ? "PREY" : target.HasTag("pig") ? "PIG" : target.prefab;
    return inst.G.GetString(inst, "BATTLECRY", kind);
  });
}

const STATUSES = {
  hasRevivedPlayer: "REVIVER",
  hasKilledPlayer: "MURDERER",
  hasAttackedPlayer: "ATTACKER",
  hasStartedFire: "FIRESTARTER",
};

function statusOf(inst: Player): string | undefined {
  return inst.HasTag("playerghost") ? "GHOST" : Object.entries(STATUSES).find(([flag]) => field(inst, flag))?.[1];
}

function acceptGift(inst: Player, giver: Entity, item?: Entity): void {
  if (!item?.HasTag("reviver") || !inst.HasTag("playerghost")) return;
  const { TUNING } = inst.G;
  const penalized = !item.HasTag("noreviverhealthpenalty");
  item.PushEvent("usereviver", { user: giver });
  set(giver, "hasRevivedPlayer", true);
  item.Remove();
  inst.PushEvent("respawnfromghost", { source: item, user: giver });
  if (penalized) ask(inst, "health", "DeltaPenalty", TUNING.REVIVE_HEALTH_PENALTY);
  ask(giver, "sanity", "DoDelta", TUNING.REVIVE_OTHER_SANITY_BONUS);
}

/** What a player loses as a ghost. */
export const BODILY: Plan = [
  [
    "burnable",
    (_none, inst) => {
      make(inst, "MakeMediumBurnableCharacter", "torso");
      ask(inst, "burnable", "SetBurnTime", inst.G.TUNING.PLAYER_BURN_TIME);
      set(inst.components.burnable as object, "nocharring", true);
    },
  ],
  [
    "freezable",
    (_none, inst) => {
      make(inst, "MakeLargeFreezableCharacter", "torso");
      ask(inst, "freezable", "SetResistance", 4);
      ask(inst, "freezable", "SetDefaultWearOffTime", inst.G.TUNING.PLAYER_FREEZE_WEAR_OFF_TIME);
    },
  ],
  ["grogginess", (grogginess) => grogginess.SetResistance?.(3)],
  "slipperyfeet",
];

/** What a player has on the server and on clients. */
export const COMMON: Plan = ["talker frostybreather playervision areaaware attuner inkable skilltreeupdater"];

/** What a player has only on the server. */
export const MASTER: Plan = [
  "bloomer colouradder birdattractor maprevealable",
  ["embarker", (embarker, inst) => (embarker.embark_speed = inst.G.TUNING.WILSON_RUN_SPEED)],
  ["locomotor", (_locomotor, inst) => configureLocomotor(inst, false)],
  ["combat", configureCombat],
  "damagetyperesist damagetypebonus planardamage planardefense",
  ...BODILY,
  ["inventory", (inventory) => inventory.DisableDropOnDeath?.()],
  "bundler",
  ["inspectable", (inspectable) => (inspectable.getstatus = statusOf)],
  ["temperature", (temperature) => (temperature.usespawnlight = true)],
  "moisture sheltered",
  [
    "health",
    (health, inst) => {
      health.SetMaxHealth?.(inst.G.TUNING.WILSON_HEALTH);
      health.nofadeout = true;
    },
  ],
  [
    "hunger",
    (hunger, { G: { TUNING } }) => {
      hunger.SetMax?.(TUNING.WILSON_HUNGER);
      hunger.SetRate?.(TUNING.WILSON_HUNGER_RATE);
      hunger.SetKillRate?.(TUNING.WILSON_HEALTH / TUNING.STARVE_KILL_TIME);
    },
  ],
  ["sanity", (sanity, inst) => sanity.SetMax?.(inst.G.TUNING.WILSON_SANITY)],
  "builder wisecracker catcher playerlightningtarget",
  [
    "trader",
    (trader) => {
      trader.SetAcceptTest?.((inst: Player, item: Entity) =>
        inst.HasTag("playerghost") ? item.HasTag("reviver") : item.components.inventoryitem !== undefined,
      );
      Object.assign(trader, { onaccept: acceptGift, deleteitemonaccept: false, acceptsmimics: true });
    },
  ],
  "eater foodaffinity leader age rider",
  ["petleash", (petleash) => petleash.SetMaxPets?.(1)],
  "pinnable",
  ["debuffable", (debuffable) => debuffable.SetFollowSymbol?.("headbase", 0, -200, 0)],
  "workmultiplier sleepingbaguser colourtweener skinner drownable timer counter luckuser",
];
