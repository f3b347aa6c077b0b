import { items, type List, truthy } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import { numeric, sprintf } from "../lua-values.js";
import { PickableRegrowth, type PlantFn } from "./pickable/regrowth.js";
import { cancel, type Point } from "./shared/living.js";
import { isEntity } from "./shared/modifiers.js";
import { others } from "./shared/others.js";
import { tagSetters } from "./shared/tag-setters.js";

type Harvest = Entity | List<Entity> | undefined;
type PickedFn = (inst: Entity, picker?: Entity, loot?: Harvest) => void;

type SavedPickable = Partial<
  Record<"picked" | "transplanted" | "paused" | "caninteractwith" | "stuck", boolean> &
    Record<"protected_cycles" | "cycles_left" | "max_cycles" | "pause_time" | "time" | "makealwaysbarren", number>
>;

const positive = (value = 0): number | undefined => (value > 0 ? value : undefined);
const flag = (value: unknown): true | undefined => truthy(value) || undefined;

function tagPickable({ inst, canbepicked, caninteractwith }: Pickable): void {
  inst.AddOrRemoveTag("pickable", truthy(canbepicked) && caninteractwith);
}

/** Gives a product when picked, and grows back. */
export class Pickable extends PickableRegrowth {
  /** The prefab that it gives. */
  declare product?: string;
  declare numtoharvest: number;
  /** Makes it give a draw of its `lootdropper` instead. */
  declare use_lootdropper_for_product?: boolean;
  /** Makes the product fall to the ground, from `dropheight`. */
  declare droppicked?: boolean;
  declare dropheight?: number;
  declare remove_when_picked?: boolean;
  declare caninteractwith: boolean;
  declare donotsavecaninteractwithstate?: boolean;
  declare quickpick: boolean;
  declare jostlepick: boolean;
  declare wildfirestarter: boolean;
  declare stuck?: boolean;
  declare transplanted: boolean;
  declare max_cycles?: number;
  declare protected_cycles?: number;
  declare onpickedfn?: PickedFn;
  declare ontransplantfn?: PlantFn;

