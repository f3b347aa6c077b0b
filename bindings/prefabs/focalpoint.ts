import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";

declare module "../types.js" {
  interface Globals {
    /** What the camera follows: an entity that goes with the local player. It is nil until there is a world. */
    TheFocalPoint: Entity;
  }
}

function PushTempFocus(inst: Entity, target?: Entity, minrange?: number, maxrange?: number, priority?: number): void {
  inst.components.focalpoint?.PushTempFocus(target, minrange, maxrange, priority);
}

/** The entity that the camera follows, and that plays the sounds which have no place. */
export const focalpoint = prefabFile({
  focalpoint({ G }) {
    const inst = G.CreateEntity();
    inst.entity.AddTransform();
    inst.entity.AddSoundEmitter();
    inst.entity.Hide();
    inst.AddTag("CLASSIFIED");
    inst.persists = false;
    const follow = (player?: Entity): void => {
      inst.entity.SetParent(player?.entity);
      inst.components.focalpoint?.RemoveAllFocusSources();
    };
    inst.ListenForEvent("playeractivated", (_world, player: Entity) => follow(player), G.TheWorld);
    inst.ListenForEvent("playerdeactivated", () => follow(), G.TheWorld);
    inst.AddComponent("focalpoint");
    return Object.assign(inst, { PushTempFocus });
  },
});
