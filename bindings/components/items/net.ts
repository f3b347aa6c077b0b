import { LuaTable, rawTable } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { tostring } from "../../lua-values.js";

/** A net variable, as the replicas of items use one. */
export interface Net<T> {
  set(value: T): void;
  value(): T;
}

type Kind = "bool" | "tinybyte" | "smallbyte" | "byte" | "ushortint" | "float" | "hash" | "string" | "entity";

/** Declares a net variable. `set` and `value` are not capitalised, so only the engine's own object passes `self`. */
export function net<T>(inst: { GUID: number; game: GameContext }, kind: Kind, name: string, dirty?: string): Net<T> {
  const declare = (inst.game.G as unknown as Record<string, (...args: unknown[]) => Net<T>>)[`net_${kind}`];
  return declare(inst.GUID, name, dirty);
}

/**
 * The game keeps private net variables on a `*_classified` entity. Here they are on the owner, and a table stands in
 * for that entity, reporting whatever else is asked of it.
 */
export class Classified {
  private readonly metatables = new Map<string, LuaTable>();

  constructor(private readonly game: GameContext) {}

  standIn<T extends object>(prefab: string, variables: T): T {
    const { game } = this;
    let metatable = this.metatables.get(prefab);
    if (metatable === undefined) {
      const missing = (_: unknown, key: unknown): never => game.unsupported(`${prefab}.${tostring(key)}`);
      this.metatables.set(prefab, (metatable = LuaTable.from({ __index: game.realm.toLua(missing) })));
    }
    const table = game.table(variables);
    rawTable(table).metatable = metatable;
    return table;
  }
}
