import { get, invoke, isTable, items, type List, set, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Callback, Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import type { Vector3 } from "../vector3.js";
import { Helpers } from "./helpers.js";

declare module "../../types.js" {
  interface Globals
    extends
      Pick<EntityHelpers, "ErodeAway" | "ShakeAllCameras" | "CanEntitySeeTarget" | "CanEntitySeePoint">,
      Pick<EntityHelpers, "CanEntitySeeInDark" | "SpringCombatMod" | "SpringGrowthMod" | "GetTaskRemaining"> {}
}

/** A thread that calls a function each tick while that gives true. Only a Lua function can go on after a yield. */
const EACH_TICK = "local step = ... return function() while step() do Yield() end end";

interface Task {
  NextTime(): number | undefined;
}

/** The components that bear on sight and on eroding. */
interface Parts {
  playervision?: { HasNightVision(): boolean; HasGoggleVision(): boolean };
  inkable?: { inked?: boolean };
  stormwatcher?: { GetStormLevel(): number };
  miasmawatcher?: { IsInMiasma(): boolean };
  floater?: { Erode(seconds: number): void };
}

const partsOf = (inst: Entity): Parts => inst.components as Parts;

function wears(inst: Entity, tag: string): boolean {
  const { inventory } = inst.replica as { inventory?: { EquipHasTag(tag: string): boolean } };
  return inventory !== undefined && inventory.EquipHasTag(tag);
}

/** Small things to do with entities, tasks and sight. */
export class EntityHelpers extends Helpers {
  /** `TheWorld`, by its old name. */
  GetWorld(): Value {
    return this.index(this.G, "TheWorld");
  }

  /** `ThePlayer`, by its old name. */
  GetPlayer(): Value {
    return this.index(this.G, "ThePlayer");
  }

  /** Spawns a prefab, or another of an entity's prefab, at a point or at an entity. */
  SpawnAt(prefab?: string | Entity, place?: Vector3 | Entity, scale?: Value, offset?: Value): Entity | void {
    if (prefab === undefined || place === undefined) return undefined;
    const inst = this.G.SpawnPrefab(isTable(prefab) ? ((prefab as Entity).prefab as string) : prefab);
    if (inst === undefined) return undefined;
    const at = truthy(get(place, "prefab")) ? (place as Entity).GetPosition() : (place as Vector3);
    const [by, size] = [offset, scale].map((value) => this.library("ToVector3", value)[0] as Vector3 | undefined);
    inst.Transform.SetPosition(at.x + (by?.x ?? 0), at.y + (by?.y ?? 0), at.z + (by?.z ?? 0));
    if (size) inst.Transform.SetScale(size.x, size.y, size.z);
    return inst;
  }

  /** Fades `inst` away over `seconds`, then removes it. */
  ErodeAway(inst: Entity, seconds: number = 1): void {
    partsOf(inst).floater?.Erode(seconds);
    set(inst, "_eroding_away", true);
    this.erode(inst, seconds, () => inst.Remove());
  }

  /** Fades `inst` away over `seconds`, then shows it again if `restore` is set, and calls `done`. */
  ErodeCB(inst: Entity, seconds: number = 1, done?: (inst: Entity) => void, restore?: boolean): void {
    this.erode(inst, seconds, () => {
      if (truthy(restore)) invoke(inst.AnimState, "SetErosionParams", 0, 0, 0);
      done?.(inst);
    });
  }

  /** For `seconds`, `inst` collides with nothing but the world. */
  TemporarilyRemovePhysics(inst: Entity, seconds: number): void {
    const physics = inst.Physics as object;
    const [mask] = invoke(physics, "GetCollisionMask");
    invoke(physics, "SetCollisionMask", this.G.COLLISION.WORLD);
    inst.DoTaskInTime(seconds, () => void invoke(physics, "SetCollisionMask", mask));
  }

  /** Calls `ShakeCamera` on every player, with these arguments. */
  ShakeAllCameras(...args: Value[]): void {
    this.ShakeAllCamerasWithFilter(() => true, ...args);
  }

  /** Calls `ShakeCamera` on each player who passes `test`. */
  ShakeAllCamerasWithFilter(test: (player: Entity) => Value, ...args: Value[]): void {
    for (const player of items(this.G.AllPlayers as List<Entity>)) {
      if (truthy(test(player))) invoke(player, "ShakeCamera", ...args);
    }
  }

  /** Whether `inst` has night vision. */
  CanEntitySeeInDark(inst?: Entity): boolean {
    if (!inst?.IsValid()) return false;
    return partsOf(inst).playervision?.HasNightVision() ?? wears(inst, "nightvision");
  }

  /** Whether `inst` can see through a storm. */
  CanEntitySeeInStorm(inst?: Entity): boolean {
    if (!inst?.IsValid()) return false;
    return partsOf(inst).playervision?.HasGoggleVision() ?? wears(inst, "goggles");
  }

  /** Whether neither ink, darkness nor a storm hides a point from `inst`. */
  CanEntitySeePoint(inst: Entity | undefined, x: number, y: number, z: number): boolean {
    const { TUNING, TheSim } = this.G;
    if (!inst?.IsValid() || truthy(partsOf(inst).inkable?.inked)) return false;
    const lit = (invoke(TheSim, "GetLightAtPoint", x, y, z)[0] as number) > TUNING.DARK_CUTOFF;
    if (!lit && !this.CanEntitySeeInDark(inst)) return false;
    if (!this.inStorm(inst) || this.CanEntitySeeInStorm(inst)) return true;
    return inst.GetDistanceSqToPoint(x, y, z) < TUNING.SANDSTORM_VISION_RANGE_SQ;
  }

  /** Whether `inst` can see the place where `target` is. */
  CanEntitySeeTarget(inst?: Entity, target?: Entity): boolean {
    return (
      target !== undefined && target.IsValid() && this.CanEntitySeePoint(inst, ...target.Transform.GetWorldPosition())
    );
  }

  /** `amount`, raised as combat is in spring. */
  SpringCombatMod(amount: number, forced?: boolean): number {
    return this.isSpring(forced) ? amount * this.G.TUNING.SPRING_COMBAT_MOD : amount;
  }

  /** A growing time, shortened as it is in spring. */
  SpringGrowthMod(amount: number, forced?: boolean): number {
    return this.isSpring(forced) ? amount * this.G.TUNING.SPRING_GROWTH_MODIFIER : amount;
  }

  /** The tick that a time falls in. */
  GetTickForTime(seconds: number): number {
    return Math.floor(seconds / this.G.GetTickTime());
  }

  /** The time at which a tick starts. */
  GetTimeForTick(tick: number): number {
    return tick * this.G.GetTickTime();
  }

  /** The seconds until a task runs, or -1. */
  GetTaskRemaining(task?: Task): number {
    const left = or(task?.NextTime(), -Infinity) - this.G.GetTime();
    return left < 0 ? -1 : left;
  }

  /** The time at which a task runs, or -1. */
  GetTaskTime(task?: Task): number {
    return or(task?.NextTime(), -1);
  }

  private isSpring(forced: Value): boolean {
    return truthy(forced) || truthy(this.index(this.index(this.GetWorld(), "state"), "isspring"));
  }

  private inStorm(inst: Entity): boolean {
    if (truthy((inst as { IsInAnyStormOrCloud?: Value }).IsInAnyStormOrCloud))
      return truthy(invoke(inst, "IsInAnyStormOrCloud")[0]);
    const { stormwatcher, miasmawatcher } = partsOf(inst);
    const level = stormwatcher?.GetStormLevel() ?? -Infinity;
    return level >= this.G.TUNING.SANDSTORM_FULL_LEVEL || truthy(miasmawatcher?.IsInMiasma());
  }

  private erode(inst: Entity, seconds: number, done: () => void): void {
    const shadow = (inst as { DynamicShadow?: object }).DynamicShadow;
    if (shadow !== undefined) invoke(shadow, "Enable", false);
    let ticks = 0;
    const step = (): boolean => {
      const elapsed = ticks++ * this.G.GetTickTime();
      if (elapsed < seconds) invoke(inst.AnimState, "SetErosionParams", elapsed / seconds, 0.1, 1);
      else done();
      return elapsed < seconds;
    };
    const { vm, realm } = this.game;
    const [thread] = realm.callAll(vm.load(EACH_TICK, "=[erosion]", vm.globals), [step]);
    inst.StartThread(thread as Callback);
  }
}
