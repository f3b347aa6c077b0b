import { get, len, type List, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf } from "../lua-values.js";
import { random } from "../random.js";
import { needReplica } from "./items/lookup.js";
import { showName } from "./named_replica.js";

interface NameData {
  name?: string;
  nameformat?: string;
  name_author_netid?: string;
}

/** Gives an entity a name of its own. */
export class Named extends Component {
  declare name?: string;
  /** A format with one `%s`, which the name is shown through. */
  declare nameformat?: string;
  declare name_author_netid?: string;
  /** The names that `PickNewName` picks from. */
  declare possiblenames?: List<string>;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  /** Names it, or with nil gives it its prefab's name again. `author` is the user id of whoever chose the name. */
  SetName(name?: string, author?: string): void {
    this.name = name;
    this.name_author_netid =
      author === undefined ? undefined : (this.G.TheNet.GetNetIdForUser(author) as string | undefined);
    if (name !== undefined) return this.publish(name);
    showName(this.inst, undefined);
    needReplica(this.inst, "named").SetName("", "");
  }

  /** Gives it one of `possiblenames`, at random. */
  PickNewName(): void {
    const names = this.possiblenames ?? [];
    if (len(names) === 0) return;
    this.name = get(names, 1 + Math.floor(random(this.game) * len(names)));
    this.publish(this.name as string);
  }

  OnSave(): NameData | undefined {
    const { name, nameformat, name_author_netid } = this;
    return name === undefined ? undefined : { name, nameformat, name_author_netid };
  }

  OnLoad(data?: NameData): void {
    if (data?.name === undefined) return;
    const { name, nameformat, name_author_netid } = data;
    Object.assign(this, { name, nameformat, name_author_netid });
    this.publish(name);
  }

  private publish(name: string): void {
    const shown = this.nameformat === undefined ? name : sprintf(this.nameformat, name);
    showName(this.inst, shown);
    set(this.inst, "name_author_netid", this.name_author_netid);
    needReplica(this.inst, "named").SetName(shown, this.name_author_netid ?? "");
  }
}
