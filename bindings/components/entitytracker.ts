import { type Dict, entries, get, items, type List, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";

type SavedLinks = { entities?: List<{ name: Value; GUID: number }> };

/** Entities that it remembers by name, across saves, until they are removed. */
export class EntityTracker extends Component {
  declare entities: Dict<Value, { inst: Entity; onremove: () => void }>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.entities = {};
  }

  OnRemoveFromEntity(): void {
    for (const [, { inst, onremove }] of entries(this.entities))
      this.inst.RemoveEventCallback("onremove", onremove, inst);
  }

  /** Remembers `other` under `name`. */
  TrackEntity(name: Value, other?: Entity): void {
    const onremove = (): void => set(this.entities, name, undefined);
    set(this.entities, name, { inst: other, onremove });
    this.inst.ListenForEvent("onremove", onremove, other);
  }

  /** Forgets the entity of that name. */
  ForgetEntity(name: Value): void {
    const known = get(this.entities, name);
    if (!known) return;
    this.inst.RemoveEventCallback("onremove", known.onremove, known.inst);
    set(this.entities, name, undefined);
  }

  /** The entity of that name. */
  GetEntity(name: Value): Entity | undefined {
    return get(this.entities, name)?.inst;
  }

  OnSave(): [data?: SavedLinks, references?: List<number>] {
    const entities = entries(this.entities).map(([name, { inst }]) => ({ name, GUID: inst.GUID }));
    return entities.length > 0 ? [{ entities }, entities.map(({ GUID }) => GUID)] : [];
  }

  LoadPostPass(loaded: Dict<number, { entity: Entity }>, data: SavedLinks): void {
    for (const { name, GUID } of items(data.entities ?? [])) {
      const found = get(loaded, GUID);
      if (found) this.TrackEntity(name, found.entity);
    }
  }

  GetDebugString(): string {
    return `\n${entries(this.entities)
      .map(([name, { inst }]) => `    --${tostring(name)}: ${tostring(inst)}\n`)
      .join("")}`;
  }
}
