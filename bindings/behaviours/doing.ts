import { get, invoke, isTable, len, type List, rawTable, truthy } from "../../lua/index.js";
import type { BufferedAction } from "../actions/buffered-action.js";
import { part } from "../actions/parts.js";
import type { Status } from "../brains/node.js";
import type { Entity } from "../core/entityscript.js";
import { or } from "../lua-values.js";
import type { Data, Value } from "../types.js";
import { Behaviour } from "./behaviour.js";

/** Carries out the `BufferedAction` that its function gives. It fails if that gives none. */
export class DoAction extends Behaviour {
  declare getactionfn: (inst: Entity) => BufferedAction | undefined;
  declare action?: BufferedAction;
  declare shouldrun?: Value;
  declare time?: number;
  declare timeout?: number;
  declare pendingstatus?: Status;

  override _ctor(inst: Entity, getactionfn?: Value, name?: Value, run?: Value, timeout?: Value): void {
    this.begin(or(name, "DoAction") as string, inst, { getactionfn, shouldrun: run, timeout });
  }

  /** Notes that the action failed. */
  OnFail(): void {
    this.pendingstatus = "FAILED";
  }

  /** Notes that the action succeeded. */
  OnSucceed(): void {
    this.pendingstatus = "SUCCESS";
  }

  override Visit(): void {
    if (this.status === "READY") this.setOff();
    if (this.status !== "RUNNING") return;
    const isLate = this.now - (this.time ?? 0) > (this.timeout ?? Infinity);
    this.status = this.pendingstatus ?? (isLate || !truthy(this.action?.IsValid()) ? "FAILED" : "RUNNING");
  }

  private setOff(): void {
    const action = (this.action = or(this.getactionfn(this.inst), undefined));
    this.pendingstatus = undefined;
    if (!action) return void (this.status = "FAILED");
    invoke(action, "AddFailAction", () => action === this.action && !this.pendingstatus && this.OnFail());
    invoke(action, "AddSuccessAction", () => action === this.action && this.OnSucceed());
    this.move("PushAction", action, this.resolve(this.shouldrun));
    this.time = this.now;
    this.status = "RUNNING";
  }
}

/** Stands and looks at the entity that `getfn` gives, for as long as `keepfn` allows. */
export class FaceEntity extends Behaviour {
  declare getfn: (inst: Entity) => Entity | undefined;
  declare keepfn: (inst: Entity, target: Entity) => Value;
  declare target?: Entity;
  declare timeout?: number;
  declare starttime: number;
  declare customalert?: string;

  override _ctor(inst: Entity, getfn?: Value, keepfn?: Value, timeout?: Value, customalert?: Value): void {
    this.begin("FaceEntity", inst, { getfn, keepfn, timeout, customalert, starttime: 0 });
  }

  /** Whether its entity can move. */
  HasLocomotor(): boolean {
    return part(this.inst, "locomotor") !== undefined;
  }

  override Visit(): void {
    if (this.status === "READY") {
      this.target = this.getfn(this.inst);
      this.status = this.target ? "RUNNING" : "FAILED";
      if (this.target && this.HasLocomotor()) this.move("Stop");
      if (this.target) this.starttime = this.now;
    }
    if (this.status !== "RUNNING") return;
    this.lookAlert();
    if (this.now - this.starttime > (this.timeout ?? Infinity)) return void (this.status = "SUCCESS");
    if (this.target?.IsValid() && truthy(this.keepfn(this.inst, this.target))) this.face(this.target.GetPosition());
    else this.status = "FAILED";
    this.Sleep(0.5);
  }

  private lookAlert(): void {
    const { sg } = this.inst;
    if (!this.inState("idle") || this.inState("alert") || !sg || !rawTable(sg.sg.states).get("alert")) return;
    const state = [this.customalert, "alert"].find((name) => name !== undefined && name !== sg.currentstate?.name);
    if (state !== undefined) sg.GoToState(state);
  }
}

