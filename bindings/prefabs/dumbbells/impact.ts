// A thrown dumbbell's flight, and what it does where it lands.
import { items, truthy } from "../../../lua/index.js";
import { field, holds, part } from "../../actions/parts.js";
import { need } from "../../components/items/lookup.js";
import type { Entity } from "../../core/entityscript.js";
import { numeric } from "../../lua-values.js";
import { warnIfTakes } from "../../page-only.js";

export type Dumbbell = Entity & {
  Physics: NonNullable<Entity["Physics"]>;
  /** Whether its impact scatters fire. */
  isfireattack: boolean;
  /** Whether its impact chills. */
  isiceattack: boolean;
  /** The uses that a landing costs. */
  thrown_consumption: number;
  impact_sound: string;
  swap_dumbbell: string;
  swap_dumbbell_symbol: string;
};

const RADIUS = 2;
const [FIRES, COLDNESS] = [3, 2];

/** Whether a creature follows a player or what a player carries, or follows anything and is tame. */
function isFriendlyFollower(target: Entity): boolean {
  const leader = target.components.follower?.GetLeader();
  if (!leader) return false;
  const { inventoryitem } = leader.components;
  if ((inventoryitem ? inventoryitem.GetGrandOwner() : leader)?.HasTag("player")) return true;
  return holds(target, "domesticatable", "IsDomesticated") || truthy(part(target, "saltlicker")?.salted);
}

function canDamage(target: Entity): boolean {
  if (!target.components.combat || part(target, "minigame_participator") || target.HasTag("playerghost")) return false;
  if (truthy(target.G.TheNet.GetPVPEnabled())) return true;
  const charmed = target.HasTag("monster") && truthy(field(target, "bedazzled"));
  return !target.HasTag("player") && !charmed && !isFriendlyFollower(target);
}

function skillFactor(thrower: Entity | undefined): number {
  const level = ([2, 1] as const).find((it) =>
    holds(thrower, "skilltreeupdater", "IsActivated", `wolfgang_dumbbell_throwing_${it}`),
  );
  return thrower && level ? thrower.G.TUNING.SKILLS[`WOLFGANG_DUMBELL_TOSS_${level}`] : 1;
}

/** Strikes everything in range, with the weapon's damage scaled by the thrower's skill for that long. */
function strikeArea(inst: Dumbbell, thrower: Entity | undefined): void {
  const [x, y, z] = inst.Transform.GetWorldPosition();
  const near = inst.G.TheSim.FindEntities(
    x,
    y,
    z,
    RADIUS,
    ["_combat", "_health"],
    ["FX", "NOCLICK", "DECOR", "INLIMBO"],
  );
  const weapon = need(inst, "weapon");
  const usual = weapon.damage;
  const damage = (item: Entity, attacker?: Entity, target?: Entity): number => {
    if (typeof usual === "function") warnIfTakes(inst.game, "thrownDamageFn", usual, 0);
    return (
      numeric(typeof usual === "function" ? usual(item, attacker!, target!) : usual, "damage") * skillFactor(attacker)
    );
  };
  const strike = (target: Entity): void => {
    if (!thrower?.IsValid()) return void need(target, "combat").GetAttacked(thrower, damage(inst, thrower, target));
    const combat = need(thrower, "combat");
    combat.ignorehitrange = true;
    combat.DoAttack(target, inst, inst);
    combat.ignorehitrange = false;
  };
  weapon.damage = damage;
  try {
    for (const target of items(near) as Entity[]) {
      const hurt = target.IsValid() && canDamage(target);
      if (hurt) strike(target);
      if ((hurt || target === thrower) && truthy(inst.isiceattack) && target.IsValid())
        target.components.freezable?.AddColdness(COLDNESS);
    }
  } finally {
    weapon.damage = usual;
  }
}

function takeOff(item: Entity): void {
  const { Physics, G } = item as Dumbbell;
  item.AddTag("NOCLICK");
  item.persists = false;
  const thrower = item.components.complexprojectile?.attacker;
  if (thrower) need(item, "mightydumbbell").DoAttackWorkout(thrower);
  item.AnimState.PlayAnimation("spin_loop", true);
  item.SoundEmitter.PlaySound("wolfgang1/dumbbell/throw_twirl", "spin_loop");
  Physics.SetMass(1);
  Physics.SetFriction(0);
  Physics.SetDamping(0);
  Physics.SetCollisionGroup(G.COLLISION.CHARACTERS);
  Physics.SetCollisionMask(G.COLLISION.GROUND, G.COLLISION.OBSTACLES, G.COLLISION.ITEMS);
}

function settle({ Physics, G: { COLLISION } }: Dumbbell): void {
  Physics.SetFriction(0.1);
  Physics.SetRestitution(0.5);
  Physics.SetCollisionGroup(COLLISION.ITEMS);
  Physics.SetCollisionMask(COLLISION.WORLD, COLLISION.OBSTACLES, COLLISION.SMALLOBSTACLES);
}

function land(item: Entity, thrower?: Entity): void {
  const inst = item as Dumbbell;
  const { G } = inst;
  for (let fire = 0; fire < FIRES && truthy(inst.isfireattack); fire++)
    need(inst, "lootdropper").FlingItem(G.SpawnPrefab("houndfire"));
  strikeArea(inst, thrower);
  if (!inst.IsValid()) return;
  G.SpawnPrefab("round_puff_fx_sm")?.Transform.SetPosition(...inst.Transform.GetWorldPosition());
  inst.AnimState.PlayAnimation("land");
  inst.AnimState.PushAnimation("idle", true);
  inst.RemoveTag("NOCLICK");
  inst.persists = true;
  inst.SoundEmitter.KillSound("spin_loop");
  inst.SoundEmitter.PlaySound(inst.impact_sound);
  const uses = need(inst, "finiteuses");
  uses.Use(inst.thrown_consumption);
  if (uses.GetUses() > 0) settle(inst);
}

export function setThrowable(inst: Entity, throwable: boolean): void {
  if (throwable === (inst.components.complexprojectile !== undefined)) return;
  if (!throwable) return inst.RemoveComponent("complexprojectile");
  const flight = inst.AddComponent("complexprojectile");
  flight.SetHorizontalSpeed(15);
  flight.SetGravity(-35);
  flight.SetLaunchOffset(inst.G.Vector3(1, 1, 0));
  flight.SetOnLaunch(takeOff);
  flight.SetOnHit(land);
  Object.assign(flight, { ismeleeweapon: true });
}
