import { entries, Failure, get, insert, invoke, isTable, len, type List, truthy } from "../../../lua/index.js";
import { or, sprintf, tostring } from "../../lua-values.js";
import type { Data, Value } from "../../types.js";
import type { BufferedAction } from "../../actions/buffered-action.js";
import { componentOf } from "../entity/components.js";
import type { Entity } from "../entityscript.js";
import type { Actor, StateGraph } from "./definitions.js";
import { StateKeeping } from "./states.js";

/** A stategraph running on one entity: `inst.sg`. */
export class StateGraphInstance extends StateKeeping {
  /** The events that wait for the end of the tick. */
  declare bufferedevents: List<{ name: string; data: Value }>;
  /** True between `Stop` and `Start`. */
  declare stopped?: boolean;

  /** Runs when it is started again. */
  OnStart?(): void;
  /** Runs when it is stopped. */
  OnStop?(): void;

  _ctor(graph: StateGraph, inst: Entity): void {
    this.sg = graph;
    this.inst = inst as Actor;
    this.timeinstate = this.lastupdatetime = this.statestarttime = 0;
    this.bufferedevents = [];
    this.tags = {};
    this.statemem = {};
    this.mem = {};
  }

  /** Whether the current state, or the graph, handles an event. */
  IsListeningForEvent(event: string): boolean {
    return (get(this.currentstate.events, event) ?? get(this.sg.events, event)) !== undefined;
  }

  /** Queues an event, and writes the current state's name into `data.state`. */
  PushEvent(event: string, data?: Value): void {
    const stamped = or(data, undefined) ?? this.game.table({});
    if (!isTable(stamped)) throw new Failure(`the data of '${event}' must be a table, since a stategraph handles it`);
    (stamped as Data).state = this.currentstate.name;
    insert(this.bufferedevents, { name: event, data: stamped });
  }

  /** Runs the state's handler for an event, then the graph's unless the first returned true. */
  HandleEvent(event: string, data?: Value): void {
    const payload = or(data, undefined) ?? this.game.table({});
    if (!truthy(this.currentstate.HandleEvent(this, event, payload)))
      get(this.sg.events, event)?.fn(this.inst, payload);
  }

  /** Handles the queued events, and any that they queue in turn. */
  HandleEvents(): void {
    if (this.currentstate === undefined) throw new Failure(`the stategraph '${this.sg.name}' is in no state`);
    const queue = this.bufferedevents;
    try {
      if (!this.inst.IsValid()) return;
      for (let at = 1, event; this.bufferedevents === queue && (event = get(queue, at)); at++) {
        this.HandleEvent(event.name, event.data);
      }
    } finally {
      if (this.bufferedevents === queue) this.ClearBufferedEvents();
    }
  }

  /** Drops the queued events. */
  ClearBufferedEvents(): void {
    if (len(this.bufferedevents) > 0) this.bufferedevents = [];
  }

  /** Enters the state that performs an action, and gives true unless the graph refuses it. */
  StartAction(action: BufferedAction): true | void {
    const { inst } = this;
    const handler = this.sg.actionhandlers && get(this.sg.actionhandlers, action.action);
    if (handler === undefined || (handler.condition && !truthy(handler.condition(inst)))) return;
    if (handler.deststate === undefined) {
      inst.PerformBufferedAction();
      return true;
    }
    const state = handler.deststate(inst, action);
    if (!truthy(state)) return;
    this.statemem.is_going_to_action_state = true;
    this.GoToState(state);
    if (!truthy(this.statemem.no_predict_fastforward) && !action.options.no_predict_fastforward)
      this.catchUpWithClient();
    return true;
  }

  /** On a client, enters the state that acts an action out, and gives true unless the graph refuses it. */
  PreviewAction(action: BufferedAction): true | void {
    const { inst } = this;
    const handlers = this.sg.actionhandlers;
    const handler = handlers && get(handlers, action.action);
    if (handler?.condition && !truthy(handler.condition(inst))) return;
    if (handler?.deststate) {
      const state = handler.deststate(inst, action);
      if (state === undefined) return;
      this.GoToState(state);
    } else if (handlers && !handler && !action.action.instant) this.GoToState("previewaction");
    else inst.PerformPreviewBufferedAction();
    return true;
  }

  /** On a client, whether the server is in a state that the current one stands for. */
  ServerStateMatches(): boolean | undefined {
    const classified = get(this.inst, "player_classified") as object | undefined;
    if (classified === undefined) return false;
    return get(this.server_states as object, invoke(get(classified, "currentstate") as object, "value")[0]) as
      boolean | undefined;
  }

  /** Undoes `Stop`. */
  Start(hibernate?: boolean): void {
    if (!this.stopped) return;
    this.OnStart?.();
    this.stopped = undefined;
    this.G.SGManager.AddInstance(this, hibernate);
  }

  /** Handles the queued events, then stops updating and hearing any. */
  Stop(): void {
    if (this.stopped) return;
    this.HandleEvents();
    this.OnStop?.();
    this.stopped = true;
    this.G.SGManager.RemoveInstance(this);
  }

  __tostring(): string {
    const tags = entries(this.tags).map(([tag]) => `${tostring(tag)},`);
    const template = 'sg="%s", state="%s", time=%2.2f, tags = "%s"';
    return sprintf(template, this.sg.name, this.currentstate.name, this.GetTimeInState(), tags.join(""));
  }

  /** A client that predicts its own actions began this one a tick ago. */
  private catchUpWithClient(): void {
    const { inst } = this;
    const controller = componentOf<{ remote_predicting?: boolean; remote_authority?: boolean }>(
      inst,
      "playercontroller",
    );
    if (!controller?.remote_predicting || !controller.remote_authority) return;
    const tick = this.G.GetTickTime();
    inst.AnimState.SetTime(inst.AnimState.GetCurrentAnimationTime() + tick);
    this.FastForward(tick);
  }
}
