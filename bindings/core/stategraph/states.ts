import { type Dict, entries, get, items, type List, len, rawTable, set, truthy } from "../../../lua/index.js";
import { isPlayerState } from "../../actions/facts.js";
import { Script } from "../../base.js";
import { or, tostring } from "../../lua-values.js";
import { random } from "../../random.js";
import type { Data, Value } from "../../types.js";
import { spread, type Tags } from "../entity/tags.js";
import type { Actor, State, StateGraph } from "./definitions.js";
import type { StateGraphInstance } from "./instance.js";

/** The state tags that the entity gets too, so that clients see them. */
const SHARED_TAGS: ReadonlySet<string> = new Set([
  ...["attack", "autopredict", "boathopping", "busy", "dirt", "doing", "fishing", "flight", "hiding", "idle"],
  ...["invisible", "lure", "moving", "nibble", "noattack", "nopredict", "pausepredict"],
  ...["shouldautopausecontrollerinventory", "sleeping", "working"],
]);

/** A running stategraph's current state, and the passage of time in it. */
export abstract class StateKeeping extends Script {
  /** The graph being run. */
  declare sg: StateGraph;
  declare inst: Actor;
  /** nil only until the first state is entered. */
  declare currentstate: State;
  declare laststate?: State;
  /** The set of the current state's tags. */
  declare tags: Dict<string, boolean>;
  /** During a change of state, the tags of the one just left. */
  declare lasttags?: Dict<string, boolean>;
  /** A table for the current state's own use, replaced at each change. */
  declare statemem: Data;
  /** A table that lasts from state to state. */
  declare mem: Data;
  /** The seconds in this state, as of the last update. */
  declare timeinstate: number;
  declare statestarttime: number;
  declare lastupdatetime: number;
  /** The seconds left until `ontimeout`. */
  declare timeout?: number;
  declare timelineindex?: number;
  declare server_states?: Dict<number, boolean>;
  declare no_predict_fastforward?: boolean;

  /** Whether the graph has a state of that name. */
  HasState(name: string): boolean {
    return isPlayerState(this.sg.name, name) || get(this.sg.states, name) !== undefined;
  }

  /** Leaves the current state and enters another, which gets `params`. An unknown name is logged and ignored. */
  GoToState(this: StateGraphInstance, name: string, params?: Value): void {
    const { inst, G } = this;
    const state = get(this.sg.states, name);
    if (state === undefined) this.$realm.demand(rawTable(this.sg.states), name);
    if (!truthy(state)) return this.game.host.log(`${tostring(inst)} has no state ${tostring(name)} to go to`);
    this.currentstate?.onexit?.(inst, name);
    this.takeTagsOf(state);
    this.switchTo(state);
    state.onenter?.(inst, params);
    inst.PushEvent("newstate", { statename: name });
    this.lasttags = undefined;
    this.statestarttime = this.lastupdatetime = G.GetTime();
    G.SGManager.OnEnterNewState(this);
  }

  /** Whether the current state is another than the one before it. */
  InNewState(): boolean {
    return this.laststate !== this.currentstate;
  }

  /** The seconds since the current state was entered. */
  GetTimeInState(): number {
    return this.G.GetTime() - this.statestarttime;
  }

  /** Adds a tag until the state ends. */
  AddStateTag(tag: string): void {
    set(this.tags, tag, true);
    if (SHARED_TAGS.has(tag) && this.sharesTags()) this.inst.AddTag(tag);
  }

  /** Takes a tag away until the state ends. */
  RemoveStateTag(tag: string): void {
    set(this.tags, tag, undefined);
    if (SHARED_TAGS.has(tag) && this.sharesTags()) this.inst.RemoveTag(tag);
  }

  /** Whether the current state has the tag. */
  HasStateTag(tag: string): boolean {
    return get(this.tags, tag) === true;
  }

  /** Whether the current state has any of the tags, given one by one or as a list. */
  HasAnyStateTag(...tags: Tags): boolean {
    return spread(tags).some((tag) => truthy(get(this.tags, tag)));
  }

  /** Has the state's `ontimeout` called after `seconds`. nil calls that off. */
  SetTimeout(this: StateGraphInstance, seconds?: number): void {
    this.G.SGManager.OnSetTimeout(this);
    this.timeout = seconds;
  }

  /** Makes the next update count `seconds` more. */
  FastForward(seconds: number): void {
    this.lastupdatetime -= seconds;
  }

  /** Plays one of a list of animations, picked at random. */
  PlayRandomAnim(animations: List<string>, loop?: boolean): void {
    this.inst.AnimState.PlayAnimation(items(animations)[Math.floor(random(this.game) * len(animations))], loop);
  }

  /** Catches up with the clock, and gives the seconds until it next needs to: 0 for every tick, and nil for never. */
  Update(): number | undefined {
    const now = this.G.GetTime();
    const dt = now - (this.lastupdatetime ?? now);
    this.lastupdatetime = now;
    this.UpdateState(dt);
    if (this.currentstate.onupdate) return 0;
    const next = this.nextTimeEvent();
    const wait = Math.min(next ? next.time - this.timeinstate : Infinity, this.timeout ?? Infinity);
    return wait === Infinity ? undefined : wait;
  }

  /** Moves the state on by `dt`: its timeout, its timeline, then `onupdate`. A change of state ends the round. */
  UpdateState(dt: number): void {
    const { inst, currentstate: state } = this;
    if (state === undefined) return;
    this.timeinstate += dt;
    if (this.timeout !== undefined && (this.timeout -= dt) < 0.0001) {
      this.timeout = undefined;
      state.ontimeout?.(inst);
      if (this.currentstate !== state) return;
    }
    for (let due; (due = this.nextTimeEvent()) && due.time <= this.timeinstate;) {
      const { timeinstate: reached, timelineindex: index = 0 } = this;
      this.timelineindex = index < len(state.timeline) ? index + 1 : undefined;
      due.fn(inst);
      if (this.currentstate !== state || this.timeinstate < reached) return void this.Update();
    }
    state.onupdate?.(inst, dt);
  }

  /** Replaces the state tags, and mirrors on the entity those that clients need. */
  protected takeTagsOf(state: State): void {
    this.lasttags = this.tags;
    this.tags = {};
    const { tags, inst } = this;
    for (const [tag] of entries(state.tags ?? {})) set(tags, tag, true);
    if (this.sharesTags()) for (const tag of SHARED_TAGS) inst[get(tags, tag) ? "AddTag" : "RemoveTag"](tag);
  }

  /** Makes `state` the current one, with a fresh memory and its clocks at the start. */
  protected switchTo(state: State): void {
    const left = (this.laststate = this.currentstate) as State | undefined;
    this.currentstate = state;
    this.statemem = {};
    this.timeinstate = 0;
    this.timelineindex = state.timeline === undefined ? undefined : 1;
    this.timeout = undefined;
    // What movement prediction needs differs by side.
    if (this.G.TheWorld.ismastersim) this.no_predict_fastforward = state.no_predict_fastforward;
    else this.server_states = (left?.forward_server_states && left.server_states) || state.server_states;
  }

  protected nextTimeEvent(): { time: number; fn(inst: Actor): unknown } | undefined {
    const { timelineindex } = this;
    const { timeline } = this.currentstate;
    return timelineindex === undefined || timeline === undefined
      ? undefined
      : or(get(timeline, timelineindex), undefined);
  }

  protected sharesTags(): boolean {
    return this.G.TheWorld.ismastersim || this.inst.Network === undefined;
  }
}
