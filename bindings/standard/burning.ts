import { invoke, truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { random } from "../random.js";

declare module "../types.js" {
  interface Globals extends Omit<BurningHelpers, keyof Functions> {}
}

/** The components that a burnt structure loses, in order, each with the calls that wind it up. */
const LOST_TO_FIRE: Record<string, [method: string, argument?: string][]> = {
  childspawner: [["ReleaseAllChildren"], ["StopSpawning"]],
  dryingrack: [["OnBurnt"]],
  container: [["DropEverything"], ["Close"]],
  dryer: [["StopDrying", "fire"]],
  stewer: [["StopCooking", "fire"]],
  harvestable: [["StopGrowing"]],
  sleepingbag: [],
  grower: [["Reset", "fire"]],
  spawner: [["ReleaseChild"]],
  prototyper: [],
  wardrobe: [],
  constructionsite: [["DropAllMaterials"]],
  inventoryitemholder: [["TakeItem"]],
  burnable: [],
};

/** A structure younger than this was loaded already burnt, and has nobody at home. */
const JUST_LOADED = 5;

function applies(inst: Entity, component: object, method: string): boolean {
  if (!method.startsWith("Release")) return true;
  return inst.GetTimeAlive() > JUST_LOADED && (method !== "ReleaseChild" || truthy(invoke(component, "IsOccupied")[0]));
}

function char(corpse: Entity): void {
  if (!corpse.components.burnable!.nocharring) corpse.AnimState.SetMultColour(0.2, 0.2, 0.2, 1);
  corpse.AddTag("NOCLICK");
  corpse.persists = false;
}

/** What fire usually does. */
export class BurningHelpers extends Functions {
  /** Starts `inst` smoldering. */
  DefaultIgniteFn(inst: Entity): void {
    inst.components.burnable?.StartWildfire();
  }

  /** Keeps a burning thing out of saves, unless it is a tree or a structure. */
  DefaultBurnFn(inst: Entity): void {
    if (!inst.HasAnyTag("tree", "structure")) inst.persists = false;
  }

  /** Takes back `DefaultBurnFn`. */
  DefaultExtinguishFn(inst: Entity): void {
    if (!inst.HasAnyTag("tree", "structure")) inst.persists = true;
  }

  /** Replaces `inst` with a stack of ash as large as its own. */
  DefaultBurntFn(inst: Entity): void {
    const { G } = this;
    const { workable, stackable } = inst.components;
    inst.RemoveComponent("growable");
    Object.assign(inst, { inventoryitemdata: undefined });
    if (workable && workable.action !== G.ACTIONS.HAMMER) workable.SetWorkLeft(0);
    const at = inst.Transform.GetWorldPosition();
    if (!G.TheWorld.Map.IsOceanAtPoint(...at, false)) {
      const ash = G.SpawnPrefab("ash")!;
      const pile = ash.components.stackable!;
      ash.Transform.SetPosition(...at);
      if (stackable) pile.SetStackSize(Math.min(pile.maxsize, stackable.stacksize));
    }
    inst.Remove();
  }

  /** Leaves `inst` as a ruin tagged `burnt`, emptied and with its workings gone. Pushes `burntup`. */
  DefaultBurntStructureFn(inst: Entity): void {
    inst.AddTag("burnt");
    inst.components.burnable!.canlight = false;
    inst.AnimState?.PlayAnimation("burnt", true);
    inst.PushEvent("burntup");
    for (const sound of ["idlesound", "sound", "loop", "snd"]) inst.SoundEmitter?.KillSound(sound);
    inst.MiniMapEntity?.SetEnabled(false);
    inst.Light?.Enable(false);
    inst.components.workable?.SetWorkLeft(1);
    for (const [name, calls] of Object.entries(LOST_TO_FIRE)) {
      const component = (inst.components as Record<string, object | undefined>)[name];
      if (!component) continue;
      for (const [method, ...args] of calls) if (applies(inst, component, method)) invoke(component, method, ...args);
      inst.RemoveComponent(name);
    }
  }

  /** Chars a corpse, and erodes it. */
  DefaultBurntCorpseFn(inst: Entity): void {
    char(inst);
    inst.components.burnable!.fastextinguish = true;
    this.G.ErodeAway(inst);
  }

  /** Chars a corpse that has been put out, and erodes it soon. */
  DefaultExtinguishCorpseFn(inst: Entity): void {
    const { burnable } = inst.components;
    if (!inst.persists || !burnable) return;
    char(inst);
    if (burnable.fastextinguish) this.G.ErodeAway(inst);
    else inst.DoTaskInTime(0.5 + random(this.game) / 2, this.G.ErodeAway);
  }
}
