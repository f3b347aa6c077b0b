// Tells clients which components of an entity offer actions, since they have none of those components themselves.
import { type Dict, get, items, type List, methodTableOf, Native, set } from "../../lua/index.js";
import type { GameContext } from "../context.js";
import type { Entity } from "../core/entityscript.js";
import { NativeEntity } from "../engine/entity.js";
import type { NetVariable } from "../engine/net-variables.js";

/** The net variables that carry an entity's `actioncomponents`, and each mod's. */
export interface ActionReplica {
  actioncomponents: NetVariable<List<number>>;
  modactioncomponents: Dict<string, NetVariable<List<number>>>;
}

function declareReplica(inst: Entity, modnames: string[]): void {
  const { G, GUID } = inst;
  const declare = (name: string, take: (ids: List<number>) => void): NetVariable<List<number>> => {
    const variable = G.net_bytearray(GUID, name, `${name}dirty`);
    if (!G.TheNet.GetIsMasterSimulation()) inst.ListenForEvent(`${name}dirty`, () => take(variable.value()));
    return variable;
  };
  const ofMod = (modname: string): [string, NetVariable<List<number>>] => [
    modname,
    declare(`modactioncomponents${modname}`, (ids) =>
      set((inst.modactioncomponents ??= inst.game.table({})), modname, ids),
    ),
  ];
  inst.actionreplica = {
    actioncomponents: declare("actioncomponents", (ids) => (inst.actioncomponents = ids)),
    modactioncomponents: new Map(modnames.map(ofMod)) as ActionReplica["modactioncomponents"],
  };
}

/** Has `AddNetwork` give each entity its `actionreplica`. */
export function replicateActions(game: GameContext): void {
  const { G, vm } = game;
  const methods = methodTableOf(game.realm, NativeEntity);
  const addNetwork = methods.get("AddNetwork");
  let modnames: string[] | undefined;
  const wrapper = new Native(
    "AddNetwork",
    (entity) => {
      const network = vm.call(addNetwork, [entity]);
      const inst = get(G.Ents, (game.realm.toJs(entity) as NativeEntity).guid);
      // The list of mods is final once there is a world.
      if (G.TheWorld) modnames ??= items(G.ModManager.GetServerModsNames());
      if (inst && !inst.actionreplica) declareReplica(inst, modnames ?? []);
      return network;
    },
    true,
  );
  methods.set("AddNetwork", wrapper);
}
