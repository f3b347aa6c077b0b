import { rawTable } from "../../../lua/index.js";
import { type ActionId, facts, type GraphFacts, markGaps } from "../../actions/facts.js";
import type { GameContext } from "../../context.js";
import type { ActionHandler, EventHandler, State, StateFn, StateGraph } from "../../core/stategraph.js";
import type { Player } from "../../prefabs/player/types.js";
import {
  buildEvents,
  buildState,
  type EventSpecs,
  type HandlerSpecs,
  type StateSpec,
  type StateSpecs,
} from "../specs.js";

/** The lists that a `StateGraph` is made from. */
export interface GraphLists {
  states: State[];
  events: EventHandler[];
  actions: ActionHandler[];
}

export interface PlayerGraphSpec {
  start: string;
  states: StateSpecs<Player>;
  events: EventSpecs<Player>;
  /** Only the actions whose state varies: the others are recorded. */
  actions: HandlerSpecs<Player>;
  /** Adds states that another file defines. */
  extend?: (game: GameContext, lists: GraphLists) => void;
}

/** Makes what the game's graph has and ours lacks unsupported, before any mod looks. */
function markGraphGaps(game: GameContext, graph: StateGraph, known: GraphFacts, handled: Set<string>): void {
  markGaps(game, graph.states, `SG${graph.name}'s state `, known.states);
  markGaps(game, graph.events, `SG${graph.name}'s event `, known.events);
  rawTable(graph.actionhandlers).supplier = {
    missing(key) {
      const { id, mod_name: mod } = Object(game.realm.toJs(key)) as { id?: string; mod_name?: string };
      return id && !mod && handled.has(id) ? game.unsupported(`SG${graph.name}'s handler of ACTIONS.${id}`) : undefined;
    },
  };
}

const nothing = (): void => {};

/**
 * Makes a state with as many steps as the game's has. Those that only make sounds and effects there do nothing here,
 * but mods index and wrap them, and they decide on which ticks the graph wakes.
 */
function buildPadded(game: GameContext, name: string, spec: StateSpec<Player>, outline: string = ""): State {
  const { G } = game;
  const parts = outline.split(" ").filter(Boolean);
  const callbacks = Object.fromEntries(parts.filter((part) => part.startsWith("on")).map((part) => [part, nothing]));
  const frames = parts.map(Number).filter((frame) => !Number.isNaN(frame));
  const own = Object.entries(spec.frames ?? {}).map(([frame, step]) => [Number(frame), step as StateFn] as const);
  for (const [frame] of own) if (frames.includes(frame)) frames.splice(frames.indexOf(frame), 1);
  const timeline = [...frames.map((frame) => [frame, nothing] as const), ...own];
  return buildState(
    game,
    name,
    { ...callbacks, ...spec },
    timeline.map(([frame, step]) => G.TimeEvent(frame * G.FRAMES, step)),
  );
}

/** Makes one of the players' graphs. */
export function playerGraph(
  game: GameContext,
  name: keyof ReturnType<typeof facts>["graphs"],
  spec: PlayerGraphSpec,
): StateGraph {
  const { G } = game;
  const known = facts().graphs[name];
  const recorded = known.actions.split(" ").map((entry) => entry.split("=") as [ActionId, string?]);
  const lists: GraphLists = {
    states: Object.entries(spec.states).map(([state, stateSpec]) =>
      buildPadded(game, state, stateSpec, name === "wilson" ? facts().outlines[state] : undefined),
    ),
    events: buildEvents(game, spec.events),
    actions: recorded.flatMap(([id, fixed]) => {
      const state = spec.actions[id] ?? fixed;
      return state === undefined ? [] : G.ActionHandler(G.ACTIONS[id], state as string);
    }),
  };
  spec.extend?.(game, lists);
  const handled = new Set(recorded.map(([id]) => id));
  const prepare = (graph: StateGraph): void => markGraphGaps(game, graph, known, handled);
  return G.StateGraph(name, lists.states, lists.events, spec.start, lists.actions, prepare);
}
