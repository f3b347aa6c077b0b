// A short way to write the built-in stategraphs, which become ordinary `State`s and handlers.
import { get, items, type List } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import type { ActionId } from "../actions/facts.js";
import type { GameContext } from "../context.js";
import type { Actor, EventHandler, State, StateFn } from "../core/stategraph.js";
import type { Data, Value } from "../types.js";

export type Step<E = Actor> = (inst: E) => unknown;
export type EventSpecs<E = Actor> = Record<string, (inst: E, data: Data) => unknown>;
/** For each action, its state or what picks one. */
export type HandlerSpecs<E = Actor> = Partial<
  Record<ActionId, string | ((inst: E, act: BufferedAction) => string | undefined)>
>;

export interface StateSpec<E = Actor> {
  /** Separated by spaces. */
  tags?: string;
  onenter?: (inst: E, params: Value) => unknown;
  onupdate?: (inst: E, dt: number) => unknown;
  ontimeout?: Step<E>;
  onexit?: Step<E>;
  /** The timeline, by frame. */
  frames?: Record<number, Step<E>>;
  events?: EventSpecs<E>;
  /** On a client: the server's states that this one predicts, separated by spaces. */
  predicts?: string;
}

export type StateSpecs<E = Actor> = Record<string, StateSpec<E>>;

export function buildEvents<E>({ G }: GameContext, specs: EventSpecs<E> = {}): EventHandler[] {
  return Object.entries(specs).map(([name, fn]) => G.EventHandler(name, fn as StateFn<[Value]>));
}

/** Makes a `State`. A mod's `timeline` takes the place of the spec's frames. */
export function buildState<E>(game: GameContext, name: string, spec: StateSpec<E>, timeline?: List<Value>): State {
  const { G } = game;
  const { tags, frames = {}, events, predicts, ...callbacks } = spec as unknown as StateSpec;
  const ownTimeline = Object.entries(frames).map(([frame, fn]) => G.TimeEvent(Number(frame) * G.FRAMES, fn));
  return G.State({
    ...callbacks,
    name,
    tags: tags?.split(" "),
    server_states: predicts?.split(" "),
    timeline: timeline ? (items(timeline) as typeof ownTimeline) : ownTimeline,
    events: buildEvents(game, events),
  });
}

/** A step that goes to a state. */
export function goTo(state: string, params?: Value): Step {
  return (inst) => inst.sg.GoToState(state, params);
}

/** An event handler that takes a step once the animation has really ended. */
export function whenDone<E extends Actor>(step: Step<E> | string): Step<E> {
  const next = typeof step === "string" ? goTo(step) : step;
  return (inst) => void (inst.AnimState.AnimDone() && next(inst));
}

/** A step that drops state tags. */
export function untag(...tags: string[]): Step {
  return (inst) => tags.forEach((tag) => inst.sg.RemoveStateTag(tag));
}

/** A step made of several. */
export function steps<E>(...all: Step<E>[]): Step<E> {
  return (inst) => all.forEach((step) => step(inst));
}

export const perform: Step = (inst) => void inst.PerformBufferedAction();

/** Plays animations one after another, none of them looping. */
export function play(inst: Actor, first: string, ...later: string[]): void {
  inst.AnimState.PlayAnimation(first);
  for (const name of later) inst.AnimState.PushAnimation(name, false);
}

export function inState(inst: Actor, ...tags: string[]): boolean {
  return tags.some((tag) => inst.sg.HasStateTag(tag));
}

/** Whether the state that is being left had a tag. */
export function cameFrom(inst: Actor, tag: string): boolean {
  return inst.sg.lasttags !== undefined && get(inst.sg.lasttags, tag) === true;
}
