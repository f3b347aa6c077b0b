// How Wolfgang earns mightiness, and what it and his skills do for him.
import { get, invoke, set, truthy } from "../../../lua/index.js";
import { ask, field, heldItem, holds, part } from "../../actions/parts.js";
import { formAt } from "../../components/mightiness/forms.js";
import type { Entity } from "../../core/entityscript.js";
import { random } from "../../random.js";
import type { Data, Value } from "../../types.js";
import type { Player } from "../player/types.js";

type Listener = (inst: Player, data?: Data) => void;

/** Enough work to finish anything at a blow. */
const CRITICAL_WORK = 99999;

const knows = (inst: Entity, skill: string): boolean =>
  holds(inst, "skilltreeupdater", "IsActivated", `wolfgang_${skill}`);

/** What he can be asked on the server and on his own client. */
export const mightReaders = {
  GetMightiness: ({ components, player_classified: told, G }: Player): number =>
    components.mightiness?.GetPercent() ?? (told?.currentmightiness.value() ?? 0) / G.TUNING.MIGHTINESS_MAX,
  GetMightinessRateScale: ({ components, player_classified: told, G }: Player): number =>
    components.mightiness?.GetRateScale() ?? told?.mightinessratescale.value() ?? G.RATE_SCALE.NEUTRAL,
  GetCurrentMightinessState: ({ components, player_classified: told, G }: Player): string =>
    components.mightiness?.GetState() ?? formAt(G, told?.currentmightiness.value() ?? 0),
};

function gainFromWork(inst: Player, work: Value): void {
  const gain = get(inst.G.TUNING.WOLFGANG_MIGHTINESS_WORK_GAIN as object, work) as number | undefined;
  if (gain !== undefined) inst.components.mightiness?.DoDelta(gain);
}

const gainFromBlow: Listener = (inst, data) => {
  const { target, weapon } = data as { target?: Entity; weapon?: Entity };
  const melee = !weapon || (holds(weapon, "inventoryitem", "IsHeldBy", inst) && !weapon.components.weapon?.projectile);
  if (!target || !melee) return;
  const size = target.HasTag("epic") ? "GIANT" : target.HasTag("smallcreature") ? "SMALLCREATURE" : "DEFAULT";
  inst.components.mightiness?.DoDelta(inst.G.TUNING[`WOLFGANG_MIGHTINESS_ATTACK_GAIN_${size}`]);
};

/** Carrying something heavy holds off the drain. */
function changeOfGear(drain: "Pause" | "Resume"): Listener {
  return (inst, data) => {
    const item = data?.item as Entity | undefined;
    if (item?.HasTag("heavy")) inst.components.mightiness?.[drain]();
    if (item && data?.eslot === inst.G.EQUIPSLOTS.HANDS) invoke(inst, "RecalculatePlanarDamage");
  };
}

function criticalWork(inst: Player, _action: Value, _target: Value, _tool: Value, work: Value, recoil: Value): Value {
  if (truthy(recoil) || work === 0 || !inst.components.mightiness?.IsMighty()) return undefined;
  if (ask(inst, "luckuser", "GetLuck")[0]) inst.game.unsupported("LuckFormulas");
  const { TUNING } = inst.G;
  const level = ([3, 2, 1] as const).find((it) => knows(inst, `critwork_${it}`));
  const ordinary = level ? TUNING.SKILLS[`WOLFGANG_MIGHTY_WORK_CHANCE_${level}`] : TUNING.MIGHTY_WORK_CHANCE;
  if (random(inst.game) > 1 - ordinary) return undefined;
  if (inst.player_classified) invoke(inst.player_classified.playworkcritsound, "push");
  return CRITICAL_WORK;
}

function RecalculatePlanarDamage(inst: Player): void {
  const held = heldItem(inst);
  const planar = Number(ask(held, "planardamage", "GetDamage")[0]) > 0 && !held?.HasTag("magicweapon");
  const boosted = planar && inst.components.mightiness?.IsMighty() ? held : undefined;
  const before = field<Entity>(inst, "_mightyplanarweapon");
  if (before !== boosted) ask(before, "planardamage", "RemoveBonus", inst, "wolfgang_planardamage");
  set(inst, "_mightyplanarweapon", boosted);
  if (!boosted) return;
  const levels = ([1, 2, 3, 4, 5] as const).filter((level) => knows(inst, `planardamage_${level}`));
  const bonus = levels.reduce((sum, level) => sum + inst.G.TUNING.SKILLS[`WOLFGANG_PLANARDAMAGE_${level}`], 0);
  ask(boosted, "planardamage", "AddBonus", inst, bonus, "wolfgang_planardamage");
}

function RecalculateMightySpeed(inst: Player): void {
  const { locomotor, mightiness } = inst.components;
  const key = "wolfgang_normal_speed";
  if (knows(inst, "normal_speed") && mightiness?.GetState() === "normal")
    locomotor.SetExternalSpeedMultiplier(inst, key, inst.G.TUNING.SKILLS.WOLFGANG_NORMAL_SPEED);
  else locomotor.RemoveExternalSpeedMultiplier(inst, key);
}

const LISTENERS: Record<string, Listener> = {
  equip: changeOfGear("Pause"),
  unequip: changeOfGear("Resume"),
  working: (inst, data) =>
    gainFromWork(inst, (data?.target as Entity | undefined)?.components.workable?.GetWorkAction()?.id),
  workinglunarhailbuildup: (inst, data) => void (data?.target && gainFromWork(inst, "MINE")),
  tilling: (inst) => gainFromWork(inst, "TILL"),
  rowing: (inst) => gainFromWork(inst, "ROW"),
  on_lower_sail_boost: (inst) => gainFromWork(inst, "LOWER_SAIL_BOOST"),
  onterraform: (inst) => gainFromWork(inst, "TERRAFORM"),
  onhitother: gainFromBlow,
  mightiness_statechange(inst) {
    invoke(inst, "RecalculatePlanarDamage");
    invoke(inst, "RecalculateMightySpeed");
  },
};

export function addMight(inst: Player): void {
  Object.assign(inst, { strength: "normal", RecalculatePlanarDamage, RecalculateMightySpeed });
  part(inst, "workmultiplier")?.SetSpecialMultiplierFn?.(criticalWork);
  for (const [event, listener] of Object.entries(LISTENERS)) inst.ListenForEvent(event, listener);
}
