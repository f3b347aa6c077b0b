import { get, set } from "../../lua/index.js";
import { Script } from "../base.js";
import type { Entity } from "../core/entityscript.js";
import { net, type Net } from "./items/net.js";

/** Sets `inst.name`, to its prefab's name if given none. */
export function showName(inst: Entity, name: string | undefined): void {
  set(inst, "name", name ?? get(inst.G.STRINGS.NAMES, (inst.prefab as string).toUpperCase()));
}

/** Carries an entity's own name to clients. */
export class NamedReplica extends Script {
  declare inst: Entity;
  declare _name: Net<string>;
  declare _author_netid: Net<string>;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this._name = net(inst, "string", "named._name", "namedirty");
    this._author_netid = net(inst, "string", "named._author_netid", "authordirty");
    if (this.G.TheWorld.ismastersim) return;
    inst.ListenForEvent("namedirty", () => showName(inst, this._name.value() || undefined));
    inst.ListenForEvent("authordirty", () => set(inst, "name_author_netid", this._author_netid.value() || undefined));
  }

  /** Tells clients its name and who chose it. An empty name means the prefab's. */
  SetName(name: string, author: string): void {
    if (!this.G.TheWorld.ismastersim) return;
    this._name.set(name);
    this._author_netid.set(author);
  }
}
