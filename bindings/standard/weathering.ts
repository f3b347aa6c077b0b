import { truthy } from "../../lua/index.js";
import { Functions } from "../base.js";
import type { Floater, FloatScale, FloatSwap } from "../components/floater.js";
import { need } from "../components/items/lookup.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";

declare module "../types.js" {
  interface Globals extends Omit<WeatheringHelpers, keyof Functions> {}
}

/** The helpers that ready an entity for water and snow. */
export class WeatheringHelpers extends Functions {
  /** Adds and sets up `floater`. Call it on both sides. */
  MakeInventoryFloatable(
    inst: Entity,
    size = "small",
    offset?: number,
    scale?: FloatScale,
    swapBank?: Value,
    frame?: number,
    swap?: FloatSwap,
  ): Floater {
    inst.AddComponent("floater");
    const floater = need(inst, "floater");
    floater.SetSize(size);
    if (offset !== undefined) floater.SetVerticalOffset(offset);
    if (truthy(scale)) floater.SetScale(scale);
    if (truthy(swapBank)) floater.SetBankSwapOnFloat(swapBank, frame, swap);
    else if (swap) floater.SetSwapData(swap);
    return floater;
  }

  /** Gives it a hidden layer of snow, and the tag `SnowCovered`. */
  MakeSnowCoveredPristine(inst: Entity): void {
    inst.AnimState.OverrideSymbol("snow", "snow", "snow");
    inst.AddTag("SnowCovered");
    inst.AnimState.Hide("snow");
  }

  /** Shows its snow if the world has any. Lunar hail is not modelled, so it gains no `lunarhailbuildup`. */
  MakeSnowCovered(inst: Entity): void {
    if (!inst.HasTag("SnowCovered")) this.G.MakeSnowCoveredPristine(inst);
    if (this.G.TheWorld.state.issnowcovered) inst.AnimState.Show("snow");
    else inst.AnimState.Hide("snow");
  }
}
