import { entries, get, type List, set, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { lerp } from "../lua-values.js";
import { random } from "../random.js";
import type { Value } from "../types.js";
import { LootTables } from "./lootdropper/tables.js";
import type { Point } from "./shared/living.js";

/** Drops items when it is killed or taken apart. */
export class LootDropper extends LootTables {
  declare trappable: boolean;
  declare flingtargetpos?: Point;
  declare flingtargetvariance?: number;
  /** The least speed, along the ground, of what it drops. 0 unless set. */
  declare min_speed?: number;
  /** The most. 2 unless set. */
  declare max_speed?: number;
  /** The upward speed. 8 unless set, give or take `y_speed_variance`, or 4. */
  declare y_speed?: number;
  declare y_speed_variance?: number;
  declare spawn_loot_inside_prefab?: boolean;
  declare overridewinterlootprefabname?: string;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.droppingchanceloot = false;
    this.trappable = this.droprecipeloot = true;
  }

  /** Throws drops towards a point, give or take `variance` degrees. */
  SetFlingTarget(point?: Point, variance?: number): void {
    this.flingtargetpos = point;
    this.flingtargetvariance = variance;
  }

  /** Throws `item` out from `from`, or from itself. */
  FlingItem(item?: Entity, from?: Point): void {
    if (!item) return;
    const { inst, game, G, flingtargetpos: aim } = this;
    const [x, y, z] = (from ?? inst.GetPosition()).Get();
    item.Transform.SetPosition(x, y, z);
    if (!item.Physics) return;
    const spread = (middle: number, variance: number): number => G.GetRandomWithVariance(middle, variance);
    const angle = aim
      ? spread(inst.GetAngleToPoint(aim), this.flingtargetvariance ?? 0) * G.DEGREES
      : random(game) * 2 * Math.PI;
    const speed = lerp(this.min_speed ?? 0, this.max_speed ?? 2, random(game));
    const [dx, dz] = [Math.cos(angle), -Math.sin(angle)];
    const clearance = inst.Physics ? item.GetPhysicsRadius(1) + inst.GetPhysicsRadius(1) : 0;
    const place = (distance: number, height: number): void =>
      item.Transform.SetPosition(x + dx * distance, height, z + dz * distance);
    if (item.IsAsleep()) return place(speed / 2 + clearance, 0);
    item.Physics.SetVel(speed * dx, spread(this.y_speed ?? 8, this.y_speed_variance ?? 4), speed * dz);
    if (inst.Physics && this.spawn_loot_inside_prefab) place(clearance * random(game), y + 0.5);
    else place(clearance, y);
  }

  /** Spawns one prefab, as wet as itself, and throws it. Pushes `loot_prefab_spawned`. */
  SpawnLootPrefab(prefab?: string, from?: Point, skin?: string, skinId?: Value, userid?: string): Entity | void {
    const { inst } = this;
    const loot = prefab === undefined ? undefined : this.G.SpawnPrefab(prefab, skin, skinId, userid);
    if (!loot) return;
    const { inventoryitem: own, burnable } = inst.components;
    if (own) loot.components.inventoryitem?.InheritMoisture(own.GetMoisture(), own.IsWet());
    else loot.components.inventoryitem?.InheritWorldWetnessAtTarget(inst);
    loot.components.heavyobstaclephysics?.ForceDropPhysics();
    this.FlingItem(loot, from);
    loot.PushEvent("on_loot_dropped", { dropper: inst });
    inst.PushEvent("loot_prefab_spawned", { loot });
    if (burnable?.GetControlledBurn()) loot.components.burnable?.StartWildfire();
    return loot;
  }

  /** Drops `prefabs`, or a fresh draw. Fire cooks them or turns them to ash. */
  DropLoot(from?: Point, prefabs?: List<string>): void {
    const { inst, G } = this;
    const drop = prefabs ?? this.GenerateLoot();
    const { burnable, fueled } = inst.components;
    if (inst.HasTag("burnt") || (burnable?.IsBurning() && (!fueled || burnable.ignorefuel))) {
      for (const [key, prefab] of entries(drop)) set(drop, key, this.afterFire(prefab));
    }
    for (const [, prefab] of entries(drop)) this.SpawnLootPrefab(prefab, from);
    if (G.IsSpecialEventActive(G.SPECIAL_EVENTS.WINTERS_FEAST)) this.game.unsupported("Winter's Feast loot");
    G.TheWorld.PushEvent("entity_droploot", { inst });
  }

  private afterFire(prefab: string): string {
    const { inst, G } = this;
    const cooked = [`${prefab}_cooked`, `cooked${prefab}`].find((name) => truthy(G.PrefabExists(name)));
    const sturdy = inst.HasAnyTag("structure", "tree", "boulder") && !inst.HasTag("hive");
    const spared = sturdy || inst.components.burnable?.GetControlledBurn();
    return (
      (get(G.TUNING.BURNED_LOOT_OVERRIDES as object, prefab) as string | undefined) ??
      cooked ??
      (spared ? prefab : "ash")
    );
  }
}
