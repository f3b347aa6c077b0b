import { type Dict, entries, Failure, get, type List, set, truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { tostring } from "../lua-values.js";
import type { Value } from "../types.js";
import { indexable, type Point } from "./shared/living.js";

type SavedPlaces = List<{ name: Value; x: number; y: number; z: number }>;

/** Points that it remembers by name, such as `home`. They are saved. */
export class KnownLocations extends Component {
  declare locations: Dict<Value, Point>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.locations = {};
  }

  /** Remembers a point, unless `keepOld` is set and there is one of that name. */
  RememberLocation(name: Value, point?: Point, keepOld?: Value): void {
    if (truthy(keepOld) && get(this.locations, name)) return;
    set(this.locations, name, point);
    const { x, y, z } = point ? indexable(point) : { x: 0, y: 0, z: 0 };
    if ([x, y, z].some((axis) => typeof axis === "number" && !Number.isFinite(axis))) {
      throw new Failure(`the location '${tostring(name)}' is not a finite point`);
    }
  }

  /** The point of that name. */
  GetLocation(name: Value): Point | undefined {
    return get(this.locations, name);
  }

  /** Forgets the point of that name. */
  ForgetLocation(name: Value): void {
    set(this.locations, name, undefined);
  }

  /** The points as plain data, or nil if there are none. */
  SerializeLocations(): SavedPlaces | undefined {
    const all = entries(this.locations).map(([name, { x, y, z }]) => ({ name, x, y, z }));
    return all.length > 0 ? this.game.table(all) : undefined;
  }

  /** Remembers each point of such data. */
  DeserializeLocations(places: SavedPlaces): void {
    for (const [, { name, x, y, z }] of entries(places)) this.RememberLocation(name, this.G.Vector3(x, y, z));
  }

  OnSave(): { locations: SavedPlaces } | undefined {
    const locations = this.SerializeLocations();
    return locations && { locations };
  }

  OnLoad(data?: { locations?: SavedPlaces }): void {
    if (data?.locations) this.DeserializeLocations(data.locations);
  }

  GetDebugString(): string {
    return entries(this.locations)
      .map(([name, point]) => `${tostring(name)}: ${tostring(point)} `)
      .join("");
  }
}
