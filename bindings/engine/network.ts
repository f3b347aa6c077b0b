import type { List } from "../../lua/index.js";
import type { Entity } from "../core/entityscript.js";
import type { Value } from "../types.js";
import type { Client } from "./connection.js";
import type { NativeEntity } from "./entity.js";
import { type Name, Part } from "./object.js";

export interface Network {
  IsBorrowed(): boolean;
  SetPlayerEquip(slot?: Value, item?: Name): void;
  SetPlayerSkillSelection(selection?: Value): void;
  SetPlayerSkin(...skins: Name[]): void;
}

/** Makes an entity exist on clients too, and ties a player to its user. */
export class Network extends Part {
  static override readonly answers = { IsBorrowed: false };

  /** The user whose player this is. */
  owner: Client | undefined = undefined;
  /** The one entity whose user is sent this one, if it is not for everyone. */
  classifiedTarget: NativeEntity | undefined = undefined;
  /** The same on the server and its clients. */
  id = this.entity.guid;
  private age = 0;

  /** Sends the entity only to the user of `target`, or with nil to everyone. */
  SetClassifiedTarget(target?: Entity): void {
    this.classifiedTarget = target === undefined ? undefined : this.entity.entities.all.get(target.GUID);
    this.entity.touch();
  }

  /** The number by which the server and its clients know the entity. */
  GetNetworkID(): number {
    return this.id;
  }

  /** Its user's id, or an empty string. */
  GetUserID(): string {
    return this.owner?.userid ?? "";
  }

  /** Its user's name, or an empty string. */
  GetClientName(): string {
    return this.owner?.name ?? "";
  }

  /** Its user's colour: red, green, blue and alpha. */
  GetPlayerColour(): List<number> {
    return this.game.table(this.owner?.colour ?? [1, 1, 1, 1]);
  }

  /** Whether its user is an administrator. */
  IsServerAdmin(): boolean {
    return this.owner?.admin ?? true;
  }

  /** Records the days that the player has survived. */
  SetPlayerAge(days: number = 0): void {
    this.age = days;
    if (this.owner !== undefined) this.owner.playerage = days;
  }

  /** The days that the player has survived. */
  GetPlayerAge(): number {
    return this.age;
  }

  /** Sets `USERFLAGS` of its user. */
  AddUserFlag(flags: number = 0): void {
    if (this.owner !== undefined) this.owner.userflags |= flags;
  }

  /** Clears `USERFLAGS` of its user. */
  RemoveUserFlag(flags: number = 0): void {
    if (this.owner !== undefined) this.owner.userflags &= ~flags;
  }

  /** The `USERFLAGS` of its user. */
  GetUserFlags(): number {
    return this.owner?.userflags ?? 0;
  }
}

/** Makes an entity exist on every shard. There is only one. */
export class ShardNetwork extends Part {}

/** Links the world to the other shards. There are none. */
export class ShardClient extends Part {}

/** Lets a client's own entity sleep. */
export class ClientSleepable extends Part {}

/** Keeps an entity awake on the server. */
export class ServerNonSleepable extends Part {}
