import type { Dict, List } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { Callback, Value } from "../../types.js";
import type { Action } from "../../actions/action.js";
import type { BufferedAction } from "../../actions/buffered-action.js";
import type { ComponentTypes, ReplicaTypes } from "../components.js";
import type { Entity } from "../entityscript.js";
import type { Periodic } from "../periodic.js";
import type { StateGraphInstance } from "../stategraph/instance.js";
import type { EngineParts, NativeEntity } from "./engine-parts.js";

/** Callbacks, by event and then by the entity at the other end. */
export type Listeners = Dict<string, Dict<Entity, List<Callback>>>;

export interface EntityFields extends EngineParts {}

/** The state of an entity. */
export abstract class EntityFields extends Script {
  /** The engine's half of the entity. */
  declare entity: NativeEntity;
  /** Its number, and its key in `Ents`. */
  declare GUID: number;
  /** The name of the prefab that made it. */
  declare prefab?: string;
  /** The name that players see. */
  declare name?: string;
  /** The game time at which it was made. */
  declare spawntime: number;
  /** Whether it is saved. Starts true. */
  declare persists: boolean;
  /** True of a player. */
  declare isplayer?: boolean;
  /** A player's user id. */
  declare userid?: string;
  declare inlimbo: boolean;
  declare forcedoutoflimbo?: boolean;
  /** True until the engine first says whether it is awake. */
  declare sleepstatepending?: boolean;

  /** Its components, by name. */
  declare components: Partial<ComponentTypes>;
  declare lower_components_shadow: Dict<string, boolean>;
  /** The halves of its components that clients have too, by name. */
  declare replica: Partial<ReplicaTypes>;
  declare actioncomponents: List<number>;
  declare updatecomponents?: Dict<object, string>;
  declare updatestaticcomponents?: Dict<object, string>;
  declare wallupdatecomponents?: Dict<object, string>;

  /** The callbacks for its own events, by event and listener. */
  declare event_listeners?: Listeners;
  /** The callbacks that it has registered, by event and source. */
  declare event_listening?: Listeners;
  declare worldstatewatching?: Dict<string, List<Callback>>;
  /** The set of its timed tasks that have not ended. */
  declare pendingtasks?: Dict<Periodic, boolean>;

  declare parent?: Entity;
  /** The set of entities that move with it, and are removed with it. */
  declare children?: Dict<Entity, boolean>;
  /** The platform that it stands on. */
  declare platform?: Entity;
  declare platformfollowers?: Dict<Entity, boolean>;

  /** Its running stategraph. */
  declare sg?: StateGraphInstance;
  declare brain?: object;
  /** The action that it is performing. */
  declare bufferedaction?: BufferedAction;
  declare inherentactions?: Dict<Action, boolean>;
  declare inherentsceneaction?: Action;
  declare inherentscenealtaction?: Action;

  declare skinname?: string;
  declare skin_id: Value;
  declare alt_skin_ids: Value;

  /** Runs last of all when it is removed. */
  declare OnRemoveEntity?: (inst: Entity) => void;
  /** Runs when it falls asleep, before its components hear. */
  declare OnEntitySleep?: (inst: Entity) => void;
  /** Runs when it wakes, before its components hear. */
  declare OnEntityWake?: (inst: Entity) => void;
  /** Runs on a client once the server's state has arrived. */
  declare OnEntityReplicated?: (inst: Entity) => void;
  /** Runs at a `LongUpdate`, before its components do. */
  declare OnLongUpdate?: (inst: Entity, dt: number) => void;
}
