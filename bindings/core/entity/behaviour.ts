import { type Dict, Failure, get, invoke, isEmpty, isTable, set } from "../../../lua/index.js";
import type { GameContext } from "../../context.js";
import { or, tostring } from "../../lua-values.js";
import type { Value } from "../../types.js";
import type { Entity } from "../entityscript.js";
import { callGlobal } from "../raw.js";
import type { StateGraph } from "../stategraph/definitions.js";
import type { StateGraphInstance } from "../stategraph/instance.js";
import { EntityFamily } from "./family.js";

/** The stategraphs that entities have asked for. */
class StateGraphs {
  private readonly loaded = new Map<string, StateGraph>();

  constructor(private readonly game: GameContext) {}

  load(name: string): StateGraph {
    const graph = this.loaded.get(name) ?? callGlobal(this.game, "require", `stategraphs/${name}`)[0];
    if (!isTable(graph)) throw new Failure(`stategraphs/${name} does not return a stategraph`);
    this.loaded.set(name, graph as StateGraph);
    return graph as StateGraph;
  }
}

function signal(brain: object | undefined, method: "_Start_Internal" | "_Stop_Internal"): void {
  if (brain !== undefined) invoke(brain, method);
}

function growBrain(inst: Entity): void {
  const brain = or(inst.brainfn?.(), undefined);
  inst.brain = brain;
  if (brain === undefined) return;
  set(brain, "inst", inst);
  if (inst._brainstopped === undefined) signal(brain, "_Start_Internal");
}

/** An entity's stategraph and brain. */
export abstract class EntityBehaviour extends EntityFamily {
  /** Makes its brain, each time it wakes. */
  declare brainfn?: () => object | undefined;
  /** The set of reasons for which the brain is stopped. */
  declare _brainstopped?: Dict<Value, boolean>;
  declare _braindisabled?: boolean;

  /** Runs the stategraph of `stategraphs/<name>`, from its default state. */
  SetStateGraph(this: Entity, name: string): StateGraphInstance | undefined {
    const { SGManager } = this.G;
    if (this.sg) SGManager.RemoveInstance(this.sg);
    const graph = this.game.service(StateGraphs).load(name);
    const sg = (this.sg = this.G.StateGraphInstance(graph, this));
    SGManager.AddInstance(sg, this.IsAsleep());
    sg.GoToState(graph.defaultstate);
    if (this.IsInLimbo()) this.sg?.Stop();
    return this.sg;
  }

  /** Drops its stategraph, without leaving the current state. */
  ClearStateGraph(): void {
    if (this.sg) this.G.SGManager.RemoveInstance(this.sg);
    this.sg = undefined;
  }

  /** Sets what makes its brain. It has one only while it is awake and in the scene. */
  SetBrain(this: Entity, brainfn?: () => object | undefined): void {
    this.brainfn = brainfn;
    const dormant = brainfn !== undefined && (this.sleepstatepending || this.IsInLimbo() || this.IsAsleep());
    this._braindisabled = dormant || undefined;
    signal(this.brain, "_Stop_Internal");
    if (dormant) this.brain = undefined;
    else growBrain(this);
  }

  /** Stops the brain until `RestartBrain` is called with the same reason. */
  StopBrain(reason?: Value): void {
    const running = this._brainstopped === undefined;
    set((this._brainstopped ??= this.game.table({})), or(reason, ""), true);
    if (running) signal(this.brain, "_Stop_Internal");
  }

  /** Withdraws a reason to stop the brain, and starts it if that was the last. */
  RestartBrain(reason?: Value): void {
    const reasons = this._brainstopped;
    if (reasons === undefined || !get(reasons, or(reason, ""))) return;
    set(reasons, or(reason, ""), undefined);
    if (!isEmpty(reasons)) return;
    this._brainstopped = undefined;
    signal(this.brain, "_Start_Internal");
  }

  /** Drops the brain, on falling asleep or leaving the scene. */
  _DisableBrain_Internal(): void {
    if (this.brainfn === undefined) return;
    this._braindisabled = true;
    signal(this.brain, "_Stop_Internal");
    this.brain = undefined;
  }

  /** Makes a new brain, on waking or returning to the scene. */
  _EnableBrain_Internal(this: Entity): void {
    if (!this._braindisabled) return;
    this._braindisabled = undefined;
    growBrain(this);
  }

  /** A description of its brain, for debugging. */
  GetBrainString(): string {
    return this.brain ? `BRAIN:\n${tostring(this.brain)}--------\n` : "";
  }
}
