import { truthy } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { Value } from "../types.js";

/** Decides on a quest. It gives whether to go ahead, and may give a message after that. */
export type QuestFn = (inst: Entity, doer?: Entity) => Value;

const STATES = ["questing", "questcomplete"] as const;

function tagSetter(tag: string): (owner: QuestOwner, on: Value) => void {
  return ({ inst }, on) => (truthy(on) ? inst.AddTag(tag) : inst.RemoveTag(tag));
}

/** Offers a quest, which can be begun, abandoned and completed. */
export class QuestOwner extends Component {
  /** Whether the quest is under way. The tag of that name follows it. */
  declare questing: boolean;
  /** Whether the quest is done. The tag of that name follows it. */
  declare questcomplete: boolean;
  declare on_begin_quest?: QuestFn;
  declare on_abandon_quest?: QuestFn;
  declare on_complete_quest?: (inst: Entity) => void;
  /** Answers `CanBeginQuest`. */
  declare CanBeginFn?: QuestFn;
  /** Answers `CanAbandonQuest`. */
  declare CanAbandonFn?: QuestFn;

  static override readonly setters = Object.fromEntries(STATES.map((state) => [state, tagSetter(state)]));

  _ctor(inst: Entity): void {
    this.inst = inst;
    for (const state of STATES) this[state] = false;
  }

  OnRemoveFromEntity(): void {
    for (const state of STATES) this.inst.RemoveTag(state);
  }

  /** Sets what decides whether the quest begins. */
  SetOnBeginQuest(fn?: QuestFn): void {
    this.on_begin_quest = fn;
  }

  /** Sets what decides whether the quest is abandoned. */
  SetOnAbandonQuest(fn?: QuestFn): void {
    this.on_abandon_quest = fn;
  }

  /** Sets what runs when the quest is completed. */
  SetOnCompleteQuest(fn?: (inst: Entity) => void): void {
    this.on_complete_quest = fn;
  }

  /** What `CanBeginFn` gives, or true. `BeginQuest` does not ask. */
  CanBeginQuest(doer?: Entity): Value[] {
    return this.CanBeginFn ? this.ask(this.CanBeginFn, doer) : [true];
  }

  /** What `CanAbandonFn` gives, or true. `AbandonQuest` does not ask. */
  CanAbandonQuest(doer?: Entity): Value {
    return this.CanAbandonFn ? this.CanAbandonFn(this.inst, doer) : true;
  }

  /** Clears `questcomplete`, and lets the begin callback set `questing`. With no callback, nothing begins. */
  BeginQuest(doer?: Entity): [questing: boolean, message: Value] {
    this.questcomplete = false;
    if (!this.on_begin_quest) return [this.questing, undefined];
    const [begun, message] = this.ask(this.on_begin_quest, doer);
    this.questing = begun as boolean;
    return [this.questing, message];
  }

  /** Ends the quest unless the abandon callback refuses. It gives nil if none is under way. */
  AbandonQuest(doer?: Entity): [abandoned: Value, message?: Value] {
    if (!truthy(this.questing)) return [undefined];
    const fn = this.on_abandon_quest;
    const [abandoned, message] = fn ? this.ask(fn, doer) : [true];
    if (truthy(abandoned)) this.questing = false;
    return fn ? [abandoned, message] : [abandoned];
  }

  /** Marks the quest done, whether or not it was under way. */
  CompleteQuest(): void {
    this.questing = false;
    this.questcomplete = true;
    this.on_complete_quest?.(this.inst);
  }

  OnSave(): { questing: boolean; questcomplete: boolean } {
    return { questing: this.questing, questcomplete: this.questcomplete };
  }

  OnLoad(data?: { questing?: boolean; questcomplete?: boolean }): void {
    if (data !== undefined) for (const state of STATES) this[state] = or(data[state], false);
  }

  private ask(fn: QuestFn, doer: Entity | undefined): Value[] {
    return this.$realm.callAll(fn, [this.inst, doer]);
  }
}
