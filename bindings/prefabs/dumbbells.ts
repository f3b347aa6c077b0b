// The seven dumbbells, which a strongman lifts, swings and, when mighty, throws.
import { truthy } from "../../lua/index.js";
import { field } from "../actions/parts.js";
import { need, setTag } from "../components/items/lookup.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import type { Prefab } from "../core/prefab.js";
import { PrefabLoading } from "../core/prefab-loading.js";
import type { Vector3 } from "../core/vector3.js";
import { offerField, warnPageOnly } from "../page-only.js";
import type { Value } from "../types.js";
import { type Dumbbell, setThrowable } from "./dumbbells/impact.js";
import { visibleEntity } from "./items/basics.js";
import { heatStore } from "./items/heat-bands.js";

type Grade = "LOW" | "MED" | "HIGH";

interface Kind {
  /** What its keys in `TUNING` end in. */
  key: "ROCK" | "GOLD" | "MARBLE" | "GEM" | "HEAT" | "REDGEM" | "BLUEGEM";
  /** For a wimpy, a normal and a mighty user. */
  efficiency: [Grade, Grade, Grade];
  impact: string;
  scrapbook?: string;
}

const KINDS: Record<string, Kind> = {
  dumbbell: { key: "ROCK", efficiency: ["MED", "MED", "LOW"], impact: "stone" },
  dumbbell_golden: { key: "GOLD", efficiency: ["HIGH", "MED", "LOW"], impact: "gold" },
  dumbbell_marble: { key: "MARBLE", efficiency: ["HIGH", "HIGH", "MED"], impact: "stone" },
  dumbbell_gem: { key: "GEM", efficiency: ["HIGH", "HIGH", "HIGH"], impact: "gem" },
  dumbbell_heat: { key: "HEAT", efficiency: ["MED", "MED", "LOW"], impact: "gem", scrapbook: "HEAT" },
  dumbbell_redgem: { key: "REDGEM", efficiency: ["HIGH", "HIGH", "HIGH"], impact: "gem", scrapbook: "RED" },
  dumbbell_bluegem: { key: "BLUEGEM", efficiency: ["HIGH", "HIGH", "HIGH"], impact: "gem", scrapbook: "BLUE" },
};

/** The farthest open ground ahead of the local player, within a throw and beyond its blast. */
function groundAhead(game: GameContext): Vector3 {
  const { G } = game;
  const { Map } = G.TheWorld;
  for (let distance = 6.5; distance >= 3.5; distance -= 0.25) {
    const point = G.Vector3(...G.ThePlayer!.entity.LocalToWorldSpace(distance, 0, 0));
    if (truthy(Map.IsPassableAtPoint(point.x, point.y, point.z)) && !truthy(Map.IsGroundTargetBlocked(point)))
      return point;
  }
  warnPageOnly(game, "noGroundAhead");
  return G.Vector3(0, 0, 0);
}

const cannotBeThrown = (inst: Entity): boolean => !inst.HasTag("projectile");

function suit(inst: Entity | undefined, form: Value): void {
  if (!inst) return;
  setThrowable(inst, form === "mighty");
  setTag(inst, "punch", form === "wimpy");
}

function suitHeldItem(owner: Entity, change?: Value): void {
  if (change)
    suit(owner.components.inventory?.GetEquippedItem(owner.G.EQUIPSLOTS.HANDS), field(change as object, "state"));
}

function suitNewOwner(inst: Entity, data?: Value): void {
  const owner = data as Entity | undefined;
  if (owner)
    suit(
      inst,
      ["mighty", "wimpy"].find((form) => owner.HasTag(`mightiness_${form}`)),
    );
}

function drawInHand(inst: Entity, owner: Entity): void {
  const { swap_dumbbell: build, swap_dumbbell_symbol: symbol } = inst as Dumbbell;
  owner.AnimState.OverrideSymbol("swap_object", build, symbol);
}

function onEquip(inst: Entity, owner: Entity): void {
  drawInHand(inst, owner);
  owner.AnimState.Show("ARM_carry");
  owner.AnimState.Hide("ARM_normal");
  suit(inst, owner.components.mightiness?.GetState());
  inst.ListenForEvent("mightiness_statechange", suitHeldItem, owner);
}

function onUnequip(inst: Entity, owner: Entity): void {
  owner.AnimState.Hide("ARM_carry");
  owner.AnimState.Show("ARM_normal");
  if (inst.HasTag("lifting")) owner.PushEvent("stopliftingdumbbell", { instant: true });
  inst.RemoveEventCallback("mightiness_statechange", suitHeldItem, owner);
}

function onAttack(inst: Entity, attacker?: Entity): void {
  if (attacker && need(inst, "inventoryitem").IsHeldBy(attacker))
    need(inst, "mightydumbbell").DoAttackWorkout(attacker);
}

function wearOut(inst: Entity): void {
  if (!inst.IsValid()) return;
  const item = need(inst, "inventoryitem");
  if (item.IsHeld()) return inst.Remove();
  item.canbepickedup = inst.persists = false;
  inst.AddTag("NOCLICK");
  inst.DoTaskInTime(1, inst.G.ErodeAway);
}

