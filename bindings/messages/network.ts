/** The part of the catalogue that is about the network and saves. */
export const networkMessages = {
  rpcArgumentCount: (method: string, count: number, most: number) =>
    `${method} was given ${count} values to send, and an RPC carries at most ${most}.`,
  rpcArgumentType: (method: string, position: number, type: string) =>
    `Invalid RPC data type: value #${position} of ${method} is a ${type}. An RPC carries only nil, booleans, ` +
    `numbers, strings and networked entities${type === "table" ? ". Send a table as a string, with json.encode" : ""}.`,
  rpcLocalEntity: (method: string, position: number) =>
    `Value #${position} of ${method} is an entity with no Network, so it arrives as nil.`,
  rpcUnknown: (method: string) =>
    `${method} needs an RPC as its first argument, and there is no such RPC. Add its handler first, on every side.`,
  rpcNoHandler: (namespace: string, id: string) =>
    `The RPC ${id} of ${namespace} arrived, and this side has no handler for it, so the game drops it. ` +
    `Add the same handlers, in the same order, on the server and on clients.`,
  rpcFlood: (limit: number) => `A player sent over ${limit} RPCs in one tick, and the game drops the rest.`,
  netOneSide: (name: string, prefab: string, side: "the server" | "the client") =>
    `The net variable ${name} of ${prefab} is declared only on ${side}, so clients cannot read the entity. ` +
    `Declare it on both sides, before the check of TheWorld.ismastersim.`,
  netKind: (name: string, prefab: string, onServer: string, onClient: string) =>
    `The net variable ${name} of ${prefab} is a ${onServer} on the server and a ${onClient} on the client.`,
  netOrder: (name: string, other: string, prefab: string) =>
    `The net variable ${name} of ${prefab} is declared before ${other} on the server, and after it on the client. ` +
    `Declare them alike on both sides.`,
  netNoPrefab: (prefab: string) =>
    `Clients have no prefab ${prefab}, so they cannot see it. If a mod defines it, set all_clients_require_mod.`,
  unsaveable: (owner: string, key: string, what: string) =>
    `${owner} cannot be saved: ${key} is ${what}. A save holds only booleans, finite numbers, strings and tables of these.`,
  savedPrefabKept: (prefab: string) =>
    `The save has a ${prefab}, and no such prefab is loaded. It is left out of the world, and kept for the next save.`,
  savedPrefabLost: (prefab: string, owner: string) =>
    `The saved ${owner} needs a ${prefab}, and no such prefab is loaded. As in the game, the next save will lack it.`,
  savedModMissing: (mod: string) =>
    `The save was made with the mod ${mod}, which is not loaded. Data that it added to entities will not be saved again.`,
};
