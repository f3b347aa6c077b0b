import { prefabFile } from "../core/prefab.js";

/** `TheWorld.minimap`: the entity that draws the map. */
export const minimap = prefabFile({
  minimap({ G }) {
    const inst = G.CreateEntity();
    inst.entity.AddUITransform();
    inst.entity.AddMiniMap();
    inst.entity.SetCanSleep(false);
    inst.AddTag("minimap");
    return inst;
  },
});
