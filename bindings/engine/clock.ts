export const TICKS_PER_SECOND = 30;
export const TICK_TIME = 1 / TICKS_PER_SECOND;

/** Simulated time. The engine has no other, so that a run can be repeated. */
export class EngineClock {
  tick = 0;

  get seconds(): number {
    return this.tick * TICK_TIME;
  }
}
