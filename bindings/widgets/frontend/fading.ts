import { Script } from "../../base.js";
import type { Value } from "../../types.js";

const FRAME = 1 / 30;

/** The front end's fades to and from black. While one is under way, input is ignored. */
export abstract class Fading extends Script {
  declare alpha: number;
  declare fadedir?: boolean;
  declare fade_type?: string;
  declare fade_time: number;
  declare total_fade_time: number;
  declare fade_delay_time?: number;
  declare fadecb?: () => void;
  declare delayovercb?: () => void;

  /** Starts a `FADE_IN` or `FADE_OUT` after `delay` seconds, and calls `done` at its end. */
  Fade(
    direction: boolean,
    time?: number,
    done?: () => void,
    delay?: number,
    delayOver?: () => void,
    kind?: string,
  ): void {
    Object.assign(this, {
      fadedir: direction,
      total_fade_time: time,
      fadecb: done,
      fade_time: 0,
      fade_type: kind ?? "black",
    });
    if (direction === this.G.FADE_IN) this.SetFadeLevel(1);
    this.fade_delay_time = delay;
    this.delayovercb = delayOver;
  }

  /** Sets how dark the screen is, from 0 to 1. */
  SetFadeLevel(alpha: number, ..._progress: Value[]): void {
    this.alpha = alpha;
  }

  /** How dark the screen is. */
  GetFadeLevel(): number {
    return this.alpha;
  }

  /** Whether input is being ignored. */
  IsControlsDisabled(): boolean {
    return this.GetFadeLevel() > 0 || (this.fadedir === this.G.FADE_OUT && this.fade_delay_time === undefined);
  }

  /** Moves a fade on, by at most a frame. */
  DoFadingUpdate(dt: number): void {
    const step = Math.min(dt, FRAME);
    if (this.fade_delay_time !== undefined) {
      if ((this.fade_delay_time -= step) <= 0) this.conclude("fade_delay_time", "delayovercb");
    } else if (this.fadedir !== undefined) {
      this.fade_time += step;
      const t = this.total_fade_time > 0 ? this.fade_time / this.total_fade_time : 1;
      const clearing = t < 0.5 ? 1 - 4 * t ** 3 : 4 * (1 - t) ** 3;
      this.SetFadeLevel(this.fadedir === this.G.FADE_IN ? clearing : 1 + (t - 1) ** 3);
      if (t >= 1) this.conclude("fadedir", "fadecb");
    }
  }

  conclude(state: "fadedir" | "fade_delay_time", callback: "fadecb" | "delayovercb"): void {
    const done = this[callback];
    this[state] = this[callback] = undefined;
    done?.();
  }
}