/** Stands still, if `startfn` allows and for as long as `keepfn` does. */
export class StandStill extends Behaviour {
  declare startfn?: (inst: Entity) => Value;
  declare keepfn?: (inst: Entity) => Value;

  override _ctor(inst: Entity, startfn?: Value, keepfn?: Value): void {
    this.begin("StandStill", inst, { startfn, keepfn });
  }

  override Visit(): void {
    if (this.status === "READY") this.stayIf(this.startfn);
    if (this.status !== "RUNNING") return;
    this.stayIf(this.keepfn);
    this.Sleep(0.5);
  }

  private stayIf(test?: (inst: Entity) => Value): void {
    if (!test || truthy(test(this.inst))) this.halt("RUNNING");
    else this.status = "FAILED";
  }
}

/** Fails for a time after each success of its child. */
export class MinPeriod extends Behaviour {
  declare minperiod: number;
  declare lastsuccesstime?: number;

  override _ctor(inst: Entity, minperiod?: Value, immediate?: Value, child?: Value): void {
    this.begin("MinPeriod", inst, { minperiod, lastsuccesstime: truthy(immediate) ? undefined : this.now }, [child]);
  }

  override Visit(): void {
    const tooSoon = this.status === "READY" && this.now - (this.lastsuccesstime ?? -Infinity) < this.minperiod;
    this.status = tooSoon ? "FAILED" : this.visitChild();
    if (this.status === "SUCCESS") this.lastsuccesstime = this.now;
  }
}

/** Talks now and then while its child runs. Its lines are a list, a function, or a key of `STRINGS`. */
export class ChattyNode extends Behaviour {
  declare chatlines: Value;
  declare nextchattime: number;
  declare delay?: number;
  declare rand_delay?: number;
  declare enter_delay?: number;
  declare enter_delay_rand?: number;
  declare chatter_time?: number;
  declare chatter_forcetext?: Value;
  declare chatter_echotochatpriority?: Value;

  override _ctor(
    inst: Entity,
    lines?: Value,
    child?: Value,
    delay?: Value,
    spread?: Value,
    enter?: Value,
    enterSpread?: Value,
  ): void {
    const params = isTable(lines) ? ((lines as Data).chatterparams as Data | undefined) : undefined;
    const timing = { nextchattime: 0, delay, rand_delay: spread, enter_delay: enter, enter_delay_rand: enterSpread };
    this.begin("ChattyNode", inst, { chatlines: params ? (lines as Data).name : lines, ...timing }, [child]);
    for (const key of ["time", "forcetext", "echotochatpriority"])
      Object.assign(this, { [`chatter_${key}`]: params?.[key] });
  }

  override Visit(): void {
    const [before, { now }] = [this.status, this];
    this.status = this.visitChild();
    if (this.status !== "RUNNING") return;
    if (before !== "RUNNING") {
      const spread = this.enter_delay_rand === undefined ? 0 : this.roll(this.enter_delay_rand);
      this.nextchattime = now + (this.enter_delay ?? 0) + spread - this.G.FRAMES;
    }
    if (now > this.nextchattime) {
      this.speak(this.chatlines);
      this.nextchattime = now + (this.delay ?? 10) + this.roll(this.rand_delay ?? 10);
    }
    this.Sleep(this.nextchattime - now);
  }

  private speak(lines: Value): void {
    const pick = (list: Value): number => (isTable(list) ? 1 + Math.floor(this.roll(len(list as List<Value>))) : 0);
    if (typeof lines === "function" || isTable(lines)) {
      const line = isTable(lines) ? get(lines, pick(lines)) : this.resolve(lines, this.inst);
      if (line !== undefined) this.use("talker", "Say", line);
      return;
    }
    const { chatter_echotochatpriority: echo } = this;
    const known = get(this.G.STRINGS as object, lines);
    const priority = typeof echo === "boolean" && echo ? 1 : or(echo, undefined);
    if (known !== undefined)
      this.use("talker", "Chatter", lines, pick(known), this.chatter_time, this.chatter_forcetext, priority);
  }
}