  static readonly setters = {
    ...tagSetters({ quickpick: "quickpick", jostlepick: "jostlepick" }),
    canbepicked: tagPickable,
    caninteractwith: tagPickable,
    cycles_left: (self: Pickable, left?: number) => self.inst.AddOrRemoveTag("barren", left === 0),
  };

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.caninteractwith = true;
    this.numtoharvest = 1;
    this.pause_time = 0;
    this.transplanted = this.quickpick = this.jostlepick = this.wildfirestarter = false;
    this.paused = this.useexternaltimer = false;
  }

  OnRemoveFromEntity(): void {
    this.task = cancel(this.task);
    for (const tag of ["pickable", "barren", "quickpick", "jostlepick"]) this.inst.RemoveTag(tag);
  }

  /** Makes it ready, with `count` of `product`, which grows back in `seconds`. */
  SetUp(product?: string, seconds?: number, count?: number): void {
    this.canbepicked = true;
    this.product = product;
    this.baseregentime = this.regentime = seconds;
    this.numtoharvest = count ?? 1;
  }

  /** Sets the prefab that it gives. */
  ChangeProduct(prefab?: string): void {
    this.product = prefab;
  }

  /** Sets what runs when it is picked. */
  SetOnPickedFn(fn?: PickedFn): void {
    this.onpickedfn = fn;
  }

  /** Sets whether picking fails. */
  SetStuck(stuck: boolean): void {
    this.stuck = stuck;
  }

  /** Whether picking fails. */
  IsStuck(): boolean {
    return this.stuck === true;
  }

  /** Whether it has grown. */
  CanBePicked(): boolean | undefined {
    return this.canbepicked;
  }

  /** Whether it is barren or withered. */
  CanBeFertilized(): boolean {
    return this.IsBarren() || this.inst.HasTag("withered");
  }

  /** Whether a wildfire may start on it. */
  IsWildfireStarter(): boolean {
    return this.wildfirestarter === true || this.inst.HasTag("withered");
  }

  /** Marks it as replanted, so that picking wears it out. */
  OnTransplant(): void {
    this.transplanted = true;
    this.ontransplantfn?.(this.inst);
  }

  /** Wears it as `cycles` pickings would. */
  ConsumeCycles(cycles: number): void {
    this.wear(cycles);
    if (this.protected_cycles !== undefined)
      this.protected_cycles = Math.max(0, this.protected_cycles - numeric(cycles, "cycles"));
  }

  /** Restores its cycles, and starts it growing. */
  Fertilize(item: Entity, doer?: Entity): boolean {
    const { fertilizer } = others(item);
    const { witherable } = others(this.inst);
    this.inst.components.burnable?.StopSmoldering();
    if (fertilizer?.fertilize_sound) doer?.SoundEmitter?.PlaySound(fertilizer.fertilize_sound);
    this.cycles_left = this.max_cycles;
    if (witherable) this.protect((this.protected_cycles ?? 0) + (fertilizer?.withered_cycles ?? 0));
    if (witherable?.IsWithered()) witherable.ForceRejuvenate();
    else this.MakeEmpty();
    return true;
  }

  /** Picks it, and pushes `picked`. It gives true and a list of what was got, or nothing if it was not ready. */
  Pick(picker?: Entity): [picked?: true, loot?: List<Entity>] {
    const { inst } = this;
    if (!truthy(this.canbepicked) || !truthy(this.caninteractwith) || this.stuck) return [];
    this.wear(1);
    if (this.protected_cycles !== undefined) this.protect(this.protected_cycles - 1);
    const loot = this.SpawnProductLoot(picker);
    this.onpickedfn?.(inst, picker, loot);
    this.canbepicked = false;
    if (this.baseregentime !== undefined && !this.paused && !this.IsBarren() && !inst.HasTag("withered")) {
      this.stopClock();
      this.regrow();
    }
    inst.PushEvent("picked", { picker, loot, plant: inst });
    if (this.remove_when_picked) inst.Remove();
    return [true, isEntity(this.game, loot) ? [loot] : loot];
  }

  /** Spawns the product, and gives it to `picker` or drops it. */
  SpawnProductLoot(picker?: Entity): Harvest {
    const { inst, product, use_lootdropper_for_product: drawn } = this;
    if (!drawn && (!picker || product === undefined)) return undefined;
    const { lootdropper } = inst.components;
    const at = inst.GetPosition();
    if (this.droppicked && lootdropper) {
      at.y += this.dropheight ?? 0;
      if (drawn) lootdropper.DropLoot(at);
      else for (let i = 1; i <= (this.numtoharvest ?? 1); i++) lootdropper.SpawnLootPrefab(product, at);
      return undefined;
    }
    const spawned = drawn
      ? items(lootdropper!.GenerateLoot()).map((name) => lootdropper!.SpawnLootPrefab(name))
      : [this.grow()];
    const got = spawned.filter((item): item is Entity => item !== undefined);
    const loot = drawn ? this.game.table(got) : got[0];
    if (got.length > 0 && picker?.components.inventory) picker.PushEvent("picksomething", { object: inst, loot });
    for (const item of got) hand(item, picker, at);
    return loot;
  }

  OnSave(): SavedPickable | undefined {
    const worn = this.cycles_left !== this.max_cycles;
    const left = this.useexternaltimer ? undefined : positive((this.targettime ?? -Infinity) - this.G.GetTime());
    const data = {
      protected_cycles: this.protected_cycles,
      picked: flag(!this.canbepicked),
      transplanted: flag(this.transplanted),
      paused: flag(this.paused),
      caninteractwith: flag(!this.donotsavecaninteractwithstate && this.caninteractwith),
      stuck: flag(this.stuck),
      cycles_left: worn ? this.cycles_left : undefined,
      max_cycles: worn ? this.max_cycles : undefined,
      pause_time: this.useexternaltimer ? undefined : positive(this.pause_time),
      time: left && Math.floor(left),
    };
    return Object.values(data).some((value) => value !== undefined) ? data : undefined;
  }

  OnLoad(data: SavedPickable): void {
    const { inst } = this;
    const empty = data.picked || data.time !== undefined;
    this.transplanted = data.transplanted ?? false;
    this.cycles_left = data.cycles_left ?? this.cycles_left;
    this.max_cycles = data.max_cycles ?? this.max_cycles;
    this.stuck = data.stuck;
    if (empty && this.IsBarren() && this.makebarrenfn) this.makebarrenfn(inst, true);
    else (empty ? this.makeemptyfn : this.makefullfn)?.(inst);
    this.canbepicked = !empty;
    if (data.caninteractwith) this.caninteractwith = true;
    if (!this.useexternaltimer && data.paused) {
      this.paused = true;
      this.pause_time = data.pause_time;
      this.stopClock();
    } else if (!this.useexternaltimer && data.time !== undefined) this.regrowIn(data.time);
    if (data.makealwaysbarren === 1 && this.makebarrenfn) this.MakeBarren();
    this.protect(data.protected_cycles);
  }

  GetDebugString(): string {
    const { pause_time, cycles_left, max_cycles, protected_cycles } = this;
    const left = positive((this.targettime ?? -Infinity) - this.G.GetTime());
    const counted = this.transplanted && cycles_left !== undefined && max_cycles !== undefined;
    const parts = [
      this.caninteractwith && "caninteractwith ",
      this.paused && `paused ${pause_time === undefined ? "" : sprintf("%2.2f ", pause_time)}`,
      !this.transplanted && "Not transplanted ",
      counted && sprintf("transplated; cycles: %d/%d ", cycles_left, max_cycles),
      positive(protected_cycles) && sprintf("protected cycles: %d ", protected_cycles),
      left && sprintf("Regen in: %.2f ", left),
    ];
    return parts.filter(Boolean).join("");
  }

  private wear(cycles: number): void {
    if (this.transplanted && this.cycles_left !== undefined)
      this.cycles_left = Math.max(0, this.cycles_left - numeric(cycles, "cycles"));
  }

  /** It cannot wither while it has protected cycles. */
  private protect(cycles: number | undefined): void {
    this.protected_cycles = positive(cycles);
    others(this.inst).witherable?.Enable(this.protected_cycles === undefined);
  }

  private grow(): Entity | undefined {
    const item = this.G.SpawnPrefab(this.product!);
    item?.components.inventoryitem?.InheritWorldWetnessAtTarget(this.inst);
    if (this.numtoharvest > 1) item?.components.stackable?.SetStackSize(this.numtoharvest);
    return item;
  }
}

function hand(item: Entity, picker: Entity | undefined, at: Point): void {
  const inventory = item.components.inventoryitem && picker?.components.inventory;
  if (inventory) inventory.GiveItem(item, undefined, at);
  else item.Transform.SetPosition(...at.Get());
}
