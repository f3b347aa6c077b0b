import { rawTable } from "../../../lua/index.js";
import { type ActionId, facts, type GraphFacts, markGaps } from "../../actions/facts.js";
import type { GameContext } from "../../context.js";
import type { ActionHandler, EventHandler, State, StateGraph } from "../../core/stategraph.js";
import type { Player } from "../../prefabs/player/types.js";
import { buildEvents, buildState, type EventSpecs, type HandlerSpecs, type StateSpecs } from "../specs.js";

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
    states: Object.entries(spec.states).map(([state, stateSpec]) => buildState(game, state, stateSpec)),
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
