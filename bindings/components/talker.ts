import { type Dict, get, invoke, isEmpty, isTable, items, type List, set, truthy } from "../../lua/index.js";
import { holds } from "../actions/parts.js";
import { Script } from "../base.js";
import { classOf } from "../core/class.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import type { Periodic } from "../core/periodic.js";
import type { Data, Value } from "../types.js";

/** One line of a speech. */
export class Line extends Script {
  declare message?: string;
  declare noanim?: boolean;
  /** In seconds. */
  declare duration?: number;

  _ctor(message?: string, noanim?: boolean, duration?: number): void {
    this.message = message;
    this.noanim = noanim;
    this.duration = duration;
  }
}

interface Speech {
  lines: Line[];
  broadcast: boolean;
  onFinished?: (inst: Entity) => void;
  stateParam: Value;
}

/** Says lines of text. Each starts on the next tick and pushes `ontalk`, and the last is followed by `donetalking`. */
export class Talker extends Component {
  /** Set while it is talking. */
  declare task?: Periodic;
  /** What keeps it silent. */
  declare ignoring?: Dict<Value, boolean>;
  declare lineduration?: number;
  declare offset_fn?: Value;
  declare chatter?: object;
  /** Changes each line before it is shown. */
  declare mod_str_fn?: (message: string) => string | undefined;
  /** Called on the server with all that it is about to say. */
  declare ontalk?: (inst: Entity, script: Value) => void;
  /** Called with each line's `message` and `noanim`. */
  declare ontalkfn?: (inst: Entity, data: Data) => void;
  declare donetalkingfn?: (inst: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
  }

  OnRemoveFromEntity(): void {
    if (this.G.TheWorld.ismastersim) this.inst.RemoveTag("ignoretalking");
    this.ShutUp();
  }

  OnRemoveEntity(): void {
    this.finish();
  }

  /** Sets what gives the offset of its text. */
  SetOffsetFn(fn?: Value): void {
    this.offset_fn = fn;
  }

  /** Says a text, or a list of `Line`s. Unless forced, it is silent while dead, asleep or ignoring. */
  Say(
    script?: string | List<Line>,
    seconds?: number,
    noanim?: boolean,
    force?: boolean,
    nobroadcast?: boolean,
    ...more: Value[]
  ): void {
    const { inst } = this;
    const { TheWorld } = this.G;
    if ((TheWorld as { speechdisabled?: boolean }).speechdisabled || (!truthy(force) && this.isSilenced())) return;
    if (TheWorld.ismastersim) this.ontalk?.(inst, script);
    this.finish();
    if (script === undefined) return;
    const [, , , onFinished, stateParam] = more as [Value, Value, Value, Speech["onFinished"], Value];
    this.task = inst.DoTaskInTime(0, () => {
      const lines = typeof script === "string" ? [classOf(this.game, Line)(script, noanim, seconds)] : items(script);
      this.speak({ lines, broadcast: !truthy(nobroadcast), onFinished, stateParam });
    });
  }

  /** Stops talking. */
  ShutUp(): void {
    this.finish();
  }

  /** Keeps it silent, until `source` stops that. */
  IgnoreAll(source?: Value): void {
    this.ignoring ??= {};
    set(this.ignoring, source ?? this, true);
    if (this.G.TheWorld.ismastersim) this.inst.AddTag("ignoretalking");
  }

  /** Undoes `IgnoreAll`. */
  StopIgnoringAll(source?: Value): void {
    if (!this.ignoring) return;
    set(this.ignoring, source ?? this, undefined);
    if (!isEmpty(this.ignoring)) return;
    this.ignoring = undefined;
    if (this.G.TheWorld.ismastersim) this.inst.RemoveTag("ignoretalking");
  }

  /** Lets it use `Chatter`. */
  MakeChatter(): void {
    const { G, inst } = this;
    this.chatter ??= {
      strtbl: G.net_string(inst.GUID, "talker.chatter.strtbl", "chatterdirty"),
      strid: G.net_smallbyte(inst.GUID, "talker.chatter.strid", "chatterdirty"),
    };
  }

  /** Says the entry `index` of a table of `STRINGS`, given by a path with dots. */
  Chatter(path: string, index?: number, seconds?: number, forceText?: boolean): void {
    if (!this.chatter || !this.G.TheWorld.ismastersim) return;
    const keys: Value[] = [...path.split("."), ...(index ? [index] : [])];
    const text = keys.reduce((table, key) => (isTable(table) ? get(table, key) : undefined), this.G.STRINGS);
    if (typeof text === "string") this.Say(text, seconds || undefined, forceText, forceText, true);
    else this.ShutUp();
  }

  private isSilenced(): boolean {
    const { inst } = this;
    if (!this.G.TheWorld.ismastersim) return inst.HasTag("ignoretalking") || inst.replica.health?.IsDead() === true;
    return this.ignoring !== undefined || holds(inst, "health", "IsDead") || holds(inst, "sleeper", "IsAsleep");
  }

  private speak(speech: Speech): void {
    const { inst, G } = this;
    const line = speech.lines.shift();
    if (!line) return this.finish();
    const { message, noanim } = line;
    const duration = Math.min(
      line.duration ?? this.lineduration ?? G.TUNING.DEFAULT_TALKER_DURATION,
      G.TUNING.MAX_TALKER_DURATION,
    );
    this.task = inst.DoTaskInTime(duration, () => {
      if (speech.lines.length === 0) speech.onFinished?.(inst);
      if (inst.IsValid()) this.speak(speech);
    });
    if (message === undefined) return;
    const shown = this.mod_str_fn?.(message) ?? message;
    if (speech.broadcast) invoke(G.TheNet, "Talker", message, inst.entity, duration);
    this.ontalkfn?.(inst, { noanim, message: shown });
    inst.PushEvent("ontalk", { noanim, duration, sgparam: speech.stateParam });
  }

  private finish(): void {
    if (!this.task) return;
    this.task.Cancel();
    this.task = undefined;
    this.donetalkingfn?.(this.inst);
    this.inst.PushEvent("donetalking");
  }
}
