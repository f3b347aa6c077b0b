import { get, items, type List, set } from "../../lua/index.js";
import { Component } from "../core/component.js";
import type { Entity } from "../core/entityscript.js";
import { lerp } from "../lua-values.js";

const CHANNELS = ["colour_r", "colour_g", "colour_b", "alpha"];

/** Fades an entity's colour to another. Its fields `i_…` and `t_…` hold the first and last colours. */
export class ColourTweener extends Component {
  declare tweening: boolean;
  declare time: number;
  declare timepassed: number;
  declare callback?: (inst: Entity) => void;

  _ctor(inst: Entity): void {
    this.inst = inst;
    this.timepassed = 0;
    this.tweening = false;
  }

  /** Whether it is fading. */
  IsTweening(): boolean {
    return this.tweening;
  }

  /** Fades to `{ r, g, b, a }` over some seconds, and then calls `callback`. */
  StartTween(colour: List<number> | undefined, seconds: number, callback?: (inst: Entity) => void): void {
    const [from, to] = [this.inst.AnimState.GetMultColour(), items(colour ?? [])];
    for (const [i, channel] of CHANNELS.entries()) {
      set(this, `i_${channel}`, from[i]);
      set(this, `t_${channel}`, to.length < 3 ? 1 : to[i]);
    }
    [this.time, this.timepassed, this.callback] = [seconds, 0, callback];
    this.inst.PushEvent("colourtweener_start");
    this.tweening = true;
    if (seconds > 0) this.inst.StartUpdatingComponent(this);
    else this.EndTween();
  }

  /** Jumps to the last colour, and pushes `colourtweener_end`. */
  EndTween(): void {
    this.show(1);
    this.callback?.(this.inst);
    this.tweening = false;
    this.inst.PushEvent("colourtweener_end");
    this.inst.StopUpdatingComponent(this);
  }

  OnUpdate(dt: number): void {
    this.timepassed += dt;
    if (this.timepassed >= this.time) this.EndTween();
    else this.show(this.timepassed / this.time);
  }

  private show(progress: number): void {
    const colour = CHANNELS.map((channel) =>
      lerp(get(this, `i_${channel}`) as number, get(this, `t_${channel}`) as number, progress),
    );
    if (!colour.some(Number.isNaN)) this.inst.AnimState.SetMultColour(...(colour as [number, number, number, number]));
  }
}
