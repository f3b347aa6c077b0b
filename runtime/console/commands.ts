import { Functions } from "../../bindings/base.js";
import type { Entity } from "../../bindings/core/entityscript.js";
import { entries, Failure, get, invoke, items, truthy } from "../../lua/index.js";

/** The debug console's commands, where the game's own scripts are not there to give them. With no mouse, things appear at the player. */
export class Commands extends Functions {
  /** Spawns a prefab at the player, selects it and returns it. @lua */
  c_spawn(prefab: string, count?: number, dontselect?: boolean): Entity | undefined {
    const [x, y, z] = this.G.ThePlayer?.Transform?.GetWorldPosition() ?? [0, 0, 0];
    const made = this.make(prefab, count, dontselect);
    for (const inst of made) inst.Transform?.SetPosition(x, y, z);
    return made.at(-1);
  }

  /** Puts new items in the player's inventory, and returns the first. @lua */
  c_give(prefab: string, count?: number, dontselect?: boolean): Entity | undefined {
    const inventory = this.part("inventory");
    const made = this.make(prefab, count, dontselect);
    for (const inst of made) invoke(inventory, "GiveItem", inst);
    return made[0];
  }

  /** As `c_give`, and equips the item. @lua */
  c_equip(prefab: string, count?: number, dontselect?: boolean): Entity | undefined {
    const inst = this.c_give(prefab, count, dontselect);
    if (inst?.IsValid()) invoke(this.part("inventory"), "Equip", inst);
    return inst;
  }

  /** Selects an entity for `c_sel`, and returns it. @lua */
  c_select(inst?: Entity): Entity | undefined {
    this.$realm.callAll(get(this.G, "SetDebugEntity"), [inst]);
    return inst;
  }

  /** The entity of a prefab that is nearest to the player, or to `inst`. @lua */
  c_find(prefab: string, radius?: number, inst?: Entity): Entity | undefined {
    const from = inst ?? this.player();
    const near = this.all(prefab).filter((other) => other !== from && other.Transform && !other.IsInLimbo());
    const pairs = near.map((other) => [from.GetDistanceSqToInst(other), other] as const);
    return pairs.filter(([squared]) => squared <= (radius ?? Infinity) ** 2).sort(([a], [b]) => a - b)[0]?.[1];
  }

  /** Prints each entity of a prefab, with its position. @lua */
  c_list(prefab: string): void {
    for (const inst of this.all(prefab))
      this.$realm.callAll(get(this.G, "print"), [inst, inst.Transform && inst.GetPosition()]);
  }

  /** How many entities of a prefab there are. @lua */
  c_countprefabs(prefab: string): number {
    return this.all(prefab).length;
  }

  /** Removes an entity, or else the selected one. @lua */
  c_remove(inst?: Entity): void {
    (inst ?? this.selected())?.Remove();
  }

  /** Removes every entity of a prefab. @lua */
  c_removeall(prefab: string): void {
    for (const inst of this.all(prefab)) if (inst.IsValid()) inst.Remove();
  }

  /** Moves the player, or `inst`, to a point. @lua */
  c_teleport(x: number, y: number, z: number, inst?: Entity): void {
    const moved = inst ?? this.player();
    if (moved.Physics) moved.Physics.Teleport(x, y, z);
    else moved.Transform?.SetPosition(x, y, z);
  }

  /** Moves the player, or `inst`, to an entity. @lua */
  c_goto(destination: Entity, inst?: Entity): Entity {
    const { x, y, z } = destination.GetPosition();
    this.c_teleport(x, y, z, inst);
    return destination;
  }

  /** Sets the player's health, from 0 to 1. @lua */
  c_sethealth(share: number): void {
    invoke(this.part("health"), "SetPercent", Math.min(share, 1));
  }

  /** Sets the player's hunger, from 0 to 1. @lua */
  c_sethunger(share: number): void {
    invoke(this.part("hunger"), "SetPercent", Math.min(share, 1));
  }

  /** Sets the player's sanity, from 0 to 1. @lua */
  c_setsanity(share: number): void {
    invoke(this.part("sanity"), "SetPercent", Math.min(share, 1));
  }

  /** Sets the player's wetness, from 0 to 1. @lua */
  c_setmoisture(share: number): void {
    invoke(this.part("moisture"), "SetPercent", Math.min(share, 1));
  }

  /** Sets the player's temperature. @lua */
  c_settemperature(degrees: number): void {
    invoke(this.part("temperature"), "SetTemperature", degrees);
  }

  /** Makes the player invincible, or no longer so. @lua */
  c_godmode(): void {
    const health = this.part("health");
    invoke(health, "SetInvincible", !truthy(get(health, "invincible")));
  }

  /** Multiplies the player's speed. @lua */
  c_speedmult(multiplier: number): void {
    invoke(this.part("locomotor"), "SetExternalSpeedMultiplier", this.player(), "c_speedmult", multiplier);
  }

  private make(prefab: string, count = 1, dontselect?: boolean): Entity[] {
    const made = Array.from({ length: count }, () => {
      const inst = this.G.SpawnPrefab(String(prefab).toLowerCase());
      if (inst === undefined) throw new Failure(`there is no prefab '${prefab}'`);
      return inst;
    });
    if (!truthy(dontselect)) this.c_select(made.at(-1));
    return made;
  }

  private all(prefab: string): Entity[] {
    return entries<number, Entity>(this.G.Ents).flatMap(([, inst]) => (inst.prefab === prefab ? [inst] : []));
  }

  private selected(): Entity | undefined {
    return this.$realm.callAll(get(this.G, "GetDebugEntity"), [])[0] as Entity | undefined;
  }

  /** The selected entity if it is a player, or else the local or the first one. */
  private player(): Entity {
    const selected = this.selected();
    const player = selected?.HasTag("player") ? selected : (this.G.ThePlayer ?? items(this.G.AllPlayers)[0]);
    if (player === undefined) throw new Failure("there is no player: sim.addplayer() adds one");
    return player;
  }

  private part(component: string): object {
    const found = get(this.player().components as object, component);
    if (found === undefined) throw new Failure(`the player has no ${component} on this side`);
    return found as object;
  }
}
