import type { Dict, List } from "../../../lua/index.js";
import type { ClassifiedField } from "../../actions/facts.js";
import type { ComponentTypes } from "../../core/components.js";
import type { Entity } from "../../core/entityscript.js";
import type { Actor } from "../../core/stategraph.js";
import type { Vector3 } from "../../core/vector3.js";
import type { Network } from "../../engine/network.js";
import type { Data, Value } from "../../types.js";

/** A net variable, typed as its commonest kind. */
interface Replicated {
  value(): number;
  set(value: Value): void;
  set_local(value: Value): void;
  push(): void;
}

/** What the server tells one player's client, and no other. */
export type PlayerClassified = Entity &
  Record<ClassifiedField, Replicated> & {
    _parent?: Player;
    currenttemperature: number;
    SetValue(inst: Entity, name: ClassifiedField, value: number): void;
    SetTemperature(inst: Entity, degrees: number): void;
    SetGhostMode(inst: Entity, ghost: boolean): void;
  };

declare module "../../core/entity/fields.js" {
  interface EntityFields {
    /** On a player: what the server tells its own client. */
    player_classified?: PlayerClassified;
  }
}

type Hook<A extends unknown[] = []> = (inst: Player, ...args: A) => void;

interface PlayerFields {
  components: Pick<ComponentTypes, "locomotor" | "talker" | "combat">;
  Network: Network;
  isplayer: boolean;
  userid: string;
  playercolour: Value;
  ghostenabled: boolean;
  starting_inventory?: List<string>;
  skeleton_prefab?: string;
  customidleanim?: Value;
  deathcause?: string;
  deathpkname?: string;
  last_death_position?: Vector3;
  /** The local player's screen. */
  HUD?: object;
  jointask?: { Cancel(): void };
  _scalesource?: Dict<Value, number>;
  _animscalesource?: Dict<Value, number>;
  _sleepinghandsitem?: Entity;
  _OnSave?: Hook<[data: Data]>;
  _OnPreLoad?: Hook<[data?: Data]>;
  _OnLoad?: Hook<[data?: Data]>;
  OnNewSpawn?: Hook;
  _OnNewSpawn?: Hook;
  _OnDespawn?: Hook<[migration?: Value]>;
  GetTemperature: (inst: Player) => number;
  ShowActions: Hook<[show: boolean]>;
  OnSleepIn: Hook;
  OnWakeUp: Hook;
}

/** A player. Its functions are fields of the entity, so each takes the player first. */
export type Player = Actor & Required<Pick<Entity, "Physics" | "Light" | "DynamicShadow">> & PlayerFields;
