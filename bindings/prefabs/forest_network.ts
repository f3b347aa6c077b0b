import { rawTable } from "../../lua/index.js";
import { watch } from "../catalog/watcher.js";
import type { Entity } from "../core/entityscript.js";
import { prefabFile } from "../core/prefab.js";
import { Hook } from "../core/raw.js";

/** The components that it has in the game. The catalog does not list them. */
const COMPONENTS = new Set([
  ...["shardstate", "autosaver", "clock", "worldtemperature", "seasons", "worldreset", "worldvoter", "weather"],
  ...["moonstorms", "sharkboimanagerhelper", "wagpunk_floor_helper", "lunarhailbirdsoundmanager"],
]);
const ON_POST_INIT = new Hook("OnPostInit");

/** `TheWorld.net`: the entity that carries the world's net variables. */
export const forestNetwork = prefabFile({
  forest_network({ G }) {
    const inst = (G.TheWorld.net = G.CreateEntity());
    inst.persists = false;
    inst.entity.SetCanSleep(false);
    inst.entity.AddNetwork();
    inst.AddTag("CLASSIFIED");
    inst.entity.SetPristine();
    watch(inst.game, rawTable(inst.components), {
      keys: () => COMPONENTS,
      describe: (name) => `The component ${name} of TheWorld.net`,
    });
    return Object.assign(inst, { PostInit });
  },
});

function PostInit(inst: Entity): void {
  inst.LongUpdate(0);
  ON_POST_INIT.callEach(inst.game, inst.components);
}
