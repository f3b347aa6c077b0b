import { get } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { sprintf } from "../lua-values.js";
import { random } from "../random.js";

const onTime = (_: Entity, self: Disappears): void => self.Disappear();

/** Lets an entity fade away after a while, as ash does. */
export class Disappears extends Component {
  static readonly aliases = { OnRemoveFromEntity: "StopDisappear" };

  /** The least seconds that it lasts. Up to ten more are added at random. */
  declare delay: number;
  declare anim: string;
  declare sound?: string;
  declare disappearFn?: (inst: Entity) => void;
  declare disappeartask?: { Cancel(): void };
  declare tasktotime?: number;
  /** True once it is fading. */
  declare isdisappear?: boolean;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.delay = 25;
    this.anim = "disappear";
  }

  /** Starts the countdown afresh. */
  PrepareDisappear(): void {
    if (this.isdisappear) return;
    this.StopDisappear();
    const seconds = this.delay + 10 * random(this.game);
    this.tasktotime = this.G.GetTime() + seconds;
    this.disappeartask = this.inst.DoTaskInTime(seconds, onTime, this);
  }

  /** Stops the countdown. */
  StopDisappear(): void {
    this.disappeartask?.Cancel();
    this.disappeartask = this.tasktotime = undefined;
  }

  /** Fades it out now, and removes it at the end of its animation. */
  Disappear(): void {
    if (this.isdisappear) return;
    const { inst } = this;
    this.StopDisappear();
    this.isdisappear = true;
    this.disappearFn?.(inst);
    if (inst.IsAsleep()) return inst.Remove();
    inst.persists = false;
    inst.AddTag("NOCLICK");
    const item = inst.components.inventoryitem;
    if (item) item.canbepickedup = item.canbepickedupalive = false;
    if (this.sound !== undefined) inst.SoundEmitter?.PlaySound(this.sound);
    inst.AnimState.PlayAnimation(this.anim);
    const remove = get(inst, "Remove") as (inst: Entity) => void;
    inst.ListenForEvent("animover", remove);
    inst.DoTaskInTime(inst.AnimState.GetCurrentAnimationLength() + 0.1, remove);
  }

  GetDebugString(): string {
    if (this.isdisappear) return "DISAPPEAR";
    if (this.tasktotime === undefined) return "INACTIVE";
    return sprintf("ACTIVE countdown: %2.2f", Math.max(this.tasktotime - this.G.GetTime(), 0));
  }
}
