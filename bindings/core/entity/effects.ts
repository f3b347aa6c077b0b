import { invoke, truthy } from "../../../lua/index.js";
import { or } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { callGlobal } from "../raw.js";
import { EntityActions } from "./actions.js";
import { componentOf } from "./components.js";

/** Calls a method of a component, if the entity has that component. */
function ask<T>(inst: Entity, name: string, method: string, ...args: Value[]): T | undefined {
  const component = componentOf<object>(inst, name);
  return component && or(invoke(component, method, ...args)[0] as T, undefined);
}

function ensure(inst: Entity, name: string): void {
  if (componentOf(inst, name) === undefined) inst.AddComponent(name);
}

/** Short ways to an entity's debuffs and death loot. */
export abstract class EntityEffects extends EntityActions {
  /** Whether it can be given debuffs. */
  DebuffsEnabled(this: Entity): boolean {
    return componentOf(this, "debuffable") === undefined || truthy(ask(this, "debuffable", "IsEnabled"));
  }

  /** Whether it has the debuff of that name. */
  HasDebuff(this: Entity, name: string): boolean {
    return ask<boolean>(this, "debuffable", "HasDebuff", name) ?? false;
  }

  /** The entity of the debuff of that name. */
  GetDebuff(this: Entity, name: string): Entity | undefined {
    return ask(this, "debuffable", "GetDebuff", name);
  }

  /** Gives it a debuff, unless it is dead or immune and `force` is not set, and says whether it did. */
  AddDebuff(
    this: Entity,
    name: string,
    prefab: string,
    data?: Value,
    force?: boolean,
    before?: () => void,
    giver?: Entity,
  ): boolean {
    ensure(this, "debuffable");
    const accepts = (): boolean =>
      this.DebuffsEnabled() && !truthy(callGlobal(this.game, "IsEntityDeadOrGhost", this)[0]);
    if (!truthy(force) && !accepts()) return false;
    before?.();
    ask(this, "debuffable", "AddDebuff", name, prefab, data, giver);
    return true;
  }

  /** Ends the debuff of that name. */
  RemoveDebuff(this: Entity, name: string): void {
    ask(this, "debuffable", "RemoveDebuff", name);
  }

  /** Records how much of its loot has been dropped. */
  SetDeathLootLevel(this: Entity, level: number): void {
    ensure(this, "deathloothandler");
    ask(this, "deathloothandler", "SetLevel", level);
  }

  /** What `SetDeathLootLevel` recorded, or 0. */
  GetDeathLootLevel(this: Entity): number {
    return ask<number>(this, "deathloothandler", "GetLevel") ?? 0;
  }

  /** The loot that its corpse holds. */
  GetDeathLoot(this: Entity): Value {
    return ask(this, "deathloothandler", "GetLoot");
  }

  /** Drops its loot, or keeps it for the corpse that it is becoming. */
  DropDeathLoot(this: Entity): void {
    this.SetDeathLootLevel(1);
    if (componentOf(this, "lootdropper") === undefined) return;
    if (componentOf<{ is_corpsing?: boolean }>(this, "health")?.is_corpsing) {
      ask(this, "deathloothandler", "StoreLoot", ask(this, "lootdropper", "GenerateLoot"));
    } else ask(this, "lootdropper", "DropLoot", this.GetPosition());
  }
}
