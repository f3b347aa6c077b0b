import {
  type Dict,
  entries,
  get,
  invoke,
  isTable,
  type List,
  LuaTable,
  type LuaValue,
  truthy,
} from "../../../lua/index.js";
import type { Data, Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { Hook, isDrained, keysOf, tableOf } from "../raw.js";
import { componentOf } from "./components.js";
import { EntityIcons } from "./icons.js";

/** All that is saved of one entity. */
export interface SaveRecord {
  prefab: string;
  /** The GUID that it had, if something refers to it. */
  id?: number;
  x?: number;
  y?: number;
  z?: number;
  /** Its platform, and its place on that. */
  puid?: number;
  rx?: number;
  ry?: number;
  rz?: number;
  age?: number;
  skinname?: string;
  skin_id?: Value;
  alt_skin_ids?: Value;
  data?: Data;
}

/** The entities of a save, by the GUIDs that they had. */
export type NewEntities = Dict<number | Entity, { entity: Entity; data?: Data }>;

const ON_SAVE = new Hook("OnSave");
const ON_LOAD = new Hook("OnLoad");
const LOAD_POST_PASS = new Hook("LoadPostPass");
/** In a component's data, asks that loading add the component. */
const ADD_IF_MISSING = "add_component_if_missing";

/** A position as it is saved: floored to thousandths, with no height at ground level. */
function rounded(point: number[]): [x: number, y: number | undefined, z: number] {
  const [x, y, z] = point.every(Number.isFinite) ? point.map((part) => Math.floor(part * 1000) / 1000) : [0, 0, 0];
  return [x, y || undefined, z];
}

function addIfAsked(inst: Entity, name: string, saved: Value): void {
  if (componentOf(inst, name) === undefined && isTable(saved) && truthy(get(saved, ADD_IF_MISSING)))
    inst.AddComponent(name);
}

/** Saving and loading. */
export abstract class EntitySaving extends EntityIcons {
  /** Adds to `data`, after its components have. It may return a list of the GUIDs that the data refers to. */
  declare OnSave?: (inst: Entity, data: Data) => Value;
  /** Runs before its components load. `data` is nil if nothing was saved. */
  declare OnPreLoad?: (inst: Entity, data: Data | undefined, newents?: NewEntities) => void;
  /** Runs after its components have loaded. */
  declare OnLoad?: (inst: Entity, data: Data | undefined, newents?: NewEntities) => void;
  /** Runs once every saved entity exists. */
  declare OnLoadPostPass?: (inst: Entity, newents: NewEntities, data: Data | undefined) => void;
  declare temp_save_platform_pos?: boolean;

  /** What it and its components want saved, and the GUIDs that this refers to. Nothing, if there is neither. */
  GetPersistData(this: Entity): [data?: Data, references?: List<number>] {
    const { game, $realm: realm } = this;
    const [data, references] = [new LuaTable(), new LuaTable()];
    const refer = (guids: LuaValue): void => {
      if (guids instanceof LuaTable) for (const [, guid] of guids.entries()) references.push(guid);
    };
    const components = tableOf(this.components);
    for (const name of keysOf(components)) {
      const [saved, guids] = ON_SAVE.call(game, components?.get(name));
      if (saved instanceof LuaTable && !isDrained(saved)) {
        data.set(name, saved);
        if (truthy(saved.get(ADD_IF_MISSING))) data.set(ADD_IF_MISSING, true);
      }
      refer(guids);
    }
    refer(ON_SAVE.call(game, this.$raw, data)[0]);
    return isDrained(data) && isDrained(references)
      ? []
      : [realm.toJs(data) as Data, realm.toJs(references) as List<number>];
  }

  /** Restores what `GetPersistData` gave: `OnPreLoad`, then the components, then `OnLoad`. */
  SetPersistData(this: Entity, data?: Data, newents?: NewEntities): void {
    if (data && truthy(data[ADD_IF_MISSING]))
      for (const [name, saved] of entries<Value>(data)) addIfAsked(this, name, saved);
    this.OnPreLoad?.(this, data, newents);
    const table = tableOf(data);
    for (const name of keysOf(table)) {
      const saved = this.$realm.toJs(table?.get(name));
      if (saved === undefined || typeof name !== "string") continue;
      addIfAsked(this, name, saved);
      ON_LOAD.call(this.game, tableOf(this.components)?.get(name), saved, newents);
    }
    this.OnLoad?.(this, data, newents);
  }

  /** Lets the components that saved something, then the entity, find the entities that they refer to. */
  LoadPostPass(this: Entity, newents: NewEntities, data?: Data): void {
    for (const [name, saved] of tableOf(data)?.entries() ?? []) {
      LOAD_POST_PASS.call(this.game, tableOf(this.components)?.get(name), newents, saved);
    }
    this.OnLoadPostPass?.(this, newents, data);
  }

  /** The record that `SpawnSaveRecord` remakes it from, and the GUIDs that the record refers to. */
  GetSaveRecord(this: Entity): [record: SaveRecord, references?: List<number>] {
    const position = this.Transform.GetWorldPosition();
    const record = this.game.table({ prefab: this.prefab } as SaveRecord);
    if (this.temp_save_platform_pos || this.entity.HasTag("player")) {
      record.age = this.Network?.GetPlayerAge();
      const platform = this.GetCurrentPlatform();
      if (platform) {
        record.puid = invoke(componentOf(platform, "walkableplatform") as object, "GetUID")[0] as number;
        [record.rx, record.ry, record.rz] = rounded(platform.entity.WorldToLocalSpace(...position));
      }
    }
    [record.x, record.y, record.z] = rounded(position);
    record.skinname = this.skinname;
    record.skin_id = this.skin_id;
    record.alt_skin_ids = this.alt_skin_ids;
    const [data, references] = this.GetPersistData();
    record.data = data;
    return [record, references];
  }
}
