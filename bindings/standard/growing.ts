import { Functions } from "../base.js";
import type { Pickable } from "../components/pickable.js";
import type { Entity } from "../core/entityscript.js";

function followWinter(pickable: Pickable, winter: boolean): void {
  if (winter) pickable.Pause();
  else pickable.Resume();
}

/** Helpers for plants. */
export class GrowingHelpers extends Functions {
  /** Pauses the `pickable` of `inst` each winter. */
  MakeNoGrowInWinter(inst: Entity): void {
    const pickable = inst.components.pickable!;
    pickable.WatchWorldState!("iswinter", followWinter);
    followWinter(pickable, this.G.TheWorld.state.iswinter);
  }

  /** Does nothing, as in the game, which keeps it for old mods. */
  MakeDragonflyBait(): void {}
}
