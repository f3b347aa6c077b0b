import type { GameContext } from "../bindings/context.js";
import type { Entity } from "../bindings/core/entityscript.js";
import { Entities, EngineClock } from "../bindings/engine/index.js";
import type { Observer } from "../bindings/host.js";

/** How many of each kind are kept. */
const HISTORY_LENGTH = 10000;

/** Something that an entity did. Strings are Lua's. */
export interface Happening {
  inst: Entity | undefined;
  /** The event, the sound's path, or the animation. */
  name: string;
  /** The game time, in seconds. */
  time: number;
}

/** A list that keeps its latest items. */
export class Recent<T> {
  private items: T[] = [];

  add(item: T): void {
    if (this.items.push(item) >= 2 * HISTORY_LENGTH) this.items.splice(0, HISTORY_LENGTH);
  }

  /** Oldest first. */
  all(): T[] {
    return this.items.slice(-HISTORY_LENGTH);
  }

  clear(): void {
    this.items = [];
  }
}

/** Remembers a game's latest events, sounds and animations. Give it to a session as its `observer`. */
export class History implements Observer {
  readonly events = new Recent<Happening & { data: unknown }>();
  readonly sounds = new Recent<Happening & { channel: string | undefined }>();
  readonly animations = new Recent<Happening & { loop: boolean }>();
  private entities!: Entities;
  private clock!: EngineClock;

  attach(game: GameContext): void {
    this.entities = game.service(Entities);
    this.clock = game.service(EngineClock);
  }

  event(guid: number, name: string, data: unknown, inst?: Entity): void {
    this.events.add({ inst: inst ?? this.entity(guid), name, time: this.clock.seconds, data });
  }

  sound(guid: number, name: string, channel: string | undefined): void {
    this.sounds.add({ inst: this.entity(guid), name, time: this.clock.seconds, channel });
  }

  animation(guid: number, name: string, loop: boolean): void {
    this.animations.add({ inst: this.entity(guid), name, time: this.clock.seconds, loop });
  }

  clear(): void {
    for (const list of [this.events, this.sounds, this.animations]) list.clear();
  }

  private entity(guid: number): Entity | undefined {
    return this.entities.all.get(guid)?.script;
  }
}
