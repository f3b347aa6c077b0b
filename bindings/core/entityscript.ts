import { sprintf, tostring } from "../lua-values.js";
import type { NativeEntity } from "./entity/engine-parts.js";
import { Replicas } from "./entity/replicas.js";
import { EntitySaving } from "./entity/saving.js";
import { Hook, keysOf, tableOf } from "./raw.js";

export type Entity = EntityScript;

const GET_DEBUG_STRING = new Hook("GetDebugString");

/** A thing in the world: the `inst` of the game's scripts. Its methods are in `entity/`, by job. */
export class EntityScript extends EntitySaving {
  static readonly aliases = {
    HasAllTags: "HasTags",
    HasAnyTag: "HasOneOfTags",
    InterruptBufferedAction: "ClearBufferedAction",
    IsOnWater: "IsOnOcean",
  };

  /** Gives a line for `GetDebugString`. */
  declare debugstringfn?: (inst: Entity) => string;

  _ctor(entity: NativeEntity): void {
    this.entity = entity;
    this.components = {};
    this.lower_components_shadow = {};
    this.GUID = entity.GetGUID();
    this.spawntime = this.G.GetTime();
    this.sleepstatepending = true;
    this.persists = true;
    this.inlimbo = false;
    this.actioncomponents = [];
    this.replica = this.game.service(Replicas).tableFor(this);
  }

  __tostring(): string {
    return `${this.GUID} - ${this.prefab ?? ""}${this.inlimbo ? "(LIMBO)" : ""}`;
  }

  /** A description of it and its components, over several lines. */
  GetDebugString(): string {
    if (!this.IsValid()) return `${tostring(this)} <INVALID>`;
    const lines = [
      `${tostring(this)}${this.IsAsleep() ? " <ASLEEP>" : ""}${sprintf(" age %2.2f", this.GetTimeAlive())}`,
      `${this.entity.GetDebugString()}Buffered Action: ${tostring(this.bufferedaction)}`,
    ];
    if (this.sg) lines.push(`SG:${tostring(this.sg)}`);
    if (this.debugstringfn) lines.push(`DebugString: ${this.debugstringfn(this)}`);
    lines.push("-----------");
    const components = tableOf(this.components);
    for (const name of keysOf(components).sort()) {
      const [description] = GET_DEBUG_STRING.call(this.game, components?.get(name));
      if (description) lines.push(`${tostring(name)}: ${tostring(description)}`);
    }
    return `${lines.join("\n")}\n`;
  }
}