const storeHeat = heatStore({
  show(inst, band) {
    const item = need(inst, "inventoryitem");
    inst.AnimState.SetBuild(`dumbbell_heat${band}`);
    Object.assign(inst, { swap_dumbbell: `swap_dumbbell_heat${band}`, swap_dumbbell_symbol: "swap_dumbbell_heat" });
    if (item.owner && inst.components.equippable?.IsEquipped()) drawInHand(inst, item.owner);
    item.ChangeImageName(`${inst.GetSkinName() ?? "dumbbell_heat"}${band}`);
  },
  wear(inst) {
    const uses = need(inst, "finiteuses");
    uses.SetPercent(uses.GetPercent() - 1 / inst.G.TUNING.HEATROCK_NUMUSES);
  },
});

function addHeat(inst: Entity): void {
  const uses = need(inst, "finiteuses");
  uses.SetMaxUses(inst.G.TUNING.DUMBBELL_HEAT_MAX_USES);
  uses.SetUses(inst.G.TUNING.DUMBBELL_HEAT_MAX_USES);
  inst.AddComponent("tradable").rocktribute = 6;
  storeHeat(inst);
}

/** The numbers that the game reads once, as its prefab file loads. A later change to `TUNING` does not reach them. */
interface Stats {
  consumption: number;
  damage: number;
  efficiency: number[];
  speed?: number;
}

function statsOf({ G: { TUNING } }: GameContext, { key, efficiency }: Kind): Stats {
  return {
    // The game's key for the red gem is misspelt.
    consumption: TUNING[`DUMBBELL_CONSUMPTION_${key === "REDGEM" ? "REDEM" : key}`],
    damage: TUNING[`DUMBBELL_DAMAGE_${key}`],
    efficiency: efficiency.map((grade) => TUNING[`DUMBBELL_EFFICIENCY_${grade}`]),
    speed: key === "MARBLE" ? TUNING.DUMBBELL_SLOW_MARBEL : undefined,
  };
}

function addServerParts(inst: Dumbbell, name: string, { key, impact }: Kind, stats: Stats): void {
  const { TUNING } = inst.G;
  const { consumption } = stats;
  inst.AddComponent("inventoryitem");
  inst.AddComponent("inspectable");

  const equippable = inst.AddComponent("equippable");
  equippable.SetOnEquip(onEquip);
  equippable.SetOnUnequip(onUnequip);
  equippable.restrictedtag = "strongman";
  equippable.walkspeedmult = stats.speed;

  const weapon = inst.AddComponent("weapon");
  weapon.SetDamage(stats.damage);
  weapon.SetOnAttack(onAttack);
  weapon.attackwear = consumption * TUNING.DUMBBELL_ATTACK_CONSUMPTION_MULT;
  inst.AddComponent("finiteuses").SetOnFinished(wearOut);

  if (key === "HEAT") addHeat(inst);
  else offerField(inst.game, inst, "plainDumbbellBand", "currentTempRange", 0);
  inst.G.MakeHauntableLaunch(inst);
  if (key === "REDGEM") inst.AddComponent("lootdropper");

  const workout = inst.AddComponent("mightydumbbell");
  const [wimpy, normal, mighty] = stats.efficiency;
  workout.SetConsumption(consumption);
  workout.SetEfficiency(wimpy, normal, mighty);

  inst.swap_dumbbell = inst.swap_dumbbell_symbol = `swap_${name}`;
  inst.thrown_consumption = consumption * TUNING.DUMBBELL_THROWN_CONSUMPTION_MULT;
  inst.impact_sound = `wolfgang1/dumbbell/${impact}_impact`;
  inst.ListenForEvent("onputininventory", suitNewOwner);
}

function makeDumbbell(game: GameContext, name: string, kind: Kind, stats: Stats): Entity {
  const { G } = game;
  const heatTags = kind.key === "HEAT" ? ["HASHEATER", "icebox_valid", "heatrock"] : [];
  const inst = visibleEntity(game, [name, name, "idle"], ["dumbbell", "keep_equip_toss", ...heatTags]) as Dumbbell;
  inst.entity.AddSoundEmitter();
  inst.AnimState.PlayAnimation("idle", true);
  G.MakeInventoryPhysics(inst);
  G.MakeInventoryFloatable(inst, "small", 0.15, 0.9);
  Object.assign(inst, {
    isfireattack: kind.key === "REDGEM",
    isiceattack: kind.key === "BLUEGEM",
    scrapbook_specialinfo: `DUMBBELL${kind.scrapbook ?? ""}`,
    scrapbook_anim: kind.key === "HEAT" ? "idle" : undefined,
  });
  Object.assign(inst.AddComponent("reticule"), {
    targetfn: () => groundAhead(game),
    shouldhidefn: cannotBeThrown,
    twinstickcheckscheme: true,
    twinstickmode: 1,
    twinstickrange: 8,
    ease: true,
  });
  inst.entity.SetPristine();
  if (G.TheWorld.ismastersim) addServerParts(inst, name, kind, stats);
  return inst;
}

export function dumbbells(game: GameContext): Prefab[] {
  return Object.entries(KINDS).map(([name, kind]) => {
    const stats = game.service(PrefabLoading).once(() => statsOf(game, kind));
    return game.G.Prefab(name, () => makeDumbbell(game, name, kind, stats()), [], ["houndfire"]);
  });
}
