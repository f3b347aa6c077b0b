import { items, truthy } from "../../../lua/index.js";
import { field, part } from "../../actions/parts.js";
import { Component } from "../../core/component.js";
import type { Entity } from "../../core/entityscript.js";
import { need } from "../items/lookup.js";

export const SLOTS = [1, 2];
const SYMBOLS = ["swap_item", "swap_item2"];
const USUAL_WEIGHT = 2;

const MATERIALS = {
  marblerock: "cavein_boulder sunkenchest sculpture_knighthead sculpture_bishophead sculpture_rooknose",
  moonglass: "glassspike moon_altar_idol moon_altar_seed moon_altar_glass",
  vegetable: "oceantreenut shell_cluster",
};

/** What a weight sounds like when it is put down. */
function materialOf(weight: Entity): string {
  const id = field(weight, "materialid");
  if (id !== undefined) return id === 1 || id === 2 ? "marblerock" : "moonglass";
  if (weight.HasTag("oversized_veggie")) return "vegetable";
  return Object.entries(MATERIALS).find(([, prefabs]) => prefabs.split(" ").includes(weight.prefab!))?.[0] ?? "sack";
}

/** Draws a weight in one of the slots of the gym, or of the player who stands in for it. */
export function drawWeight(on: Entity, weight: Entity | undefined, slot: number): void {
  const art = weight?.components.symbolswapdata;
  if (!art) return;
  if (truthy(art.is_skinned))
    on.AnimState.OverrideItemSkinSymbol(SYMBOLS[slot - 1], art.build, art.symbol, weight.GUID, "swap_cavein_boulder");
  else on.AnimState.OverrideSymbol(SYMBOLS[slot - 1], art.build, art.symbol);
}

/** A gym's two weights, which its inventory holds. */
export abstract class GymWeights extends Component {
  /** Who is working out. */
  declare strongman?: Entity;
  /** The sum that `CalcWeight` last found. */
  declare weight: number;
  /** The slot that the next weight takes over, when both are full. */
  declare full_drop_slot: number;

  /** Sums the `gymweight` of the heavy items, 2 for one that has none. With fewer than two items it is 0. */
  CalcWeight(): number {
    const loads = items(need(this.inst, "inventory").FindItems((item: Entity) => item.HasTag("heavy")));
    const weights = loads.length < 2 ? [] : loads.map((item) => field<number>(item, "gymweight") ?? USUAL_WEIGHT);
    return (this.weight = weights.reduce((sum, weight) => sum + weight, 0));
  }

  /** Draws the meter for a weight, on the gym unless another entity is given. */
  SetLevelArt(level: number, target?: Entity): void {
    const { AnimState } = target ?? this.inst;
    if (level < 2) return AnimState.HideSymbol("meter_color2");
    AnimState.ShowSymbol("meter_color2");
    const skin = target && target !== this.inst ? field<string>(target, "gym_skin") : AnimState.GetSkinBuild();
    if (skin)
      AnimState.OverrideItemSkinSymbol("meter_color2", skin, `meter_color${level}`, this.inst.GUID, "mighty_gym");
    else AnimState.OverrideSymbol("meter_color2", "mighty_gym", `meter_color${level}`);
  }

  /** Draws whatever is in the slots, as after loading a save. */
  CheckForWeight(): void {
    if (this.inst.HasTag("burnt")) return;
    for (const slot of SLOTS) {
      const weight = this.weightIn(slot);
      if (!weight) continue;
      this.SetWeightSymbol(weight, slot);
      this.inst.AddTag("loaded");
    }
  }

  /** Draws a weight in a slot. */
  SetWeightSymbol(weight: Entity, slot: number): void {
    const art = weight.components.symbolswapdata;
    if (!art) return;
    if (part(weight, "pumpkincarvable")) this.game.unsupported("A carved pumpkin on a mighty_gym");
    if (!truthy(art.is_skinned)) this.inst.sg?.GoToState("place_weight", { slot });
    for (const on of [this.inst, this.strongman]) if (on) drawWeight(on, weight, slot);
  }

  /** Puts a weight in a slot, or in the first free one. A full gym drops the weight that it has had longest. */
  LoadWeight(weight: Entity, slot?: number): void {
    const { inst } = this;
    const inventory = need(inst, "inventory");
    if (slot === undefined && inventory.IsFull()) {
      inventory.DropItem(this.weightIn(this.full_drop_slot));
      this.sound("item_removed");
      this.full_drop_slot = 3 - this.full_drop_slot;
    }
    inventory.GiveItem(weight, slot);
    const taken = inventory.GetItemSlot(weight);
    if (!inst.IsValid() || taken === undefined) return;
    this.SetWeightSymbol(weight, taken);
    inst.AddTag("loaded");
    this.sound(`${materialOf(weight)}_place`);
    this.SetLevelArt(this.CalcWeight());
    if (this.strongman) this.showWeightTo(this.strongman);
  }

  /** Loads `replacement` in the slot that `weight` is in. */
  SwapWeight(weight: Entity, replacement: Entity): void {
    this.LoadWeight(replacement, need(this.inst, "inventory").GetItemSlot(weight));
  }

  /** Drops both weights. */
  UnloadWeight(): void {
    const { inst } = this;
    need(inst, "inventory").DropEverything();
    for (const symbol of SYMBOLS) inst.AnimState.ClearOverrideSymbol(symbol);
    this.full_drop_slot = 1;
    inst.RemoveTag("loaded");
    this.sound("item_removed");
    this.SetLevelArt(this.CalcWeight(), this.strongman);
  }

  protected weightIn(slot: number): Entity | undefined {
    return need(this.inst, "inventory").GetItemInSlot(slot);
  }

  protected showWeightTo(player: Entity): void {
    player.player_classified?.inmightygym.set(Math.max(0, this.weight - 1));
    this.SetLevelArt(this.weight, player);
  }

  private sound(name: string): void {
    this.inst.SoundEmitter?.PlaySound(`wolfgang1/mightygym/${name}`);
  }
}
