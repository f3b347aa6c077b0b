import type { Entity } from "../../bindings/core/entityscript.js";
import { Entities, type NativeEntity } from "../../bindings/engine/index.js";
import { messageFor } from "../../bindings/messages.js";
import { placeIn } from "../../bindings/modding/paths.js";
import { type Bound, Closure, decodeText, entries, get, invoke, isTable, type LuaKey } from "../../lua/index.js";
import { LuaTable, rawTable, type StackEntry, truthy } from "../../lua/index.js";
import { LuaError } from "../errors.js";
import type { Session } from "../session.js";
import type { SavedEntity, SavedGame } from "./format.js";
import { starters } from "./updates.js";
import { pack, type Saved, Unsaveable } from "./values.js";

/** Asks the entities of one game what they want saved. Where the session recovers from errors, one that fails is left out. */
export class Writer {
  private readonly referred = new Set<unknown>();

  /** The prefabs that are yet to get their first update, by the entity whose record holds them. */
  private readonly starting = new Map<NativeEntity, Set<string>>();

  constructor(private readonly session: Session) {
    for (const { root, prefab } of starters(session.game))
      this.starting.set(root, (this.starting.get(root) ?? new Set<string>()).add(prefab));
  }

  /** The entities that the game would save, oldest first, and then the world. */
  world(): Pick<SavedGame, "entities" | "world"> {
    const { game } = this.session;
    const saved = new Map<number, SavedEntity>();
    for (const { script: inst, guid } of [...game.service(Entities).all.values()]) {
      if (!inst || !truthy(inst.persists) || inst.prefab === undefined || !inst.Transform) continue;
      const record = inst.IsValid() && inst.entity.GetParent() === undefined ? this.entity(inst) : undefined;
      if (record !== undefined) saved.set(guid, record);
    }
    const { TheWorld } = game.G;
    const parts = { data: TheWorld, net: TheWorld.net, shard: get(TheWorld, "shard") as Entity | undefined };
    const world = Object.entries(parts).map(([part, inst]) => [part, inst && this.ask(inst, "GetPersistData")]);
    return {
      world: Object.fromEntries(world.filter(([, data]) => data !== undefined)) as SavedGame["world"],
      entities: [...saved].map(([id, entity]) => (this.referred.has(id) ? { ...entity, id } : entity)),
    };
  }

  entity(inst: Entity): SavedEntity | undefined {
    const record = this.ask(inst, "GetSaveRecord");
    if (record === undefined) return undefined;
    const starting = this.starting.get(inst.entity);
    return { prefab: decodeText(String(inst.prefab)), record, starting: starting && [...starting].sort() };
  }

  private ask(inst: Entity, method: "GetSaveRecord" | "GetPersistData"): Saved | undefined {
    const { game, findings, options, vm } = this.session;
    let result: unknown;
    game.guard(() => {
      const [data, references] = invoke(inst, method);
      if (isTable(references))
        for (const guid of [inst.GUID, ...entries(references).map(([, id]) => id)]) this.referred.add(guid);
      result = data;
    });
    if (!isTable(result)) return undefined;
    try {
      return pack(vm, rawTable(result));
    } catch (error) {
      if (!(error instanceof Unsaveable)) throw error;
      const isRecord = method === "GetSaveRecord";
      const owner = ownerIn(rawTable(result), error.keys, String(inst.prefab));
      const message = messageFor("unsaveable", [owner, error.pathFrom(isRecord ? "" : "data"), error.what]);
      const stack = this.placeOf(inst, error.keys[Number(isRecord)]);
      const report = findings.add({ severity: "error", code: "unsaveable", message, stack });
      if (options.recover) return undefined;
      throw new LuaError(report, this.session.side);
    }
  }

  /** Where the `OnSave` that wrote a key of an entity's data is defined. */
  private placeOf(inst: Entity, key: LuaKey | undefined): StackEntry[] {
    const component = key === undefined ? undefined : get(inst.components as object, key);
    const fn = (get(isTable(component) ? component : inst, "OnSave") as Bound | undefined)?.$raw;
    return fn instanceof Closure ? placeIn(fn.proto.source, fn.proto.linedefined) : [];
  }
}

/** An item's record lies within its holder's, and it is the item that wrote the bad value. */
function ownerIn(record: LuaTable, keys: readonly LuaKey[], prefab: string): string {
  let owner = prefab;
  for (let at = 0, table = record; at + 1 < keys.length; at++) {
    const next = table.get(keys[at]);
    if (!(next instanceof LuaTable)) break;
    table = next;
    const inner = table.get("prefab");
    if (typeof inner === "string" && keys[at + 1] === "data") owner = `${inner} in ${owner}`;
  }
  return owner;
}
