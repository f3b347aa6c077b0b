import { type Dict, entries, get, set } from "../../../lua/index.js";
import { Script } from "../../base.js";
import { classOf } from "../../core/class.js";
import type { Callback, Value } from "../../types.js";

/** One function that listens to an `EventProcessor`. */
export class Handler extends Script {
  declare event: Value;
  declare fn: (...args: Value[]) => void;
  declare processor: EventProcessor;

  _ctor(event: Value, fn: Callback, processor: EventProcessor): void {
    Object.assign(this, { event, fn, processor });
  }

  /** Stops listening. */
  Remove(): void {
    this.processor.RemoveHandler(this);
  }
}

/** Functions to call, by event. */
export class EventProcessor extends Script {
  declare events: Dict<Value, Dict<Handler, boolean>>;

  _ctor(): void {
    this.events = {};
  }

  /** Has `fn` called for an event. */
  AddEventHandler(event: Value, fn: Callback): Handler {
    const handler = classOf(this.game, Handler)(event, fn, this);
    if (!get(this.events, event)) set(this.events, event, {});
    set(this.GetHandlersForEvent(event), handler, true);
    return handler;
  }

  /** Undoes `AddEventHandler`. */
  RemoveHandler(handler?: Handler): void {
    if (handler) set(this.GetHandlersForEvent(handler.event), handler, undefined);
  }

  /** The set of an event's handlers. */
  GetHandlersForEvent(event: Value): Dict<Handler, boolean> {
    return get(this.events, event) ?? this.game.table({});
  }

  /** Calls each handler of an event. */
  HandleEvent(event: Value, ...args: Value[]): void {
    const handlers = get(this.events, event) ?? {};
    for (const [handler] of entries<Handler, boolean>(handlers)) if (get(handlers, handler)) handler.fn(...args);
  }
}
