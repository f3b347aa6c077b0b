// The parts that the MakeHauntable helpers are put together from.
import { get, isTable, len, type List, truthy } from "../../lua/index.js";
import type { Hauntable, HauntFn } from "../components/hauntable.js";
import { others } from "../components/shared/others.js";
import type { Entity } from "../core/entityscript.js";
import { random } from "../random.js";
import type { Value } from "../types.js";

export function hauntableOf(inst: Entity): Hauntable {
  if (!inst.components.hauntable) inst.AddComponent("hauntable");
  return inst.components.hauntable!;
}

/** Sets the cooldown, if one is given, and the reaction. */
export function react(inst: Entity, cooldown: number | undefined, reaction: HauntFn): void {
  const hauntable = hauntableOf(inst);
  if (cooldown !== undefined) hauntable.cooldown = cooldown;
  hauntable.SetOnHauntFn(reaction);
}

/** A reaction that, by `chance` or always, does `effect` and is worth `value` or the least. */
export function sometimes(chance: number | undefined, value: number | undefined, effect: HauntFn): HauntFn {
  return (inst, haunter) => {
    const { TUNING } = inst.G;
    if (random(inst.game) > (chance ?? TUNING.HAUNT_CHANCE_ALWAYS)) return false;
    effect(inst, haunter);
    inst.components.hauntable!.hauntvalue = value ?? TUNING.HAUNT_TINY;
    return true;
  };
}

/** A reaction that throws the item. `cooldown` is set only once it does. */
export function launching(chance?: number, speed?: number, value?: number, cooldown?: number): HauntFn {
  return sometimes(chance, value, (inst, haunter) => {
    const { inventoryitem, hauntable } = inst.components;
    inst.G.Launch(inst, haunter, speed ?? inst.G.TUNING.LAUNCH_SPEED_SMALL);
    if (cooldown !== undefined) hauntable!.cooldown = cooldown;
    if (inventoryitem?.is_landed) inventoryitem.SetLanded(false, true);
  });
}

/** Makes `inst` a creature that panics when haunted, after `first` has run. */
export function frighten(
  inst: Entity,
  options: Partial<Record<"seconds" | "chance" | "cooldown" | "value", number>>,
  first?: HauntFn,
): void {
  const { TUNING } = inst.G;
  const panic = sometimes(options.chance, options.value ?? TUNING.HAUNT_SMALL, ({ components: { hauntable } }) => {
    Object.assign(hauntable!, { panic: true, panictimer: options.seconds ?? TUNING.HAUNT_PANIC_TIME_SMALL });
  });
  hauntableOf(inst).panicable = true;
  react(inst, options.cooldown ?? TUNING.HAUNT_COOLDOWN_MEDIUM, (haunted, haunter) => {
    first?.(haunted, haunter);
    return panic(haunted, haunter);
  });
}

export type Choice = string | List<string>;

export function isNoChoice(choice: Choice | undefined): choice is undefined {
  return choice === undefined || (isTable(choice) && len(choice as List<string>) === 0);
}

/** Replaces `inst` with one of `choice`, in the same condition. */
export function transform(inst: Entity, choice: Choice, haunter: Entity | undefined, quiet: Value): void {
  const { G, components: old } = inst;
  const at = inst.Transform.GetWorldPosition();
  if (!truthy(quiet)) G.SpawnPrefab("small_puff")!.Transform.SetPosition(...at);
  const heir = G.SpawnPrefab(
    typeof choice === "string" ? choice : get(choice, 1 + Math.floor(random(inst.game) * len(choice)))!,
  );
  if (!heir) return;
  heir.Transform.SetPosition(...at);
  const { stackable, inventoryitem } = heir.components;
  if (old.stackable?.IsStack()) stackable?.SetStackSize(Math.min(stackable.maxsize, old.stackable.StackSize()));
  if (old.inventoryitem) inventoryitem?.InheritMoisture(old.inventoryitem.GetMoisture(), old.inventoryitem.IsWet());
  for (const name of ["perishable", "fueled", "finiteuses"] as const) {
    if (old[name]) heir.components[name]?.SetPercent(old[name].GetPercent());
  }
  const home = old.homeseeker?.home;
  inst.PushEvent("detachchild");
  if (home) others(home).childspawner?.TakeOwnership(heir);
  heir.PushEvent("spawnedfromhaunt", { haunter, oldPrefab: inst });
  inst.PushEvent("despawnedfromhaunt", { haunter, newPrefab: heir });
  inst.persists = false;
  inst.entity.Hide();
  inst.DoTaskInTime(0, () => inst.Remove());
}
